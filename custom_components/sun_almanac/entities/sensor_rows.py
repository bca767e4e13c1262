"""A row of the sensors' tables, and the kinds of row that several tables have."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from typing import Any

from homeassistant.components.sensor import (
    SensorDeviceClass,
    SensorEntityDescription,
    SensorStateClass,
)
from homeassistant.const import DEGREE, UnitOfLength

from ..const import ANGLE_SENSOR_DECIMALS
from ..place.snapshot import Snapshot
from ..solar import Event
from ..solar.events.named import RECURRENCES, Edge, Recurrence
from ..solar.events.steps import Stepped
from ..solar.events.timeline import Signal

type Number = Callable[[Snapshot], float | None]


@dataclass(frozen=True, kw_only=True)
class Description(SensorEntityDescription):
    """Describes a sensor. A number is rounded to `decimals`."""

    value_fn: Callable[[Snapshot], float | str | datetime | None]
    attributes_fn: Callable[[Snapshot], dict[str, Any]] | None = None
    recurrences: tuple[Recurrence, ...] = ()
    """What it needs in the timetable, which has the Sun's named events anyway."""
    decimals: int | None = None
    continuous: bool = False
    """Whether it changes between the timetable's moments too."""
    stepped: Stepped | None = None
    """What it shows while its window is sunlit, with every step on time."""
    due_fn: Callable[[Snapshot, int], int] | None = None
    """Gives its next update, from the update interval, if it keeps its own pace."""
    # For icons.json. The inherited `icon` would become an attribute of the state.
    default_icon: str
    state_icons: dict[str, str] | None = None


def timestamp(second: int | None) -> datetime | None:
    """Return the state of a timestamp sensor."""
    return None if second is None else datetime.fromtimestamp(second, UTC)


def next_of(
    key: str, icon: str, *recurrences: Recurrence, enabled: bool = False
) -> Description:
    """Return the sensor of whichever of some recurrences comes next."""

    def value(sun: Snapshot) -> datetime | None:
        upcoming = (sun.upcoming(recurrence) for recurrence in recurrences)
        return timestamp(min((at for at in upcoming if at is not None), default=None))

    return Description(
        key=key,
        default_icon=icon,
        device_class=SensorDeviceClass.TIMESTAMP,
        entity_registry_enabled_default=enabled,
        value_fn=value,
        recurrences=recurrences,
    )


def next_event(event: Event, icon: str, *, enabled: bool = False) -> Description:
    """Return the sensor of an event's next time."""
    return next_of(f"next_{event}", icon, RECURRENCES[event], enabled=enabled)


def next_edges(signal: Signal, start_key: str, end_key: str) -> list[Description]:
    """Return the sensors of the next times that something begins and ends."""
    return [
        next_of(key, f"mdi:weather-sunset-{arrow}", Edge(signal, on=on), enabled=True)
        for key, arrow, on in ((start_key, "up", True), (end_key, "down", False))
    ]


def measurement(
    key: str,
    icon: str,
    value_fn: Number,
    unit: str | None = None,
    device_class: SensorDeviceClass | None = None,
    *,
    decimals: int = 0,
    shown_decimals: int = 0,
    continuous: bool = True,
    enabled: bool = False,
) -> Description:
    """Return the sensor of a number that Home Assistant keeps statistics of."""
    return Description(
        key=key,
        default_icon=icon,
        device_class=device_class,
        native_unit_of_measurement=unit,
        state_class=SensorStateClass.MEASUREMENT,
        suggested_display_precision=shown_decimals,
        entity_registry_enabled_default=enabled,
        value_fn=value_fn,
        decimals=decimals,
        continuous=continuous,
    )


def angle(
    key: str,
    icon: str,
    value_fn: Number,
    *,
    decimals: int = ANGLE_SENSOR_DECIMALS,
    circular: bool = False,
    continuous: bool = True,
    enabled: bool = False,
) -> Description:
    """Return a sensor in degrees."""
    row = measurement(
        key,
        icon,
        value_fn,
        DEGREE,
        decimals=decimals,
        shown_decimals=decimals - 1,
        continuous=continuous,
        enabled=enabled,
    )
    if circular:
        return replace(row, state_class=SensorStateClass.MEASUREMENT_ANGLE)
    return row


def distance(km_fn: Number, *, decimals: int) -> Description:
    """Return the sensor of a body's distance."""
    unit, kind = UnitOfLength.KILOMETERS, SensorDeviceClass.DISTANCE
    return measurement("distance", "mdi:orbit", km_fn, unit, kind, decimals=decimals)
