"""The weather, standing in for a light sensor that is away or stuck."""

import pytest

from scripts.simulated import async_add_weather
from tests import reference_light
from tests.integration.flows.screens import submit
from tests.integration.household import LONDON
from tests.integration.light.roof import NOON, OFF_DELAY, ON_DELAY, SOURCE

WITH_WEATHER = {"weather": "weather.home"}


def share_of_clear(roof):
    clear_lx = 115 * reference_light.watts(LONDON, roof.clock.time())
    return roof.number("illuminance") / clear_lx


@pytest.mark.parametrize("fault", ["unavailable", "900000", "500000"])
async def test_a_dead_sensor_gives_no_bright_day_in_the_rain(hass, roof, fault):
    weather = await async_add_weather(hass, condition="rainy")
    await roof.start(NOON, options=WITH_WEATHER)

    await roof.say(fault)
    await roof.clock.run_for(600 + OFF_DELAY + 1)
    assert (roof.state(), share_of_clear(roof) < 0.4) == ("off", True)
    assert roof.house.attributes(roof.entry, "illuminance")["basis"] == "estimated"

    weather.set(condition="sunny")
    await roof.clock.run_for(ON_DELAY + 1)
    assert roof.state() == "on"

    await roof.keep(0.3, OFF_DELAY + 60)
    assert roof.state() == "off"
    assert roof.house.attributes(roof.entry, "illuminance")["basis"] == "measured"


async def test_it_stands_in_at_once_after_a_restart_and_the_repair_still_comes(
    hass, roof
):
    weather = await async_add_weather(hass, condition="rainy")
    await roof.start(NOON, options=WITH_WEATHER)
    await roof.say("unavailable")
    await roof.clock.run_for(86_400 + 900)

    await hass.config_entries.async_reload(roof.entry.entry_id)
    await hass.async_block_till_done()

    assert (roof.state(), share_of_clear(roof) < 0.4) == ("off", True)
    assert roof.house.repairs == ["sunshine_source_silent"]
    weather.set(is_available=False)
    await roof.clock.run_for(1)
    assert roof.state() == "unknown"


async def test_the_sources_dialog_offers_it(hass, roof):
    await async_add_weather(hass)
    await roof.start(NOON)
    flows = hass.config_entries.options
    result = await flows.async_init(roof.entry.entry_id)

    for form in (
        {"next_step_id": "sunshine"},
        {"sunshine_source": SOURCE},
        WITH_WEATHER,
    ):
        result = await submit(flows, result, form)

    assert roof.entry.options["sunshine_source"] == SOURCE
    assert roof.entry.options["weather"] == "weather.home"
