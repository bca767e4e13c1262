"""A timer that can be set again and again. Each setting replaces the last."""

from datetime import datetime

from homeassistant.core import CALLBACK_TYPE, HassJob, HomeAssistant, callback
from homeassistant.helpers.event import async_call_later


class Timer:
    """Calls back once when its delay is over, unless Home Assistant stops first."""

    def __init__(self, hass: HomeAssistant, action: CALLBACK_TYPE) -> None:
        self._hass, self._action = hass, action
        self._job = HassJob(self._ring, cancel_on_shutdown=True)
        self._cancel: CALLBACK_TYPE | None = None

    @property
    def is_set(self) -> bool:
        """Whether it is running."""
        return self._cancel is not None

    @callback
    def async_set(self, delay_seconds: float) -> None:
        """Call back after a delay, and not at the time that was set before."""
        self.async_cancel()
        self._cancel = async_call_later(self._hass, delay_seconds, self._job)

    @callback
    def async_cancel(self) -> None:
        """Do not call back."""
        if self._cancel is not None:
            self._cancel()
            self._cancel = None

    @callback
    def _ring(self, _: datetime) -> None:
        self._cancel = None
        self._action()
