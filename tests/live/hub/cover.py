from homeassistant.components.cover import CoverEntity

from . import Channel


async def async_setup_entry(hass, entry, add_entities):
    add_entities(Blind(entry, f"cover.{name}") for name in ("one", "two"))


class Blind(Channel, CoverEntity):
    _attr_is_closed = False

    async def async_open_cover(self, **kwargs):
        self._attr_is_closed = False
        self.async_write_ha_state()

    async def async_close_cover(self, **kwargs):
        self._attr_is_closed = True
        self.async_write_ha_state()
