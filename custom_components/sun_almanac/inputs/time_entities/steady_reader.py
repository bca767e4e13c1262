"""Reading time entities so that one which only reloads switches nothing."""

from collections.abc import Collection
from functools import partial

from homeassistant.const import STATE_UNAVAILABLE
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback

from ...solar.schedule.clock_times import EntityTime
from ...support.timer import Timer
from .states import read_time

_GRACE_SECONDS = 30


class SteadyReader:
    """Keeps an entity's last time for a while once the entity is unavailable."""

    def __init__(self, hass: HomeAssistant, on_expiry: CALLBACK_TYPE) -> None:
        self._hass, self._on_expiry = hass, on_expiry
        self._last: dict[str, EntityTime] = {}
        self._timers: dict[str, Timer] = {}

    @callback
    def async_read(self, entity_id: str) -> EntityTime:
        """Return what an entity says, or said a moment ago."""
        hass, state = self._hass, self._hass.states.get(entity_id)
        if state is not None and state.state != STATE_UNAVAILABLE:
            self._forget(entity_id)
            self._last[entity_id] = read_time(hass, entity_id)
        elif entity_id not in self._last:
            return read_time(hass, entity_id)
        elif entity_id not in self._timers:
            self._timers[entity_id] = Timer(hass, partial(self._expire, entity_id))
            self._timers[entity_id].async_set(_GRACE_SECONDS)
        return self._last[entity_id]

    @callback
    def async_keep_only(self, entity_ids: Collection[str]) -> None:
        """Forget all other entities, and stop waiting for them."""
        for entity_id in self._last.keys() - entity_ids:
            self._forget(entity_id)

    def _forget(self, entity_id: str) -> None:
        self._last.pop(entity_id, None)
        if timer := self._timers.pop(entity_id, None):
            timer.async_cancel()

    def _expire(self, entity_id: str) -> None:
        self._forget(entity_id)
        self._on_expiry()
