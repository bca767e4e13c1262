"""Obstacles against traced rays, and the map's geometry against Skyfield."""

from random import Random

import numpy as np
import pytest
from skyfield.api import wgs84

from custom_components.sun_almanac.solar import Observer, Skyline
from custom_components.sun_almanac.solar.events.sunlight import Sunlight
from custom_components.sun_almanac.solar.ground import line_of_sight, point_towards
from custom_components.sun_almanac.solar.sky.obstacle import Obstacle
from custom_components.sun_almanac.solar.sky.window import Window
from tests import rays, reference
from tests.solar.events.test_sunlight import (
    DAYS,
    assert_matches_scan,
    expected_direct_sun,
    expected_view,
    saemundsson,
    scan,
)

HILLS = [(0, 3), (100, 12), (200, 1), (300, 8)]
# What the straight pieces of an obstacle's outline may be off by.
OUTLINE_DEGREES = 0.001


def random_obstacle(random):
    return Obstacle(
        random.choice([0, 180, random.uniform(0, 360), random.uniform(0, 360)]),
        distance=10 ** random.uniform(0, 1.7),
        width=10 ** random.uniform(-0.3, 1.7),
        height=random.uniform(1, 25),
        windows=frozenset(random.choice([(), (), ("upstairs",), ("deleted",)])),
    )


def past(obstacles, eye_m, clear, azimuth, elevation):
    """Return which of the `clear` directions no obstacle hides."""
    lit = clear.copy()
    for each in obstacles:
        lit[lit] = ~rays.hidden(each, eye_m, azimuth[lit], elevation[lit])
    return lit


@pytest.mark.parametrize("name", DAYS)
def test_random_obstacles(name):
    seconds, azimuth, elevation, semidiameter = scan(name)
    limb = elevation + semidiameter
    limb += 34 / 60 * saemundsson(np.maximum(limb, -1)) / saemundsson(-34 / 60)
    random, changes = Random(name), 0
    for hills in (None, HILLS, None):
        obstacles = tuple(random_obstacle(random) for _ in range(5))
        skyline = hills and Skyline(hills)
        observer = Observer(*DAYS[name][:2], skyline=skyline, obstacles=obstacles)
        clear = expected_direct_sun(
            hills or [(0, -9)], azimuth, elevation, semidiameter
        )
        upstairs = Window(random.uniform(0, 360), height_above_ground=7, key="upstairs")
        for eye_m, key, windows in (
            (1.5, None, (None, Window(0, tilt=0, key="skylight"))),
            (7, "upstairs", (upstairs,)),
        ):
            seen = [each for each in obstacles if each.windows <= {key}]
            # A ray that passes an obstacle's top also passes it when aimed higher.
            high = past(seen, eye_m, clear, azimuth, limb + OUTLINE_DEGREES)
            low = past(seen, eye_m, high, azimuth, limb - OUTLINE_DEGREES)
            unsure = low != high
            lit = low | past(seen, eye_m, unsure, azimuth, limb)
            for window in windows:
                view = expected_view(window, azimuth, elevation) if window else True
                changes += assert_matches_scan(
                    Sunlight(window), observer, seconds, lit & view, unsure & view
                )
    assert changes > 12


def surveyed(site, target):
    now = reference.sky_time(reference.stamp("2027-01-01"))
    _, azimuth, distance = (wgs84.latlon(*target) - wgs84.latlon(*site)).at(now).altaz()
    return azimuth.degrees, distance.m


@pytest.mark.parametrize(
    "site", [(51.5, -0.13), (-33.9, 151.2), (0, 0), (-16.8, 179.99999), (89.9999, 20)]
)
def test_a_point_on_the_map(site):
    random = Random(str(site))
    for _ in range(20):
        azimuth, distance_m = random.uniform(1, 359), 10 ** random.uniform(0, 3.5)
        target = point_towards(site, azimuth, distance_m)
        assert surveyed(site, target) == pytest.approx((azimuth, distance_m), abs=0.01)
        assert line_of_sight(site, target) == pytest.approx(
            surveyed(site, target), abs=0.001
        )
