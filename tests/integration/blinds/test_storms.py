"""Wind, rain and frost, and how safety commands leave."""

from itertools import pairwise

from homeassistant.const import (
    EVENT_LOGBOOK_ENTRY,
    EVENT_STATE_CHANGED,
    UnitOfSpeed,
    UnitOfVolumetricFlux,
)
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from tests.integration.blinds.home import MONDAY, NIGHT, SOUTH, WIND, WITH_SENSORS
from tests.integration.household import blind

pytestmark = pytest.mark.usefixtures("nothing_is_logged")

BY_WEATHER = {"wind_source": "weather.home"}
# Just under and just over 30 km/h, by the units' definitions and Beaufort's table.
AROUND_30_KMH = {
    "km/h": (29.9, 30),
    "m/s": (8.3, 8.4),
    "mph": (18.6, 18.7),
    "kn": (16.1, 16.3),
    "ft/s": (27.3, 27.4),
    "in/s": (328, 329),
    "mm/s": (8300, 8340),
    "m/min": (499, 501),
    "Beaufort": (4, 5),
}


def gaps(motor, since):
    times = [at for at, _ in motor.commands if at >= since]
    return [round((then - first) / 60) for first, then in pairwise(times)]


@pytest.mark.parametrize("unit", list(UnitOfSpeed))
async def test_an_awning_goes_in_at_its_limit_in_any_unit(home, unit):
    motor = await home.start_awning("12:00")
    under, over = AROUND_30_KMH[unit]

    await home.say(WIND, under, unit, minutes=2)
    assert (home.shown(), motor.cloth) == (("heat", 100), 100)
    await home.say(WIND, over, unit, minutes=1)
    assert (home.shown(), motor.cloth) == (("wind", 0), 0)


async def test_it_stays_in_until_it_has_been_calm_for_fifteen_minutes(hass, home):
    motor = await home.start_awning("12:00")
    await home.until("12:10")
    rows = async_capture_events(hass, EVENT_LOGBOOK_ENTRY)
    await home.say(WIND, 60, minutes=10)
    assert home.next_move() == (None, None, None)
    await home.say(WIND, 10, minutes=1)
    assert home.next_move() == (home.second("12:35"), 100, "heat")

    await home.until("13:00")

    assert motor.commands[1:] == [
        (home.second("12:10"), 0),
        (home.second("12:35"), 100),
    ]
    assert [row.data["message"] for row in rows] == [
        "goes in for the wind",
        "goes out against the heat",
    ]


async def test_a_gusty_hour_moves_nothing_and_writes_little(hass, home):
    motor = await home.start_awning("12:00")
    await home.say(WIND, 60, minutes=2)
    changes = async_capture_events(hass, EVENT_STATE_CHANGED)

    for gust in range(120):
        await home.say(WIND, 60 if gust % 2 else 10, minutes=0.5)
    await home.say(WIND, 10, minutes=5.1)

    assert (motor.cloth, home.next_move()[0]) == (0, home.second("13:17"))
    assert len([each for each in changes if "kitchen" in each.data["entity_id"]]) == 3


async def test_a_gust_that_is_over_at_once_counts(hass, home):
    motor = await home.start_awning("12:00")
    await home.wait(2)

    for speed in (60, 5):
        hass.states.async_set(WIND, speed, {"unit_of_measurement": "km/h"})
    await home.wait(14)

    assert (home.reason(), motor.cloth) == ("wind", 0)


@pytest.mark.parametrize(
    ("weather", "reason"),
    [
        ({"wind_speed": 29}, "heat"),
        ({"wind_speed": 31}, "wind"),
        ({"wind_speed": 10, "wind_gust_speed": 31}, "wind"),
        ({"wind_speed": None, "wind_gust_speed": 31}, "wind"),
        ({"wind_speed": 20, "wind_speed_unit": "mph"}, "wind"),
        ({"wind_speed": 5, "wind_speed_unit": "Beaufort"}, "wind"),
        *(
            ({"condition": each}, "rain")
            for each in ("rainy", "pouring", "hail", "snowy", "exceptional")
        ),
        ({"condition": "pouring", "wind_speed": 60}, "wind"),
    ],
)
async def test_the_weather_tells_of_wind_and_rain(home, weather, reason):
    motor = await home.start_awning("12:00", options=BY_WEATHER)
    await home.wait(2)

    home.weather.set(**weather)
    await home.wait(1)

    assert (home.reason(), motor.cloth) == (reason, 100 if reason == "heat" else 0)


@pytest.mark.parametrize(
    ("reason", "source", "unit", "quiet", "bad"),
    [
        ("wind", "binary_sensor.gale", None, "off", "on"),
        ("rain", "binary_sensor.wet", None, "off", "on"),
        *(("rain", "sensor.rate", unit, 0, 0.01) for unit in UnitOfVolumetricFlux),
    ],
)
async def test_other_sensors(home, reason, source, unit, quiet, bad):
    await home.say(source, quiet, unit)
    motor = await home.start_awning("12:00", options={f"{reason}_source": source})
    await home.wait(1)
    assert motor.cloth == 100

    await home.say(source, bad, unit, minutes=1)
    await home.say(source, quiet, unit, minutes=14.9)
    assert (home.reason(), motor.cloth) == (reason, 0)
    await home.wait(1)
    assert motor.cloth == 100


async def test_rain_is_for_awnings_and_wind_for_those_with_a_limit(home):
    motor = await home.start_with("23:00")
    home.weather.set(condition="pouring")

    await home.say(WIND, 120, minutes=20)

    assert (home.reason(), motor.cloth) == ("night", 0)


@pytest.mark.parametrize("nonsense", ["unavailable", "unknown", "nan", "-1", None])
async def test_a_source_that_is_away_for_ten_minutes_is_a_storm(hass, home, nonsense):
    motor = await home.start_awning("12:00")
    await home.wait(1)
    if nonsense is None:
        hass.states.async_remove(WIND)
    else:
        await home.say(WIND, nonsense)

    await home.wait(9.9)
    assert (motor.cloth, home.house.repairs) == (100, [])
    await home.wait(1)
    assert (motor.cloth, home.house.repairs) == (0, ["wind_source_away"])
    await home.say(WIND, 5, minutes=14)
    assert (motor.cloth, home.house.repairs) == (0, [])
    await home.wait(2)
    assert motor.cloth == 100


async def test_a_weather_that_is_away_counts_as_rain(home):
    motor = await home.start_awning("12:00")
    home.weather.set(is_available=False)

    await home.wait(11)

    assert (home.reason(), motor.cloth) == ("rain", 0)
    assert home.house.repairs == ["rain_source_away"]


async def test_nothing_goes_out_before_the_wind_is_known(home):
    motor = await home.start_awning("12:00", options={"wind_source": "sensor.late"})

    await home.wait(5)
    assert motor.commands == []
    await home.say("sensor.late", 5, minutes=1)
    assert motor.cloth == 100


@pytest.mark.parametrize("power_cut", [False, True])
@pytest.mark.parametrize("at", ["08:58", "12:00"])
async def test_a_gust_just_before_a_restart_still_counts(home, at, power_cut):
    motor = await home.start_awning(at)
    await home.wait(2)
    await home.say(WIND, 60, minutes=0.01)
    await home.say(WIND, 5)

    await home.restart(power_cut=power_cut)
    await home.wait(13)

    assert (home.reason(), motor.cloth) == ("wind", 0)
    await home.wait(5)
    assert motor.cloth == 100


@pytest.mark.parametrize("family", ["shelly", "zigbee2mqtt", "knx"])
@pytest.mark.parametrize("is_call", [False, True])
async def test_a_move_against_the_wind_is_undone_and_forgotten(home, family, is_call):
    motor = await home.start_with(
        "09:00", {"family": family}, wind_limit=40, heat=False
    )
    await home.say(WIND, 60, minutes=20)

    await home.move_to(0) if is_call else motor.press(0)
    await home.wait(1)
    assert (home.reason(), motor.cloth) == ("wind", 100)
    await home.say(WIND, 5, minutes=30)
    assert (home.reason(), motor.cloth) == ("no_sun", 100)


async def test_after_the_wind_it_has_its_position_and_pause_again(home):
    motor = await home.start_with("12:00", wind_limit=40)
    await home.wait(10)
    await home.move_to(60)
    await home.wait(5)

    await home.say(WIND, 60, minutes=5)
    assert motor.cloth == 100
    await home.say(WIND, 5, minutes=30)
    assert (home.shown(), motor.cloth) == (("hand", 60), 60)


async def test_an_awning_that_was_left_out_rests_in_after_the_wind(home):
    motor = await home.start_awning("18:00", position=70)
    await home.wait(1)

    await home.say(WIND, 60, minutes=5)
    await home.say(WIND, 5, minutes=30)

    assert (home.shown(), motor.cloth) == (("no_sun", 0), 0)


async def test_a_motor_without_positions_is_not_shut_for_having_stood_halfway(home):
    cover = {"family": "shelly_uncalibrated"}
    motor = await home.start_with("18:00", cover, wind_limit=40)
    await home.move_to(0)
    await home.wait(0.1)
    await home.call("stop_cover")
    await home.wait(10)

    await home.say(WIND, 60, minutes=5)
    await home.say(WIND, 5, minutes=30)

    assert motor.cloth == 100


async def test_a_deaf_motor_is_told_until_it_is_known_to_be_in(home):
    motor = await home.start_awning("12:00")
    await home.until("12:10")
    motor.is_deaf = True
    home.weather.set(temperature=-5)

    await home.say(WIND, 60, minutes=8)
    assert (home.is_responding(), home.house.repairs) == (False, ["blind_stranded"])
    await home.wait(32)
    motor.is_deaf = False
    await home.wait(120)

    assert gaps(motor, home.second("12:10")) == [1, 1, 15, 15, 15]
    assert (motor.cloth, home.is_responding(), home.house.repairs) == (0, True, [])


async def test_a_motor_that_shows_its_goal_at_once_is_not_believed(home):
    motor = await home.start_awning("12:00", "zwave_goal_at_once")
    await home.until("12:10")
    motor.is_deaf = True

    await home.say(WIND, 60, minutes=7)
    motor.is_deaf = False
    await home.wait(15)

    assert (gaps(motor, home.second("12:10")), motor.cloth) == ([1, 1, 15], 0)


async def test_switched_off_it_gets_no_command_until_it_is_switched_on(home):
    motor = await home.start_awning("12:00")
    await home.wait(1)
    await home.switch("off")

    await home.say(WIND, 60, minutes=30)
    assert (home.reason(), home.sent()) == ("off", [100])
    await home.say(WIND, 5, minutes=5)
    await home.switch("on")
    await home.wait(1)
    assert (home.reason(), motor.cloth) == ("wind", 0)


async def test_of_forty_the_first_safety_command_leaves_within_a_second(home):
    names = [f"B{number}" for number in range(38)]
    await home.add_covers(dict.fromkeys(names, "shelly"))
    await home.add_covers({"In": "shelly"}, 0, device_class="awning")
    await home.add_covers({"Out": "shelly"}, 100, device_class="awning")
    await home.say(WIND, 5)
    awning = {"kind": "awning", "wind_limit": 30, "heat": False}
    blinds = [blind(name, "South") for name in names]
    blinds += [blind(name, "South", **awning) for name in ("In", "Out")]
    await home.start(f"{MONDAY} 12:00", SOUTH, NIGHT, *blinds, options=WITH_SENSORS)
    await home.wait(3.2 / 60)

    gust = home.clock.time()
    await home.say(WIND, 60, minutes=2)

    sent = sorted((at, name) for name, m in home.motors.items() for at, _ in m.commands)
    first_at, first = next(each for each in sent if each[0] >= gust)
    assert (first, first_at - gust <= 1) == ("Out", True)
    assert min(then[0] - one[0] for one, then in pairwise(sent)) >= 0.999
    assert [home.motors[name].cloth for name in names] == [25] * 38


async def test_in_a_frost_a_stuck_blind_is_tried_again_only_after_the_thaw(home):
    motor = await home.start_with("2027-01-11 07:00", position=0, heat=False)
    home.weather.set(temperature=0.5, high=3)
    motor.is_deaf = True

    await home.until("10:00")
    assert home.sent() == [100]
    motor.is_deaf = False
    home.weather.set(temperature=1)
    await home.wait(2)
    assert motor.cloth == 100


async def test_in_a_frost_an_awning_stays_in(home):
    motor = await home.start_awning("2027-01-11 06:00", glare=True)
    home.weather.set(temperature=30, unit="°F", high=40)

    await home.until("12:00")
    assert (home.reason(), motor.cloth) == ("cool", 0)
    home.weather.set(temperature=35)
    await home.wait(2)
    assert (home.reason(), motor.cloth) == ("glare", 100)


@pytest.mark.parametrize(
    ("at", "repairs"), [("12:00", ["blind_stranded"]), ("18:00", [])]
)
async def test_an_awning_that_is_out_and_unavailable_in_a_storm_is_told_of(
    home, at, repairs
):
    motor = await home.start_awning(at)
    await home.wait(10)
    motor.drop_out()

    await home.say(WIND, 60, minutes=1)
    assert home.house.repairs == repairs
    motor.come_back()
    await home.wait(1)
    assert (motor.cloth, home.house.repairs) == (0, [])


@pytest.mark.parametrize("family", ["shelly", "knx", "somfy_io", "zha_after", "velux"])
async def test_a_motor_that_has_reported_its_arrival_is_left_in_peace(home, family):
    motor = await home.start_awning("12:00", family)
    await home.until("12:30")

    await home.say(WIND, 60, minutes=120)

    assert motor.cloth == 0
    assert motor.commands[-1][0] < home.second("12:35")


async def test_another_automations_retracting_does_not_cost_the_days_shade(home):
    motor = await home.start_awning("12:00")
    await home.say(WIND, 60, minutes=2)

    await home.move_to(0)
    await home.say(WIND, 5, minutes=20)

    assert (home.reason(), motor.cloth) == ("heat", 100)


@pytest.mark.parametrize("at", ["12:00", "18:00"])
async def test_one_that_is_in_gets_one_command_after_a_restart(home, at):
    motor = await home.start_awning(at)
    await home.wait(10)
    await home.say(WIND, 60, minutes=30)
    before = len(motor.commands)

    await home.restart()
    await home.wait(60)

    assert home.sent()[before:] == [0]


async def test_pressing_close_on_a_stuck_awning_does_not_put_off_its_repair(home):
    motor = await home.start_awning("12:00")
    await home.wait(10)
    motor.is_deaf = True
    await home.say(WIND, 60, minutes=3)

    await home.move_to(0)
    await home.wait(8)

    assert home.house.repairs == ["blind_stranded"]
