"""The switch that lets a blind run itself."""

from typing import Any

from homeassistant.components.switch import SwitchEntity
from homeassistant.const import STATE_OFF
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.helpers.restore_state import RestoreEntity

from .entities.base import BlindEntity
from .entities.blind_table import SwitchRow
from .entities.registration import async_keep_entities
from .runtime import AlmanacConfigEntry
from .subentry_kinds import devices_of

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant,
    entry: AlmanacConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the switches of a place's blinds."""
    await async_keep_entities(entry, async_add_entities, devices_of, AutomaticSwitch)


class AutomaticSwitch(BlindEntity, SwitchEntity, RestoreEntity):
    """Is on while its blind may get commands."""

    row_type = SwitchRow

    def _read(self) -> object:
        self._attr_is_on = self._blind.status.is_automatic
        return self._attr_is_on

    async def async_added_to_hass(self) -> None:
        """Stay off, if it was so and the blind's own memory has been lost."""
        if self._blind.has_lost_memory:
            self._blind.has_lost_memory = False
            if (last := await self.async_get_last_state()) and last.state == STATE_OFF:
                await self._blind.async_set_automatic(False)
        await super().async_added_to_hass()

    async def async_turn_on(self, **kwargs: Any) -> None:
        """Let the blind run itself."""
        await self._blind.async_set_automatic(True)

    async def async_turn_off(self, **kwargs: Any) -> None:
        """Send the blind no more commands."""
        await self._blind.async_set_automatic(False)
