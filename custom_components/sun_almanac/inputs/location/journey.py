"""Following a place that keeps moving, without an update for every fix."""

from collections.abc import Callable

from homeassistant.core import HomeAssistant, callback

from ...solar.sky.place import Place
from ...support.timer import Timer
from .locator import metres_between

# Someone who corrects a location a few times sees each correction at once.
_MOVES_TAKEN_AT_ONCE = 3
_UPDATE_SECONDS = 8 * 60
_ARRIVAL_SECONDS = 5 * 60
_FAR_M = 100_000


def is_far(first: Place, second: Place) -> bool:
    """Return whether one place's answers would be plainly wrong for the other."""
    here, there = first.observer, second.observer
    if (first.zone, here.surroundings) != (second.zone, there.surroundings):
        return True
    return metres_between(here.coordinates, there.coordinates) > _FAR_M


class Journey:
    """Lets `place` trail the `latest` position, and catches up on arrival.

    Entities, triggers and actions all use the trailing place.
    """

    def __init__(
        self, hass: HomeAssistant, place: Place, on_change: Callable[[], None]
    ) -> None:
        self._hass = hass
        self._on_change = on_change
        self.place = self.latest = place
        self._moves = 0
        self._updated_at = 0.0
        self._arrival = Timer(hass, self._arrive)

    @property
    def is_under_way(self) -> bool:
        """Whether the place has moved more than once, and has not come to rest."""
        return self._moves > 1

    @callback
    def async_move_to(self, place: Place) -> None:
        """Take note of a position."""
        if place == self.latest:
            return
        self.latest = place
        self._moves += 1
        self._arrival.async_set(_ARRIVAL_SECONDS)
        if (
            self._moves <= _MOVES_TAKEN_AT_ONCE
            or self._hass.loop.time() - self._updated_at >= _UPDATE_SECONDS
            or is_far(self.place, place)
        ):
            self._catch_up()

    @callback
    def async_jump_to(self, place: Place) -> None:
        """Take a place at once, without counting it as a move or telling of it."""
        self.place = self.latest = place

    @callback
    def async_stop(self) -> None:
        """Stop waiting for the arrival."""
        self._arrival.async_cancel()

    def _arrive(self) -> None:
        was_under_way, self._moves = self.is_under_way, 0
        if was_under_way:
            self._catch_up()

    def _catch_up(self) -> None:
        self.place, self._updated_at = self.latest, self._hass.loop.time()
        self._on_change()
