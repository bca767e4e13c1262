"""The Sun in an observer's sky: azimuth, elevation and refraction."""

from collections.abc import Callable
from datetime import datetime
from math import atan2, cos, degrees, hypot, pi, radians, sin, sqrt, tan, tau
from typing import NamedTuple

from ..orbit.ephemeris import sun_at
from ..orbit.geocentric import AU_KM
from ..orbit.timescales import DAY, to_seconds
from .observer import Observer

# Auwers' 959.63″, which the almanacs use.
SEMIDIAMETER_AT_1_AU = 959.63 / 3600
# A round Earth of mean radius gets the parallax right to 0.03″.
EARTH_RADIUS_AU = 6371.0 / AU_KM
# The equator's speed over that of light: 0.32″.
DIURNAL_ABERRATION_RAD = 1.551e-6
RADIANS_PER_SECOND = tau / DAY
# No direction on the sky is left faster than this, with a margin.
FASTEST_RADIANS_PER_SECOND = 1.01 * RADIANS_PER_SECOND
FASTEST_DEGREES_PER_SECOND = degrees(FASTEST_RADIANS_PER_SECOND)
# Nor does the declination change faster than this.
FASTEST_DRIFT_DEGREES_PER_DAY = 0.41

# Out of sight refraction has no meaning; it fades between these elevations.
_FULL_REFRACTION_DOWN_TO, _NO_REFRACTION_BELOW = -6.0, -12.0


type Direction = tuple[float, float, float, float]
"""East, north and up, and then the distance in au."""


class Position(NamedTuple):
    """A body's centre in degrees: clockwise from north, and without refraction."""

    azimuth: float
    elevation: float


def direction_at(observer: Observer, seconds: float) -> Direction:
    """Return the Sun's direction and distance.

    Includes parallax and diurnal aberration. The length is 1 to within 0.00005.
    """
    equation_of_time, sin_declination, distance_au = sun_at(seconds)
    hour_angle = seconds % DAY * RADIANS_PER_SECOND + (
        observer.longitude_rad + equation_of_time - pi
    )
    cos_declination = sqrt(1.0 - sin_declination * sin_declination)
    meridian = cos_declination * cos(hour_angle)
    sin_latitude, cos_latitude = observer.sin_latitude, observer.cos_latitude
    return (
        DIURNAL_ABERRATION_RAD * cos_latitude - cos_declination * sin(hour_angle),
        cos_latitude * sin_declination - sin_latitude * meridian,
        sin_latitude * sin_declination
        + cos_latitude * meridian
        - EARTH_RADIUS_AU / distance_au,
        distance_au,
    )


def position_at(
    observer: Observer,
    seconds: float,
    direction_of: Callable[[Observer, float], Direction] = direction_at,
) -> Position:
    """Return the Sun's position at a POSIX time, or that of another body."""
    east, north, up, _ = direction_of(observer, seconds)
    azimuth = (degrees(atan2(east, north)) + 360.0) % 360.0
    # A named tuple's own constructor would add a tenth to the time.
    return tuple.__new__(Position, (azimuth, degrees(atan2(up, hypot(east, north)))))


def position(observer: Observer, when: datetime) -> Position:
    """Return the Sun's position at an aware datetime from 1900 to 2100."""
    return position_at(observer, to_seconds(when))


def _refraction_shape(elevation: float) -> float:
    """Sæmundsson's formula (1986), less its value at the zenith and its scale."""
    return 1 / tan(radians(elevation + 10.3 / (elevation + 5.11))) + 0.00189


def refraction_of(observer: Observer) -> Callable[[float], float]:
    """Return a function that refracts elevations, as the observer's horizon does."""
    at_horizon = observer.refraction / 60
    shape_at_horizon = _refraction_shape(-at_horizon)

    def refract(elevation: float) -> float:
        if elevation > -at_horizon:
            share = _refraction_shape(elevation) / shape_at_horizon
        else:
            fade = _FULL_REFRACTION_DOWN_TO - _NO_REFRACTION_BELOW
            share = min(max((elevation - _NO_REFRACTION_BELOW) / fade, 0.0), 1.0)
        return elevation + at_horizon * share

    return refract


def apparent_elevation(observer: Observer, elevation: float) -> float:
    """Return an elevation with refraction."""
    return refraction_of(observer)(elevation)


def upper_edge_elevation(observer: Observer, elevation: float) -> float:
    """Return how high the Sun's upper edge appears, to within 0.005°."""
    return apparent_elevation(observer, elevation + SEMIDIAMETER_AT_1_AU)


def shadow_ratio(observer: Observer, elevation: float) -> float | None:
    """Return a shadow's length over its object's height, if the Sun casts one."""
    apparent = apparent_elevation(observer, elevation)
    return 1 / tan(radians(apparent)) if apparent > 0 else None
