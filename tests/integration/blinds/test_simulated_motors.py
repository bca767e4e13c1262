"""The simulated motors and weather behave as their tables say."""

from datetime import date

from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.core import callback
from homeassistant.exceptions import HomeAssistantError
import pytest

from scripts.simulated import (
    FAMILIES,
    async_add_cover,
    async_add_covers,
    async_add_weather,
    async_remove_cover,
)

pytestmark = pytest.mark.usefixtures("house", "nothing_is_logged")

LONGEST_REPORT_SECONDS = 1000


@pytest.fixture(autouse=True)
async def _distant_timer(hass, clock):
    """Give the clock a timer to look for: motors at rest have none."""
    timer = hass.loop.call_later(10**7, list)
    yield
    timer.cancel()


async def add(hass, family, **options):
    return (await async_add_covers(hass, {"blind": family}, **options))["blind"]


def send(hass, target, entity_id="cover.blind"):
    actions = {0: "close_cover", 100: "open_cover", "stop": "stop_cover"}
    data = {} if target in actions else {"position": target}
    call = hass.services.async_call(
        "cover",
        actions.get(target, "set_cover_position"),
        {"entity_id": entity_id, **data},
        blocking=True,
    )
    return hass.async_create_background_task(call, "command")


def shown(hass):
    state = hass.states.get("cover.blind")
    return state.state, state.attributes.get("current_position")


def record(hass):
    reports = []
    hass.bus.async_listen(
        EVENT_STATE_CHANGED, callback(lambda _: reports.append(shown(hass)))
    )
    return reports


@pytest.mark.parametrize("name", FAMILIES)
async def test_a_command_moves_the_cloth(hass, clock, name):
    motor, family = await add(hass, name), FAMILIES[name]
    goal, sent = 40 if family.takes_positions else 0, clock.time()
    send(hass, goal)
    await clock.run_for(LONGEST_REPORT_SECONDS)

    assert motor.commands == [(sent, goal)]
    assert motor.cloth == pytest.approx(goal, abs=family.miss_points)
    if family.takes_positions:
        assert (shown(hass)[1] == motor.cloth) == family.reports_end


@pytest.mark.parametrize("name", FAMILIES)
async def test_a_wall_switch_shows_if_the_family_says_so(hass, clock, name):
    motor = await add(hass, name)
    before, reports = shown(hass), record(hass)
    motor.press(20)
    await clock.run_for(LONGEST_REPORT_SECONDS)

    assert (motor.cloth, motor.commands) == (20, [])
    assert bool(set(reports) - {before}) == FAMILIES[name].shows_wall_switch


@pytest.mark.parametrize(
    ("name", "at_5_s", "at_14_s", "at_rest"),
    [
        ("ideal", ("closing", 100), ("closing", 100), ("closed", 0)),
        ("shelly", ("closing", 75), ("closing", 30), ("closed", 0)),
        ("shelly_uncalibrated", ("closing", None), ("closing", None), ("closed", None)),
        ("somfy_rts", ("unknown", None), ("unknown", None), ("unknown", None)),
        ("somfy_rts_assumed", ("closed", None), ("closed", None), ("closed", None)),
        ("knx", ("closing", 75), ("closed", 0), ("closed", 0)),
        ("zwave_goal_at_once", ("closing", 0), ("closing", 0), ("closed", 0)),
        ("zwave_start_only", ("closing", 95), ("closing", 95), ("closing", 95)),
        ("zwave_never", ("closing", 100), ("closing", 100), ("closing", 100)),
        ("zigbee2mqtt", ("open", 100), ("open", 100), ("open", 0)),
        ("homematic_goal", ("closed", 0), ("closed", 0), ("closed", 0)),
        ("homematic", ("open", 100), ("open", 100), ("closed", 0)),
    ],
)
async def test_what_closing_shows(hass, clock, name, at_5_s, at_14_s, at_rest):
    await add(hass, name)
    send(hass, 0)
    for seconds, expected in ((5.5, at_5_s), (9, at_14_s), (1000, at_rest)):
        await clock.run_for(seconds)
        assert shown(hass) == expected


@pytest.mark.parametrize(
    ("name", "oddity"),
    [
        ("somfy_io", ("closing", 0)),
        ("matter", ("closing", 0)),
        ("matter", ("open", 0)),
        ("tuya", ("open", -1)),
        ("velux", ("unknown", None)),
    ],
)
async def test_some_moves_end_oddly(hass, clock, name, oddity):
    await add(hass, name)
    ends = set()
    for target in (0, 100) * 30:
        send(hass, target)
        await clock.run_for(40)
        ends.add(shown(hass))
    assert oddity in ends
    assert ("open", 100) in ends


@pytest.mark.parametrize("name", ["zigbee2mqtt", "homematic"])
async def test_chatter_comes_without_a_move(hass, clock, name):
    await add(hass, name)
    reports = record(hass)
    await clock.run_for(86_400)
    assert len(reports) > 20
    assert set(reports) == {("open", 100)}


async def test_radio_commands_queue_and_a_stop_finds_the_favourite(hass, clock):
    motors = await async_add_covers(hass, dict.fromkeys("abcdefghi", "somfy_rts"))
    calls = [send(hass, "stop", f"cover.{name}") for name in motors]
    await clock.run_for(42)
    assert [call.done() for call in calls] == [True] * 8 + [False]
    await clock.run_for(30)
    assert {motor.cloth for motor in motors.values()} == {30}


async def test_a_timed_motor_is_wrong_until_it_meets_an_end(hass, clock):
    motor = await add(hass, "esphome_timed")
    motor.cut_power()
    assert shown(hass) == ("unavailable", None)
    motor.restore_power()
    assert shown(hass) == ("open", 50)
    for target, cloth in ((20, 70), (100, 100), (20, 20)):
        send(hass, target)
        await clock.run_for(30)
        assert (shown(hass)[1], motor.cloth) == (target, cloth)


async def test_faults(hass, clock):
    motor = await add(hass, "shelly", travel_seconds=50)
    motor.is_deaf = True
    await send(hass, 0)
    motor.is_deaf, motor.is_failing = False, True
    with pytest.raises(HomeAssistantError):
        await send(hass, 0)
    await clock.run_for(60)
    assert (motor.cloth, len(motor.commands)) == (100, 2)

    motor.drop_out()
    motor.press(0)
    await clock.run_for(25)
    motor.halt()
    assert shown(hass) == ("unavailable", None)
    motor.come_back()
    assert shown(hass) == ("open", 50)

    motor.turn_slats()
    assert shown(hass) == ("opening", 50)
    await clock.run_for(1)
    assert 51 <= shown(hass)[1] <= 55


async def test_a_motor_outlives_its_entity(hass, clock):
    motor = await add(hass, "shelly")
    await send(hass, 0)
    await async_remove_cover(hass, motor)
    await clock.run_for(10)
    assert shown(hass) == ("unavailable", None)
    await async_add_cover(hass, motor)
    await clock.run_for(11)
    assert shown(hass) == ("closed", 0)


@pytest.mark.parametrize("kind", ["daily", "hourly", "twice_daily"])
@pytest.mark.parametrize("unit", ["°C", "°F"])
async def test_a_forecast_has_the_high_of_each_date(hass, kind, unit):
    weather = await async_add_weather(hass, forecast=kind, unit=unit)
    weather.set(condition="cloudy", highs={date(2027, 3, 11): 35})
    response = await hass.services.async_call(
        "weather",
        "get_forecasts",
        {"entity_id": "weather.home", "type": kind},
        blocking=True,
        return_response=True,
    )
    forecast = response["weather.home"]["forecast"]

    state = hass.states.get("weather.home")
    assert (state.state, state.attributes["temperature_unit"]) == ("cloudy", unit)
    for day, high in (("2027-03-10", 28), ("2027-03-11", 35)):
        entries = [each for each in forecast if each["datetime"].startswith(day)]
        assert max(each["temperature"] for each in entries) == high
    if kind == "hourly":
        assert forecast[0]["datetime"] == "2027-03-10T12:00:00+00:00"
