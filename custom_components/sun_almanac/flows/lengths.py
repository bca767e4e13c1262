"""Lengths that are stored in metres, and shown in the home's units."""

from collections.abc import Collection, Mapping
from math import ceil, floor
from typing import Any

from homeassistant.const import UnitOfLength
from homeassistant.core import HomeAssistant
from homeassistant.helpers.selector import NumberSelector
from homeassistant.util.unit_conversion import DistanceConverter
from homeassistant.util.unit_system import US_CUSTOMARY_SYSTEM

from .forms import Ranges, Values, number_box, range_errors

_SHORT_FIELDS = ("reveal_depth", "slat_width", "slat_spacing")
_STORED_DECIMALS = 9
# For each number of decimals, how near in metres a length must be to such a number
# of feet or inches to have been typed as one. Release 1.1 stored whole micrometres.
_TYPED_WITHIN_M = {5: 1e-9, 4: 5.1e-7}


class Lengths:
    """Converts a form's lengths, which are the fields in `ranges_m`.

    One that is left as it was shown keeps its exact metres.
    """

    def __init__(self, hass: HomeAssistant, ranges_m: Ranges) -> None:
        self._is_metric = hass.config.units is not US_CUSTOMARY_SYSTEM
        self._ranges_m = ranges_m
        self._exact_m: dict[tuple[str, float], float] = {}

    def box(self, field: str) -> NumberSelector:
        """Return a field's box."""
        return number_box(self._unit(field))

    def shown(self, data: Mapping[str, Any]) -> Values:
        """Return the boxes' numbers for the lengths among stored values."""
        values = {}
        for field in self._ranges_m.keys() & data.keys():
            values[field] = self._as_typed(field, data[field])
            self._exact_m[field, values[field]] = data[field]
        return values

    def in_metres(self, values: Mapping[str, Any]) -> Values:
        """Return what to store for the lengths among a form's values."""
        lengths = (field for field in self._ranges_m if field in values)
        return {field: self._metres(field, values[field]) for field in lengths}

    def spelled(self, field: str, metres: float) -> str:
        """Return a length with its unit."""
        return f"{self._as_typed(field, metres):.10g} {self._unit(field)}"

    def roughly(self, field: str, metres: float) -> str:
        """Return a length that nobody has typed, with one decimal and its unit."""
        return (
            f"{round(metres / self._metres_per_unit(field), 1):g} {self._unit(field)}"
        )

    def first_error(
        self, data: Mapping[str, float], required: Collection[str] = ()
    ) -> tuple[dict[str, str], dict[str, str]]:
        """Return the first length's error, if any has one, and its placeholders."""
        for field, error in range_errors(data, self._ranges_m, required).items():
            unit_m = self._metres_per_unit(field)
            low, high = (end / unit_m for end in self._ranges_m[field])
            if not self._is_metric:
                # Rounded so that both ends are in the range.
                low, high = ceil(100 * low) / 100, floor(high)
            bounds = {"min": f"{low:g}", "max": f"{high:g} {self._unit(field)}"}
            return {field: error}, bounds
        return {}, {}

    def _metres(self, field: str, value: float) -> float:
        metres = round(value * self._metres_per_unit(field), _STORED_DECIMALS)
        return self._exact_m.get((field, value), metres)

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


def spelled_journey(hass: HomeAssistant, metres: float) -> str:
    """Return a long distance in kilometres or miles."""
    unit = hass.config.units.length_unit
    length = DistanceConverter.convert(metres, UnitOfLength.METERS, unit)
    return f"{length:.2g} {unit}" if length < 10 else f"{length:.0f} {unit}"
