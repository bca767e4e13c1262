"""Sun Almanac: where the Sun is, and when it will be somewhere."""

from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers import config_validation as cv, device_registry as dr
from homeassistant.helpers.importlib import async_import_module
from homeassistant.helpers.typing import ConfigType

from .actions.notes import async_remove_notes, async_setup_notes
from .actions.queries import async_setup_services
from .automation.names import names
from .card import async_offer_card, async_setup_card, async_withdraw_card
from .const import DOMAIN, LOGGER
from .entities import place_recurrences
from .inputs.location.locator import check_location, site_store
from .inputs.time_entities.memory import time_memory
from .place.coordinator import AlmanacConfigEntry, AlmanacCoordinator
from .place.sunshine_memory import sunshine_store
from .place.views import async_tidy
from .settings.place_settings import Settings
from .support.pacing import async_work_out
from .support.repairs import (
    async_forget_telltale_repairs,
    async_report_damage,
    async_withdraw_all_repairs,
)

PLATFORMS = [Platform.BINARY_SENSOR, Platform.CALENDAR, Platform.SENSOR]
CONFIG_SCHEMA = cv.config_entry_only_config_schema(DOMAIN)


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    """Set up what all places share."""
    async_forget_telltale_repairs(hass)
    async_setup_services(hass)
    async_setup_notes(hass)
    names(hass).async_start()
    await async_setup_card(hass)
    return True


async def async_setup_entry(hass: HomeAssistant, entry: AlmanacConfigEntry) -> bool:
    """Set up a place."""
    # First, so that the card is there to tell of a place that fails.
    await async_offer_card(hass)
    check_location(entry)
    # Listening from the start, so that no edit made during the set-up is lost.
    entry.async_on_unload(entry.add_update_listener(_async_reload))
    settings = await async_work_out(hass, Settings.of, entry)
    if settings.moon_ids:
        # In a thread, so that the platforms find it loaded.
        await async_import_module(hass, f"{__package__}.entities.moon_table")
    coordinator = AlmanacCoordinator(hass, entry, settings, place_recurrences())
    entry.runtime_data = coordinator
    async_report_damage(hass, entry, settings)
    await coordinator.async_config_entry_first_refresh()
    # Made here because the subentries' devices refer to it.
    dr.async_get(hass).async_get_or_create(
        config_entry_id=entry.entry_id,
        identifiers={(DOMAIN, entry.entry_id)},
        entry_type=dr.DeviceEntryType.SERVICE,
        name=entry.title,
        model="Sun Almanac",
    )
    await hass.config_entries.async_forward_entry_setups(entry, PLATFORMS)
    return True


async def async_unload_entry(hass: HomeAssistant, entry: AlmanacConfigEntry) -> bool:
    """Unload a place. Its repairs outlast a reload, so that ignored ones stay so."""
    if entry.disabled_by:
        async_withdraw_all_repairs(hass, entry)
        await async_tidy(hass)
    return await hass.config_entries.async_unload_platforms(entry, PLATFORMS)


async def async_remove_entry(hass: HomeAssistant, entry: AlmanacConfigEntry) -> None:
    """Delete what a place kept outside its entry."""
    await site_store(hass, entry).async_remove()
    await sunshine_store(hass, entry).async_remove()
    async_withdraw_all_repairs(hass, entry)
    await async_tidy(hass)
    if not hass.config_entries.async_entries(DOMAIN):
        await async_withdraw_card(hass)
        await async_remove_notes(hass)
        await time_memory(hass).async_remove()
        await names(hass).async_save()


async def async_migrate_entry(hass: HomeAssistant, entry: AlmanacConfigEntry) -> bool:
    """Refuse a newer minor format. Home Assistant itself refuses a newer major one."""
    LOGGER.error("%s was saved by a newer Sun Almanac; update to use it", entry.title)
    return False


async def _async_reload(hass: HomeAssistant, entry: AlmanacConfigEntry) -> None:
    hass.config_entries.async_schedule_reload(entry.entry_id)
