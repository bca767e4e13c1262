"""What a repair calls the things that an automation targets, even deleted ones.

The registries forget a name with its device, so `.storage/sun_almanac.deleted` holds
the names of the last deleted places, windows, periods and Moons, by their devices' ids
and by their own. It outlasts the last place only while a repair needs it.
"""

from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
    floor_registry as fr,
    label_registry as lr,
)
from homeassistant.helpers.singleton import singleton

from ..const import DOMAIN
from ..support.store import AlmanacStore, Json

_MOST_IDS = 200


class Names:
    """Has the names of deleted devices, by their own ids and by their owners'."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._store = AlmanacStore(hass, "deleted")
        self._deleted: dict[str, str] = {}
        self._is_needed = False

    @callback
    def async_start(self) -> None:
        """Keep the name of each of our devices that is deleted from now on."""
        self._hass.bus.async_listen(dr.EVENT_DEVICE_REGISTRY_UPDATED, self._on_device)

    def _read(self, stored: Json) -> None:
        kept = {key: str(name) for key, name in {**(stored or {})}.items()}
        self._deleted = kept | self._deleted

    async def async_set_needed(self, is_needed: bool) -> None:
        """Take note whether a repair names something that is missing."""
        was_needed, self._is_needed = self._is_needed, is_needed
        if is_needed:
            await self._store.async_read_once(self._read)
        if is_needed != was_needed and not self._has_places:
            await self.async_save()

    async def async_save(self) -> None:
        """Store the names. The last place leaves them behind only for a repair."""
        await self._store.async_read_once(self._read)
        self._deleted = dict(list(self._deleted.items())[-_MOST_IDS:])
        if not self._has_places and not self._is_needed:
            await self._store.async_remove()
        elif self._deleted:
            self._store.async_delay_save(self._deleted.copy)

    @property
    def _has_places(self) -> bool:
        return bool(self._hass.config_entries.async_entries(DOMAIN))

    def of(self, some_id: str) -> str:
        """Return the name for an id of any kind, or else the id."""
        hass = self._hass
        entities = er.async_get(hass)
        entity = entities.async_get(some_id)
        ours = entity is not None and entity.platform == DOMAIN
        device_id = entity.device_id if entity and ours else some_id
        if device := dr.async_get(hass).async_get(device_id or ""):
            return device.name_by_user or device.name or some_id
        if group := (
            ar.async_get(hass).async_get_area(some_id)
            or fr.async_get(hass).async_get_floor(some_id)
            or lr.async_get(hass).async_get_label(some_id)
        ):
            return group.name
        owner_ids = [
            gone.unique_id.partition("_")[0]
            for gone in entities.deleted_entities.values()
            if (gone.platform, gone.entity_id) == (DOMAIN, some_id)
        ]
        return self._deleted.get(owner_ids[-1] if owner_ids else some_id, some_id)

    @callback
    def _on_device(self, event: Event[dr.EventDeviceRegistryUpdatedData]) -> None:
        if event.data["action"] != "remove":
            return
        device = event.data["device"]
        owner_ids = [each[1] for each in device["identifiers"] if each[0] == DOMAIN]
        if owner_ids and (name := device["name_by_user"] or device["name"]):
            self._deleted |= dict.fromkeys((event.data["device_id"], *owner_ids), name)
            self._hass.async_create_task(self.async_save(), f"{DOMAIN} names")


@singleton(f"{DOMAIN}_names")
def names(hass: HomeAssistant) -> Names:
    """Return the names that all places share."""
    return Names(hass)
