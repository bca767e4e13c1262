"""The button that gives a blind back to its rules."""

from homeassistant.components.button import ButtonEntity
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entities.base import BlindEntity
from .entities.blind_table import ButtonRow
from .entities.registration import async_keep_entities
from .runtime import AlmanacConfigEntry
from .subentry_kinds import devices_of

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant,
    entry: AlmanacConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the buttons of a place's blinds."""
    await async_keep_entities(entry, async_add_entities, devices_of, ResumeButton)


class ResumeButton(BlindEntity, ButtonEntity):
    """Ends a hand's pause, and makes the resting position open."""

    row_type = ButtonRow

    def _read(self) -> None:
        """Read nothing: its state is the time of its last press."""

    async def async_press(self) -> None:
        """Resume."""
        await self._blind.async_resume()
