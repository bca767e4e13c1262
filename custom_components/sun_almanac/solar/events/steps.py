"""Whole numbers that follow the Sun on a window, and the seconds at which they step."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from ..roots import next_change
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
        value_in = partial(self.value_in, observer)
        step = next_change(value_in, second, limit, _LOOK_SECONDS)
        return limit if step is None else step
