"""Triggers on a period or on sunshine, which are watched and not planned ahead."""

from abc import abstractmethod
from typing import ClassVar

from homeassistant.const import ATTR_ENTITY_ID
from homeassistant.core import CALLBACK_TYPE
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.trigger import TriggerActionRunner

from ..const import CONF_CONFIG_ENTRY_ID
from ..place.coordinator import AlmanacCoordinator
from ..solar.schedule.timetable import Watched
from .fired import Fired
from .notice import Problem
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
        subentry_id = (entity and entity.config_subentry_id) or ""
        key = f"{subentry_id or entry_id} {self.noun} {change}"
        switches = Switches(change, Fired(hass, key))

        def review(coordinator: AlmanacCoordinator) -> Problem | None:
            is_on = self._look(coordinator, entity, is_first=switches.was_on is None)
            if isinstance(is_on, Problem):
                return is_on
            entry = coordinator.config_entry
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
            return None if coordinator.last_update_success else not_running(entry)

        watch = PlaceWatch(hass, entry_id, self.fingerprint, review)
        watch.async_start()
        return watch.async_stop
