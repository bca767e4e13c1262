"""What a trigger or condition is about, with a repair for whatever stops it."""

from collections.abc import Callable, Collection

from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.issue_registry import IssueSeverity

from ..inputs.time_entities.states import (
    async_follow_time_entities,
    useless_time_entities,
)
from ..place.coordinator import AlmanacCoordinator
from ..place.entry_lookup import is_loading, resolve_place
from ..place.follower import PlaceFollower
from .notice import Fingerprint, Notice, Problem

type Review = Callable[[AlmanacCoordinator], Problem | None]
"""Looks at a running place, and returns what keeps the automation from working."""


class Subject(PlaceFollower):
    """A place, or a window or period in it, and the time entities that limit it."""

    _review: Review
    _has_answered = False

    def __init__(
        self,
        hass: HomeAssistant,
        fingerprint: Fingerprint,
        time_entities: Collection[str],
        entry_id: str | None,
        entity: er.RegistryEntry | None = None,
    ) -> None:
        super().__init__(hass, entry_id, self._report)
        self._entity, self._time_entities = entity, time_entities
        self._notice = Notice(hass, fingerprint)
        self._time_notice = Notice(hass, fingerprint)
        self.subentry_id = (entity and entity.config_subentry_id) or ""
        """The targeted window's or period's id, or else empty."""

    @property
    def entity_id(self) -> str:
        """The targeted entity's id, which may have changed since; or else empty."""
        if (entity := self._entity) is None:
            return ""
        return (er.async_get(self.hass).async_get(entity.id) or entity).entity_id

    @property
    def coordinator(self) -> AlmanacCoordinator:
        """The running place, or a refusal that says why there is none."""
        # A reload should not make an automation fail.
        self._has_answered |= self.running is not None
        is_reloading = self.entry is not None and self.entry.setup_lock.locked()
        if self.last_running and (self._has_answered or is_reloading):
            return self.last_running
        return resolve_place(self.hass, self.entry_id)

    @property
    def failure(self) -> Problem | None:
        """The problem of a place that is there but does not work, if this is one."""
        if self.entry is None or (self.running and self.running.last_update_success):
            return None
        key = "place_disabled" if self.entry.disabled_by else "place_failed"
        return Problem(key, self.entry.title)

    @callback
    def async_watch(self, review: Review) -> CALLBACK_TYPE:
        """Have it reviewed at each change, and return the function that ends that."""
        self._review = review
        for notice in (self._notice, self._time_notice):
            self.until_stopped.callback(notice.async_set, None)
        if self._time_entities:
            self.until_stopped.callback(
                async_follow_time_entities(
                    self.hass, self._time_entities, self._on_time
                )
            )
        return self.async_start()

    @callback
    def _on_time(self) -> None:
        names = ", ".join(useless_time_entities(self.hass, self._time_entities))
        problem = Problem("helper_useless", names, IssueSeverity.WARNING)
        self._time_notice.async_set(problem if names else None)
        self.async_call_back()

    def _report(self) -> None:
        problem: Problem | None = None
        if self.running is not None:
            problem = self._review(self.running)
        elif self.entry is None and self.entry_id:
            problem = Problem("place_deleted", missing_ids=(self.entry_id,))
        elif self.entry is None:
            problem = Problem("no_default_place")
        # Between two failing attempts to load, the repair stands.
        elif not is_loading(self.entry) or self.failure == self._notice.problem:
            problem = self.failure
        # A review can run an action that stops this very trigger.
        if self.is_started:
            self._notice.async_set(problem)
