"""Parts that several forms share.

No field that can be left empty is marked as required. The dialog would fill it with a
zero, and would refuse it by itself at the form's top, which may be out of view.
"""

from collections.abc import Collection, Iterable, Mapping
from math import nan
from typing import Any, cast

from homeassistant.config_entries import ConfigEntryState
from homeassistant.core import HomeAssistant
from homeassistant.data_entry_flow import SectionConfig, section
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.selector import (
    BooleanSelector,
    EntitySelector,
    EntitySelectorConfig,
    LocationSelector,
    NumberSelector,
    NumberSelectorConfig,
    NumberSelectorMode,
    SelectSelector,
    SelectSelectorConfig,
)
import voluptuous as vol

from ..place.coordinator import AlmanacCoordinator
from ..place.entry_lookup import coordinator_of
from ..runtime import AlmanacConfigEntry

type Values = dict[str, Any]
type Selectors = dict[Any, Any]
"""A form's selectors and sections, each under a field's name or a schema's marker."""
type Ranges = Mapping[str, tuple[float, float]]

# Home Assistant's dialogs have no button for going back.
GO_BACK = "change"
GO_BACK_SCHEMA = vol.Schema({vol.Optional(GO_BACK): BooleanSelector()})
_COORDINATES = vol.Schema({str: vol.Coerce(float)})


class MapField(LocationSelector):
    """A location field that accepts a missing coordinate, for the flow to refuse.

    The selector's own refusal is in English only.
    """

    def __call__(self, data: Any) -> dict[str, float]:
        """Return the coordinates that are given."""
        return dict(_COORDINATES(data))


class _EntityPicker(EntitySelector):
    """An entity picker that accepts any id, since its own refusal is in English."""

    def __call__(self, data: Any) -> str | list[str]:
        """Return an entity id, or a list of them."""
        return cv.entity_ids(data) if self.config["multiple"] else cv.entity_id(data)


async def async_running(entry: AlmanacConfigEntry) -> AlmanacCoordinator | None:
    """Return a place's coordinator, once all that has been saved is in effect."""
    async with entry.setup_lock:
        if entry.state is ConfigEntryState.LOADED:
            await entry.runtime_data.async_wait_for_changes()
        return coordinator_of(entry)


def schema_of(fields: Selectors) -> vol.Schema:
    """Return a form's schema, in which a field given by its name is optional."""
    return vol.Schema(
        {
            vol.Optional(key) if isinstance(key, str) else key: selector
            for key, selector in fields.items()
        }
    )


def section_of(fields: Selectors, *, collapsed: bool) -> section:
    """Return a part of a form that can be folded away."""
    return section(schema_of(fields), SectionConfig(collapsed=collapsed))


def select(options: Iterable[object], **config: Any) -> SelectSelector:
    """Return a selector for some options."""
    config["options"] = list(options)
    return SelectSelector(cast(SelectSelectorConfig, config))


def entity_picker(**config: Any) -> EntitySelector:
    """Return a picker for entities, which the flow has to check."""
    return _EntityPicker(cast(EntitySelectorConfig, config))


def is_present(hass: HomeAssistant, entity_id: str, *domains: str) -> bool:
    """Return whether a picked entity exists, and is of some domains."""
    state = hass.states.get(entity_id)
    return state is not None and state.domain in domains


def number_box(unit: str | None = None) -> NumberSelector:
    """Return a box for a number, whose range `range_errors` checks.

    The selector's own check would refuse in English only.
    """
    config = NumberSelectorConfig(mode=NumberSelectorMode.BOX, step="any")
    if unit is not None:
        config["unit_of_measurement"] = unit
    return NumberSelector(config)


def without(values: Mapping[str, Any], keys: Collection[str]) -> Values:
    """Return a copy of some values that lacks some keys."""
    return {key: value for key, value in values.items() if key not in keys}


def range_errors(
    values: Mapping[str, Any], ranges: Ranges, required: Collection[str] = ()
) -> dict[str, str]:
    """Return `invalid_<field>` for each value that is out of range, or is lacking."""
    return {
        field: f"invalid_{field}"
        for field, (low, high) in ranges.items()
        if (field in values or field in required)
        and not low <= values.get(field, nan) <= high
    }
