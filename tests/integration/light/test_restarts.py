"""What a place keeps of its sunshine over a reload, a restart and damage."""

from homeassistant.const import (
    EVENT_HOMEASSISTANT_FINAL_WRITE,
    EVENT_HOMEASSISTANT_STOP,
)
import pytest

from tests.integration.household import window
from tests.integration.light.roof import NOON, OFF_DELAY, OVERCAST, SOURCE
from tests.reference import DAY


def key(roof):
    return f"sun_almanac.{roof.entry.entry_id}.sunshine"


async def restart(roof, down_seconds, meanwhile=lambda: None):
    await roof.hass.config_entries.async_unload(roof.entry.entry_id)
    roof.clock.stall(down_seconds)
    meanwhile()
    await roof.house.load(roof.entry)


async def test_a_restart_in_a_cloud_keeps_the_verdict_and_the_count(roof):
    await roof.start(NOON)
    await roof.keep(1, 1800)
    await roof.keep(OVERCAST, 300)
    await restart(roof, 60)
    await roof.keep(OVERCAST, 900)
    assert roof.switches(was="on") == [(NOON + 1800 + OFF_DELAY, "off")]
    assert roof.number("sunshine_length") == 0.5


async def test_a_source_that_is_late_does_not_flash_the_clear_sky(roof):
    await roof.start(NOON, OVERCAST, subentries=[window("w", 180)])
    await restart(roof, 60, lambda: roof.hass.states.async_set(SOURCE, "unavailable"))
    await roof.clock.run_for(120)
    assert (roof.state(), roof.state("illuminance")) == ("off", "unknown")
    assert roof.state("irradiance", "w") == "unknown"
    await roof.say(5000)
    assert roof.state("illuminance") == "5000"


@pytest.mark.parametrize(("down_seconds", "hours"), [(3600, 0.5), (DAY, 0)])
async def test_after_a_long_stop_the_sky_is_judged_anew(roof, down_seconds, hours):
    await roof.start(NOON)
    await roof.keep(1, 1800, every=300)
    await roof.sky(OVERCAST)
    await restart(roof, down_seconds)
    assert (roof.state(), roof.number("sunshine_length")) == ("off", hours)


async def test_a_new_threshold_applies_at_once(hass, roof):
    await roof.start(NOON, 0.8)
    options = roof.entry.options | {"sunshine_threshold": 90}
    hass.config_entries.async_update_entry(roof.entry, options=options)
    await hass.async_block_till_done()
    assert roof.state() == "off"


async def test_the_count_is_on_disk_in_time(hass, roof, hass_storage):
    await roof.start(NOON)
    await roof.keep(1, 1800, every=300)
    assert hass_storage[key(roof)]["data"]["sunshine_seconds"] >= 1800 - 720

    await roof.clock.run_for(30)
    for event in (EVENT_HOMEASSISTANT_STOP, EVENT_HOMEASSISTANT_FINAL_WRITE):
        hass.bus.async_fire(event)
        await hass.async_block_till_done()
    assert hass_storage[key(roof)]["data"]["sunshine_seconds"] == 1830


async def test_nothing_is_left_of_a_removed_place(hass, roof, hass_storage):
    await roof.start(NOON)
    await roof.keep(1, 900, every=300)
    await hass.config_entries.async_remove(roof.entry.entry_id)
    await roof.keep(1, 900, every=300)
    assert key(roof) not in hass_storage


@pytest.mark.parametrize("shift", [-3000, 3000])
async def test_a_corrected_clock_does_not_count_the_jump(roof, shift):
    await roof.start(NOON)
    await roof.keep(1, 600)
    roof.clock.set(roof.clock.time() + shift)
    await roof.keep(1, 1200)
    # A jump cannot be told from the four minutes that may pass between two looks.
    assert abs(round(roof.number("sunshine_length") * 3600) - 1800) <= 240


@pytest.mark.parametrize(
    ("damage", "is_kept"),
    [({"data": {"date": 5}}, False), ({"data": []}, False), ({"version": 2}, True)],
)
async def test_a_damaged_store(roof, hass_storage, caplog, damage, is_kept):
    await roof.start(NOON)
    await restart(roof, 10, lambda: hass_storage[key(roof)].update(damage))
    assert roof.state() == "on"
    assert "cannot be read, and can be deleted" in caplog.text
    await restart(roof, 10)
    assert (damage.items() <= hass_storage[key(roof)].items()) == is_kept


@pytest.mark.parametrize(
    "damage", [{"sunshine_threshold": "high"}, {"sunshine_off_delay": -1}]
)
async def test_a_damaged_option_gives_way_to_its_default(roof, damage):
    await roof.start(NOON, 0.8, damage)
    assert (roof.state(), len(roof.house.repairs)) == ("on", 1)
    assert damage.items() <= roof.entry.options.items()


async def test_a_damaged_source_leaves_the_place_running(house):
    entry = await house.add_place(options={"sunshine_source": 7})
    assert (house.state(entry, "sun_up"), len(house.repairs)) == ("on", 1)
