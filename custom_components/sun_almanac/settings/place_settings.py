"""What the user has stored for a place, read into the astronomy's terms."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Any, NamedTuple, Self

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import ServiceValidationError

from ..const import (
    CONF_ALTITUDE,
    CONF_CALENDAR_EVENTS,
    CONF_HEIGHT,
    CONF_KIND,
    CONF_REFRACTION,
    CONF_SKYLINE,
    CONF_SUNSHINE_SOURCE,
    CONF_UPDATE_INTERVAL,
    SUBENTRY_ELEVATION,
    SUBENTRY_MOON,
    SUBENTRY_OBSTACLE,
    SUBENTRY_PERIOD,
    SUBENTRY_WINDOW,
    PlaceKind,
)
from ..solar import Event, Skyline
from ..solar.events.crossings import Level
from ..solar.events.named import YEARLY_EVENTS
from ..solar.events.sunlight import Sunlight
from ..solar.events.timeline import Signal
from ..solar.light.clear_sky import HIGHEST_ALTITUDE_M, LOWEST_ALTITUDE_M
from ..solar.sky.ground import Site
from ..solar.sky.observer import (
    MAX_HEIGHT_M,
    MAX_REFRACTION_ARCMIN,
    STANDARD_REFRACTION_ARCMIN,
)
from ..solar.sky.window import Window
from .readers import (
    SUNSHINE_RANGES,
    UNREADABLE,
    SitedObstacle,
    SunshineOptions,
    read_level,
    read_obstacle,
    read_period,
    read_skyline,
    read_sunshine,
    read_window,
    usable,
)
from .timing import Options

DEFAULT_OPTIONS: Mapping[str, Any] = {
    CONF_HEIGHT: 0.0,
    CONF_REFRACTION: STANDARD_REFRACTION_ARCMIN,
    CONF_UPDATE_INTERVAL: 200,
    CONF_CALENDAR_EVENTS: [
        event.value for event in (Event.SUNRISE, Event.SUNSET, *YEARLY_EVENTS)
    ],
}
OPTION_RANGES: dict[str, tuple[float, float]] = {
    CONF_ALTITUDE: (LOWEST_ALTITUDE_M, HIGHEST_ALTITUDE_M),
    CONF_HEIGHT: (0, MAX_HEIGHT_M),
    CONF_REFRACTION: (0, MAX_REFRACTION_ARCMIN),
    CONF_UPDATE_INTERVAL: (10, 3600),
}
SUBENTRY_TYPES = (
    SUBENTRY_WINDOW,
    SUBENTRY_OBSTACLE,
    SUBENTRY_ELEVATION,
    SUBENTRY_PERIOD,
)


class Settings(NamedTuple):
    """A place's options and subentries. The mappings are by subentry id."""

    height_m: float
    refraction_arcmin: float
    update_interval_seconds: int
    calendar_events: tuple[Event, ...]
    skyline: Skyline | None
    skyline_site: Site | None
    """Where the place was when its skyline was saved."""
    obstacles: Mapping[str, SitedObstacle]
    windows: Mapping[str, Window]
    levels: Mapping[str, Level]
    signals: Mapping[str, Signal]
    """What each window and level watches."""
    periods: Mapping[str, Options]
    moon_ids: tuple[str, ...]
    """The subentry of the Moon's device, if the place has one."""
    own_altitude_m: float | None
    """None for the home, which has Home Assistant's."""
    sunshine: SunshineOptions | None
    damaged_options: tuple[str, ...]

    def altitude_m(self, hass: HomeAssistant) -> float:
        """Return the height above sea level."""
        own_m = self.own_altitude_m
        return hass.config.elevation if own_m is None else own_m

    def has(self, subentry_id: str) -> bool:
        """Return whether a subentry could be read."""
        kinds = self.signals, self.periods, self.obstacles, self.moon_ids
        return any(subentry_id in kind for kind in kinds)

    @classmethod
    def of(cls, entry: ConfigEntry) -> Self:
        """Read an entry, and do without whatever part of it is damaged.

        A large skyline takes too long for the event loop.
        """
        options = usable_options(entry.options)
        damaged = [
            key
            for key in (*OPTION_RANGES, CONF_CALENDAR_EVENTS, *SUNSHINE_RANGES)
            if key in entry.options
            and (key not in options or entry.options[key] != options[key])
        ]
        sunshine = read_sunshine(entry.options)
        if sunshine is None and CONF_SUNSHINE_SOURCE in entry.options:
            damaged.append(CONF_SUNSHINE_SOURCE)
        is_home = entry.data.get(CONF_KIND) == PlaceKind.HOME
        skyline = site = None
        if CONF_SKYLINE in entry.options:
            try:
                skyline, site = read_skyline(entry.options[CONF_SKYLINE])
            except UNREADABLE:
                damaged.append(CONF_SKYLINE)
        windows = {
            key: window._replace(key=key)
            for key, window in _read_subentries(
                entry, SUBENTRY_WINDOW, read_window
            ).items()
        }
        levels = _read_subentries(entry, SUBENTRY_ELEVATION, read_level)
        return cls(
            height_m=options[CONF_HEIGHT],
            refraction_arcmin=options[CONF_REFRACTION],
            update_interval_seconds=int(options[CONF_UPDATE_INTERVAL]),
            calendar_events=tuple(map(Event, options[CONF_CALENDAR_EVENTS])),
            skyline=skyline,
            skyline_site=site,
            obstacles=_read_subentries(entry, SUBENTRY_OBSTACLE, read_obstacle),
            windows=windows,
            levels=levels,
            signals=levels | {key: Sunlight(each) for key, each in windows.items()},
            periods=_read_subentries(entry, SUBENTRY_PERIOD, read_period),
            moon_ids=tuple(_read_subentries(entry, SUBENTRY_MOON, dict)),
            own_altitude_m=None if is_home else options.get(CONF_ALTITUDE, 0.0),
            sunshine=sunshine,
            damaged_options=tuple(damaged),
        )


def usable_options(stored: Mapping[str, Any]) -> dict[str, Any]:
    """Return the options but the skyline and the source, without the damaged ones."""
    options = {**DEFAULT_OPTIONS, **usable(stored, OPTION_RANGES | SUNSHINE_RANGES)}
    if isinstance(events := stored.get(CONF_CALENDAR_EVENTS), list):
        options[CONF_CALENDAR_EVENTS] = [each for each in events if each in list(Event)]
    return options


def _read_subentries[T](
    entry: ConfigEntry, kind: str, read: Callable[[Mapping[str, Any]], T]
) -> dict[str, T]:
    found = {}
    for subentry in entry.get_subentries_of_type(kind):
        with suppress(ServiceValidationError, *UNREADABLE):
            found[subentry.subentry_id] = read(subentry.data)
    return found
