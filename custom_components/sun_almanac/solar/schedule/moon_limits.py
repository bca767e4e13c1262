"""Limits for the Moon's events, which come at any hour and so have no usual time.

An event, after its offset, takes the limits of the date that it falls on. For limits
that run overnight, say 22:00 to 06:00, that day begins midway between them, at 14:00.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, time, timedelta

from ..events.crossings import MOON_UP
from ..events.lunar import MoonEdge, Quarter
from ..events.meridian import HALF_DAY
from ..events.named import happens
from ..orbit.timescales import DAY, HOUR
from ..sky.place import Place
from .clock_times import seconds_of_day
from .limits import NIGHT_ENDS_SECONDS, NOT_AFTER, NOT_BEFORE, Limits, clamp, second_on

_ONE_DAY = timedelta(days=1)
# For a rising or a setting, a lone `not_after` before then ends a night.
_MORNING_SECONDS = 9 * HOUR

type Due = tuple[int, date, str | None]
"""A second, the date whose event it is for, and the limit that has set it, if any."""


@dataclass(frozen=True, slots=True)
class _Hours:
    """A date's limits, and the start of the day they apply to, in clock seconds."""

    first: int | None
    last: int | None
    day_begins: int
    overnight: bool = False

    def is_past_midnight(self, clock: int) -> bool:
        """Return whether a clock time is in a night that began on the date before."""
        return self.overnight and clock < self.day_begins


@dataclass(frozen=True, slots=True)
class MoonLimits:
    """The limits on one of the Moon's events at a place, with the event's offset."""

    place: Place
    event: MoonEdge | Quarter
    limits: Limits
    offset: int

    def hold(self, instant: int, second: int) -> Due:
        """Hold a `second` by the limits that the event at `instant` takes."""
        moment = self.place.local(instant + self.offset)
        day, clock = moment.date(), seconds_of_day(moment.time())
        eve, hours = self._hours(day - _ONE_DAY), self._hours(day)
        if not eve.overnight and clock < eve.day_begins:
            day, hours = day - _ONE_DAY, eve
        elif hours.is_past_midnight(clock):
            day -= _ONE_DAY
        earliest, latest = (
            None
            if limit is None
            else second_on(self.place, day, limit + DAY * hours.is_past_midnight(limit))
            for limit in (hours.first, hours.last)
        )
        second, name = clamp(second, earliest, latest)
        return second, day, name

    def fallback_on(self, day: date, clock: time) -> Iterator[Due]:
        """Yield a date's fallback, unless that date has the event."""
        place, begins = self.place, self._hours(day).day_begins
        if not happens(place.observer, self.event, self._event_bounds(day, begins)):
            on_date = day + _ONE_DAY * (seconds_of_day(clock) < begins)
            yield place.second_at(on_date, clock), day, None

    def run_into(self, on_date: date, *, rises: bool) -> Iterator[Due]:
        """Yield each limit of a date that replaces a missing moonrise or moonset.

        A missing moonrise fires at `not_before` if the Moon is up when the day ends,
        and otherwise at `not_after`.
        """
        observer, hours = self.place.observer, self._hours(on_date)
        for name, clock in ((NOT_BEFORE, hours.first), (NOT_AFTER, hours.last)):
            if clock is None:
                continue
            day = on_date - _ONE_DAY * hours.is_past_midnight(clock)
            bounds = self._event_bounds(day, hours.day_begins)
            if happens(observer, self.event, bounds):
                continue
            is_early = MOON_UP.is_on(observer, bounds[1]) == rises
            if is_early == (name == NOT_BEFORE):
                yield second_on(self.place, on_date, clock), day, name

    def _event_bounds(self, day: date, begins: int) -> tuple[int, int]:
        """Return the first and last second of the events that take a date's limits."""
        offset = self.offset if self.limits else 0
        first, following = (second_on(self.place, day, begins + at) for at in (0, DAY))
        return first - offset, following - offset - 1

    def _hours(self, day: date) -> _Hours:
        stretch = self.limits.on(self.place, self.event, day, 0)
        if stretch.is_whole_day:
            return _Hours(None, None, 0)
        first, last = (None if at is None else seconds_of_day(at) for at in stretch)
        if first == last == 0:
            last = DAY
        if stretch.is_swapped(self.event, 0):
            first = last
        if first is not None and last is not None and first > last:
            return _Hours(first, last, (first + last) // 2, overnight=True)
        is_edge = isinstance(self.event, MoonEdge)
        morning = _MORNING_SECONDS if is_edge else NIGHT_ENDS_SECONDS
        if first is None and last is not None and last < morning:
            return _Hours(first, last, last + HALF_DAY, overnight=True)
        # An event that its offset pushes past midnight keeps the evening's limits.
        if self.offset > 0 and (last or first or 0) >= HALF_DAY:
            return _Hours(first, last, min(self.offset % DAY, 6 * HOUR, first or DAY))
        return _Hours(first, last, 0)
