"""An observer with a wall clock."""

from collections.abc import Iterator
from datetime import date, datetime, time, timedelta, tzinfo
from typing import NamedTuple

from ..roots import first_change
from .observer import Observer


class Place(NamedTuple):
    """An observer, and the time zone that gives its dates and clock times."""

    observer: Observer
    zone: tzinfo

    def local(self, seconds: float) -> datetime:
        """Return what the clock shows at a POSIX time."""
        return datetime.fromtimestamp(seconds, self.zone)

    def dates(self, first: int, last: int, days_before: int = 0) -> Iterator[date]:
        """Yield the dates from that of one second to that of another."""
        start, end = self.local(first).toordinal(), self.local(last).toordinal()
        return map(date.fromordinal, range(start - days_before, end + 1))

    def seconds_of(self, when: datetime) -> float:
        """Return the POSIX time of a datetime, by the place's clock if it is naive."""
        return when.replace(tzinfo=when.tzinfo or self.zone).timestamp()

    def second_at(self, day: date, clock: time = time.min) -> int:
        """Return when the clock first shows a time, or first jumps past it."""
        wall = datetime.combine(day, clock, self.zone)
        second, other = int(wall.timestamp()), int(wall.replace(fold=1).timestamp())
        if second <= other:
            return second
        # Only in a gap does the second reading come before the first.
        return first_change(lambda at: self.local(at).utcoffset(), other, second)

    def clock_day(self, day: date) -> tuple[int, int]:
        """Return the midnights on the clock that begin and end a date."""
        return self.second_at(day), self.second_at(day + timedelta(days=1))
