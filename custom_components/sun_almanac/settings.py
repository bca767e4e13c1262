"""What the user has stored for a place, read into the astronomy's terms."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Self

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_ELEVATION, CONF_LATITUDE, CONF_LONGITUDE

from .const import (
    CONF_CALENDAR_EVENTS,
    CONF_HEIGHT,
    CONF_POINTS,
    CONF_REFRACTION,
    CONF_SKYLINE,
    CONF_UPDATE_INTERVAL,
    SUBENTRY_ELEVATION,
    SUBENTRY_WINDOW,
)
from .solar import Event, Skyline
from .solar.crossings import Level
from .solar.events import YEARLY_EVENTS
from .solar.observer import STANDARD_REFRACTION_ARCMIN
from .solar.sunlight import Sunlight
from .solar.timeline import Signal
from .solar.window import Window

DEFAULT_OPTIONS: Mapping[str, Any] = {
    CONF_HEIGHT: 0.0,
    CONF_REFRACTION: STANDARD_REFRACTION_ARCMIN,
    CONF_UPDATE_INTERVAL: 180,
    CONF_CALENDAR_EVENTS: [
        event.value for event in (Event.SUNRISE, Event.SUNSET, *YEARLY_EVENTS)
    ],
}


@dataclass(frozen=True)
class Settings:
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

    @cached_property
    def signals(self) -> Mapping[str, Signal]:
        """What each subentry watches."""
        light = {key: Sunlight(window) for key, window in self.windows.items()}
        return {**self.levels, **light}

    @classmethod
    def of(cls, entry: ConfigEntry) -> Self:
        """Read an entry."""
        options = {**DEFAULT_OPTIONS, **entry.options}
        skyline = options.get(CONF_SKYLINE)
        return cls(
            height_m=options[CONF_HEIGHT],
            refraction_arcmin=options[CONF_REFRACTION],
            update_interval_seconds=int(options[CONF_UPDATE_INTERVAL]),
            calendar_events=tuple(map(Event, options[CONF_CALENDAR_EVENTS])),
            skyline=Skyline(skyline[CONF_POINTS]) if skyline else None,
            skyline_site=(
                (skyline[CONF_LATITUDE], skyline[CONF_LONGITUDE]) if skyline else None
            ),
            windows={
                subentry.subentry_id: Window(**subentry.data)
                for subentry in entry.get_subentries_of_type(SUBENTRY_WINDOW)
            },
            levels={
                subentry.subentry_id: Level(subentry.data[CONF_ELEVATION])
                for subentry in entry.get_subentries_of_type(SUBENTRY_ELEVATION)
            },
        )
