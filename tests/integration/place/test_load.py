"""What keeps a large home light. How light is for the benchmark to say."""

import asyncio
import subprocess
import sys
import threading
import time
from unittest.mock import patch

from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.core import callback
from homeassistant.exceptions import ServiceValidationError
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.sun_almanac.solar.events import days
from custom_components.sun_almanac.solar.schedule.between import Between
from custom_components.sun_almanac.support import pacing
from scripts.live.project import ROOT
from tests.integration.automation.test_conditions import checker
from tests.integration.household import LONDON, condition, skyline, trigger, window
from tests.reference import DAY, stamp

SUNSET = stamp("2027-03-10 17:56:02")


@pytest.fixture
def shortest_turns():
    """Give the loop back after every step, as the slowest machine would."""
    with patch.object(pacing, "_TURN_SECONDS", -1):
        yield


async def test_a_day_in_london_has_fewer_writes_than_sun2(hass, house, clock):
    clock.set(stamp("2027-03-10"))
    await house.add_place()
    writes = async_capture_events(hass, EVENT_STATE_CHANGED)
    await clock.run_for(DAY)

    assert len(writes) < 642
    updated = {write.data["new_state"].last_updated_timestamp for write in writes}
    assert updated >= {SUNSET, *range(stamp("2027-03-10 01:00"), SUNSET, 3600)}


@pytest.mark.usefixtures("shortest_turns", "nothing_is_logged")
async def test_a_trigger_waits_for_every_window(house, clock):
    windows = [window(f"w{number}", 270) for number in range(30)]
    await house.add_place(subentries=windows)
    lit = "{{ states.binary_sensor | selectattr('state', 'eq', 'on') | list | count }}"
    await house.automate(
        trigger("event", event="sunset", offset=-1),
        trigger("event", event="sunset"),
        lit=lit,
    )
    await clock.run_until(SUNSET + 60)
    assert [(run.time, run.extra["lit"]) for run in house.runs] == [
        (SUNSET - 1, 31),
        (SUNSET, 0),
    ]


@pytest.mark.usefixtures("shortest_turns", "nothing_is_logged")
async def test_a_window_is_deleted_while_its_place_is_set_up(hass, house):
    entry = house.store_place(subentries=[window("kept", 180), window("gone", 90)])

    @callback
    def delete(_):
        hass.config_entries.async_remove_subentry(entry, "gone")

    hass.bus.async_listen_once(EVENT_STATE_CHANGED, delete)
    await hass.config_entries.async_setup(entry.entry_id)
    await hass.async_block_till_done()
    assert house.state("kept", "sunlit") == "on"
    assert house.entity_id("gone", "sunlit") is None


async def test_a_trigger_that_breaks_does_not_silence_the_next(house, clock, caplog):
    entry = await house.add_place()
    entry.runtime_data.coordinator.audience.async_add_follower(lambda: 1 / 0)
    await house.automate(trigger("event", event="sunset"))
    await clock.run_until(SUNSET + 60)
    assert house.run_times == [SUNSET]
    assert "ZeroDivisionError" in caplog.text


@pytest.mark.parametrize("place_comes_first", [True, False])
async def test_a_span_is_never_worked_out_on_the_loop(
    hass, house, clock, place_comes_first
):
    threads, work_out = [], Between.spans

    def spy(*args):
        threads.append(threading.get_ident())
        return work_out(*args)

    wall = skyline(LONDON, [[0, 0], [180, 0], [180, 89], [360, 89]])
    sunny = condition("between", start="direct_sun_start", end="direct_sun_end")
    with patch.object(Between, "spans", spy):
        if place_comes_first:
            entry = await house.add_place(options=wall)
        check = await checker(hass, sunny)
        if not place_comes_first:
            entry = await house.add_place(options=wall)
        assert check.async_check() is True
        # At midnight a time trigger can come before the new date's timetable.
        await clock.run_until(stamp("2027-03-10 23:59:59"))
        clock.stall(1)
        assert check.async_check() is False
        await clock.run_until(stamp("2027-03-12 15:00"))
        assert check.async_check() is False
        hass.config_entries.async_update_entry(entry, options={})
        await hass.async_block_till_done()
        assert check.async_check() is True
        assert len(threads) == 4

        check.async_unload()
        await clock.run_for(DAY)
    assert len(threads) == 4
    assert hass.loop_thread_id not in threads


async def test_a_condition_that_is_cancelled_while_it_waits_leaves_nothing(
    hass, house, clock
):
    await house.add_place()
    night = condition("between", start="sunset", end="sunrise")
    (await checker(hass, night)).async_unload()
    day = condition("between", start="sunrise", end="sunset")
    waiting = hass.async_create_task(checker(hass, day))
    assert waiting.cancel()
    await hass.async_block_till_done()
    with patch.object(Between, "spans") as timeline:
        await clock.run_for(DAY)
    timeline.assert_not_called()


async def test_too_many_events_are_refused_and_a_day_of_them_is_not(house):
    fence = [[index * 0.036, 80 * (index % 2)] for index in range(10_000)]
    await house.add_place(options=skyline(LONDON, fence))
    events = ["direct_sun_start", "direct_sun_end"]
    assert len((await house.act("find_events", events=events))["events"]) > 1000
    with pytest.raises(ServiceValidationError, match="more than 100000 events"):
        await house.act(
            "find_events", events=events, start="2027-05-01", end="2028-05-01"
        )


@pytest.fixture
def dates_worked_out():
    """Record each date that is worked out, with a turn of its own."""
    with (
        patch.object(pacing, "_THREAD_TURN_SECONDS", -1),
        patch.object(days, "_day", wraps=days._day) as spy,
    ):
        yield spy


async def test_a_short_question_does_not_wait_for_long_ones(house, dates_worked_out):
    await house.add_place()
    years = [
        asyncio.create_task(house.act("get_days", date=f"{year}-01-01", days=365))
        for year in range(2030, 2033)
    ]
    (sunset,) = (await house.act("find_events", events=["sunset"]))["events"]
    assert stamp(sunset["time"]) == SUNSET
    assert dates_worked_out.call_count < 365
    assert [len(year["days"]) for year in await asyncio.gather(*years)] == [365] * 3


async def test_a_cancelled_question_is_not_worked_out(hass, house, dates_worked_out):
    await house.add_place()
    year = asyncio.create_task(house.act("get_days", days=365))
    await house.act("get_position")
    assert year.cancel()
    await hass.async_block_till_done(wait_background_tasks=True)
    await house.act("get_days", days=10)
    assert dates_worked_out.call_count < 365


async def test_many_questions_at_once_keep_two_threads_busy_at_most(house):
    await house.add_place()
    busy, counts, work_out = [], [], days._day

    def spy(*args):
        busy.append(None)
        counts.append(len(busy))
        # Lets another thread in, if there is one.
        time.sleep(0.001)
        busy.pop()
        return work_out(*args)

    with patch.object(days, "_day", spy):
        await asyncio.gather(*(house.act("get_days", days=50) for _ in range(8)))
    assert len(counts) == 400
    assert max(counts) <= 2


def test_the_skyline_reader_is_imported_on_first_use():
    package = "custom_components.sun_almanac"
    code = f"import sys, {package}.config_flow; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], cwd=ROOT, text=True)
    assert f"{package}.flows.skyline" in loaded.split()
    assert f"{package}.solar.skyline_reader.table" not in loaded.split()
