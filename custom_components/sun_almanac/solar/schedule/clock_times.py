"""Clock times: typed ones, and those that a time entity supplies."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, time

from ..orbit.timescales import HOUR
from ..sky.observer import Observer
from ..sky.place import Place


@dataclass(frozen=True, slots=True)
class EntityTime:
    """A time entity's value: a daily time, single moments, or nothing."""

    daily: time | None = None
    moments: tuple[int, ...] = ()
    """POSIX seconds in order, each of which counts for its own day only."""


type ClockTime = time | EntityTime


def seconds_of_day(clock: time) -> int:
    """Return how far a clock time is from 00:00."""
    return clock.hour * HOUR + clock.minute * 60 + clock.second


def daily_time(clock: ClockTime | None) -> time | None:
    """Return a typed time, or a time entity's daily time."""
    return clock.daily if isinstance(clock, EntityTime) else clock


@dataclass(frozen=True, slots=True)
class ClockRecurrence:
    """A clock time as a `Recurrence`."""

    place: Place
    when: ClockTime

    def instants(self, _: Observer, start: int, end: int) -> Iterator[int]:
        """Yield the seconds in (start, end] at which it happens."""
        for second, _tick in self.ticks(start, end):
            yield second

    def ticks(self, start: int, end: int) -> Iterator[tuple[int, datetime]]:
        """Yield the seconds in (start, end], each with its nominal date and time.

        The clock shows a later time if daylight saving skips the nominal one.
        """
        if isinstance(self.when, EntityTime):
            for second in self.when.moments:
                if start < second <= end:
                    yield second, self.place.local(second).replace(tzinfo=None)
        if (daily := daily_time(self.when)) is not None:
            for day in self.place.dates(start, end, days_before=1):
                if start < (second := self.place.second_at(day, daily)) <= end:
                    yield second, datetime.combine(day, daily)
