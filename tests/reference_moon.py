"""The Moon's independent reference: JPL DE421 through Skyfield, and DE423 beyond 2053.

Times are POSIX seconds read as UT1. Nothing here imports the code under test.
"""

from functools import cache

import de423
import erfa
from jplephem.ephem import Ephemeris
import numpy as np
from skyfield.api import wgs84
from skyfield.framelib import ecliptic_frame

from tests.reference import ARCSEC, DAY, EARTH, EPHEMERIS, SUN, grid, roots, sky_time

MOON = EPHEMERIS["moon"]
RADIUS_KM = 1737.4
QUARTERS = ("new_moon", "first_quarter", "full_moon", "last_quarter")
EVENTS = ("moonrise", "moonset", *QUARTERS)


def geocentric(seconds, body=MOON):
    return EARTH.at(sky_time(seconds)).observe(body).apparent(deflectors=())


def distance_km(seconds):
    return (MOON - EARTH).at(sky_time(seconds)).distance().km


def elongation(seconds):
    return geocentric(seconds).separation_from(geocentric(seconds, SUN)).degrees


def illumination_percent(seconds):
    return 100 * geocentric(seconds).fraction_illuminated(SUN)


def moon(latitude, longitude, seconds):
    """Return azimuth, unrefracted elevation and semidiameter, in degrees."""
    site = (EARTH + wgs84.latlon(latitude, longitude)).at(sky_time(seconds))
    elevation, azimuth, distance = site.observe(MOON).apparent(deflectors=()).altaz()
    return azimuth.degrees, elevation.degrees, np.degrees(RADIUS_KM / distance.km)


def de423_moon(latitude, longitude, seconds):
    """Return azimuth and elevation from DE423 and ERFA, with Skyfield's ΔT."""
    time, light_km_per_day = sky_time(seconds), erfa.CMPS * DAY / 1000
    km, km_per_day = Ephemeris(de423).position_and_velocity("moon", time.tt)
    to_date = erfa.c2i06a(time.tt, 0)
    rotation = erfa.era00(2440587.5, np.asarray(seconds) / DAY)
    phi, lam = np.radians(latitude), np.radians(longitude)
    site = erfa.pvtob(lam, phi, 0, 0, 0, 0, rotation)
    where = erfa.rxp(to_date, km.T) - site["p"] / 1000
    speed = erfa.rxp(to_date, km_per_day.T) - site["v"] * DAY / 1000
    seen = where - erfa.sxp(erfa.pm(where) / light_km_per_day, speed)
    right_ascension, declination = erfa.c2s(seen)
    return np.degrees(erfa.hd2ae(rotation + lam - right_ascension, declination, phi))


def clearance(latitude, longitude, seconds, height=0, refraction=34):
    """Return by how many degrees the upper limb is above the horizon."""
    _, elevation, semidiameter = moon(latitude, longitude, seconds)
    return elevation + semidiameter + refraction / 60 + 0.03 * height**0.5


@cache
def crossings(latitude, longitude, start, end, height=0, refraction=34):
    """Return (seconds, rising) for every moonrise and moonset."""

    def above(seconds):
        return clearance(latitude, longitude, seconds, height, refraction)

    def climb(seconds):
        both = above(np.concatenate([seconds + 1, seconds - 1]))
        return both[: len(seconds)] - both[len(seconds) :]

    nodes = grid(start, end, 1800 if abs(latitude) > 85 else 4 * 3600)
    turns = [seconds for seconds, _ in roots(climb, nodes)]
    return roots(above, np.array([start, *turns, end], dtype=float))


def allowed_error_seconds(latitude, longitude, seconds):
    """Return the time that the Moon takes to climb 4″ around a time, plus rounding."""
    before, after = (
        clearance(latitude, longitude, np.asarray(seconds) + shift) for shift in (-1, 1)
    )
    return 8 * ARCSEC / np.abs(after - before) + 0.5


def months_turned(seconds):
    """Return the Moon's longitude less the Sun's, in turns from 0 to 1."""
    moon, sun = (
        geocentric(seconds, body).frame_latlon(ecliptic_frame)[1].degrees
        for body in (MOON, SUN)
    )
    return (moon - sun) / 360 % 1


def events(name, latitude, longitude, start, end):
    """Return the unrounded times of one of the Moon's events."""
    if name in QUARTERS:
        turns = QUARTERS.index(name) / 4
        found = roots(
            lambda at: np.sin(2 * np.pi * (months_turned(at) - turns)),
            grid(start, end, 10 * DAY),
        )
        return [at for at, rising in found if rising]
    found = crossings(latitude, longitude, start, end)
    return [at for at, rising in found if rising == (name == "moonrise")]
