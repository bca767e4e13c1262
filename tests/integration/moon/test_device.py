"""The Moon's device: adding it, what it shows, and what it costs."""

from unittest.mock import patch

from homeassistant.components.moon.sensor import MoonSensorEntity
from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.helpers import device_registry as dr, entity_registry as er
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.sun_almanac.solar.orbit import moon as moon_orbit
from tests import reference_moon
from tests.integration.household import (
    BRISBANE,
    LONDON,
    TROMSO,
    fixed,
    moon,
    trigger,
    window,
)
from tests.reference import DAY, stamp

pytestmark = pytest.mark.usefixtures("nothing_is_logged")
TIMES = {f"next_{event}": event for event in reference_moon.EVENTS}


async def start_flow(hass, entry):
    return await hass.config_entries.subentries.async_init(
        (entry.entry_id, "moon"), context={"source": "user"}
    )


async def submit(hass, form):
    result = await hass.config_entries.subentries.async_configure(form["flow_id"], {})
    await hass.async_block_till_done()
    return result


async def test_it_is_added_once_and_can_be_deleted(hass, house):
    entry = await house.add_place()
    before = set(hass.states.async_entity_ids())
    form, second_form = await start_flow(hass, entry), await start_flow(hass, entry)
    assert form["data_schema"] is None
    await submit(hass, form)
    assert set(hass.states.async_entity_ids()) - before == {
        "sensor.home_moon_phase",
        "sensor.home_moon_illumination",
        "binary_sensor.home_moon_up",
        "sensor.home_moon_next_moonrise",
        "sensor.home_moon_next_moonset",
        "sensor.home_moon_next_full_moon",
        "sensor.home_moon_next_new_moon",
    }
    for result in (await submit(hass, second_form), await start_flow(hass, entry)):
        assert result["reason"] == "already_configured"

    (subentry_id,) = entry.subentries
    assert house.entity_id(subentry_id, "phase") == "sensor.home_moon_phase"
    hass.config_entries.async_remove_subentry(entry, subentry_id)
    await hass.async_block_till_done()
    assert set(hass.states.async_entity_ids()) == before
    assert house.repairs == []


async def test_it_is_named_for_its_place_in_the_homes_language(hass, house):
    hass.config.language = "de"
    entry = await house.add_place(fixed(TROMSO), title="Hütte")
    await submit(hass, await start_flow(hass, entry))
    (subentry_id,) = entry.subentries
    device = dr.async_get(hass).async_get(house.device_id(subentry_id, "up"))
    assert device.name == "Hütte Mond"
    name = house.attributes(subentry_id, "next_full_moon")["friendly_name"]
    assert name == "Hütte Mond Nächster Vollmond"


@pytest.mark.parametrize("site", [LONDON, BRISBANE, TROMSO])
async def test_every_entity_against_de421(house, clock, site):
    await house.add_place(fixed(site), subentries=[moon()], every_entity=True)
    for hours in (0, 5, 31, 60):
        await clock.run_for(hours * 3600)
        now = int(clock.time())
        for key, event in TIMES.items():
            right = reference_moon.events(event, *site[:2], now, now + 31 * DAY)[0]
            assert house.second("Moon", key) == pytest.approx(right, abs=10)
        azimuth, elevation, _ = reference_moon.moon(*site[:2], now)
        is_up = reference_moon.clearance(*site[:2], now) > 0
        assert house.state("Moon", "up") == ("on" if is_up else "off")
        # The degrees that the sky turns in an update interval, or in five.
        stale = 0.9 if is_up else 4.2
        for key, right, tolerance in (
            ("illumination", reference_moon.illumination_percent(now), 0.06),
            ("distance", reference_moon.distance_km(now), 10),
            ("elongation", reference_moon.elongation(now), 0.006),
            ("elevation", elevation, stale),
            ("azimuth", azimuth, 3 * stale),
        ):
            assert float(house.state("Moon", key)) == pytest.approx(
                right, abs=tolerance
            )


async def test_the_phase_has_the_states_of_the_built_in_moon(house, clock):
    # The full moon of 20 February 2027 is at 23:24 UTC: on the 21st in Brisbane.
    (full,) = reference_moon.events(
        "full_moon", 0, 0, stamp("2027-02-20"), stamp("2027-02-21")
    )
    assert full > stamp("2027-02-21", BRISBANE.time_zone)
    clock.set(stamp("2027-02-20 12:00", BRISBANE.time_zone))
    await house.add_place(fixed(BRISBANE), subentries=[moon()])
    options = house.attributes("Moon", "phase")["options"]
    assert (
        options
        == MoonSensorEntity(house.hass.config_entries.async_entries()[0]).options
    )
    for when, phase in (
        ("2027-02-20 23:59:59", "waxing_gibbous"),
        ("2027-02-21 00:00:00", "full_moon"),
        ("2027-02-21 23:59:59", "full_moon"),
        ("2027-02-22 00:00:00", "waning_gibbous"),
    ):
        await clock.run_until(stamp(when, BRISBANE.time_zone))
        assert house.state("Moon", "phase") == phase


async def test_its_position_keeps_pace_at_night_without_hurrying_the_suns(
    hass, house, clock
):
    clock.set(stamp("2027-03-21 23:00"))
    entry = await house.add_place(subentries=[moon()], every_entity=True)
    changes = async_capture_events(hass, EVENT_STATE_CHANGED)
    await clock.run_for(3000)
    changed = [event.data["entity_id"] for event in changes]
    assert changed.count(house.entity_id("Moon", "azimuth")) == 15
    assert changed.count(house.entity_id(entry, "azimuth")) == 3


@pytest.mark.parametrize("day", ["2027-03-15", "2027-06-18"])
async def test_it_adds_few_writes(hass, house, clock, day):
    clock.set(stamp(day))
    plain = await house.add_place(fixed(LONDON), title="Plain")
    await house.add_place(subentries=[moon()])
    changes = async_capture_events(hass, EVENT_STATE_CHANGED)
    await clock.run_for(DAY)
    entities = map(er.async_get(hass).async_get, (e.data["entity_id"] for e in changes))
    without = [entity.config_entry_id for entity in entities].count(plain.entry_id)
    assert 0 < len(changes) - 2 * without <= 120


async def test_a_place_without_it_never_works_it_out(house, clock):
    moon_orbit._at_step.cache_clear()
    moon_orbit._coefficients.cache_clear()
    with patch.object(moon_orbit, "apparent_moon") as moon_series:
        await house.add_place(subentries=[window("South", 180)], every_entity=True)
        await house.automate(trigger("sunset"))
        await clock.run_for(DAY)
    assert (len(house.runs), moon_series.call_count) == (1, 0)
