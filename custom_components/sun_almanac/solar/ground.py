"""Directions and distances between nearby points on the ground (WGS 84)."""

from math import atan2, cos, degrees, hypot, radians, sin, sqrt

_EQUATOR_RADIUS_M = 6_378_137.0
_ECCENTRICITY_SQUARED = 6.69437999014e-3

type Coordinates = tuple[float, float]
"""Latitude and longitude."""


def _from_axis_and_equator(latitude_rad: float) -> tuple[float, float]:
    sine = sin(latitude_rad)
    radius_m = _EQUATOR_RADIUS_M / sqrt(1 - _ECCENTRICITY_SQUARED * sine * sine)
    return radius_m * cos(latitude_rad), radius_m * (1 - _ECCENTRICITY_SQUARED) * sine


def line_of_sight(origin: Coordinates, target: Coordinates) -> tuple[float, float]:
    """Return a target's azimuth, and its distance in metres in a straight line."""
    latitude, apart = radians(origin[0]), radians(target[1] - origin[1])
    own_axis_m, own_equator_m = _from_axis_and_equator(latitude)
    axis_m, equator_m = _from_axis_and_equator(radians(target[0]))
    east_m, outward_m = axis_m * sin(apart), axis_m * cos(apart) - own_axis_m
    poleward_m = equator_m - own_equator_m
    north_m = poleward_m * cos(latitude) - outward_m * sin(latitude)
    return degrees(atan2(east_m, north_m)) % 360, hypot(east_m, outward_m, poleward_m)


def metres_east_and_north(
    origin: Coordinates, target: Coordinates
) -> tuple[float, float]:
    """Return where a nearby target lies on level ground."""
    azimuth, distance_m = line_of_sight(origin, target)
    return distance_m * sin(radians(azimuth)), distance_m * cos(radians(azimuth))


def point_towards(
    origin: Coordinates, azimuth: float, distance_m: float
) -> Coordinates:
    """Return the point at an azimuth and a distance of up to some kilometres."""
    east_m = distance_m * sin(radians(azimuth))
    return point_east_and_north(origin, east_m, distance_m * cos(radians(azimuth)))


def point_east_and_north(
    origin: Coordinates, east_m: float, north_m: float
) -> Coordinates:
    """Return the point that lies some way off on level ground."""
    latitude = radians(origin[0])
    axis_m, equator_m = _from_axis_and_equator(latitude)
    outward_m = axis_m - north_m * sin(latitude)
    equator_m += north_m * cos(latitude)
    axis_m = hypot(east_m, outward_m)
    return (
        degrees(atan2(equator_m, (1 - _ECCENTRICITY_SQUARED) * axis_m)),
        (origin[1] + degrees(atan2(east_m, outward_m)) + 180) % 360 - 180,
    )
