"""Pairing the starts and ends of spans, where one is a moonrise or a moonset.

The Moon comes later every day, so each month it overtakes the span's other end. The
span is then empty, and does not run on for nearly a day.
"""

from collections.abc import Iterable, Iterator
from datetime import timedelta

from ..events.crossings import MOON_UP
from ..events.lunar import MoonEdge
from ..events.meridian import Transit, transit
from ..events.named import Edge, Recurrence, latest_instant, next_instant
from ..orbit.timescales import DAY
from ..sky.observer import Observer
from ..sky.place import Place
from .clock_pairs import OVERTAKING_SECONDS
from .clock_times import ClockRecurrence, ClockTime
from .limits import Limits, clamp
from .marks import Mark, mark_by_clock
from .pairs import Pair, event_pairs, marks_around

# The recurrences that come at about the same time every day.
_REGULAR = (Edge, Transit, ClockRecurrence)


def moon_pairs(
    observer: Observer, start: Recurrence, end: Recurrence, first: int, last: int
) -> Iterator[Pair]:
    """Yield at least the pairs that start by `last` and end after `first`."""
    if isinstance(end, MoonEdge) and isinstance(start, _REGULAR):
        return _until_moon(observer, start, end, first, last)
    if isinstance(start, MoonEdge) and isinstance(end, _REGULAR):
        return _from_moon(observer, start, end, first, last)
    return event_pairs(observer, start, end, first, last)


def _has_come(observer: Observer, end: MoonEdge, second: int) -> bool:
    """Return whether the Moon has risen, or has set and is not about to rise."""
    if MOON_UP.is_on(observer, second):
        return end.on
    if end.on:
        return False
    for rises, _ in MOON_UP.changes(observer, second, second + OVERTAKING_SECONDS):
        # It counts as set while its setting is nearer than its next rising.
        return any(MOON_UP.changes(observer, 2 * second - rises, second))
    return True


def _until_moon(
    observer: Observer, start: Recurrence, end: MoonEdge, first: int, last: int
) -> Iterator[Pair]:
    since = (latest_instant(observer, end, first) or first) - DAY
    for opening in marks_around(observer, start, (since, last), mark_by_clock):
        second, day, real = opening
        find = latest_instant if _has_come(observer, end, second) else next_instant
        if (closes := find(observer, end, second)) is None:
            continue
        closing = Mark(closes)
        if isinstance(start, Edge) and day is not None and second < closes:
            if not real and start.signal.is_on(observer, second) != start.on:
                # Under the midnight sun there is no sunset, so the span is empty.
                closing = opening
            elif closes - second > DAY:
                # With no Moon to end it, a night's span ends with the night.
                opposite = Edge(start.signal, not start.on)
                closing = mark_by_clock(observer, opposite, day + opposite.on)
        yield opening, closing


def _overtaken_until(observer: Observer, end: Recurrence, closing: Mark) -> int:
    """Return the last second at which a start pairs with this end, not the next."""
    if isinstance(end, Edge) and closing.day is not None:
        return max(transit(observer, 2 * closing.day + (not end.on)), closing.second)
    return closing.second + OVERTAKING_SECONDS


def _from_moon(
    observer: Observer, start: MoonEdge, end: Recurrence, first: int, last: int
) -> Iterator[Pair]:
    before, span = None, (first - 2 * DAY, last + DAY)
    for closing in marks_around(observer, end, span, mark_by_clock):
        until = _overtaken_until(observer, end, closing)
        # A time entity's single moments can be days apart.
        after = before if before and until - before < 1.5 * DAY else until - DAY
        marks = [Mark(second) for second in start.instants(observer, after, until)]
        # A Moon that stays up, or down, starts the span as early as possible.
        if MOON_UP.is_on(observer, after) == start.on and not (
            any(MOON_UP.changes(observer, after - DAY, after))
            and any(MOON_UP.changes(observer, after, until))
        ):
            marks.append(Mark(after, real=False))
        for mark in marks or [Mark(until, real=False)]:
            yield mark, closing
        before = until


def with_daily_starts(
    place: Place, pairs: Iterable[Pair], not_after: ClockTime
) -> Iterator[Pair]:
    """Restart a span daily after its `not_after`, while the Moon stays up or down."""
    limit = ClockRecurrence(place, not_after)
    for opening, closing in pairs:
        yield opening, closing
        opens, closes = opening.second, closing.second
        for ended, _ in limit.ticks(opens - DAY, closes):
            # The first second at which `hold_end` gives a start the next day's limit.
            _, midnight = place.clock_day(place.local(ended).date())
            again = min(ended + OVERTAKING_SECONDS, midnight)
            if opens < again < closes and max(again - opens, closes - again) > DAY:
                yield Mark(again, real=False), closing


def hold_start(place: Place, limits: Limits, opens: int, closes: int) -> int:
    """Hold the Moon's event that starts a span, by the limits before its end."""
    return _hold(place, limits, opens, closes + OVERTAKING_SECONDS - DAY)


def hold_end(
    place: Place, limits: Limits, opens: int, closes: int, *, from_moon: bool
) -> int:
    """Hold the Moon's event that ends a span, by the limits after its start.

    So "from sunset until moonrise, not after 23:00" does not wait for one at 02:00.
    """
    after = opens - OVERTAKING_SECONDS
    if from_moon:
        # A moonrise at 01:00 belongs to its own date, and not to the evening before.
        after = max(after, place.second_at(place.local(opens).date()))
    return _hold(place, limits, closes, after)


def _hold(place: Place, limits: Limits, second: int, after: int) -> int:
    """Hold a second within the limits that fall in the day following `after`."""
    # Add a day of clock time: daylight saving can make it 23 or 25 hours.
    until = int((place.local(after) + timedelta(days=1)).timestamp())

    def first_of(limit: ClockTime | None) -> int | None:
        if limit is None:
            return None
        clock = ClockRecurrence(place, limit)
        return next(clock.instants(place.observer, after, until), None)

    return clamp(second, first_of(limits.not_before), first_of(limits.not_after))[0]
