"""Reading helpers so that one which only reloads switches nothing."""

from datetime import datetime
from functools import partial

from homeassistant.const import STATE_UNAVAILABLE
from homeassistant.core import CALLBACK_TYPE, HassJob, HomeAssistant, callback
from homeassistant.helpers.event import async_call_later

from ...solar.schedule.clock_times import EntityTime
from .states import read_time

_GRACE_SECONDS = 30


class SteadyReader:
    """Keeps a helper's last value for a while once it is out of reach."""

    def __init__(self, hass: HomeAssistant, on_expiry: CALLBACK_TYPE) -> None:
        self._hass, self._on_expiry = hass, on_expiry
        self._last: dict[str, EntityTime] = {}
        self._cancel_timers: dict[str, CALLBACK_TYPE] = {}

    @callback
    def async_read(self, entity_id: str) -> EntityTime:
        """Return what a helper says, or said a moment ago."""
        hass, state = self._hass, self._hass.states.get(entity_id)
        if state is not None and state.state != STATE_UNAVAILABLE:
            if cancel := self._cancel_timers.pop(entity_id, None):
                cancel()
            self._last[entity_id] = read_time(hass, entity_id)
        elif entity_id not in self._last:
            return read_time(hass, entity_id)
        elif entity_id not in self._cancel_timers:
            job = HassJob(partial(self._expire, entity_id), cancel_on_shutdown=True)
            self._cancel_timers[entity_id] = async_call_later(hass, _GRACE_SECONDS, job)
        return self._last[entity_id]

    @callback
    def async_stop(self) -> None:
        """Stop waiting for any helper."""
        while self._cancel_timers:
            self._cancel_timers.popitem()[1]()

    @callback
    def _expire(self, entity_id: str, _: datetime) -> None:
        del self._cancel_timers[entity_id], self._last[entity_id]
        self._on_expiry()
