"""Properties of the firing times, over a year at each of some seeded places."""

from dataclasses import replace
from datetime import date, datetime, time, timedelta
from itertools import pairwise
from random import Random
from zoneinfo import ZoneInfo

import numpy as np
import pytest

from custom_components.sun_almanac.solar import Event, Observer
from custom_components.sun_almanac.solar.events.named import RECURRENCES
from custom_components.sun_almanac.solar.schedule.firing import (
    Rule,
    firings,
    next_firing,
)
from custom_components.sun_almanac.solar.sky.place import Place
from tests import reference
from tests.reference import DAY, stamp

START, END = stamp("2027-01-01"), stamp("2028-01-01")
# Each with a longitude that it serves; some change their clocks at midnight.
ZONES = {
    "Europe/London": 0,
    "America/Santiago": -70,
    "America/Havana": -82,
    "America/Nuuk": -52,
    "Australia/Lord_Howe": 159,
    "Pacific/Kiritimati": -157,
    "Pacific/Chatham": -176,
    "Asia/Shanghai": 80,
    "Asia/Kathmandu": 85,
}
USUAL_HOURS = {"solar_noon": 12, "solar_midnight": 24} | {
    name: 6 if rising else 18 for name, (_, rising) in reference.LEVEL_EVENTS.items()
}


def rule_for(event, **timing):
    return Rule(((event, RECURRENCES[Event(event)]),), **timing)


def random_case(seed):
    random = Random(seed)
    zone = random.choice(list(ZONES))
    latitude = random.choice([random.uniform(-89, 89), random.uniform(60, 80)])
    observer = Observer(latitude, ZONES[zone] + random.uniform(-3, 3))
    event = random.choice(list(USUAL_HOURS))
    offset = random.choice([0, random.randint(-4 * 3600, 4 * 3600)])
    offset += random.choice([0, random.randint(-29, 29) * DAY])
    # Near the usual time, where a clock time has one meaning; test_limits has the rest.
    shift = offset // 600 * 10
    early, late, fallback = (
        (
            datetime.fromisoformat("2000-01-01")
            + timedelta(hours=USUAL_HOURS[event], minutes=minutes)
        ).time()
        if random.random() < 0.6
        else None
        for minutes in (
            shift - random.randrange(0, 300, 10),
            shift + random.randrange(10, 300, 10),
            random.randrange(-300, 300),
        )
    )
    rule = rule_for(
        event, offset=offset, not_before=early, not_after=late, fallback=fallback
    )
    return Place(observer, ZoneInfo(zone)), event, rule


def clock_second(zone, wall):
    """Find the first minute at which the clock has reached a time, the slow way."""
    second = int(wall.replace(tzinfo=zone).timestamp()) - 3600
    while datetime.fromtimestamp(second, zone).replace(tzinfo=None) < wall:
        second += 60
    return second


def around(day, event, offset, clock):
    """Return the clock time that is meant, all being within hours of the usual one."""
    usual = datetime.combine(day, time()) + timedelta(
        hours=USUAL_HOURS[event], seconds=offset
    )
    return min(
        (datetime.combine(usual + timedelta(days=days), clock) for days in (-1, 0, 1)),
        key=lambda candidate: abs(candidate - usual),
    )


def expected_firings(place, event, rule):
    """Return the firings and their tolerances, from DE421 and the definitions."""
    site = place.observer.latitude, place.observer.longitude
    span = START - 33 * DAY, END + 33 * DAY
    instants = np.array(reference.events(event, *site, *span))
    midnights = reference.events("solar_midnight", *site, *span)
    expected = {}
    for begins, ends in pairwise(midnights):
        day = datetime.fromtimestamp((begins + ends) / 2, place.zone).date()
        todays = instants[(instants > begins) & (instants <= ends)]
        for instant in todays:
            second = instant + rule.offset
            for limit, hold in ((rule.not_before, max), (rule.not_after, min)):
                if limit is not None:
                    wall = around(day, event, rule.offset, limit)
                    second = hold(second, clock_second(place.zone, wall))
            expected[second] = instant
        if not len(todays) and rule.fallback is not None:
            wall = around(day, event, 0, rule.fallback)
            expected[clock_second(place.zone, wall)] = ends
    seconds = sorted(second for second in expected if START < second <= END)
    if event not in reference.LEVEL_EVENTS or not seconds:
        return seconds, 0.5 + 1 / 15
    return seconds, reference.allowed_error_seconds(
        *site, [expected[s] for s in seconds]
    )


@pytest.mark.parametrize("seed", range(20))
def test_a_year_of_firings_matches_the_definitions(seed):
    place, event, rule = random_case(seed)
    ours = [firing.second for firing in firings(place, rule, START, END)]
    expected, tolerance = expected_firings(place, event, rule)
    assert len(ours) == len(expected)
    assert (np.abs(np.subtract(ours, expected)) <= tolerance).all()


@pytest.mark.parametrize("seed", range(100, 120))
def test_firing_one_by_one_skips_and_repeats_nothing(seed):
    place, _, rule = random_case(seed)
    rule = replace(rule, random_offset=Random(seed).choice([0, 900, 2 * DAY]))
    fired, after = [], START
    while (
        firing := next_firing(place, rule, after, fired[-4:])
    ) and firing.second <= END:
        fired.append(firing)
        after = firing.second
    assert fired == firings(place, rule, START, END)
    # A restart at any time picks up the same series.
    for restart in (
        Random(seed).sample(range(START, fired[-1].second), 10) if fired else ()
    ):
        upcoming = next(firing for firing in fired if firing.second > restart)
        assert next_firing(place, rule, restart) == upcoming


def test_random_offsets_fill_their_range_and_differ_between_homes():
    place = Place(Observer(51.5, 0), ZoneInfo("Europe/London"))
    first, second = (
        np.array(
            [
                f.second - f.event_second
                for f in firings(
                    place, rule_for("sunset", random_offset=600, seed=home), START, END
                )
            ]
        )
        for home in "ab"
    )
    assert -600 <= first.min() < -540
    assert 540 < first.max() <= 600
    assert abs(first.mean()) < 60
    assert (first != second).mean() > 0.95


def test_a_yearly_event_is_clamped_on_its_own_date():
    place = Place(Observer(51.5, 0), ZoneInfo("Europe/London"))
    rule = rule_for("march_equinox", not_before=time(9), not_after=time(9))
    firing = next_firing(place, rule, START)
    assert (firing.second, firing.date) == (
        stamp("2027-03-20 09:00"),
        date(2027, 3, 20),
    )


def test_a_fallback_stands_for_its_days_event_after_a_move():
    zone, rule = ZoneInfo("Europe/Oslo"), rule_for("sunset", fallback=time(11))
    fallback = next_firing(Place(Observer(75, 19), zone), rule, stamp("2026-12-21"))
    further_south = Place(Observer(60, 19), zone)
    assert next_firing(further_south, rule, fallback.second).date == date(2026, 12, 21)
    assert next_firing(further_south, rule, fallback.second, [fallback]).date == date(
        2026, 12, 22
    )
