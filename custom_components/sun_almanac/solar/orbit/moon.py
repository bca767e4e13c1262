"""The apparent Moon as seen from the Earth's centre, in full and at speed.

`moon_at` evaluates it every six hours, and its cubic adds less than 0.2″ of error.
"""

from functools import lru_cache
from math import asin, atan2, cos, pi, remainder, sin, tan, tau
from typing import NamedTuple

from . import moon_tables
from .cubics import GeocentricPlace, cubics_through, following
from .geocentric import ARCSEC, AU_KM, mean_obliquity, nutation
from .timescales import DAY, HOUR, mean_sidereal_time, tt_centuries

MONTH_SECONDS = 29.530588853 * DAY
MEAN_NEW_MOON = 947_168_374
"""That of 6 January 2000."""
LUNAR_DAY_SECONDS = 1 / (1 / DAY - 1 / MONTH_SECONDS)
FIRST_LUNAR_MIDNIGHT = -(MEAN_NEW_MOON / MONTH_SECONDS % 1) * LUNAR_DAY_SECONDS
"""When the mean Moon was lowest at Greenwich, just before 1970."""

_STEP_SECONDS = 6 * HOUR
# Nearly three years, about 2 MB when full.
_CACHED_STEPS = 4096


class ApparentMoon(NamedTuple):
    """Angles in radians, on the true equator and equinox of date."""

    ecliptic_longitude: float
    right_ascension: float
    declination: float
    distance_km: float
    sidereal_time: float
    """Greenwich apparent sidereal time."""


def apparent_moon(seconds: float) -> ApparentMoon:
    """Evaluate every series at a POSIX time. They include the light's time."""
    centuries = tt_centuries(seconds)
    in_longitude, in_obliquity = nutation(centuries)
    longitude = ARCSEC * moon_tables.LONGITUDE_ARCSEC.at(centuries) + in_longitude
    latitude = ARCSEC * moon_tables.LATITUDE_ARCSEC.at(centuries)
    obliquity = mean_obliquity(centuries) + in_obliquity

    sin_obliquity, cos_obliquity = sin(obliquity), cos(obliquity)
    right_ascension = atan2(
        sin(longitude) * cos_obliquity - tan(latitude) * sin_obliquity, cos(longitude)
    )
    declination = asin(
        sin(latitude) * cos_obliquity + cos(latitude) * sin(longitude) * sin_obliquity
    )
    return ApparentMoon(
        longitude % tau,
        right_ascension % tau,
        declination,
        moon_tables.DISTANCE_KM.at(centuries),
        (mean_sidereal_time(seconds) + in_longitude * cos_obliquity) % tau,
    )


def mean_hour_angle(seconds: float) -> float:
    """Return the mean Moon's hour angle at Greenwich, in radians."""
    return (seconds - FIRST_LUNAR_MIDNIGHT) / LUNAR_DAY_SECONDS % 1 * tau - pi


@lru_cache(maxsize=64)
def _at_step(step: int) -> GeocentricPlace:
    seconds = step * _STEP_SECONDS
    moon = apparent_moon(seconds)
    ahead = moon.sidereal_time - moon.right_ascension - mean_hour_angle(seconds)
    return remainder(ahead, tau), sin(moon.declination), moon.distance_km / AU_KM


@lru_cache(maxsize=_CACHED_STEPS)
def _coefficients(step: int) -> tuple[float, ...]:
    return cubics_through(map(_at_step, range(step - 1, step + 3)))


moon_at = following(_coefficients, _STEP_SECONDS)
