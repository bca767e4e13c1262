"""Worked examples from the literature, and places where other tools go wrong.

The expected values are DE421's, or the printed ones where a test says so.
"""

from datetime import UTC, date, datetime, timedelta
from math import degrees
from pathlib import Path
import subprocess
import sys
from zoneinfo import ZoneInfo

import pytest

from custom_components.sun_almanac import solar
from custom_components.sun_almanac.solar import Event, Observer, next_event
from custom_components.sun_almanac.solar.events.bearings import Bearing, in_sector
from custom_components.sun_almanac.solar.events.days import solar_day
from custom_components.sun_almanac.solar.events.named import occurrences
from custom_components.sun_almanac.solar.events.sunlight import Sunlight
from custom_components.sun_almanac.solar.orbit import kepler
from custom_components.sun_almanac.solar.orbit.timescales import delta_t, julian_day
from custom_components.sun_almanac.solar.sky.celestial import celestial_at, elongation
from custom_components.sun_almanac.solar.sky.place import Place
from custom_components.sun_almanac.solar.sky.window import Window
from tests.reference import ARCSEC, DAY, stamp


def place(latitude, longitude, zone="UTC", height=0):
    return Place(Observer(latitude, longitude, height), ZoneInfo(zone))


GREENWICH = place(51.48, 0)
BOSTON = place(42.37, -71.05, "Etc/GMT+5")
DENVER = place(39.74, -104.99, "America/Denver")
LONDON = place(51.50, -0.13, "Europe/London")
LONDON_TOWER = place(51.50, -0.13, "Europe/London", height=100)
TROMSO = place(69.65, 18.96, "Europe/Oslo")
LEIPZIG = place(51.34, 12.37, "Europe/Berlin")
REYKJAVIK = place(64.15, -21.94, "Atlantic/Reykjavik")
TSETSERLEG = place(47.47, 101.45, "Asia/Ulaanbaatar")
APIA = place(-13.83, -171.76, "Pacific/Apia")
TAVEUNI = place(-16.80, -179.99, "Pacific/Fiji")
WELLINGTON = place(-41.29, 174.78, "Pacific/Auckland")


@pytest.mark.parametrize(
    ("when", "right_ascension", "declination"),
    [("2003-07-27", 125.88983, 19.35418), ("1988-07-27", 126.51246, 19.21437)],
)
def test_equatorial_coordinates(when, right_ascension, declination):
    reading = celestial_at(GREENWICH, stamp(when))
    assert reading.right_ascension == pytest.approx(right_ascension, abs=0.7 * ARCSEC)
    assert reading.declination == pytest.approx(declination, abs=0.7 * ARCSEC)


def test_distance_and_printed_size():
    reading = celestial_at(GREENWICH, stamp("1988-07-27"))
    assert reading.distance_au == pytest.approx(1.015508, abs=2e-6)
    assert round(reading.angular_diameter * 3600) == 31 * 60 + 30


def test_keplers_equation():
    anomaly = kepler.eccentric_anomaly(3.528210, 0.016714)
    assert anomaly == pytest.approx(3.522004, abs=1e-6)
    true_anomaly = degrees(kepler.true_anomaly(anomaly, 0.016714))
    assert true_anomaly == pytest.approx(201.4431, abs=1e-4)


def test_equation_of_time():
    reading = celestial_at(GREENWICH, stamp("2010-07-27 12:00"))
    assert reading.equation_of_time_minutes == pytest.approx(-6.524, abs=0.1 / 60)


def test_elongation():
    angle, east = elongation(151.6875, 11.9575, stamp("2010-07-27 20:00"))
    assert (angle, east) == (pytest.approx(24.7821, abs=0.7 * ARCSEC), True)
    assert not elongation(100, 20, stamp("2010-07-27 20:00"))[1]


def test_julian_day():
    assert julian_day(stamp("2000-12-25 18:00")) == 2451904.25


@pytest.mark.parametrize(
    ("year", "seconds"), [(2000, 63.8), (2010, 66.1), (2020, 69.4), (2026, 69.1)]
)
def test_delta_t_follows_the_iers(year, seconds):
    assert delta_t(stamp(f"{year}-01-01")) == pytest.approx(seconds, abs=0.05)


@pytest.mark.parametrize(
    ("where", "day", "event", "expected"),
    [
        (BOSTON, "1986-03-10", "sunrise", "1986-03-10 06:05:09-05:00"),
        (BOSTON, "1986-03-10", "sunset", "1986-03-10 17:44:35-05:00"),
        (place(52, 0), "1979-09-07", "astronomical_dawn", "1979-09-07 03:17:05+00:00"),
        (place(52, 0), "1979-09-07", "astronomical_dusk", "1979-09-07 20:37:21+00:00"),
        (DENVER, "2027-06-21", "sunrise", "2027-06-21 05:32:10-06:00"),
        (DENVER, "2027-06-21", "sunset", "2027-06-21 20:31:24-06:00"),
        (LONDON, "2027-03-10", "sunrise", "2027-03-10 06:26:34+00:00"),
        (LONDON, "2027-03-10", "sunset", "2027-03-10 17:56:02+00:00"),
        (LONDON_TOWER, "2027-03-10", "sunrise", "2027-03-10 06:24:38+00:00"),
        (LONDON_TOWER, "2027-03-10", "sunset", "2027-03-10 17:57:59+00:00"),
        (TROMSO, "2027-05-17", "sunset", "2027-05-18 00:18:53+02:00"),
        (TROMSO, "2027-05-18", "sunrise", "2027-05-18 01:01:24+02:00"),
        (TROMSO, "2026-11-27", "sunrise", "2026-11-27 11:20:28+01:00"),
        (TROMSO, "2026-11-27", "sunset", "2026-11-27 11:42:19+01:00"),
        (TROMSO, "2026-12-21", "civil_dawn", "2026-12-21 09:31:15+01:00"),
        (TROMSO, "2026-12-21", "civil_dusk", "2026-12-21 13:53:08+01:00"),
        (REYKJAVIK, "2027-06-21", "sunrise", "2027-06-21 02:55:13+00:00"),
        (REYKJAVIK, "2027-06-21", "sunset", "2027-06-22 00:03:53+00:00"),
        (TSETSERLEG, "2027-02-06", "civil_dawn", "2027-02-06 08:01:59+08:00"),
        (APIA, "2027-10-15", "sunrise", "2027-10-15 06:01:24+13:00"),
        (APIA, "2027-10-15", "sunset", "2027-10-15 18:24:45+13:00"),
        (TAVEUNI, "2027-08-19", "sunrise", "2027-08-19 06:16:14+12:00"),
        (TAVEUNI, "2027-08-19", "sunset", "2027-08-19 17:51:29+12:00"),
        (WELLINGTON, "2027-09-25", "sunrise", "2027-09-25 06:06:24+12:00"),
        (WELLINGTON, "2027-09-26", "sunrise", "2027-09-26 07:04:41+13:00"),
    ],
)
def test_events_of_a_date(where, day, event, expected):
    second = solar_day(where, date.fromisoformat(day)).events[event]
    assert str(where.local(second)) == expected


def test_printed_azimuths():
    day = solar_day(BOSTON, date(1986, 3, 10))
    assert day.sunrise_azimuth == pytest.approx(94.83, abs=0.01)
    assert day.sunset_azimuth == pytest.approx(265.43, abs=0.01)


@pytest.mark.parametrize(
    ("observer", "after", "event", "expected"),
    [
        (TROMSO.observer, "2027-05-18 12:00Z", "sunset", "2027-07-27 00:17:08+02:00"),
        (TROMSO.observer, "2026-11-28 00:00Z", "sunrise", "2027-01-15 11:34:39+01:00"),
    ],
)
def test_next_event_across_a_polar_season(observer, after, event, expected):
    found = next_event(observer, event, datetime.fromisoformat(after))
    assert found == datetime.fromisoformat(expected)


def test_the_south_pole_has_one_sunset_and_one_sunrise():
    year = stamp("2027-01-01"), stamp("2028-01-01")
    for event, minute in (("sunset", "03-22 22:59"), ("sunrise", "09-21 02:50")):
        found = list(occurrences(Observer(-90, 0), Event(event), *year))
        assert found == pytest.approx([stamp(f"2027-{minute}")], rel=0, abs=60)


def test_twilight_all_night_at_60_north():
    observer, may = Observer(60, 0), datetime(2027, 5, 1, tzinfo=UTC)
    dawns = occurrences(
        observer, Event.ASTRONOMICAL_DAWN, stamp("2027-04-01"), stamp("2027-06-01")
    )
    assert datetime.fromtimestamp(max(dawns), UTC).date() == date(2027, 4, 21)
    assert next_event(observer, "astronomical_dusk", may).date() == date(2027, 8, 21)


def test_days_without_an_event():
    dark = solar_day(TROMSO, date(2026, 12, 21))
    assert (
        dark.events["sunrise"] is dark.events["sunset"] is dark.sunset_azimuth is None
    )
    assert (dark.status["daylight"], dark.status["civil"]) == ("always_below", "normal")
    assert (dark.day_length, dark.night_length) == (0, DAY)

    bright = solar_day(TROMSO, date(2027, 6, 21))
    assert (bright.day_length, bright.day_length_change) == (DAY, 0)
    last_rise = solar_day(TROMSO, date(2027, 5, 18))
    assert last_rise.status_of(Event.SUNSET) == "always_above"

    assert (
        solar_day(LEIPZIG, date(2027, 6, 21)).status["astronomical"] == "always_above"
    )
    june = datetime(2027, 6, 21, tzinfo=UTC)
    assert next_event(LEIPZIG.observer, "astronomical_dusk", june).month == 7
    assert next_event(LEIPZIG.observer, "polar_night_start", june) is None


def test_no_date_loses_its_dawn_to_utc_midnight():
    for offset in range(28):
        day = date(2027, 2, 1) + timedelta(days=offset)
        dawn = solar_day(TSETSERLEG, day).events["civil_dawn"]
        assert TSETSERLEG.local(dawn).date() == day


def test_a_sector_through_north():
    brisbane, start = Observer(-27.47, 153.03), stamp("2027-06-21 00:00+10:00")
    enters, leaves = (
        stamp("2027-06-21 10:00:19+10:00"),
        stamp("2027-06-21 13:38:47+10:00"),
    )
    assert list(Bearing(30).instants(brisbane, start, start + DAY)) == [enters]
    assert list(Bearing(330).instants(brisbane, start, start + DAY)) == [leaves]
    seconds = enters - 1, enters, leaves - 1, leaves
    inside = [in_sector(brisbane, second, 330, 30) for second in seconds]
    assert inside == [False, True, True, False]


def test_a_north_window_gets_two_spells():
    start = stamp("2027-06-21 00:00+02:00")
    changes = Sunlight(Window(345)).changes(Observer(52.09, 5.12), start, start + DAY)
    assert [second for second, _ in changes] == [
        stamp(f"2027-06-21 {clock}+02:00")
        for clock in ("05:18:47", "07:40:46", "17:11:43", "22:03:48")
    ]


def test_solar_needs_only_the_standard_library(tmp_path):
    (tmp_path / "solar").symlink_to(Path(solar.__file__).parent)
    code = "import solar.schedule.firing; print(solar.Observer(1, 2).latitude)"
    result = subprocess.run(
        [sys.executable, "-S", "-c", code],
        cwd=tmp_path,
        capture_output=True,
        text=True,
        check=True,
    )
    assert result.stdout == "1\n"
