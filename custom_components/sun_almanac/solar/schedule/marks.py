"""The time of a daily event, or of a stand-in on a day that lacks it.

The stand-in is solar midnight if the Sun stays above the event's level, and solar noon
if it stays below.
"""

from functools import lru_cache
from typing import NamedTuple

from ..events.crossings import Level
from ..events.meridian import Transit, transit, turning_point
from ..events.named import GOLDEN_TO_DAY, LEVELS, Edge
from ..events.sunlight import DIRECT_SUN
from ..events.timeline import Timeline
from ..sky.observer import Observer

type Daily = Edge | Transit

_USUAL_SUNRISE_ELEVATION = -0.83
_NOON_RANK, _MIDNIGHT_RANK = 100.0, 300.0


class Mark(NamedTuple):
    """An occurrence, or the turning point that stands in for it."""

    second: int
    day: int | None = None
    """The solar day of a daily event."""
    real: bool = True


def rank(recurrence: Daily) -> float:
    """Return an event's place in a day's order: rising, noon, setting, midnight."""
    if isinstance(recurrence, Transit):
        return _NOON_RANK if recurrence.upper else _MIDNIGHT_RANK
    # A skyline can put direct sun on either side of the golden hour's edge.
    level = recurrence.signal if isinstance(recurrence.signal, Level) else GOLDEN_TO_DAY
    elevation = _USUAL_SUNRISE_ELEVATION if level.elevation is None else level.elevation
    return elevation if recurrence.on else 2 * _NOON_RANK - elevation


@lru_cache(maxsize=256)
def _turn(observer: Observer, half_day: int) -> int:
    """Return the solar noon or midnight that begins a half-day, for a stand-in.

    The elevation turns a little off the meridian, and near a pole by hours. If an
    event falls between the two, only the true turn keeps the day in order.
    """
    meridian, turn = transit(observer, half_day), turning_point(observer, half_day)
    crossed = any(
        level.is_on(observer, meridian) != level.is_on(observer, turn)
        for level in LEVELS
    )
    return turn if crossed else meridian


def _level_mark(observer: Observer, level: Level, rising: bool, day: int) -> Mark:
    half_day = 2 * day - rising
    if (second := level.crossing(observer, half_day)) is not None:
        return Mark(second, day)
    above = level.is_on(observer, turning_point(observer, half_day))
    midnight = 2 * day + (-1 if rising else 1)
    turn = _turn(observer.in_the_open, midnight if above else 2 * day)
    return Mark(turn, day, real=False)


def spells(observer: Observer, day: int) -> list[Mark]:
    """Return the starts and ends of a solar day's direct sun in turn: two or more."""
    bare = observer.in_the_open
    start, end = _turn(bare, 2 * day - 1), _turn(bare, 2 * day + 1)
    timeline = Timeline.record(DIRECT_SUN, observer, start - 1, end - 1)
    marks = [Mark(second, day) for second in timeline.flips]
    if timeline.initial:
        marks.insert(0, Mark(start, day, real=False))
    if len(marks) % 2:
        marks.append(Mark(end, day, real=False))
    return marks or [Mark(_turn(bare, 2 * day), day, real=False)] * 2


def mark(observer: Observer, recurrence: Daily, day: int) -> Mark:
    """Return a solar day's event; of direct sun, the first start or the last end."""
    if isinstance(recurrence, Transit):
        return Mark(transit(observer, 2 * day + (not recurrence.upper)), day)
    if isinstance(recurrence.signal, Level):
        return _level_mark(observer, recurrence.signal, recurrence.on, day)
    return spells(observer, day)[0 if recurrence.on else -1]


def mark_by_clock(observer: Observer, recurrence: Daily, day: int) -> Mark:
    """Return a day's mark, for a span whose other end is a clock time.

    There is no order of events to keep, so a stand-in stays on the meridian. The
    true turn would make it jump by hours on a few days near a pole.
    """
    found = mark(observer, recurrence, day)
    if found.real or isinstance(recurrence, Transit):
        return found
    midnight = transit(observer, 2 * day + (-1 if recurrence.on else 1))
    stays_on = recurrence.signal.is_on(observer, midnight)
    return Mark(midnight if stays_on else transit(observer, 2 * day), day, real=False)
