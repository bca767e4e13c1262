"""Venetians: down once, and then slats that stop the beam."""

from itertools import pairwise

import pytest
from pytest_homeassistant_custom_component.common import async_mock_service

from custom_components.sun_almanac.solar.sky.window import Window
from scripts.simulated import FAMILIES
from tests import rays, reference
from tests.integration.blinds.home import DOOR, MONDAY, NIGHT, WIND, WITH_WEATHER
from tests.integration.household import BRISBANE, LONDON, TROMSO, blind, window

pytestmark = pytest.mark.usefixtures("nothing_is_logged")

WEST = window("West", 270)
TILTING = [name for name, family in FAMILIES.items() if family.takes_positions]
USUAL = {"slat_width": 0.08, "slat_spacing": 0.072}


async def start(home, at, family="shelly", position=100, slats=True, **details):
    details = {"kind": "venetian", "window": WEST} | details
    cover = {"family": family, "slats": slats}
    return await home.start_with(at, cover, position, **details)


def lets_sun_in(home, degrees, azimuth=270, sizes=USUAL):
    sun = reference.sun(*home.site[:2], home.clock.time())[:2]
    return rays.passes_slats(Window(azimuth, **sizes), sun, degrees, rays=400)


async def turn(home, tilt):
    data = {"entity_id": "cover.kitchen", "tilt_position": tilt}
    await home.call("set_cover_tilt_position", **data)


@pytest.mark.parametrize(
    ("site", "day", "azimuth", "sizes", "slats"),
    [
        (LONDON, MONDAY, 270, {}, True),
        (LONDON, "2027-12-21", 180, {}, (-90, 90)),
        (
            LONDON,
            "2027-03-20",
            100,
            {"slat_width": 0.05, "slat_spacing": 0.05},
            (-90, 60),
        ),
        (BRISBANE, MONDAY, 330, {"slat_width": 0.1, "slat_spacing": 0.07}, (-80, 10)),
        (TROMSO, MONDAY, 320, {}, (-90, 90)),
    ],
)
async def test_no_traced_ray_passes_and_the_slats_are_not_far_too_closed(
    home, site, day, azimuth, sizes, slats
):
    await home.add_covers({"Kitchen": "shelly"}, slats=slats)
    glass = {"width": 1, "height": 2, "max_sun_depth": 0, **sizes} if sizes else {}
    kitchen = blind("Kitchen", "Side", kind="venetian", glare=True)
    side = window("Side", azimuth, **glass)
    await home.start(f"{day} 03:00", side, kitchen, options=WITH_WEATHER, site=site)
    motor, checked, too_closed = home.motors["Kitchen"], 0, 0

    for _ in range(20 * 60 // 4):
        await home.wait(4)
        is_sunlit = home.house.state("Side", "sunlit") == "on"
        if (
            is_sunlit
            and motor.commands
            and home.clock.time() > motor.commands[-1][0] + 20
        ):
            checked += 1
            degrees, real = motor.slat_degrees, sizes or USUAL
            assert motor.cloth <= 5
            assert not lets_sun_in(home, degrees, azimuth, real)
            too_closed += degrees > 25 and not lets_sun_in(
                home, degrees - 25, azimuth, real
            )

    assert checked > 90
    assert too_closed <= checked / 20
    # Under the midnight sun the window has a spell at each end of the day.
    assert home.sent().count(0) == (2 if site is TROMSO else 1)
    turns = [at for at, _ in motor.tilt_commands]
    hasty = [one for one, then in pairwise(turns) if then - one < 20 * 60 - 1]
    assert len(hasty) <= home.sent().count(0)


@pytest.mark.parametrize("family", TILTING)
async def test_every_motor_gets_through_a_day_with_no_hand(home, family):
    cover = {"family": family, "slats": True, "travel_seconds": 70}
    motor = await home.start_with("12:00", cover, kind="venetian", window=WEST)

    await home.until("15:00")
    assert (home.reason(), motor.tilt) == ("heat", 100)
    assert motor.cloth <= 5
    await home.until("20:00")
    assert home.reason() == "heat"
    assert 30 < motor.slat_degrees < 70
    await home.until("23:00")
    assert (home.reason(), motor.tilt, round(motor.cloth)) == ("night", 0, 0)
    await home.until("2027-06-22 08:00")
    assert (home.reason(), motor.cloth) == ("no_sun", 100)


async def test_it_turns_again_after_the_wind_has_drawn_it_up(home):
    motor = await start(home, "14:00", wind_limit=45)
    await home.wait(5)
    await home.say(WIND, 60, minutes=5)
    assert motor.cloth == 100

    await home.say(WIND, 5, minutes=17)

    assert (home.sent(), motor.tilt) == ([0, 100, 0], 100)
    assert motor.tilt_commands[-1][0] - motor.commands[-1][0] == pytest.approx(
        30, abs=2
    )


async def test_a_lost_turn_is_repeated(home):
    motor = await start(home, "14:00")
    await home.wait(0.4)
    motor.is_deaf = True
    await home.wait(1)
    motor.is_deaf = False

    await home.wait(6)

    assert (home.reason(), motor.tilt) == ("heat", 100)


@pytest.mark.parametrize("family", ["shelly", "somfy_io", "knx", "zha_after"])
@pytest.mark.parametrize("how", ["wall", "call", "close"])
async def test_turning_by_hand_is_a_hand(home, family, how):
    motor = await start(home, "14:00", family)
    await home.wait(30)

    if how == "wall":
        motor.tilt_to(0)
    else:
        await (turn(home, 0) if how == "call" else home.call("close_cover_tilt"))
    await home.until("21:30")

    assert (home.reason(), motor.tilt) == ("hand", 0)
    assert motor.cloth <= 5


async def test_the_lifts_of_many_turns_are_no_hand(home):
    motor = await start(home, "05:00", window=window("East", 90), night=None)

    def turn_and_lift(tilt, is_commanded):
        motor.tilt = tilt
        motor.turn_slats()

    motor.tilt_to = turn_and_lift
    await home.until("09:00")

    assert motor.cloth > 10
    assert home.reason() == "heat"


async def test_slats_that_a_hand_has_set_come_back_after_the_wind(home):
    motor = await start(home, "14:00", wind_limit=45)
    await home.wait(10)
    await turn(home, 40)
    await home.wait(5)

    await home.say(WIND, 60, minutes=5)
    await home.restart()
    await home.say(WIND, 5, minutes=20)

    assert (home.reason(), motor.tilt, motor.cloth <= 5) == ("hand", 40, True)


async def test_one_that_is_left_down_with_open_slats_shades_by_them_alone(home):
    motor = await start(home, "11:00", position=0, night=None)
    await turn(home, 80)

    await home.until("20:00")
    assert home.reason() == "heat"
    assert not lets_sun_in(home, motor.slat_degrees)
    await home.until("23:00")
    assert (home.reason(), motor.tilt, home.sent()) == ("no_sun", 80, [])
    assert max(tilt for _, tilt in motor.tilt_commands) == 80


async def test_closed_slats_are_never_opened_for_shade(home):
    motor = await start(home, "11:00", position=0)

    await home.until("20:00")

    assert (home.reason(), motor.tilt_commands) == ("left_closed", [])


@pytest.mark.parametrize("power_cut", [False, True])
@pytest.mark.parametrize("after_seconds", [10, 25, 31, 600])
async def test_a_restart_at_any_point_ends_with_turned_slats(
    home, after_seconds, power_cut
):
    motor = await start(home, "14:00")
    await home.wait(after_seconds / 60)

    await home.restart(power_cut=power_cut)
    await home.wait(5)

    assert (home.reason(), motor.tilt, motor.cloth <= 5) == ("heat", 100, True)


async def test_the_slats_follow_the_sun_at_an_open_window(home):
    motor = await start(home, "14:00", contact=DOOR)
    await home.wait(5)

    await home.say(DOOR, "on")
    await home.until("20:00")

    assert (home.reason(), home.sent()) == ("door", [0])
    assert not lets_sun_in(home, motor.slat_degrees)


@pytest.mark.parametrize(
    ("attributes", "given", "level", "closed"),
    [
        ({}, {}, 100, 0),
        ({"open_tilt_position": 50, "closed_tilt_positions": [0, 100]}, {}, 50, 0),
        ({"open_tilt_position": 0, "closed_tilt_positions": [100]}, {}, 0, 100),
        (
            {"tilt_start_angle": -90, "tilt_end_angle": 90},
            {"tilt_at_closed": 100},
            50,
            100,
        ),
        ({"tilt_start_angle": -90, "tilt_end_angle": 90}, {"tilt_at_level": 70}, 70, 0),
        ({"open_tilt_position": "x", "tilt_start_angle": None}, {}, 100, 0),
    ],
)
async def test_the_covers_own_geometry_is_used_unless_the_owner_gives_one(
    hass, home, attributes, given, level, closed
):
    hass.states.async_set(
        "cover.hall", "open", attributes | {"supported_features": 135}
    )
    hall = blind("Hall", "West", kind="venetian", night="Night", **given)

    await home.start(f"{MONDAY} 12:00", WEST, NIGHT, hall)
    assert home.house.attributes("Hall", "next_move")["tilt"] == level

    await home.switch("off", "Hall")
    await home.until("22:00")
    await home.switch("on", "Hall")
    assert home.house.attributes("Hall", "next_move")["tilt"] == closed


@pytest.mark.parametrize("family", ["shelly", "somfy_io", "knx"])
async def test_lowered_by_hand_its_slats_stay_as_the_hand_left_them(home, family):
    motor = await start(home, "11:00", family)
    await home.wait(1)

    motor.press(0)
    await home.until("20:00")

    assert (home.reason(), motor.tilt_commands) == ("left_closed", [])


async def test_in_a_sloping_window_the_slats_close(home):
    motor = await start(home, "12:00", window=window("Roof", 180, tilt=40))

    await home.wait(5)

    assert (home.reason(), motor.slat_degrees) == ("heat", 90)


async def test_the_lift_is_no_hand_for_a_cover_that_knows_only_shut(hass, home):
    def says(state):
        hass.states.async_set("cover.hall", state, {"supported_features": 131})

    says("open")
    calls = {
        name: async_mock_service(hass, "cover", name)
        for name in ("close_cover", "set_cover_tilt_position")
    }
    await home.start(f"{MONDAY} 14:00", WEST, blind("Hall", "West", kind="venetian"))
    await home.wait(0.5)
    says("closed")
    await home.wait(0.2)
    says("open")
    await home.wait(30)

    assert [len(each) for each in calls.values()] == [1, 1]
    assert home.reason("Hall") == "heat"
