"""The apparent Sun as seen from the Earth's centre."""

from math import asin, atan2, cos, pi, radians, remainder, sin, tau
from typing import NamedTuple

from . import tables
from .kepler import mean_orbit
from .timescales import DAY, mean_sidereal_time, tt_centuries

ARCSEC = radians(1 / 3600)
AU_KM = 149_597_870.7
# Light time and annual aberration together, at 1 au.
_ABERRATION_ARCSEC = 20.4898


class ApparentSun(NamedTuple):
    """Angles in radians, on the true equator and equinox of date."""

    ecliptic_longitude: float
    right_ascension: float
    declination: float
    distance_au: float
    sidereal_time: float
    """Greenwich apparent sidereal time."""
    equation_of_time: float
    """The Sun's hour angle minus the mean Sun's."""


def mean_obliquity(centuries: float) -> float:
    """Return the tilt of the Earth's axis without nutation, in radians (IAU 2006)."""
    t = centuries
    return ARCSEC * (84381.406 - t * (46.836769 + t * (0.0001831 - t * 0.0020034)))


def nutation(centuries: float) -> tuple[float, float]:
    """Return the nutation in longitude and in obliquity, in radians."""
    return (
        ARCSEC * tables.NUTATION_LONGITUDE_ARCSEC.at(centuries),
        ARCSEC * tables.NUTATION_OBLIQUITY_ARCSEC.at(centuries),
    )


def perturbed_orbit(centuries: float) -> tuple[float, float, float]:
    """Return geometric longitude and latitude (radians, mean of date) and au."""
    longitude, distance_au = mean_orbit(centuries)
    return (
        longitude + ARCSEC * tables.LONGITUDE_ARCSEC.at(centuries),
        ARCSEC * tables.LATITUDE_ARCSEC.at(centuries),
        distance_au + 1e-6 * tables.DISTANCE_MICRO_AU.at(centuries),
    )


def apparent_sun(seconds: float) -> ApparentSun:
    """Evaluate every series at a POSIX time."""
    centuries = tt_centuries(seconds)
    longitude, latitude, distance_au = perturbed_orbit(centuries)
    in_longitude, in_obliquity = nutation(centuries)
    longitude += in_longitude - ARCSEC * _ABERRATION_ARCSEC / distance_au
    obliquity = mean_obliquity(centuries) + in_obliquity

    # The latitude stays below 1.3″, so it stands for its own sine.
    sin_obliquity, cos_obliquity = sin(obliquity), cos(obliquity)
    right_ascension = atan2(
        sin(longitude) * cos_obliquity - latitude * sin_obliquity, cos(longitude)
    )
    declination = asin(sin(longitude) * sin_obliquity + latitude * cos_obliquity)
    sidereal_time = mean_sidereal_time(seconds) + in_longitude * cos_obliquity
    mean_hour_angle = tau * (seconds % DAY) / DAY - pi
    return ApparentSun(
        longitude % tau,
        right_ascension % tau,
        declination,
        distance_au,
        sidereal_time % tau,
        remainder(sidereal_time - right_ascension - mean_hour_angle, tau),
    )
