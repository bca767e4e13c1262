"""The actions that answer a question."""

from datetime import date, timedelta
import json

from homeassistant.exceptions import ServiceValidationError
import pytest

from tests import reference
from tests.integration.household import BRISBANE, LONDON, TROMSO, UTRECHT, fixed, window
from tests.reference import ARCSEC, DAY, stamp

MERCURY = {"right_ascension": "10h06m45s", "declination": "11°57′27″"}


@pytest.fixture
async def home(house):
    return await house.add_place()


async def test_get_position(house, home):
    answer = await house.act("get_position", time="2010-07-27 13:00")
    second = stamp("2010-07-27 12:00")
    azimuth, elevation, semidiameter = reference.sun(*LONDON[:2], second)
    sun = reference.geocentric(second)
    right_ascension, declination, distance = sun.radec("date")
    sidereal_hours = reference.sky_time(second).gast - 0.13 / 15

    def angle(degrees):
        return pytest.approx(degrees, abs=0.7 * ARCSEC)

    assert answer == {
        "time": "2010-07-27T13:00:00+01:00",
        "azimuth": angle(azimuth),
        "elevation": angle(elevation),
        "apparent_elevation": pytest.approx(
            reference.topocentric(*LONDON[:2], second).altaz("standard")[0].degrees,
            abs=ARCSEC,
        ),
        "right_ascension": angle(right_ascension.hours * 15),
        "declination": angle(declination.degrees),
        "ecliptic_longitude": angle(
            sun.frame_latlon(reference.ecliptic_frame)[1].degrees
        ),
        "hour_angle": angle(15 * (sidereal_hours - right_ascension.hours)),
        "distance_au": pytest.approx(distance.au, abs=3e-6),
        "distance_km": pytest.approx(distance.km, abs=450),
        "angular_diameter": angle(2 * semidiameter),
        "light_time": pytest.approx(sun.light_time * 86400, abs=0.002),
        "equation_of_time": pytest.approx(-6.524, abs=0.1 / 60),
        "solar_time": "11:52:57",
        "sidereal_time": str(timedelta(seconds=round(sidereal_hours * 3600))).zfill(8),
        "julian_day": 2455405.0,
        "phase": "day",
    }


async def test_the_defaults_are_now_and_today(house, home):
    assert (await house.act("get_position"))["time"] == "2027-03-10T12:00:00+00:00"
    assert len((await house.act("get_path"))["points"]) == 145
    (day,) = (await house.act("get_days"))["days"]
    assert day["events"]["sunset"] == "2027-03-10T17:56:02+00:00"
    found = await house.act("find_events", events="sunset")
    assert [event["time"] for event in found["events"]] == [day["events"]["sunset"]]


async def test_get_path_across_a_change_of_the_clocks(house, home):
    answer = await house.act(
        "get_path", start="2027-03-28 00:00", end="2027-03-28 03:00", step={"hours": 1}
    )
    times = [point["time"] for point in answer["points"]]
    assert [time[11:] for time in times] == [
        "00:00:00+00:00",
        "02:00:00+01:00",
        "03:00:00+01:00",
    ]
    elevations = reference.sun(*LONDON[:2], [stamp(time) for time in times])[1]
    assert [point["elevation"] for point in answer["points"]] == pytest.approx(
        elevations, abs=ARCSEC
    )


async def test_the_largest_requests(house, home):
    path = await house.act(
        "get_path", start="2027-01-01 00:00", end="2027-01-01 02:46:39", step=1
    )
    assert len(path["points"]) == 10_000
    year = await house.act(
        "get_days", date=date(2028, 1, 1), days=366, **TROMSO._asdict()
    )
    assert json.loads(json.dumps(year))["days"][-1]["date"] == "2028-12-31"
    found = await house.act(
        "find_events", start="2027-10-27", end="2028-10-31", events=["solar_noon"]
    )
    assert len(found["events"]) == 370


async def test_get_days_in_the_polar_night(house, home):
    (day,) = (await house.act("get_days", date="2026-12-21", **TROMSO._asdict()))[
        "days"
    ]
    assert day["events"]["sunrise"] is day["sunrise_azimuth"] is None
    assert day["events"]["civil_dawn"] == "2026-12-21T09:31:15+01:00"
    assert day["status"] == {
        "daylight": "always_below",
        "civil": "normal",
        "nautical": "normal",
        "astronomical": "normal",
    }
    assert (day["day_length"], day["night_length"]) == (0, 86400)


async def test_coordinates_with_a_height(house, home):
    answer = await house.act("get_days", latitude=51.5, longitude=-0.13, height=100)
    assert answer["days"][0]["events"]["sunrise"] == "2027-03-10T06:24:38+00:00"


@pytest.mark.parametrize(
    ("site", "start", "search", "expected"),
    [
        (
            TROMSO,
            "2027-05-17 12:00",
            {"events": ["sunrise", "sunset"]},
            [
                ("sunset", "2027-05-18T00:18:53+02:00"),
                ("sunrise", "2027-05-18T01:01:24+02:00"),
            ],
        ),
        (
            TROMSO,
            "2026-12-21 09:31:15",
            {"elevation": -6},
            [
                ("rising", "2026-12-21T09:31:15+01:00"),
                ("setting", "2026-12-21T13:53:08+01:00"),
            ],
        ),
        (
            BRISBANE,
            "2027-06-21",
            {"azimuth": 30},
            [("azimuth", "2027-06-21T10:00:19+10:00")],
        ),
    ],
)
async def test_find_events(house, site, start, search, expected):
    await house.add_place(fixed(site))
    found = (await house.act("find_events", start=start, **search))["events"]
    assert [(event["event"], event["time"]) for event in found] == expected
    assert found[0].keys() == {"event", "time", "azimuth", "elevation"}


@pytest.mark.parametrize(
    "spelling",
    [
        MERCURY,
        {"right_ascension": "10:06:45", "declination": "+11 57 27"},
        {"right_ascension": 151.6875, "declination": "11.9575"},
    ],
)
async def test_get_elongation(house, home, spelling):
    answer = await house.act("get_elongation", time="2010-07-27 20:00Z", **spelling)
    assert answer == {
        "elongation": pytest.approx(24.7821, abs=0.7 * ARCSEC),
        "side": "east",
    }


@pytest.mark.parametrize(
    ("action", "data", "message"),
    [
        (
            "get_position",
            {"latitude": 91, "longitude": 0},
            "latitude must be a number from -90 to 90",
        ),
        (
            "get_position",
            {"latitude": 0, "longitude": "nan"},
            "longitude must be .* -180 to 180",
        ),
        ("get_position", {"latitude": True, "longitude": 0}, "latitude must be"),
        ("get_position", {"latitude": 0}, "both latitude and longitude"),
        ("get_position", {"height": 5}, "both latitude and longitude"),
        (
            "get_position",
            {"latitude": 0, "longitude": 0, "height": -1},
            "height must be",
        ),
        (
            "get_position",
            {"latitude": 0, "longitude": 0, "config_entry_id": "x"},
            "not both",
        ),
        (
            "get_position",
            {"latitude": 0, "longitude": 0, "time_zone": "Mars/Olympus"},
            "time_zone must be",
        ),
        (
            "get_position",
            {"latitude": 0, "longitude": 0, "time_zone": "Europe"},
            "time_zone must be",
        ),
        (
            "get_position",
            {"latitude": 0, "longitude": 0, "time_zone": "/"},
            "time_zone must be",
        ),
        ("get_position", {"config_entry_id": "x"}, "“x” is not a Sun Almanac place"),
        ("get_position", {"time": "1899-12-31 23:00"}, "time must be .* 1900 to 2100"),
        ("get_position", {"time": "soon" * 99}, "soon…"),
        ("get_position", {"when": "now"}, "no field “when”"),
        ("get_path", {"step": 0}, "step must be"),
        ("get_path", {"step": 1}, "86401 points, and the limit is 10000"),
        ("get_path", {"end": "2020-01-01"}, "end must not be before start"),
        ("get_days", {"date": "2027-02-30"}, "date must be"),
        ("get_days", {"date": "2100-12-31", "days": 2}, "1900 to 2100"),
        ("get_days", {"days": 367}, "days must be a whole number from 1 to 366"),
        ("get_days", {"days": 1.5}, "whole number"),
        ("find_events", {}, "exactly one"),
        ("find_events", {"elevation": 0, "azimuth": 0}, "exactly one"),
        ("find_events", {"events": ["eclipse"]}, "events cannot be “eclipse”"),
        ("find_events", {"azimuth": 361}, "azimuth must be"),
        ("find_events", {"azimuth": 0, "end": "2028-03-15"}, "at most 370 days"),
        ("get_elongation", {"declination": 0}, "right_ascension is required"),
        (
            "get_elongation",
            {**MERCURY, "right_ascension": "25h"},
            "right_ascension must be",
        ),
        (
            "get_elongation",
            {**MERCURY, "declination": "10° 61′"},
            "declination must be",
        ),
    ],
)
async def test_bad_requests_name_the_cause(house, home, action, data, message):
    with pytest.raises(ServiceValidationError, match=message):
        await house.act(action, **data)


async def test_which_place_is_meant(hass, house):
    async def zone(**data):
        return (await house.act("get_position", **data))["time"][-6:]

    cabin = await house.add_place(fixed(TROMSO), "Cabin")
    assert await zone() == "+01:00"
    beach = await house.add_place(fixed(BRISBANE), "Beach")
    with pytest.raises(ServiceValidationError, match=r"Pick one.*Cabin, Beach"):
        await zone()
    await house.add_place()
    assert await zone() == "+00:00"
    assert await zone(config_entry_id=beach.entry_id) == "+10:00"
    await hass.config_entries.async_unload(cabin.entry_id)
    with pytest.raises(ServiceValidationError, match="Cabin is not loaded"):
        await zone(config_entry_id=cabin.entry_id)


@pytest.mark.parametrize("decimals", [6, 2])
@pytest.mark.parametrize(
    "day", ["2024-12-21", "2027-03-10", "2027-06-21", "2027-09-03"]
)
@pytest.mark.parametrize("turn", ["noon", "midnight"])
async def test_a_days_own_extreme_elevation_is_found(house, turn, day, decimals):
    await house.add_place()
    berlin = {"latitude": 52.52, "longitude": 13.405, "time_zone": "Europe/Berlin"}
    (page,) = (await house.act("get_days", date=day, **berlin))["days"]
    start = stamp(f"{day} 06:00", "Europe/Berlin")
    found = await house.act(
        "find_events",
        elevation=round(page[f"{turn}_elevation"], decimals),
        start=f"{day} 06:00",
        **berlin,
    )
    (right,) = reference.events(f"solar_{turn}", 52.52, 13.405, start, start + DAY)
    ways = [each["event"] for each in found["events"]]
    assert ways == (["rising", "setting"] if turn == "noon" else ["setting", "rising"])
    # The Sun stays within 0.005° of its turn for some five minutes each way.
    for each in found["events"]:
        assert abs(stamp(each["time"]) - right) < (45 if decimals == 6 else 330)


async def test_an_elevation_out_of_reach_is_not_found(house):
    await house.add_place()
    noon = reference.sun(*LONDON[:2], stamp("2027-03-10 12:10:52"))[1]
    assert await house.act(
        "find_events", elevation=noon + 0.01, end="2027-03-10 18:00"
    ) == {"events": []}


async def test_a_windows_spells(house):
    entry = await house.add_place(fixed(UTRECHT), subentries=[window("hall", 345)])
    sunlit = house.entity_id("hall", "sunlit")
    found = await house.act(
        "find_events", window=sunlit, start="2027-06-21 12:00", end="2027-06-22 00:00"
    )
    assert [(each["event"], each["time"][11:19]) for each in found["events"]] == [
        ("enters", "17:11:43"),
        ("leaves", "22:03:48"),
    ]
    with pytest.raises(ServiceValidationError, match="not the sunlit entity"):
        await house.act("find_events", window=house.entity_id(entry, "sun_up"))
    with pytest.raises(ServiceValidationError, match="has its own place"):
        await house.act("find_events", window=sunlit, config_entry_id=entry.entry_id)
