"""Everything about the Sun at one instant, in the units that people read."""

from math import atan2, cos, degrees, hypot, radians, remainder, sin
from typing import NamedTuple

from ..orbit.geocentric import AU_KM, apparent_sun
from ..orbit.timescales import DAY, julian_day
from .place import Place
from .position import SEMIDIAMETER_AT_1_AU

_LIGHT_KM_PER_SECOND = 299_792.458
_MINUTES_PER_DEGREE = 4


class Celestial(NamedTuple):
    """The Sun's geocentric coordinates of date, in degrees; hour angles are ±180."""

    ecliptic_longitude: float
    right_ascension: float
    declination: float
    hour_angle: float
    distance_au: float
    distance_km: float
    angular_diameter: float
    light_time_seconds: float
    equation_of_time_minutes: float
    """Sundial time minus mean time."""
    sundial_offset_minutes: float
    """Sundial time minus the place's clock."""
    solar_time_hours: float
    sidereal_time_hours: float
    """Local apparent sidereal time."""
    julian_day: float


def celestial_at(place: Place, seconds: float) -> Celestial:
    """Return the Sun's coordinates and the sundial's time at a POSIX time."""
    sun, longitude = apparent_sun(seconds), place.observer.longitude
    equation_of_time = degrees(sun.equation_of_time)
    solar_degrees = 360 * (seconds % DAY) / DAY + longitude + equation_of_time
    clock = place.local(seconds)
    clock_degrees = (
        15 * clock.hour + clock.minute / 4 + (clock.second + seconds % 1) / 240
    )
    sundial_offset = remainder(solar_degrees - clock_degrees, 360)
    return Celestial(
        ecliptic_longitude=degrees(sun.ecliptic_longitude),
        right_ascension=degrees(sun.right_ascension),
        declination=degrees(sun.declination),
        hour_angle=remainder(solar_degrees - 180, 360),
        distance_au=sun.distance_au,
        distance_km=sun.distance_au * AU_KM,
        angular_diameter=2 * SEMIDIAMETER_AT_1_AU / sun.distance_au,
        light_time_seconds=sun.distance_au * AU_KM / _LIGHT_KM_PER_SECOND,
        equation_of_time_minutes=equation_of_time * _MINUTES_PER_DEGREE,
        sundial_offset_minutes=sundial_offset * _MINUTES_PER_DEGREE,
        solar_time_hours=solar_degrees % 360 / 15,
        sidereal_time_hours=(degrees(sun.sidereal_time) + longitude) % 360 / 15,
        julian_day=julian_day(seconds),
    )


def elongation(
    right_ascension: float, declination: float, seconds: float
) -> tuple[float, bool]:
    """Return an object's angle from the Sun, and whether it lies to the east.

    All angles are degrees, on the equator of date.
    """
    sun = apparent_sun(seconds)
    apart = radians(right_ascension) - sun.right_ascension
    sine, cosine = sin(radians(declination)), cos(radians(declination))
    east = cosine * sin(apart)
    north = cos(sun.declination) * sine - sin(sun.declination) * cosine * cos(apart)
    toward = sin(sun.declination) * sine + cos(sun.declination) * cosine * cos(apart)
    return degrees(atan2(hypot(east, north), toward)), east > 0
