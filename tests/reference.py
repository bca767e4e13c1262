"""The independent reference: JPL DE421 through Skyfield, and ERFA beyond 2053.

Times are POSIX seconds read as UT1. Nothing here imports the code under test.
"""

from datetime import datetime
from functools import cache
from importlib.resources import files
import warnings
from zoneinfo import ZoneInfo

import erfa
import numpy as np
from skyfield.api import load, load_file, wgs84
from skyfield.framelib import ecliptic_frame
from skyfield.nutationlib import iau2000b_radians

DAY = 86_400
ARCSEC = 1 / 3600
HORIZON = None
TIMESCALE = load.timescale()
EPHEMERIS = load_file(str(files("skyfield_data") / "data" / "de421.bsp"))
EARTH, SUN = EPHEMERIS["earth"], EPHEMERIS["sun"]

# Event name: the level in degrees, and whether the Sun is rising.
LEVEL_EVENTS = {
    "astronomical_dawn": (-18, True),
    "nautical_dawn": (-12, True),
    "civil_dawn": (-6, True),
    "morning_blue_hour_start": (-6, True),
    "morning_blue_hour_end": (-4, True),
    "morning_golden_hour_start": (-4, True),
    "sunrise": (HORIZON, True),
    "morning_golden_hour_end": (6, True),
    "evening_golden_hour_start": (6, False),
    "sunset": (HORIZON, False),
    "evening_golden_hour_end": (-4, False),
    "evening_blue_hour_start": (-4, False),
    "evening_blue_hour_end": (-6, False),
    "civil_dusk": (-6, False),
    "nautical_dusk": (-12, False),
    "astronomical_dusk": (-18, False),
}
SEASON_LONGITUDES = {
    "march_equinox": 0,
    "june_solstice": 90,
    "september_equinox": 180,
    "december_solstice": 270,
}


def stamp(text, zone="UTC"):
    """Return the POSIX second of an ISO time, read in `zone` unless it names one."""
    when = datetime.fromisoformat(text)
    return int(when.replace(tzinfo=when.tzinfo or ZoneInfo(zone)).timestamp())


def sky_time(seconds):
    time = TIMESCALE.ut1_jd(2440587.5 + np.asarray(seconds, dtype=float) / DAY)
    # Good to 0.001″, and many times faster than the full series.
    time._nutation_angles_radians = iau2000b_radians(time)
    return time


def geocentric(seconds):
    return EARTH.at(sky_time(seconds)).observe(SUN).apparent(deflectors=())


def topocentric(latitude, longitude, seconds):
    site = EARTH + wgs84.latlon(latitude, longitude)
    return site.at(sky_time(seconds)).observe(SUN).apparent(deflectors=())


def sun(latitude, longitude, seconds):
    """Return azimuth, unrefracted elevation and semidiameter, in degrees."""
    elevation, azimuth, distance = topocentric(latitude, longitude, seconds).altaz()
    return azimuth.degrees, elevation.degrees, 959.63 * ARCSEC / distance.au


def erfa_sun(latitude, longitude, seconds):
    """Return azimuth and elevation from ERFA alone, with Skyfield's ΔT."""
    time = sky_time(seconds)
    with warnings.catch_warnings(action="ignore", category=erfa.ErfaWarning):
        heliocentric, _ = erfa.epv00(time.tt, 0)
    to_date = erfa.c2i06a(time.tt, 0)
    rotation = erfa.era00(2440587.5, np.asarray(seconds) / DAY)
    phi, lam = np.radians(latitude), np.radians(longitude)
    site = erfa.pvtob(lam, phi, 0, 0, 0, 0, rotation)
    where = erfa.rxp(to_date, heliocentric["p"]) + site["p"] / erfa.DAU
    speed = erfa.rxp(to_date, heliocentric["v"]) / erfa.DC + site["v"] / erfa.CMPS
    distance, direction = erfa.pn(-where)
    seen = erfa.ab(direction, speed, distance, np.sqrt(1 - erfa.pm(speed) ** 2))
    right_ascension, declination = erfa.c2s(seen)
    return np.degrees(erfa.hd2ae(rotation + lam - right_ascension, declination, phi))


def separation_arcsec(first, second):
    """Return the angle between two (azimuth, elevation) pairs."""
    return np.degrees(erfa.seps(*np.radians(first), *np.radians(second))) / ARCSEC


def equation_of_time_seconds(seconds):
    right_ascension = geocentric(seconds).radec("date")[0].hours
    hours = sky_time(seconds).gast - right_ascension + 12 - seconds % DAY / 3600
    return ((hours + 12) % 24 - 12) * 3600


def roots(function, nodes):
    """Return (seconds, rising) for each change of sign between the nodes."""
    positive = function(nodes) > 0
    index = np.flatnonzero(positive[1:] != positive[:-1])
    low, high, rising = nodes[index], nodes[index + 1], positive[index + 1]
    # A call costs as much as a hundred times in it, so few roots are cut finely.
    parts = max(2, 64 // max(len(index), 1))
    rows = np.arange(len(index))
    while len(index) and (high - low).max() > 0.01:
        cuts = np.linspace(low, high, parts + 1, axis=1)
        inner = function(cuts[:, 1:-1].ravel()).reshape(len(index), -1)
        past = np.c_[(inner > 0) == rising[:, None], np.full(len(index), True)]
        first = past.argmax(axis=1)
        low, high = cuts[rows, first], cuts[rows, first + 1]
    return list(zip(((low + high) / 2).tolist(), rising.tolist(), strict=True))


def grid(start, end, step):
    return np.linspace(start, end, int((end - start) / step) + 2)


@cache
def _monotonic_nodes(latitude, longitude, start, end):
    """Return times between which the elevation only rises or only falls."""

    def climb(seconds):
        both = sun(latitude, longitude, np.concatenate([seconds + 1, seconds - 1]))[1]
        return both[: len(seconds)] - both[len(seconds) :]

    step = 1800 if abs(latitude) > 89 else 4 * 3600
    turns = [seconds for seconds, _ in roots(climb, grid(start, end, step))]
    return np.array([start, *turns, end], dtype=float)


def clearance(latitude, longitude, level, seconds, height=0, refraction=34):
    """Return by how many degrees the Sun is above a level."""
    _, elevation, semidiameter = sun(latitude, longitude, seconds)
    if level is HORIZON:
        return elevation + semidiameter + refraction / 60 + 0.03 * height**0.5
    return elevation - level


@cache
def crossings(latitude, longitude, level, start, end, height=0, refraction=34):
    """Return (seconds, rising) for every crossing of a level."""
    return roots(
        lambda at: clearance(latitude, longitude, level, at, height, refraction),
        _monotonic_nodes(latitude, longitude, start, end),
    )


def allowed_error_seconds(latitude, longitude, seconds):
    """Return the time that the Sun takes to climb 1″ around a time, plus rounding."""
    before, after = (
        sun(latitude, longitude, np.asarray(seconds) + shift)[1] for shift in (-1, 1)
    )
    return 2 * ARCSEC / np.abs(after - before) + 0.5


@cache
def transits(latitude, longitude, start, end):
    """Return (seconds, is noon) for every passage of the meridian."""
    return roots(
        lambda at: topocentric(latitude, longitude, at).hadec()[0].radians,
        grid(start, end, 4 * 3600),
    )


def _orbit_events(name, start, end):
    def past(seconds):
        if name in SEASON_LONGITUDES:
            longitude = geocentric(seconds).frame_latlon(ecliptic_frame)[1].radians
            return np.sin(longitude - np.radians(SEASON_LONGITUDES[name]))
        orbit = (EARTH - SUN).at(sky_time(seconds))
        receding = (orbit.xyz.au * orbit.velocity.au_per_d).sum(axis=0)
        return receding if name == "perihelion" else -receding

    return [at for at, rising in roots(past, grid(start, end, 40 * DAY)) if rising]


def _polar_events(name, latitude, longitude, start, end):
    found = crossings(latitude, longitude, HORIZON, start - 2 * DAY, end + 2 * DAY)
    times = [-np.inf, *(at for at, _ in found), np.inf]
    begins = name.endswith("_start")
    return [
        at
        for index, (at, rising) in enumerate(found, 1)
        if rising == (name.startswith("midnight_sun") == begins)
        and abs(times[index + (1 if begins else -1)] - at) > DAY
        and start < at <= end
    ]


def events(name, latitude, longitude, start, end):
    """Return the unrounded times of a named event, at a place with no skyline."""
    name = {"direct_sun_start": "sunrise", "direct_sun_end": "sunset"}.get(name, name)
    if name in LEVEL_EVENTS:
        level, wanted = LEVEL_EVENTS[name]
        found = crossings(latitude, longitude, level, start, end)
    elif name in ("solar_noon", "solar_midnight"):
        found, wanted = transits(latitude, longitude, start, end), name == "solar_noon"
    elif name.startswith(("midnight_sun", "polar_night")):
        return _polar_events(name, latitude, longitude, start, end)
    else:
        return _orbit_events(name, start, end)
    return [at for at, rising in found if rising == wanted]
