"""Safety commands that are lost, and reports of "in" that cannot be believed."""

from dataclasses import replace
from itertools import product

from homeassistant.const import EVENT_LOGBOOK_ENTRY
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from scripts.simulated import FAMILIES
from tests.integration.blinds.home import DOOR, MONDAY, NIGHT, SMOKE, SOUTH, WIND
from tests.integration.household import blind

every_family = pytest.mark.parametrize("family", FAMILIES)
REPORT_PROGRESS = ["shelly", "knx", "velux", "somfy_io", "esphome_timed"]


async def start_deaf(home, family):
    """Return the motor of an awning that is out, and now loses every command."""
    motor = await home.start_awning("12:00", family)
    await home.until("12:30")
    assert motor.cloth == 100
    motor.is_deaf = True
    return motor


@every_family
@pytest.mark.parametrize("then", ["gust", "restart", "power cut"])
async def test_the_repeats_go_on_whatever_follows_the_rain(home, family, then):
    motor = await start_deaf(home, family)
    home.weather.set(condition="pouring")
    await home.wait(4)

    if then == "gust":
        await home.say(WIND, 60)
    else:
        await home.restart(power_cut=then == "power cut")
    await home.wait(0.5)
    motor.is_deaf = False
    await home.wait(20)

    # A timed motor that has lost its power stops short.
    assert motor.belief < 1


@every_family
@pytest.mark.parametrize("is_call", [False, True])
async def test_one_that_only_seems_to_have_gone_in_gets_the_repeats(
    home, family, is_call
):
    motor = await start_deaf(home, family)
    if is_call:
        await home.move_to(0)
    await home.until("18:00")

    await home.say(WIND, 60, minutes=0.5)
    motor.is_deaf = False
    await home.wait(2)

    assert motor.cloth < 1


@every_family
@pytest.mark.parametrize(
    ("source", "bad", "quiet"), [(WIND, 60, 5), (SMOKE, "on", "off")]
)
async def test_a_danger_that_ends_before_a_slow_repeat(
    home, family, source, bad, quiet
):
    motor = await start_deaf(home, family)
    await home.until("16:50")

    await home.say(source, bad, minutes=1 if source == WIND else 4)
    motor.is_deaf = source == WIND
    await home.say(source, quiet, minutes=3)
    motor.is_deaf = False
    await home.until("17:10")

    assert motor.cloth < 1


async def test_an_echo_that_a_slow_radio_delays_is_not_believed(home, monkeypatch):
    slow = replace(FAMILIES["homematic_goal"], call_seconds=8)
    monkeypatch.setitem(FAMILIES, "slow", slow)
    motor = await start_deaf(home, "slow")

    await home.say(WIND, 60, minutes=0.5)
    motor.is_deaf = False
    await home.wait(2)

    assert motor.cloth == 0


async def test_after_the_danger_a_remote_that_we_cannot_see_is_not_overruled(home):
    motor = await home.start_awning("18:00", "somfy_rts")
    await home.say(WIND, 60, minutes=10)
    await home.say(WIND, 5, minutes=16)

    motor.press(100)
    await home.wait(120)

    assert motor.cloth == 100


@pytest.mark.parametrize(
    "family", [name for name, each in FAMILIES.items() if each.takes_positions]
)
async def test_a_venetians_rise_is_in_the_logbook_once(hass, home, family):
    cover = {"family": family, "slats": True}
    motor = await home.start_with("12:00", cover, kind="venetian", wind_limit=40)
    await home.until("12:30")
    rows = async_capture_events(hass, EVENT_LOGBOOK_ENTRY)

    await home.say(WIND, 60, minutes=30)

    assert motor.cloth == 100
    assert [row.data["message"] for row in rows] == ["opens for the wind"]


@pytest.mark.parametrize(
    ("family", "seconds"),
    [
        *product([*REPORT_PROGRESS, "homematic", "homematic_goal"], [30, 75]),
        *product(REPORT_PROGRESS, [12]),
    ],
)
async def test_after_a_false_alarm_a_wall_switch_ends_the_repeats(
    home, family, seconds
):
    motor = await home.start_with("23:00", {"family": family})
    await home.wait(10)
    await home.say(SMOKE, "on", minutes=4 / 60)
    await home.say(SMOKE, "off", minutes=(seconds - 4) / 60)
    assert motor.cloth > 50

    motor.press(0)
    await home.wait(120)

    assert motor.cloth == 0


@every_family
async def test_one_move_is_one_row_however_many_dangers_follow(hass, home, family):
    await home.start_awning("12:00", family)
    await home.until("12:30")
    rows = async_capture_events(hass, EVENT_LOGBOOK_ENTRY)

    await home.say(WIND, 60, minutes=20)
    home.weather.set(condition="pouring")
    await home.wait(20)
    await home.restart()
    await home.wait(20)

    assert [row.data["message"] for row in rows] == ["goes in for the wind"]


async def lose_a_doors_reversal(home, family, least):
    """Open the door during the night's descent, and lose the command for that."""
    details = {"contact": DOOR, "position_when_open": least}
    motor = await home.start_with("22:00", {"family": family}, **details)
    await home.clock.run_until(home.next_move()[0] + 6)
    motor.is_deaf = True
    await home.say(DOOR, "on", minutes=3 / 60)
    return motor


@every_family
@pytest.mark.parametrize("least", [None, 20, 40])
@pytest.mark.parametrize("drops_out_after", [None, 0, 1, 2.4, 4.4])
async def test_a_doors_lost_reversal_is_repeated(home, family, least, drops_out_after):
    motor = await lose_a_doors_reversal(home, family, least)
    if drops_out_after is not None:
        await home.wait(drops_out_after / 60)
        motor.drop_out()
        await home.wait(2 / 60)
        motor.come_back()
    await home.wait(10 / 60)
    motor.is_deaf = False

    await home.wait(10)

    assert motor.cloth >= (least or 100) - FAMILIES[family].miss_points


@pytest.mark.parametrize("family", REPORT_PROGRESS)
async def test_a_doors_repeat_lowers_nothing_that_a_hand_has_raised(home, family):
    motor = await lose_a_doors_reversal(home, family, 40)
    motor.is_deaf = False

    motor.press(100)
    await home.wait(10)

    assert motor.cloth == 100


@pytest.mark.parametrize("family", [*REPORT_PROGRESS, "homematic"])
async def test_after_a_doors_lift_a_wall_switch_may_lower_it(home, family):
    details = {"contact": DOOR, "position_when_open": 40}
    motor = await home.start_with("23:00", {"family": family}, **details)
    await home.wait(10)
    await home.say(DOOR, "on", minutes=0.5)

    motor.press(0)
    await home.wait(10)

    assert motor.cloth == 0


@pytest.mark.parametrize("family", REPORT_PROGRESS)
@pytest.mark.parametrize("least", [None, 30])
@pytest.mark.parametrize("opens_after", [None, 0.5, 8])
async def test_a_door_reverses_descents_that_run_on_through_a_restart(
    hass, home, family, least, opens_after
):
    names = [f"B{number}" for number in range(6)]
    await home.add_covers(dict.fromkeys(names, family), travel_seconds=30)
    await home.say(DOOR, "off")
    details = {"night": "Night", "contact": DOOR}
    details |= {"position_when_open": least} if least else {}
    blinds = [blind(name, "South", **details) for name in names]
    await home.start(f"{MONDAY} 22:00", SOUTH, NIGHT, *blinds)
    await home.clock.run_until(home.next_move("B0")[0] + 8)

    if opens_after is None:
        await home.restart(2 / 60, lambda: hass.states.async_set(DOOR, "on"))
    else:
        await home.restart(2 / 60)
        await home.wait(opens_after / 60)
        await home.say(DOOR, "on")
    await home.wait(10)

    assert [each.cloth for each in home.motors.values()] == [least or 100] * 6


@every_family
async def test_a_brief_alarm_reverses_our_descent_despite_a_lost_command(home, family):
    motor = await home.start_with("22:00", {"family": family})
    await home.clock.run_until(home.next_move()[0] + 6)
    motor.is_deaf = True

    await home.say(SMOKE, "on", minutes=4 / 60)
    await home.say(SMOKE, "off", minutes=20 / 60)
    motor.is_deaf = False
    await home.wait(10)

    assert motor.cloth == 100


@pytest.mark.parametrize("family", [*REPORT_PROGRESS, "zigbee2mqtt", "homematic_goal"])
async def test_a_descent_that_ended_during_a_long_stop_is_not_reversed(
    hass, home, family
):
    motor = await home.start_with("22:00", {"family": family}, contact=DOOR)
    await home.clock.run_until(home.next_move()[0] + 12)

    await home.restart(120, lambda: hass.states.async_set(DOOR, "on"))
    await home.wait(10)

    assert (home.reason(), motor.cloth) == ("door", 0)
