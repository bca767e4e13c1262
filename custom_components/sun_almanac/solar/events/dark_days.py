"""Ruling out whole days of direct sun, without following every treetop.

From one day to the next the Sun's path moves only a little. So if all of a day's path
lies deep in the shade, the following days are dark too.
"""

from collections.abc import Callable
from math import atan2, cos, degrees, hypot, inf, radians

from ..roots import FINEST_STEP_SECONDS
from ..sky.observer import Observer
from ..sky.observer_cache import ObserverCache
from ..sky.position import (
    FASTEST_DEGREES_PER_SECOND,
    FASTEST_DRIFT_DEGREES_PER_DAY,
    SEMIDIAMETER_AT_1_AU,
    direction_at,
    refraction_of,
)
from ..sky.skyline import Skyline
from ..sky.window import Window
from .meridian import day_bounds
from .skyline_tracer import azimuth_reach
from .timeline import HALF_SECOND

# Tracing can miss a short shade, once at the skyline and once at the window's edge.
_SLACK_SECONDS = 2 * FINEST_STEP_SECONDS
_SLACK_DEGREES = _SLACK_SECONDS * FASTEST_DEGREES_PER_SECOND
# With more looks than this, working the day out is quicker.
_MOST_LOOKS = 1500


def _dark_days(observer: Observer, window: Window | None, number: int) -> int:
    """Return how many solar days in a row, from one on, surely have no direct sun."""
    depth_in = _shade_gauge(observer, window, number)
    start, end = day_bounds(observer, number)
    second, spare_degrees = start - _SLACK_SECONDS, inf
    for _ in range(_MOST_LOOKS):
        if second > end + _SLACK_SECONDS:
            days = max(1, int(spare_degrees / FASTEST_DRIFT_DEGREES_PER_DAY))
            return observer.leaves.days_like_the_eve(number, days)
        if (depth := depth_in(second)) < 0:
            break
        # A part of each depth is spent on moving on, and the rest kept for other days.
        spare_degrees = min(spare_degrees, depth / 2)
        second += max(1, int((depth - spare_degrees) / FASTEST_DEGREES_PER_SECOND))
    return 0


dark_days = ObserverCache(_dark_days, 4096)


def _shade_gauge(
    observer: Observer, window: Window | None, number: int
) -> Callable[[int], float]:
    """Return a function for how many degrees the Sun is, at least, from giving light.

    It is negative in a second in which the Sun may give some.
    """
    margin_of = window.margin() if window else None
    refract = refraction_of(observer)
    skylines = list(filter(None, (observer.outline_on(number), observer.skyline)))

    def depth_in(second: int) -> float:
        east, north, up, au = direction_at(observer, second + HALF_SECOND)
        elevation = degrees(atan2(up, hypot(east, north)))
        limb = elevation + SEMIDIAMETER_AT_1_AU / au
        depth = observer.horizon - limb
        if margin_of:
            depth = max(depth, -degrees(margin_of(east, north, up)) - _SLACK_DEGREES)
        if not skylines:
            return depth
        azimuth = degrees(atan2(east, north)) % 360
        top = refract(max(limb, observer.horizon))
        for skyline in skylines:
            depth = _depth_behind(skyline, azimuth, elevation, top, depth)
        return depth

    return depth_in


def _depth_behind(
    skyline: Skyline, azimuth: float, elevation: float, limb: float, known: float
) -> float:
    """Return how far the limb is behind the skyline, if that is more than is known."""
    radius = skyline.elevation_at(azimuth) - limb
    if radius < 0:
        return known
    while radius > max(known, FASTEST_DEGREES_PER_SECOND):
        reach = azimuth_reach(radians(radius), cos(radians(elevation)))
        clearance = skyline.clearance(azimuth, reach, limb, above=False)
        if clearance > radius / 4:
            return max(known, min(radius, clearance))
        radius /= 4
    return max(known, 0.0)
