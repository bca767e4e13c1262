"""Spans with a clock time or a time entity at one end, or at both."""

from datetime import datetime, time
from itertools import pairwise
from random import Random
from zoneinfo import ZoneInfo

import numpy as np
import pytest

from custom_components.sun_almanac.solar import Event, Observer
from custom_components.sun_almanac.solar.events.named import RECURRENCES
from custom_components.sun_almanac.solar.schedule.between import Between
from custom_components.sun_almanac.solar.schedule.clock_times import EntityTime
from custom_components.sun_almanac.solar.schedule.limits import Limits
from custom_components.sun_almanac.solar.sky.place import Place
from tests.reference import DAY, allowed_error_seconds, stamp
from tests.reference_days import diary, mornings

HOUR = 3600
LONDON = 51.50, -0.13, "Europe/London"
TROMSO = 69.65, 18.96, "Europe/Oslo"
SYDNEY = -33.87, 151.21, "Australia/Sydney"
YEAR = stamp("2027-01-01 13:00"), stamp("2028-01-01 13:00")
SUNRISE, SUNSET = RECURRENCES[Event.SUNRISE], RECURRENCES[Event.SUNSET]


def place_of(site):
    return Place(Observer(*site[:2]), ZoneInfo(site[2]))


def spans(site, between, start, end):
    """Return those that lie wholly inside a range."""
    found = between.timeline(place_of(site), start, end).spans(start, end)
    return [span for span in found if start < span[0] and span[1] < end]


def assert_same(found, expected):
    assert len(found) == len(expected) > 0
    assert np.abs(np.array(found) - expected).max() <= 1


def on(day, between):
    """Return London's spans that begin on a date, as its clocks show them."""
    start, zone = stamp(day, LONDON[2]), ZoneInfo(LONDON[2])
    return [
        " ".join(f"{datetime.fromtimestamp(at, zone):%d %H:%M}" for at in span)
        for span in spans(LONDON, between, start - 1, start + 3 * DAY)
        if span[0] < start + DAY
    ]


@pytest.mark.parametrize("site", [LONDON, TROMSO, SYDNEY])
def test_a_lamp_until_sunrise_stays_off_in_summer(site):
    lamp = Between(time(6, 20), SUNRISE, 0, 600, end_limits=Limits(None, time(10)))
    expected = mornings(site, *YEAR, "06:20", 600, "10:00")
    assert_same(spans(site, lamp, *YEAR), expected)
    assert 100 < len(expected) < 300


@pytest.mark.parametrize("latitude", [-90, -89.9, -89.5, 88, 89.8, 90])
def test_a_lamp_misses_no_morning_of_the_night_near_a_pole(latitude):
    site, year = (latitude, 0, "UTC"), (stamp("2027-09-18"), stamp("2028-09-18"))
    lamp = Between(time(6, 20), SUNRISE, 0, 600, end_limits=Limits(None, time(10)))
    found = spans(site, lamp, *year)
    expected = mornings(site, *year, "06:20", 600, "10:00")
    assert len(found) == len(expected) > 150
    for (opens, closes), (start, end) in zip(found, expected, strict=True):
        assert opens == start
        assert closes == end or (
            abs(closes - end) <= allowed_error_seconds(latitude, 0, end - 600)
        )


@pytest.mark.parametrize("seed", range(6))
def test_any_waking_hour_at_either_end_of_either_event(seed):
    random = Random(seed)
    site = random.choice([LONDON, SYDNEY])
    sunrises, sunsets = (list(diary(e, site, *YEAR)) for e in ("sunrise", "sunset"))
    early, late = (
        time(random.randrange(*hours), random.randrange(60))
        for hours in ((5, 7), (18, 20))
    )
    morning, evening = str(early), str(late)
    for between, expected in (
        (Between(early, SUNRISE), [(d.at(morning), d.seconds) for d in sunrises]),
        (Between(SUNRISE, early), [(d.seconds, d.at(morning)) for d in sunrises]),
        (Between(late, SUNSET), [(d.at(evening), d.seconds) for d in sunsets]),
        (Between(SUNSET, late), [(d.seconds, d.at(evening)) for d in sunsets]),
        (Between(early, SUNSET), [(d.at(morning), d.seconds) for d in sunsets]),
        (Between(SUNRISE, late), [(d.seconds, d.at(evening)) for d in sunrises]),
        (
            Between(late, SUNRISE),
            [(eve.at(evening), day.seconds) for eve, day in pairwise(sunrises)],
        ),
        (
            Between(SUNSET, early),
            [(eve.seconds, day.at(morning)) for eve, day in pairwise(sunsets)],
        ),
    ):
        assert_same(
            spans(site, between, *YEAR),
            [(a, b) for a, b in expected if YEAR[0] < a < b - 0.5 and b < YEAR[1]],
        )


ALARM = EntityTime(None, (stamp("2027-12-21 06:45"),))


# Sunrise and sunset are DE421's.
@pytest.mark.parametrize(
    ("day", "between", "expected"),
    [
        ("2027-12-21", Between(time(22), time(6)), ["21 22:00 22 06:00"]),
        ("2027-12-21", Between(time(9), time(8)), ["21 09:00 22 08:00"]),
        ("2027-12-21", Between(SUNSET, time(0)), ["21 15:53 22 00:00"]),
        ("2027-12-21", Between(SUNRISE, time(1)), ["21 08:03 22 01:00"]),
        ("2027-12-21", Between(time(0), SUNRISE), ["21 00:00 21 08:03"]),
        ("2027-12-21", Between(EntityTime(time(7)), time(8)), ["21 07:00 21 08:00"]),
        ("2027-12-21", Between(EntityTime(time(9)), time(8)), []),
        ("2027-12-21", Between(EntityTime(time(22)), time(6)), ["21 22:00 22 06:00"]),
        ("2027-12-21", Between(EntityTime(time(0)), time(23)), ["21 00:00 21 23:00"]),
        ("2027-12-21", Between(EntityTime(time(0, 30)), time(23)), []),
        ("2027-12-21", Between(SUNRISE, time(4), 0, DAY), ["21 08:03 22 04:00"]),
        ("2027-12-20", Between(time(10), SUNRISE, 0, DAY), ["20 10:00 21 08:02"]),
        ("2027-12-21", Between(EntityTime(), SUNRISE), []),
        ("2027-12-21", Between(SUNSET, EntityTime()), []),
        ("2027-12-21", Between(ALARM, SUNRISE), ["21 06:45 21 08:03"]),
        ("2027-12-22", Between(ALARM, SUNRISE), []),
        ("2027-12-21", Between(ALARM, ALARM, -1800), ["21 06:15 21 06:45"]),
        ("2027-12-20", Between(SUNSET, ALARM), ["20 15:52 21 06:45"]),
        (
            "2027-12-21",
            Between(EntityTime(time(4)), SUNRISE, start_limits=Limits(time(6))),
            ["21 06:00 21 08:03"],
        ),
        # The clocks go forward at 01:00, and back at 02:00.
        ("2027-03-27", Between(time(22), time(6)), ["27 22:00 28 06:00"]),
        ("2027-03-28", Between(time(1, 30), time(5)), ["28 02:00 28 05:00"]),
        ("2027-03-28", Between(time(1, 10), time(1, 50)), []),
        ("2027-10-30", Between(time(22), time(6)), ["30 22:00 31 06:00"]),
        ("2027-10-31", Between(time(1, 10), time(1, 50)), ["31 01:10 31 01:50"]),
    ],
)
def test_a_span_means_what_it_says(day, between, expected):
    assert on(day, between) == expected


@pytest.mark.parametrize("seed", range(5))
def test_the_answer_does_not_depend_on_when_it_is_asked(seed):
    random, answers = Random(seed), set()
    for _ in range(30):
        place, start = (
            place_of(random.choice([LONDON, TROMSO])),
            random.randrange(*YEAR),
        )
        ends = [
            time(random.randrange(24)),
            random.choice([SUNRISE, SUNSET, EntityTime(time(random.randrange(24)))]),
        ]
        random.shuffle(ends)
        offsets = (random.choice([0, random.randint(-2 * DAY, 2 * DAY)]) for _ in "se")
        between = Between(*ends, *offsets)
        week = between.timeline(place, start, start + 7 * DAY)
        for second in random.sample(range(start, start + 7 * DAY), 10):
            is_on = between.timeline(place, second, second + 1).is_on(second)
            assert is_on == week.is_on(second), between
            answers.add(is_on)
    assert answers == {True, False}
