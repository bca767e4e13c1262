"""The Moon against JPL's ephemerides and the US Naval Observatory's tables."""

from datetime import datetime, timedelta
from itertools import pairwise
from math import asin, degrees, pi
from random import Random
from zoneinfo import ZoneInfo

import numpy as np
import pytest

from custom_components.sun_almanac.solar import Event, Observer, next_event
from custom_components.sun_almanac.solar.events.crossings import MOON_UP
from custom_components.sun_almanac.solar.events.lunar import age_seconds, moon_phase
from custom_components.sun_almanac.solar.events.named import occurrences
from custom_components.sun_almanac.solar.sky.moon import MOON, face_at
from custom_components.sun_almanac.solar.sky.place import Place
from custom_components.sun_almanac.solar.sky.position import position_at
from tests import reference, reference_moon
from tests.reference import ARCSEC, DAY, stamp
from tests.solar.samples import Y1900, Y2000, Y2040, Y2053, Y2101, random_observer

ANYWHERE = Observer(0, 0)
# Quoted from the US Naval Observatory's tables, by way of Don Cross's Astronomy Engine
# (MIT licence). Times are UTC, to the minute. Its phases after the 2020s rest on
# another forecast of ΔT.
PRINTED_PHASES = (
    ("new_moon", "1900-01-01T13:52Z"),
    ("first_quarter", "1900-09-02T07:55Z"),
    ("full_moon", "1900-11-06T22:59Z"),
    ("full_moon", "1910-02-24T03:36Z"),
    ("last_quarter", "1920-01-13T00:08Z"),
    ("first_quarter", "1930-08-30T23:57Z"),
    ("last_quarter", "1950-10-04T07:53Z"),
    ("full_moon", "1960-01-13T23:51Z"),
    ("full_moon", "1980-02-01T02:21Z"),
    ("new_moon", "1990-03-26T19:48Z"),
    ("first_quarter", "2010-07-18T10:10Z"),
    ("last_quarter", "2020-12-08T00:36Z"),
)
FLORIDA, ARCTIC = Observer(29, -81), Observer(80, 130)
LIMIT_SECONDS = {FLORIDA: 40, ARCTIC: 90}
PRINTED_CROSSINGS = (
    (FLORIDA, "moonrise", "2019-01-01T08:12Z"),
    (FLORIDA, "moonset", "2019-02-05T23:56Z"),
    (FLORIDA, "moonrise", "2019-04-06T12:09Z"),
    (FLORIDA, "moonset", "2019-05-09T03:56Z"),
    (FLORIDA, "moonrise", "2019-09-06T18:35Z"),
    (FLORIDA, "moonrise", "2019-12-14T00:01Z"),
    (ARCTIC, "moonset", "2034-01-08T04:14Z"),
    (ARCTIC, "moonrise", "2034-06-21T23:58Z"),
    # Grazes: the Moon is up, or down, for less than an hour.
    (ARCTIC, "moonset", "2034-05-02T14:41Z"),
    (ARCTIC, "moonrise", "2034-05-16T13:51Z"),
    (ARCTIC, "moonset", "2034-09-30T04:22Z"),
    (ARCTIC, "moonrise", "2034-09-30T05:12Z"),
    # The first after nine or ten days without one.
    (ARCTIC, "moonrise", "2034-09-25T12:47Z"),
    (ARCTIC, "moonrise", "2034-11-19T09:06Z"),
)


@pytest.mark.parametrize(
    ("start", "end", "ephemeris"),
    [
        (Y2000, Y2040, reference_moon.moon),
        (Y1900, Y2053, reference_moon.moon),
        (Y2053, Y2101, reference_moon.de423_moon),
    ],
)
def test_position(start, end, ephemeris):
    random = Random(start)
    for latitude in (-90, 90, 45, *(random.uniform(-90, 90) for _ in range(12))):
        observer = Observer(latitude, random.uniform(-180, 180))
        times = np.array([random.uniform(start, end) for _ in range(100)])
        ours = [position_at(observer, at, MOON.direction_at) for at in times]
        theirs = ephemeris(*observer.site, times)[:2]
        assert reference.separation_arcsec(np.transpose(ours), theirs).max() < 2.5


def test_every_value_of_its_face():
    times = np.random.default_rng(1).uniform(Y1900, Y2053, 500)
    faces = [face_at(at) for at in times]
    right_ascension, declination, _ = reference_moon.geocentric(times).radec("date")
    for name, values, tolerance in (
        ("right_ascension", right_ascension.hours * 15, 2.5 * ARCSEC),
        ("declination", declination.degrees, 2.5 * ARCSEC),
        ("distance_km", reference_moon.distance_km(times), 10),
        ("elongation", reference_moon.elongation(times), 2.5 * ARCSEC),
        ("illumination_percent", reference_moon.illumination_percent(times), 0.01),
    ):
        ours = [getattr(face, name) for face in faces]
        assert ours == pytest.approx(values, rel=0, abs=tolerance), name


def test_the_bounds_that_the_search_relies_on():
    for seconds in np.random.default_rng(2).uniform(Y1900, Y2101, 3000):
        now, later = MOON.at(seconds), MOON.at(seconds + MOON.half_day_seconds)
        assert abs(now[0]) / pi * MOON.half_day_seconds < MOON.slack_seconds
        assert degrees(abs(asin(later[1]) - asin(now[1]))) < MOON.drift_per_half_day


@pytest.mark.parametrize("event", reference_moon.QUARTERS)
def test_phases_against_de421(event):
    ours = list(occurrences(ANYWHERE, Event(event), Y2000, Y2040))
    theirs = reference_moon.events(event, 0, 0, Y2000, Y2040)
    assert len(theirs) in (494, 495)
    assert ours == pytest.approx(theirs, rel=0, abs=5)


def test_phases_of_the_last_century_against_de421():
    phases = [
        (event, second)
        for event in reference_moon.QUARTERS
        for year in range(1900, 2000, 10)
        for second in occurrences(
            ANYWHERE, Event(event), stamp(f"{year}-01-01"), stamp(f"{year + 1}-01-01")
        )
    ]
    turns = np.array([reference_moon.QUARTERS.index(event) / 4 for event, _ in phases])
    times = np.array([second for _, second in phases])
    # Ten years have 495 quarters, give or take where each year is cut.
    assert 490 <= len(phases) <= 500
    for shift_seconds in (-5, 5):
        past = (reference_moon.months_turned(times + shift_seconds) - turns + 0.5) % 1
        assert (np.sign(past - 0.5) == np.sign(shift_seconds)).all()


@pytest.mark.parametrize(("event", "printed"), PRINTED_PHASES)
def test_phases_against_the_naval_observatory(event, printed):
    right = datetime.fromisoformat(printed)
    ours = next_event(ANYWHERE, event, right - timedelta(hours=12))
    assert abs(ours - right) <= timedelta(seconds=45)


@pytest.mark.parametrize(("observer", "event", "printed"), PRINTED_CROSSINGS)
def test_rise_and_set_against_the_naval_observatory(observer, event, printed):
    right = datetime.fromisoformat(printed)
    ours = next_event(observer, event, right - timedelta(hours=12))
    assert abs(ours - right) <= timedelta(seconds=LIMIT_SECONDS[observer])


def assert_same_crossings(observer, start, end):
    theirs = reference_moon.crossings(
        *observer.site, start, end, observer.height, observer.refraction
    )
    ours = list(MOON_UP.changes(observer, start, end))
    assert [on for _, on in ours] == [rising for _, rising in theirs]
    times = np.array([at for at, _ in theirs])
    errors = np.abs([second for second, _ in ours] - times)
    assert (errors <= reference_moon.allowed_error_seconds(*observer.site, times)).all()


@pytest.mark.parametrize("year", [2025, 2034], ids=["widest", "narrowest"])
@pytest.mark.parametrize("latitude", [0, 61.5, -69.65, 78.22, -88.4, 88.9, 89.5, -90])
def test_no_crossing_is_missed_or_invented(latitude, year):
    start = stamp(f"{year}-01-01")
    assert_same_crossings(Observer(latitude, 179), start, start + 90 * DAY)


@pytest.mark.parametrize(("observer", "year"), [(FLORIDA, 2019), (ARCTIC, 2034)])
def test_every_crossing_of_the_printed_years(observer, year):
    assert_same_crossings(observer, stamp(f"{year}-01-01"), stamp(f"{year + 1}-01-01"))


@pytest.mark.parametrize("seed", range(8))
def test_crossings_at_random_places(seed):
    random = Random(seed)
    observer = random_observer(random)
    start = random.randrange(Y1900, Y2040)
    assert_same_crossings(observer, start, start + 30 * DAY)


def test_crossings_agree_with_the_state_however_they_are_asked_for():
    random = Random(3)
    for _ in range(300):
        latitude = random.choice([random.uniform(0, 90), random.uniform(88, 90)])
        observer = Observer(
            latitude * random.choice([-1, 1]), random.uniform(-180, 180)
        )
        start = random.randrange(Y2000, Y2000 + 365 * DAY)
        end, state = start + 20 * DAY, MOON_UP.is_on(observer, start)
        changes = list(MOON_UP.changes(observer, start, end))
        for second, on in changes:
            assert MOON_UP.is_on(observer, second - 1) == state != on
            assert MOON_UP.is_on(observer, second) == (state := on)
            assert list(MOON_UP.changes(observer, second - 1, second, on)) == [
                (second, on)
            ]
        assert changes
        assert MOON_UP.is_on(observer, end) == state


@pytest.mark.parametrize("zone", ["Australia/Sydney", "America/Los_Angeles"])
def test_a_principal_phase_shows_for_its_whole_local_date_and_no_other(zone):
    place = Place(ANYWHERE, ZoneInfo(zone))
    span = stamp("2027-01-01"), stamp("2030-01-01")
    quarters = sorted(
        (datetime.fromtimestamp(at, place.zone).date(), name)
        for name in reference_moon.QUARTERS
        for at in reference_moon.events(name, 0, 0, *span)
    )
    then = {
        "new_moon": "waxing_crescent",
        "first_quarter": "waxing_gibbous",
        "full_moon": "waning_gibbous",
        "last_quarter": "waning_crescent",
    }
    for (first, name), (following, _) in pairwise(quarters):
        for days in range((following - first).days):
            for clock in ("00:00", "23:59:59"):
                second = stamp(f"{first + timedelta(days=days)} {clock}", zone)
                assert moon_phase(place, second) == (then[name] if days else name)


def test_its_age_counts_from_the_last_new_moon():
    start = stamp("2027-01-01")
    new_moons = reference_moon.events("new_moon", 0, 0, start, start + 200 * DAY)
    for born, dies in pairwise(new_moons):
        for second in map(int, (born + 10, born + 15 * DAY, dies - 10)):
            assert age_seconds(second) == pytest.approx(second - born, rel=0, abs=5)
