"""Pairing the starts and ends of spans, where both are events."""

from collections.abc import Callable, Iterator
from typing import TypeGuard

from ..events.crossings import DAYLIGHT
from ..events.meridian import Transit, day_number
from ..events.named import SEARCH_DAYS, Edge, PolarEdge, Recurrence, latest_instant
from ..events.sunlight import DIRECT_SUN
from ..events.timeline import Span
from ..orbit.timescales import DAY, HOUR
from ..sky.observer import Observer
from .marks import Daily, Mark, mark, rank, spells

# Near a pole, a day's events can lie this far outside its solar midnights.
_OVERHANG_SECONDS = 7 * HOUR

type Pair = tuple[Mark, Mark]
"""The start and the end of a span."""


def _is_direct_sun(recurrence: Recurrence) -> TypeGuard[Edge]:
    return isinstance(recurrence, Edge) and recurrence.signal == DIRECT_SUN


def as_seen(observer: Observer, recurrence: Recurrence) -> Recurrence:
    """Return sunrise or sunset for direct sun, where nothing hides the Sun."""
    if observer.has_open_view and _is_direct_sun(recurrence):
        return Edge(DAYLIGHT, recurrence.on)
    return recurrence


def _days_around(observer: Observer, first: int, last: int) -> range:
    """Return the solar days whose events can lie between two seconds."""
    return range(
        day_number(observer, first - _OVERHANG_SECONDS),
        day_number(observer, last + _OVERHANG_SECONDS) + 1,
    )


def marks_around(
    observer: Observer,
    recurrence: Recurrence,
    span: Span,
    mark_on: Callable[[Observer, Daily, int], Mark],
) -> Iterator[Mark]:
    """Yield a span's occurrences or, of a daily event, the marks of its days."""
    if not isinstance(recurrence, Edge | Transit):
        return map(Mark, recurrence.instants(observer, *span))
    return (mark_on(observer, recurrence, day) for day in _days_around(observer, *span))


def event_pairs(
    observer: Observer, start: Recurrence, end: Recurrence, first: int, last: int
) -> Iterator[Pair]:
    """Yield at least the pairs that start by `last` and end after `first`."""
    if not isinstance(start, Edge | Transit) or not isinstance(end, Edge | Transit):
        yield from _yearly_pairs(observer, start, end, first, last)
        return
    # From the day before, whose span may end on the next.
    for day in _days_around(observer, first - DAY, last):
        if _is_direct_sun(start) and _is_direct_sun(end):
            yield from _spell_pairs(observer, start, end, day)
        else:
            yield _daily_pair(observer, start, end, day)


def _daily_pair(observer: Observer, start: Daily, end: Daily, day: int) -> Pair:
    """Pair by `rank`, not by time, since two stand-ins can share a second."""
    opening = mark(observer, start, day)
    same_day = rank(start) <= rank(end)
    if not same_day and (_is_direct_sun(start) or _is_direct_sun(end)):
        # Behind a mountain, the Sun can first come after noon, or leave before it.
        closing = mark(observer, end, day)
        same_day = opening.real and closing.real and opening.second <= closing.second
    return opening, mark(observer, end, day + (not same_day))


def _spell_pairs(
    observer: Observer, start: Edge, end: Edge, day: int
) -> Iterator[Pair]:
    """Yield a pair for each of a day's spells of sun, or of shade."""
    marks = spells(observer, day)
    indices = range(0 if start.on else 1, len(marks), 2)
    if not start.on and end.on:
        # Only the last spell of shade runs into the next day.
        marks.append(spells(observer, day + 1)[0])
    for index in indices:
        yield marks[index], marks[index + (start != end)]


def _yearly_pairs(
    observer: Observer, start: Recurrence, end: Recurrence, first: int, last: int
) -> Iterator[Pair]:
    """Pair each start with the first end from it on, unless a start comes between."""
    # A polar season is defined by missing events, so it gets no stand-ins.
    stand_ins = not isinstance(start, PolarEdge) and not isinstance(end, PolarEdge)

    def marks(recurrence: Recurrence, after: int, through: int) -> Iterator[Mark]:
        for found in marks_around(observer, recurrence, (after, through), mark):
            if after < found.second <= through and (found.real or stand_ins):
                yield found

    since = first
    if not (stand_ins and isinstance(start, Edge | Transit)):
        since = latest_instant(observer, start, first) or first
    for opening in marks(start, since - 2 * DAY, last):
        limit = opening.second + SEARCH_DAYS * DAY
        if following := next(marks(start, opening.second, limit), None):
            limit = following.second
        if closing := next(marks(end, opening.second - 1, limit), None):
            yield opening, closing
