"""An observer with a wall clock."""

from datetime import date, datetime, time, tzinfo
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
