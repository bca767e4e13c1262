"""Following a place through its snapshots, and while it loads, fails or is deleted."""

from contextlib import ExitStack

from homeassistant.config_entries import (
    SIGNAL_CONFIG_ENTRY_CHANGED,
    ConfigEntry,
    ConfigEntryChange,
)
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..const import DOMAIN
from .coordinator import AlmanacCoordinator
from .entry_lookup import coordinator_of, find_entry, is_loading


class PlaceFollower:
    """Follows the place with an entry id or, without one, whichever is the default.

    It calls back after each of the place's snapshots, once the entities have shown
    it, and whenever any place is added, saved, loaded, unloaded or deleted.
    """

    def __init__(
        self, hass: HomeAssistant, entry_id: str | None, on_change: CALLBACK_TYPE
    ) -> None:
        self.hass, self._on_change = hass, on_change
        self.entry_id = entry_id
        self.entry: ConfigEntry | None = None
        """None while there is no such place."""
        self.running: AlmanacCoordinator | None = None
        """None while the place is not loaded."""
        self.last_running: AlmanacCoordinator | None = None
        """Like `running`, but keeps the old coordinator while the place reloads."""
        self.is_started = False
        self.until_stopped = ExitStack()
        """Is closed when it stops. Its owner can add clean-ups of its own."""
        self._in_audience = ExitStack()

    @callback
    def async_start(self) -> CALLBACK_TYPE:
        """Find the place and call back, and return the function that stops it."""
        self.is_started = True
        self.until_stopped.callback(
            async_dispatcher_connect(
                self.hass, SIGNAL_CONFIG_ENTRY_CHANGED, self._on_entry_change
            )
        )
        self._find_place()
        return self._stop

    @callback
    def _stop(self) -> None:
        self.is_started = False
        self.until_stopped.close()
        self._follow(None)

    @callback
    def async_call_back(self, *, at_once: bool = True) -> None:
        """Call back, but not before the place's entities have been updated."""
        if self.running is None:
            self._tell()
        else:
            self.running.audience.async_tell_follower(self._tell, at_once=at_once)

    def _tell(self) -> None:
        if self.is_started:
            self._on_change()

    @callback
    def _on_entry_change(self, _: ConfigEntryChange, entry: ConfigEntry) -> None:
        # A signal that is on its way still reaches a follower that has just stopped.
        if entry.domain == DOMAIN and self.is_started:
            self._find_place()

    def _find_place(self) -> None:
        try:
            self._follow(find_entry(self.hass, self.entry_id))
        except ServiceValidationError:
            self._follow(None)
        self.async_call_back(at_once=False)

    def _follow(self, entry: ConfigEntry | None) -> None:
        self.entry, running = entry, coordinator_of(entry) if entry else None
        if entry is None or not is_loading(entry):
            self.last_running = running
        if running is not self.running:
            self.running = running
            self._in_audience.close()
            if running is not None:
                self._in_audience.callback(
                    running.audience.async_add_follower(self._tell)
                )
