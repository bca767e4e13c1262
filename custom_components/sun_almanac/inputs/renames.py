"""Keeping the entity ids that a place has stored right when entities are renamed."""

from collections.abc import Mapping
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import (
    CALLBACK_TYPE,
    Event,
    HomeAssistant,
    callback,
    valid_entity_id,
)
from homeassistant.helpers.entity_registry import EventEntityRegistryUpdatedData
from homeassistant.helpers.event import async_track_entity_registry_updated_event


@callback
def async_follow_renames(hass: HomeAssistant, entry: ConfigEntry) -> CALLBACK_TYPE:
    """Save the new id of any entity that an entry names now, wherever it names it."""

    @callback
    def on_registry(event: Event[EventEntityRegistryUpdatedData]) -> None:
        if event.data["action"] != "update" or "old_entity_id" not in event.data:
            return
        old, new = event.data["old_entity_id"], event.data["entity_id"]

        def with_new(value: object) -> object:
            if isinstance(value, list):
                return [new if each == old else each for each in value]
            return new if value == old else value

        def renamed(stored: Mapping[str, Any]) -> dict[str, Any]:
            return {key: with_new(each) for key, each in stored.items()}

        # Home Assistant saves only those that have changed.
        entries = hass.config_entries
        for subentry in entry.subentries.values():
            entries.async_update_subentry(entry, subentry, data=renamed(subentry.data))
        entries.async_update_entry(
            entry, data=renamed(entry.data), options=renamed(entry.options)
        )

    subentries = (each.data for each in entry.subentries.values())
    entity_ids = {
        each
        for stored in (entry.data, entry.options, *subentries)
        for value in stored.values()
        for each in (value if isinstance(value, list) else [value])
        if isinstance(each, str) and valid_entity_id(each)
    }
    return async_track_entity_registry_updated_event(hass, entity_ids, on_registry)
