"""When it counts as warm: by the day's forecast, or by a room."""

from datetime import date

from homeassistant.core import SupportsResponse
from homeassistant.exceptions import HomeAssistantError
from homeassistant.util.unit_system import US_CUSTOMARY_SYSTEM
import pytest

from tests.integration.blinds.home import MONDAY, SOUTH, WITH_WEATHER
from tests.integration.household import Site, blind

pytestmark = pytest.mark.usefixtures("nothing_is_logged")

ROOM = "sensor.room"


def set_room(hass, value, unit="°C"):
    hass.states.async_set(ROOM, str(value), {"unit_of_measurement": unit})


@pytest.mark.parametrize("forecast", ["daily", "twice_daily", "hourly"])
@pytest.mark.parametrize(
    ("unit", "high", "reason"),
    [("°C", 25, "heat"), ("°C", 24, "cool"), ("°F", 77, "heat"), ("°F", 75, "cool")],
)
async def test_a_day_is_hot_above_its_limit(home, forecast, unit, high, reason):
    await home.start_one("07:30")

    home.weather.set(forecast=forecast, unit=unit, high=high, temperature=high - 10)
    await home.until("11:00")

    assert home.reason() == reason


async def test_each_day_has_its_own_forecast(home):
    await home.start_one("07:30")
    home.weather.set(highs={date(2027, 6, 22): 18}, temperature=15)

    for day, reason in ((21, "heat"), (22, "cool"), (23, "heat")):
        await home.until(f"2027-06-{day} 12:00")
        assert home.reason() == reason


async def test_a_hot_day_stays_hot_when_the_forecast_has_only_its_evening(home):
    motor = await home.start_one("12:00", window={**SOUTH, "data": {"azimuth": 290}})
    home.weather.set(forecast="hourly", high=25, temperature=15)
    await home.until("19:00")
    assert motor.cloth == 25

    await home.restart()
    await home.wait(30)

    assert (home.reason(), motor.cloth) == ("heat", 25)


async def test_a_forecast_that_is_taken_back_ends_the_heat(home):
    motor = await home.start_one("11:00")

    home.weather.set(high=18, temperature=15)
    await home.wait(3)

    assert (home.reason(), motor.cloth) == ("cool", 100)


async def test_a_warm_midnight_makes_no_hot_day(home):
    await home.start_one("2027-06-20 23:00")
    home.weather.set(temperature=25, highs={date(2027, 6, 21): 17})
    await home.until(f"{MONDAY} 02:00")
    home.weather.set(temperature=14)

    await home.until("12:00")

    assert home.reason() == "cool"


async def test_a_weather_without_forecasts_goes_by_its_readings(home):
    await home.start_one("07:30")
    home.weather.set(forecast=None, temperature=20)
    await home.until("2027-06-25 11:00")
    assert home.reason() == "cool"

    home.weather.set(temperature=26)
    await home.wait(2)

    assert home.reason() == "heat"


@pytest.mark.parametrize(
    ("answer", "reason"),
    [
        # West of Greenwich this is yesterday's evening, but it means a date.
        (
            [("2027-06-21T00:00:00+00:00", 30), ("2027-06-22T00:00:00+00:00", 10)],
            "heat",
        ),
        (
            [("2027-06-21T00:00:00+00:00", 10), ("2027-06-22T00:00:00+00:00", 30)],
            "cool",
        ),
        ([("soon", 30), ("2027-06-21T12:00:00", None), ("2027-06-21", 30)], "heat"),
        (None, "cool"),
    ],
)
async def test_odd_forecasts(hass, home, answer, reason):
    def get_forecasts(call):
        if answer is None:
            raise HomeAssistantError("The provider is down")
        entries = [{"datetime": when, "temperature": high} for when, high in answer]
        return {"weather.home": {"forecast": entries}}

    await home.add_covers({"Kitchen": "shelly"})
    denver = Site(39.74, -104.99, "America/Denver")
    await home.start("2027-06-17 05:00", SOUTH, blind("Kitchen", "South"), site=denver)
    hass.services.async_register(
        "weather", "get_forecasts", get_forecasts, None, SupportsResponse.ONLY
    )

    await home.until(f"{MONDAY} 13:00")

    assert home.reason() == reason


async def test_a_room_stays_warm_until_it_is_a_degree_cooler(hass, home):
    set_room(hass, 22)
    await home.start_one("10:00", room_temperature=ROOM)
    home.weather.set(high=15, temperature=10)
    await home.wait(10)

    for value, reason in (
        (24, "cool"),
        (24.1, "heat"),
        (23.1, "heat"),
        (23, "cool"),
        (23.9, "cool"),
    ):
        set_room(hass, value)
        await home.wait(10)
        await home.restart()
        assert home.reason() == reason, value


@pytest.mark.parametrize("value", ["unavailable", "nan", -127, 85])
@pytest.mark.parametrize(("before", "reason"), [(26, "heat"), (20, "cool")])
async def test_a_room_that_is_unknown_changes_nothing(
    hass, home, value, before, reason
):
    set_room(hass, before)
    await home.start_one("10:00", room_temperature=ROOM, options={})

    set_room(hass, value)
    await home.wait(30)

    assert home.reason() == reason


@pytest.mark.parametrize(("fahrenheit", "reason"), [(75.2, "cool"), (76, "heat")])
async def test_a_thermostat_speaks_in_the_homes_unit(hass, home, fahrenheit, reason):
    hass.config.units = US_CUSTOMARY_SYSTEM
    hass.states.async_set("climate.room", "heat", {"current_temperature": fahrenheit})

    await home.start_one("12:00", room_temperature="climate.room", options={})

    assert home.reason() == reason


async def test_the_blinds_weather_switches_on_no_sensors_of_light(hass, home):
    await home.start_one("12:00")
    light = [
        home.house.entity_id(home.entry, key)
        for key in ("illuminance", "sunshine_length")
    ]
    assert [hass.states.get(each) for each in light] == [None, None]

    hass.states.async_set("sensor.roof", "90000", {"unit_of_measurement": "lx"})
    options = WITH_WEATHER | {"sunshine_source": "sensor.roof"}
    hass.config_entries.async_update_entry(home.entry, options=options)
    await home.wait(1)

    assert all(hass.states.get(each) for each in light)
