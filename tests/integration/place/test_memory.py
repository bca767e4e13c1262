"""A place that is changed holds nothing of what it was, and redoes nothing else."""

import gc
from itertools import chain, count
import sys
import time
from traceback import walk_stack
from unittest.mock import patch

from homeassistant.config_entries import ConfigEntryDisabler
import pytest

from custom_components.sun_almanac.place.coordinator import AlmanacCoordinator
from custom_components.sun_almanac.place.view_cache import async_tidy
from custom_components.sun_almanac.solar import Observer, Skyline
from custom_components.sun_almanac.solar.events import sunlight
from custom_components.sun_almanac.solar.sky.scene import Scene
from tests.integration.flows.test_options_flow import answer as answer_options
from tests.integration.flows.test_subentry_flows import answer
from tests.integration.household import (
    LONDON,
    UTRECHT,
    fixed,
    obstacle,
    skyline,
    trigger,
    window,
)
from tests.reference import DAY

# Each test has a ridge of its own, since equal ones are shared.
RIDGES = (skyline(LONDON, [[0, 3], [170.25, 7], [250 + n, 4]]) for n in count())
AT_HOME = {"latitude": LONDON.latitude, "longitude": LONDON.longitude}
SUBENTRIES = [
    window("Down", 180, height_above_ground=1),
    window("Up", 200, height_above_ground=4),
    obstacle("Barn", 150, 20, 8, 9, **AT_HOME),
]
# The ridge, and the obstacles' outline from the place and from each window.
SKYLINES = 4


def tree(height):
    size = {"width": 4, "height": height}
    return {"name": f"Oak of {height} m", "azimuth": "S", "distance": 9} | size


def a_thread_has_a_job():
    stacks = map(walk_stack, sys._current_frames().values())
    return any(frame.f_locals.get("work_item") for frame, _ in chain(*stacks))


def alive(*kinds):
    # A thread hands in its result a moment before it lets go of the job's arguments.
    while a_thread_has_a_job():
        time.sleep(0.001)
    gc.collect()
    found = gc.get_objects()
    return [[each for each in found if isinstance(each, kind)] for kind in kinds]


def held():
    """Count the skylines, the shaded sites and the running places in memory."""
    skylines, observers, places = alive(Skyline, Observer, AlmanacCoordinator)
    sites = {each.coordinates for each in observers if not each.has_open_view}
    return len(skylines), len(sites), len(places)


@pytest.fixture
async def entry(hass, house):
    """Give a shaded place, and hide all older objects from `alive`."""
    await async_tidy(hass)
    gc.freeze()
    entry = await house.add_place(subentries=SUBENTRIES, options=next(RIDGES))
    yield entry
    gc.unfreeze()


async def test_saving_and_deleting_leave_what_a_fresh_start_has(hass, house, entry):
    await house.automate(trigger("event", event="direct_sun_end"))
    assert held() == (SKYLINES, 1, 1)
    for height in (5, 6):
        await answer(hass, entry, "obstacle", tree(height), {})
    assert len(entry.get_subentries_of_type("obstacle")) == 3
    assert held() == (SKYLINES, 1, 1)

    form = {"name": "Up", "azimuth": "SW", "details": {"height_above_ground": 7}}
    await answer(hass, entry, "window", form, {}, edit="Up")
    assert entry.subentries["Up"].data["height_above_ground"] == 7
    assert held() == (SKYLINES, 1, 1)

    await answer_options(hass, entry, "skyline", {"text": "0 5\n120 9\n241.5 6"}, {})
    assert [120, 9] in map(list, entry.options["skyline"]["points"])
    assert held() == (SKYLINES, 1, 1)

    hass.config_entries.async_remove_subentry(entry, "Up")
    await hass.async_block_till_done()
    assert held() == (SKYLINES - 1, 1, 1)

    for each in entry.get_subentries_of_type("obstacle"):
        hass.config_entries.async_remove_subentry(entry, each.subentry_id)
        await hass.async_block_till_done()
    assert held() == (1, 1, 1)


async def test_previews_do_not_pile_up_and_are_gone_the_next_day(hass, clock, entry):
    for height in range(5, 10):
        assert (await answer(hass, entry, "obstacle", tree(height)))["last_step"]
    # Those of the last two previews, each from the place and from both windows.
    assert held() == (SKYLINES + 6, 1, 1)
    await clock.run_for(DAY)
    assert held() == (SKYLINES, 1, 1)


async def test_a_place_that_moves_holds_only_where_it_is(house, entry):
    with patch.object(Scene, "outline") as outline:
        for step in (1, 2):
            await house.move(LONDON._replace(latitude=LONDON.latitude + step * 0.004))
    outline.assert_not_called()
    assert held() == (SKYLINES, 1, 1)
    await house.move(UTRECHT)
    # The ridge stays in the settings, for a return.
    assert held() == (1, 0, 1)


async def test_a_deleted_place_leaves_nothing(hass, entry):
    await hass.config_entries.async_remove(entry.entry_id)
    await hass.async_block_till_done()
    assert held() == (0, 0, 0)


async def test_a_disabled_place_leaves_nothing(hass, entry):
    disable = hass.config_entries.async_set_disabled_by
    await disable(entry.entry_id, ConfigEntryDisabler.USER)
    await hass.async_block_till_done()
    assert held() == (0, 0, 0)


async def test_what_has_not_changed_is_not_worked_out_again(hass, house, entry):
    await answer(hass, entry, "obstacle", tree(5), {})
    cabin = await house.add_place(fixed(UTRECHT), "Cabin")
    await hass.config_entries.async_remove(cabin.entry_id)
    with patch.object(sunlight, "_narrow", wraps=sunlight._narrow) as trace:
        await hass.config_entries.async_reload(entry.entry_id)
        await hass.async_block_till_done()
    trace.assert_not_called()


async def test_saving_takes_over_the_outlines_of_its_preview(hass, entry):
    preview = await answer(hass, entry, "obstacle", tree(5))
    with patch.object(Scene, "outline") as outline:
        await hass.config_entries.subentries.async_configure(preview["flow_id"], {})
        await hass.async_block_till_done()
    assert len(entry.get_subentries_of_type("obstacle")) == 2
    outline.assert_not_called()
