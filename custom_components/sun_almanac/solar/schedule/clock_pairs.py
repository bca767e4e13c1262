"""Pairing the starts and ends of spans, where one or both are clock times.

As with limits, an event's usual time decides the pairing, never today's time. So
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
from .pairs import Pair, event_pairs

# A start that is usually up to this long after its end makes an empty span.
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
        return _between_clocks(start, end, (first - 2 * DAY, last))
    return event_pairs(place.observer, start, end, first, last)


def _overtaking_seconds(usual_start: int) -> int:
    """Return how long before its start an end can be, without meaning the next day.

    An end before 03:00 always means the next day if the start is after 03:00.
    """
    since_night = usual_start % DAY - NIGHT_ENDS_SECONDS
    return (
        min(since_night, OVERTAKING_SECONDS) if since_night > 0 else OVERTAKING_SECONDS
    )


def _event_on(place: Place, recurrence: Daily, day: date) -> Mark:
    return mark_by_clock(place.observer, recurrence, number_of_date(place, day))


def _until_event(
    place: Place, start: ClockRecurrence, end: Daily, lead: int, span: tuple[int, int]
) -> Iterator[Pair]:
    latest = usual_seconds(end) + lead + OVERTAKING_SECONDS
    for second, tick in start.ticks(*span):
        days = (seconds_of_day(tick.time()) - latest) // DAY + 1
        day = tick.date() + timedelta(days=days)
        yield Mark(second), _event_on(place, end, day)


def _from_event(
    place: Place, start: Daily, end: ClockRecurrence, lead: int, span: tuple[int, int]
) -> Iterator[Pair]:
    earliest = usual_seconds(start) - lead
    earliest -= _overtaking_seconds(earliest)
    for second, tick in end.ticks(*span):
        days = (seconds_of_day(tick.time()) - earliest - 1) // DAY
        day = tick.date() + timedelta(days=days)
        yield _event_on(place, start, day), Mark(second)


def _between_clocks(
    start: ClockRecurrence, end: ClockRecurrence, span: tuple[int, int]
) -> Iterator[Pair]:
    """Pair each start with the next end, or one that a time entity has just passed."""
    is_typed = not any(isinstance(each.when, EntityTime) for each in (start, end))
    for second, tick in start.ticks(*span):
        opens = seconds_of_day(tick.time())
        # A new time entity is at 00:00, which starts a day and has passed no end.
        slack = 0 if is_typed or not opens else _overtaking_seconds(opens) - 1
        earliest = tick - timedelta(seconds=slack)
        # Compare clock times: daylight saving can make a day 23 or 25 hours.
        for closes, face in end.ticks(second - DAY, second + 2 * DAY):
            if (face - earliest).days == 0:
                yield Mark(second), Mark(closes)
                break
