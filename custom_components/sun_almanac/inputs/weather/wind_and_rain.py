"""The wind and the rain, from sensors in any unit, binary sensors and the weather."""

from collections.abc import Callable
from math import inf, isfinite
from typing import NamedTuple

from homeassistant.const import (
    ATTR_UNIT_OF_MEASUREMENT,
    STATE_OFF,
    STATE_ON,
    STATE_UNAVAILABLE,
    STATE_UNKNOWN,
    Platform,
    UnitOfPrecipitationDepth,
    UnitOfSpeed,
    UnitOfVolumetricFlux,
)
from homeassistant.core import State
from homeassistant.util.unit_conversion import SpeedConverter

# Providers call a tornado or a hurricane exceptional.
_WET_CONDITIONS = (
    "exceptional",
    "lightning",
    "hail",
    "lightning-rainy",
    "pouring",
    "rainy",
    "snowy",
    "snowy-rainy",
)
_OF_BINARY_STATE = {STATE_ON: inf, STATE_OFF: 0.0}
_WEATHER_SPEEDS = ("wind_speed", "wind_gust_speed")
# Far beyond any storm, and small enough to convert.
_HIGHEST_NUMBER = 1e6


def _amount(value: object) -> float | None:
    try:
        number = float(str(value))
    except ValueError:
        return None
    return min(number, _HIGHEST_NUMBER) if isfinite(number) and number >= 0 else None


def in_kmh(value: object, unit: object) -> float | None:
    """Return a speed, if it is one. A Beaufort force counts as its middle speed."""
    if (number := _amount(value)) is None or unit not in list(UnitOfSpeed):
        return None
    kmh = SpeedConverter.convert(number, str(unit), UnitOfSpeed.KILOMETERS_PER_HOUR)
    return round(kmh, 2)


def wind_kmh(state: State) -> float | None:
    """Return an entity's wind, with its gusts. A binary sensor's is over any limit."""
    attributes = state.attributes
    if state.domain == Platform.BINARY_SENSOR:
        return _OF_BINARY_STATE.get(state.state)
    if state.domain != Platform.WEATHER:
        return in_kmh(state.state, attributes.get(ATTR_UNIT_OF_MEASUREMENT))
    unit = attributes.get("wind_speed_unit")
    speeds = [in_kmh(attributes.get(key), unit) for key in _WEATHER_SPEEDS]
    known = [each for each in speeds if each is not None]
    return None if state.state == STATE_UNAVAILABLE else max(known, default=None)


def rain_rate(state: State) -> float | None:
    """Return 0 if an entity says that it is dry, and more in any unit if not."""
    if state.domain == Platform.BINARY_SENSOR:
        return _OF_BINARY_STATE.get(state.state)
    if state.domain != Platform.WEATHER:
        unit = state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)
        return _amount(state.state) if unit in list(UnitOfVolumetricFlux) else None
    if state.state in (STATE_UNAVAILABLE, STATE_UNKNOWN):
        return None
    return inf if state.state in _WET_CONDITIONS else 0.0


class Element(NamedTuple):
    """Wind or rain: its name, how to read it, and the units that its sensors have."""

    name: str
    read: Callable[[State], float | None]
    units: tuple[str, ...]

    def flaw_of(self, state: State | None) -> str | None:
        """Return why an entity cannot be its source, as an error's key."""
        if state is None:
            return f"{self.name}_source_missing"
        if state.domain == Platform.WEATHER:
            is_mute = state.state != STATE_UNAVAILABLE and self.read(state) is None
            return "weather_has_no_wind" if is_mute and self is WIND else None
        unit = state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)
        if state.domain == Platform.BINARY_SENSOR or (
            state.domain == Platform.SENSOR and unit in self.units
        ):
            return None
        is_total = self is RAIN and unit in list(UnitOfPrecipitationDepth)
        return "rain_source_is_total" if is_total else f"{self.name}_source_unsuitable"


WIND = Element("wind", wind_kmh, tuple(UnitOfSpeed))
RAIN = Element("rain", rain_rate, tuple(UnitOfVolumetricFlux))
