"""Whole numbers that follow the Sun on a window, and the seconds at which they step."""

from collections.abc import Callable
from dataclasses import dataclass

from ..roots import first_change
from ..sky.observer import Observer
from ..sky.position import Position, position_at
from ..sky.window import Window
from .timeline import HALF_SECOND

# A step that is taken and taken back between two looks is missed. The number then
# turns so close to the step that no blind could tell.
_LOOK_SECONDS = 20


@dataclass(frozen=True, slots=True)
class Stepped:
    """A whole number that depends on the Sun at a window, such as a blind's opening."""

    window: Window
    measure: Callable[[Window, Position], int]

    def value_in(self, observer: Observer, second: int) -> int:
        """Return the number in a second."""
        return self.measure(self.window, position_at(observer, second + HALF_SECOND))

    def next_step(self, observer: Observer, second: int, limit: int) -> int:
        """Return the first later second with another number, or else the limit."""
        value = self.value_in(observer, second)

        def differs(later: int) -> bool:
            return self.value_in(observer, later) != value

        while second < limit:
            ahead = min(second + _LOOK_SECONDS, limit)
            if differs(ahead):
                return first_change(differs, second, ahead)
            second = ahead
        return limit
