"""Limits for the Moon's events, which come at any hour and so have no usual time.

An event, after its offset, takes the limits of the date that it falls on. For limits
that run overnight, say 22:00 to 06:00, that day begins midway between them, at 14:00.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, time, timedelta

from ..events.crossings import MOON_UP
from ..events.lunar import MoonEdge
from ..events.meridian import HALF_DAY
from ..events.named import Recurrence, happens
from ..orbit.timescales import DAY, HOUR
from ..sky.place import Place
from .clock_times import seconds_of_day
from .limits import NIGHT_ENDS_SECONDS, NOT_AFTER, NOT_BEFORE, Limits, second_on

_ONE_DAY = timedelta(days=1)
# For a rising or a setting, a lone `not_after` before then ends a night.
_MORNING_SECONDS = 9 * HOUR


@dataclass(frozen=True, slots=True)
class _Hours:
    """A date's limits, and the start of the day they apply to, in clock seconds."""

    first: int | None
    last: int | None
    day_begins: int
    overnight: bool = False


def _hours(
    place: Place, recurrence: Recurrence, limits: Limits, offset: int, day: date
) -> _Hours:
    stretch = limits.on(place, recurrence, day, 0)
    if stretch.is_whole_day:
        return _Hours(None, None, 0)
    first, last = (None if each is None else seconds_of_day(each) for each in stretch)
    if first == last == 0:
        last = DAY
    if stretch.is_swapped(recurrence, 0):
        first = last
    if first is not None and last is not None and first > last:
        return _Hours(first, last, (first + last) // 2, overnight=True)
    morning = (
        _MORNING_SECONDS if isinstance(recurrence, MoonEdge) else NIGHT_ENDS_SECONDS
    )
    if first is None and last is not None and last < morning:
        return _Hours(first, last, last + HALF_DAY, overnight=True)
    # An event that its offset pushes past midnight keeps the evening's limits.
    if offset > 0 and (last or first or 0) >= HALF_DAY:
        return _Hours(first, last, min(offset % DAY, 6 * HOUR, first or DAY))
    return _Hours(first, last, 0)


def bounds_of(
    place: Place, recurrence: Recurrence, limits: Limits, offset: int, instant: int
) -> tuple[date, tuple[int | None, int | None]]:
    """Return the date whose limits hold an event, and those limits as seconds."""
    moment = place.local(instant + offset)
    day, clock = moment.date(), seconds_of_day(moment.time())
    eve, hours = (
        _hours(place, recurrence, limits, offset, d) for d in (day - _ONE_DAY, day)
    )
    if not eve.overnight and clock < eve.day_begins:
        day, hours = day - _ONE_DAY, eve
    elif hours.overnight and clock < hours.day_begins:
        day -= _ONE_DAY
    begins = hours.day_begins
    earliest, latest = (
        None
        if limit is None
        else second_on(place, day, limit + DAY * (hours.overnight and limit < begins))
        for limit in (hours.first, hours.last)
    )
    return day, (earliest, latest)


def _event_bounds(place: Place, day: date, begins: int, offset: int) -> tuple[int, int]:
    """Return the first and last second of the events that take a date's limits."""
    first, following = (second_on(place, day, begins + later) for later in (0, DAY))
    return first - offset, following - offset - 1


def fallback_on(
    place: Place,
    recurrence: Recurrence,
    limits: Limits,
    offset: int,
    day: date,
    clock: time,
) -> int | None:
    """Return when a date's fallback fires, or None if that date has the event."""
    offset = offset if limits else 0
    begins = _hours(place, recurrence, limits, offset, day).day_begins
    if happens(place.observer, recurrence, _event_bounds(place, day, begins, offset)):
        return None
    return place.second_at(day + _ONE_DAY * (seconds_of_day(clock) < begins), clock)


def limits_run_into(
    place: Place, recurrence: MoonEdge, limits: Limits, offset: int, on_date: date
) -> Iterator[tuple[int, date, str]]:
    """Yield the second, date and name of each limit that replaces a missing event.

    A missing moonrise fires at `not_before` if the Moon is up when the day ends, and
    otherwise at `not_after`.
    """
    observer, hours = place.observer, _hours(place, recurrence, limits, offset, on_date)
    for name, clock in ((NOT_BEFORE, hours.first), (NOT_AFTER, hours.last)):
        if clock is None:
            continue
        day = on_date - _ONE_DAY * (hours.overnight and clock < hours.day_begins)
        bounds = _event_bounds(place, day, hours.day_begins, offset)
        if happens(observer, recurrence, bounds):
            continue
        is_early = MOON_UP.is_on(observer, bounds[1]) == recurrence.on
        if is_early == (name == NOT_BEFORE):
            yield second_on(place, on_date, clock), day, name
