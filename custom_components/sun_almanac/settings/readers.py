"""Reading each stored part of a place.

A damaged part raises one of `UNREADABLE` or, if it is a period, a field's refusal.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from math import inf, isfinite
from typing import Any, TypeGuard

from homeassistant.const import (
    CONF_ELEVATION,
    CONF_LATITUDE,
    CONF_LONGITUDE,
    CONF_NAME,
    Platform,
)
from homeassistant.core import valid_entity_id

from ..const import (
    CONF_AZIMUTH,
    CONF_HEIGHT_ABOVE_GROUND,
    CONF_POINTS,
    CONF_SUNSHINE_CEILING,
    CONF_SUNSHINE_OFF_DELAY,
    CONF_SUNSHINE_ON_DELAY,
    CONF_SUNSHINE_SOURCE,
    CONF_SUNSHINE_THRESHOLD,
    CONF_WEATHER,
    CONF_WINDOWS,
)
from ..solar import Skyline
from ..solar.events.crossings import Level
from ..solar.ground import Coordinates
from ..solar.light.clouds import USUAL_THRESHOLD_PERCENT
from ..solar.light.delays import Delays
from ..solar.sky.obstacle import Obstacle
from ..solar.sky.window import Window
from ..support.fields import validate
from .timing import PERIOD_FIELDS, SIDES, Options

# For each place. No more can be added, but a place that has more stored still works.
MOST_WINDOWS = 200
MOST_OBSTACLES = 100
# Metres. The upper ends also catch most lengths that were typed in centimetres.
SIZE_RANGES = {
    "width": (0.05, 50),
    "height": (0.05, 20),
    "sill_height": (0, 20),
    "reveal_depth": (0, 3),
    "max_sun_depth": (0, 30),
}
SLAT_RANGES = {"slat_width": (0.005, 1), "slat_spacing": (0.001, 1)}
HEIGHT_ABOVE_GROUND_RANGE = {CONF_HEIGHT_ABOVE_GROUND: (0, 1000)}
OBSTACLE_RANGES = {
    "height": (0.1, 1000),
    "width": (0.1, 10_000),
    "distance": (0.1, 10_000),
}
SUNSHINE_RANGES: dict[str, tuple[float, float]] = {
    CONF_SUNSHINE_THRESHOLD: (5, 300),
    CONF_SUNSHINE_ON_DELAY: (0, 7200),
    CONF_SUNSHINE_OFF_DELAY: (0, 7200),
    CONF_SUNSHINE_CEILING: (0.1, 1_000_000),
}
SUNSHINE_DEFAULTS: dict[str, Any] = {
    CONF_SUNSHINE_THRESHOLD: USUAL_THRESHOLD_PERCENT,
    CONF_SUNSHINE_ON_DELAY: 180,
    CONF_SUNSHINE_OFF_DELAY: 900,
}


@dataclass(frozen=True)
class SunshineOptions:
    """The entity that tells of the sky, and how to judge what it says."""

    source: str
    threshold_percent: float
    delays: Delays
    ceiling: float | None
    """The most that it can read, in its own unit."""
    stand_in: str | None = None
    """The weather entity that is asked while the source is not believed."""


@dataclass(frozen=True)
class SavedObstacle:
    """An obstacle, and where the place was when it was saved, if that is known."""

    obstacle: Obstacle
    coordinates: Coordinates | None


def is_number(value: object, low: float = -inf, high: float = inf) -> TypeGuard[float]:
    """Return whether a stored value is a finite number in a range."""
    if isinstance(value, bool) or not isinstance(value, int | float):
        return False
    return isfinite(value) and low <= value <= high


def is_entity_of(value: object, *domains: str) -> TypeGuard[str]:
    """Return whether a stored value is the id of an entity of some domains."""
    return (
        isinstance(value, str)
        and valid_entity_id(value)
        and value.partition(".")[0] in domains
    )


def usable(
    stored: Mapping[str, Any], ranges: Mapping[str, tuple[float, float]]
) -> dict[str, Any]:
    """Return the stored numbers that are in their ranges."""
    return {
        key: stored[key]
        for key, bounds in ranges.items()
        if is_number(stored.get(key), *bounds)
    }


def read_sunshine(stored: Mapping[str, Any]) -> SunshineOptions | None:
    """Return the options of a source, if there is one. Damaged ones are left out."""
    source = stored.get(CONF_SUNSHINE_SOURCE)
    if not isinstance(source, str) or not valid_entity_id(source):
        return None
    numbers = SUNSHINE_DEFAULTS | usable(stored, SUNSHINE_RANGES)
    weather = stored.get(CONF_WEATHER)
    can_stand_in = is_entity_of(weather, Platform.WEATHER) and weather != source
    return SunshineOptions(
        source,
        float(numbers[CONF_SUNSHINE_THRESHOLD]),
        Delays(
            round(numbers[CONF_SUNSHINE_ON_DELAY]),
            round(numbers[CONF_SUNSHINE_OFF_DELAY]),
        ),
        numbers.get(CONF_SUNSHINE_CEILING),
        weather if can_stand_in else None,
    )


def read_coordinates(data: Mapping[str, Any]) -> Coordinates:
    """Return a stored latitude and longitude."""
    latitude, longitude = data[CONF_LATITUDE], data[CONF_LONGITUDE]
    if not (is_number(latitude, -90, 90) and is_number(longitude, -180, 180)):
        raise ValueError("not a latitude and a longitude")
    return latitude, longitude


def read_skyline(stored: Mapping[str, Any]) -> tuple[Skyline, Coordinates]:
    """Return a skyline, and where it was saved."""
    return Skyline(stored[CONF_POINTS]).shared(), read_coordinates(stored)


def read_window(data: Mapping[str, Any]) -> Window:
    """Return a window."""
    given = {key: value for key, value in data.items() if value is not None}
    ranges = SIZE_RANGES | SLAT_RANGES | HEIGHT_ABOVE_GROUND_RANGE
    if not all(is_number(value, *ranges.get(key, ())) for key, value in given.items()):
        raise ValueError("a window has only numbers, and possible lengths")
    if given.keys() & {CONF_LATITUDE, CONF_LONGITUDE}:
        read_coordinates(given)
    window = Window(**given)
    if not window.has_size and given.keys() & (SIZE_RANGES | SLAT_RANGES).keys():
        raise ValueError("a window's size is incomplete")
    if given.keys() & SLAT_RANGES and not 0 < window.slat_spacing <= window.slat_width:
        raise ValueError("a window's slats do not close")
    return window


def read_obstacle(data: Mapping[str, Any]) -> SavedObstacle:
    """Return an obstacle."""
    ranges = OBSTACLE_RANGES | {CONF_AZIMUTH: (0, 360)}
    if not all(is_number(data[key], *bounds) for key, bounds in ranges.items()):
        raise ValueError("an obstacle has a direction and three lengths")
    if not isinstance(windows := data.get(CONF_WINDOWS) or [], list):
        raise TypeError("an obstacle's windows are a list")
    return SavedObstacle(
        Obstacle(**{key: data[key] for key in ranges}, windows=frozenset(windows)),
        read_coordinates(data)
        if data.keys() & {CONF_LATITUDE, CONF_LONGITUDE}
        else None,
    )


def read_level(data: Mapping[str, Any]) -> Level:
    """Return the level of an elevation subentry."""
    if not is_number(data[CONF_ELEVATION], -90, 90):
        raise ValueError("not an elevation")
    return Level(data[CONF_ELEVATION])


def read_period(data: Mapping[str, Any]) -> Options:
    """Return the options of a period."""
    given = {field: value for field, value in data.items() if field != CONF_NAME}
    return validate(given, PERIOD_FIELDS, SIDES)
