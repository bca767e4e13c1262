"""A blind over a door that opens, and all blinds in an alarm."""

from homeassistant.helpers import entity_registry as er
import pytest

from scripts.simulated import FAMILIES
from tests.integration.blinds.home import DOOR, MONDAY, NIGHT, SMOKE, SOUTH, WIND
from tests.integration.household import blind, window

pytestmark = pytest.mark.usefixtures("nothing_is_logged")

TUESDAY = "2027-06-22"


async def test_the_night_waits_for_the_door_and_two_minutes_more(home):
    motor = await home.start_with("21:00", contact=DOOR)
    await home.say(DOOR, "on")

    await home.until("23:00")
    assert (home.shown(), home.next_move()[0]) == (("door", 100), None)
    await home.say(DOOR, "off", minutes=1)
    assert home.next_move() == (home.second("23:02"), 0, "night")
    await home.wait(10)
    assert motor.commands == [(home.second("23:02"), 0)]


@pytest.mark.parametrize("family", FAMILIES)
async def test_opening_the_door_reverses_our_descent(home, family):
    motor = await home.start_with("21:00", {"family": family}, contact=DOOR)
    await home.clock.run_until(home.next_move()[0] + 14)
    assert motor.move.points < 0

    await home.say(DOOR, "on", minutes=20)

    assert (home.reason(), motor.cloth) == ("door", 100)


async def test_a_blind_that_has_come_down_stays_when_its_window_is_opened(home):
    motor = await home.start_with("21:00", contact=DOOR)
    await home.clock.run_until(home.next_move()[0] + 40)

    await home.say(DOOR, "on", minutes=20)

    assert (home.shown(), home.sent(), motor.cloth) == (("door", 0), [0], 0)


async def test_a_lost_descent_is_not_repeated_over_the_open_door(home):
    motor = await home.start_with("21:00", contact=DOOR)
    motor.is_deaf = True
    await home.clock.run_until(home.next_move()[0] + 200)
    motor.is_deaf = False

    await home.say(DOOR, "on", minutes=30)
    assert (home.shown(), home.sent(), motor.cloth) == (("door", 100), [0], 100)
    await home.say(DOOR, "off", minutes=3)
    assert motor.cloth == 0


async def test_the_morning_does_not_lower_one_that_was_raised_unseen(home):
    east, cover = window("East", 90), {"family": "somfy_io_wired"}
    motor = await home.start_with("06:00", cover, window=east, contact=DOOR)
    await home.wait(10)
    motor.press(100)

    await home.say(DOOR, "on", minutes=90)

    assert motor.cloth == 100


@pytest.mark.parametrize(("at", "reason"), [("23:00", "night"), ("12:00", "hand")])
async def test_opening_lifts_it_to_its_position_even_under_a_hand(home, at, reason):
    motor = await home.start_with(at, contact=DOOR, position_when_open=40)
    await home.wait(2)
    if reason == "hand":
        await home.move_to(0)
    await home.wait(0.5)

    await home.say(DOOR, "on", minutes=10)
    assert motor.cloth == 40
    await home.say(DOOR, "off", minutes=10)
    assert (home.reason(), motor.cloth) == (reason, 0)


async def test_it_comes_down_only_to_that_position(home):
    motor = await home.start_with("21:00", contact=DOOR, position_when_open=40)

    await home.say(DOOR, "on", minutes=120)

    assert (home.shown(), home.sent(), motor.cloth) == (("door", 40), [40], 40)


async def test_a_hand_may_lower_it_at_the_open_door(home):
    motor = await home.start_with("23:00", contact=DOOR, position_when_open=100)
    await home.say(DOOR, "on", minutes=5)
    await home.move_to(10)

    for state in ("unavailable", "on"):
        await home.say(DOOR, state, minutes=5)
    await home.restart()
    await home.wait(5)

    assert (home.reason(), motor.cloth) == ("hand", 10)


async def test_a_contact_without_a_value_lowers_nothing_and_lifts_nothing(home):
    motor = await home.start_with("23:00", contact=DOOR, position_when_open=100)
    await home.wait(5)

    await home.say(DOOR, "unavailable", minutes=60)
    assert (home.reason(), motor.cloth, home.house.repairs) == ("door", 0, [])
    await home.until(f"{TUESDAY} 23:30")
    assert (motor.cloth, home.house.repairs) == (100, ["blind_contact_away"])


@pytest.mark.parametrize(
    ("raised_at", "start", "contact", "at_midnight"),
    [
        ("20:00", 0, DOOR, 100),
        ("20:00", 100, DOOR, 100),
        ("19:00", 0, DOOR, 0),
        ("20:00", 0, None, 0),
    ],
)
async def test_raised_in_the_evening_it_stays_up_for_the_party(
    home, raised_at, start, contact, at_midnight
):
    options = {"hand_minutes": 30}
    motor = await home.start_with("18:00", (), start, options, contact=contact)
    await home.until(raised_at)

    await home.move_to(100)

    await home.until(f"{TUESDAY} 00:00")
    assert motor.cloth == at_midnight
    await home.until(f"{TUESDAY} 23:00")
    assert motor.cloth == 0


@pytest.mark.parametrize(
    ("at", "open_until", "lowered_by"),
    [
        ("12:00", f"{MONDAY} 22:00", f"{MONDAY} 22:30"),
        ("21:55", f"{TUESDAY} 09:00", f"{TUESDAY} 10:00"),
        ("02:00", f"{MONDAY} 09:00", f"{MONDAY} 10:00"),
        ("06:50", f"{MONDAY} 09:54", f"{MONDAY} 10:00"),
    ],
)
async def test_after_an_alarm_it_stays_open(home, at, open_until, lowered_by):
    motor = await home.start_with(at, options={"hand_minutes": 5})
    await home.wait(2)

    await home.say(SMOKE, "on", minutes=1)
    assert (home.reason(), motor.cloth) == ("alarm", 100)
    motor.press(0)
    await home.wait(2)
    await home.say(SMOKE, "off", minutes=1)
    assert (home.reason(), motor.cloth) == ("hand", 100)
    await home.restart(power_cut=True)
    since = len(motor.commands)
    await home.until(open_until)
    assert motor.commands[since:] == []
    await home.until(lowered_by)
    assert motor.cloth < 100


async def test_a_short_alarm_opens_all_but_those_that_are_off(hass, home):
    names = [f"B{number}" for number in range(12)]
    await home.add_covers(dict.fromkeys(names, "shelly"), 0)
    blinds = [blind(name, "South", night="Night") for name in names]
    await home.start(
        f"{MONDAY} 23:00", SOUTH, NIGHT, *blinds, options={"alarms": [SMOKE]}
    )
    await home.switch("off", "B0")

    for state in ("on", "unavailable"):
        hass.states.async_set(SMOKE, state)
    await home.wait(5)
    assert [motor.cloth for motor in home.motors.values()] == [0] + [100] * 11

    await home.resume("B1")
    await home.wait(1)
    assert home.motors["B1"].cloth == 0


async def test_an_alarm_is_followed_when_renamed_and_missed_when_deleted(hass, home):
    registry = er.async_get(hass)
    alarm = registry.async_get_or_create("binary_sensor", "test", "a").entity_id
    motor = await home.start_with("23:00", options={"alarms": [SMOKE, alarm]})

    registry.async_update_entity(alarm, new_entity_id="binary_sensor.hall")
    await home.wait(1)
    await home.say("binary_sensor.hall", "on", minutes=1)
    assert (motor.cloth, home.house.repairs) == (100, [])

    hass.states.async_remove("binary_sensor.hall")
    registry.async_remove("binary_sensor.hall")
    await home.wait(1)
    assert home.house.repairs == ["alarm_missing"]


@pytest.mark.parametrize("at", ["20:00", "23:00"])
async def test_pressing_open_counts_while_the_wind_has_it_open(home, at):
    motor = await home.start_with(at, contact=DOOR, wind_limit=50)
    await home.say(WIND, 55, minutes=1)
    await home.say(WIND, 5, minutes=5)

    await home.move_to(100)

    await home.until(f"{TUESDAY} 00:00")
    assert motor.cloth == 100


async def test_a_false_alarm_in_the_evening_leaves_the_next_day_its_shade(home):
    motor = await home.start_awning("23:00", night=None)
    await home.say(SMOKE, "on", minutes=1)
    await home.say(SMOKE, "off")

    await home.until(f"{TUESDAY} 12:00")

    assert (home.reason(), motor.cloth) == ("heat", 100)


async def test_an_alarm_without_a_value_for_a_day_raises_a_repair(home):
    await home.start_with("12:00")

    await home.say(SMOKE, "unavailable", minutes=23 * 60)
    assert home.house.repairs == []
    await home.wait(80)
    assert home.house.repairs == ["alarm_missing"]


@pytest.mark.parametrize("contact", ["on", "unavailable"])
@pytest.mark.parametrize("family", ["somfy_rts", "zwave_never", "somfy_io_wired"])
async def test_dusk_does_not_open_what_a_remote_has_shut_at_an_open_window(
    home, family, contact
):
    motor = await home.start_with("12:00", {"family": family}, contact=DOOR)
    await home.until("20:00")
    await home.say(DOOR, contact, minutes=10)

    motor.press(0)
    await home.until(f"{TUESDAY} 03:00")

    assert motor.cloth == 0
