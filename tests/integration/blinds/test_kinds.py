"""Awnings, curtains, and motors that count the other way."""

import json

import pytest

from custom_components.sun_almanac.diagnostics import async_get_config_entry_diagnostics
from scripts.simulated import FAMILIES
from tests import reference
from tests.integration.blinds.home import DOOR, MONDAY, WIND
from tests.integration.household import LONDON, window
from tests.integration.runtime.test_changes import edit
from tests.reference import DAY


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("inverted", [False, True])
async def test_an_awning_is_out_for_the_heat_and_in_otherwise(home, family, inverted):
    is_in, is_out = (100, 0) if inverted else (0, 100)
    motor = await home.start_awning("08:00", family, is_in, inverted=inverted)
    # One that reports nothing and was assumed to be open.
    await home.resume()

    for at, shown, cloth in (
        ("08:50", ("no_sun", 0), is_in),
        ("12:00", ("heat", 100), is_out),
        ("18:00", ("no_sun", 0), is_in),
        ("23:00", ("night", 0), is_in),
    ):
        await home.until(at)
        assert (home.shown(), round(motor.cloth)) == (shown, cloth)


async def test_an_awning_goes_as_far_out_as_it_is_told(home):
    motor = await home.start_awning("08:00", heat_position=70)
    assert home.next_move()[1:] == (70, "heat")

    await home.until("12:00")

    assert motor.cloth == 70


@pytest.mark.parametrize(("at", "night"), [("20:00", None), ("23:00", "Night")])
async def test_an_awning_that_was_left_out_goes_in_at_solar_midnight(home, at, night):
    motor = await home.start_awning(at, night=night)
    await home.wait(1)
    await home.move_to(100)

    await home.until("2027-06-22 05:00")

    start = home.second(f"{MONDAY} 12:00")
    (midnight,) = reference.events("solar_midnight", *LONDON[:2], start, start + DAY)
    assert motor.commands[1:] == [(pytest.approx(midnight, abs=1), 0)]


async def test_an_awning_that_is_taken_for_a_blind_is_not_moved(home):
    await home.start_with("06:55", {"device_class": "awning"}, 0, wind_limit=30)

    await home.say(WIND, 60, minutes=20)

    assert (home.sent(), home.house.repairs) == ([], ["blind_cover_missing"])


async def test_a_curtain_shuts_fully_against_glare(home):
    sized = window("Door", 270, width=1, height=2, max_sun_depth=1.5)
    await home.start_with("12:00", window=sized, kind="curtain", glare=True, heat=False)

    await home.until("21:00")

    assert home.sent() == [0]


@pytest.mark.parametrize("family", ["shelly", "shelly_uncalibrated"])
async def test_an_inverted_blind_shows_percent_open_and_hears_hands(home, family):
    motor = await home.start_with("12:00", {"family": family}, 0, inverted=True)
    await home.wait(10)
    shade = 25 if family == "shelly" else 0
    assert (home.shown(), motor.cloth) == (("heat", shade), 100 - shade)

    motor.press(0)
    await home.wait(10)
    assert home.shown() == ("hand", 100)
    await home.until("23:00")
    assert (home.shown(), motor.cloth) == (("night", 0), 100)


async def test_ticking_inverted_later_sets_it_right(hass, home):
    motor = await home.start_with("12:00", position=0)
    await home.wait(1)
    assert home.reason() == "left_closed"

    edit(
        hass,
        home.entry,
        "Kitchen",
        cover="cover.kitchen",
        window="South",
        inverted=True,
    )
    await home.wait(1)

    assert (home.shown(), motor.cloth) == (("heat", 25), 75)


async def test_one_download_tells_what_happened_without_names(hass, home):
    motor = await home.start_with("12:00", contact=DOOR, wind_limit=40)
    await home.wait(10)
    motor.press(60)
    await home.wait(10)
    motor.is_failing = True
    await home.say(WIND, 60, minutes=0.5)

    found = await async_get_config_entry_diagnostics(hass, home.entry)

    (blind,) = found["blinds"]
    assert found["subentries"][blind["subentry"]]["wind_limit"] == 40
    story = [
        (round(each["seconds_ago"], -1), each["event"], each.get("reason"))
        for each in blind["events"]
        if each["event"] in ("command", "hand")
    ]
    assert story == [
        (1230, "command", "heat"),
        (630, "hand", None),
        (30, "command", "wind"),
        (30, "command", None),
    ]
    told = [each for each in blind["events"] if each["event"] in ("report", "decision")]
    assert [each["position"] for each in told][-1] == 100
    assert {"hand", "wind"} <= {each.get("reason") for each in told}
    text = json.dumps(found).lower()
    for name in (
        "kitchen",
        "sensor.",
        "smoke",
        "weather.",
        str(int(home.clock.time()))[:6],
    ):
        assert name not in text


async def test_a_failed_command_is_repeated_although_it_seems_to_be_in(home):
    motor = await home.start_awning("18:00", "somfy_io_wired")
    motor.press(100)
    motor.is_failing = True

    await home.say(WIND, 60, minutes=0.5)
    motor.is_failing = False
    await home.wait(2)

    assert motor.cloth == 0


async def test_without_its_window_it_keeps_its_safety(hass, home):
    motor = await home.start_with("23:00", wind_limit=40)
    hass.config_entries.async_remove_subentry(home.entry, "South")
    await home.wait(2)
    assert motor.cloth == 0

    await home.say(WIND, 60, minutes=1)

    assert (home.reason(), motor.cloth) == ("wind", 100)


async def test_a_blind_that_is_made_an_awning_in_a_storm_goes_in(hass, home):
    motor = await home.start_with("12:00", wind_limit=40)
    await home.say(WIND, 60, minutes=5)
    assert motor.cloth == 100

    awning = {"kind": "awning", "wind_limit": 40}
    edit(hass, home.entry, "Kitchen", cover="cover.kitchen", window="South", **awning)
    await home.wait(1)

    assert (home.shown(), motor.cloth) == (("wind", 0), 0)
