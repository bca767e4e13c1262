"""Wrong clocks, changed zones, endless reloads and places that fail."""

import gc
import logging
import threading
from unittest.mock import patch

from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.helpers.dispatcher import DATA_DISPATCHER
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.sun_almanac.place import coordinator, snapshot
from custom_components.sun_almanac.solar.events import sunlight
from tests import reference
from tests.integration.household import (
    LONDON,
    UTRECHT,
    fixed,
    level,
    skyline,
    trigger,
    window,
)
from tests.reference import DAY, stamp

SUNSET = stamp("2027-03-10 17:56:02")
AT_SUNSET = trigger("event", event="sunset")


def sunset_after(second, site=LONDON):
    return round(reference.events("sunset", *site[:2], second, second + 2 * DAY)[0])


@pytest.mark.parametrize("corrected", ["2015-07-01 09:00", "2039-11-20 09:00"])
@pytest.mark.parametrize(
    ("start", "one_update_seconds"),
    [("2027-03-10 13:00", 200), ("2027-03-10 22:00", 900)],
)
async def test_a_clock_corrected_by_years(
    hass, house, clock, start, one_update_seconds, corrected
):
    clock.set(stamp(start))
    entry = await house.add_place()
    await house.automate(AT_SUNSET)
    changes = async_capture_events(hass, EVENT_STATE_CHANGED)

    clock.set(stamp(corrected))
    await clock.run_for(one_update_seconds)

    sunset = sunset_after(stamp(corrected))
    assert house.second(entry, "next_sunset") == sunset
    elevation = reference.sun(*LONDON[:2], clock.time())[1]
    assert float(house.state(entry, "elevation")) == pytest.approx(elevation, abs=0.006)
    changed = [event.data["entity_id"] for event in changes]
    assert len(changed) == len(set(changed))
    await clock.run_for(DAY)
    assert house.run_times == [sunset]


async def test_a_long_interval_still_notices_a_corrected_clock(hass, house, clock):
    clock.set(stamp("2027-03-10 13:00"))
    entry = await house.add_place(options={"update_interval": 3600})
    azimuth = house.state(entry, "azimuth")
    await clock.run_for(3599)
    assert house.state(entry, "azimuth") == azimuth
    await clock.run_for(1)
    assert house.state(entry, "azimuth") != azimuth

    clock.set(stamp("2030-01-01"))
    await clock.run_for(900)
    assert house.second(entry, "next_sunset") == sunset_after(stamp("2030-01-01"))


async def test_the_time_zone_changes_while_running(house, clock):
    entry = await house.add_place()
    await house.automate(
        AT_SUNSET, trigger("event", event="sunset", not_before="21:00")
    )

    await house.move(LONDON._replace(time_zone="Europe/Athens"))

    assert house.second(entry, "sunset_today") == SUNSET
    assert house.attributes(entry, "sunset_today")["tomorrow"].endswith("+02:00")
    await clock.run_until(stamp("2027-03-10 20:00"))
    # Back in London it is not yet 21:00, but this evening's sunset has had its turn.
    await house.move(LONDON)
    await clock.run_until(stamp("2027-03-11 12:00"))
    assert house.run_times == [SUNSET, stamp("2027-03-10 21:00", "Europe/Athens")]


@pytest.mark.parametrize(
    "data",
    [
        {"kind": "home"},
        {
            "kind": "tracker",
            "entity_id": "person.a",
            "latitude": 51.5,
            "longitude": -0.13,
        },
    ],
)
async def test_a_hundred_reloads_leave_nothing_behind(hass, house, clock, data):
    entry = await house.add_place(data, subentries=[window("w", 180), level("e", 5)])
    sunlit = {"entity_id": house.entity_id("w", "sunlit")}
    await house.automate(AT_SUNSET, {**trigger("window"), "target": sunlit})

    async def footprint(reloads):
        for _ in range(reloads):
            assert await hass.config_entries.async_reload(entry.entry_id)
        await clock.run_for(600)
        gc.collect()
        return (
            len(clock.timers()),
            hass.bus.async_listeners(),
            sum(map(len, hass.data[DATA_DISPATCHER].values())),
            len(entry.update_listeners),
            sum(type(each) is snapshot.Snapshot for each in gc.get_objects()),
        )

    assert await footprint(1) == await footprint(100)
    await clock.run_until(SUNSET + 60)
    assert house.run_times == [SUNSET]


def failing_at(site, module, name):
    """Make a function raise for one site, whose place or observer it is given."""
    original = getattr(module, name)

    def function(where, *args):
        if getattr(where, "observer", where).latitude == site.latitude:
            raise ArithmeticError("broken")
        return original(where, *args)

    return patch.object(module, name, function)


@pytest.mark.parametrize(
    ("module", "name"), [(coordinator, "build_timetable"), (snapshot, "position_at")]
)
async def test_one_place_fails_while_another_goes_on(
    house, clock, caplog, module, name
):
    home = await house.add_place()
    cabin = await house.add_place(fixed(UTRECHT), "Cabin")
    await house.automate(
        AT_SUNSET, trigger("event", event="sunset", config_entry_id=cabin.entry_id)
    )
    await clock.run_until(SUNSET + 3600)
    house.runs.clear()

    with failing_at(UTRECHT, module, name):
        await clock.run_for(DAY + 3600)
        assert house.state(cabin, "sun_up") == "unavailable"
        assert house.state(home, "sun_up") == "off"
        assert house.run_times == [sunset_after(SUNSET + 1)]
    await clock.run_for(60)

    next_sunset = sunset_after(int(clock.time()), UTRECHT)
    assert house.second(cabin, "next_sunset") == next_sunset
    await clock.run_until(next_sunset)
    assert house.run_times[1:] == [next_sunset]
    errors = [r.message for r in caplog.records if r.levelno >= logging.ERROR]
    assert len(errors) == 1
    assert "Cabin" in errors[0]
    assert "broken" in errors[0]


async def test_a_place_that_fails_to_start_is_tried_again(hass, house, clock):
    home = await house.add_place()
    cabin = house.store_place(fixed(UTRECHT), "Cabin")
    with failing_at(UTRECHT, coordinator, "build_timetable"):
        await hass.config_entries.async_setup(cabin.entry_id)
    assert cabin.state is ConfigEntryState.SETUP_RETRY
    assert house.second(home, "next_sunset") == SUNSET

    await clock.run_for(60)
    await hass.async_block_till_done(wait_background_tasks=True)
    assert house.second(cabin, "next_sunset") == sunset_after(SUNSET - 7200, UTRECHT)


async def test_a_rich_day_is_worked_out_once_and_off_the_event_loop(hass, house, clock):
    ridge = [[azimuth, 8 + azimuth % 7] for azimuth in range(360)]
    windows = [window(f"w{index}", 90 + 9 * index) for index in range(20)]
    await house.add_place(subentries=windows, options=skyline(LONDON, ridge))
    threads, narrow = [], sunlight._narrow

    def counted(*args):
        threads.append(threading.get_ident())
        return narrow(*args)

    with patch.object(sunlight, "_narrow", counted):
        await clock.run_for(DAY)

    # One more day of the skyline, and of each window.
    assert len(threads) == 21
    assert hass.loop_thread_id not in threads
