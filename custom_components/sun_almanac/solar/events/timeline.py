"""States that switch on and off at whole seconds.

A published instant is the true one rounded to the nearest second. So the state
"in" a second is the true state half a second into it, and every answer that
follows this rule switches on the same second.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from typing import NamedTuple, Protocol

from ..sky.observer import Observer

HALF_SECOND = 0.5

type Span = tuple[int, int]
"""Its first second, and the one after its last. One that ends too soon is empty."""


class Change(NamedTuple):
    """The first second of a new state."""

    second: int
    on: bool


class Signal(Protocol):
    """Something that the Sun switches on and off."""

    def is_on(self, observer: Observer, second: int) -> bool:
        """Return whether it is on in a second."""

    def changes(
        self, observer: Observer, start: int, end: int, only: bool | None = None
    ) -> Iterator[Change]:
        """Yield its changes in (start, end], or `only` those to one state."""


class Timeline(NamedTuple):
    """A stretch of a signal: its first state, and the seconds at which it flips."""

    initial: bool
    flips: tuple[int, ...]

    @classmethod
    def record(
        cls, signal: Signal, observer: Observer, start: int, end: int
    ) -> Timeline:
        """Follow a signal from `start` to `end`."""
        changes = list(signal.changes(observer, start, end))
        initial = not changes[0].on if changes else signal.is_on(observer, start)
        return cls(initial, tuple([change.second for change in changes]))

    def is_on(self, second: int) -> bool:
        """Return whether it is on in a second."""
        return self.initial != bisect_right(self.flips, second) % 2

    def part(self, start: int, end: int) -> Timeline:
        """Return the stretch with the flips in [start, end)."""
        initial, flips = self
        first = bisect_left(flips, start)
        return Timeline(initial != first % 2, flips[first : bisect_left(flips, end)])

    def switches(self, on: bool) -> tuple[int, ...]:
        """Return the seconds at which it turns on, or off."""
        return self.flips[self.initial == on :: 2]

    def spans(self, start: int, end: int) -> list[Span]:
        """Return the parts of [start, end) in which it is on."""
        bounds = [second for second in self.flips if start < second < end]
        if self.is_on(start):
            bounds.insert(0, start)
        bounds.append(end)
        return list(zip(bounds[::2], bounds[1::2], strict=False))

    def seconds_on(self, start: int, end: int) -> int:
        """Return for how much of [start, end) it is on."""
        total, on, since = 0, self.initial, start
        for second in self.flips:
            if second >= end:
                break
            if second > start:
                total += (second - since) * on
                since = second
            on = not on
        return total + (end - since) * on
