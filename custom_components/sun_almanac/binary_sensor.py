"""Binary sensors."""

from homeassistant.components.binary_sensor import (
    BinarySensorEntity,
)
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entities.base import AlmanacEntity, async_with_skyline
from .entities.binary_sensor_table import (
    PLACE_SENSORS,
    SKYLINE_SENSORS,
    Description,
    level_sensor,
    window_sensor,
)
from .runtime.coordinator import AlmanacConfigEntry
from .runtime.snapshot import Snapshot

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant,
    entry: AlmanacConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the binary sensors of a place and of its subentries."""
    coordinator = entry.runtime_data
    skyline = async_with_skyline(coordinator, Platform.BINARY_SENSOR, SKYLINE_SENSORS)
    async_add_entities(
        AlmanacBinarySensor(coordinator, description)
        for description in (*PLACE_SENSORS, *skyline)
    )
    of_subentries = {
        subentry_id: window_sensor(window)
        for subentry_id, window in coordinator.settings.windows.items()
    } | {
        subentry_id: level_sensor(level)
        for subentry_id, level in coordinator.settings.levels.items()
    }
    for subentry_id, description in of_subentries.items():
        async_add_entities(
            [AlmanacBinarySensor(coordinator, description, subentry_id)],
            config_subentry_id=subentry_id,
        )


class AlmanacBinarySensor(AlmanacEntity, BinarySensorEntity):
    """Shows a yes or no from the snapshot."""

    entity_description: Description

    def _read(self, snapshot: Snapshot) -> bool:
        self._attr_is_on = self.entity_description.value_fn(snapshot)
        return self._attr_is_on
