"""The geocentric Sun at speed: one evaluation a day, and a cubic in between.

The cubic adds less than 0.001″ of error. All places share the cache.
"""

from functools import lru_cache
from math import floor, sin

from .geocentric import apparent_sun
from .timescales import DAY

# Eleven years, about 2 MB when full.
_CACHED_DAYS = 4096

type _Cubic = tuple[float, float, float, float]


@lru_cache(maxsize=64)
def _at_midnight(day: int) -> tuple[float, float, float]:
    sun = apparent_sun(day * DAY)
    return sun.equation_of_time, sin(sun.declination), sun.distance_au


def _cubic(before: float, start: float, end: float, after: float) -> _Cubic:
    """Return the coefficients of the cubic through values at -1, 0, 1 and 2."""
    square = (before + end) / 2 - start
    cube = (after - before) / 6 + (start - end) / 2
    return start, end - start - square - cube, square, cube


@lru_cache(maxsize=_CACHED_DAYS)
def _coefficients(day: int) -> tuple[float, ...]:
    midnights = map(_at_midnight, range(day - 1, day + 3))
    equation, sine, distance = map(_cubic, *midnights, strict=True)
    return equation + sine + distance


def sun_at(seconds: float) -> tuple[float, float, float]:
    """Return the equation of time (radians), sin(declination) and distance (au)."""
    days = seconds / DAY
    day = floor(days)
    x = days - day
    e0, e1, e2, e3, s0, s1, s2, s3, r0, r1, r2, r3 = _coefficients(day)
    return (
        e0 + x * (e1 + x * (e2 + x * e3)),
        s0 + x * (s1 + x * (s2 + x * s3)),
        r0 + x * (r1 + x * (r2 + x * r3)),
    )
