"""Times that go by the clock: typed ones, and those that a helper supplies."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime, time, tzinfo

from ..orbit.timescales import HOUR
from ..sky.observer import Observer
from ..sky.place import Place


@dataclass(frozen=True, slots=True)
class EntityTime:
    """What a helper says: a time of every day, or single moments, or nothing."""

    daily: time | None = None
    moments: tuple[int, ...] = ()
    """POSIX seconds in order, each of which counts for its own day only."""


type ClockTime = time | EntityTime


def seconds_of_day(clock: time) -> int:
    """Return how far a clock time is from 00:00."""
    return clock.hour * HOUR + clock.minute * 60 + clock.second


def daily_time(clock: ClockTime | None) -> time | None:
    """Return the time of every day that is typed, or that a time entity has."""
    return clock.daily if isinstance(clock, EntityTime) else clock


@dataclass(frozen=True, slots=True)
class ClockRecurrence:
    """A clock time as something that happens again and again."""

    zone: tzinfo
    when: ClockTime

    def instants(self, observer: Observer, start: int, end: int) -> Iterator[int]:
        """Yield the seconds in (start, end] at which it happens."""
        for second, _ in self.ticks(observer, start, end):
            yield second

    def ticks(
        self, observer: Observer, start: int, end: int
    ) -> Iterator[tuple[int, datetime]]:
        """Yield those seconds, each with its date and time as it was asked for.

        Daylight saving can skip that time, and so the clock may show another.
        """
        place = Place(observer, self.zone)
        if isinstance(self.when, EntityTime):
            for second in self.when.moments:
                if start < second <= end:
                    yield second, place.local(second).replace(tzinfo=None)
        if (daily := daily_time(self.when)) is not None:
            first, last = (place.local(second).toordinal() for second in (start, end))
            for day in map(date.fromordinal, range(first - 1, last + 1)):
                if start < (second := place.second_at(day, daily)) <= end:
                    yield second, datetime.combine(day, daily)
