"""People move blinds, switch them off and resume them."""

from homeassistant.core import Context
from homeassistant.exceptions import ServiceNotSupported, Unauthorized
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
)
from homeassistant.setup import async_setup_component
import pytest

from tests.integration.blinds.home import WITH_WEATHER

TUESDAY = "2027-06-22"


async def test_a_hand_under_heat_lasts_until_the_night(home):
    motor = await home.start_one("12:00")
    await home.wait(30)

    await home.move_to(60)

    assert home.shown() == ("hand", 60)
    assert home.next_move()[1:] == (0, "night")
    await home.until("22:00")
    assert (home.reason(), motor.cloth) == ("hand", 60)
    await home.until(f"{TUESDAY} 08:00")
    assert home.sent() == [25, 60, 0, 100]


async def test_without_a_night_it_lasts_until_solar_midnight_and_is_the_new_rest(home):
    motor = await home.start_one("12:00", night=None)
    await home.wait(30)

    motor.press(60)

    await home.until(f"{TUESDAY} 00:55")
    assert home.shown() == ("hand", 60)
    await home.until("01:10")
    assert home.shown() == ("no_sun", 60)
    await home.until("20:00")
    assert home.sent() == [25, 25, 60]


@pytest.mark.parametrize("family", ["imprecise", "zwave_goal_at_once", "velux"])
async def test_it_never_creeps_shut(home, family):
    motor = await home.start_one("08:00", family, position=70, night=None)

    await home.until("2027-07-05 20:00")

    assert set(home.sent()) == {25, 70}
    assert motor.cloth == pytest.approx(70, abs=7)


async def test_what_someone_has_closed_is_not_opened_before_the_morning(home):
    motor = await home.start_one("08:00")

    motor.press(10)

    for clock in ("08:30", "13:00", "20:00"):
        await home.until(clock)
        assert (home.shown(), home.sent()) == (("left_closed", 10), [])
    await home.until(f"{TUESDAY} 08:00")
    assert motor.cloth == 100


@pytest.mark.parametrize("by", ["wall", "call"])
@pytest.mark.parametrize("family", ["shelly", "somfy_io", "zha_after"])
async def test_whoever_opens_the_bedroom_on_a_hot_morning_gets_shade(home, family, by):
    motor = await home.start_one("11:00", family, position=0)
    assert home.reason() == "left_closed"

    motor.press(100) if by == "wall" else await home.move_to(100)
    await home.clock.run_for(25)
    assert motor.cloth == 100
    await home.wait(15)

    assert (home.reason(), motor.cloth) == ("heat", 25)
    await home.until("19:00")
    assert motor.cloth == 100


async def test_a_blind_raised_at_night_stays_and_the_day_takes_over(home):
    motor = await home.start_one("23:00")
    await home.wait(30)

    motor.press(40)

    await home.until(f"{TUESDAY} 06:59")
    assert (home.reason(), motor.cloth) == ("hand", 40)
    await home.until("07:01")
    assert (home.reason(), motor.cloth) == ("no_sun", 100)


@pytest.mark.parametrize(("at", "cloth"), [("03:50", 25), ("04:10", 0), ("06:55", 0)])
async def test_a_close_late_in_the_night_lets_a_shift_worker_sleep_on(home, at, cloth):
    motor = await home.start_one("01:00", position=0)
    await home.until(at)

    await home.move_to(0)

    await home.until("13:00")
    assert motor.cloth == cloth
    await home.until(f"{TUESDAY} 08:00")
    assert motor.cloth == 100


async def test_a_stop_late_in_the_night_is_no_wish_to_sleep_on(home):
    motor = await home.start_one("01:00", position=0)
    await home.until("06:50")

    await home.call("stop_cover")

    await home.until("07:05")
    assert motor.cloth == 100


async def test_an_early_riser_does_not_lose_the_days_shade(home):
    motor = await home.start_one("01:00", position=0)
    await home.until("06:00")

    motor.press(100)

    await home.until("13:00")
    assert (home.reason(), motor.cloth) == ("heat", 25)


async def test_hand_minutes_end_a_pause_sooner_but_not_at_night(home):
    motor = await home.start_one("12:00", options=WITH_WEATHER | {"hand_minutes": 60})
    await home.until("12:30")

    await home.move_to(100)
    assert home.next_move() == (home.second("13:30"), 25, "heat")
    await home.until("13:31")
    assert motor.cloth == 25

    await home.until("23:00")
    await home.move_to(100)
    await home.until(f"{TUESDAY} 06:00")
    assert motor.cloth == 100


async def test_resume_ends_the_pause_at_once_and_rests_open(home):
    motor = await home.start_one("12:00")
    await home.wait(30)
    await home.move_to(60)
    await home.clock.run_for(3)

    await home.resume()

    await home.clock.run_for(20)
    assert (home.reason(), motor.cloth) == ("heat", 25)
    await home.until("19:00")
    assert (home.reason(), motor.cloth) == ("no_sun", 100)


async def test_a_blind_that_is_switched_off_gets_no_command(home):
    motor = await home.start_one("08:00")

    await home.switch("off")
    motor.press(60)
    await home.restart(power_cut=True)
    await home.resume()
    await home.until(f"{TUESDAY} 12:00")

    assert (home.shown(), home.sent()) == (("off", None), [])
    assert home.house.state("Kitchen", "automatic") == "off"
    assert home.house.state("Kitchen", "next_move") == "unknown"
    await home.switch("on")
    await home.wait(1)
    assert motor.cloth == 25


async def test_switching_it_on_does_not_open_what_was_closed_meanwhile(home):
    motor = await home.start_one("08:00")
    await home.switch("off")
    motor.press(0)
    await home.until(f"{TUESDAY} 08:00")

    await home.switch("on")
    await home.wait(10)

    assert (home.reason(), home.sent()) == ("left_closed", [])


async def test_switching_it_off_stops_a_repeat_too(home):
    motor = await home.start_one("21:00")
    motor.is_deaf = True
    await home.clock.run_until(home.next_move()[0] + 60)

    await home.switch("off")
    await home.wait(30)

    assert home.sent() == [0]


async def test_a_disabled_device_gets_no_command(hass, home):
    await home.start_one("08:00")

    dr.async_get(hass).async_update_device(
        home.house.device_id("Kitchen", "reason"),
        disabled_by=dr.DeviceEntryDisabler.USER,
    )
    await home.until("13:00")

    assert home.sent() == []


@pytest.mark.parametrize(
    ("action", "data", "position"),
    [
        ("close_cover", {"entity_id": "all"}, 0),
        ("open_cover", {"entity_id": "cover.other, Cover.Kitchen"}, 100),
        ("set_cover_position", {"entity_id": ["cover.kitchen"], "position": "0"}, 0),
        ("set_cover_position", {"area_id": "ground", "position": 70}, 70),
        ("close_cover", {"entity_id": "cover.both"}, 0),
        ("stop_cover", {"entity_id": "cover.kitchen"}, 25),
    ],
)
async def test_a_call_is_understood_however_it_names_the_cover(
    hass, home, action, data, position
):
    await home.add_covers({"Other": "shelly_uncalibrated"})
    both = {
        "platform": "group",
        "name": "Both",
        "entities": ["cover.kitchen", "cover.other"],
    }
    await hass.data["cover"].async_setup_platform("group", both)
    # Its reports would tell nothing.
    await home.start_one("12:00", "zwave_never" if action != "stop_cover" else "ideal")
    area = ar.async_get(hass).async_create("Ground")
    er.async_get(hass).async_update_entity("cover.kitchen", area_id=area.id)
    await home.wait(30)

    await home.call(action, **data)

    assert home.shown() == ("hand", position)


async def test_a_scene_is_a_hand(hass, home):
    await home.start_one("12:00")
    film = {"cover.kitchen": {"state": "open", "current_position": 5}}
    assert await async_setup_component(
        hass, "scene", {"scene": {"name": "Film", "entities": film}}
    )
    await home.wait(30)

    await hass.services.async_call(
        "scene", "turn_on", {"entity_id": "scene.film"}, True
    )

    assert home.shown() == ("hand", 5)


async def test_a_call_that_fails_whole_is_no_hand(home):
    await home.add_covers({"Other": "shelly_uncalibrated"})
    await home.start_one("12:00")
    await home.wait(30)

    with pytest.raises(ServiceNotSupported):
        await home.call(
            "set_cover_position", entity_id="cover.kitchen, cover.other", position=80
        )

    assert home.shown() == ("heat", 25)


async def test_a_user_without_the_right_changes_nothing(
    home, hass_read_only_user, hass_admin_user
):
    await home.start_one("12:00")
    await home.wait(30)
    guest = Context(user_id=hass_read_only_user.id)

    for attempt in (
        home.call("open_cover", guest),
        home.switch("off", context=guest),
        home.resume(context=guest),
    ):
        with pytest.raises(Unauthorized):
            await attempt
    assert home.shown() == ("heat", 25)

    await home.call("open_cover", Context(user_id=hass_admin_user.id))
    assert home.shown() == ("hand", 100)
