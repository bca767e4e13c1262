"""The entities of the Moon's device."""

from dataclasses import replace

from homeassistant.components.sensor import SensorDeviceClass
from homeassistant.const import PERCENTAGE

from ..const import MOON_PREFIX
from ..place.snapshot import Snapshot
from ..solar import Event, Position
from ..solar.events.crossings import MOON_UP
from ..solar.events.lunar import MoonPhase, moon_phase
from ..solar.events.named import Edge
from ..solar.orbit.timescales import HOUR
from ..solar.sky.moon import MOON, face_at
from ..solar.sky.position import position_at
from . import binary_sensor_table
from .sensor_rows import Description, angle, distance, measurement, next_event

_PHASE_ICONS = {
    phase.value: f"mdi:moon-{phase.removesuffix('_moon').replace('_', '-')}"
    for phase in MoonPhase
}


def _next_hour(sun: Snapshot, _: int) -> int:
    return sun.next_tick(HOUR)


def _next_position_update(sun: Snapshot, interval_seconds: int) -> int:
    """Return the Moon's next update. The Sun's updates are too slow at night."""
    due = sun.next_position_update(interval_seconds, MOON_UP)
    return min(due, sun.timetable.next_moment(sun.second, MOON_UP))


def _position(sun: Snapshot) -> Position:
    return position_at(sun.place.observer, sun.second, MOON.direction_at)


_POSITION_SENSORS = (
    angle(
        "azimuth",
        "mdi:compass-outline",
        lambda sun: _position(sun).azimuth,
        circular=True,
    ),
    angle("elevation", "mdi:angle-acute", lambda sun: _position(sun).elevation),
)
_HOURLY_SENSORS = (
    measurement(
        "illumination",
        "mdi:brightness-percent",
        lambda sun: face_at(sun.second).illumination_percent,
        PERCENTAGE,
        decimals=1,
        continuous=False,
        enabled=True,
    ),
    distance(lambda sun: face_at(sun.second).distance_km, decimals=0),
    angle("elongation", "mdi:angle-obtuse", lambda sun: face_at(sun.second).elongation),
)

# The Sun has sensors with some of these keys, and with other texts.
SENSORS = tuple(
    replace(row, translation_key=MOON_PREFIX + row.key)
    for row in (
        Description(
            key="phase",
            default_icon="mdi:moon-waning-crescent",
            state_icons=_PHASE_ICONS,
            device_class=SensorDeviceClass.ENUM,
            options=[phase.value for phase in MoonPhase],
            value_fn=lambda sun: moon_phase(sun.place, sun.second).value,
        ),
        next_event(Event.MOONRISE, "mdi:weather-moonset-up", enabled=True),
        next_event(Event.MOONSET, "mdi:weather-moonset-down", enabled=True),
        next_event(Event.FULL_MOON, "mdi:moon-full", enabled=True),
        next_event(Event.NEW_MOON, "mdi:moon-new", enabled=True),
        next_event(Event.FIRST_QUARTER, "mdi:moon-first-quarter"),
        next_event(Event.LAST_QUARTER, "mdi:moon-last-quarter"),
        *(replace(row, due_fn=_next_position_update) for row in _POSITION_SENSORS),
        *(replace(row, due_fn=_next_hour) for row in _HOURLY_SENSORS),
    )
)
BINARY_SENSORS = (
    binary_sensor_table.Description(
        key="up",
        translation_key=f"{MOON_PREFIX}up",
        default_icon="mdi:weather-moonset-down",
        state_icons={"on": "mdi:weather-moonset-up"},
        value_fn=lambda sun: sun.is_on(MOON_UP),
        recurrences=(Edge(MOON_UP, on=True),),
    ),
)
