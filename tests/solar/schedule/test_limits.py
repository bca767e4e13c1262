"""What anyone expects of a limit, for seeded events, offsets and clock times."""

from datetime import datetime, time
from itertools import pairwise
from random import Random
from zoneinfo import ZoneInfo

import pytest

from custom_components.sun_almanac.solar import Event, Observer
from custom_components.sun_almanac.solar.events.named import RECURRENCES
from custom_components.sun_almanac.solar.schedule.firing import Rule, firings
from custom_components.sun_almanac.solar.sky.place import Place
from tests.reference import DAY, stamp

HOUR = 3600
# Without daylight saving, which moves a limit that it skips.
PLACES = [
    Place(Observer(latitude, longitude), ZoneInfo(zone))
    for latitude, longitude, zone in (
        (64.15, -21.94, "Atlantic/Reykjavik"),
        (35.68, 139.69, "Asia/Tokyo"),
        (-27.47, 153.03, "Australia/Brisbane"),
        (1.87, -157.43, "Pacific/Kiritimati"),
        (68.97, 33.08, "Europe/Moscow"),
    )
]
EVENTS = [
    "sunrise",
    "sunset",
    "civil_dawn",
    "civil_dusk",
    "solar_noon",
    "solar_midnight",
]
YEAR = stamp("2027-01-01"), stamp("2028-01-01")


def any_clock(random):
    return time(random.randrange(24), random.choice([0, 0, 30, 59]))


def any_offset(random):
    return random.choice(
        [0, random.randint(-16 * HOUR, 16 * HOUR), random.randint(-9 * DAY, 9 * DAY)]
    )


def fired(place, event, span, **timing):
    return firings(place, Rule(((event, RECURRENCES[Event(event)]),), **timing), *span)


def some_days(random):
    start = random.randrange(*YEAR)
    return start, start + 8 * DAY


def clock_of(place, second):
    return datetime.fromtimestamp(second, place.zone).time()


@pytest.mark.parametrize("seed", range(10))
def test_a_firing_lies_within_its_limits_and_comes_once_a_day(seed):
    random, tried = Random(seed), 0
    for _ in range(150):
        place, event = random.choice(PLACES[1:4]), random.choice(EVENTS)
        first, last, offset = any_clock(random), any_clock(random), any_offset(random)
        rule = Rule((), not_before=first, not_after=last)
        if rule.limits.are_swapped(RECURRENCES[Event(event)], offset):
            assert first > last
            continue
        if first == time(0) and last in (time(0), time(23, 59)):
            continue
        timing = {"offset": offset, "random_offset": random.choice([0, HOUR])}
        found = fired(
            place, event, some_days(random), not_before=first, not_after=last, **timing
        )
        for firing in found:
            at = clock_of(place, firing.second)
            assert first <= at <= last if first <= last else not last < at < first
        assert len(found) >= 7
        assert all((b.date - a.date).days == 1 for a, b in pairwise(found))
        tried += 1
    assert tried > 90


@pytest.mark.parametrize("seed", range(10))
def test_a_limit_that_is_met_by_the_days_clock_moves_nothing(seed):
    """For times and limits in waking hours, where no other day can be meant."""
    random, tried = Random(seed), 0
    for _ in range(200):
        place, event = random.choice(PLACES[1:]), random.choice(EVENTS[:5])
        offset = random.randint(-2 * HOUR, 2 * HOUR) + random.choice([0, 2 * DAY, -DAY])
        span = some_days(random)
        free = fired(place, event, span, offset=offset)
        clocks = [clock_of(place, firing.second) for firing in free]
        if not clocks or min(clocks) < time(3) or max(clocks) > time(21):
            continue
        first = time(random.choice([0, random.randint(3, min(clocks).hour)]))
        last = time(random.randint(max(clocks).hour + 1, 24) % 24)
        for limits in (
            {"not_before": first},
            {"not_after": last},
            {"not_before": first, "not_after": last},
        ):
            assert fired(place, event, span, offset=offset, **limits) == free, limits
        tried += 1
    assert tried > 100


@pytest.mark.parametrize("seed", range(5))
def test_a_limit_only_moves_its_own_way_and_only_to_itself(seed):
    random = Random(seed)
    for _ in range(150):
        place, event = random.choice(PLACES), random.choice(EVENTS)
        limit, offset, span = any_clock(random), any_offset(random), some_days(random)
        for field, way in (("not_before", 1), ("not_after", -1)):
            for firing in fired(place, event, span, offset=offset, **{field: limit}):
                moved = (firing.second - firing.event_second - offset) * way
                assert moved >= 0
                assert not moved or clock_of(place, firing.second) == limit


@pytest.mark.parametrize("event", EVENTS)
@pytest.mark.parametrize("offset", [0, -5 * HOUR, 7 * HOUR])
@pytest.mark.parametrize("last", [time(23, 59), time(23, 59, 59)])
def test_the_whole_day_limits_nothing(event, offset, last):
    whole_day = {"not_before": time(0), "not_after": last}
    assert fired(PLACES[0], event, YEAR, offset=offset, **whole_day) == fired(
        PLACES[0], event, YEAR, offset=offset
    )


@pytest.mark.parametrize(
    ("timing", "expected"),
    [
        ({"not_after": time(0)}, "20 20:25"),
        ({"not_after": time(8)}, "20 08:00"),
        ({"offset": 5 * HOUR, "not_after": time(8)}, "21 01:25"),
        ({"offset": 5 * HOUR, "not_before": time(8)}, "21 08:00"),
        (
            {"offset": 5 * HOUR, "not_before": time(20), "not_after": time(2)},
            "21 01:25",
        ),
    ],
)
def test_a_yearly_event_is_limited_on_the_date_that_it_lands_on(timing, expected):
    # The US Naval Observatory prints the equinox as 20:25.
    (firing,) = fired(PLACES[0], "march_equinox", YEAR, **timing)
    assert firing.second == pytest.approx(stamp(f"2027-03-{expected}"), rel=0, abs=60)
