"""Triggers on a period or on sunshine, which are watched and not planned ahead."""

from abc import abstractmethod
from typing import ClassVar

from homeassistant.const import ATTR_ENTITY_ID
from homeassistant.core import CALLBACK_TYPE
from homeassistant.helpers.trigger import TriggerActionRunner

from ..const import CONF_CONFIG_ENTRY_ID
from ..place.coordinator import AlmanacCoordinator
from ..solar.schedule.timetable import Watched
from .fired import Fired
from .notice import Problem
from .subject import Subject
from .switches import Switches
from .trigger_kinds import AlmanacTrigger


class SwitchTrigger(AlmanacTrigger):
    """Fires when a state differs from the last known one. The first never fires."""

    noun: ClassVar[str]
    """What a trace calls it."""

    @abstractmethod
    def _look(self, subject: Subject, *, is_first: bool) -> bool | Problem | None:
        """Return whether it is on, or None if that cannot be told for now."""

    @abstractmethod
    def _watched(self, subject: Subject) -> tuple[Watched, ...]:
        """Return the timelines that must all be on for it to be on."""

    def _start(
        self, run_action: TriggerActionRunner, subject: Subject
    ) -> CALLBACK_TYPE:
        change = self._settings["change"]
        key = f"{subject.subentry_id or subject.entry_id} {self.noun} {change}"
        switches = Switches(change, Fired(self._hass, key))

        def review(coordinator: AlmanacCoordinator) -> Problem | None:
            is_on = self._look(subject, is_first=switches.was_on is None)
            if isinstance(is_on, Problem):
                return is_on
            snapshot, watched = coordinator.data, self._watched(subject)
            if (second := switches.due_since(snapshot, is_on, watched)) is not None:
                entity_id = subject.entity_id if subject.subentry_id else None
                data = {
                    "event": change,
                    "event_time": snapshot.place.local(second),
                    ATTR_ENTITY_ID: entity_id,
                    CONF_CONFIG_ENTRY_ID: coordinator.config_entry.entry_id,
                }
                words = "Sun Almanac", self.noun, change, entity_id
                run_action(data, " ".join(filter(None, words)))
            return subject.failure

        return subject.async_watch(review)
