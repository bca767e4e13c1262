"""A window's height from its floor or its roof, which people know better."""

from collections.abc import Mapping
from typing import Any

from ..const import CONF_HEIGHT_ABOVE_GROUND, CONF_SITE
from ..settings.readers import is_number
from ..solar import Observer
from ..solar.site.plan import STOREY_M
from ..solar.sky.obstacle import EYE_HEIGHT_M
from ..solar.sky.scene import Scene
from ..solar.sky.window import Window
from .forms import Selectors, Values, number_box

FLOOR = "floor"
_TOP_FLOOR = 200
_STEEPER_THAN_ROOFS = 60
FLOOR_RANGE = {FLOOR: (0, _TOP_FLOOR)}


def floor_field(options: Mapping[str, Any]) -> Selectors:
    """Return the field, for a place that has a site."""
    return {FLOOR: number_box()} if CONF_SITE in options else {}


def height_of_floor(floor: float) -> Values:
    """Return what is stored for a window on a floor. The ground floor is 0."""
    return {CONF_HEIGHT_ABOVE_GROUND: round(EYE_HEIGHT_M + STOREY_M * floor, 3)}


def has_a_floor(window: Window) -> bool:
    """Return whether a window is in a wall or on a balcony, by its tilt."""
    return window.tilt >= _STEEPER_THAN_ROOFS


def height_of_roof(observer: Observer, window: Window) -> Values:
    """Return what is stored for a skylight or a panel, if it is on a building.

    A level surface without a position gets no height, since it could as well be a
    lawn. This is slow, so call it in a thread.
    """
    if has_a_floor(window) or not (window.tilt or window.point):
        return {}
    roof_m = Scene.of(observer, window).eye.roof_m
    return {} if roof_m is None else {CONF_HEIGHT_ABOVE_GROUND: round(roof_m, 1)}


def is_on_floor(window: Mapping[str, Any], floor: float) -> bool:
    """Return whether a stored window has its middle within a floor."""
    height_m = window.get(CONF_HEIGHT_ABOVE_GROUND, EYE_HEIGHT_M)
    return is_number(height_m, STOREY_M * floor, STOREY_M * (floor + 1) - 0.001)


def floor_of(window: Mapping[str, Any]) -> int | None:
    """Return a stored window's floor, if it has the very height that a floor gives."""
    if not is_number(height_m := window.get(CONF_HEIGHT_ABOVE_GROUND)):
        return None
    floor = (height_m - EYE_HEIGHT_M) / STOREY_M
    return int(floor) if floor.is_integer() and 0 <= floor <= _TOP_FLOOR else None
