"""Following a place's sunshine source: its reports, a new id, and its going."""

from collections.abc import Callable

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CALLBACK_TYPE, CoreState, Event, HomeAssistant, callback
from homeassistant.helpers.entity_registry import EventEntityRegistryUpdatedData
from homeassistant.helpers.event import (
    async_track_entity_registry_updated_event,
    async_track_state_change_event,
)
from homeassistant.helpers.start import async_at_started

from ...const import CONF_SUNSHINE_SOURCE
from ...support.repairs import SOURCE_USELESS, async_raise_repair, async_withdraw_repair
from .source import flaw_of


@callback
def async_watch_source(
    hass: HomeAssistant,
    entry: ConfigEntry,
    entity_id: str,
    on_report: CALLBACK_TYPE,
    on_rename: Callable[[str], None],
) -> None:
    """Call back while a place is loaded, and have a repair for a useless source."""
    is_useless: bool | None = None
    is_renamed = False

    @callback
    def check(_: object = None) -> None:
        nonlocal is_useless
        # On the way up or down, a source is often missing.
        if hass.state is not CoreState.running or is_renamed:
            return
        before, is_useless = is_useless, flaw_of(hass, entity_id) is not None
        if is_useless and not before:
            async_raise_repair(hass, entry, SOURCE_USELESS, subject=entity_id)
        elif is_useless != before:
            async_withdraw_repair(hass, entry, SOURCE_USELESS)

    @callback
    def on_state(_: object) -> None:
        check()
        on_report()

    @callback
    def on_registry(event: Event[EventEntityRegistryUpdatedData]) -> None:
        nonlocal is_renamed
        if "old_entity_id" in event.data:
            is_renamed, new_id = True, event.data["entity_id"]
            on_rename(new_id)
            options = {**entry.options, CONF_SUNSHINE_SOURCE: new_id}
            hass.config_entries.async_update_entry(entry, options=options)
        check()

    for stop in (
        async_track_state_change_event(hass, entity_id, on_state),
        async_track_entity_registry_updated_event(hass, entity_id, on_registry),
        async_at_started(hass, check),
    ):
        entry.async_on_unload(stop)
