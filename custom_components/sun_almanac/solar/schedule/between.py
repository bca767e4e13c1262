"""The spans that run from one event to another."""

from collections.abc import Iterator
from datetime import date
from typing import NamedTuple, TypeGuard

from ..events.crossings import DAYLIGHT
from ..events.days import date_of_event, date_of_number
from ..events.meridian import Transit, day_number
from ..events.named import SEARCH_DAYS, Edge, PolarEdge, Source, latest_instant
from ..events.sunlight import DIRECT_SUN
from ..events.timeline import Timeline
from ..orbit.timescales import DAY, HOUR
from ..sky.observer import Observer
from ..sky.place import Place
from .limits import LIMIT_REACH_SECONDS, Limits
from .marks import Daily, Mark, mark, rank, spells

# Near a pole, a day's events can lie this far outside its solar midnights.
_OVERHANG_SECONDS = 7 * HOUR


class _Point(NamedTuple):
    """One end of a span. `day` is the solar day of a daily event."""

    mark: Mark
    day: int | None = None


type _Pair = tuple[_Point, _Point]


class Between(NamedTuple):
    """From each `start` to the `end` that follows it; offsets are seconds.

    Events pair up first, a stand-in taking the place of one that a day lacks. Then
    the offsets shift the real ones, and the limits hold them all.
    """

    start: Source
    end: Source
    start_offset: int = 0
    end_offset: int = 0
    start_limits: Limits = Limits()
    end_limits: Limits = Limits()

    def timeline(self, place: Place, start: int, end: int) -> Timeline:
        """Return when it holds, for the seconds from `start` to before `end`."""
        reach = LIMIT_REACH_SECONDS if self.start_limits or self.end_limits else 0
        first = start - max(self.end_offset, 0) - reach
        last = end - min(self.start_offset, 0) + reach
        pairs = _pairs(place.observer, self.start, self.end, first, last)
        flips: list[int] = []
        for opens, closes in sorted(self._span(place, pair) for pair in pairs):
            if max(opens, start) >= min(closes, end):
                continue
            if flips and opens <= flips[-1]:
                flips[-1] = max(flips[-1], closes)
            else:
                flips += opens, closes
        return Timeline(False, tuple(flips))

    def never_holds(self, place: Place, after: int) -> bool:
        """Return whether a year has these events, and never any time between them.

        A stand-in takes no offset, so its spans would hide an offset that is absurd.
        """
        happens = False
        last = after + SEARCH_DAYS * DAY
        for start, end in _pairs(place.observer, self.start, self.end, after, last):
            if start.mark.real and end.mark.real:
                opens, closes = self._span(place, (start, end))
                if opens < closes:
                    return False
                happens = True
        return happens

    def _span(self, place: Place, pair: _Pair) -> tuple[int, int]:
        return (
            _shift(place, self.start, pair[0], self.start_offset, self.start_limits),
            _shift(place, self.end, pair[1], self.end_offset, self.end_limits),
        )


def _shift(
    place: Place, source: Source, point: _Point, offset: int, limits: Limits
) -> int:
    second = point.mark.second + offset * point.mark.real
    if not limits:
        return second
    return limits.hold(place, source, _date_of(place, source, point), offset, second)


def _date_of(place: Place, source: Source, point: _Point) -> date:
    if point.day is None:
        return date_of_event(place, source, point.mark.second)
    return date_of_number(place, point.day)


def _is_direct_sun(source: Source) -> TypeGuard[Edge]:
    return isinstance(source, Edge) and source.signal == DIRECT_SUN


def _without_skyline(source: Source) -> Source:
    return Edge(DAYLIGHT, source.on) if _is_direct_sun(source) else source


def _days(observer: Observer, first: int, last: int) -> range:
    """Return the solar days whose events can lie between two seconds."""
    return range(
        day_number(observer, first - _OVERHANG_SECONDS),
        day_number(observer, last + _OVERHANG_SECONDS) + 1,
    )


def _pairs(
    observer: Observer, start: Source, end: Source, first: int, last: int
) -> Iterator[_Pair]:
    """Yield at least the pairs that start by `last` and end after `first`."""
    if observer.skyline is None:
        start, end = _without_skyline(start), _without_skyline(end)
    if not isinstance(start, Edge | Transit) or not isinstance(end, Edge | Transit):
        yield from _yearly_pairs(observer, start, end, first, last)
        return
    # From the day before, whose span may end on the next.
    for day in _days(observer, first - DAY, last):
        if _is_direct_sun(start) and _is_direct_sun(end):
            yield from _spell_pairs(observer, start, end, day)
        else:
            yield _daily_pair(observer, start, end, day)


def _daily_pair(observer: Observer, start: Daily, end: Daily, day: int) -> _Pair:
    """Pair by the order of the day, which settles the ties between stand-ins too."""
    opening = mark(observer, start, day)
    same_day = rank(start) <= rank(end)
    if not same_day and (_is_direct_sun(start) or _is_direct_sun(end)):
        # Behind a mountain, the Sun can first come after noon, or leave before it.
        closing = mark(observer, end, day)
        same_day = opening.real and closing.real and opening.second <= closing.second
    end_day = day + (not same_day)
    return _Point(opening, day), _Point(mark(observer, end, end_day), end_day)


def _spell_pairs(
    observer: Observer, start: Edge, end: Edge, day: int
) -> Iterator[_Pair]:
    """Yield a pair for each of a day's spells of sun, or of shade."""
    points = [_Point(each, day) for each in spells(observer, day)]
    indices = range(0 if start.on else 1, len(points), 2)
    if not start.on and end.on:
        # Only the last spell of shade runs into the next day.
        points.append(_Point(spells(observer, day + 1)[0], day + 1))
    for index in indices:
        yield points[index], points[index + (start != end)]


def _yearly_pairs(
    observer: Observer, start: Source, end: Source, first: int, last: int
) -> Iterator[_Pair]:
    """Pair each start with the first end from it on, unless a start comes between."""
    # A polar season is the very absence of its events, so they get no stand-ins.
    stand_ins = not isinstance(start, PolarEdge) and not isinstance(end, PolarEdge)

    def points(source: Source, after: int, through: int) -> Iterator[_Point]:
        if not isinstance(source, Edge | Transit):
            yield from map(_Point, map(Mark, source.instants(observer, after, through)))
            return
        for day in _days(observer, after, through):
            found = mark(observer, source, day)
            if after < found.second <= through and (found.real or stand_ins):
                yield _Point(found, day)

    since = first
    if not (stand_ins and isinstance(start, Edge | Transit)):
        since = latest_instant(observer, start, first) or first
    for opening in points(start, since - 2 * DAY, last):
        second = opening.mark.second
        limit = second + SEARCH_DAYS * DAY
        if following := next(points(start, second, limit), None):
            limit = following.mark.second
        if closing := next(points(end, second - 1, limit), None):
            yield opening, closing
