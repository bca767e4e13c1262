"""The Moon's events and phases. Its astronomy is imported when one is first sought."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import timedelta
from enum import StrEnum, auto
from itertools import count
from typing import TypeIs

from ..sky.observer import Observer
from ..sky.place import Place
from .crossings import MOON_UP


class MoonPhase(StrEnum):
    """The states of Home Assistant's `moon`, in the order of a month."""

    NEW_MOON = auto()
    WAXING_CRESCENT = auto()
    FIRST_QUARTER = auto()
    WAXING_GIBBOUS = auto()
    FULL_MOON = auto()
    WANING_GIBBOUS = auto()
    LAST_QUARTER = auto()
    WANING_CRESCENT = auto()


# As tuples, these two could equal a `Transit`.
@dataclass(frozen=True, slots=True)
class MoonEdge:
    """Moonrise (`on`) or moonset. Unlike an `Edge`, it has no place in a solar day."""

    on: bool

    def instants(self, observer: Observer, start: int, end: int) -> Iterator[int]:
        """Yield the seconds in (start, end] at which it happens."""
        for change in MOON_UP.changes(observer, start, end, self.on):
            yield change.second


@dataclass(frozen=True, slots=True)
class Quarter:
    """A principal phase, from 0 for the new moon to 3 for the last quarter."""

    index: int

    def instants(self, _: Observer, start: int, end: int) -> Iterator[int]:
        """Yield the seconds in (start, end] at which it happens."""
        from .lunations import last_quarter_by, quarter_second  # noqa: PLC0415

        first = last_quarter_by(start) + 1
        for number in count(first + (self.index - first) % 4, 4):
            if (second := quarter_second(number)) > end:
                return
            yield second


def is_lunar(recurrence: object) -> TypeIs[MoonEdge | Quarter]:
    """Return whether something is an event of the Moon."""
    return isinstance(recurrence, MoonEdge | Quarter)


def moon_phase(place: Place, second: int) -> MoonPhase:
    """Return the phase of the date that a second falls on."""
    from .lunations import last_quarter_by, quarter_second  # noqa: PLC0415

    today = place.local(second).date()
    number = last_quarter_by(place.second_at(today + timedelta(days=1)) - 1)
    has_passed = quarter_second(number) < place.second_at(today)
    return list(MoonPhase)[2 * (number % 4) + has_passed]
