"""Following the source of the wind or the rain, and noticing that it has gone."""

from homeassistant.core import (
    CALLBACK_TYPE,
    Event,
    EventStateChangedData,
    HomeAssistant,
    State,
    callback,
)
from homeassistant.helpers.event import async_track_state_change_event

from ...support.timer import Timer
from .wind_and_rain import Element

_GRACE_SECONDS = 600


class Gauge:
    """A source's last reading, which stands for ten minutes after it has gone away."""

    def __init__(
        self,
        hass: HomeAssistant,
        element: Element,
        entity_id: str | None,
        on_change: CALLBACK_TYPE,
    ) -> None:
        self.entity_id = entity_id
        self.reading: float | None = None
        self.is_lost = False
        self._element, self._on_change = element, on_change
        self._timer = Timer(hass, self._give_up)
        self._stop_listening = async_track_state_change_event(
            hass, [entity_id] if entity_id else [], self._on_state
        )
        self._take(hass.states.get(entity_id) if entity_id else None)

    def reaches(self, limit: float) -> bool | None:
        """Return whether the reading has reached a limit, or None before the first.

        A source that is lost counts as having reached it.
        """
        if self.is_lost:
            return True
        return None if self.reading is None else self.reading >= limit

    @callback
    def async_stop(self) -> None:
        """Follow the source no longer."""
        self._timer.async_cancel()
        self._stop_listening()

    @callback
    def _on_state(self, event: Event[EventStateChangedData]) -> None:
        before = self.reading, self.is_lost
        self._take(event.data["new_state"])
        if (self.reading, self.is_lost) != before:
            self._on_change()

    def _take(self, state: State | None) -> None:
        if state is not None and (reading := self._element.read(state)) is not None:
            self.reading, self.is_lost = reading, False
            self._timer.async_cancel()
        elif not (self._timer.is_set or self.is_lost):
            self._timer.async_set(_GRACE_SECONDS)

    def _give_up(self) -> None:
        self.is_lost = True
        self._on_change()
