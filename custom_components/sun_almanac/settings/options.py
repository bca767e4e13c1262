"""A place's options: their defaults, their ranges, and reading them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, Self

from ..const import (
    CONF_ALTITUDE,
    CONF_CALENDAR_EVENTS,
    CONF_HEIGHT,
    CONF_LEAVES_FROM,
    CONF_LEAVES_UNTIL,
    CONF_REFRACTION,
    CONF_SITE,
    CONF_SKYLINE,
    CONF_SUNSHINE_SOURCE,
    CONF_UPDATE_INTERVAL,
)
from ..solar import Event, Skyline
from ..solar.events.named import YEARLY_EVENTS
from ..solar.ground import Coordinates
from ..solar.light.clear_sky import HIGHEST_ALTITUDE_M, LOWEST_ALTITUDE_M
from ..solar.site.geojson import read_stored
from ..solar.site.leaves import MonthAndDay, read_month_and_day
from ..solar.site.plan import SitePlan
from ..solar.sky.observer import (
    MAX_HEIGHT_M,
    MAX_REFRACTION_ARCMIN,
    STANDARD_REFRACTION_ARCMIN,
)
from ..support.store import UNREADABLE
from .blinds import BLIND_OPTION_KEYS, BlindOptions, usable_blind_options
from .readers import (
    SUNSHINE_RANGES,
    SunshineOptions,
    read_skyline,
    read_sunshine,
    usable,
)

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
LEAF_KEYS = (CONF_LEAVES_FROM, CONF_LEAVES_UNTIL)


def usable_options(stored: Mapping[str, Any]) -> dict[str, Any]:
    """Return the options that are numbers, and the calendar's, if undamaged."""
    options = {**DEFAULT_OPTIONS, **usable(stored, OPTION_RANGES | SUNSHINE_RANGES)}
    if isinstance(events := stored.get(CONF_CALENDAR_EVENTS), list):
        options[CONF_CALENDAR_EVENTS] = [each for each in events if each in list(Event)]
    return options


@dataclass(frozen=True)
class PlaceOptions:
    """The options as they have been read. A damaged one has its default."""

    stored: Mapping[str, Any]
    damaged: tuple[str, ...]
    height_m: float
    altitude_m: float
    refraction_arcmin: float
    update_interval_seconds: int
    calendar_events: tuple[Event, ...]
    sunshine: SunshineOptions | None
    skyline: Skyline | None
    skyline_coordinates: Coordinates | None
    """Where the place was when its skyline was saved."""
    plan: SitePlan | None
    leaves_from: MonthAndDay | None
    leaves_until: MonthAndDay | None
    blinds: BlindOptions

    @classmethod
    def of(cls, stored: Mapping[str, Any]) -> Self:
        """Read stored options."""
        options = usable_options(stored) | usable_blind_options(stored)
        keys = (
            *OPTION_RANGES,
            CONF_CALENDAR_EVENTS,
            *SUNSHINE_RANGES,
            *BLIND_OPTION_KEYS,
        )
        damaged = [
            key
            for key in keys
            if key in stored and (key not in options or stored[key] != options[key])
        ]
        sunshine = read_sunshine(stored)
        if sunshine is None and CONF_SUNSHINE_SOURCE in stored:
            damaged.append(CONF_SUNSHINE_SOURCE)
        skyline = coordinates = None
        if CONF_SKYLINE in stored:
            try:
                skyline, coordinates = read_skyline(stored[CONF_SKYLINE])
            except UNREADABLE:
                damaged.append(CONF_SKYLINE)
        plan = None
        if CONF_SITE in stored:
            try:
                plan = read_stored(stored[CONF_SITE])
            except UNREADABLE:
                damaged.append(CONF_SITE)
        leaves = {key: read_month_and_day(stored.get(key)) for key in LEAF_KEYS}
        damaged += [key for key in LEAF_KEYS if key in stored and not leaves[key]]
        return cls(
            stored=stored,
            damaged=tuple(damaged),
            height_m=options[CONF_HEIGHT],
            altitude_m=options.get(CONF_ALTITUDE, 0.0),
            refraction_arcmin=options[CONF_REFRACTION],
            update_interval_seconds=int(options[CONF_UPDATE_INTERVAL]),
            calendar_events=tuple(map(Event, options[CONF_CALENDAR_EVENTS])),
            sunshine=sunshine,
            skyline=skyline,
            skyline_coordinates=coordinates,
            plan=plan,
            leaves_from=leaves[CONF_LEAVES_FROM],
            leaves_until=leaves[CONF_LEAVES_UNTIL],
            blinds=BlindOptions.of(stored),
        )

    @property
    def wants_light(self) -> bool:
        """Whether the light's sensors are enabled by default.

        They are if there is a sunshine source, unless that is just the blinds' weather.
        """
        return self.sunshine is not None and self.sunshine.source != self.blinds.weather

    def readable(self, keys: Iterable[str]) -> dict[str, Any]:
        """Return the stored values of some keys, as far as they could be read."""
        good = self.stored.keys() - self.damaged
        return {key: self.stored[key] for key in keys if key in good}
