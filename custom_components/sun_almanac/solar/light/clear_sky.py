"""The light of a cloudless sky in clean air, from noon to the end of twilight.

It neglects haze, snow, the Moon and the stars.
"""

from dataclasses import dataclass
from functools import lru_cache
from math import cos, exp, log, radians, sin, sqrt
from typing import NamedTuple

from ..orbit.ephemeris import sun_at
from ..sky.observer import Observer
from ..sky.position import SEMIDIAMETER_AT_1_AU, Position, position_at, refraction_of

# With this, a high Sun gives the illuminance of US Naval Observatory Circular 171.
LUX_PER_WATT = 115.0
LOWEST_ALTITUDE_M, HIGHEST_ALTITUDE_M = -500, 9000

_SOLAR_CONSTANT_W = 1364.0
# The model was fitted up to here, and for no less water.
_HIGHEST_MODELLED_M, _LEAST_WATER_CM = 7000.0, 0.2
_SUNSET_ELEVATION, _CIVIL_ELEVATION = -50 / 60, -6.0
# Light does not depend on what a place has chosen for its sunrise.
_refract = refraction_of(Observer(0, 0))


class Light(NamedTuple):
    """Irradiances under an open sky, in W/m²."""

    level: float
    """All that falls on level ground: the global irradiance."""
    direct: float
    """The beam, on a surface that faces it."""
    sun: Position
    """Where the beam comes from, with refraction."""

    @property
    def diffuse(self) -> float:
        """What the sky alone sheds on level ground."""
        return self.level - self.direct * sin(radians(self.sun.elevation))


@dataclass(frozen=True, slots=True)
class _Air:
    """The terms of the simplified Solis model (Ineichen 2008)."""

    enhancement: float
    beam_depth: float
    beam_exponent: float
    global_depth: float
    global_exponent: float


@lru_cache(maxsize=16)
def _air_at(altitude_m: float) -> _Air:
    altitude_m = min(max(altitude_m, LOWEST_ALTITUDE_M), _HIGHEST_MODELLED_M)
    aerosol = 0.06 * exp(-altitude_m / 2500)
    water_cm = max(1.5 * exp(-altitude_m / 2200), _LEAST_WATER_CM)
    # Logarithms, of the water and of the standard atmosphere's relative pressure.
    wet, dense = log(water_cm), 5.25588 * log(1 - altitude_m / 44_331.5)
    return _Air(
        enhancement=0.12 * water_cm**0.56 * aerosol**2
        + 0.97 * water_cm**0.032 * aerosol
        + 1.08 * water_cm**0.0051
        + 0.071 * dense,
        beam_depth=(1.82 + 0.056 * wet + 0.0071 * wet**2) * aerosol
        + (0.33 + 0.045 * wet + 0.0096 * wet**2)
        + (0.13 + 0.0089 * water_cm) * dense,
        beam_exponent=(0.00925 * aerosol**2 + 0.0148 * aerosol - 0.0172) * wet
        + (0.4557 + 0.5057 * aerosol - 0.7565 * aerosol**2),
        global_depth=(1.24 + 0.047 * wet + 0.0061 * wet**2) * aerosol
        + (0.27 + 0.043 * wet + 0.009 * wet**2)
        + (0.1 + 0.0079 * water_cm) * dense,
        global_exponent=0.3798 + 0.2846 * aerosol - 0.3079 * aerosol**2 - 0.0147 * wet,
    )


def _sky_glow_lux(elevation: float, apparent: float) -> float:
    """Return the sky's term of Circular 171 (Janiczek and DeYoung 1987).

    It is for the upper limb as seen at sunset, and for the true centre by civil dusk.
    """
    seen = (elevation - _CIVIL_ELEVATION) / (_SUNSET_ELEVATION - _CIVIL_ELEVATION)
    lift = apparent + SEMIDIAMETER_AT_1_AU - elevation
    angle = radians(elevation + lift * min(max(seen, 0.0), 1.0))
    # The path through a shell of air, whose thickness is the unit of length.
    earth_radius = 753.66156
    to_the_top = sqrt(1 - (earth_radius * cos(angle) / (earth_radius + 1)) ** 2)
    air_mass = (earth_radius + 1) * to_the_top - earth_radius * sin(angle)
    height_gain = 1 + (angle + radians(90)) * sin(angle)
    return 133_775 * 0.0289 * exp(-0.042 * air_mass) * height_gain


def clear_sky(sun: Position, distance_au: float, altitude_m: float) -> Light:
    """Return the light of a Sun at an unrefracted position."""
    apparent = _refract(sun.elevation)
    level = direct = 0.0
    if (up := sin(radians(apparent))) > 0:
        air = _air_at(altitude_m)
        above_air = air.enhancement * _SOLAR_CONSTANT_W / distance_au**2
        direct = above_air * exp(-air.beam_depth / up**air.beam_exponent)
        level = above_air * exp(-air.global_depth / up**air.global_exponent) * up
    # Solis goes dark at the horizon, where the sky still glows.
    glow = _sky_glow_lux(sun.elevation, apparent) / LUX_PER_WATT
    return Light(max(level, glow), direct, Position(sun.azimuth, apparent))


def clear_sky_at(observer: Observer, seconds: float, altitude_m: float) -> Light:
    """Return the light at a POSIX time."""
    _, _, distance_au = sun_at(seconds)
    return clear_sky(position_at(observer, seconds), distance_au, altitude_m)
