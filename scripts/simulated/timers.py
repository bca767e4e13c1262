"""Timers that are cancelled together, and that do not outlast Home Assistant."""

from collections.abc import Callable
from datetime import datetime

from homeassistant.core import CALLBACK_TYPE, HassJob, HomeAssistant, callback
from homeassistant.helpers.event import async_call_later


class Timers:
    """A group of timers."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._waiting: set[CALLBACK_TYPE] = set()

    def after(self, seconds: float, action: Callable[[], None]) -> None:
        """Run an action later, or at once if there is no time to wait."""
        if seconds <= 0:
            action()
            return

        @callback
        def run(_now: datetime) -> None:
            self._waiting.discard(cancel)
            action()

        job = HassJob(run, cancel_on_shutdown=True)
        cancel = async_call_later(self._hass, seconds, job)
        self._waiting.add(cancel)

    def cancel(self) -> None:
        """Cancel all that are waiting."""
        while self._waiting:
            self._waiting.pop()()
