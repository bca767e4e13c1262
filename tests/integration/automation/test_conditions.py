"""The conditions, second by second around their changes."""

from homeassistant.exceptions import ConditionError
from homeassistant.helpers import condition as conditions, config_validation as cv
import pytest
import voluptuous as vol

from tests import reference
from tests.integration.household import (
    BRISBANE,
    LONDON,
    REYKJAVIK,
    TROMSO,
    condition,
    skyline,
)
from tests.reference import DAY, stamp

NIGHT = condition("between", start="sunset", end="sunrise")


async def checker(hass, config):
    config = await conditions.async_validate_condition_config(
        hass, cv.CONDITION_SCHEMA(config)
    )
    return await conditions.async_from_config(hass, config)


def around(check, clock, *seconds):
    """Return the answers just before, and at, each second."""
    answers = []
    for second in seconds:
        for shift in (-0.001, 0):
            clock.set(second + shift)
            answers.append(check.async_check())
    return answers


@pytest.mark.parametrize(
    ("site", "config", "opens", "closes"),
    [
        (
            LONDON,
            condition("between", start="sunrise", end="sunset"),
            "2027-03-10 06:26:34",
            "2027-03-10 17:56:02",
        ),
        (
            LONDON,
            condition("phase", phases="day"),
            "2027-03-10 06:26:34",
            "2027-03-10 17:56:02",
        ),
        (
            LONDON,
            condition(
                "between",
                start="sunset",
                start_offset="-00:30",
                end="sunset",
                end_offset="01:00",
            ),
            "2027-03-10 17:26:02",
            "2027-03-10 18:56:02",
        ),
        (TROMSO, NIGHT, "2027-05-18 00:18:53", "2027-05-18 01:01:24"),
        (TROMSO, NIGHT, "2026-11-27 11:42:19", "2027-01-15 11:34:39"),
        (
            TROMSO,
            condition("between", start="polar_night_start", end="polar_night_end"),
            "2026-11-27 11:42:19",
            "2027-01-15 11:34:39",
        ),
        (
            TROMSO,
            condition("position", elevation_above=-6),
            "2026-12-21 09:31:15",
            "2026-12-21 13:53:08",
        ),
        (
            TROMSO,
            condition("phase", phases=["civil_twilight", "day"]),
            "2026-12-21 09:31:15",
            "2026-12-21 13:53:08",
        ),
        (
            REYKJAVIK,
            condition("between", start="sunrise", end="sunset"),
            "2027-06-21 02:55:13",
            "2027-06-22 00:03:53",
        ),
        (
            BRISBANE,
            condition("position", azimuth_from=330, azimuth_to=30),
            "2027-06-21 10:00:19",
            "2027-06-21 13:38:47",
        ),
    ],
)
async def test_true_from_one_second_to_another(
    hass, house, clock, site, config, opens, closes
):
    await house.move(site)
    await house.add_place()
    check = await checker(hass, config)
    opens, closes = stamp(opens, site.time_zone), stamp(closes, site.time_zone)
    answers = around(check, clock, opens, (opens + closes) // 2, closes, opens)
    assert answers == [False, True, True, True, True, False, False, True]


TOWER = [[172, -1], [172, 70], [188, 70], [188, -1]]
WEST_SLOPE = [[0, 70], [210, 70], [210, -1], [359, -1]]


@pytest.mark.parametrize(
    ("site", "outline", "start", "end", "day", "inside", "outside"),
    [
        (TROMSO, None, "civil_dusk", "sunrise", "12-21", ["20:00", "10:00"], ["13:00"]),
        (LONDON, None, "astronomical_dawn", "sunset", "06-21", ["12:00"], ["23:00"]),
        (LONDON, None, "sunset", "astronomical_dusk", "06-21", ["23:00"], ["02:00"]),
        (TROMSO, None, "solar_noon", "sunset", "06-21", ["15:00"], ["09:00"]),
        (TROMSO, None, "solar_noon", "sunset", "12-21", [], ["09:00", "15:00"]),
        (TROMSO, None, "sunset", "solar_noon", "12-21", ["09:00", "15:00"], []),
        (LONDON, TOWER, "direct_sun_start", "sunset", "03-10", ["10:00"], ["05:00"]),
        (LONDON, TOWER, "sunrise", "direct_sun_end", "03-10", ["15:00"], ["19:00"]),
        (LONDON, TOWER, "direct_sun_end", "sunrise", "03-10", ["19:00"], ["15:00"]),
        (LONDON, TOWER, "direct_sun_start", "direct_sun_end", "03-10",
         ["10:00", "15:00"], ["12:10"]),
        (LONDON, TOWER, "direct_sun_end", "direct_sun_start", "03-10",
         ["12:10", "23:00"], ["15:00"]),
        (LONDON, WEST_SLOPE, "solar_noon", "direct_sun_start", "03-10",
         ["13:00"], ["15:00"]),
        (LONDON, WEST_SLOPE, "direct_sun_start", "solar_noon", "03-10",
         [], ["09:00", "15:00"]),
        (TROMSO, TOWER, "direct_sun_start", "direct_sun_end", "06-21",
         ["00:30", "01:00", "23:00"], ["12:45"]),
        (TROMSO, TOWER, "direct_sun_start", "solar_noon", "06-21",
         ["01:00", "10:00"], ["15:00"]),
        (LONDON, None, "june_solstice", "astronomical_dusk", "06-22",
         ["00:30"], ["12:00"]),
        (TROMSO, None, "polar_night_start", "sunrise", "12-21", ["09:00", "15:00"], []),
        (TROMSO, None, "sunset", "polar_night_end", "12-21", ["09:00", "15:00"], []),
    ],
)  # fmt: skip
async def test_a_span_means_the_same_on_an_unusual_day(
    hass, house, clock, site, outline, start, end, day, inside, outside
):
    await house.move(site)
    await house.add_place(options=skyline(site, outline) if outline else {})
    check = await checker(hass, condition("between", start=start, end=end))
    for now in (*inside, *outside):
        clock.set(stamp(f"2027-{day} {now}", site.time_zone))
        assert check.async_check() == (now in inside), now


@pytest.mark.parametrize(
    ("day", "opens", "closes"),
    [("2026-12-2", "16:00", "08:00"), ("2027-06-2", "22:30", "05:00")],
)
async def test_limits_hold_a_span_on_any_day(hass, house, clock, day, opens, closes):
    await house.move(TROMSO)
    await house.add_place()
    limits = {
        "start_not_before": "16:00",
        "start_not_after": "22:30",
        "end_not_before": "05:00",
        "end_not_after": "08:00",
    }
    check = await checker(hass, condition("between", **NIGHT["options"], **limits))
    edges = (
        stamp(at, TROMSO.time_zone) for at in (f"{day}1 {opens}", f"{day}2 {closes}")
    )
    assert around(check, clock, *edges) == [False, True, True, False]


async def test_limits_hold_a_yearly_span(hass, house, clock):
    await house.add_place()
    summer = condition(
        "between",
        start="march_equinox",
        start_not_after="08:00",
        end="september_equinox",
        end_not_before="20:00",
    )
    check = await checker(hass, summer)
    edges = stamp("2027-03-20 08:00"), stamp("2027-09-23 20:00+01:00")
    assert around(check, clock, *edges) == [False, True, True, False]


async def test_every_limit_of_a_position_counts(hass, house, clock):
    await house.add_place()
    check = await checker(
        hass,
        condition("position", elevation_above=10, elevation_below=30, azimuth_to=200),
    )
    for second in range(stamp("2027-03-10"), stamp("2027-03-11"), 1800):
        clock.set(second)
        azimuth, elevation, _ = reference.sun(*LONDON[:2], second)
        assert check.async_check() == (10 < elevation < 30 and azimuth < 200)


async def test_between_follows_the_skyline_and_a_move(hass, house, clock):
    clock.set(stamp("2026-12-21 12:00"))
    await house.add_place(options=skyline(LONDON, [[0, 25]]))
    check = await checker(
        hass, condition("between", start="direct_sun_end", end="direct_sun_start")
    )
    assert check.async_check()
    await house.move(LONDON._replace(latitude=52))
    assert not check.async_check()


async def test_a_reload_is_bridged_but_a_deleted_place_is_an_error(hass, house, clock):
    entry = await house.add_place()
    check, unused = await checker(hass, NIGHT), await checker(hass, NIGHT)
    assert not check.async_check()
    await hass.config_entries.async_unload(entry.entry_id)
    clock.set(clock.time() + DAY / 2)
    assert check.async_check()
    with pytest.raises(ConditionError, match="not loaded"):
        unused.async_check()
    await hass.config_entries.async_remove(entry.entry_id)
    with pytest.raises(ConditionError, match="no place"):
        check.async_check()


@pytest.mark.parametrize(
    ("config", "cause"),
    [
        (condition("between", start="sunset"), "end is required"),
        (condition("between", start="dusk", end="sunrise"), "start cannot be “dusk”"),
        (
            condition(
                "between", start="sunset", end="sunrise", end_offset={"days": 31}
            ),
            "30 days",
        ),
        (
            condition(
                "between",
                **NIGHT["options"],
                end_not_before="09:00",
                end_not_after="06:00",
            ),
            "“End not before” .09:00:00. is later than “End not after”",
        ),
        (condition("position"), "at least one"),
        (condition("position", elevation_above=20, elevation_below=10), "less than"),
        (condition("position", elevation_below=-91), "-90 to 90"),
        (condition("position", azimuth_from=90, azimuth_to=90), "no sky"),
        (condition("phase", phases=[]), "phases is required"),
        (condition("phase", phases=["dusk"]), "phases cannot be “dusk”"),
    ],
)
async def test_bad_configuration_is_refused_with_its_cause(hass, config, cause):
    with pytest.raises(vol.Invalid, match=cause):
        await checker(hass, config)
