"""Limits on days without their event, and limits that come from a time entity."""

from datetime import datetime, time
from random import Random
from zoneinfo import ZoneInfo

import pytest

from custom_components.sun_almanac.solar import Event, Observer
from custom_components.sun_almanac.solar.events.named import RECURRENCES
from custom_components.sun_almanac.solar.schedule.clock_times import EntityTime
from custom_components.sun_almanac.solar.schedule.firing import Rule, firings
from custom_components.sun_almanac.solar.sky.place import Place
from tests import reference
from tests.reference import DAY, stamp
from tests.reference_days import held

HOUR = 3600
LONDON = 51.50, -0.13, "Europe/London"
TROMSO = 69.65, 18.96, "Europe/Oslo"
MCMURDO = -77.85, 166.67, "Antarctica/McMurdo"
YEAR = stamp("2027-01-01"), stamp("2028-01-01")


def fired(site, event, span, **timing):
    place = Place(Observer(*site[:2]), ZoneInfo(site[2]))
    return firings(place, Rule(((event, RECURRENCES[Event(event)]),), **timing), *span)


def whole_day(site, day):
    return stamp(f"{day} 03:00", site[2]), stamp(f"{day} 03:00", site[2]) + DAY


def clocks(site, found):
    zone = ZoneInfo(site[2])
    return [f"{datetime.fromtimestamp(each.second, zone):%H:%M}" for each in found]


@pytest.mark.parametrize("site", [TROMSO, MCMURDO])
@pytest.mark.parametrize(
    ("event", "first", "last"),
    [
        ("sunrise", "07:00", "10:00"),
        ("sunset", "16:00", "22:30"),
        ("civil_dawn", "05:30", "08:00"),
        ("civil_dusk", "17:00", "23:00"),
    ],
)
def test_it_fires_on_every_day_of_a_polar_year(site, event, first, last):
    limits = {"not_before": time.fromisoformat(first)}
    limits["not_after"] = time.fromisoformat(last)
    found = fired(site, event, YEAR, hold_at_limits=True, **limits)
    assert len(found) == 365
    assert [each.second for each in found] == pytest.approx(
        held(event, site, *YEAR, first, last), rel=0, abs=1
    )


@pytest.mark.parametrize(
    ("event", "day", "timing", "expected"),
    [
        ("sunset", "2027-06-21", {"not_after": time(22, 30)}, ["22:30"]),
        ("sunset", "2027-06-21", {"not_after": time(1)}, ["01:00"]),
        ("sunset", "2027-06-21", {"not_before": time(16)}, []),
        ("sunset", "2027-12-21", {"not_before": time(16)}, ["16:00"]),
        ("sunset", "2027-12-21", {"not_after": time(22, 30)}, []),
        ("sunrise", "2027-06-21", {"not_before": time(7)}, ["07:00"]),
        ("sunrise", "2027-12-21", {"not_before": time(7)}, []),
        ("sunrise", "2027-12-21", {"not_after": time(10)}, ["10:00"]),
        ("sunset", "2027-06-21", {"not_after": time(22), "offset": -HOUR}, ["22:00"]),
        (
            "sunset",
            "2027-06-21",
            {"not_after": time(22), "fallback": time(21)},
            ["21:00"],
        ),
        ("sunset", "2027-06-21", {"not_after": EntityTime(time(22))}, ["22:00"]),
        ("sunset", "2027-06-21", {"not_after": EntityTime()}, []),
    ],
)
def test_only_the_limit_that_it_has_run_into_stands_in(event, day, timing, expected):
    found = fired(TROMSO, event, whole_day(TROMSO, day), hold_at_limits=True, **timing)
    assert clocks(TROMSO, found) == expected


@pytest.mark.parametrize("seed", range(5))
def test_holding_changes_no_day_that_has_its_event(seed):
    random, stand_ins = Random(seed), 0
    for _ in range(40):
        site = random.uniform(60, 85) * random.choice([1, -1]), 15, "Europe/Oslo"
        event, start = random.choice(["sunrise", "sunset"]), random.randrange(*YEAR)
        usual = 6 if event == "sunrise" else 18
        timing = {
            "not_before": time(usual - random.randrange(3)),
            "not_after": time(usual + random.randrange(1, 5)),
            "offset": random.randint(-HOUR, HOUR),
        }
        span = start, start + 20 * DAY
        found = fired(site, event, span, hold_at_limits=True, **timing)
        real = [each for each in found if each.event_second is not None]
        assert real == fired(site, event, span, **timing)
        days = [each.date.toordinal() for each in found]
        assert days == list(range(days[0], days[0] + len(days)))
        assert len(days) >= 19
        stand_ins += len(found) - len(real)
    assert stand_ins > 50


def test_a_time_entity_without_a_value_limits_nothing():
    span = whole_day(LONDON, "2027-03-10")
    (firing,) = fired(
        LONDON, "sunset", span, not_before=EntityTime(), not_after=EntityTime()
    )
    (sunset,) = reference.events("sunset", *LONDON[:2], *span)
    assert (firing.second, firing.limit) == (round(sunset), None)


def test_an_alarm_limits_its_own_day_only():
    alarm = stamp("2027-12-21 06:45")
    span = alarm - 2 * DAY + 6 * HOUR, alarm + DAY + 6 * HOUR
    found = fired(LONDON, "sunrise", span, not_after=EntityTime(None, (alarm,)))
    before, _, after = reference.events("sunrise", *LONDON[:2], *span)
    assert [each.second for each in found] == pytest.approx(
        [before, alarm, after], rel=0, abs=0.7
    )
    assert [each.limit for each in found] == [None, "not_after", None]


@pytest.mark.parametrize("day", ["2027-03-10", "2027-06-21", "2027-12-21"])
@pytest.mark.parametrize(
    ("event", "first", "last"), [("sunrise", 9, 7), ("sunset", 21, 17)]
)
def test_not_after_wins_if_a_time_entity_crosses_the_limits(day, event, first, last):
    limits = {"not_before": EntityTime(time(first)), "not_after": time(last)}
    found = fired(LONDON, event, whole_day(LONDON, day), **limits)
    assert clocks(LONDON, found) == [f"{last:02}:00"]
