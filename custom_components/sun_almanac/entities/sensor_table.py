"""The table of sensors: what each shows, in which unit and how finely."""

from collections.abc import Callable
from datetime import timedelta
from typing import Any

from homeassistant.components.sensor import SensorDeviceClass
from homeassistant.const import UnitOfTime

from ..place.snapshot import Snapshot
from ..solar import Event
from ..solar.events.crossings import Level
from ..solar.events.named import RECURRENCES
from ..solar.events.phases import Phase, phase_in
from ..solar.events.sunlight import Sunlight
from ..solar.sky.position import apparent_elevation, shadow_ratio
from ..solar.sky.window import Window
from .sensor_rows import (
    Description,
    Number,
    angle,
    distance,
    measurement,
    next_edges,
    next_event,
    next_of,
    timestamp,
)

# Seconds in the unit, and the decimals that keep every second.
_TIME_UNITS = {
    UnitOfTime.HOURS: (3600, 4),
    UnitOfTime.MINUTES: (60, 2),
    UnitOfTime.SECONDS: (1, 0),
}


def _today(event: Event, icon: str, *, enabled: bool = False) -> Description:
    def attributes(sun: Snapshot) -> dict[str, Any]:
        day = sun.timetable.day_showing(event, sun.second)
        shown: dict[str, Any] = {"status": day.status_of(event).value}
        for name, offset in (("yesterday", -1), ("tomorrow", 1)):
            at = sun.timetable.days[day.date + timedelta(days=offset)].events[event]
            shown[name] = None if at is None else sun.place.local(at).isoformat()
        return shown

    return Description(
        key=f"{event}_today",
        default_icon=icon,
        device_class=SensorDeviceClass.TIMESTAMP,
        entity_registry_enabled_default=enabled,
        value_fn=lambda sun: timestamp(
            sun.timetable.day_showing(event, sun.second).events[event]
        ),
        attributes_fn=attributes,
    )


def _length(
    key: str,
    icon: str,
    unit: UnitOfTime,
    seconds_fn: Callable[[Snapshot], float],
    *,
    enabled: bool = False,
) -> Description:
    seconds_per_unit, decimals = _TIME_UNITS[unit]
    return measurement(
        key,
        icon,
        lambda sun: seconds_fn(sun) / seconds_per_unit,
        unit,
        SensorDeviceClass.DURATION,
        decimals=decimals,
        shown_decimals=min(decimals, 2),
        continuous=False,
        enabled=enabled,
    )


def _sundial(key: str, minutes_fn: Number, *, enabled: bool = False) -> Description:
    # The frontend can write a negative duration only if it is shown whole.
    unit, kind = UnitOfTime.MINUTES, SensorDeviceClass.DURATION
    icon = "mdi:sun-clock-outline"
    return measurement(key, icon, minutes_fn, unit, kind, decimals=2, enabled=enabled)


_TWILIGHT_BOUNDARIES = (
    (Event.CIVIL_DAWN, "mdi:weather-sunset-up"),
    (Event.CIVIL_DUSK, "mdi:weather-sunset-down"),
    (Event.NAUTICAL_DAWN, "mdi:weather-sunset-up"),
    (Event.NAUTICAL_DUSK, "mdi:weather-sunset-down"),
    (Event.ASTRONOMICAL_DAWN, "mdi:weather-sunset-up"),
    (Event.ASTRONOMICAL_DUSK, "mdi:weather-sunset-down"),
)

_EVENT_SENSORS = (
    next_event(Event.SUNRISE, "mdi:weather-sunset-up", enabled=True),
    next_event(Event.SUNSET, "mdi:weather-sunset-down", enabled=True),
    next_event(Event.SOLAR_NOON, "mdi:white-balance-sunny", enabled=True),
    *(next_event(event, icon, enabled=True) for event, icon in _TWILIGHT_BOUNDARIES),
    next_event(Event.SOLAR_MIDNIGHT, "mdi:weather-night"),
    next_event(Event.MORNING_GOLDEN_HOUR_START, "mdi:weather-sunset"),
    next_event(Event.MORNING_GOLDEN_HOUR_END, "mdi:weather-sunset"),
    next_event(Event.EVENING_GOLDEN_HOUR_START, "mdi:weather-sunset"),
    next_event(Event.EVENING_GOLDEN_HOUR_END, "mdi:weather-sunset"),
    next_of(
        "next_equinox",
        "mdi:circle-half-full",
        RECURRENCES[Event.MARCH_EQUINOX],
        RECURRENCES[Event.SEPTEMBER_EQUINOX],
    ),
    next_of(
        "next_solstice",
        "mdi:sun-snowflake-variant",
        RECURRENCES[Event.JUNE_SOLSTICE],
        RECURRENCES[Event.DECEMBER_SOLSTICE],
    ),
    next_event(Event.PERIHELION, "mdi:orbit"),
    next_event(Event.APHELION, "mdi:orbit"),
    next_event(Event.MIDNIGHT_SUN_START, "mdi:sun-clock"),
    next_event(Event.MIDNIGHT_SUN_END, "mdi:sun-clock"),
    next_event(Event.POLAR_NIGHT_START, "mdi:weather-night"),
    next_event(Event.POLAR_NIGHT_END, "mdi:weather-night"),
    _today(Event.SUNRISE, "mdi:weather-sunset-up", enabled=True),
    _today(Event.SUNSET, "mdi:weather-sunset-down", enabled=True),
    _today(Event.SOLAR_NOON, "mdi:white-balance-sunny"),
    *(_today(event, icon) for event, icon in _TWILIGHT_BOUNDARIES),
)

_POSITION_SENSORS = (
    angle(
        "azimuth",
        "mdi:sun-compass",
        lambda sun: sun.position.azimuth,
        circular=True,
        enabled=True,
    ),
    angle(
        "elevation", "mdi:sun-angle", lambda sun: sun.position.elevation, enabled=True
    ),
    angle(
        "apparent_elevation",
        "mdi:sun-angle-outline",
        lambda sun: apparent_elevation(sun.place.observer, sun.position.elevation),
    ),
    angle(
        "declination", "mdi:latitude", lambda sun: sun.celestial.declination, decimals=3
    ),
    angle(
        "right_ascension",
        "mdi:longitude",
        lambda sun: sun.celestial.right_ascension,
        decimals=3,
        circular=True,
    ),
    angle(
        "angular_diameter",
        "mdi:diameter-outline",
        lambda sun: sun.celestial.angular_diameter,
        decimals=5,
    ),
    distance(lambda sun: sun.celestial.distance_km, decimals=-2),
    measurement(
        "shadow_ratio",
        "mdi:box-shadow",
        lambda sun: shadow_ratio(sun.place.observer, sun.position.elevation),
        decimals=2,
        shown_decimals=2,
    ),
    _sundial(
        "equation_of_time",
        lambda sun: sun.celestial.equation_of_time_minutes,
        enabled=True,
    ),
    _sundial("sundial_offset", lambda sun: sun.celestial.sundial_offset_minutes),
)


def _of_today(name: str) -> Callable[[Snapshot], Any]:
    return lambda sun: getattr(sun.timetable.today, name)


_DAY_SENSORS = (
    Description(
        key="phase",
        default_icon="mdi:theme-light-dark",
        state_icons={"day": "mdi:white-balance-sunny", "night": "mdi:weather-night"},
        device_class=SensorDeviceClass.ENUM,
        options=[phase.value for phase in Phase],
        value_fn=lambda sun: phase_in(sun.place.observer, sun.second).value,
    ),
    *(
        _length(key, icon, unit, _of_today(key), enabled=enabled)
        for key, icon, unit, enabled in (
            ("day_length", "mdi:sun-clock", UnitOfTime.HOURS, True),
            ("day_length_change", "mdi:plus-minus-variant", UnitOfTime.SECONDS, True),
            ("night_length", "mdi:weather-night", UnitOfTime.HOURS, False),
            ("civil_twilight_length", "mdi:timer-sand", UnitOfTime.MINUTES, False),
            ("nautical_twilight_length", "mdi:timer-sand", UnitOfTime.MINUTES, False),
            (
                "astronomical_twilight_length",
                "mdi:timer-sand",
                UnitOfTime.MINUTES,
                False,
            ),
        )
    ),
    *(
        angle(key, "mdi:sun-compass", _of_today(key), circular=True, continuous=False)
        for key in ("sunrise_azimuth", "sunset_azimuth")
    ),
    *(
        angle(key, icon, _of_today(key), continuous=False)
        for key, icon in (
            ("noon_elevation", "mdi:sun-angle"),
            ("midnight_elevation", "mdi:sun-angle-outline"),
        )
    ),
)

PLACE_SENSORS = (*_EVENT_SENSORS, *_POSITION_SENSORS, *_DAY_SENSORS)

SKYLINE_SENSORS = (
    next_event(Event.DIRECT_SUN_START, "mdi:weather-sunset-up", enabled=True),
    next_event(Event.DIRECT_SUN_END, "mdi:weather-sunset-down", enabled=True),
    _length(
        "direct_sun_length",
        "mdi:sun-clock",
        UnitOfTime.HOURS,
        _of_today("direct_sun_length"),
        enabled=True,
    ),
)


def window_sensors(window: Window) -> tuple[Description, ...]:
    """Return the sensors of a window."""
    light = Sunlight(window)
    return (
        *next_edges(light, "next_sun_start", "next_sun_end"),
        _length(
            "sun_length",
            "mdi:sun-clock",
            UnitOfTime.HOURS,
            lambda sun: sun.timetable.lengths[light],
            enabled=True,
        ),
        angle(
            "incidence_angle",
            "mdi:angle-acute",
            lambda sun: window.incidence_angle(sun.position),
        ),
        angle(
            "profile_angle",
            "mdi:blinds-horizontal",
            lambda sun: window.profile_angle(sun.position),
        ),
    )


def level_sensors(level: Level) -> list[Description]:
    """Return the sensors of an elevation subentry."""
    return next_edges(level, "next_rising", "next_setting")


def period_sensors(period: str) -> tuple[Description, ...]:
    """Return the sensors of the period with a subentry id."""

    def next_switch(key: str, icon: str, *, on: bool) -> Description:
        return Description(
            key=key,
            default_icon=icon,
            device_class=SensorDeviceClass.TIMESTAMP,
            value_fn=lambda sun: timestamp(sun.upcoming_switch(period, on)),
        )

    return (
        next_switch("next_start", "mdi:clock-start", on=True),
        next_switch("next_end", "mdi:clock-end", on=False),
    )
