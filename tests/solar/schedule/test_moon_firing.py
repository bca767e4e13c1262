"""Limits, offsets and fallbacks on events that come at any hour."""

from collections import Counter
from datetime import datetime, time
from itertools import pairwise
from math import isinf
from random import Random
from zoneinfo import ZoneInfo

import pytest

from custom_components.sun_almanac.solar import Event, Observer
from custom_components.sun_almanac.solar.events.named import RECURRENCES
from custom_components.sun_almanac.solar.schedule.clock_times import EntityTime
from custom_components.sun_almanac.solar.schedule.firing import (
    Rule,
    firings,
    next_firing,
)
from custom_components.sun_almanac.solar.schedule.limits import Limits
from custom_components.sun_almanac.solar.sky.place import Place
from tests import reference_moon
from tests.reference import DAY, stamp
from tests.reference_days import moon_diary, moon_held

HOUR = 3600
LONDON = 51.5, -0.13, "Europe/London"
TROMSO = 69.65, 18.96, "Europe/Oslo"
SITES = [LONDON, TROMSO, (-33.87, 151.21, "Australia/Sydney"), (-90, 0, "UTC")]
# The clocks change in it, in both hemispheres.
SPRING = stamp("2027-03-01"), stamp("2027-05-01")


def place_of(site):
    return Place(Observer(*site[:2]), ZoneInfo(site[2]))


def rule(event, **timing):
    read = {
        key: time.fromisoformat(value) if isinstance(value, str) else value
        for key, value in timing.items()
    }
    return Rule(((event, RECURRENCES[Event(event)]),), **read)


def one_by_one(site, rule, start, end):
    """Follow a rule as a trigger does, remembering what it has fired."""
    fired = []
    while (due := next_firing(place_of(site), rule, start, fired)).second <= end:
        fired.append(due)
        start = due.second
    return fired


def seconds(found):
    return [firing.second for firing in found]


@pytest.mark.parametrize("site", SITES)
@pytest.mark.parametrize("event", ["moonrise", "moonset"])
@pytest.mark.parametrize("limits", [("18:00", "23:00"), ("06:00", "09:00")])
def test_limits_hold_on_the_calendar_date(site, event, limits):
    held = rule(event, not_before=limits[0], not_after=limits[1], hold_at_limits=True)
    right = moon_held(event, site, *SPRING, *limits)
    assert len(right) >= 61
    assert seconds(one_by_one(site, held, *SPRING)) == pytest.approx(right, abs=20)


@pytest.mark.parametrize("site", SITES)
@pytest.mark.parametrize("clock", ["00:00", "21:00"])
def test_a_fallback_comes_on_each_date_without_the_event(site, clock):
    right = [
        entry.at(clock) if isinf(entry.seconds) else entry.seconds
        for entry in moon_diary("moonrise", site, *SPRING)
    ]
    right = [at for at in right if SPRING[0] < at <= SPRING[1]]
    fired = one_by_one(site, rule("moonrise", fallback=clock), *SPRING)
    assert seconds(fired) == pytest.approx(right, abs=20)
    assert sum(firing.event_second is None for firing in fired) >= 2


def test_a_date_with_two_moonrises_fires_twice():
    year = stamp("2027-01-01"), stamp("2028-01-01")
    right = reference_moon.events("moonrise", *TROMSO[:2], *year)
    fired = one_by_one(TROMSO, rule("moonrise"), *year)
    assert seconds(fired) == pytest.approx(right, abs=60)
    assert max(Counter(firing.date for firing in fired).values()) == 2


def moonrise_at(first, last):
    """Return a moonrise in London between two clock times, and its date."""
    for at in reference_moon.events("moonrise", *LONDON[:2], *SPRING)[2:]:
        moment = datetime.fromtimestamp(at, ZoneInfo(LONDON[2]))
        if first <= f"{moment:%H:%M}" < last:
            return at, moment.date()
    raise AssertionError


@pytest.mark.parametrize(
    ("rises", "timing", "days", "clock"),
    [
        # Through the night, the nearer limit counts.
        (("14:00", "17:00"), {"not_before": "21:00", "not_after": "03:00"}, 0, "21:00"),
        (("22:00", "24:00"), {"not_before": "21:00", "not_after": "03:00"}, 0, None),
        (("01:00", "02:50"), {"not_before": "21:00", "not_after": "03:00"}, 0, None),
        (("04:00", "06:00"), {"not_before": "21:00", "not_after": "03:00"}, 0, "03:00"),
        (("05:00", "07:00"), {"not_before": "18:00", "not_after": "08:00"}, 0, None),
        (("19:00", "22:00"), {"not_after": "01:00"}, 0, None),
        (("02:00", "04:00"), {"not_after": "01:00"}, 0, "01:00"),
        (("19:00", "22:00"), {"not_after": "06:00"}, 0, None),
        (("07:00", "11:00"), {"not_after": "06:00"}, 0, "06:00"),
        (("22:00", "24:00"), {"not_after": "12:00"}, 0, "12:00"),
        (("19:00", "24:00"), {"not_after": "00:00"}, 0, None),
        (("00:00", "02:00"), {"not_after": "00:00"}, 0, "00:00"),
        (("00:00", "02:00"), {"not_before": "18:00", "not_after": "00:00"}, 0, "00:00"),
        (("19:00", "24:00"), {"not_before": "00:00", "not_after": "00:00"}, 0, None),
        (("00:00", "02:00"), {"not_after": "23:00"}, 0, None),
        (("00:00", "02:00"), {"not_before": "18:00"}, 0, "18:00"),
        (("19:00", "24:00"), {"not_before": "00:00", "not_after": "23:59"}, 0, None),
        # An offset carries it over midnight.
        (("22:00", "24:00"), {"offset": 2 * HOUR, "not_after": "23:00"}, 0, "23:00"),
        (("22:00", "24:00"), {"offset": 2 * HOUR, "not_before": "18:00"}, 0, None),
        (("22:00", "24:00"), {"offset": 2 * HOUR, "not_before": "06:00"}, 1, "06:00"),
        (("00:00", "02:00"), {"offset": -2 * HOUR, "not_before": "18:00"}, 0, None),
        (("00:00", "02:00"), {"offset": -2 * HOUR, "not_after": "21:00"}, -1, "21:00"),
        (("14:00", "17:00"), {"offset": 2 * DAY, "not_before": "20:00"}, 2, "20:00"),
    ],
)
def test_what_a_limit_means(rises, timing, days, clock):
    at, day = moonrise_at(*rises)
    found = firings(
        place_of(LONDON), rule("moonrise", **timing), int(at) - DAY, int(at) + 3 * DAY
    )
    (firing,) = (each for each in found if abs(each.event_second - at) < 5)
    right = at + timing.get("offset", 0)
    if clock:
        right = stamp(f"{day.fromordinal(day.toordinal() + days)} {clock}", LONDON[2])
    assert firing.second == pytest.approx(right, abs=2)
    assert (firing.limit is None) == (clock is None)


@pytest.mark.parametrize("site", [LONDON, TROMSO])
@pytest.mark.parametrize("first", [None, "06:00", "18:00"])
@pytest.mark.parametrize("offset", [0, 2 * HOUR])
def test_by_midnight_is_the_same_as_by_a_second_later(site, first, offset):
    timing = {"not_before": first, "offset": offset, "hold_at_limits": True}
    noons = [second + 12 * HOUR for second in SPRING]
    by_midnight, later = (
        seconds(one_by_one(site, rule("moonrise", not_after=last, **timing), *noons))
        for last in ("00:00", "00:00:01")
    )
    assert len(later) > 40
    assert by_midnight == pytest.approx(later, abs=1)


@pytest.mark.parametrize("event", ["moonrise", "moonset"])
@pytest.mark.parametrize("fallback", ["21:00", "01:00"])
@pytest.mark.parametrize("offset", [0, -3 * HOUR, 8 * HOUR, 2 * DAY])
def test_with_a_nights_limits_a_fallback_leaves_one_firing_a_night(
    event, fallback, offset
):
    nightly = rule(
        event, not_before="18:00", not_after="03:00", fallback=fallback, offset=offset
    )
    noon = stamp("2027-05-01 12:00", LONDON[2])
    fired = one_by_one(LONDON, nightly, noon, noon + 90 * DAY)
    assert [(second - noon) // DAY for second in seconds(fired)] == list(range(90))
    assert {
        f"{place_of(LONDON).local(firing.second):%H:%M}"
        for firing in fired
        if firing.event_second is None
    } == {fallback}


@pytest.mark.parametrize("seed", range(30))
def test_with_both_limits_it_fires_within_them_and_once_a_day(seed):
    random = Random(seed)
    opens, hours = random.randrange(24), random.randrange(1, 12)
    limits = Limits(time(opens, 10), time((opens + hours) % 24, 10))
    event = random.choice(["moonrise", "moonset"])
    assert not limits.are_swapped(RECURRENCES[event], 0)
    held = rule(
        event,
        **limits._asdict(),
        hold_at_limits=True,
        offset=random.choice([0, 1800, -3 * HOUR, 8 * HOUR, -DAY]),
        random_offset=random.choice([0, 900]),
    )
    start = stamp("2027-05-01") + opens * HOUR
    fired = one_by_one((*LONDON[:2], "UTC"), held, start, start + 62 * DAY)
    days = [divmod(firing.second - start - 600, DAY) for firing in fired]
    assert [day for day, _ in days] == list(range(62))
    assert all(second <= hours * HOUR for _, second in days)


@pytest.mark.parametrize(
    ("first", "last", "swapped"),
    [(17, 9, False), (10, 2, False), (22, 18, True), (9, 6, True)],
)
def test_only_limits_that_make_no_night_look_swapped(first, last, swapped):
    limits = Limits(time(first), time(last))
    assert limits.are_swapped(RECURRENCES[Event.MOONRISE], 0) == swapped


def test_time_entities_that_cross_leave_the_later_limit():
    crossed = rule(
        "moonrise", not_before=EntityTime(time(22)), not_after=EntityTime(time(18))
    )
    place = place_of(LONDON)
    found = firings(place, crossed, *SPRING)
    assert {place.local(firing.second).time() for firing in found} == {time(18)}


def test_an_alarm_limits_its_own_date_only():
    at, day = moonrise_at("19:00", "22:00")
    alarm = stamp(f"{day} 17:00", LONDON[2])
    limited = rule("moonrise", not_after=EntityTime(moments=(alarm,)))
    right = reference_moon.events("moonrise", *LONDON[:2], *SPRING)
    assert seconds(firings(place_of(LONDON), limited, *SPRING)) == pytest.approx(
        [alarm if each == at else each for each in right], abs=2
    )


@pytest.mark.parametrize("site", SITES)
def test_the_evening_of_each_full_moon(site):
    year = stamp("2027-01-05"), stamp("2028-01-05")
    evening = rule("full_moon", not_before="20:00", not_after="20:00")
    right = [
        stamp(f"{datetime.fromtimestamp(at, ZoneInfo(site[2])):%F} 20:00", site[2])
        for at in reference_moon.events("full_moon", 0, 0, *year)
    ]
    assert seconds(one_by_one(site, evening, *year)) == right


def test_the_evening_nearest_to_each_full_moon():
    year = stamp("2027-01-05"), stamp("2028-01-05")
    evening = rule("full_moon", not_before="19:00", not_after="19:00", offset=-7 * HOUR)
    right = reference_moon.events("full_moon", 0, 0, *year)
    fired = one_by_one((*LONDON[:2], "UTC"), evening, *year)
    assert seconds(fired) == pytest.approx(right, abs=12 * HOUR)


def test_a_full_moon_is_told_by_the_morning_of_its_date():
    year = stamp("2027-01-05"), stamp("2028-01-05")
    zone = ZoneInfo(LONDON[2])
    right = [
        min(at, stamp(f"{datetime.fromtimestamp(at, zone):%F} 08:00", LONDON[2]))
        for at in reference_moon.events("full_moon", 0, 0, *year)
    ]
    fired = one_by_one(LONDON, rule("full_moon", not_after="08:00"), *year)
    assert seconds(fired) == pytest.approx(right, abs=5)


def test_a_move_neither_repeats_a_moonrise_nor_loses_the_next():
    moonrise, further_west = rule("moonrise"), (LONDON[0], -5, LONDON[2])
    there = reference_moon.events("moonrise", *further_west[:2], *SPRING)
    fired = one_by_one(LONDON, moonrise, *SPRING)
    for firing, (same, following) in zip(fired, pairwise(there), strict=False):
        assert 0 < same - firing.second < HOUR
        due = next_firing(place_of(further_west), moonrise, firing.second, [firing])
        assert due.second == pytest.approx(following, abs=2)
