"""The geocentric Sun at speed: one evaluation a day, and a cubic in between.

The cubic adds less than 0.001″ of error. All places share the cache.
"""

from functools import lru_cache
from math import sin

from .cubics import GeocentricPlace, cubics_through, following
from .geocentric import apparent_sun
from .timescales import DAY

# Eleven years, about 2 MB when full.
_CACHED_DAYS = 4096


@lru_cache(maxsize=64)
def _at_midnight(day: int) -> GeocentricPlace:
    sun = apparent_sun(day * DAY)
    return sun.equation_of_time, sin(sun.declination), sun.distance_au


@lru_cache(maxsize=_CACHED_DAYS)
def _coefficients(day: int) -> tuple[float, ...]:
    return cubics_through(map(_at_midnight, range(day - 1, day + 3)))


sun_at = following(_coefficients, DAY)
"""Gives the equation of time (radians), sin(declination) and distance (au)."""
