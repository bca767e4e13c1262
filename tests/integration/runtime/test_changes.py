"""A change takes effect in the running place, and disturbs nothing else."""

import asyncio
from contextlib import contextmanager
from threading import Event
from unittest.mock import patch

from homeassistant.config_entries import ConfigEntryState, ConfigSubentry
from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.helpers import entity_registry as er
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.sun_almanac.place import coordinator
from tests import reference
from tests.integration.household import (
    LONDON,
    UTRECHT,
    aimed,
    condition,
    fixed,
    obstacle,
    period,
    skyline,
    trigger,
    window,
)
from tests.integration.inputs.test_places import TRACKED, VAN
from tests.integration.light.roof import NOON, OVERCAST
from tests.reference import DAY

WALL = obstacle("Wall", 180, 3, 40, 30)


def add(hass, entry, subentry):
    hass.config_entries.async_add_subentry(entry, ConfigSubentry(**subentry))


def edit(hass, entry, name, **data):
    hass.config_entries.async_update_subentry(entry, entry.subentries[name], data=data)


def set_options(hass, entry, **options):
    hass.config_entries.async_update_entry(entry, options=options)


def counting_timetables():
    return patch.object(
        coordinator, "build_timetable", wraps=coordinator.build_timetable
    )


@contextmanager
def slow_timetable():
    """Keep timetables from finishing. Give the function that waits for the first."""
    started, done, build = Event(), Event(), coordinator.build_timetable

    def slowly(*args):
        started.set()
        done.wait()
        return build(*args)

    with patch.object(coordinator, "build_timetable", slowly):
        try:
            yield lambda hass: hass.loop.run_in_executor(None, started.wait)
        finally:
            done.set()


async def test_ten_saves_touch_no_other_window(hass, house):
    entry = await house.add_place(subentries=[window("South", 180), window("Door", 0)])
    sunlit = house.entity_id("South", "sunlit")
    await house.automate({"trigger": "state", "entity_id": sunlit, "to": "on"})
    changes = async_capture_events(hass, EVENT_STATE_CHANGED)
    for azimuth in range(1, 11):
        edit(hass, entry, "Door", azimuth=azimuth * 10)
        await hass.async_block_till_done()
    assert house.runs == []
    assert {event.data["entity_id"] for event in changes} == {
        house.entity_id("Door", key)
        for key in ("sunlit", "next_sun_start", "next_sun_end", "sun_length")
    }


async def test_a_burst_of_fifty_saves_takes_two_timetables(hass, house, entry):
    with counting_timetables() as build:
        for number in range(50):
            add(hass, entry, window(f"w{number}", 180))
        await hass.async_block_till_done()
    assert build.call_count == 2
    assert {house.state(f"w{number}", "sunlit") for number in range(50)} == {"on"}


async def test_the_old_settings_run_on_time_while_a_change_is_worked_out(
    hass, house, clock
):
    (sunset, _), _ = reference.crossings(
        *LONDON[:2], 5, clock.time(), clock.time() + DAY
    )
    entry = await house.add_place(subentries=[window("West", 270)])
    await house.automate(trigger("elevation", elevation=5, direction="setting"))
    await clock.run_until(round(sunset) - 1)
    with slow_timetable() as started:
        edit(hass, entry, "West", azimuth=90)
        await started(hass)
        clock.stall(1)
        for _ in range(20):
            await asyncio.sleep(0)
        assert (house.run_times, house.state("West", "sunlit")) == (
            [round(sunset)],
            "on",
        )
    await clock.run_for(600)
    assert (house.run_times, house.state("West", "sunlit")) == ([round(sunset)], "off")


@pytest.mark.parametrize("lead", [2, 1, 0, -1])
async def test_saves_around_an_event_neither_lose_nor_repeat_it(
    hass, house, clock, lead
):
    lamp = period("Lamp", "sunset", "23:00:00")
    entry = await house.add_place(subentries=[window("West", 270), lamp])
    await house.automate(
        trigger("sunset"),
        aimed(trigger("window_left"), entity_id=house.entity_id("West", "sunlit")),
        aimed(trigger("period_started"), entity_id=house.entity_id("Lamp", "active")),
    )
    sunset = house.second(entry, "next_sunset")
    await clock.run_until(sunset - 5)
    # The timer is due, but the save comes first.
    clock.stall(5 - lead)
    for number in range(4):
        add(hass, entry, obstacle(f"Shed {number}", 0, 10, 2, 2 + number))
        await clock.run_for(1)
    await clock.run_for(3600)
    assert sorted(run.trigger["event"] for run in house.runs) == [
        "leaves",
        "starts",
        "sunset",
    ]


async def test_a_trigger_follows_its_edited_window(hass, house, clock):
    entry = await house.add_place(subentries=[window("Door", 0)])
    sunlit = house.entity_id("Door", "sunlit")
    await house.automate(aimed(trigger("window_entered"), entity_id=sunlit))
    edit(hass, entry, "Door", azimuth=310)
    await clock.run_for(6 * 3600)
    (run,) = house.runs
    assert reference.sun(*LONDON[:2], run.time)[0] == pytest.approx(220, abs=0.01)


async def test_conditions_and_their_repairs_follow(hass, house, clock, entry):
    hass.states.async_set("weather.home", "sunny")
    # Behind the ridge the Sun never shines for six hours.
    between = condition(
        "between", start="direct_sun_start", start_offset="06:00", end="direct_sun_end"
    )
    await house.automate(
        trigger("sunset"), conditions=[between, condition("is_shining")]
    )
    assert house.repairs == ["no_sunshine_source"]
    set_options(
        hass, entry, sunshine_source="weather.home", **skyline(LONDON, [[0, 55]])
    )
    await hass.async_block_till_done()
    assert house.repairs == ["span_never_holds"]
    set_options(hass, entry, sunshine_source="weather.home")
    await hass.async_block_till_done()
    assert house.repairs == []


async def test_a_source_switches_illuminance_on_without_a_reload(
    hass, house, clock, entry
):
    hass.states.async_set("weather.home", "sunny")
    running = entry.runtime_data
    set_options(hass, entry, sunshine_source="weather.home")
    await hass.async_block_till_done()
    assert float(house.state(entry, "illuminance")) > 10_000
    await clock.run_for(120)
    assert entry.runtime_data is running


async def test_a_delay_and_the_days_sunshine_outlast_changes(hass, roof, house):
    await roof.start(NOON)
    await roof.keep(1, 1800)
    await roof.keep(OVERCAST, 600)
    options = dict(roof.entry.options)
    add(hass, roof.entry, window("South", 180))
    await roof.keep(OVERCAST, 120)
    set_options(hass, roof.entry, **options, sunshine_on_delay=60)
    await roof.keep(OVERCAST, 600)
    assert roof.switches(was="on") == [(NOON + 1800 + 900, "off")]

    for each in ({}, options):
        set_options(hass, roof.entry, **each)
        await hass.async_block_till_done()
    assert roof.number("sunshine_length") == 0.5


async def test_a_renamed_tracker_is_followed_without_a_reload(hass, house):
    registry = er.async_get(hass)
    registry.async_get_or_create(
        "device_tracker", "gps", "1", suggested_object_id="van"
    )
    entry = await house.add_place(TRACKED)
    running = entry.runtime_data
    registry.async_update_entity(VAN, new_entity_id="device_tracker.bus")
    await hass.async_block_till_done()
    before = house.second(entry, "next_sunset")
    hass.states.async_set("device_tracker.bus", "away", UTRECHT._asdict())
    await hass.async_block_till_done()
    assert entry.runtime_data is running
    assert 20 * 60 < before - house.second(entry, "next_sunset") < 23 * 60


async def test_a_new_location_reloads(hass, house):
    entry = await house.add_place(fixed(LONDON))
    before = house.second(entry, "next_sunset")
    hass.config_entries.async_update_entry(entry, data=fixed(UTRECHT))
    await hass.async_block_till_done()
    assert 20 * 60 < before - house.second(entry, "next_sunset") < 23 * 60


async def test_what_cannot_be_read_runs_on_as_it_was_and_the_rest_changes(hass, house):
    ridge = skyline(LONDON, [[0, 60]])
    subentries = [window("Roof", 180, tilt=10), period("Lamp", "sunset", "23:00:00")]
    entry = await house.add_place(subentries=subentries, options=ridge)
    edit(hass, entry, "Roof", azimuth="south")
    set_options(hass, entry, skyline="hills")
    edit(hass, entry, "Lamp", start="11:00:00", end="13:00:00")
    await hass.async_block_till_done()
    assert house.state(entry, "direct_sun") == house.state("Roof", "sunlit") == "off"
    assert house.state("Lamp", "active") == "on"
    (repair,) = house.issues
    assert repair.translation_key == "change_not_applied"
    assert repair.translation_placeholders["part"] == r"skyline\, Roof"

    set_options(hass, entry)
    edit(hass, entry, "Roof", azimuth=180)
    await hass.async_block_till_done()
    assert (house.state("Roof", "sunlit"), house.repairs) == ("on", [])


async def test_a_damaged_location_leaves_the_place_running(hass, house):
    entry = await house.add_place(fixed(LONDON))
    hass.config_entries.async_update_entry(
        entry, data=fixed(LONDON) | {"latitude": "N"}
    )
    await hass.async_block_till_done()
    assert (house.state(entry, "sun_up"), house.repairs) == (
        "on",
        ["change_not_applied"],
    )


async def test_a_change_that_cannot_be_worked_out_leaves_the_old_one(
    hass, house, clock
):
    entry = await house.add_place(subentries=[window("South", 180)])
    await house.automate(trigger("sunset"))
    with patch.object(coordinator, "build_timetable", side_effect=ArithmeticError):
        add(hass, entry, WALL)
        await hass.async_block_till_done()
    assert (house.state("South", "sunlit"), house.repairs) == (
        "on",
        ["change_not_applied"],
    )
    await clock.run_for(DAY)
    assert len(house.runs) == 1

    add(hass, entry, window("East", 90))
    await hass.async_block_till_done()
    assert (house.state("South", "sunlit"), house.repairs) == ("off", [])


async def test_a_move_and_a_new_day_while_a_change_is_worked_out(
    hass, house, clock, entry
):
    with slow_timetable() as started:
        add(hass, entry, window("South", 180))
        await started(hass)
        clock.stall(DAY)
        await hass.config.async_update(**UTRECHT._asdict())
    await clock.run_for(1)
    fresh = await house.add_place(fixed(UTRECHT), subentries=[window("Twin", 180)])
    assert house.state(entry, "next_sunset") == house.state(fresh, "next_sunset")
    assert house.state("South", "next_sun_end") == house.state("Twin", "next_sun_end")


@pytest.mark.usefixtures("nothing_is_logged")
async def test_a_place_is_unloaded_while_a_change_is_worked_out(
    hass, house, clock, entry
):
    timers = len(clock.timers())
    with slow_timetable() as started:
        add(hass, entry, window("South", 180))
        await started(hass)
        add(hass, entry, window("East", 90))
        unloading = hass.async_create_task(
            hass.config_entries.async_unload(entry.entry_id)
        )
    await unloading
    await hass.async_block_till_done()
    assert entry.state is ConfigEntryState.NOT_LOADED
    assert {state.state for state in hass.states.async_all()} == {"unavailable"}
    await clock.run_for(3600)
    assert len(clock.timers()) <= timers
