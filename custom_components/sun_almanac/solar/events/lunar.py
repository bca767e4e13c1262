"""The Moon's events, phases and age.

Quarters are numbered from the new moon of 6 January 2000.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum, auto
from functools import lru_cache
from itertools import count
from math import floor, pi, remainder, tau
from typing import TypeIs

from ..orbit.geocentric import apparent_sun
from ..orbit.moon import MEAN_NEW_MOON, MONTH_SECONDS, apparent_moon
from ..sky.observer import Observer
from ..sky.place import Place
from .crossings import MOON_UP
from .timeline import HALF_SECOND

_QUARTER_SECONDS = MONTH_SECONDS / 4
_CLOSE_ENOUGH_SECONDS = 0.01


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
        first = _last_quarter_by(start) + 1
        for number in count(first + (self.index - first) % 4, 4):
            if (second := _quarter_second(number)) > end:
                return
            yield second


def is_lunar(recurrence: object) -> TypeIs[MoonEdge | Quarter]:
    """Return whether something is an event of the Moon."""
    return isinstance(recurrence, MoonEdge | Quarter)


@lru_cache(maxsize=256)
def _quarter_second(number: int) -> int:
    """Return when the Moon's longitude is that many right angles ahead of the Sun's."""

    def excess_rad(seconds: float) -> float:
        ahead = apparent_moon(seconds).ecliptic_longitude
        ahead -= apparent_sun(seconds).ecliptic_longitude
        return remainder(ahead - number % 4 * pi / 2, tau)

    seconds = MEAN_NEW_MOON + number * _QUARTER_SECONDS
    excess, rate = excess_rad(seconds), tau / MONTH_SECONDS
    while abs(step := -excess / rate) > _CLOSE_ENOUGH_SECONDS:
        seconds, before = seconds + step, excess
        excess = excess_rad(seconds)
        rate = (excess - before) / step
    return floor(seconds + step + HALF_SECOND)


def _last_quarter_by(second: int) -> int:
    """Return the number of the latest quarter up to a second."""
    # None comes more than a day from its mean time.
    number = round((second - MEAN_NEW_MOON) / _QUARTER_SECONDS)
    return number - (_quarter_second(number) > second)


def age_seconds(second: int) -> int:
    """Return the time since the latest new moon."""
    return second - _quarter_second(_last_quarter_by(second) // 4 * 4)


def moon_phase(place: Place, second: int) -> MoonPhase:
    """Return the phase of the date that a second falls on."""
    start, end = place.clock_day(place.local(second).date())
    number = _last_quarter_by(end - 1)
    has_passed = _quarter_second(number) < start
    return list(MoonPhase)[2 * (number % 4) + has_passed]
