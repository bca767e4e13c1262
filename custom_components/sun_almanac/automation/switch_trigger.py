"""Triggers on something that cannot be foreseen, and so is watched as it switches."""

from abc import abstractmethod
from typing import ClassVar

from homeassistant.const import ATTR_ENTITY_ID
from homeassistant.core import CALLBACK_TYPE, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.trigger import TriggerActionRunner

from ..const import CONF_CONFIG_ENTRY_ID
from ..place.coordinator import AlmanacConfigEntry, AlmanacCoordinator
from ..solar.schedule.timetable import Watched
from .fired import Fired
from .notice import Notice, Problem
from .place_watch import PlaceWatch, not_running
from .switches import Switches
from .trigger_kinds import AlmanacTrigger


class SwitchTrigger(AlmanacTrigger):
    """Fires when a state differs from the last known one, and so not on a reload."""

    noun: ClassVar[str]
    """What a trace calls it."""

    @abstractmethod
    def _look(
        self,
        coordinator: AlmanacCoordinator,
        entity: er.RegistryEntry | None,
        *,
        is_first: bool,
    ) -> bool | Problem | None:
        """Return whether it is on, or None if that cannot be told for now."""

    @abstractmethod
    def _watched(
        self, coordinator: AlmanacCoordinator, subentry_id: str
    ) -> tuple[Watched, ...]:
        """Return the timelines that must all be on for it to be on."""

    def _start(
        self,
        run_action: TriggerActionRunner,
        entry_id: str | None,
        entity: er.RegistryEntry | None,
    ) -> CALLBACK_TYPE:
        hass, change = self._hass, self._settings["change"]
        notice = Notice(hass, self.fingerprint)
        entry: AlmanacConfigEntry | None = None
        disconnect: CALLBACK_TYPE | None = None
        subentry_id = (entity and entity.config_subentry_id) or ""
        key = f"{subentry_id or entry_id} {self.noun} {change}"
        switches = Switches(change, Fired(hass, key))

        @callback
        def review() -> None:
            if entry is None:
                return
            coordinator = entry.runtime_data
            is_on = self._look(coordinator, entity, is_first=switches.was_on is None)
            if isinstance(is_on, Problem):
                notice.async_set(is_on)
                return
            works = coordinator.last_update_success
            notice.async_set(None if works else not_running(entry))
            snapshot, registry = coordinator.data, er.async_get(hass)
            watched = self._watched(coordinator, subentry_id)
            if (second := switches.due_since(snapshot, is_on, watched)) is not None:
                # Looked up now, since the entity may have been renamed.
                entity_id = (
                    er.async_resolve_entity_id(registry, entity.id)
                    if entity and subentry_id
                    else None
                )
                data = {
                    "event": change,
                    "event_time": snapshot.place.local(second),
                    ATTR_ENTITY_ID: entity_id,
                    CONF_CONFIG_ENTRY_ID: entry.entry_id,
                }
                words = "Sun Almanac", self.noun, change, entity_id
                run_action(data, " ".join(filter(None, words)))

        @callback
        def follow(loaded: AlmanacConfigEntry | None) -> None:
            nonlocal entry, disconnect
            if disconnect is not None:
                disconnect()
            entry, disconnect = loaded, None
            if loaded is None:
                notice.async_set(None)
            else:
                disconnect = loaded.runtime_data.audience.async_add_trigger(review)

        return PlaceWatch(hass, entry_id, self.fingerprint, follow).async_start()
