"""Adding, renaming and removing devices and entities as a place's settings change."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import batched, product
from typing import Any

from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers import device_registry as dr, entity_registry as er
from homeassistant.helpers.entity_platform import (
    AddConfigEntryEntitiesCallback,
    async_get_current_platform,
)

from ..const import CONF_SUNSHINE_SOURCE, DOMAIN, MAP_PANEL
from ..place.entry_lookup import find_device, find_entity
from ..runtime import AlmanacConfigEntry
from ..support.pacing import async_in_turns
from .base import DevicesOf, RowEntity
from .light_table import KEY_ILLUMINANCE, KEY_SUNSHINE_LENGTH, SUNSHINE_KEYS

# Home Assistant registers all that it is given in one go, so it gets a few at a time.
_ENTITIES_PER_STEP = 3


async def async_update_registries(
    hass: HomeAssistant, entry: AlmanacConfigEntry, devices_of: DevicesOf
) -> None:
    """Register a place's devices, and remove the entities that they no longer have."""
    settings = entry.runtime_data.coordinator.settings
    devices, registry = devices_of(settings), er.async_get(hass)
    # What is damaged keeps its entities, and so their names and their history.
    spared = SUNSHINE_KEYS if CONF_SUNSHINE_SOURCE in settings.options.damaged else ()

    def register(subentry_id: str | None) -> None:
        details: dict[str, Any]
        if subentry_id is None:
            details = {
                "entry_type": dr.DeviceEntryType.SERVICE,
                "model": "Sun Almanac",
                "configuration_url": f"homeassistant://{MAP_PANEL}/{entry.entry_id}",
            }
        elif subentry_id in entry.subentries and (place := find_device(hass, entry)):
            details = {"via_device_id": place.id}
        else:
            # It was deleted between two turns.
            return
        dr.async_get(hass).async_get_or_create(
            config_entry_id=entry.entry_id,
            config_subentry_id=subentry_id,
            identifiers={(DOMAIN, subentry_id or entry.entry_id)},
            name=devices[subentry_id].name,
            **details,
        )

    def remove_if_unwanted(entity: er.RegistryEntry) -> None:
        owner_id = entity.config_subentry_id
        key = entity.unique_id.removeprefix(f"{owner_id or entry.entry_id}_")
        if owner_id in devices and key not in (*devices[owner_id].rows, *spared):
            registry.async_remove(entity.entity_id)

    await async_in_turns(partial(register, subentry_id) for subentry_id in devices)
    registered = er.async_entries_for_config_entry(registry, entry.entry_id)
    await async_in_turns(partial(remove_if_unwanted, each) for each in registered)
    if settings.options.wants_light:
        for key in (KEY_ILLUMINANCE, KEY_SUNSHINE_LENGTH):
            _switch_on(hass, entry, key)


def _switch_on(hass: HomeAssistant, entry: AlmanacConfigEntry, key: str) -> None:
    """Enable a sensor that was disabled by default, now that its default is on.

    Home Assistant applies a default only to a new entity.
    """
    entity = find_entity(hass, Platform.SENSOR, entry.entry_id, key)
    if entity and entity.disabled_by is er.RegistryEntryDisabler.INTEGRATION:
        # Home Assistant reloads the entry of an entity that is enabled. So it leaves
        # its entry here, and joins it again when it is added.
        er.async_get(hass).async_update_entity(
            entity.entity_id, config_entry_id=None, disabled_by=None
        )


async def async_keep_entities(
    entry: AlmanacConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
    devices_of: DevicesOf,
    *kinds: type[RowEntity],
) -> None:
    """Add a platform's entities: all now, and the new ones after each change."""
    platform, coordinator = async_get_current_platform(), entry.runtime_data.coordinator
    hass, domain = coordinator.hass, Platform(platform.domain)
    is_first = True

    def add(
        kind: type[RowEntity], subentry_id: str | None, keys: tuple[str, ...]
    ) -> None:
        if subentry_id is not None and subentry_id not in entry.subentries:
            return
        owner_id = subentry_id or entry.entry_id
        if entities := [
            kind(entry, devices_of, subentry_id, key)
            for key in keys
            if is_first or is_new(find_entity(hass, domain, owner_id, key))
        ]:
            async_add_entities(entities, config_subentry_id=subentry_id)

    def is_new(entity: er.RegistryEntry | None) -> bool:
        return not entity or not (
            entity.disabled or entity.entity_id in platform.entities
        )

    def steps() -> Iterator[Callable[[], None]]:
        devices = devices_of(coordinator.settings).items()
        for kind, (subentry_id, device) in product(kinds, devices):
            keys = (
                k for k, row in device.rows.items() if isinstance(row, kind.row_type)
            )
            for batch in batched(keys, _ENTITIES_PER_STEP, strict=False):
                yield partial(add, kind, subentry_id, batch)

    await entry.runtime_data.async_keep_updated(lambda: async_in_turns(steps()))
    is_first = False
