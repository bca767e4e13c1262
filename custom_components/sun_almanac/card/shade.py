"""Which obstacles keep the Sun from a place or a window."""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cache
from math import inf, remainder

from ..solar.events.sunlight import Sunlight
from ..solar.sky.observer import Observer
from ..solar.sky.obstacle import EYE_HEIGHT_M, Obstacle
from ..solar.sky.window import Window
from .sampling import Direction, Sample


def seconds_behind(
    observer: Observer,
    window: Window | None,
    obstacles: Sequence[tuple[str, Obstacle]],
    samples: Iterable[Sample],
) -> list[tuple[str, list[int]]]:
    """Return obstacles' names, each with the sampled seconds when it hides the Sun.

    A second counts only if there would be direct sun without any obstacle.
    """
    key, eye_m = (
        (window.key, window.height_above_ground) if window else (None, EYE_HEIGHT_M)
    )
    seen = [each for each in obstacles if not each[1].windows or key in each[1].windows]
    if not seen:
        return []
    light, cleared = Sunlight(window), replace(observer, obstacles=())
    edge_of = cache(lambda obstacle: obstacle.top_edge(eye_m))
    seconds: list[list[int]] = [[] for _ in seen]
    for second, azimuth, elevation in samples:
        if light.is_on(observer, second) or not light.is_on(cleared, second):
            continue
        tops = [_height_at(edge_of(obstacle), azimuth) for _, obstacle in seen]
        # The shade is certain, so the highest counts even if rounding says otherwise.
        least_top = min(elevation, max(tops))
        for top, its_seconds in zip(tops, seconds, strict=True):
            if -inf < top >= least_top:
                its_seconds.append(second)
    return [(name, at) for (name, _), at in zip(seen, seconds, strict=True) if at]


def _height_at(edge: Sequence[Direction], azimuth: float) -> float:
    """Return the height of an obstacle's top edge, or minus infinity beside it."""
    left, right = edge[0][0], edge[-1][0]
    azimuth = left + remainder(azimuth - left, 360)
    if not left < azimuth <= right:
        return -inf
    index = bisect_left(edge, (azimuth,))
    (before, low), (after, high) = edge[index - 1 : index + 1]
    return low + (high - low) * (azimuth - before) / (after - before)
