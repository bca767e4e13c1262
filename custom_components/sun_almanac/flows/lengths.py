"""Lengths that are stored in metres, and shown in the home's units."""

from collections.abc import Collection, Mapping
from math import ceil, floor

from homeassistant.const import UnitOfLength
from homeassistant.core import HomeAssistant
from homeassistant.helpers.selector import NumberSelector
from homeassistant.util.unit_conversion import DistanceConverter
from homeassistant.util.unit_system import US_CUSTOMARY_SYSTEM

from .forms import Ranges, number_box, range_errors

_SHORT_FIELDS = ("reveal_depth", "slat_width", "slat_spacing")
_STORED_DECIMALS = 9
# For each number of decimals, how near in metres a length must be to such a number
# of feet or inches to have been typed as one. Release 1.1 stored whole micrometres.
_TYPED_WITHIN_M = {5: 1e-9, 4: 5.1e-7}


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
        value = self._as_typed(field, metres)
        self._exact_m[field, value] = metres
        return value

    def metres(self, field: str, value: float) -> float:
        """Return what to store for the number in a field's box."""
        metres = round(value * self._metres_per_unit(field), _STORED_DECIMALS)
        return self._exact_m.get((field, value), metres)

    def spelled(self, field: str, metres: float) -> str:
        """Return a length with its unit."""
        return f"{self._as_typed(field, metres):.10g} {self._unit(field)}"

    def spelled_journey(self, metres: float) -> str:
        """Return a long distance in whole kilometres or miles."""
        unit = UnitOfLength.KILOMETERS if self._is_metric else UnitOfLength.MILES
        length = DistanceConverter.convert(metres, UnitOfLength.METERS, unit)
        return f"{length:.0f} {unit}"

    def first_error(
        self,
        values_m: Mapping[str, float],
        ranges_m: Ranges,
        required: Collection[str] = (),
    ) -> tuple[dict[str, str], dict[str, str]]:
        """Return the first length's error, if any has one, and its placeholders."""
        for field, error in range_errors(values_m, ranges_m, required).items():
            low, high = (end / self._metres_per_unit(field) for end in ranges_m[field])
            if not self._is_metric:
                # Rounded so that both ends are in the range.
                low, high = ceil(100 * low) / 100, floor(high)
            bounds = {"min": f"{low:g}", "max": f"{high:g} {self._unit(field)}"}
            return {field: error}, bounds
        return {}, {}

    def _as_typed(self, field: str, metres: float) -> float:
        """Return a length as it was typed, or rounded if that was in other units."""
        if self._is_metric:
            return metres
        unit_m = self._metres_per_unit(field)
        for decimals, within_m in _TYPED_WITHIN_M.items():
            typed = round(metres / unit_m, decimals)
            if abs(typed * unit_m - metres) <= within_m:
                return typed
        return round(metres / unit_m, 2)

    def _unit(self, field: str) -> UnitOfLength:
        if self._is_metric:
            return UnitOfLength.METERS
        return UnitOfLength.INCHES if field in _SHORT_FIELDS else UnitOfLength.FEET

    def _metres_per_unit(self, field: str) -> float:
        return DistanceConverter.convert(1, self._unit(field), UnitOfLength.METERS)
