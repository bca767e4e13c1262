"""What the card draws, against JPL DE421."""

from datetime import date, timedelta
from itertools import islice, pairwise
from zoneinfo import ZoneInfo

import numpy as np
import pytest

from custom_components.sun_almanac.card.charts import Subject, build_chart
from custom_components.sun_almanac.card.clock import on_clock_face
from custom_components.sun_almanac.card.year import CACHED_YEARS, _drawable, year_days
from custom_components.sun_almanac.solar import Observer, Skyline
from custom_components.sun_almanac.solar.sky.place import Place
from custom_components.sun_almanac.solar.sky.window import Window
from tests import reference, reference_moon
from tests.reference import stamp

PLACES = {
    "London": (51.50, -0.13, "Europe/London"),
    "Sydney": (-33.87, 151.21, "Australia/Sydney"),
    "Quito": (-0.18, -78.47, "America/Guayaquil"),
    "Tromsø": (69.65, 18.96, "Europe/Oslo"),
    "Reykjavík": (64.15, -21.94, "Atlantic/Reykjavik"),
    "Utrecht": (52.09, 5.12, "Europe/Amsterdam"),
    "Apia": (-13.83, -171.76, "Pacific/Apia"),
    "Kashgar": (39.47, 75.99, "Asia/Shanghai"),
    "South Pole": (-90, 0, "Antarctica/McMurdo"),
    "Tokyo on UTC": (35.68, 139.69, "UTC"),
}
BAND_LEVELS = {
    "astronomical_twilight": -18,
    "nautical_twilight": -12,
    "civil_twilight": -6,
    "day": reference.HORIZON,
}
DAYS = [
    ("London", "2027-03-28"),
    ("London", "2027-10-31"),
    ("Sydney", "2027-01-01"),
    ("Quito", "2027-03-20"),
    ("Tromsø", "2027-06-21"),
    ("Tromsø", "2026-12-21"),
    ("Reykjavík", "2027-06-21"),
    ("Apia", "2027-10-15"),
    ("Kashgar", "2027-12-31"),
    ("South Pole", "2027-01-10"),
    ("Tokyo on UTC", "2027-05-05"),
]


def place_of(name, skyline=None):
    latitude, longitude, zone = PLACES[name]
    return Place(Observer(latitude, longitude, skyline=skyline), ZoneInfo(zone))


def finish(steps):
    try:
        while True:
            next(steps)
    except StopIteration as stop:
        return stop.value


def chart_of(view, name, day, skyline=None, windows=()):
    place = place_of(name, skyline)
    return finish(build_chart(Subject(view, place, date.fromisoformat(day), windows)))


def reference_bounds(name, level, start, end):
    """Return the starts and ends of the spans above a level, in one list."""
    latitude, longitude, _ = PLACES[name]
    found = reference.crossings(latitude, longitude, level, start, end)
    first, last = reference.clearance(latitude, longitude, level, [start, end]) > 0
    return [start] * int(first) + [at for at, _ in found] + [end] * int(last)


def flat(spans):
    return [bound for span in spans for bound in span]


@pytest.mark.parametrize("view", ["day", "sky"])
@pytest.mark.parametrize(("name", "day"), DAYS)
def test_path_matches_de421_all_day_long(view, name, day):
    latitude, longitude, zone = PLACES[name]
    seconds, *direction = np.array(chart_of(view, name, day)["path"]).T
    expected = reference.sun(latitude, longitude, seconds)[:2]

    # Rounding to 0.001° accounts for up to 2.6″.
    assert reference.separation_arcsec(direction, expected).max() < 3.5
    assert seconds[0] <= stamp(f"{day}T00:00", zone)
    assert seconds[-1] > stamp(f"{day}T23:59:59", zone)
    assert 0 < np.diff(seconds).min() <= np.diff(seconds).max() <= 600


@pytest.mark.parametrize(("name", "day"), DAYS)
def test_bands_match_de421(name, day):
    chart = chart_of("day", name, day)
    start, end = chart["path"][0][0], chart["path"][-1][0]

    assert list(chart["bands"]) == list(BAND_LEVELS)
    for band, level in BAND_LEVELS.items():
        expected = reference_bounds(name, level, start, end)
        assert flat(chart["bands"][band]) == pytest.approx(expected, abs=2)


@pytest.mark.parametrize("view", ["day", "sky"])
@pytest.mark.parametrize(("name", "day"), DAYS[:6])
def test_the_moons_path_and_its_times_up_match_de421(view, name, day):
    subject = Subject(view, place_of(name), date.fromisoformat(day), has_moon=True)
    chart, site = finish(build_chart(subject)), PLACES[name][:2]
    seconds, *direction = np.array(chart["moon"]["path"]).T
    expected = reference_moon.moon(*site, seconds)[:2]

    assert seconds[0] <= chart["path"][0][0] < chart["path"][-1][0] <= seconds[-1]
    assert max(reference.separation_arcsec(direction, expected)) < 6
    assert [
        any(start <= second < end for start, end in chart["moon"]["up"])
        for second in seconds[:-1]
    ] == list(reference_moon.clearance(*site, seconds[:-1]) > 0)


def test_day_runs_on_to_a_sunset_after_midnight():
    chart = chart_of("day", "Reykjavík", "2027-06-21")
    assert chart["bands"]["day"][-1] == pytest.approx(
        (stamp("2027-06-21T02:55:13"), stamp("2027-06-22T00:03:53")), abs=1
    )


def test_day_starts_early_for_a_sunrise_before_midnight():
    chart = chart_of("day", "Tokyo on UTC", "2027-05-05")
    eve = stamp("2027-05-04T12:00"), stamp("2027-05-05T00:00")
    (sunrise,) = reference.events("sunrise", *PLACES["Tokyo on UTC"][:2], *eve)
    assert chart["bands"]["day"][0][0] == pytest.approx(sunrise, abs=1)


def test_path_past_the_zenith_has_no_leaps():
    path = [
        each for each in chart_of("sky", "Quito", "2027-03-20")["path"] if each[2] > 0
    ]
    turns = [abs((b[1] - a[1] + 180) % 360 - 180) for a, b in pairwise(path)]
    assert max(elevation for *_, elevation in path) > 89.5
    assert max(turns) <= 4


@pytest.mark.parametrize(
    ("name", "day", "centre"),
    [
        ("London", "2027-06-21", 180),
        ("Sydney", "2027-06-21", 0),
        ("Quito", "2027-06-21", 0),
        ("Quito", "2027-12-21", 180),
    ],
)
def test_sky_is_centred_on_the_noon_sun(name, day, centre):
    assert chart_of("sky", name, day)["centre_azimuth"] == centre


def test_solstice_paths_and_analemma_span_twice_the_obliquity():
    chart = chart_of("sky", "London", "2027-03-10")
    june, december = 90 - 51.5 + 23.44, 90 - 51.5 - 23.44
    heights = {
        key: [elevation for _, elevation in chart[key]]
        for key in ("june_solstice", "december_solstice", "analemma")
    }
    today = reference.sun(51.5, -0.13, stamp("2027-03-10T12:00"))[:2]

    assert max(heights["june_solstice"]) == pytest.approx(june, abs=0.02)
    assert max(heights["december_solstice"]) == pytest.approx(december, abs=0.02)
    assert max(heights["analemma"]) == pytest.approx(june, abs=0.02)
    assert min(heights["analemma"]) == pytest.approx(december, abs=0.02)
    assert chart["analemma"][183] == pytest.approx(today, abs=0.001)


def test_window_has_both_of_its_spells():
    chart = chart_of("sky", "Utrecht", "2027-06-21", windows=(("Hall", Window(345)),))
    clocks = ("05:18:47", "07:40:46", "17:11:43", "22:03:48")
    (window,) = chart["windows"]

    assert (window["name"], window["azimuth"]) == ("Hall", 345)
    assert flat(window["sunlit"]) == pytest.approx(
        [stamp(f"2027-06-21T{clock}+02:00") for clock in clocks], abs=1
    )


def test_wall_in_the_east_keeps_the_sun_off_until_noon():
    wall = Skyline([(0, 0), (0, 80), (180, 80), (180, 0)])
    midnight = stamp("2027-03-10T00:00")
    (noon,) = reference.events("solar_noon", 51.5, -0.13, midnight, midnight + 86400)
    sunset = stamp("2027-03-10T17:56:02")

    sky = chart_of("sky", "London", "2027-03-10", wall)
    day = chart_of("year", "London", "2027-03-10", wall)["days"][68]

    assert sky["has_skyline"]
    assert sky["skyline"] == wall.points
    assert flat(sky["direct_sun"]) == pytest.approx([noon, sunset], abs=2)
    assert day["direct_sun_length"] == pytest.approx(sunset - noon, abs=2)
    assert flat(day["direct_sun"]) == pytest.approx(
        [(noon - midnight) / 60, (sunset - midnight) / 60], abs=0.1
    )


@pytest.mark.parametrize(("name", "day"), DAYS)
def test_year_is_drawn_on_the_clock(name, day):
    zone, place = PLACES[name][2], place_of(name)
    days = chart_of("year", name, day)["days"]
    (drawn,) = (each for each in days if each["date"] == day)
    start, end = stamp(f"{day}T00:00", zone), stamp(f"{day}T23:59:59", zone)

    assert len(days) == 365
    for band, level in BAND_LEVELS.items():
        clocks = map(place.local, reference_bounds(name, level, start, end))
        expected = [at.hour * 60 + at.minute + at.second / 60 for at in clocks]
        assert flat(drawn["bands"][band]) == pytest.approx(expected, abs=0.1)


def test_year_has_the_almanacs_values():
    day = chart_of("year", "London", "2027-12-31")["days"][68]
    sunrise, sunset = stamp("2027-03-10T06:26:34"), stamp("2027-03-10T17:56:02")
    equation_of_time = reference.equation_of_time_seconds(day["solar_noon"]) / 60

    assert (day["sunrise"], day["sunset"]) == pytest.approx((sunrise, sunset), abs=1)
    assert day["day_length"] == pytest.approx(sunset - sunrise, abs=1)
    assert day["equation_of_time_minutes"] == pytest.approx(equation_of_time, abs=0.003)


def test_leap_year_has_its_clock_changes():
    chart = chart_of("year", "Sydney", "2028-02-29")
    changes = {day["date"]: day["clock_change"] for day in chart["days"]}

    assert len(changes) == 366
    assert {day: change for day, change in changes.items() if change} == {
        "2028-04-02": -3600,
        "2028-10-01": 3600,
    }
    assert chart["utc_offsets"][0][1] == 11 * 3600
    assert chart["utc_offsets"][1:] == [
        (stamp("2028-04-02T03:00+11:00"), 10 * 3600),
        (stamp("2028-10-01T02:00+10:00"), 11 * 3600),
        (stamp("2029-04-01T03:00+11:00"), 10 * 3600),
        (stamp("2029-10-07T02:00+10:00"), 11 * 3600),
    ]


def test_span_that_the_repeated_hour_inverts_is_left_out():
    span = stamp("2027-10-31T01:50+01:00"), stamp("2027-10-31T01:10+00:00")
    assert on_clock_face(place_of("London"), date(2027, 10, 31), [span]) == []


def test_year_is_kept_for_a_bounded_number_of_places():
    first = chart_of("year", "London", "2027-01-01")["days"][0]
    assert chart_of("year", "London", "2027-07-01")["days"][0] is first

    for year in range(2030, 2030 + CACHED_YEARS):
        next(year_days(place_of("London"), year))
    assert chart_of("year", "London", "2027-07-01")["days"][0] is not first


def test_a_year_that_was_begun_twice_has_each_date_once():
    first, second = (year_days(place_of("London"), 2044) for _ in range(2))
    for steps, count in ((first, 40), (second, 100), (first, 10)):
        assert len(list(islice(steps, count))) == count
    dates = [str(date(2044, 1, 1) + timedelta(days)) for days in range(366)]
    for steps in (first, second):
        assert [day["date"] for day in finish(steps)] == dates


def test_more_spells_than_a_screen_can_show_keep_their_share():
    start = stamp("2027-06-21")
    flickering = [(at, at + 5) for at in range(start + 21_600, start + 64_800, 20)]
    drawn = [(a, b) for a, b in _drawable(flickering, start, start + 86_400) if a < b]
    assert drawn == [(at, at + 75) for at in range(start + 21_600, start + 64_800, 300)]
    assert _drawable(flickering[:288], start, start + 86_400) == flickering[:288]
