"""The devices that a place has with some settings, and the entities of each."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from homeassistant.components.calendar import CalendarEntityDescription

from ..settings.place_settings import Settings
from ..solar.events.named import RECURRENCES, Recurrence
from ..solar.events.sunlight import Sunlight
from ..solar.schedule.timetable import Watched
from . import (
    binary_sensor_table,
    blind_table,
    light_table,
    moon_table,
    sensor_rows,
    sensor_table,
    size_table,
)


@dataclass(frozen=True, kw_only=True)
class CalendarDescription(CalendarEntityDescription):
    """Describes a place's calendar."""

    recurrences: tuple[Recurrence, ...]


type Row = (
    sensor_rows.Description
    | binary_sensor_table.Description
    | CalendarDescription
    | blind_table.SensorRow
    | blind_table.SwitchRow
    | blind_table.ButtonRow
)
type Devices = Mapping[str | None, Device]
"""By subentry id. The place's own is under None."""


class Device:
    """A device's name, and its entities' rows by their keys."""

    def __init__(self, name: str, *rows: Row, watched: Watched | None = None) -> None:
        self.name = name
        self.rows = {row.key: row for row in rows}
        self.watched = watched
        """The one timeline that its entities change with. None stands for all."""


def of_place(settings: Settings) -> Device:
    """Return the place's own device."""
    options = settings.options
    picked = tuple(RECURRENCES[event] for event in options.calendar_events)
    rows: list[Row] = [
        *sensor_table.PLACE_SENSORS,
        *binary_sensor_table.PLACE_SENSORS,
        CalendarDescription(key="events", recurrences=picked),
    ]
    if settings.has_surroundings:
        rows += (*sensor_table.SKYLINE_SENSORS, *binary_sensor_table.SKYLINE_SENSORS)
    rows += light_table.place_light_sensors(is_wanted=options.wants_light)
    if options.sunshine is not None:
        rows.append(light_table.sunshine_sensor())
        rows += (
            row
            if options.wants_light
            else replace(row, entity_registry_enabled_default=False)
            for row in light_table.SUNSHINE_SENSORS
        )
    return Device(settings.title, *rows)


def of_window(settings: Settings, key: str) -> Device:
    """Return a window's device."""
    window = settings.windows[key]
    return Device(
        settings.parts[key].title,
        binary_sensor_table.window_sensor(window),
        *([light_table.sunshine_sensor(window)] if settings.options.sunshine else []),
        *sensor_table.window_sensors(window),
        *size_table.size_sensors(window),
        *light_table.window_light_sensors(window),
        watched=Sunlight(window),
    )


def of_blind(settings: Settings, key: str) -> Device:
    """Return a blind's device."""
    rows = blind_table.SWITCH, *blind_table.SENSORS, blind_table.BUTTON
    return Device(settings.parts[key].title, *rows)


def of_period(settings: Settings, key: str) -> Device:
    """Return a period's device."""
    return Device(
        settings.parts[key].title,
        binary_sensor_table.period_sensor(key),
        *sensor_table.period_sensors(key),
        watched=key,
    )


def of_elevation(settings: Settings, key: str) -> Device:
    """Return an elevation's device."""
    level = settings.parts[key].value
    return Device(
        settings.parts[key].title,
        binary_sensor_table.level_sensor(level),
        *sensor_table.level_sensors(level),
        watched=level,
    )


def of_moon(settings: Settings, key: str) -> Device:
    """Return the Moon's device. It has the place's name too, as all are called Moon."""
    name = f"{settings.title} {settings.parts[key].title}"
    return Device(name, *moon_table.BINARY_SENSORS, *moon_table.SENSORS)
