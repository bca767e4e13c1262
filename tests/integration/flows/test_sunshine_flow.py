"""Picking a sunshine source, with its preview."""

import re

import pytest

from tests import reference_light
from tests.integration.flows.test_options_flow import answer
from tests.integration.household import LONDON, fixed, skyline
from tests.integration.light.roof import NOON, SOURCE, june

PICKED = {"sunshine_source": SOURCE}
DEFAULTS = {
    "sunshine_threshold": 70,
    "sunshine_on_delay": 180,
    "sunshine_off_delay": 900,
}
HILL = skyline(LONDON, [[0, 15]])


@pytest.fixture
async def entry(house, clock):
    clock.set(NOON)
    return await house.add_place(options=HILL)


def suggested(result):
    return {
        str(key): (key.description or {}).get("suggested_value")
        for key in result["data_schema"].schema
    }


@pytest.mark.parametrize(("unit", "per_watt"), [("lx", 115), ("W/m²", 1)])
async def test_a_sensor_is_shown_then_saved(hass, roof, entry, unit, per_watt):
    roof.unit = unit
    await roof.sky(0.8)
    result = await answer(hass, entry, "sunshine", PICKED)
    shown = result["description_placeholders"]
    clear = reference_light.watts(LONDON, NOON) * per_watt
    for key, right in (("reading", 0.8 * clear), ("clear_sky", clear)):
        number, shown_unit = shown[key].rsplit(" ", 1)
        assert int(re.sub(r"\D", "", number)) == pytest.approx(right, rel=0.002)
        assert shown_unit.replace("\\", "") == unit
    assert (shown["clearness"], shown["verdict"]) == ("80 %", "The Sun shines.")
    assert entry.options == HILL

    await hass.config_entries.options.async_configure(result["flow_id"], {})
    await hass.async_block_till_done()
    assert entry.options == HILL | PICKED | DEFAULTS
    assert roof.house.state(entry, "sunshine") == "on"


@pytest.mark.parametrize(
    ("time", "entity_id", "state", "attributes", "words"),
    [
        ("12:00", SOURCE, "54612.5", None, ("The Sun shines", "top of its range")),
        ("12:00", SOURCE, "20000", None, ("does not shine", "0.7 times")),
        ("12:00", SOURCE, "unavailable", None, ("Not known", "nothing usable")),
        ("23:00", SOURCE, "65534", None, ("Not known", "not believed")),
        ("23:00", SOURCE, "0.4", None, ("down or very low", "0.4 lx")),
        ("19:00", SOURCE, "20000", None, ("behind the skyline",)),
        ("12:00", "weather.home", "cloudy", {"x": 1}, ("100% cloud", "an estimate")),
        ("12:00", "weather.home", "rainy", {"cloud_coverage": 20}, ("rain, snow",)),
        ("12:00", SOURCE, "0.95", {"unit_of_measurement": "kW/m²"}, ("0.95 kW",)),
        ("12:00", "binary_sensor.sun", "on", {"x": 1}, ("means sunshine",)),
        ("12:00", SOURCE, "90000", {"device_class": "illuminance"}, ("000 lx",)),
    ],
)
async def test_verdicts(hass, roof, entry, time, entity_id, state, attributes, words):
    await roof.clock.run_until(june(time))
    roof.entity_id = entity_id
    await roof.say(state, **(attributes or {}))
    result = await answer(hass, entry, "sunshine", {"sunshine_source": entity_id})
    shown = " ".join(result["description_placeholders"].values())
    assert [each for each in words if each not in shown] == []


@pytest.mark.parametrize(
    ("form", "field", "error"),
    [
        ({}, "sunshine_source", "no_source"),
        ({"sunshine_source": "sensor.gone"}, "sunshine_source", "source_missing"),
        ({"sunshine_source": "sensor.battery"}, "sunshine_source", "source_unsuitable"),
        ({"sunshine_source": "light.hall"}, "sunshine_source", "source_unsuitable"),
        (
            {"sunshine_source": "binary_sensor.home_sun_up"},
            "sunshine_source",
            "source_is_ours",
        ),
        (PICKED | {"sunshine_ceiling": 30_000}, "sunshine_ceiling", "ceiling_too_low"),
        *(
            (PICKED | {field: -1}, field, f"invalid_{field}")
            for field in (*DEFAULTS, "sunshine_ceiling")
        ),
    ],
)
async def test_bad_input(hass, roof, entry, form, field, error):
    await roof.sky(1)
    battery = {"unit_of_measurement": "%", "device_class": "battery"}
    hass.states.async_set("sensor.battery", 80, battery)
    hass.states.async_set("light.hall", "on")
    result = await answer(hass, entry, "sunshine", form)
    assert (result["errors"], entry.options) == ({field: error}, HILL)


async def test_a_thousands_separator_in_the_ceiling(hass, roof, entry):
    await roof.say(0)
    form = PICKED | {"sunshine_ceiling": 54.612}
    result = await answer(hass, entry, "sunshine", form)
    assert result["errors"] == {"sunshine_ceiling": "ceiling_too_low"}


async def test_a_very_low_sun_is_not_called_clouded(hass, roof, house):
    roof.clock.set(june("04:10"))
    await roof.sky(1)
    result = await answer(hass, await house.add_place(), "sunshine", PICKED)
    shown = result["description_placeholders"]
    assert ("too low for a sensor" in shown["verdict"], shown["note"]) == (True, "")


async def test_only_what_tells_of_the_sky_is_offered(hass, roof, entry):
    await roof.sky(1)
    hass.states.async_set("weather.home", "sunny")
    hass.states.async_set("binary_sensor.door", "on", {"device_class": "door"})
    hass.states.async_set("sensor.room", 21, {"unit_of_measurement": "°C"})
    result = await answer(hass, entry, "sunshine")
    picker = result["data_schema"].schema["sunshine_source"]
    assert picker.config["include_entities"] == [SOURCE, "weather.home"]


async def test_going_back_keeps_what_was_typed(hass, roof, entry):
    await roof.say(30_000)
    typed = PICKED | {"sunshine_threshold": 42, "sunshine_ceiling": 30_000}
    result = await answer(hass, entry, "sunshine", typed, {"change": True})
    assert (suggested(result), entry.options) == (DEFAULTS | typed, HILL)


async def test_settings_and_source_leave_each_other_alone(hass, roof, house):
    await roof.sky(1)
    stored = PICKED | DEFAULTS | {"sunshine_ceiling": 30_000}
    entry = await house.add_place(fixed(LONDON), options=stored)
    assert suggested(await answer(hass, entry, "sunshine")) == stored
    result = await answer(hass, entry, "settings", {"altitude": 9001})
    assert result["errors"] == {"altitude": "invalid_altitude"}
    await answer(hass, entry, "settings", {"altitude": 800})
    assert entry.options.items() >= (stored | {"altitude": 800}).items()

    result = await answer(hass, entry, "sunshine", {})
    assert result["step_id"] == "remove_sunshine"
    assert entry.options["sunshine_source"] == SOURCE
    await hass.config_entries.options.async_configure(result["flow_id"], {})
    assert entry.options["altitude"] == 800
    assert not entry.options.keys() & stored.keys()


async def test_a_place_that_is_not_running_has_no_preview(hass, roof, entry):
    await roof.sky(1)
    await hass.config_entries.async_unload(entry.entry_id)
    assert (await answer(hass, entry, "sunshine", PICKED))["reason"] == "not_loaded"
