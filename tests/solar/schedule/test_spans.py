"""What anyone expects of a span between daily events, from pole to pole."""

from datetime import UTC
from itertools import combinations, permutations
from random import Random

import numpy as np
import pytest

from custom_components.sun_almanac.solar import Event, Observer, Skyline
from custom_components.sun_almanac.solar.events.named import RECURRENCES
from custom_components.sun_almanac.solar.schedule.between import Between
from custom_components.sun_almanac.solar.sky.place import Place
from tests import reference
from tests.reference import DAY, stamp

YEAR = stamp("2027-01-01"), stamp("2028-01-01")
DAWNS = [
    "astronomical_dawn",
    "nautical_dawn",
    "civil_dawn",
    "morning_blue_hour_end",
    "sunrise",
    "morning_golden_hour_end",
]
DUSKS = [
    "astronomical_dusk",
    "nautical_dusk",
    "civil_dusk",
    "evening_blue_hour_start",
    "sunset",
    "evening_golden_hour_start",
]
ORDINARY_DAY = [*DAWNS, "solar_noon", *reversed(DUSKS), "solar_midnight"]
LATITUDES = [0, 48.6, 55.95, 66.3, -69.65, 78.22, -85, 89.5, 89.97, 90, -90]


def is_on(observer, start, end, second, *offsets):
    between = Between(RECURRENCES[Event(start)], RECURRENCES[Event(end)], *offsets)
    return between.timeline(Place(observer, UTC), second, second + 1).is_on(second)


def telling_seconds(latitude, count):
    """Return random seconds, half of them near a day when an event comes or goes."""
    random = Random(latitude)
    noons = np.arange(YEAR[0] + DAY // 2, YEAR[1], DAY)
    edges = [
        int(second)
        for turn in (noons, noons + DAY // 2)
        for level in (-18, -12, -6, -4, -0.83, 6)
        for second in turn[1:][np.diff(reference.sun(latitude, 0, turn)[1] > level)]
    ]
    near = [
        random.choice(edges or YEAR) + random.randint(-2 * DAY, DAY)
        for _ in range(count)
    ]
    return [*near, *(random.randrange(*YEAR) for _ in range(count))]


def stretches(order, start, end):
    """Return the parts of an ordinary day that a span takes in."""
    first, last = order.index(start), order.index(end)
    return {(first + step) % len(order) for step in range((last - first) % len(order))}


@pytest.mark.parametrize("latitude", LATITUDES)
def test_a_span_that_contains_another_always_does(latitude):
    observer = Observer(latitude, 0)
    # Near a pole the Sun can rise hours after noon, so that a day has no such order.
    order = [e for e in ORDINARY_DAY if abs(latitude) < 89 or "solar" not in e]
    parts = {span: stretches(order, *span) for span in permutations(order, 2)}
    for second in telling_seconds(latitude, 20):
        true = {span for span in parts if is_on(observer, *span, second)}
        assert true
        for inner in true:
            outers = {span for span in parts if parts[span] >= parts[inner]}
            assert outers <= true, (second, inner)
        for start, end in combinations(order, 2):
            assert ((start, end) in true) != ((end, start) in true), second


@pytest.mark.parametrize("latitude", LATITUDES)
def test_dusk_to_its_dawn_is_when_the_sun_is_that_low(latitude):
    observer, seconds = Observer(latitude, 0), telling_seconds(latitude, 100)
    for dusk, dawn in zip(DUSKS, DAWNS, strict=True):
        level = reference.LEVEL_EVENTS[dusk][0]
        low = reference.clearance(latitude, 0, level, np.add(seconds, 0.5)) < 0
        assert [is_on(observer, dusk, dawn, at) for at in seconds] == list(low)


@pytest.mark.parametrize("latitude", [51.5, 69.65, -78.22])
def test_direct_sun_lies_within_every_span_around_it(latitude):
    random = Random(latitude)
    trees = Skyline((azimuth, random.uniform(-1, 25)) for azimuth in range(0, 360, 12))
    observer, sunny = Observer(latitude, 0, skyline=trees), 0
    for second in telling_seconds(latitude, 40):
        lit = is_on(observer, "direct_sun_start", "direct_sun_end", second)
        assert lit != is_on(observer, "direct_sun_end", "direct_sun_start", second)
        if lit:
            sunny += 1
            assert reference.clearance(latitude, 0, None, second) > 0
            assert is_on(observer, "direct_sun_start", "sunset", second)
            assert is_on(observer, "civil_dawn", "direct_sun_end", second)
            assert not is_on(observer, "direct_sun_end", "sunrise", second)
            assert not is_on(observer, "sunset", "direct_sun_start", second)
    assert sunny > 5


@pytest.mark.parametrize("offsets", [(1800, -1800), (-7200, 7200)])
@pytest.mark.parametrize(("day", "dark"), [("2026-12-21", True), ("2027-06-21", False)])
def test_no_offset_breaks_a_polar_night_or_makes_one_in_summer(offsets, day, dark):
    observer = Observer(69.65, 18.96)
    for second in range(stamp(day), stamp(day) + DAY, 600):
        assert is_on(observer, "sunset", "sunrise", second, *offsets) == dark


@pytest.mark.parametrize("seed", range(20))
def test_a_day_worked_out_ahead_agrees_with_each_of_its_seconds(seed):
    random = Random(seed)
    observer = Observer(random.choice(LATITUDES), random.uniform(-180, 180))
    events = [random.choice(ORDINARY_DAY) for _ in "se"]
    offsets = [random.choice([0, 3600, -3600, 2 * DAY, -2 * DAY]) for _ in "se"]
    between = Between(*(RECURRENCES[Event(event)] for event in events), *offsets)
    for start in random.sample(range(*YEAR), 20):
        day = between.timeline(Place(observer, UTC), start, start + DAY)
        edges = [flip + shift for flip in day.flips for shift in (-1, 0)]
        for second in (start, start + random.randrange(DAY), start + DAY - 1, *edges):
            if start <= second < start + DAY:
                assert day.is_on(second) == is_on(observer, *events, second, *offsets)
