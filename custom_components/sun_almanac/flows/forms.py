"""Parts that several forms share."""

from collections.abc import Mapping
from typing import Any

from homeassistant.helpers.selector import (
    NumberSelector,
    NumberSelectorConfig,
    NumberSelectorMode,
)

type Ranges = Mapping[str, tuple[float, float]]


def number_box(unit: str) -> NumberSelector:
    """Return a box for a number, whose range `range_errors` checks.

    The selector's own check would refuse in English only.
    """
    return NumberSelector(
        NumberSelectorConfig(
            mode=NumberSelectorMode.BOX, step="any", unit_of_measurement=unit
        )
    )


def range_errors(values: Mapping[str, Any], ranges: Ranges) -> dict[str, str]:
    """Return the error `invalid_<field>` for each value that is out of its range."""
    return {
        field: f"invalid_{field}"
        for field, (low, high) in ranges.items()
        if field in values and not low <= values[field] <= high
    }
