"""Following the place of a trigger or condition, with a repair while it is away."""

from collections.abc import Callable

from homeassistant.config_entries import (
    SIGNAL_CONFIG_ENTRY_CHANGED,
    ConfigEntry,
    ConfigEntryChange,
    ConfigEntryState,
)
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..const import DOMAIN
from ..place.coordinator import AlmanacConfigEntry
from ..place.entry_lookup import find_entry, is_loading
from .notice import Fingerprint, Notice, Problem


def not_running(entry: ConfigEntry) -> Problem:
    """Return the problem of a place that is there but does not work."""
    key = "place_disabled" if entry.disabled_by else "place_failed"
    return Problem(key, entry.title)


class PlaceWatch:
    """Calls back with the place once it is loaded, and with None once it is not."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry_id: str | None,
        fingerprint: Fingerprint,
        on_change: Callable[[AlmanacConfigEntry | None], None],
    ) -> None:
        self._hass = hass
        self._entry_id = entry_id
        self._on_change = on_change
        self._notice = Notice(hass, fingerprint)
        self._entry: AlmanacConfigEntry | None = None
        self._stopped = False

    @property
    def entry(self) -> AlmanacConfigEntry | None:
        """The place, while it is loaded."""
        return self._entry

    @callback
    def async_start(self) -> CALLBACK_TYPE:
        """Start, and return the function that stops it."""
        disconnect = async_dispatcher_connect(
            self._hass, SIGNAL_CONFIG_ENTRY_CHANGED, self._on_entry_change
        )
        self._find_place()

        @callback
        def stop() -> None:
            self._stopped = True
            disconnect()
            self._follow(None)
            self._notice.async_set(None)

        return stop

    @callback
    def _on_entry_change(self, _: ConfigEntryChange, entry: ConfigEntry) -> None:
        # Any place can become the default, but a named one is none other.
        if self._entry_id not in (None, entry.entry_id):
            return
        # A signal that is on its way still reaches those who have just left.
        if entry.domain == DOMAIN and not self._stopped:
            self._find_place()

    def _find_place(self) -> None:
        try:
            entry = find_entry(self._hass, self._entry_id)
        except ServiceValidationError:
            self._notice.async_set(
                Problem("place_deleted", missing_ids=(self._entry_id,))
                if self._entry_id
                else Problem("no_default_place")
            )
            self._follow(None)
            return
        loaded = entry.state is ConfigEntryState.LOADED
        if not loaded and not is_loading(entry):
            self._notice.async_set(not_running(entry))
        # Between two failing attempts to load, the repair stands.
        elif loaded or self._notice.problem != not_running(entry):
            self._notice.async_set(None)
        self._follow(entry if loaded else None)

    def _follow(self, entry: AlmanacConfigEntry | None) -> None:
        if entry is not self._entry:
            self._entry = entry
            self._on_change(entry)
