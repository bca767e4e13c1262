"""The Moon in an observer's sky, and how much of it is lit."""

from dataclasses import dataclass
from math import atan2, cos, degrees, pi, radians, sin, sqrt

from ..orbit.ephemeris import sun_at
from ..orbit.geocentric import AU_KM
from ..orbit.moon import (
    FIRST_LUNAR_MIDNIGHT,
    LUNAR_DAY_SECONDS,
    apparent_moon,
    mean_hour_angle,
    moon_at,
)
from ..orbit.timescales import HOUR
from .body import Body
from .celestial import elongation
from .observer import Observer
from .position import DIURNAL_ABERRATION_RAD, Direction

_RADIUS_KM = 1737.4
# WGS 84. On a round Earth the Moon would be up to 12″ off.
_EQUATOR_RADIUS_AU = 6378.137 / AU_KM
_ECCENTRICITY_SQUARED = 0.00669438


@dataclass(frozen=True, slots=True)
class Face:
    """The Moon's geocentric coordinates of date, in degrees, and how much is lit."""

    right_ascension: float
    declination: float
    distance_km: float
    elongation: float
    """From the Sun, 0 to 180."""
    illumination_percent: float


def face_at(seconds: float) -> Face:
    """Return the Moon's coordinates at a POSIX time, and how much of it is lit."""
    moon = apparent_moon(seconds)
    coordinates = degrees(moon.right_ascension), degrees(moon.declination)
    apart, _ = elongation(*coordinates, seconds)
    sun_km = sun_at(seconds)[2] * AU_KM
    # The angle at the Moon, between the Sun and the Earth.
    phase_angle = pi - atan2(
        sun_km * sin(radians(apart)), sun_km * cos(radians(apart)) - moon.distance_km
    )
    return Face(*coordinates, moon.distance_km, apart, 50 * (1 + cos(phase_angle)))


def _direction_at(observer: Observer, seconds: float) -> Direction:
    """Return the Moon's direction and distance from sea level at the observer."""
    ahead, sin_declination, distance_au = moon_at(seconds)
    hour_angle = mean_hour_angle(seconds) + observer.longitude_rad + ahead
    cos_declination = sqrt(1.0 - sin_declination * sin_declination)
    meridian = cos_declination * cos(hour_angle)
    sin_latitude, cos_latitude = observer.sin_latitude, observer.cos_latitude
    flattening = sqrt(1.0 - _ECCENTRICITY_SQUARED * sin_latitude * sin_latitude)
    parallax = _EQUATOR_RADIUS_AU / distance_au
    east = DIURNAL_ABERRATION_RAD * cos_latitude - cos_declination * sin(hour_angle)
    north = cos_latitude * sin_declination - sin_latitude * meridian
    north += parallax * _ECCENTRICITY_SQUARED * sin_latitude * cos_latitude / flattening
    up = (
        sin_latitude * sin_declination + cos_latitude * meridian - parallax * flattening
    )
    return east, north, up, distance_au * sqrt(east * east + north * north + up * up)


MOON = Body(
    at=moon_at,
    direction_at=_direction_at,
    semidiameter_at_1_au=degrees(_RADIUS_KM / AU_KM),
    half_day_seconds=LUNAR_DAY_SECONDS / 2,
    first_midnight=FIRST_LUNAR_MIDNIGHT,
    slack_seconds=HOUR,
    drift_per_half_day=3.9,
    steep_margin=6.0,
    # It takes the Earth to be round and the distance to be steady.
    iteration_error_seconds=15.0,
    polar_latitude=70.0,
)
