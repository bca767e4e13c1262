"""What an entity says about the sky, whatever its kind and unit."""

from dataclasses import dataclass
from enum import StrEnum, auto
from math import isclose

from homeassistant.const import (
    ATTR_DEVICE_CLASS,
    ATTR_UNIT_OF_MEASUREMENT,
    PERCENTAGE,
    STATE_OFF,
    STATE_ON,
    STATE_UNAVAILABLE,
    STATE_UNKNOWN,
    Platform,
)
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import entity_registry as er

from ...const import DOMAIN
from ...settings.readers import SunshineOptions
from ...solar import Observer
from ...solar.light.clear_sky import LUX_PER_WATT, Light, clear_sky_at
from ...solar.light.clouds import USUAL_THRESHOLD_PERCENT, Sky, as_measured
from ..weather.clouds import Clouds, read_percent, read_weather

# By the unit in lower case, without its spaces and marks.
_LUX_PER_UNIT = {"lx": 1, "lux": 1, "klx": 1000, "klux": 1000, "fc": 10.7639}
_WATTS_PER_UNIT = {
    **{unit: lux / LUX_PER_WATT for unit, lux in _LUX_PER_UNIT.items()},
    "wm2": 1.0,
    "kwm2": 1000.0,
    "btuhft2": 3.15459,
}
# A pyranometer reads a little below zero at night. Far outside are error codes.
_POSSIBLE_WATTS = (-50, 5000)
# The BH1750's highest reading, and that of 16 bits.
_KNOWN_CEILINGS_LUX = (54_612, 65_535)
_CEILING_TOLERANCE = 0.001
# A sensor that stops below this is at its ceiling under almost any sky.
_LOWEST_USEFUL_CEILING_W = 50
_MOST_ABOVE_CEILING = 1.2
# A sensor that is silent for longer reports only on change, so its reading is of now.
_LONGEST_REPORT_INTERVAL_SECONDS = 16 * 60


class Basis(StrEnum):
    """Where a light comes from."""

    MEASURED = auto()
    ESTIMATED = auto()
    CLEAR_SKY = auto()


@dataclass(frozen=True)
class Measurement:
    """A light sensor's reading."""

    level_w: float
    watts_per_unit: float
    at_ceiling: bool
    threshold_percent: float
    since_second: int
    """When the sensor first gave this value."""
    state: State
    """Home Assistant notes in it when the same value is reported again."""

    def compared_at(self, second: int) -> int:
        """Return the second whose clear sky it is to be compared with."""
        read_at = int(self.state.last_reported_timestamp)
        recent = 0 <= second - read_at <= _LONGEST_REPORT_INTERVAL_SECONDS
        return read_at if recent else second

    def sky(
        self, clear: Light, observer: Observer, second: int, altitude_m: float
    ) -> Sky:
        """Return the sky in a second, whose clear light is given."""

        def compared_with(at: int) -> Sky:
            then = clear if at == second else clear_sky_at(observer, at, altitude_m)
            return as_measured(
                clear,
                self.level_w,
                clear_when_read_w=then.level,
                threshold_percent=self.threshold_percent,
                at_ceiling=self.at_ceiling,
            )

        sky = compared_with(at := self.compared_at(second))
        # An unchanged reading must not turn sunny merely because the Sun has sunk:
        # clouds do not part without a change in the light.
        if sky.sunny and self.since_second < at:
            sky = sky._replace(sunny=compared_with(self.since_second).sunny)
        return sky


type Reading = Clouds | Measurement


def _unit_of(state: State) -> str:
    unit = state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)
    if not unit and state.attributes.get(ATTR_DEVICE_CLASS) == "illuminance":
        unit = "lx"
    return "".join(filter(str.isalnum, str(unit).lower().replace("²", "2")))


def _is_cloud_cover(state: State) -> bool:
    # Batteries and hygrometers have a class, and cloud cover has none.
    unit = state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)
    return unit == PERCENTAGE and not state.attributes.get(ATTR_DEVICE_CLASS)


def _read_light(
    state: State, unit: str, options: SunshineOptions
) -> Measurement | None:
    watts_per_unit = _WATTS_PER_UNIT[unit]
    low, high = (watts / watts_per_unit for watts in _POSSIBLE_WATTS)
    try:
        value = float(state.state)
    except ValueError:
        return None
    if not low <= value <= high:
        return None
    level_w = max(value, 0.0) * watts_per_unit
    if options.ceiling is not None:
        at_ceiling = value >= options.ceiling * (1 - _CEILING_TOLERANCE)
    else:
        at_ceiling = unit in _LUX_PER_UNIT and any(
            isclose(value * _LUX_PER_UNIT[unit], lux, rel_tol=_CEILING_TOLERANCE)
            for lux in _KNOWN_CEILINGS_LUX
        )
    threshold, since = options.threshold_percent, int(state.last_changed_timestamp)
    return Measurement(level_w, watts_per_unit, at_ceiling, threshold, since, state)


def read_source(hass: HomeAssistant, options: SunshineOptions) -> Reading | None:
    """Return what a source says now, or None if it is away or makes no sense."""
    state = hass.states.get(options.source)
    if not state or state.state == STATE_UNAVAILABLE or flaw_of(hass, options.source):
        return None
    if state.domain == Platform.WEATHER:
        return read_weather(state)
    if state.domain == Platform.BINARY_SENSOR:
        return {STATE_ON: Clouds(0.0), STATE_OFF: Clouds(1.0)}.get(state.state)
    if (unit := _unit_of(state)) in _WATTS_PER_UNIT:
        return _read_light(state, unit, options)
    return read_percent(state.state)


def ceiling_is_too_low(hass: HomeAssistant, options: SunshineOptions) -> bool:
    """Return whether a stated ceiling is far too dim, or well below the reading."""
    reading = read_source(hass, options)
    if options.ceiling is None or not isinstance(reading, Measurement):
        return False
    gain = options.threshold_percent / USUAL_THRESHOLD_PERCENT
    return options.ceiling * reading.watts_per_unit < max(
        gain * _LOWEST_USEFUL_CEILING_W, reading.level_w / _MOST_ABOVE_CEILING
    )


def tells_of_the_sky(state: State) -> bool:
    """Return whether an entity is of a kind, and in a unit, that can be read."""
    if state.domain == Platform.SENSOR:
        return _unit_of(state) in _WATTS_PER_UNIT or _is_cloud_cover(state)
    return state.domain in (Platform.WEATHER, Platform.BINARY_SENSOR)


def flaw_of(hass: HomeAssistant, entity_id: str) -> str | None:
    """Return why an entity cannot be a source, as an error's key, if it cannot."""
    registered = er.async_get(hass).async_get(entity_id)
    state = hass.states.get(entity_id)
    if registered is not None and registered.platform == DOMAIN:
        return "source_is_ours"
    if state is None:
        return "source_missing" if not registered or registered.disabled else None
    # One that is away may have lost its unit for now.
    is_blank = state.domain == Platform.SENSOR and (
        state.state in (STATE_UNAVAILABLE, STATE_UNKNOWN)
        and ATTR_UNIT_OF_MEASUREMENT not in state.attributes
    )
    return None if is_blank or tells_of_the_sky(state) else "source_unsuitable"
