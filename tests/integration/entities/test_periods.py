"""A period's entities and triggers."""

from itertools import chain
import json

from homeassistant.core import Context
import pytest
from pytest_homeassistant_custom_component.components.diagnostics import (
    _get_diagnostics_for_config_entry,
)

from tests import reference
from tests.integration.automation.test_triggers import near
from tests.integration.household import LONDON, TROMSO, aimed, fixed, period, trigger
from tests.reference import DAY, stamp
from tests.reference_days import mornings

HOUR = 3600
HELPER = "input_datetime.lamp_on"
LAMP = period("lamp", "06:20:00", "sunrise", end_offset=600)
BY_HELPER = period("lamp", HELPER, "13:00:00")
SWITCHES = [
    aimed(trigger(kind), entity_id="binary_sensor.lamp_active")
    for kind in ("period_started", "period_ended")
]


def lamp_spans(start, days):
    return mornings(LONDON, start, start + days * DAY, "06:20", 600, "23:00")


def switches(house):
    return [run.trigger["event"] for run in house.runs]


async def test_a_lamp_fades_out_in_spring_and_returns_with_summer_time(house, clock):
    start = int(clock.time())
    await house.add_place(subentries=[LAMP])
    await house.automate(*SWITCHES, active="{{ states(trigger.entity_id) }}")
    await clock.run_for(21 * DAY)
    spans = lamp_spans(start, 21)
    assert 8 < len(spans) < 14
    assert house.run_times == near(list(chain(*spans)))
    assert [run.extra["active"] for run in house.runs] == ["on", "off"] * len(spans)


@pytest.mark.parametrize(
    ("now", "active"),
    [("2027-12-21 07:00", "on"), ("2027-12-21 09:00", "off"), ("2027-06-21", "off")],
)
async def test_it_is_right_at_a_start_and_fires_nothing(house, clock, now, active):
    clock.set(start := stamp(now))
    await house.add_place(subentries=[LAMP])
    await house.automate(*SWITCHES)
    await clock.run_for(60)
    opens, closes = (
        next(at for at in times if at > start)
        for times in zip(*lamp_spans(start - DAY, 120), strict=True)
    )
    assert (house.state("lamp", "active"), house.runs) == (active, [])
    assert [house.second("lamp", key) for key in ("next_start", "next_end")] == near(
        [opens, closes]
    )


async def test_a_night_lasts_through_the_polar_night(house, clock):
    clock.set(start := stamp("2027-12-21"))
    await house.add_place(fixed(TROMSO), subentries=[period("n", "sunset", "sunrise")])
    sunrise = reference.events("sunrise", *TROMSO[:2], start, start + 40 * DAY)[0]
    assert house.state("n", "active") == "on"
    assert house.second("n", "next_end") == pytest.approx(sunrise, rel=0, abs=10)


async def test_a_helper_switches_it_at_once(hass, house, clock):
    hass.states.async_set(HELPER, "12:30:00")
    await house.add_place(subentries=[BY_HELPER])
    await house.automate(*SWITCHES)
    assert house.second("lamp", "next_start") == stamp("2027-03-10 12:30")
    for state, active in (("11:00:00", "on"), ("11:30:00", "on"), ("unknown", "off")):
        hass.states.async_set(HELPER, state)
        await clock.run_for(1)
        assert house.state("lamp", "active") == active
    assert switches(house) == ["starts", "ends"]
    assert (house.second("lamp", "next_start"), house.repairs) == (None, [])


@pytest.mark.parametrize(("last", "expected"), [("12:50", []), ("11:50", ["starts"])])
async def test_a_half_typed_time_switches_no_lamp(hass, house, clock, last, expected):
    hass.states.async_set(HELPER, "12:30")
    await house.add_place(subentries=[BY_HELPER])
    await house.automate(*SWITCHES)
    for state in ("11:30", last):
        hass.states.async_set(HELPER, state, context=Context(user_id="resident"))
        await clock.run_for(4)
    assert house.runs == []
    await clock.run_for(6)
    assert switches(house) == expected


async def test_a_helper_that_reloads_does_not_make_the_lamp_blink(hass, house, clock):
    hass.states.async_set(HELPER, "11:00:00")
    await house.add_place(subentries=[BY_HELPER])
    await house.automate(*SWITCHES)
    hass.states.async_set(HELPER, "unavailable")
    await clock.run_for(10)
    hass.states.async_set(HELPER, "11:00:00")
    await clock.run_for(60)
    assert house.runs == []
    hass.states.async_set(HELPER, "unavailable")
    await clock.run_for(60)
    assert switches(house) == ["ends"]


async def test_a_reload_fires_nothing_but_an_edit_can(hass, house, clock):
    entry = await house.add_place(subentries=[period("lamp", "11:00:00", "13:00:00")])
    await house.automate(*SWITCHES)
    await hass.config_entries.async_reload(entry.entry_id)
    await clock.run_for(60)
    assert house.runs == []
    hass.config_entries.async_update_subentry(
        entry, entry.subentries["lamp"], data={"start": "11:00:00", "end": "11:30:00"}
    )
    await clock.run_for(2 * HOUR)
    assert switches(house) == ["ends"]


async def test_it_follows_a_renamed_helper(hass, house, clock, entity_registry):
    entity_registry.async_get_or_create(
        "input_datetime", "input_datetime", "a", suggested_object_id="lamp_on"
    )
    hass.states.async_set(HELPER, "11:00:00")
    entry = await house.add_place(subentries=[BY_HELPER])
    entity_registry.async_update_entity(HELPER, new_entity_id="input_datetime.new")
    hass.states.async_remove(HELPER)
    hass.states.async_set("input_datetime.new", "11:00:00")
    await clock.run_for(60)
    assert entry.subentries["lamp"].data["start"] == "input_datetime.new"
    assert (house.state("lamp", "active"), house.repairs) == ("on", [])


async def test_a_missing_helper_is_a_repair_without_names_in_diagnostics(
    hass, hass_client, house, clock
):
    entry = await house.add_place(subentries=[BY_HELPER])
    assert house.repairs == ["period_helper_useless"]
    report = await _get_diagnostics_for_config_entry(hass, hass_client, entry)
    assert "lamp_on" not in json.dumps(report)
    hass.states.async_set(HELPER, "11:00:00")
    await clock.run_for(1)
    assert house.repairs == []


async def test_a_deleted_period_is_a_repair(hass, house, clock):
    entry = await house.add_place(subentries=[LAMP])
    await house.automate(*SWITCHES)
    hass.config_entries.async_remove_subentry(entry, "lamp")
    await clock.run_for(DAY)
    assert (house.runs, set(house.repairs)) == ([], {"no_periods"})


@pytest.mark.parametrize(
    "damage", [{"start": "teatime"}, {"end": None}, {"end_offset": "soon"}]
)
async def test_a_damaged_period_is_kept_and_stops_nothing_else(house, damage):
    damaged = {**LAMP, "data": LAMP["data"] | damage}
    entry = await house.add_place(subentries=[damaged])
    assert house.state(entry, "sun_up") == "on"
    assert len(house.repairs) == 1
    assert entry.subentries["lamp"].data == damaged["data"]
