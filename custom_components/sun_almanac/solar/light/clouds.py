"""What a reading says about the real sky: how bright it is, and if the Sun shines."""

from math import radians, sin
from typing import NamedTuple

from .clear_sky import Light

USUAL_THRESHOLD_PERCENT = 70
# Here a clear sky's beam passes the 120 W/m² that the WMO calls sunshine.
LOWEST_SUNSHINE_ELEVATION = 1.25

_SUNNY_CLEARNESS = USUAL_THRESHOLD_PERCENT / 100
_BEAMLESS_CLEARNESS = 0.6
# Under a Sun below about 5°, clouds can be as bright as a clear sky. A reading is
# then compared with this, so that dawn alone never passes for sunshine.
_DIMMEST_YARDSTICK_W = 50.0


class Sky(NamedTuple):
    """The real sky, according to a sunshine source."""

    light: Light
    clearness: float | None
    """Its share of the clear sky's light, if that is enough to compare with."""
    sunny: bool


def _dimmed(clear: Light, level: float, clearness: float) -> Light:
    """Return a light whose beam fades as the clearness falls."""
    share = (clearness - _BEAMLESS_CLEARNESS) / (1 - _BEAMLESS_CLEARNESS)
    direct = clear.direct * min(max(share, 0.0), 1.0)
    if direct:
        direct = min(direct, level / sin(radians(clear.sun.elevation)))
    return Light(level, direct, clear.sun)


def under_clouds(clear: Light, cover: float) -> Sky:
    """Return the mean sky for a cloud cover of 0 to 1 (Kasten and Czeplak 1980)."""
    clearness: float = 1 - 0.75 * cover**3.4
    light = _dimmed(clear, clear.level * clearness, clearness)
    return Sky(light, clearness, clearness >= _SUNNY_CLEARNESS)


def as_measured(
    clear: Light,
    level_w: float,
    *,
    clear_when_read_w: float,
    threshold_percent: float = USUAL_THRESHOLD_PERCENT,
    at_ceiling: bool = False,
) -> Sky:
    """Return the sky for an irradiance that was measured on level ground.

    A sensor `at_ceiling` can read no higher, and is taken to be under a clear sky.
    """
    clearness = level_w / max(clear_when_read_w, _DIMMEST_YARDSTICK_W)
    # The threshold also tells by how much the sensor reads high or low.
    corrected = clearness * USUAL_THRESHOLD_PERCENT / threshold_percent
    if at_ceiling:
        level_w, clearness = max(level_w, clear.level), max(clearness, 1.0)
        corrected = 1.0
    return Sky(
        _dimmed(clear, level_w, corrected),
        clearness if clear_when_read_w >= _DIMMEST_YARDSTICK_W else None,
        corrected >= _SUNNY_CLEARNESS,
    )
