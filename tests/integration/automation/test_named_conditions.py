"""The conditions whose name says what they do, spans by the clock, and traces."""

from homeassistant.exceptions import ConditionError
from homeassistant.helpers import trace
import pytest
import voluptuous as vol

from tests import reference
from tests.integration.automation.test_conditions import around, checker
from tests.integration.household import (
    BRISBANE,
    EDINBURGH,
    LONDON,
    TROMSO,
    aimed,
    condition,
    fixed,
    period,
    window,
)
from tests.reference import DAY, stamp

LAMP = condition("between", start="06:20", end="sunrise", end_offset="00:10:00")
HELPER = "input_datetime.lamp_on"


def first(event, start, site=LONDON):
    return round(reference.events(event, *site[:2], start, start + DAY)[0])


def traced(check):
    """Return what a check leaves in an automation's trace."""
    trace.trace_clear()
    with trace.trace_path("condition"):
        check.async_check()
    return trace.trace_get(clear=False)["condition"][0].as_dict()["result"]


@pytest.mark.parametrize("day", ["2027-03-10", "2027-06-21", "2027-12-21"])
@pytest.mark.parametrize(
    ("kind", "opens", "closes"),
    [
        ("is_up", "sunrise", "sunset"),
        ("is_set", "sunset", "sunrise"),
        ("is_dark", "civil_dusk", "civil_dawn"),
    ],
)
async def test_true_from_one_event_to_another(
    hass, house, clock, day, kind, opens, closes
):
    await house.add_place(fixed(EDINBURGH))
    check = await checker(hass, condition(kind))
    start = first(opens, stamp(day), EDINBURGH)
    end = first(closes, start, EDINBURGH)
    # The reference may round the other way.
    answers = around(check, clock, start - 1, start + 2, end - 1, end + 2)
    assert answers == [False] * 2 + [True] * 4 + [False] * 2


@pytest.mark.parametrize(
    ("when", "true"),
    [
        ("2027-06-21 00:45", {"is_up"}),
        ("2027-12-21 11:45", {"is_set"}),
        ("2027-12-21 15:00", {"is_set", "is_dark"}),
    ],
)
async def test_midnight_sun_and_polar_twilight(hass, house, clock, when, true):
    clock.set(stamp(when, TROMSO.time_zone))
    await house.add_place()
    cabin = await house.add_place(fixed(TROMSO), "Cabin")
    for kind in ("is_up", "is_set", "is_dark"):
        config = aimed(condition(kind), device_id=house.device_id(cabin, "sun_up"))
        assert (await checker(hass, config)).async_check() == (kind in true), kind


async def test_any_window_or_all(hass, house, clock):
    await house.add_place(subentries=[window("south", 180), window("west", 300)])
    both = [house.entity_id(name, "sunlit") for name in ("south", "west")]
    checks = [
        await checker(hass, aimed(condition("is_sunlit", **options), entity_id=both))
        for options in ({}, {"behavior": "all"})
    ]
    for time, expected in (
        ("12:00", [True, False]),
        ("16:00", [True, True]),
        ("19:00", [False, False]),
    ):
        await clock.run_until(stamp(f"2027-03-10 {time}"))
        assert [check.async_check() for check in checks] == expected


async def test_a_deleted_window_is_left_out_and_none_is_an_error(hass, house):
    entry = await house.add_place(subentries=[window("a", 180), window("b", 0)])
    both = [house.entity_id(name, "sunlit") for name in "ab"]
    config = aimed(condition("is_sunlit", behavior="all"), entity_id=both)
    check = await checker(hass, config)
    assert not check.async_check()
    hass.config_entries.async_remove_subentry(entry, "b")
    await hass.async_block_till_done()
    assert check.async_check()
    hass.config_entries.async_remove_subentry(entry, "a")
    await hass.async_block_till_done()
    with pytest.raises(ConditionError, match="a_sunlit"):
        check.async_check()


async def test_a_lamp_follows_its_helper_at_once(hass, house, clock):
    clock.set(stamp("2027-12-21 06:30"))
    await house.add_place()
    check = await checker(hass, condition("between", start=HELPER, end="sunrise"))
    for state, holds in (
        ("06:20:00", True),
        ("06:31:00", False),
        ("09:00:00", False),
        ("06:30:00", True),
        ("unknown", False),
    ):
        hass.states.async_set(HELPER, state)
        assert check.async_check() == holds, state
    await hass.async_block_till_done()


@pytest.mark.parametrize(("day", "holds"), [("12-21", True), ("06-21", False)])
async def test_a_trace_gives_the_span_even_if_empty(hass, house, clock, day, holds):
    clock.set(now := stamp(f"2027-{day} 06:30", LONDON.time_zone))
    await house.add_place()
    result = traced(await checker(hass, LAMP))
    assert (result["result"], result["empty"]) == (holds, not holds)
    assert [result[key].timestamp() for key in ("now", "start", "end")] == [
        now,
        now - 600,
        first("sunrise", stamp(f"2027-{day}")) + 600,
    ]


@pytest.mark.parametrize(
    ("config", "angles", "rest"),
    [
        (condition("is_dark"), ["elevation"], {"elevation_below": -6}),
        (
            condition("is_up"),
            ["elevation"],
            {"elevation_above": pytest.approx(-50 / 60, abs=0.005)},
        ),
        (
            condition("position", elevation_above=40, azimuth_to=200),
            ["azimuth", "elevation"],
            {"elevation_above": 40, "azimuth_to": 200},
        ),
        (
            condition("phase", phases="night"),
            ["elevation"],
            {"phase": "day", "phases": ["night"]},
        ),
        (
            aimed(condition("is_sunlit"), entity_id="binary_sensor.west_sunlit"),
            ["azimuth", "elevation"],
            {"entity_id": "binary_sensor.west_sunlit", "window_azimuth": 300},
        ),
    ],
)
async def test_a_trace_gives_the_angles(hass, house, clock, config, angles, rest):
    await house.add_place(subentries=[window("west", 300)])
    result = traced(await checker(hass, config))
    azimuth, elevation, _ = reference.sun(*LONDON[:2], clock.time())
    right = {"azimuth": azimuth, "elevation": elevation}
    del result["result"]
    assert result == rest | {
        key: pytest.approx(right[key], abs=0.001) for key in angles
    }


async def test_a_trace_gives_each_of_several_targets(hass, house):
    places = [await house.add_place(), await house.add_place(fixed(BRISBANE), "Beach")]
    devices = [house.device_id(place, "sun_up") for place in places]
    result = traced(await checker(hass, aimed(condition("is_up"), device_id=devices)))
    assert {key: each["result"] for key, each in result["targets"].items()} == {
        "binary_sensor.home_sun_up": True,
        "binary_sensor.beach_sun_up": False,
    }


async def test_a_periods_trace_gives_its_next_switches(hass, house):
    await house.add_place(subentries=[period("lunch", "11:30:00", "13:00:00")])
    config = aimed(condition("is_in_period"), entity_id="binary_sensor.lunch_active")
    result = traced(await checker(hass, config))
    assert result["result"]
    assert result["next_end"].timestamp() == stamp("2027-03-10 13:00")
    assert result["next_start"].timestamp() == stamp("2027-03-11 11:30")


@pytest.mark.parametrize(
    ("config", "cause"),
    [
        (condition("between", start="6.20", end="sunrise"), "start cannot be “6.20”"),
        (condition("between", start="06:20", end=380), "end cannot be.*in quotes"),
        (condition("between", start="06:20", end="06:20:00"), "both 06:20"),
        (condition("between", start="sensor.porch", end="sunset"), "“From” cannot be"),
        (
            condition("between", start={"active_choice": "time"}, end="sunset"),
            "“From” is empty",
        ),
        (
            {**LAMP, "options": {**LAMP["options"], "end_not_after": "sunset"}},
            "end_not_after must be a clock time",
        ),
        (
            condition(
                "between",
                start="sunset",
                end="23:00",
                start_not_before="21:00",
                start_not_after="17:00",
            ),
            r"“Start not before” \(21:00:00\) is later",
        ),
        (condition("is_dark", elevation=5), "no field “elevation”"),
        (condition("is_sunlit"), "target is required"),
        (
            aimed(condition("is_sunlit", behavior="most"), area_id="garden"),
            "behavior cannot be “most”",
        ),
    ],
)
async def test_bad_input_is_refused_with_its_field_and_cause(
    hass, house, config, cause
):
    hass.states.async_set("sensor.porch", "7.5")
    await house.add_place()
    with pytest.raises(vol.Invalid, match=cause):
        await house.check_on_saving(conditions=[config])
