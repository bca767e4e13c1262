"""Temperatures from sensors, thermostats and the weather, in °C."""

from math import isfinite

from homeassistant.const import (
    ATTR_TEMPERATURE,
    ATTR_UNIT_OF_MEASUREMENT,
    Platform,
    UnitOfTemperature,
)
from homeassistant.core import HomeAssistant, State
from homeassistant.util.unit_conversion import TemperatureConverter

# Sensors report their faults as numbers such as −127 and 85.
_POSSIBLE_C = (-90, 70)


def in_celsius(value: object, unit: object) -> float | None:
    """Return a temperature, if it is a possible one in a known unit."""
    try:
        number, known_unit = float(str(value)), UnitOfTemperature(str(unit))
    except ValueError:
        return None
    if not isfinite(number):
        return None
    celsius = TemperatureConverter.convert(
        number, known_unit, UnitOfTemperature.CELSIUS
    )
    # Converting must not lift 75.2 °F over 24 °C.
    return round(celsius, 2) if _POSSIBLE_C[0] <= celsius <= _POSSIBLE_C[1] else None


def outside_temperature_c(weather: State) -> float | None:
    """Return what a weather entity reads now, if anything."""
    attributes = weather.attributes
    return in_celsius(
        attributes.get(ATTR_TEMPERATURE), attributes.get("temperature_unit")
    )


def is_thermometer(state: State | None) -> bool:
    """Return whether an entity is of a kind that `room_temperature_c` can read."""
    if state is None:
        return False
    if state.domain == Platform.CLIMATE:
        return True
    unit = state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)
    return state.domain == Platform.SENSOR and unit in list(UnitOfTemperature)


def room_temperature_c(hass: HomeAssistant, state: State | None) -> float | None:
    """Return what a sensor or a climate entity measures now, if anything."""
    if state is None:
        return None
    if state.domain == Platform.CLIMATE:
        unit = hass.config.units.temperature_unit
        return in_celsius(state.attributes.get("current_temperature"), unit)
    return in_celsius(state.state, state.attributes.get(ATTR_UNIT_OF_MEASUREMENT))
