"""Skylines and windows, against a one-second scan of Skyfield's positions."""

from functools import cache
from itertools import pairwise
from random import Random

import numpy as np
import pytest

from custom_components.sun_almanac.solar import Observer, Skyline
from custom_components.sun_almanac.solar.events.crossings import DAYLIGHT
from custom_components.sun_almanac.solar.events.sunlight import DIRECT_SUN, Sunlight
from custom_components.sun_almanac.solar.sky.window import Window
from tests import reference
from tests.reference import ARCSEC, DAY, stamp

DAYS = {
    "alps in winter": (46.5, 8.0, "2027-01-20"),
    "through north in the south": (-33.9, 18.4, "2027-06-21"),
    "overhead in the tropics": (10.0, 0.0, "2027-04-16"),
    "equator at the equinox": (-0.2, 5.0, "2027-03-20"),
    "midnight sun": (78.2, 15.6, "2027-06-21"),
    "south pole": (-90.0, 0.0, "2027-12-01"),
}
WINDOWS = [
    Window(0),
    Window(350, view_left=40, view_right=60),
    Window(180, tilt=0),
    Window(200, tilt=35),
    Window(90, tilt=20, view_left=150, view_right=120),
    Window(180, overhang_depth=1.2, overhang_height=2),
    Window(270, min_elevation=8, max_elevation=40),
]


@cache
def scan(name):
    """Return the day's seconds, and the Sun in the middle of each."""
    latitude, longitude, day = DAYS[name]
    seconds = np.arange(stamp(day), stamp(day) + DAY)
    return seconds, *reference.sun(latitude, longitude, seconds + 0.5)


def saemundsson(elevation):
    return 1 / np.tan(np.radians(elevation + 10.3 / (elevation + 5.11))) + 0.00189


def expected_direct_sun(points, azimuth, elevation, semidiameter):
    limb = elevation + semidiameter
    lift = 34 / 60 * saemundsson(np.maximum(limb, -1)) / saemundsson(-34 / 60)
    azimuths, heights = np.transpose(points)
    laps = np.concatenate([azimuths - 360, azimuths, azimuths + 360])
    return (limb > -34 / 60) & (
        limb + lift > np.interp(azimuth, laps, np.tile(heights, 3))
    )


def expected_view(window, azimuth, elevation):
    turned = (azimuth - window.azimuth + 180) % 360 - 180
    across, up, tilt = (
        np.radians(turned),
        np.radians(elevation),
        np.radians(window.tilt),
    )
    seen = np.cos(up) * np.cos(across) * np.sin(tilt) + np.sin(up) * np.cos(tilt) > 0
    if window.view_left is not None:
        seen &= (-window.view_left < turned) & (turned < window.view_right)
    if window.min_elevation is not None:
        seen &= (window.min_elevation < elevation) & (elevation < window.max_elevation)
    if window.overhang_depth:
        shadow = window.overhang_depth * np.tan(up) / np.cos(across)
        seen &= (np.cos(across) > 0) & (shadow < window.overhang_height)
    return seen


def random_skyline(random):
    count = random.choice([3, 24, 360])
    roughness = random.choice([2, 15, 85])
    points = [
        (azimuth, random.uniform(-1, roughness))
        for azimuth in sorted(random.uniform(0, 360) for _ in range(count))
    ]
    for index in sorted(random.sample(range(count), 2), reverse=True):
        points.insert(index, (points[index][0], random.uniform(0, 88)))
    return points


def trees(count):
    random = Random(count)
    return [(360 * index / count, random.uniform(29, 41)) for index in range(count)]


def random_window(random):
    low = random.uniform(-5, 20)
    choices = [
        {"tilt": random.uniform(0, 90)},
        {"view_left": random.uniform(5, 180), "view_right": random.uniform(5, 180)},
        {"min_elevation": low, "max_elevation": low + random.uniform(5, 65)},
        {
            "overhang_depth": random.uniform(0.2, 2),
            "overhang_height": random.uniform(1, 3),
        },
    ]
    details = {
        key: value for each in random.sample(choices, 2) for key, value in each.items()
    }
    return Window(random.uniform(0, 360), **details)


def assert_matches_scan(signal, observer, seconds, lit, unsure):
    """Compare with a scan, in which `unsure` marks the grazes."""
    start, end = int(seconds[0]), int(seconds[-1])
    changes = list(signal.changes(observer, start, end))
    ours = np.full(len(seconds), signal.is_on(observer, start))
    for second, on in changes:
        assert ours[second - start] != on
        ours[second - start :] = on

    flips = np.flatnonzero(lit[1:] != lit[:-1]) + 1
    excused = unsure.copy()
    excused[flips] = excused[flips - 1] = True
    for first, after_last in pairwise(flips):
        if after_last - first < 10:
            excused[first:after_last] = True
    assert not np.flatnonzero((ours != lit) & ~excused).tolist()
    return len(changes)


@pytest.mark.parametrize("name", DAYS)
def test_random_skylines_and_windows(name):
    seconds, azimuth, elevation, semidiameter = scan(name)
    random, changes = Random(name), 0
    for _ in range(12):
        points = random_skyline(random)
        observer = Observer(*DAYS[name][:2], skyline=Skyline(points))
        # A graze is where 1″ of elevation would change the answer.
        elevations = elevation + np.array([[0], [-1], [1]]) * ARCSEC
        direct = expected_direct_sun(points, azimuth, elevations, semidiameter)
        sunny = direct.any(axis=0)
        changes += assert_matches_scan(
            DIRECT_SUN, observer, seconds, direct[0], direct[1] != direct[2]
        )
        for window in (
            *random.sample(WINDOWS, 4),
            *(random_window(random) for _ in range(3)),
        ):
            lit = direct.copy()
            lit[:, sunny] &= expected_view(window, azimuth[sunny], elevations[:, sunny])
            changes += assert_matches_scan(
                Sunlight(window), observer, seconds, lit[0], lit[1] != lit[2]
            )
    assert changes > 100


@pytest.mark.parametrize(
    "name", ["through north in the south", "overhead in the tropics", "midnight sun"]
)
def test_ten_thousand_treetops(name):
    seconds, azimuth, elevation, semidiameter = scan(name)
    points = trees(10_000)
    observer = Observer(*DAYS[name][:2], skyline=Skyline(points))
    # On slopes this steep a graze is a matter of azimuth.
    lit, left, right = (
        expected_direct_sun(points, azimuth + shift * ARCSEC, elevation, semidiameter)
        for shift in (0, -1, 1)
    )
    # Next to a spell that is too short to be found, a step can have three changes.
    flips = np.flatnonzero(lit[1:] != lit[:-1]) + 1
    unsure = left != right
    for first, after_last in pairwise(flips):
        if after_last - first < 10:
            unsure[first - 10 : after_last + 10] = True
    assert assert_matches_scan(DIRECT_SUN, observer, seconds, lit, unsure) > 20
    for second, on in DIRECT_SUN.changes(observer, int(seconds[0]), int(seconds[-1])):
        around = slice(second - seconds[0] - 1, second - seconds[0] + 1)
        assert list(lit[around]) == [not on, on] or (left != right)[around].any()


@pytest.mark.parametrize("skyline", [None, Skyline([(0, 0)])])
@pytest.mark.parametrize("latitude", [51.5, 69.65, -90])
def test_under_a_flat_skyline_direct_sun_is_daylight(latitude, skyline):
    observer = Observer(latitude, 19, skyline=skyline)
    period = stamp("2027-03-01"), stamp("2027-06-01")
    assert list(DIRECT_SUN.changes(observer, *period)) == list(
        DAYLIGHT.changes(observer, *period)
    )
