"""Sun Almanac: where the Sun is, and when it will be somewhere."""

from functools import partial

from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import ConfigType

from .actions.notes import async_remove_notes, async_setup_notes
from .actions.queries import async_setup_services
from .automation.names import names
from .blinds.records import blinds_store
from .card import async_offer_card, async_setup_card, async_withdraw_card
from .const import DOMAIN, LOGGER
from .entities.registration import async_update_registries
from .flows.site_download import SiteDownload
from .inputs.location.locator import position_store
from .inputs.time_entities.memory import time_memory
from .inputs.workdays import workdays_store
from .place.sunshine import sunshine_store
from .place.view_cache import async_tidy
from .runtime import AlmanacConfigEntry, Runtime
from .site_map import async_offer_map, async_setup_map, async_withdraw_map
from .subentry_kinds import READERS, devices_of, recurrences_of
from .support.repairs import (
    async_withdraw_repairs,
    async_withdraw_repairs_of_1_0,
    repairs_matching,
)

PLATFORMS = [
    Platform.BINARY_SENSOR,
    Platform.BUTTON,
    Platform.CALENDAR,
    Platform.SENSOR,
    Platform.SWITCH,
]
CONFIG_SCHEMA = cv.config_entry_only_config_schema(DOMAIN)


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    """Set up what all places share."""
    async_withdraw_repairs_of_1_0(hass)
    async_setup_services(hass)
    async_setup_notes(hass)
    names(hass).async_start()
    hass.http.register_view(SiteDownload)
    await async_setup_card(hass)
    async_setup_map(hass)
    return True


async def async_setup_entry(hass: HomeAssistant, entry: AlmanacConfigEntry) -> bool:
    """Set up a place."""
    # First, so that the card is there to tell of a place that fails.
    await async_offer_card(hass)
    await async_offer_map(hass)
    runtime = entry.runtime_data = Runtime(hass, entry, READERS)

    async def show() -> None:
        update = partial(async_update_registries, hass, entry, devices_of)
        await runtime.async_keep_updated(update)
        await hass.config_entries.async_forward_entry_setups(entry, PLATFORMS)

    await runtime.async_start(recurrences_of, show)
    return True


async def async_unload_entry(hass: HomeAssistant, entry: AlmanacConfigEntry) -> bool:
    """Unload a place. Its repairs outlast a reload, so ignored ones stay ignored."""
    await entry.runtime_data.async_stop()
    if entry.disabled_by:
        await _async_forget(hass, entry)
    return await hass.config_entries.async_unload_platforms(entry, PLATFORMS)


async def async_remove_entry(hass: HomeAssistant, entry: AlmanacConfigEntry) -> None:
    """Delete what a place kept outside its entry."""
    await position_store(hass, entry).async_remove()
    await sunshine_store(hass, entry).async_remove()
    await blinds_store(hass, entry).async_remove()
    await workdays_store(hass, entry).async_remove()
    await _async_forget(hass, entry)
    if not hass.config_entries.async_entries(DOMAIN):
        await async_withdraw_card(hass)
        async_withdraw_map(hass)
        await async_remove_notes(hass)
        await time_memory(hass).async_remove()
        await names(hass).async_save()


async def async_migrate_entry(hass: HomeAssistant, entry: AlmanacConfigEntry) -> bool:
    """Refuse a newer minor format. Home Assistant itself refuses a newer major one."""
    LOGGER.error("%s was saved by a newer Sun Almanac; update to use it", entry.title)
    return False


async def _async_forget(hass: HomeAssistant, entry: AlmanacConfigEntry) -> None:
    """Withdraw a place's repairs, and free what is cached about its skyline."""
    async_withdraw_repairs(hass, repairs_matching(hass, entry.entry_id))
    await async_tidy(hass)
