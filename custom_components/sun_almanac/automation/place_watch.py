"""Following the place of a trigger or condition, with a repair for what stops it."""

from collections.abc import Callable

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback

from ..place.coordinator import AlmanacCoordinator
from ..place.entry_lookup import is_loading
from ..place.follower import PlaceFollower
from .notice import Fingerprint, Notice, Problem

type Review = Callable[[AlmanacCoordinator], Problem | None]
"""Looks at a running place, and returns what keeps the automation from working."""


def not_running(entry: ConfigEntry) -> Problem:
    """Return the problem of a place that is there but does not work."""
    key = "place_disabled" if entry.disabled_by else "place_failed"
    return Problem(key, entry.title)


class PlaceWatch(PlaceFollower):
    """Has a running place reviewed at each change, and reports a missing one."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry_id: str | None,
        fingerprint: Fingerprint,
        review: Review,
    ) -> None:
        super().__init__(hass, entry_id, self._report)
        self._review = review
        self._notice = Notice(hass, fingerprint)

    @callback
    def async_stop(self) -> None:
        """Stop, and take back its share in a repair."""
        super().async_stop()
        self._notice.async_set(None)

    def _report(self) -> None:
        running = self.running
        problem = self._review(running) if running else self._why_not_running()
        # A review can run an action that stops this very trigger.
        if self.is_started:
            self._notice.async_set(problem)

    def _why_not_running(self) -> Problem | None:
        if self.entry is not None:
            problem = not_running(self.entry)
            # Between two failing attempts to load, the repair stands.
            is_due = not is_loading(self.entry) or problem == self._notice.problem
            return problem if is_due else None
        if self.entry_id:
            return Problem("place_deleted", missing_ids=(self.entry_id,))
        return Problem("no_default_place")
