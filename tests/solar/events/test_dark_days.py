"""Skipping dark days loses no sunshine, and does skip."""

from functools import partial
from random import Random
from unittest.mock import patch

import numpy as np
import pytest

from custom_components.sun_almanac.solar import Observer, Skyline
from custom_components.sun_almanac.solar.events import sunlight
from custom_components.sun_almanac.solar.events.dark_days import dark_days
from custom_components.sun_almanac.solar.events.sunlight import Sunlight
from custom_components.sun_almanac.solar.events.timeline import Timeline
from custom_components.sun_almanac.solar.sky.window import Window
from tests import reference
from tests.reference import DAY, stamp
from tests.solar.events.test_sunlight import (
    expected_direct_sun,
    expected_view,
    random_window,
    trees,
)


@pytest.mark.parametrize("seed", range(24))
def test_the_days_that_are_skipped_have_no_sun(seed):
    random = Random(seed)
    latitude = random.choice([random.uniform(-90, 90), 51.5, -90, 5])
    floor = random.choice([0, 10, 30])
    points = [(at, floor + random.uniform(-2, 12)) for at in range(0, 360, 5)]
    observer = Observer(
        latitude,
        random.uniform(-180, 180),
        *random.choice([(0, 34), (0, 0), (5000, 120)]),
        random.choice([None, Skyline(points), Skyline(points)]),
    )
    window = random.choice([None, Window(0), Window(180), random_window(random)])
    light, skipped, dark = Sunlight(window), set(), set()
    for day in range(20_820, 20_820 + 366):
        skipped.update(range(day, day + dark_days(observer, window, day)))
        if light.on_day(observer, day) == (False, ()):
            dark.add(day)
    assert {day for day in skipped if day < 20_820 + 366} <= dark
    # It may leave a day open when the Sun comes within seconds of shining.
    assert len(dark - skipped) <= 4


def test_a_north_window_behind_a_wood_finds_june_without_tracing_the_spring():
    points, window, october = trees(10_000), Window(0), stamp("2027-10-15")
    observer = Observer(51.5, -0.13, skyline=Skyline(points))
    with patch.object(sunlight, "_narrow", wraps=sunlight._narrow) as narrow:
        first = next(Sunlight(window).changes(observer, october, october + 370 * DAY))

    assert narrow.call_count < 20
    # Only with a declination over 22° does the Sun stand 29° high in the east.
    assert stamp("2028-05-25") < first.second < stamp("2028-06-21")
    azimuth, elevation, size = reference.sun(
        51.5, -0.13, np.array([first.second + 0.5])
    )
    assert expected_direct_sun(points, azimuth, elevation, size).all()
    assert expected_view(window, azimuth, elevation).all()


def test_the_cache_keeps_years_of_plain_days_but_few_behind_a_fence():
    asked = []

    def trace(flips, observer, window, number):
        asked.append(number)
        return Timeline(False, tuple(range(flips)))

    day, observer = sunlight._light_on_day, Observer(12, 34)
    for count, flips, times in ((3000, 2, 1), (365, 3000, 2)):
        asked.clear()
        with patch.object(day, "_work_out", partial(trace, flips)):
            found = [day(observer, None, number) for number in (*range(count), 0)]
        day.cache_clear()
        assert {len(each.flips) for each in found} == {flips}
        assert asked.count(0) == times
