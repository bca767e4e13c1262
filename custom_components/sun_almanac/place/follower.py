"""Following a place through its snapshots, and while it loads, fails or is deleted."""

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
        self._hass, self._on_change = hass, on_change
        self.entry_id = entry_id
        self.entry: ConfigEntry | None = None
        """None while there is no such place."""
        self.running: AlmanacCoordinator | None = None
        """None while the place is not loaded."""
        self.last_running: AlmanacCoordinator | None = None
        """The same, but kept for as long as the place reloads."""
        self._disconnect: CALLBACK_TYPE | None = None
        self._leave_audience: CALLBACK_TYPE | None = None

    @property
    def is_started(self) -> bool:
        """Whether it has been started, and not stopped."""
        return self._disconnect is not None

    @callback
    def async_start(self) -> None:
        """Find the place, and call back for the first time."""
        self._disconnect = async_dispatcher_connect(
            self._hass, SIGNAL_CONFIG_ENTRY_CHANGED, self._on_entry_change
        )
        self._find_place()

    @callback
    def async_stop(self) -> None:
        """Call back no more."""
        if self._disconnect is not None:
            self._disconnect()
        self._disconnect = None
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
            self._follow(find_entry(self._hass, self.entry_id))
        except ServiceValidationError:
            self._follow(None)
        self.async_call_back(at_once=False)

    def _follow(self, entry: ConfigEntry | None) -> None:
        self.entry, running = entry, coordinator_of(entry) if entry else None
        if entry is None or not is_loading(entry):
            self.last_running = running
        if running is not self.running:
            if self._leave_audience is not None:
                self._leave_audience()
            self.running, self._leave_audience = running, None
            if running is not None:
                self._leave_audience = running.audience.async_add_follower(self._tell)
