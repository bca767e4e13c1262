"""What anyone expects of a span with the Moon at one end, or at both."""

from datetime import time
from random import Random
from zoneinfo import ZoneInfo

import numpy as np
import pytest

from custom_components.sun_almanac.solar import Event, Observer
from custom_components.sun_almanac.solar.events.named import RECURRENCES
from custom_components.sun_almanac.solar.schedule.between import Between
from custom_components.sun_almanac.solar.schedule.limits import Limits
from custom_components.sun_almanac.solar.sky.place import Place
from tests import reference, reference_moon
from tests.reference import DAY, HORIZON, stamp

HOUR = 3600
LONDON, TROMSO = (51.5, -0.13), (69.65, 18.96)
YEAR = stamp("2027-01-01"), stamp("2028-01-01")
# Off the full hour, where limits are.
SAMPLES = np.arange(YEAR[0] + 1000, YEAR[1], 2 * HOUR + 120)
CLOCK_HOURS = SAMPLES % DAY / HOUR


def span(start, end, *rest, **limits):
    ends = (
        time.fromisoformat(each) if ":" in each else RECURRENCES[Event(each)]
        for each in (start, end)
    )
    return Between(*ends, *rest, **limits)


def place_of(site):
    return Place(Observer(*site), ZoneInfo("UTC"))


def is_on(site, between, samples=SAMPLES):
    timeline = between.timeline(place_of(site), samples[0], samples[-1] + 1)
    return np.array([timeline.is_on(second) for second in samples])


def moon_is_up(site, samples=SAMPLES):
    return reference_moon.clearance(*site, samples) > 0


def is_night(site, samples=SAMPLES):
    return reference.clearance(*site, HORIZON, samples) < 0


def latest(times, samples=SAMPLES):
    """Return for each sample the last of some times before it."""
    return np.array([-np.inf, *times])[np.searchsorted(times, samples)]


def last_moon(event, site):
    return latest(reference_moon.events(event, *site, YEAR[0] - 20 * DAY, YEAR[1]))


def last_sun(event, site):
    return latest(reference.events(event, *site, YEAR[0] - 2 * DAY, YEAR[1]))


@pytest.mark.parametrize("site", [(0, 0), LONDON, TROMSO, (-85, 100), (90, 0)])
def test_from_moonrise_to_moonset_is_while_it_is_up(site):
    up = moon_is_up(site)
    assert (is_on(site, span("moonrise", "moonset")) == up).all()
    assert (is_on(site, span("moonset", "moonrise")) != up).all()


def test_offsets_shift_each_end():
    shifted = is_on(LONDON, span("moonrise", "moonset", HOUR, -2 * HOUR))
    up = moon_is_up(LONDON, SAMPLES - HOUR) & moon_is_up(LONDON, SAMPLES + 2 * HOUR)
    assert (shifted == up).all()
    around = is_on(LONDON, span("moonrise", "moonrise", 0, HOUR))
    assert (around == (SAMPLES - last_moon("moonrise", LONDON) < HOUR)).all()


def test_from_sunset_until_moonrise_is_the_wait_for_the_moon():
    waits = is_on(LONDON, span("sunset", "moonrise"))
    sunsets = last_sun("sunset", LONDON)
    has_not_come = last_moon("moonrise", LONDON) < sunsets
    assert (waits == (~moon_is_up(LONDON, sunsets) & has_not_come)).all()
    assert 0.1 < waits.mean() < 0.3


def test_from_moonrise_until_sunrise_covers_every_moonlit_night():
    on = is_on(LONDON, span("moonrise", "sunrise"))
    rose = last_moon("moonrise", LONDON)
    since_noon = (rose > last_sun("sunrise", LONDON)) & (
        rose
        - latest(
            reference.events("solar_noon", *LONDON, YEAR[0] - 3 * DAY, YEAR[1]), rose
        )
        < 12 * HOUR
    )
    assert on[since_noon].all()
    bright = reference_moon.illumination_percent(SAMPLES) > 90
    assert on[bright & moon_is_up(LONDON) & is_night(LONDON)].all()
    # A Moon that rises just after the Sun does not keep it on for the day.
    assert not on[~is_night(LONDON) & (CLOCK_HOURS < 11.5)].any()
    assert not on[
        is_night(LONDON) & (rose < last_sun("sunrise", LONDON)) & ~moon_is_up(LONDON)
    ].any()


def test_from_sunset_until_moonset_has_the_full_moon_and_not_the_old():
    on = is_on(LONDON, span("sunset", "moonset"))
    night, turned = is_night(LONDON), reference_moon.months_turned(SAMPLES)
    assert on[night & moon_is_up(LONDON) & (turned > 0.05) & (turned < 0.6)].all()
    assert not on[(turned > 0.88) & (turned < 0.95)].any()


def test_from_moonrise_until_a_clock_time():
    on = is_on(LONDON, span("moonrise", "23:00"))
    rose = last_moon("moonrise", LONDON)
    today = rose // DAY == SAMPLES // DAY
    assert on[today & (rose % DAY > 5 * HOUR) & (CLOCK_HOURS < 23)].all()
    assert not on[(CLOCK_HOURS >= 23) | (CLOCK_HOURS < 5)].any()
    assert not on[~today & ~moon_is_up(LONDON)].any()


def test_a_moon_that_stays_up_counts_as_risen_and_one_that_stays_down_as_set():
    up, night = moon_is_up(TROMSO), is_night(TROMSO) & (CLOCK_HOURS > 12)
    last_change = np.maximum(*(last_moon(e, TROMSO) for e in ("moonrise", "moonset")))
    steady = night & (SAMPLES - last_change > 2 * DAY)
    risen, down = (is_on(TROMSO, span(e, "sunrise")) for e in ("moonrise", "moonset"))
    assert (steady & up).any()
    assert (steady & ~up).any()
    assert (risen == up)[steady].all()
    assert (down != up)[steady].all()
    assert (is_on(TROMSO, span("sunset", "moonrise")) != up)[steady].all()


@pytest.mark.parametrize("end", ["moonrise", "moonset"])
def test_a_moon_that_stays_away_does_not_keep_a_nights_span_on_by_day(end):
    coming = reference_moon.events(end, *TROMSO, YEAR[0], YEAR[1] + 20 * DAY)
    far_off = np.array(coming)[np.searchsorted(coming, SAMPLES)] - SAMPLES > DAY
    on = is_on(TROMSO, span("sunset", end))
    assert on[far_off].any()
    assert is_night(TROMSO)[far_off & on].all()


@pytest.mark.parametrize("end", ["sunrise", "23:00", "06:00"])
@pytest.mark.parametrize("start", ["moonrise", "moonset"])
def test_a_span_from_the_moon_starts_only_with_its_event(start, end):
    right = np.array(reference_moon.events(start, *LONDON, *YEAR))
    changes = span(start, end).changes(place_of(LONDON), *YEAR)
    starts = np.array([second for second, on in changes if on])
    assert len(starts) > 200
    assert np.abs(starts[:, None] - right).min(axis=1).max() < 2


def test_while_the_moon_is_up_but_off_by_eleven():
    by_eleven = span("moonrise", "moonset", end_limits=Limits(not_after=time(23)))
    rose_today = last_moon("moonrise", LONDON) // DAY == SAMPLES // DAY
    right = moon_is_up(LONDON) & rose_today & (CLOCK_HOURS < 23)
    assert (is_on(LONDON, by_eleven) == right).all()


@pytest.mark.parametrize("site", [TROMSO, (-85, 100), (90, 0)])
@pytest.mark.parametrize(("last", "first"), [(23, 0), (0, 6), (3, 9)])
@pytest.mark.parametrize("start", ["moonrise", "moonset"])
def test_a_moon_that_stays_is_back_each_day_after_its_limit(site, first, last, start):
    end = "moonset" if start == "moonrise" else "moonrise"
    on = is_on(site, span(start, end, end_limits=Limits(not_after=time(last))))
    there = moon_is_up(site) == (start == "moonrise")
    steady = there & (SAMPLES - last_moon(start, site) > 2 * DAY)
    within = (CLOCK_HOURS - first) % 24 < (last - first) % 24
    assert (steady & within).any()
    assert (on == within)[steady].all()
    assert there[on].all()


def test_a_dark_sky_does_not_begin_in_a_summer_without_one():
    june = np.arange(stamp("2027-06-01"), stamp("2027-07-10"), 600)
    assert not is_on(LONDON, span("astronomical_dusk", "moonrise"), june).any()


@pytest.mark.parametrize("site", [LONDON, TROMSO])
@pytest.mark.parametrize(("first", "last"), [(18, 23), (21, 3), (5, 8)])
def test_the_hours_in_which_the_moon_is_up(site, first, last):
    hours = span(
        "moonrise",
        "moonset",
        start_limits=Limits(not_before=time(first)),
        end_limits=Limits(not_after=time(last)),
    )
    right = moon_is_up(site) & ((CLOCK_HOURS - first) % 24 < (last - first) % 24)
    assert (is_on(site, hours) == right).all()


@pytest.mark.parametrize("site", [LONDON, TROMSO])
def test_the_hours_without_a_moon(site):
    hours = span(
        "moonset",
        "moonrise",
        start_limits=Limits(not_before=time(22)),
        end_limits=Limits(not_after=time(4)),
    )
    right = ~moon_is_up(site) & ((CLOCK_HOURS >= 22) | (CLOCK_HOURS < 4))
    assert (is_on(site, hours) == right).all()


def test_a_limit_on_the_moons_end_belongs_to_the_same_night():
    free = is_on(LONDON, span("sunset", "moonrise"))
    by_eleven = span("sunset", "moonrise", end_limits=Limits(not_after=time(23)))
    evening = (last_sun("sunset", LONDON) // DAY == SAMPLES // DAY) & (CLOCK_HOURS < 23)
    assert (is_on(LONDON, by_eleven) == (free & evening)).all()
    till_eleven = span("sunset", "moonrise", end_limits=Limits(not_before=time(23)))
    assert (is_on(LONDON, till_eleven) == (free | evening)).all()

    free = is_on(LONDON, span("moonrise", "sunrise"))
    late = ((CLOCK_HOURS >= 22) | (CLOCK_HOURS < 12)) & is_night(LONDON)
    from_ten = span("moonrise", "sunrise", start_limits=Limits(not_before=time(22)))
    assert (is_on(LONDON, from_ten) == (free & late)).all()
    by_ten = span("moonrise", "sunrise", start_limits=Limits(not_after=time(22)))
    assert (is_on(LONDON, by_ten) == (free | late)).all()


def test_from_new_moon_to_full_moon_is_while_it_waxes():
    waxing = reference_moon.months_turned(SAMPLES) < 0.5
    assert (is_on(LONDON, span("new_moon", "full_moon")) == waxing).all()
    around = is_on(LONDON, span("full_moon", "full_moon", -DAY, DAY))
    full = reference_moon.events("full_moon", 0, 0, YEAR[0] - DAY, YEAR[1] + DAY)
    assert (around == (np.abs(SAMPLES[:, None] - full).min(axis=1) < DAY)).all()


@pytest.mark.parametrize("seed", range(40))
def test_the_answer_does_not_depend_on_when_it_is_worked_out(seed):
    random = Random(seed)
    others = ["sunset", "civil_dawn", "solar_noon", "22:00", "moonset", "full_moon"]
    ends = [random.choice(["moonrise", "moonset"]), random.choice(others)]
    random.shuffle(ends)
    limits = [
        Limits(),
        Limits(time(19)),
        Limits(None, time(2)),
        Limits(time(5), time(9)),
    ]
    between = span(
        *ends,
        *(random.choice([0, 0, HOUR, -5 * HOUR, 2 * DAY]) for _ in ends),
        *(random.choice([Limits(), *limits]) for _ in ends),
    )
    site = random.choice([LONDON, TROMSO, (-80, 60), (90, 0)])
    samples = sorted(random.sample(list(map(int, SAMPLES[:900])), 40))
    alone = [is_on(site, between, [second])[0] for second in samples]
    assert alone == list(is_on(site, between, samples))
