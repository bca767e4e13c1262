"""Reading the slats of a cover entity: their tilt, and what its numbers mean."""

from homeassistant.components.cover import ATTR_CURRENT_TILT_POSITION
from homeassistant.const import SERVICE_SET_COVER_TILT_POSITION
from homeassistant.core import State

from ..settings.readers import is_number
from ..shading.motor import Report
from ..shading.slats import TiltScale
from .covers import can_do

_LEAST, _MOST = 0, 100


def open_tilt_of(state: State) -> int:
    """Return where `open_cover_tilt` turns the slats to."""
    tilt = state.attributes.get("open_tilt_position")
    return round(tilt) if is_number(tilt, _LEAST, _MOST) else _MOST


def closed_tilt_of(state: State) -> int:
    """Return the tilt of closed slats: if both ends close, 0, the outer edge down."""
    is_at_top = state.attributes.get("closed_tilt_positions") in ([_MOST], (_MOST,))
    return _MOST if is_at_top else _LEAST


def tilt_scale_of(
    state: State, at_level: int | None, at_closed: int | None
) -> TiltScale | None:
    """Return a cover's scale, with the owner's numbers in place of its own."""
    if not can_do(state, SERVICE_SET_COVER_TILT_POSITION):
        return None
    closed = closed_tilt_of(state) if at_closed is None else at_closed
    start, end = (state.attributes.get(f"tilt_{at}_angle") for at in ("start", "end"))
    scale = TiltScale(open_tilt_of(state) if at_level is None else at_level, closed)
    if at_level is None and is_number(start) and is_number(end) and start != end:
        degrees = abs(round(start + (end - start) * closed / _MOST))
        scale = TiltScale(_MOST * start / (start - end), closed, degrees)
    return scale if scale.closed_degrees and scale.level != scale.closed else None


def tilt_report_of(state: State) -> Report:
    """Return what a cover says of its slats."""
    tilt = state.attributes.get(ATTR_CURRENT_TILT_POSITION)
    return Report(round(tilt) if is_number(tilt, _LEAST, _MOST) else None)
