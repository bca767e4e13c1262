"""Deciduous trees through the year."""

from dataclasses import replace
from datetime import date
from itertools import pairwise

import pytest

from custom_components.sun_almanac.solar import Skyline
from custom_components.sun_almanac.solar.events.meridian import day_bounds
from custom_components.sun_almanac.solar.events.sunlight import Sunlight
from custom_components.sun_almanac.solar.site.leaves import (
    LeafSeason,
    read_month_and_day,
    season_at,
)
from custom_components.sun_almanac.solar.sky.window import Window
from tests import streets
from tests.reference import DAY, stamp
from tests.solar.site.test_shade import BERLIN, check, observer_of, window_at
from tests.streets import Tracer, Tree

TROMSO = 69.65, 18.96


def number_of(day):
    return (date.fromisoformat(day) - date(1970, 1, 1)).days


@pytest.mark.parametrize(
    ("place", "day", "in_leaf"),
    [
        (BERLIN, "2027-04-19", False),
        (BERLIN, "2027-04-20", True),
        (BERLIN, "2027-11-10", True),
        (BERLIN, "2027-11-11", False),
        ((-41.3, 174.8), "2027-10-19", False),
        ((-41.3, 174.8), "2027-10-20", True),
        ((-41.3, 174.8), "2028-01-01", True),
        ((-41.3, 174.8), "2028-05-10", True),
        ((-41.3, 174.8), "2028-05-11", False),
        ((21.3, -157.9), "2027-01-10", True),
    ],
)
def test_a_bare_tree_casts_no_shade(place, day, in_leaf):
    north = 7 if place[0] < 0 else -7
    trees = [Tree(-6, north, 25, 6), Tree(3, north, 25, 6, deciduous=True)]
    observer = observer_of(place, trees, leaves=season_at(place[0], None, None))
    traced = Tracer(trees if in_leaf else trees[:1]).day(place, day, (0, 0, 1.5))
    assert check(observer, None, traced) >= 2


def test_the_search_for_the_next_sun_stops_when_the_leaves_fall():
    season = LeafSeason((4, 20), (11, 10))
    observer = observer_of(BERLIN, [Tree(0, 0, 12, 9, True)], leaves=season)
    start = int(stamp("2027-05-01"))
    first = next(Sunlight(Window(180)).changes(observer, start, start + 370 * DAY))
    assert first.on
    assert 0 < first.second - stamp("2027-11-11") < DAY / 2


@pytest.mark.parametrize("place", [BERLIN, TROMSO, (-41.3, 174.8)])
def test_a_long_search_skips_no_day_that_has_sun(place):
    town = streets.town(30, seed=place[0], trees=15)
    hills = Skyline([(0, 4), (150, 14), (220, 6)])
    leaves = season_at(place[0], None, None)
    observer = observer_of(place, town, leaves=leaves, skyline=hills)
    days = range(number_of("2027-01-01"), number_of("2028-01-01"))
    span = day_bounds(observer, days[0])[0] - 1, day_bounds(observer, days[-1])[1] - 1
    for eye, azimuth in streets.windows_of_the_home(4):
        light = Sunlight(window_at(place, eye, azimuth))
        found = [change.second for change in light.changes(observer, *span)]
        assert found == [at for day in days for at in light.on_day(observer, day).flips]
        assert found


@pytest.mark.parametrize("last", [(6, 10), (6, 30)])
def test_leaves_switch_the_midnight_sun(last):
    open_sky = observer_of(TROMSO, [Tree(0, 0, 12, 9, True)])
    observer = replace(open_sky, leaves=LeafSeason((6, 10), last))
    span = int(stamp("2027-06-01")), int(stamp("2027-07-10"))
    days = number_of("2027-06-10"), number_of(f"2027-06-{last[1]}") + 1
    midnights = [day_bounds(observer, day)[0] for day in days]
    assert list(Sunlight().changes(observer, *span)) == [
        (midnights[0], False),
        (midnights[1], True),
    ]
    for before, after in pairwise(range(days[0] - 2, days[1] + 2)):
        end = day_bounds(observer, before)[1]
        was_on = Sunlight().on_day(observer, before).is_on(end - 1)
        assert Sunlight().on_day(observer, after).initial == was_on


@pytest.mark.parametrize(
    ("text", "day"),
    [("04-20", (4, 20)), (" 4-5", (4, 5)), ("02-29", (2, 29))]
    + [(each, None) for each in ("20-04", "04-31", "20.4.", "2027-04-20", None, 420)],
)
def test_dates(text, day):
    assert read_month_and_day(text) == day
