"""The entities of a blind."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from homeassistant.components.button import ButtonEntityDescription
from homeassistant.components.sensor import SensorDeviceClass, SensorEntityDescription
from homeassistant.components.switch import SwitchEntityDescription

from ..blinds.status import Status
from ..const import KEY_AUTOMATIC
from ..shading.terms import Reason
from .sensor_rows import timestamp


@dataclass(frozen=True, kw_only=True)
class _Row:
    # For icons.json. The inherited `icon` would become an attribute of the state.
    default_icon: str
    state_icons: dict[str, str] | None = None
    recurrences: tuple[()] = ()


@dataclass(frozen=True, kw_only=True)
class SwitchRow(_Row, SwitchEntityDescription):
    """Describes a blind's switch."""


@dataclass(frozen=True, kw_only=True)
class ButtonRow(_Row, ButtonEntityDescription):
    """Describes a blind's button."""


@dataclass(frozen=True, kw_only=True)
class SensorRow(_Row, SensorEntityDescription):
    """Describes a blind's sensor."""

    value_fn: Callable[[Status], str | datetime | None]
    attributes_fn: Callable[[Status], dict[str, Any]]


def _reason_attributes(status: Status) -> dict[str, Any]:
    goal = status.goal
    position = None if goal is None or goal.reason is Reason.OFF else goal.position
    tilt = {"tilt": goal and goal.tilt} if status.has_slats else {}
    return {"position": position, "responding": status.is_responding} | tilt


def _next_move_attributes(status: Status) -> dict[str, Any]:
    goal = status.next_move and status.next_move.goal
    tilt = {"tilt": goal and goal.tilt} if status.has_slats else {}
    return {
        "position": goal and goal.position,
        "reason": goal and goal.reason.value,
    } | tilt


SWITCH = SwitchRow(
    key=KEY_AUTOMATIC,
    default_icon="mdi:window-shutter-auto",
    state_icons={"off": "mdi:window-shutter"},
)
BUTTON = ButtonRow(key="resume", default_icon="mdi:play")
SENSORS = (
    SensorRow(
        key="reason",
        default_icon="mdi:window-shutter-open",
        state_icons={
            Reason.OFF.value: "mdi:power-off",
            Reason.ALARM.value: "mdi:alarm-light",
            Reason.WIND.value: "mdi:weather-windy",
            Reason.RAIN.value: "mdi:weather-rainy",
            Reason.DOOR.value: "mdi:door-open",
            Reason.HAND.value: "mdi:hand-back-right",
            Reason.NIGHT.value: "mdi:weather-night",
            Reason.HEAT.value: "mdi:sun-thermometer",
            Reason.GLARE.value: "mdi:sunglasses",
            Reason.LEFT_CLOSED.value: "mdi:window-shutter",
            Reason.CLOUDY.value: "mdi:weather-cloudy",
            Reason.COOL.value: "mdi:thermometer-low",
        },
        device_class=SensorDeviceClass.ENUM,
        options=[reason.value for reason in Reason],
        value_fn=lambda status: status.goal and status.goal.reason.value,
        attributes_fn=_reason_attributes,
    ),
    SensorRow(
        key="next_move",
        default_icon="mdi:clock-outline",
        device_class=SensorDeviceClass.TIMESTAMP,
        value_fn=lambda status: timestamp(status.next_move and status.next_move.second),
        attributes_fn=_next_move_attributes,
    ),
)
