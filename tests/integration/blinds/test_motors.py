"""Every family of motors, judged by where its cloth is."""

from dataclasses import replace
from itertools import pairwise

import pytest

from scripts.simulated import FAMILIES
from tests.integration.blinds.home import MONDAY, NIGHT, SOUTH
from tests.integration.household import blind

ALL = pytest.mark.parametrize("family", FAMILIES)
WITH_A_WALL_SWITCH = pytest.mark.parametrize(
    "family",
    [
        name
        for name, each in FAMILIES.items()
        if each.shows_wall_switch and each.reports_end
    ],
)
MUTE = ("somfy_rts", "somfy_rts_assumed", "shelly_uncalibrated")


def shade_of(family):
    return 25 if FAMILIES[family].takes_positions else 0


def near(position):
    return pytest.approx(position, abs=7)


@pytest.mark.usefixtures("nothing_is_logged")
@pytest.mark.parametrize("travel_seconds", [20, 90])
async def test_every_family_gets_through_untouched_days(home, travel_seconds):
    await home.add_covers(
        {name: name for name in FAMILIES}, travel_seconds=travel_seconds
    )
    blinds = [blind(name, "South", night="Night") for name in FAMILIES]
    await home.start(f"{MONDAY} 03:00", SOUTH, NIGHT, *blinds)

    for date in ("2027-06-21", "2027-06-22", "2027-06-23"):
        for clock, reason in (
            ("04:00", "night"),
            ("08:00", "no_sun"),
            ("13:00", "heat"),
            ("19:00", "no_sun"),
        ):
            await home.until(f"{date} {clock}")
            for name, motor in home.motors.items():
                wanted = {"night": 0, "no_sun": 100, "heat": shade_of(name)}[reason]
                assert (home.reason(name), motor.cloth) == (reason, near(wanted)), name

    for name in (*MUTE, "shelly", "knx", "zwave_goal_at_once", "zwave_start_only"):
        assert home.sent(name) == [0, 100, shade_of(name), 100] * 3
    # Only its first command is repeated, which shows that it never reports.
    assert home.sent("zwave_never") == [0, 0, *([0, 100, 25, 100] * 3)]
    assert home.house.repairs == ["blind_not_responding"]


@WITH_A_WALL_SWITCH
async def test_a_wall_switch_is_a_hand(home, family):
    motor = await home.start_one("12:00", family)
    await home.wait(30)

    motor.press(100)
    await home.wait(16)
    assert home.shown() == ("hand", 100)
    await home.until("21:00")
    assert motor.cloth == 100
    await home.until("23:00")
    assert motor.cloth == near(0)


@pytest.mark.parametrize(
    "family", ["shelly", "somfy_io", "knx", "zha_during", "matter"]
)
@pytest.mark.parametrize(
    ("after_seconds", "goal"), [(8, None), (8, 100), (60, 100), (60, 0)]
)
async def test_a_wall_switch_during_or_just_after_our_move(
    home, family, after_seconds, goal
):
    motor = await home.start_one("12:00", family)
    await home.clock.run_for(after_seconds)

    motor.halt() if goal is None else motor.press(goal)
    await home.wait(1)
    placed = motor.cloth
    await home.wait(5)

    assert home.reason() == "hand"
    await home.until("21:00")
    assert motor.cloth == placed


@ALL
async def test_a_call_is_a_hand_at_once(home, family):
    motor = await home.start_one("12:00", family)
    await home.wait(30)

    await home.move_to(100)
    assert home.shown() == ("hand", 100)
    await home.until("21:00")
    assert (home.shown(), motor.cloth) == (("hand", 100), 100)


@ALL
@pytest.mark.parametrize("outage", ["radio", "power", "restart", "power_cut"])
async def test_coming_back_is_no_hand(home, family, outage):
    motor = await home.start_one("08:00", family)
    await home.until("13:00")

    if outage in ("restart", "power_cut"):
        await home.restart(power_cut=outage == "power_cut")
    else:
        motor.drop_out() if outage == "radio" else motor.cut_power()
        await home.wait(30)
        assert not home.is_responding()
        motor.come_back() if outage == "radio" else motor.restore_power()
    await home.wait(30)

    assert (home.reason(), motor.cloth) == ("heat", near(shade_of(family)))
    await home.until("19:00")
    assert home.shown() == ("no_sun", 100)
    assert motor.cloth >= 75 if family == "esphome_timed" else motor.cloth == 100


@pytest.mark.parametrize(
    "family", ["shelly", "zha_after", "shelly_uncalibrated", "somfy_rts"]
)
async def test_a_move_that_a_power_cut_stops_is_finished(home, family):
    motor = await home.start_one("23:00", family)
    await home.clock.run_for(10)

    await home.restart(5, power_cut=True)
    await home.wait(10)

    assert (home.reason(), motor.cloth) == ("night", 0)


async def test_a_timed_motor_that_forgot_is_run_to_its_end(home):
    motor = await home.start_one("08:00", "esphome_timed")
    motor.cut_power()
    await home.wait(1)
    motor.restore_power()

    await home.until("13:00")

    assert (home.reason(), motor.cloth) == ("heat", 25)


async def test_a_blind_that_was_half_raised_during_an_outage_stays_so(home):
    motor = await home.start_one("23:00")
    await home.wait(10)

    await home.restart(10, lambda: motor.press(50))
    await home.until("2027-06-22 06:00")

    assert motor.cloth == 50


async def test_turning_slats_is_no_hand(home):
    motor = await home.start_one("12:00")
    await home.wait(30)

    motor.turn_slats()
    await home.wait(30)

    assert (home.reason(), home.sent()) == ("heat", [25])


@pytest.mark.parametrize("family", ["homematic", "ideal", "shelly"])
async def test_a_wall_switch_just_after_a_repeated_command(home, family):
    motor = await home.start_one("08:00", family)
    motor.is_deaf = True
    await home.clock.run_until(home.next_move()[0] + 60)
    motor.is_deaf = False
    await home.wait(6)
    assert motor.cloth == 25

    motor.press(100)
    await home.wait(10)

    assert (home.shown(), motor.cloth) == (("hand", 100), 100)


@pytest.mark.parametrize("family", ["somfy_io_wired", "zwave_start_only"])
@pytest.mark.parametrize("unseen", [0, 60])
async def test_our_move_from_where_nobody_knew_it_to_be_is_no_hand(
    home, family, unseen
):
    motor = await home.start_one("08:00", family, night=None)
    motor.press(unseen)

    await home.until("13:00")
    assert (home.reason(), motor.cloth) == ("heat", near(25))
    await home.until("19:00")
    assert (home.reason(), motor.cloth) == ("no_sun", 100)


async def test_reversing_a_motor_that_knows_only_open_and_shut(home):
    motor = await home.start_one("06:00", "shelly_uncalibrated", position=0)
    await home.until("08:00")
    await home.clock.run_until(home.next_move()[0] + 6)

    motor.press(100)
    await home.wait(10)

    assert (home.shown(), motor.cloth) == (("hand", 100), 100)


async def test_a_lost_command_is_sent_again(home):
    motor = await home.start_one("21:00")
    motor.is_deaf = True
    await home.clock.run_until(home.next_move()[0] + 60)
    motor.is_deaf = False

    await home.wait(10)

    assert (motor.cloth, home.sent(), home.is_responding()) == (0, [0, 0], True)


@pytest.mark.parametrize(
    ("family", "fault"), [("shelly", "is_deaf"), ("somfy_rts", "is_failing")]
)
async def test_a_dead_motor_is_given_up_and_raises_a_repair(home, family, fault):
    motor = await home.start_one("21:00", family)
    setattr(motor, fault, True)

    await home.until("23:30")
    assert (home.sent(), home.is_responding()) == ([0, 0, 0], False)
    await home.until("2027-06-22 21:00")
    assert home.sent()[3:] == [100, shade_of(family), 100]
    assert home.house.repairs == []
    await home.until("23:30")
    assert home.house.repairs == ["blind_not_responding"]

    setattr(motor, fault, False)
    await home.until("2027-06-23 13:00")
    assert (motor.cloth, home.is_responding()) == (shade_of(family), True)
    assert home.house.repairs == []


async def test_resume_repeats_a_command_that_was_given_up(home):
    motor = await home.start_one("21:00")
    motor.is_deaf = True
    await home.until("23:30")
    motor.is_deaf = False

    await home.resume()
    await home.wait(1)

    assert (motor.cloth, home.is_responding()) == (0, True)


async def test_a_cover_that_was_away_gets_only_the_present_goal(home):
    motor = await home.start_one("05:00", position=0)
    motor.drop_out()
    await home.until("12:00")

    motor.come_back()
    await home.wait(1)

    assert (home.sent(), motor.cloth) == ([25], 25)


async def test_a_motor_that_drops_out_at_every_command_is_not_sent_it_for_ever(home):
    motor = await home.start_one("21:00")
    motor.is_deaf = True
    await home.until("22:00")

    for _ in range(40):
        await home.wait(3)
        motor.drop_out()
        await home.wait(1)
        motor.come_back()

    assert len(home.sent()) <= 4


async def test_commands_leave_a_second_apart_whatever_one_motor_does(home):
    stuck = replace(FAMILIES["somfy_rts"], call_seconds=50)
    families = {"stuck": stuck, "failing": "ideal"} | {
        f"b{n}": "ideal" for n in range(10)
    }
    await home.add_covers(families)
    home.motors["failing"].is_failing = True

    await home.start(f"{MONDAY} 12:00", SOUTH, *(blind(n, "South") for n in families))
    await home.wait(1)

    seconds = sorted(motor.commands[0][0] for motor in home.motors.values())
    assert [later - earlier for earlier, later in pairwise(seconds)] == [1] * 11


async def test_a_motor_without_positions_that_was_stopped_is_left_there(home):
    motor = await home.start_one("07:30", "somfy_rts")

    await home.call("stop_cover")
    await home.until("19:00")
    assert (home.reason(), motor.cloth) == ("left_closed", motor.family.favourite)

    await home.until("2027-06-22 08:00")
    assert motor.cloth == 100


@pytest.mark.parametrize("before", [[], ["stop_cover"], ["open_cover"]])
async def test_stopping_a_motor_without_positions_at_rest_changes_nothing(home, before):
    motor = await home.start_one("07:30", "shelly_uncalibrated")

    for action in (*before, "stop_cover"):
        await home.call(action)
        await home.clock.run_for(30)
    await home.until("12:00")

    assert (home.reason(), motor.cloth) == ("heat", 0)


async def test_a_second_stop_does_not_make_a_half_shut_motor_pass_for_open(home):
    motor = await home.start_one("07:30", "shelly_uncalibrated")
    motor.press(0)
    await home.clock.run_for(8)

    for _ in range(2):
        await home.call("stop_cover")
        await home.wait(20)
    placed = motor.cloth
    await home.until("19:00")

    assert 0 < placed < 100
    assert (home.reason(), motor.cloth) == ("left_closed", placed)


async def test_the_night_shuts_what_a_remote_has_opened_unseen(home):
    motor = await home.start_one("20:00", "somfy_rts")
    await home.move_to(0)
    await home.wait(10)
    motor.press(100)

    await home.until("23:00")

    assert motor.cloth == 0
