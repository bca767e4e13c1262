"""The astronomy against JPL DE421 and ERFA, on seeded places from pole to pole."""

from datetime import UTC, datetime
from math import degrees
from random import Random

import erfa
import numpy as np
import pytest
from skyfield.framelib import ecliptic_frame

from custom_components.sun_almanac.solar import Event, Observer, position
from custom_components.sun_almanac.solar.events.bearings import Bearing
from custom_components.sun_almanac.solar.events.crossings import Level
from custom_components.sun_almanac.solar.events.named import occurrences
from custom_components.sun_almanac.solar.orbit import geocentric
from custom_components.sun_almanac.solar.sky.celestial import celestial_at
from custom_components.sun_almanac.solar.sky.place import Place
from tests import reference
from tests.reference import ARCSEC, DAY, HORIZON, stamp
from tests.solar.samples import Y1900, Y2000, Y2040, Y2053, Y2101, random_observer


def random_times(seed, start, end, count):
    return np.random.default_rng(seed).uniform(start, end, count)


@pytest.mark.parametrize(
    ("start", "end", "ephemeris", "limit_arcsec"),
    [
        (Y2000, Y2040, reference.sun, 0.7),
        (Y1900, Y2053, reference.sun, 2),
        (Y2053, Y2101, reference.erfa_sun, 2),
    ],
)
def test_position(start, end, ephemeris, limit_arcsec):
    random = Random(start)
    for index, latitude in enumerate(
        [-90, 90, *(random.uniform(-90, 90) for _ in range(18))]
    ):
        longitude = random.uniform(-180, 180)
        times = random_times(index, start, end, 100)
        observer = Observer(latitude, longitude)
        ours = [position(observer, datetime.fromtimestamp(at, UTC)) for at in times]
        theirs = ephemeris(latitude, longitude, times)[:2]
        errors = reference.separation_arcsec(np.transpose(ours), theirs)
        assert errors.max() < limit_arcsec


def test_nutation_and_obliquity_against_erfa():
    for centuries in random_times(1, -1, 1, 200):
        date = 2451545.0, centuries * 36525
        ours = *geocentric.nutation(centuries), geocentric.mean_obliquity(centuries)
        theirs = *erfa.nut06a(*date), erfa.obl06(*date)
        assert degrees(np.abs(np.subtract(ours, theirs)).max()) < 0.07 * ARCSEC


def test_every_value_of_a_reading():
    times = random_times(2, Y2000, Y2040, 400)
    sun = reference.geocentric(times)
    right_ascension, declination, distance = sun.radec("date")
    sidereal_hours = reference.sky_time(times).gast + 100 / 15
    hour_angle = 15 * (sidereal_hours - right_ascension.hours)
    equation_seconds = reference.equation_of_time_seconds(times)
    angle = 0.7 * ARCSEC
    # Each with its tolerance, and the period that it wraps at.
    expected = {
        "ecliptic_longitude": (sun.frame_latlon(ecliptic_frame)[1].degrees, angle, 360),
        "right_ascension": (right_ascension.hours * 15, angle, 360),
        "declination": (declination.degrees, angle, 360),
        "hour_angle": (hour_angle, angle, 360),
        "distance_au": (distance.au, 3e-6, 10),
        "distance_km": (distance.km, 450, 1e9),
        "light_time_seconds": (sun.light_time * DAY, 0.002, 1e3),
        "equation_of_time_minutes": (equation_seconds / 60, 0.1 / 60, 1440),
        "sundial_offset_minutes": (equation_seconds / 60 + 400, 0.1 / 60, 1440),
        "solar_time_hours": (hour_angle / 15 + 12, 0.1 / 3600, 24),
        "sidereal_time_hours": (sidereal_hours, 0.01 / 3600, 24),
    }
    readings = [celestial_at(Place(Observer(10, 100), UTC), at) for at in times]
    for name, (values, tolerance, period) in expected.items():
        errors = np.array([getattr(reading, name) for reading in readings]) - values
        assert np.abs((errors + period / 2) % period - period / 2).max() < tolerance, (
            name
        )


def assert_same_crossings(observer, level, start, end):
    site = observer.latitude, observer.longitude
    theirs = reference.crossings(
        *site, level, start, end, observer.height, observer.refraction
    )
    ours = list(Level(level).changes(observer, start, end))
    assert [on for _, on in ours] == [rising for _, rising in theirs]
    if theirs:
        times = np.array([at for at, _ in theirs])
        errors = np.abs([second for second, _ in ours] - times)
        assert (errors <= reference.allowed_error_seconds(*site, times)).all()
    for second, on in ours:
        assert Level(level).is_on(observer, second) == on
        assert Level(level).is_on(observer, second - 1) != on


@pytest.mark.parametrize("seed", range(16))
def test_crossings_at_random_places(seed):
    random = Random(seed)
    observer = random_observer(random)
    start = random.randrange(Y2000, Y2040)
    for level in (
        HORIZON,
        random.choice([-18, -12, -6, -4, 6]),
        random.uniform(-60, 60),
    ):
        assert_same_crossings(observer, level, start, start + 30 * DAY)


@pytest.mark.parametrize("latitude", [-90, -89.95, 89.9, 89.2, -85, 78.22, 66.2])
def test_no_crossing_is_missed_or_invented_in_a_polar_year(latitude):
    start = stamp("2027-01-01")
    for level in (HORIZON, -6, -18):
        assert_same_crossings(Observer(latitude, 15), level, start, start + 365 * DAY)


def test_crossings_near_the_zenith():
    start = stamp("2027-04-01")
    assert_same_crossings(Observer(10, 40), 89.5, start, start + 30 * DAY)


@pytest.mark.parametrize("latitude", [-90, -33.9, 0, 69.65])
def test_noon_and_midnight(latitude):
    start, end = stamp("2027-10-01"), stamp("2027-11-15")
    for event in (Event.SOLAR_NOON, Event.SOLAR_MIDNIGHT):
        ours = list(occurrences(Observer(latitude, 179.5), event, start, end))
        theirs = reference.events(event, latitude, 179.5, start, end)
        # The Sun's hour angle turns by 1″ in a fifteenth of a second.
        assert ours == pytest.approx(theirs, rel=0, abs=0.5 + 1 / 15)


@pytest.mark.parametrize(
    ("latitude", "azimuth"), [(51.5, 270), (-27.5, 0), (10, 75), (1, 180), (90, 33)]
)
def test_azimuth_crossings(latitude, azimuth):
    start, end = stamp("2027-04-15"), stamp("2027-05-25")

    def turned(seconds):
        return np.radians(reference.sun(latitude, 20, seconds)[0] - azimuth)

    found = reference.roots(
        lambda at: np.sin(turned(at)), reference.grid(start, end, 600)
    )
    times = np.array([at for at, _ in found])
    theirs = times[np.cos(turned(times)) > 0].tolist()
    ours = list(Bearing(azimuth).instants(Observer(latitude, 20), start, end))
    assert ours == pytest.approx(theirs, rel=0, abs=1)


@pytest.mark.parametrize(
    ("event", "limit_seconds"),
    [
        *((name, 20) for name in reference.SEASON_LONGITUDES),
        ("perihelion", 7200),
        ("aphelion", 7200),
    ],
)
def test_yearly_events(event, limit_seconds):
    ours = list(occurrences(Observer(0, 0), Event(event), Y1900, Y2053))
    theirs = reference.events(event, 0, 0, Y1900, Y2053)
    assert len(theirs) == 153
    assert ours == pytest.approx(theirs, rel=0, abs=limit_seconds)


@pytest.mark.parametrize(
    ("latitude", "count"), [(69.65, 4), (-90, 4), (66.2, 2), (60, 0)]
)
def test_polar_events(latitude, count):
    start, end = stamp("2027-01-01"), stamp("2028-01-01")
    found = 0
    for event in Event:
        if event.startswith(("midnight_sun", "polar_night")):
            ours = list(occurrences(Observer(latitude, 15), event, start, end))
            theirs = reference.events(event, latitude, 15, start, end)
            for second, at in zip(ours, theirs, strict=True):
                assert abs(second - at) <= reference.allowed_error_seconds(
                    latitude, 15, at
                )
                found += 1
    assert found == count
