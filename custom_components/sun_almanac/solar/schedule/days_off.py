"""Letting a span end later on days off."""

from dataclasses import dataclass
from datetime import date

from ..events.meridian import HALF_DAY
from ..sky.place import Place
from .clock_times import ClockRecurrence, ClockTime

_SATURDAY = 5


def is_weekend(day: date) -> bool:
    """Return whether a date is a Saturday or a Sunday."""
    return day.weekday() >= _SATURDAY


@dataclass(frozen=True, slots=True)
class DaysOff:
    """The earliest end on a day off."""

    not_before: ClockTime
    exceptions: frozenset[date] = frozenset()
    """The weekdays that are off, and the weekend days that are not."""

    def hold(self, place: Place, second: int) -> int:
        """Put an end off to `not_before`, if that is within 12 hours, on a day off."""
        clock = ClockRecurrence(place, self.not_before)
        for later, tick in clock.ticks(second, second + HALF_DAY):
            if is_weekend(tick.date()) != (tick.date() in self.exceptions):
                return later
        return second
