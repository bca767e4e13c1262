"""Which start of a span goes with which end, where one or both go by the clock.

As with limits, the choice rests on an event's usual time and never on today's. So
"from 06:20 until sunrise" is empty once the Sun rises earlier, and does not run on
to the next day's sunrise.
"""

from collections.abc import Iterator
from datetime import date, timedelta
from math import fmod

from ..events.days import number_of_date
from ..events.meridian import Transit
from ..events.named import Edge, Recurrence
from ..orbit.timescales import DAY, HOUR
from ..sky.place import Place
from .clock_times import ClockRecurrence, EntityTime, daily_time, seconds_of_day
from .limits import NIGHT_ENDS_SECONDS, usual_seconds
from .marks import Daily, Mark, mark_by_clock
from .pairs import Pair, Point, event_pairs

# A start that is usually less than this after the end has been overtaken by it.
OVERTAKING_SECONDS = 6 * HOUR


def clock_pairs(
    place: Place, start: Recurrence, end: Recurrence, lead: int, first: int, last: int
) -> Iterator[Pair]:
    """Yield at least the pairs that start by `last` and end after `first`.

    `lead` is the end's offset less the start's.
    """
    # Whole days of an offset shift a span, and do not choose its day.
    lead = int(fmod(lead, DAY))
    reach = 2 * DAY + abs(lead)
    if isinstance(start, ClockRecurrence) and isinstance(end, Edge | Transit):
        return _until_event(place, start, end, lead, (first - reach, last))
    if isinstance(start, Edge | Transit) and isinstance(end, ClockRecurrence):
        return _from_event(place, start, end, lead, (first, last + reach))
    if (
        isinstance(start, ClockRecurrence)
        and isinstance(end, ClockRecurrence)
        and (daily_time(start.when) or daily_time(end.when))
    ):
        return _between_clocks(place, start, end, (first - 2 * DAY, last))
    return event_pairs(place.observer, start, end, first, last)


def _overtaking_seconds(usual_start: int) -> int:
    """Return how long before its start an end can be, without meaning the next day.

    An end in the small hours closes the day, whenever in the morning that began.
    """
    since_night = usual_start % DAY - NIGHT_ENDS_SECONDS
    return (
        min(since_night, OVERTAKING_SECONDS) if since_night > 0 else OVERTAKING_SECONDS
    )


def _event_on(place: Place, recurrence: Daily, day: date) -> Point:
    number = number_of_date(place, day)
    return Point(mark_by_clock(place.observer, recurrence, number), number)


def _until_event(
    place: Place, start: ClockRecurrence, end: Daily, lead: int, span: tuple[int, int]
) -> Iterator[Pair]:
    latest = usual_seconds(end) + lead + OVERTAKING_SECONDS
    for second, tick in start.ticks(place.observer, *span):
        days = (seconds_of_day(tick.time()) - latest) // DAY + 1
        day = tick.date() + timedelta(days=days)
        yield Point(Mark(second)), _event_on(place, end, day)


def _from_event(
    place: Place, start: Daily, end: ClockRecurrence, lead: int, span: tuple[int, int]
) -> Iterator[Pair]:
    earliest = usual_seconds(start) - lead
    earliest -= _overtaking_seconds(earliest)
    for second, tick in end.ticks(place.observer, *span):
        days = (seconds_of_day(tick.time()) - earliest - 1) // DAY
        day = tick.date() + timedelta(days=days)
        yield _event_on(place, start, day), Point(Mark(second))


def _between_clocks(
    place: Place, start: ClockRecurrence, end: ClockRecurrence, span: tuple[int, int]
) -> Iterator[Pair]:
    """Pair each start with the next end, unless a helper has just overtaken that."""
    observer = place.observer
    is_typed = not any(isinstance(each.when, EntityTime) for each in (start, end))
    for second, tick in start.ticks(observer, *span):
        opens = seconds_of_day(tick.time())
        # A new helper holds 00:00, which begins the day.
        slack = 0 if is_typed or not opens else _overtaking_seconds(opens) - 1
        earliest = tick - timedelta(seconds=slack)
        # By the clock's face, on which no day has 23 or 25 hours.
        for closes, face in end.ticks(observer, second - DAY, second + 2 * DAY):
            if (face - earliest).days == 0:
                yield Point(Mark(second)), Point(Mark(closes))
                break
