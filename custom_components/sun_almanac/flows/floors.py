"""Asking for a floor, which people know, in place of a height above the ground."""

from collections.abc import Mapping
from typing import Any

from ..const import CONF_HEIGHT_ABOVE_GROUND, CONF_SITE
from ..solar.site.plan import STOREY_M
from ..solar.sky.obstacle import EYE_HEIGHT_M
from .forms import Selectors, Values, number_box

FLOOR = "floor"
FLOOR_RANGE = {FLOOR: (0, 200)}


def floor_field(options: Mapping[str, Any]) -> Selectors:
    """Return the field, for a place that has a site."""
    return {FLOOR: number_box()} if CONF_SITE in options else {}


def height_of_floor(floor: float) -> Values:
    """Return what is stored for a window on a floor. The ground floor is 0."""
    return {CONF_HEIGHT_ABOVE_GROUND: round(EYE_HEIGHT_M + STOREY_M * floor, 3)}


def floor_of(window: Mapping[str, Any]) -> int | None:
    """Return a stored window's floor, if it has the very height that a floor gives."""
    floor: float = (window.get(CONF_HEIGHT_ABOVE_GROUND, 0) - EYE_HEIGHT_M) / STOREY_M
    return int(floor) if floor.is_integer() and floor <= FLOOR_RANGE[FLOOR][1] else None
