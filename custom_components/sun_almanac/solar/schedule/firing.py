"""When a trigger fires: pure functions of a place, a rule and a time."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date, time
from functools import partial
from random import Random
from typing import NamedTuple

from ..events.days import date_of_event, number_of_date
from ..events.lunar import MoonEdge, is_lunar
from ..events.meridian import day_bounds
from ..events.named import SEARCH_DAYS, Edge, Recurrence, happens
from ..events.sunlight import Sunlight
from ..orbit.timescales import DAY, HOUR
from ..sky.observer import Observer
from ..sky.place import Place
from .clock_times import ClockTime
from .limits import LIMIT_REACH_SECONDS, NOT_AFTER, NOT_BEFORE, Limits, fallback_second
from .moon_limits import Due, MoonLimits

MAX_OFFSET_DAYS = 30
# Later than this, a firing is a replay of the past and is dropped.
LATEST_DELAY_SECONDS = HOUR
# Direct sun comes and goes many times a day, so a start or end that a change moves
# further than this counts as another one.
SUNLIGHT_SHIFT_SECONDS = HOUR // 2
_STRETCH_SECONDS = 7 * DAY


class Firing(NamedTuple):
    """When to fire, and for what. A day without its event has no `event_second`."""

    second: int
    event: str
    event_second: int | None
    date: date
    limit: str | None = None
    """The limit that has moved it, or that stands in for the event."""


@dataclass(frozen=True, slots=True)
class Rule:
    """A trigger's named recurrences and its timing options. Offsets are seconds."""

    recurrences: tuple[tuple[str, Recurrence], ...]
    offset: int = 0
    random_offset: int = 0
    not_before: ClockTime | None = None
    not_after: ClockTime | None = None
    fallback: time | None = None
    seed: str = ""
    """Keeps the random offsets of different homes apart."""
    hold_at_limits: bool = False

    @property
    def limits(self) -> Limits:
        """`not_before` and `not_after` together."""
        return Limits(self.not_before, self.not_after)

    @property
    def holds_at_limits(self) -> bool:
        """Whether it fires at a limit on a day without the event."""
        return self.hold_at_limits and bool(self.limits) and self.fallback is None


def _event_firings(
    place: Place, rule: Rule, name: str, recurrence: Recurrence, start: int, end: int
) -> Iterator[Firing]:
    """Yield the firings of every event that might land in (start, end]."""
    limits = rule.limits
    reach = max(rule.random_offset, LIMIT_REACH_SECONDS if limits else 0)
    first, last = start - rule.offset - reach, end - rule.offset + reach
    for instant in recurrence.instants(place.observer, first, last):
        day = date_of_event(place, recurrence, instant)
        second = instant + rule.offset
        if rule.random_offset:
            # Python keeps `random()` for a seed the same in every release.
            draw = Random(f"{rule.seed} {name} {rule.offset} {day}").random()
            second += round((2 * draw - 1) * rule.random_offset)
        if limits and is_lunar(recurrence):
            # Use the limits' date, as stand-ins do: the date matches one to the other.
            moon = MoonLimits(place, recurrence, limits, rule.offset)
            second, day, limit = moon.hold(instant, second)
        else:
            second, limit = limits.hold(place, recurrence, day, rule.offset, second)
        yield Firing(second, name, instant, day, limit)


def _days_without(
    place: Place, recurrence: Recurrence, first: int, last: int
) -> Iterator[tuple[date, tuple[int, int]]]:
    """Yield the dates that lack an event, with their solar midnights."""
    for day in place.dates(first, last):
        bounds = day_bounds(place.observer, number_of_date(place, day))
        if not happens(place.observer, recurrence, bounds):
            yield day, bounds


def _stand_ins(
    place: Place, rule: Rule, recurrence: Recurrence, start: int, end: int
) -> Iterator[Due]:
    """Yield a limit or the fallback for each nearby date that lacks the event."""
    if isinstance(recurrence, MoonEdge):
        moon = MoonLimits(place, recurrence, rule.limits, rule.offset)
        for day in place.dates(start - DAY, end):
            if rule.holds_at_limits:
                yield from moon.run_into(day, rises=recurrence.on)
            elif rule.fallback is not None:
                yield from moon.fallback_on(day, rule.fallback)
    elif rule.holds_at_limits and isinstance(recurrence, Edge):
        yield from _held_at_limits(place, rule, recurrence, start, end)
    elif rule.fallback is not None and not is_lunar(recurrence):
        for day, _ in _days_without(place, recurrence, start - DAY, end + DAY):
            due = fallback_second(place, recurrence, day, rule.offset, rule.fallback)
            yield due, day, None


def _held_at_limits(
    place: Place, rule: Rule, recurrence: Edge, start: int, end: int
) -> Iterator[Due]:
    """Yield the limit that a missing event of the Sun would have been held at."""
    observer = place.observer
    # In winter the two golden hours merge, which is not a missing event.
    others = [
        other
        for _, other in rule.recurrences
        if isinstance(other, Edge) and other.signal != recurrence.signal
    ]
    first, last = start - rule.offset, end - rule.offset
    reach = LIMIT_REACH_SECONDS
    for day, bounds in _days_without(place, recurrence, first - reach, last + reach):
        if any(happens(observer, other, bounds) for other in others):
            continue
        stays_on = recurrence.signal.is_on(observer, bounds[0 if recurrence.on else 1])
        earliest, latest = rule.limits.bounds(place, recurrence, day, rule.offset)
        is_early = stays_on == recurrence.on
        second, limit = (earliest, NOT_BEFORE) if is_early else (latest, NOT_AFTER)
        if second is not None:
            yield second, day, limit


def firings(place: Place, rule: Rule, start: int, end: int) -> list[Firing]:
    """Return the firings in (start, end], in order and one to a second at most."""
    found: list[Firing] = []
    for name, recurrence in rule.recurrences:
        found += _event_firings(place, rule, name, recurrence, start, end)
        for second, day, limit in _stand_ins(place, rule, recurrence, start, end):
            found.append(Firing(second, name, None, day, limit))
    by_second = {firing.second: firing for firing in reversed(found)}
    return [by_second[second] for second in sorted(by_second) if start < second <= end]


def is_same_occurrence(
    observer: Observer, rule: Rule, firing: Firing, earlier: Firing
) -> bool:
    """Return whether two firings, from before and after a change, are for one event.

    A move or a new option shifts an event. The old time is matched to the nearest
    occurrence, if that is near enough.
    """
    if firing.second == earlier.second:
        return True
    if firing.event != earlier.event:
        return False
    if firing.event_second is None or earlier.event_second is None:
        return firing.date == earlier.date
    recurrence = dict(rule.recurrences)[firing.event]
    frequent = isinstance(recurrence, Edge) and isinstance(recurrence.signal, Sunlight)
    old, shift = earlier.event_second, abs(firing.event_second - earlier.event_second)
    if shift > (SUNLIGHT_SHIFT_SECONDS if frequent else DAY / 2):
        return False
    return not happens(observer, recurrence, (old - shift + 1, old + shift - 1))


def next_firing(
    place: Place,
    rule: Rule,
    after: int,
    fired: Iterable[Firing] = (),
    awaited: Firing | None = None,
    limits_changed: bool = False,
) -> Firing | None:
    """Return the first firing after a second that has not been fired already.

    If a change of place has just moved the `awaited` firing into the past, that
    comes first, overdue. If a change of its limits has, it is due now, however far
    they have moved. Returns None if nothing comes within 370 days.
    """
    fired = tuple(fired)
    is_same = partial(is_same_occurrence, place.observer, rule)

    def is_new(firing: Firing) -> bool:
        return not any(is_same(firing, old) for old in fired)

    if awaited is not None:
        reach = LIMIT_REACH_SECONDS if limits_changed else LATEST_DELAY_SECONDS
        for firing in firings(place, rule, after - reach, after):
            if is_same(firing, awaited) and is_new(firing):
                return firing._replace(second=after) if limits_changed else firing
    start, limit = after, after + SEARCH_DAYS * DAY
    # Search a few days at a time, since direct sun can be slow to compute.
    for end in (*range(after + 25 * HOUR, limit, _STRETCH_SECONDS), limit):
        if upcoming := next(filter(is_new, firings(place, rule, start, end)), None):
            return upcoming
        start = end
    return None
