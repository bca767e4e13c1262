"""The spans that run from one event or clock time to another."""

from collections.abc import Iterator
from datetime import time, timedelta
from itertools import product
from typing import NamedTuple

from ..events.days import date_of_event, date_of_number
from ..events.lunar import MoonEdge, is_lunar
from ..events.meridian import HALF_DAY, Transit
from ..events.named import SEARCH_DAYS, Edge, Recurrence
from ..events.timeline import Change, Span, Timeline
from ..orbit.timescales import DAY
from ..sky.place import Place
from .clock_pairs import clock_pairs
from .clock_times import (
    ClockRecurrence,
    ClockTime,
    EntityTime,
    daily_time,
    seconds_of_day,
)
from .days_off import DaysOff
from .limits import LIMIT_REACH_SECONDS, NIGHT_ENDS_SECONDS, Limits
from .marks import Mark
from .moon_limits import MoonLimits
from .moon_pairs import hold_end, hold_start, moon_pairs, with_daily_starts
from .pairs import Pair, as_seen, event_pairs

_NOON = Transit(upper=True)
_STRETCH_SECONDS = 14 * DAY
_MOON_UP_OR_DOWN = tuple((MoonEdge(on), MoonEdge(not on)) for on in (True, False))
_REGULAR = (Edge, Transit, time, EntityTime)


class Between(NamedTuple):
    """From each `start` to the `end` that follows it; offsets are seconds.

    First, starts and ends are paired, with a stand-in where a day lacks the event.
    Then the offsets shift the real events, and the limits hold both kinds.
    """

    start: Recurrence | ClockTime
    end: Recurrence | ClockTime
    start_offset: int = 0
    end_offset: int = 0
    start_limits: Limits = Limits()
    end_limits: Limits = Limits()
    days_off: DaysOff | None = None

    def spans(self, place: Place, start: int, end: int) -> list[Span]:
        """Return the spans that overlap [start, end), and maybe more or empty ones."""
        if parts := self._moon_and_hours():
            moon, hours = (part.spans(place, start, end) for part in parts)
            return sorted(
                (max(one[0], other[0]), min(one[1], other[1]))
                for one, other in product(moon, hours)
                if one[0] < other[1] and other[0] < one[1]
            )
        reach = LIMIT_REACH_SECONDS if self.start_limits or self.end_limits else 0
        first = start - max(self.end_offset, 0) - reach - DAY * bool(self.days_off)
        last = end - min(self.start_offset, 0) + reach
        pairs, not_after = self._pairs(place, first, last), self.end_limits.not_after
        if not_after is not None and (self.start, self.end) in _MOON_UP_OR_DOWN:
            pairs = with_daily_starts(place, pairs, not_after)
        return sorted(self._span(place, pair) for pair in pairs)

    def timeline(self, place: Place, start: int, end: int) -> Timeline:
        """Return when it is on, for the seconds from `start` to before `end`."""
        flips: list[int] = []
        for opens, closes in self.spans(place, start, end):
            if max(opens, start) >= min(closes, end):
                continue
            if flips and opens <= flips[-1]:
                flips[-1] = max(flips[-1], closes)
            else:
                flips += opens, closes
        return Timeline(False, tuple(flips))

    def changes(self, place: Place, start: int, end: int) -> Iterator[Change]:
        """Yield its changes in (start, end], computing a few days at a time."""
        after, length = start, 4 * DAY
        while after < end:
            until = min(after + length, end)
            flips = self.timeline(place, after, until + 1).flips
            for index, second in enumerate(flips):
                if after < second <= until:
                    yield Change(second, on=index % 2 == 0)
            after, length = until, _STRETCH_SECONDS

    def is_never_on(self, place: Place, after: int) -> bool:
        """Return whether both events happen within a year, but every span is empty.

        Stand-ins are left out: they take no offset, so they would hide an absurd one.
        """
        ends = (self.start, self.end, *self.start_limits, *self.end_limits)
        # A time entity may have another value tomorrow.
        if any(isinstance(each, EntityTime) for each in ends):
            return False
        happens = False
        for start, end in self._pairs(place, after, after + SEARCH_DAYS * DAY):
            if start.real and end.real:
                opens, closes = self._span(place, (start, end))
                if opens < closes:
                    return False
                happens = True
        return happens

    def _moon_and_hours(self) -> tuple[Between, Between] | None:
        """Split "while the Moon is up, from 18:00 until 23:00" into its two spans.

        The Moon can stay up through two evenings, and near a pole through many. With
        only one of the two limits, that is a time on the moonrise's date.
        """
        if (self.start, self.end) not in _MOON_UP_OR_DOWN:
            return None
        first, last = self.start_limits, self.end_limits
        opens, closes = daily_time(first.not_before), daily_time(last.not_after)
        if not (first and last) or opens is None or closes is None:
            return None
        moon = self._replace(
            start_limits=first._replace(not_before=None),
            end_limits=last._replace(not_after=None),
        )
        return moon, Between(opens, closes)

    def _pairs(self, place: Place, first: int, last: int) -> Iterator[Pair]:
        start, end = (
            ClockRecurrence(place, each)
            if isinstance(each, time | EntityTime)
            else as_seen(place.observer, each)
            for each in (self.start, self.end)
        )
        if isinstance(start, MoonEdge) or isinstance(end, MoonEdge):
            return moon_pairs(place.observer, start, end, first, last)
        if isinstance(start, ClockRecurrence) or isinstance(end, ClockRecurrence):
            lead = self.end_offset - self.start_offset
            return clock_pairs(place, start, end, lead, first, last)
        return event_pairs(place.observer, start, end, first, last)

    def _span(self, place: Place, pair: Pair) -> Span:
        opens, closes = self._usual_span(place, pair)
        return opens, self.days_off.hold(place, closes) if self.days_off else closes

    def _usual_span(self, place: Place, pair: Pair) -> Span:
        start = self.start, pair[0], self.start_offset, self.start_limits
        from_moon = isinstance(self.start, MoonEdge)
        if self.end_limits and isinstance(self.end, MoonEdge):
            opens, closes = _shift(place, *start), _unheld(pair[1], self.end_offset)
            return opens, hold_end(
                place, self.end_limits, opens, closes, from_moon=from_moon
            )
        closes = _shift(place, self.end, pair[1], self.end_offset, self.end_limits)
        if from_moon and self.start_limits and isinstance(self.end, _REGULAR):
            opens = _unheld(pair[0], self.start_offset)
            return hold_start(place, self.start_limits, opens, closes), closes
        return _shift(place, *start), closes


def as_event(clock: time) -> tuple[Recurrence, int]:
    """Express a clock time as noon plus an offset, so that limits can apply to it."""
    seconds = seconds_of_day(clock)
    return _NOON, seconds + DAY * (seconds < NIGHT_ENDS_SECONDS) - HALF_DAY


def _unheld(mark: Mark, offset: int) -> int:
    return mark.second + offset * mark.real


def _shift(
    place: Place,
    recurrence: Recurrence | ClockTime,
    mark: Mark,
    offset: int,
    limits: Limits,
) -> int:
    second = _unheld(mark, offset)
    if not limits:
        return second
    if is_lunar(recurrence):
        moon = MoonLimits(place, recurrence, limits, second - mark.second)
        return moon.hold(mark.second, second)[0]
    if isinstance(recurrence, time | EntityTime):
        moment = place.local(mark.second)
        recurrence, past_noon = as_event(moment.time())
        day = moment.date() - timedelta(days=past_noon >= HALF_DAY)
        offset += past_noon
    elif mark.day is None:
        day = date_of_event(place, recurrence, mark.second)
    else:
        day = date_of_number(place, mark.day)
    return limits.hold(place, recurrence, day, offset, second)[0]
