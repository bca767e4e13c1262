"""Paths across the sky and spells of light, as lists that the card can draw."""

from collections.abc import Iterator
from itertools import pairwise

from ..solar.angles import degrees_apart
from ..solar.events.timeline import Signal, Span, Timeline
from ..solar.sky.body import SUN, Body
from ..solar.sky.observer import Observer
from ..solar.sky.position import position_at

type Direction = tuple[float, float]
type Sample = tuple[int, float, float]

# The card's cursor stops at multiples of this, so it shows samples, not interpolations.
STEP_SECONDS = 600
_WIDEST_TURN_DEGREES = 4.0


def spans(signal: Signal, observer: Observer, start: int, end: int) -> list[Span]:
    """Return the parts of [start, end) in which a signal is on."""
    return Timeline.record(signal, observer, start, end).spans(start, end)


def direction(observer: Observer, second: int, body: Body = SUN) -> Direction:
    """Return azimuth and elevation, finer than any screen shows them."""
    azimuth, elevation = position_at(observer, second, body.direction_at)
    return round(azimuth, 3), round(elevation, 3)


def path(observer: Observer, start: int, end: int, body: Body = SUN) -> list[Sample]:
    """Sample a body's path, more densely where it swings past the zenith or nadir."""
    first_step = start - start % STEP_SECONDS + STEP_SECONDS
    seconds = (start, *range(first_step, end, STEP_SECONDS), end)
    coarse = [(second, *direction(observer, second, body)) for second in seconds]
    samples = coarse[:1]
    for before, after in pairwise(coarse):
        samples += _up_to(observer, body, before, after)
    return samples


def _up_to(
    observer: Observer, body: Body, before: Sample, after: Sample
) -> Iterator[Sample]:
    turn_degrees = degrees_apart(after[1], before[1])
    if turn_degrees <= _WIDEST_TURN_DEGREES or after[0] - before[0] <= 1:
        yield after
        return
    second = (before[0] + after[0]) // 2
    middle = (second, *direction(observer, second, body))
    yield from _up_to(observer, body, before, middle)
    yield from _up_to(observer, body, middle, after)
