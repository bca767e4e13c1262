"""What the user has stored for a place, read into the astronomy's terms."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from math import inf, isfinite
from typing import Any, NamedTuple, Self

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_ELEVATION, CONF_LATITUDE, CONF_LONGITUDE, CONF_NAME
from homeassistant.exceptions import ServiceValidationError

from ..const import (
    CONF_CALENDAR_EVENTS,
    CONF_HEIGHT,
    CONF_POINTS,
    CONF_REFRACTION,
    CONF_SKYLINE,
    CONF_UPDATE_INTERVAL,
    SUBENTRY_ELEVATION,
    SUBENTRY_PERIOD,
    SUBENTRY_WINDOW,
)
from ..fields import validate
from ..solar import Event, Skyline
from ..solar.events.crossings import Level
from ..solar.events.named import YEARLY_EVENTS
from ..solar.events.sunlight import Sunlight
from ..solar.events.timeline import Signal
from ..solar.sky.observer import (
    MAX_HEIGHT_M,
    MAX_REFRACTION_ARCMIN,
    STANDARD_REFRACTION_ARCMIN,
)
from ..solar.sky.window import Window
from .timing import SIDES, SPAN_FIELDS, Options

DEFAULT_OPTIONS: Mapping[str, Any] = {
    CONF_HEIGHT: 0.0,
    CONF_REFRACTION: STANDARD_REFRACTION_ARCMIN,
    CONF_UPDATE_INTERVAL: 200,
    CONF_CALENDAR_EVENTS: [
        event.value for event in (Event.SUNRISE, Event.SUNSET, *YEARLY_EVENTS)
    ],
}
OPTION_RANGES = {
    CONF_HEIGHT: (0, MAX_HEIGHT_M),
    CONF_REFRACTION: (0, MAX_REFRACTION_ARCMIN),
    CONF_UPDATE_INTERVAL: (10, 3600),
}
SUBENTRY_TYPES = (SUBENTRY_WINDOW, SUBENTRY_ELEVATION, SUBENTRY_PERIOD)
# What reading damaged storage can raise.
UNREADABLE = (KeyError, TypeError, ValueError, OverflowError)


class Settings(NamedTuple):
    """A place's options and subentries. The mappings are by subentry id."""

    height_m: float
    refraction_arcmin: float
    update_interval_seconds: int
    calendar_events: tuple[Event, ...]
    skyline: Skyline | None
    skyline_site: tuple[float, float] | None
    """Where the place was when its skyline was saved."""
    windows: Mapping[str, Window]
    levels: Mapping[str, Level]
    signals: Mapping[str, Signal]
    """What each window and level watches."""
    periods: Mapping[str, Options]
    damaged_options: tuple[str, ...]

    def has(self, subentry_id: str) -> bool:
        """Return whether a subentry could be read."""
        return subentry_id in self.signals or subentry_id in self.periods

    @classmethod
    def of(cls, entry: ConfigEntry) -> Self:
        """Read an entry, and do without whatever part of it is damaged.

        A large skyline takes too long for the event loop.
        """
        options = usable_options(entry.options)
        damaged = [
            key
            for key in options
            if entry.options.get(key, options[key]) != options[key]
        ]
        skyline = site = None
        if CONF_SKYLINE in entry.options:
            try:
                skyline, site = _read_skyline(entry.options[CONF_SKYLINE])
            except UNREADABLE:
                damaged.append(CONF_SKYLINE)
        windows = _read_subentries(entry, SUBENTRY_WINDOW, _read_window)
        levels = _read_subentries(entry, SUBENTRY_ELEVATION, _read_level)
        return cls(
            height_m=options[CONF_HEIGHT],
            refraction_arcmin=options[CONF_REFRACTION],
            update_interval_seconds=int(options[CONF_UPDATE_INTERVAL]),
            calendar_events=tuple(map(Event, options[CONF_CALENDAR_EVENTS])),
            skyline=skyline,
            skyline_site=site,
            windows=windows,
            levels=levels,
            signals=levels | {key: Sunlight(each) for key, each in windows.items()},
            periods=_read_subentries(entry, SUBENTRY_PERIOD, _read_period),
            damaged_options=tuple(damaged),
        )


def is_number(value: object, low: float = -inf, high: float = inf) -> bool:
    """Return whether a stored value is a finite number in a range."""
    return isinstance(value, int | float) and isfinite(value) and low <= value <= high


def read_site(data: Mapping[str, Any]) -> tuple[float, float]:
    """Return a stored latitude and longitude."""
    latitude, longitude = data[CONF_LATITUDE], data[CONF_LONGITUDE]
    if not (is_number(latitude, -90, 90) and is_number(longitude, -180, 180)):
        raise ValueError("not a latitude and a longitude")
    return latitude, longitude


def usable_options(stored: Mapping[str, Any]) -> dict[str, Any]:
    """Return all options but the skyline, with the default for a damaged one."""
    options = dict(DEFAULT_OPTIONS)
    for key, bounds in OPTION_RANGES.items():
        if is_number(stored.get(key), *bounds):
            options[key] = stored[key]
    if isinstance(events := stored.get(CONF_CALENDAR_EVENTS), list):
        options[CONF_CALENDAR_EVENTS] = [each for each in events if each in list(Event)]
    return options


def _read_skyline(stored: Mapping[str, Any]) -> tuple[Skyline, tuple[float, float]]:
    return Skyline(stored[CONF_POINTS]), read_site(stored)


def _read_window(data: Mapping[str, Any]) -> Window:
    given = {key: value for key, value in data.items() if value is not None}
    if not all(map(is_number, given.values())):
        raise ValueError("a window has only numbers")
    return Window(**given)


def _read_level(data: Mapping[str, Any]) -> Level:
    if not is_number(data[CONF_ELEVATION], -90, 90):
        raise ValueError("not an elevation")
    return Level(data[CONF_ELEVATION])


def _read_period(data: Mapping[str, Any]) -> Options:
    given = {field: value for field, value in data.items() if field != CONF_NAME}
    return validate(given, SPAN_FIELDS, SIDES)


def _read_subentries[T](
    entry: ConfigEntry, kind: str, read: Callable[[Mapping[str, Any]], T]
) -> dict[str, T]:
    found = {}
    for subentry in entry.get_subentries_of_type(kind):
        with suppress(ServiceValidationError, *UNREADABLE):
            found[subentry.subentry_id] = read(subentry.data)
    return found
