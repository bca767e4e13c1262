"""A source that is stuck, reads the impossible or stays away."""

import numpy as np
import pytest

from tests import reference_light
from tests.integration.household import LONDON, TROMSO, window
from tests.integration.light.roof import NOON, PER_WATT, june
from tests.integration.light.test_restarts import restart
from tests.reference import DAY, stamp

HOUR = 3600
SILENT = "sunshine_source_silent"


def basis(roof):
    return roof.house.attributes(roof.entry, "illuminance")["basis"]


@pytest.mark.parametrize("repeats", [False, True])
@pytest.mark.parametrize(
    ("unit", "value"), [("lx", 31_315), ("klx", 12.5), ("W/m²", 272), ("lx", 0)]
)
async def test_a_stuck_sensor_makes_no_sunshine_and_raises_a_repair(
    roof, unit, value, repeats
):
    roof.unit = unit
    await roof.start(NOON - 60, 0.3, subentries=[window("east", 70)])

    async def stay_until(second):
        while roof.clock.time() < second:
            if repeats:
                await roof.say(value)
            await roof.clock.run_until(min(roof.clock.time() + 900, second))

    await roof.say(value)
    await stay_until(june("04:30") + DAY)
    assert (roof.state(), roof.state(owner="east")) == ("unknown", "unknown")
    assert (roof.state("clearness"), basis(roof)) == ("unknown", "clear_sky")
    await stay_until(NOON + DAY)
    assert (roof.state(), roof.house.repairs) == ("unknown", [])
    await stay_until(june("19:00") + DAY)
    assert roof.house.repairs == [SILENT]
    assert "on" not in [state for _, state in roof.switches()]

    await roof.sky(0.5)
    assert (roof.state(), basis(roof), roof.house.repairs) == ("off", "measured", [])


@pytest.mark.parametrize("upset", [None, "dropout", "restart"])
@pytest.mark.parametrize("share", [0.4, 0.6])
@pytest.mark.parametrize(
    "frozen_at", ["2027-06-21 12:00", "2027-06-21 18:00", "2027-12-18 13:30"]
)
async def test_a_sensor_stuck_under_clouds_makes_no_sunshine_as_the_sun_sinks(
    hass, roof, frozen_at, share, upset
):
    await roof.start(stamp(frozen_at), share)
    value = hass.states.get(roof.entity_id).state
    for _ in range(12):
        await roof.clock.run_for(2400)
        if upset == "dropout":
            await roof.say("unavailable")
        elif upset == "restart":
            await restart(roof, 60, lambda: hass.states.async_remove(roof.entity_id))
        await roof.say(value)
    assert "on" not in [state for _, state in roof.switches()]


async def test_a_restart_does_not_make_a_stuck_reading_new(hass, roof):
    await roof.start(NOON, 0.9)
    reading = hass.states.get(roof.entity_id)
    await roof.clock.run_until(NOON + DAY)

    def restore():
        hass.states.async_remove(roof.entity_id)
        hass.states.async_set(roof.entity_id, reading.state, reading.attributes)

    await restart(roof, 60, restore)
    assert roof.state() == "unknown"
    await roof.clock.run_for(7 * HOUR)
    assert roof.house.repairs == [SILENT]


@pytest.mark.parametrize(
    ("unit", "value", "when"),
    [
        ("lx", 65_534, "23:00"),
        ("lx", 54_612, "02:00"),
        ("lx", 9_999, "23:00"),
        ("W/m²", 999, "20:15"),
    ],
)
async def test_more_than_the_sky_can_give_is_not_shown(roof, unit, value, when):
    roof.unit = unit
    await roof.start(june(when) - 120, 0)
    await roof.clock.run_for(120)
    await roof.say(value)
    await roof.clock.run_for(600)
    # pvlib has no twilight, which is 1,000 lx at the most.
    brightest = PER_WATT["lx"] * reference_light.watts(LONDON, june(when)) + 1000
    assert all(float(lux) < brightest for _, lux in roof.writes("illuminance"))
    assert (roof.state(), basis(roof)) == ("off", "clear_sky")


async def test_a_lamp_beside_the_sensor_is_believed(roof):
    await roof.start(june("23:00"), 0)
    await roof.say(400)
    await roof.clock.run_for(120)
    assert (roof.number("illuminance"), basis(roof)) == (400, "measured")


@pytest.mark.parametrize("seed", range(4))
async def test_a_coarse_sensor_under_any_clouds_is_believed(roof, seed):
    random = np.random.default_rng(seed)
    roof.site = (LONDON, TROMSO)[seed % 2]
    start = stamp("2027-01-01") + DAY * int(random.integers(365))
    await roof.start(start, 0)
    times = start + np.arange(0, DAY, 900)
    for watts in reference_light.clear_sky(roof.site, times)["ghi"]:
        lux = watts * PER_WATT["lx"] * random.uniform(0.15, 1.3)
        await roof.say(int(round(lux, -2)))
        await roof.clock.run_for(900)
        assert basis(roof) != "clear_sky"


async def test_a_source_that_is_away_for_a_day_raises_a_repair(hass, roof):
    await roof.start(NOON)
    await roof.say("unavailable")
    await roof.clock.run_for(DAY)
    assert roof.house.repairs == []
    await roof.clock.run_for(HOUR)
    (issue,) = roof.house.issues
    assert issue.translation_key == SILENT
    assert issue.translation_placeholders["subject"] == r"sensor\.roof"

    hass.config_entries.async_update_entry(roof.entry, options={})
    await hass.async_block_till_done()
    assert roof.house.repairs == []


async def test_the_weather_may_say_the_same_for_days(roof):
    roof.entity_id = "weather.home"
    await roof.say("sunny")
    await roof.start(NOON, None)
    await roof.clock.run_for(2 * DAY)
    assert (roof.state(), roof.house.repairs) == ("on", [])
