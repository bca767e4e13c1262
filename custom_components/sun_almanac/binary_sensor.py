"""Binary sensors."""

from homeassistant.components.binary_sensor import BinarySensorEntity
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entities.base import AlmanacEntity
from .entities.binary_sensor_table import Description
from .entities.registration import async_keep_entities
from .place.snapshot import Snapshot
from .runtime import AlmanacConfigEntry
from .subentry_kinds import devices_of

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant,
    entry: AlmanacConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the binary sensors of a place and of its subentries."""
    await async_keep_entities(
        entry, async_add_entities, devices_of, AlmanacBinarySensor
    )


class AlmanacBinarySensor(AlmanacEntity, BinarySensorEntity):
    """Shows a yes or no from the snapshot."""

    entity_description: Description
    row_type = Description

    @property
    def supported_features(self) -> int | None:
        """What marks its kind for the automation editor."""
        return self.entity_description.feature

    def _steady_until(self, snapshot: Snapshot) -> int:
        if self.entity_description.continuous:
            return snapshot.second
        return super()._steady_until(snapshot)

    def _read(self, snapshot: Snapshot) -> object:
        description = self.entity_description
        self._attr_is_on = description.value_fn(snapshot)
        if description.attributes_fn is None:
            return self._attr_is_on
        self._attr_extra_state_attributes = description.attributes_fn(snapshot)
        return self._attr_is_on, self._attr_extra_state_attributes
