"""Wind speeds, which are stored in km/h and shown in the home's unit."""

from homeassistant.const import UnitOfSpeed
from homeassistant.core import HomeAssistant
from homeassistant.util.unit_conversion import SpeedConverter
from homeassistant.util.unit_system import US_CUSTOMARY_SYSTEM


def speed_unit(hass: HomeAssistant) -> str:
    """Return the unit in which Home Assistant shows the weather's wind."""
    is_us = hass.config.units is US_CUSTOMARY_SYSTEM
    return UnitOfSpeed.MILES_PER_HOUR if is_us else UnitOfSpeed.KILOMETERS_PER_HOUR


def shown_speed(hass: HomeAssistant, kmh: float) -> float:
    """Return a speed as a form shows it."""
    unit = speed_unit(hass)
    return round(SpeedConverter.convert(kmh, UnitOfSpeed.KILOMETERS_PER_HOUR, unit), 1)


def speed_in_words(hass: HomeAssistant, kmh: float) -> str:
    """Return a speed with its unit."""
    return f"{shown_speed(hass, kmh):g}\N{NO-BREAK SPACE}{speed_unit(hass)}"
