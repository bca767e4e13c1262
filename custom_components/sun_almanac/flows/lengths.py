"""Lengths that are stored in metres, and shown in the home's units."""

from collections.abc import Mapping
from math import ceil, floor

from homeassistant.const import UnitOfLength
from homeassistant.core import HomeAssistant
from homeassistant.helpers.selector import NumberSelector
from homeassistant.util.unit_conversion import DistanceConverter
from homeassistant.util.unit_system import US_CUSTOMARY_SYSTEM

from .forms import number_box

_SHORT_FIELDS = ("reveal_depth", "slat_width", "slat_spacing")


class Lengths:
    """Converts a form's lengths. One that is left as it was keeps its exact metres."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._is_metric = hass.config.units is not US_CUSTOMARY_SYSTEM
        self._exact_m: dict[tuple[str, float], float] = {}

    def box(self, field: str) -> NumberSelector:
        """Return a field's box."""
        return number_box(self._unit(field))

    def shown(self, field: str, metres: float) -> float:
        """Return the number for a field's box."""
        value = metres if self._is_metric else round(self._converted(field, metres), 2)
        self._exact_m[field, value] = metres
        return value

    def metres(self, field: str, value: float) -> float:
        """Return what to store for the number in a field's box."""
        metres = DistanceConverter.convert(
            value, self._unit(field), UnitOfLength.METERS
        )
        return self._exact_m.get((field, value), round(metres, 6))

    def spelled(self, field: str, metres: float) -> str:
        """Return a length with its unit."""
        return f"{round(self._converted(field, metres), 2):g} {self._unit(field)}"

    def bounds(self, field: str, low_m: float, high_m: float) -> Mapping[str, str]:
        """Return the placeholders of a range, rounded so that both ends are in it."""
        low, high = low_m, high_m
        if not self._is_metric:
            low = ceil(100 * self._converted(field, low_m)) / 100
            high = floor(self._converted(field, high_m))
        return {"min": f"{low:g}", "max": f"{high:g} {self._unit(field)}"}

    def _unit(self, field: str) -> UnitOfLength:
        if self._is_metric:
            return UnitOfLength.METERS
        return UnitOfLength.INCHES if field in _SHORT_FIELDS else UnitOfLength.FEET

    def _converted(self, field: str, metres: float) -> float:
        return DistanceConverter.convert(metres, UnitOfLength.METERS, self._unit(field))
