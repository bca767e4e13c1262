"""Actions that do from outside the process what a test does to a motor."""

from collections.abc import Callable
from typing import Any

from homeassistant.core import (
    HomeAssistant,
    ServiceCall,
    ServiceResponse,
    SupportsResponse,
    callback,
)
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import config_validation as cv
import voluptuous as vol

from .adding import covers
from .const import CLOSED, DOMAIN, OPEN
from .motor import Motor
from .weather import FEATURES, SimulatedWeather

METHODS: dict[str, Callable[[Motor], None]] = {
    "halt": Motor.halt,
    "turn_slats": Motor.turn_slats,
    "drop_out": Motor.drop_out,
    "come_back": Motor.come_back,
    "cut_power": Motor.cut_power,
    "restore_power": Motor.restore_power,
}
FLAGS = ("is_deaf", "is_failing")

_PERCENT = vol.All(vol.Coerce(int), vol.Range(CLOSED, OPEN))
_NUMBER = vol.Maybe(vol.Coerce(float))
PRESS_SCHEMA = vol.Schema(
    {
        vol.Required("entity_id"): cv.entity_ids,
        vol.Exclusive("position", "goal"): _PERCENT,
        vol.Exclusive("tilt", "goal"): _PERCENT,
    }
)
FAULT_SCHEMA = vol.Schema(
    {
        vol.Required("entity_id"): cv.entity_ids,
        vol.Required("fault"): vol.In([*METHODS, *FLAGS]),
        vol.Optional("value", default=True): cv.boolean,
    }
)
WEATHER_SCHEMA = vol.Schema(
    {
        vol.Optional("condition"): vol.Maybe(cv.string),
        vol.Optional("cloud_coverage"): vol.Maybe(_PERCENT),
        vol.Optional("temperature"): _NUMBER,
        vol.Optional("unit"): vol.In(["°C", "°F"]),
        vol.Optional("wind_speed"): _NUMBER,
        vol.Optional("wind_gust_speed"): _NUMBER,
        vol.Optional("wind_speed_unit"): cv.string,
        vol.Optional("is_available"): cv.boolean,
        vol.Optional("high"): _NUMBER,
        vol.Optional("highs"): {cv.date: _NUMBER},
        vol.Optional("forecast"): vol.In(list(FEATURES)),
    }
)


def register_actions(hass: HomeAssistant, weather: SimulatedWeather | None) -> None:
    """Register the actions for motors and, if there is any, for the weather."""
    register = hass.services.async_register
    register(DOMAIN, "press", _press, PRESS_SCHEMA)
    register(DOMAIN, "fault", _fault, FAULT_SCHEMA)
    register(DOMAIN, "inspect", _inspect, supports_response=SupportsResponse.ONLY)
    if weather:

        @callback
        def set_weather(call: ServiceCall) -> None:
            weather.set(**call.data)

        register(DOMAIN, "set_weather", set_weather, WEATHER_SCHEMA)


@callback
def _press(call: ServiceCall) -> None:
    for motor in _motors(call):
        if "tilt" in call.data:
            motor.tilt_to(call.data["tilt"])
        else:
            motor.press(call.data.get("position", OPEN))


@callback
def _fault(call: ServiceCall) -> None:
    fault = call.data["fault"]
    for motor in _motors(call):
        if fault in FLAGS:
            setattr(motor, fault, call.data["value"])
        else:
            METHODS[fault](motor)


@callback
def _inspect(call: ServiceCall) -> ServiceResponse:
    response: dict[str, Any] = {
        entity_id: {
            "cloth": cover.motor.cloth,
            "commands": [list(command) for command in cover.motor.commands],
            "slat_degrees": cover.motor.slat_degrees,
            "tilt_commands": [list(each) for each in cover.motor.tilt_commands],
        }
        for entity_id, cover in covers(call.hass).items()
    }
    return response


def _motors(call: ServiceCall) -> list[Motor]:
    known = covers(call.hass)
    if unknown := set(call.data["entity_id"]) - set(known):
        raise ServiceValidationError(f"Not simulated: {', '.join(sorted(unknown))}")
    return [known[entity_id].motor for entity_id in call.data["entity_id"]]
