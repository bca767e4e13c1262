"""Times that go by the clock: typed ones, and those that a helper supplies."""

from collections.abc import Iterator
from datetime import date, datetime, time, tzinfo
from typing import NamedTuple

from ..orbit.timescales import HOUR
from ..sky.observer import Observer
from ..sky.place import Place


class EntityTime(NamedTuple):
    """What a helper says: a time of every day, or single moments, or nothing."""

    daily: time | None = None
    moments: tuple[int, ...] = ()
    """POSIX seconds in order, each of which counts for its own day only."""


type ClockTime = time | EntityTime


def seconds_of_day(clock: time) -> int:
    """Return how far a clock time is from 00:00."""
    return clock.hour * HOUR + clock.minute * 60 + clock.second


class ClockRecurrence(NamedTuple):
    """A clock time as something that happens again and again."""

    zone: tzinfo
    when: ClockTime

    @property
    def is_dated(self) -> bool:
        """Whether it has single moments in place of a time of every day."""
        return isinstance(self.when, EntityTime) and self.when.daily is None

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
        daily, moments = (self.when, ()) if isinstance(self.when, time) else self.when
        for second in moments:
            if start < second <= end:
                yield second, place.local(second).replace(tzinfo=None)
        if daily is not None:
            first, last = (place.local(second).toordinal() for second in (start, end))
            for day in map(date.fromordinal, range(first - 1, last + 1)):
                if start < (second := place.second_at(day, daily)) <= end:
                    yield second, datetime.combine(day, daily)
