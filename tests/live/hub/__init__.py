"""An integration for tests: one device, whose covers and lights are child devices."""

from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.entity import Entity


async def async_setup_entry(hass, entry):
    entry.runtime_data = dr.async_get(hass).async_get_or_create(
        config_entry_id=entry.entry_id, identifiers={("hub", "hub")}, name="Hub"
    )
    await hass.config_entries.async_forward_entry_setups(entry, ["cover", "light"])
    return True


class Channel(Entity):
    _attr_should_poll = False

    def __init__(self, entry, entity_id):
        self.entity_id = self._attr_unique_id = entity_id
        self._attr_device_info = dr.ChildDeviceInfo(
            identifiers={("hub", entity_id)},
            name=entity_id,
            parent_device_id=entry.runtime_data.id,
        )
