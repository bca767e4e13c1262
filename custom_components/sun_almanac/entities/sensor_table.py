"""The table of sensors: what each shows, in which unit and how finely."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from typing import Any

from homeassistant.components.sensor import (
    SensorDeviceClass,
    SensorEntityDescription,
    SensorStateClass,
)
from homeassistant.const import DEGREE, UnitOfLength, UnitOfTime

from ..const import ANGLE_SENSOR_DECIMALS
from ..runtime.snapshot import Snapshot
from ..solar import Event
from ..solar.events.crossings import Level
from ..solar.events.named import SOURCES, Edge, Source
from ..solar.events.phases import Phase, phase_in
from ..solar.events.steps import Stepped
from ..solar.events.sunlight import Sunlight
from ..solar.sky.position import apparent_elevation, shadow_ratio
from ..solar.sky.window import Window

type Number = Callable[[Snapshot], float | None]

# Seconds in the unit, and the decimals that keep every second.
_TIME_UNITS = {
    UnitOfTime.HOURS: (3600, 4),
    UnitOfTime.MINUTES: (60, 2),
    UnitOfTime.SECONDS: (1, 0),
}


@dataclass(frozen=True, kw_only=True)
class Description(SensorEntityDescription):
    """Describes a sensor. A number is rounded to `decimals`."""

    value_fn: Callable[[Snapshot], float | str | datetime | None]
    attributes_fn: Callable[[Snapshot], dict[str, Any]] | None = None
    sources: tuple[Source, ...] = ()
    """What it needs in the timetable, which has every named event anyway."""
    decimals: int | None = None
    continuous: bool = False
    """Whether it changes between the timetable's moments too."""
    stepped: Stepped | None = None
    """What it shows while its window is sunlit, with every step on time."""
    # For icons.json. The inherited `icon` would become an attribute of the state.
    default_icon: str
    state_icons: dict[str, str] | None = None


def _timestamp(second: int | None) -> datetime | None:
    return None if second is None else datetime.fromtimestamp(second, UTC)


def _next(key: str, icon: str, *sources: Source, enabled: bool = False) -> Description:
    def value(sun: Snapshot) -> datetime | None:
        upcoming = (sun.upcoming(source) for source in sources)
        return _timestamp(min((at for at in upcoming if at is not None), default=None))

    return Description(
        key=key,
        default_icon=icon,
        device_class=SensorDeviceClass.TIMESTAMP,
        entity_registry_enabled_default=enabled,
        value_fn=value,
        sources=sources,
    )


def _next_event(event: Event, icon: str, *, enabled: bool = False) -> Description:
    return _next(f"next_{event}", icon, SOURCES[event], enabled=enabled)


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
        value_fn=lambda sun: _timestamp(
            sun.timetable.day_showing(event, sun.second).events[event]
        ),
        attributes_fn=attributes,
    )


def _angle(
    key: str,
    icon: str,
    value_fn: Number,
    *,
    decimals: int = ANGLE_SENSOR_DECIMALS,
    circular: bool = False,
    continuous: bool = True,
    enabled: bool = False,
) -> Description:
    return Description(
        key=key,
        default_icon=icon,
        native_unit_of_measurement=DEGREE,
        state_class=(
            SensorStateClass.MEASUREMENT_ANGLE
            if circular
            else SensorStateClass.MEASUREMENT
        ),
        suggested_display_precision=decimals - 1,
        entity_registry_enabled_default=enabled,
        value_fn=value_fn,
        decimals=decimals,
        continuous=continuous,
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
    return Description(
        key=key,
        default_icon=icon,
        device_class=SensorDeviceClass.DURATION,
        native_unit_of_measurement=unit,
        state_class=SensorStateClass.MEASUREMENT,
        suggested_display_precision=min(decimals, 2),
        entity_registry_enabled_default=enabled,
        value_fn=lambda sun: seconds_fn(sun) / seconds_per_unit,
        decimals=decimals,
    )


def _sundial(
    key: str, icon: str, minutes_fn: Number, *, enabled: bool = False
) -> Description:
    return Description(
        key=key,
        default_icon=icon,
        device_class=SensorDeviceClass.DURATION,
        native_unit_of_measurement=UnitOfTime.MINUTES,
        state_class=SensorStateClass.MEASUREMENT,
        suggested_display_precision=1,
        entity_registry_enabled_default=enabled,
        value_fn=minutes_fn,
        decimals=2,
        continuous=True,
    )


_TWILIGHT_BOUNDARIES = (
    (Event.CIVIL_DAWN, "mdi:weather-sunset-up"),
    (Event.CIVIL_DUSK, "mdi:weather-sunset-down"),
    (Event.NAUTICAL_DAWN, "mdi:weather-sunset-up"),
    (Event.NAUTICAL_DUSK, "mdi:weather-sunset-down"),
    (Event.ASTRONOMICAL_DAWN, "mdi:weather-sunset-up"),
    (Event.ASTRONOMICAL_DUSK, "mdi:weather-sunset-down"),
)

_EVENT_SENSORS = (
    _next_event(Event.SUNRISE, "mdi:weather-sunset-up", enabled=True),
    _next_event(Event.SUNSET, "mdi:weather-sunset-down", enabled=True),
    _next_event(Event.SOLAR_NOON, "mdi:white-balance-sunny", enabled=True),
    *(_next_event(event, icon, enabled=True) for event, icon in _TWILIGHT_BOUNDARIES),
    _next_event(Event.SOLAR_MIDNIGHT, "mdi:weather-night"),
    _next_event(Event.MORNING_GOLDEN_HOUR_START, "mdi:weather-sunset"),
    _next_event(Event.MORNING_GOLDEN_HOUR_END, "mdi:weather-sunset"),
    _next_event(Event.EVENING_GOLDEN_HOUR_START, "mdi:weather-sunset"),
    _next_event(Event.EVENING_GOLDEN_HOUR_END, "mdi:weather-sunset"),
    _next(
        "next_equinox",
        "mdi:circle-half-full",
        SOURCES[Event.MARCH_EQUINOX],
        SOURCES[Event.SEPTEMBER_EQUINOX],
    ),
    _next(
        "next_solstice",
        "mdi:sun-snowflake-variant",
        SOURCES[Event.JUNE_SOLSTICE],
        SOURCES[Event.DECEMBER_SOLSTICE],
    ),
    _next_event(Event.PERIHELION, "mdi:orbit"),
    _next_event(Event.APHELION, "mdi:orbit"),
    _next_event(Event.MIDNIGHT_SUN_START, "mdi:sun-clock"),
    _next_event(Event.MIDNIGHT_SUN_END, "mdi:sun-clock"),
    _next_event(Event.POLAR_NIGHT_START, "mdi:weather-night"),
    _next_event(Event.POLAR_NIGHT_END, "mdi:weather-night"),
    _today(Event.SUNRISE, "mdi:weather-sunset-up", enabled=True),
    _today(Event.SUNSET, "mdi:weather-sunset-down", enabled=True),
    _today(Event.SOLAR_NOON, "mdi:white-balance-sunny"),
    *(_today(event, icon) for event, icon in _TWILIGHT_BOUNDARIES),
)

_POSITION_SENSORS = (
    _angle(
        "azimuth",
        "mdi:sun-compass",
        lambda sun: sun.position.azimuth,
        circular=True,
        enabled=True,
    ),
    _angle(
        "elevation", "mdi:sun-angle", lambda sun: sun.position.elevation, enabled=True
    ),
    _angle(
        "apparent_elevation",
        "mdi:sun-angle-outline",
        lambda sun: apparent_elevation(sun.place.observer, sun.position.elevation),
    ),
    _angle(
        "declination", "mdi:latitude", lambda sun: sun.celestial.declination, decimals=3
    ),
    _angle(
        "right_ascension",
        "mdi:longitude",
        lambda sun: sun.celestial.right_ascension,
        decimals=3,
        circular=True,
    ),
    _angle(
        "angular_diameter",
        "mdi:diameter-outline",
        lambda sun: sun.celestial.angular_diameter,
        decimals=5,
    ),
    Description(
        key="distance",
        default_icon="mdi:orbit",
        device_class=SensorDeviceClass.DISTANCE,
        native_unit_of_measurement=UnitOfLength.KILOMETERS,
        state_class=SensorStateClass.MEASUREMENT,
        suggested_display_precision=0,
        entity_registry_enabled_default=False,
        value_fn=lambda sun: sun.celestial.distance_km,
        decimals=-2,
        continuous=True,
    ),
    Description(
        key="shadow_ratio",
        default_icon="mdi:box-shadow",
        state_class=SensorStateClass.MEASUREMENT,
        suggested_display_precision=2,
        entity_registry_enabled_default=False,
        value_fn=lambda sun: shadow_ratio(sun.place.observer, sun.position.elevation),
        decimals=2,
        continuous=True,
    ),
    _sundial(
        "equation_of_time",
        "mdi:sun-clock-outline",
        lambda sun: sun.celestial.equation_of_time_minutes,
        enabled=True,
    ),
    _sundial(
        "sundial_offset",
        "mdi:sun-clock-outline",
        lambda sun: sun.celestial.sundial_offset_minutes,
    ),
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
        _angle(key, "mdi:sun-compass", _of_today(key), circular=True, continuous=False)
        for key in ("sunrise_azimuth", "sunset_azimuth")
    ),
    *(
        _angle(key, icon, _of_today(key), continuous=False)
        for key, icon in (
            ("noon_elevation", "mdi:sun-angle"),
            ("midnight_elevation", "mdi:sun-angle-outline"),
        )
    ),
)

PLACE_SENSORS = (*_EVENT_SENSORS, *_POSITION_SENSORS, *_DAY_SENSORS)

SKYLINE_SENSORS = (
    _next_event(Event.DIRECT_SUN_START, "mdi:weather-sunset-up", enabled=True),
    _next_event(Event.DIRECT_SUN_END, "mdi:weather-sunset-down", enabled=True),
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
        _next(
            "next_sun_start",
            "mdi:weather-sunset-up",
            Edge(light, on=True),
            enabled=True,
        ),
        _next(
            "next_sun_end",
            "mdi:weather-sunset-down",
            Edge(light, on=False),
            enabled=True,
        ),
        _length(
            "sun_length",
            "mdi:sun-clock",
            UnitOfTime.HOURS,
            lambda sun: sun.timetable.lengths[light],
            enabled=True,
        ),
        _angle(
            "incidence_angle",
            "mdi:angle-acute",
            lambda sun: window.incidence_angle(sun.position),
        ),
        _angle(
            "profile_angle",
            "mdi:blinds-horizontal",
            lambda sun: window.profile_angle(sun.position),
        ),
    )


def level_sensors(level: Level) -> tuple[Description, ...]:
    """Return the sensors of an elevation subentry."""
    return (
        _next(
            "next_rising", "mdi:weather-sunset-up", Edge(level, on=True), enabled=True
        ),
        _next(
            "next_setting",
            "mdi:weather-sunset-down",
            Edge(level, on=False),
            enabled=True,
        ),
    )


def period_sensors(period: str) -> tuple[Description, ...]:
    """Return the sensors of the period with a subentry id."""

    def next_switch(key: str, icon: str, *, on: bool) -> Description:
        return Description(
            key=key,
            default_icon=icon,
            device_class=SensorDeviceClass.TIMESTAMP,
            value_fn=lambda sun: _timestamp(sun.upcoming_switch(period, on)),
        )

    return (
        next_switch("next_start", "mdi:clock-start", on=True),
        next_switch("next_end", "mdi:clock-end", on=False),
    )
