from homeassistant.components.light import ColorMode, LightEntity

from . import Channel


async def async_setup_entry(hass, entry, add_entities):
    add_entities(Lamp(entry, f"light.{name}") for name in ("one", "two"))


class Lamp(Channel, LightEntity):
    _attr_color_mode = ColorMode.ONOFF
    _attr_supported_color_modes = frozenset({ColorMode.ONOFF})
    _attr_is_on = True

    async def async_turn_on(self, **kwargs):
        self._attr_is_on = True
        self.async_write_ha_state()

    async def async_turn_off(self, **kwargs):
        self._attr_is_on = False
        self.async_write_ha_state()
