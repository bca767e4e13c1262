"""What all entities share: their identity, and writing only when they change."""

from abc import abstractmethod
from collections.abc import Callable
from functools import partial
from typing import ClassVar

from homeassistant.core import callback
from homeassistant.helpers.device_registry import DeviceInfo
from homeassistant.helpers.entity import Entity
from homeassistant.helpers.update_coordinator import CoordinatorEntity

from ..const import DOMAIN
from ..place.coordinator import AlmanacCoordinator
from ..place.snapshot import Snapshot
from ..runtime import AlmanacConfigEntry
from ..settings.place_settings import Settings
from ..solar.schedule.timetable import Timetable, Watched
from .devices import Devices, Row

type DevicesOf = Callable[[Settings], Devices]


class RowEntity(Entity):
    """An entity of a place, or of one of its subentries. Its key names its texts."""

    row_type: ClassVar[type[Row]]
    _attr_has_entity_name = True

    def __init__(
        self,
        entry: AlmanacConfigEntry,
        devices_of: DevicesOf,
        subentry_id: str | None,
        key: str,
    ) -> None:
        owner_id = subentry_id or entry.entry_id
        device = devices_of(entry.runtime_data.coordinator.settings)[subentry_id]
        self.entity_description = device.rows[key]
        self._attr_translation_key = self.entity_description.translation_key or key
        self._attr_unique_id = f"{owner_id}_{key}"
        self._attr_device_info = DeviceInfo(identifiers={(DOMAIN, owner_id)})
        self._shown: object = None

    @callback
    def async_entity_id_changed(self, old_entity_id: str) -> None:
        """Let Home Assistant rename it in place: nothing here depends on the id."""
        # Home Assistant 2026.10 has no such method, and adds the entity anew.
        if inherited := getattr(super(), "async_entity_id_changed", None):
            inherited(old_entity_id)


class BlindEntity(RowEntity):
    """An entity that shows a part of a blind's status."""

    _attr_should_poll = False

    def __init__(
        self,
        entry: AlmanacConfigEntry,
        devices_of: DevicesOf,
        subentry_id: str | None,
        key: str,
    ) -> None:
        super().__init__(entry, devices_of, subentry_id, key)
        self._blind = entry.runtime_data.fleet.blinds[subentry_id or ""]

    @abstractmethod
    def _read(self) -> object:
        """Take the state from the blind, and return all that it shows."""

    async def async_added_to_hass(self) -> None:
        """Read the first state, and follow the blind."""
        await super().async_added_to_hass()
        self._shown = self._read()
        self._blind.listeners.append(self._on_status)
        self.async_on_remove(partial(self._blind.listeners.remove, self._on_status))

    @callback
    def _on_status(self) -> None:
        if (shown := self._read()) != self._shown:
            self._shown = shown
            self.async_write_ha_state()


class AlmanacEntity(RowEntity, CoordinatorEntity[AlmanacCoordinator]):
    """An entity that shows a part of a place's snapshot."""

    def __init__(
        self,
        entry: AlmanacConfigEntry,
        devices_of: DevicesOf,
        subentry_id: str | None,
        key: str,
    ) -> None:
        CoordinatorEntity.__init__(self, entry.runtime_data.coordinator, subentry_id)
        RowEntity.__init__(self, entry, devices_of, subentry_id, key)
        self._devices_of, self._subentry_id, self._key = devices_of, subentry_id, key
        self._watched: Watched | None = None
        self._read_from: Timetable | None = None
        self._steady_seconds = range(0)

    def _take_row(self) -> bool:
        """Take its row from the settings that are in effect, if they still have one."""
        device = self._devices_of(self.coordinator.settings).get(self._subentry_id)
        if device is None or self._key not in device.rows:
            return False
        self.entity_description, self._watched = device.rows[self._key], device.watched
        return True

    def _steady_until(self, snapshot: Snapshot) -> int:
        """Return the first second in which it has to be read again."""
        return snapshot.timetable.next_moment(snapshot.second, self._watched)

    @abstractmethod
    def _read(self, snapshot: Snapshot) -> object:
        """Take the state from a snapshot, and return all that it shows."""

    async def async_added_to_hass(self) -> None:
        """Read the first state."""
        await super().async_added_to_hass()
        self._has_changed()

    @callback
    def _handle_coordinator_update(self) -> None:
        if self._has_changed():
            self.async_write_ha_state()

    def _has_changed(self) -> bool:
        """Read the snapshot, unless it can have nothing new for this entity."""
        snapshot = self.coordinator.data
        timetable, second = snapshot.timetable, snapshot.second
        shown: object
        if not self.coordinator.last_update_success:
            self._read_from, shown = None, None
        elif timetable is self._read_from and second in self._steady_seconds:
            return False
        # New settings come with a new timetable. Without a row it is about to go.
        elif timetable is not self._read_from and not self._take_row():
            self._steady_seconds = range(second, timetable.end)
            return False
        else:
            self._read_from, shown = timetable, (self._read(snapshot),)
            self._steady_seconds = range(second, self._steady_until(snapshot))
        changed, self._shown = shown != self._shown, shown
        return changed
