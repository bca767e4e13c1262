"""A change that brings a window sun, or takes it away, fires its triggers."""

from random import Random

import pytest

from tests import reference
from tests.integration.household import (
    LONDON,
    TROMSO,
    aimed,
    fixed,
    skyline,
    trigger,
    window,
)
from tests.integration.runtime.test_changes import WALL, add, edit, set_options
from tests.reference import stamp


def at(clock_time):
    return stamp(f"2027-03-10 {clock_time}")


# The Sun reaches a window at 270° at noon, 12:11, and one at 273° ten minutes later.
(NOON,) = reference.events("solar_noon", *LONDON[:2], at("11:00"), at("13:00"))
SAVED = at("12:15")


def fired(house):
    return [(run.trigger["event"], run.time) for run in house.runs]


@pytest.fixture
def door(house, clock):
    """Give a function that adds a door at 11:00, with a trigger for each edge."""

    async def start(azimuth, **options):
        clock.set(at("11:00"))
        entry = await house.add_place(subentries=[window("Door", azimuth)])
        sunlit = house.entity_id("Door", "sunlit")
        await house.automate(
            aimed(trigger("window_entered", **options), entity_id=sunlit),
            aimed(trigger("window_left"), entity_id=sunlit),
        )
        return entry

    return start


async def test_each_turn_into_or_out_of_the_sun_fires_once(hass, house, clock, door):
    entry = await door(0)
    for azimuth in (180, 170, 10, 0, 200):
        await clock.run_for(60)
        edit(hass, entry, "Door", azimuth=azimuth)
    await clock.run_for(3600)
    assert fired(house) == [
        ("enters", at("11:01")),
        ("leaves", at("11:03")),
        ("enters", at("11:05")),
    ]


async def test_an_obstacle_and_a_skyline_fire_the_places_triggers(hass, house, entry):
    await house.automate(
        trigger("direct_sun_started"), trigger("direct_sun_ended"), trigger("sunset")
    )
    for change in (
        lambda: add(hass, entry, WALL),
        lambda: hass.config_entries.async_remove_subentry(entry, "Wall"),
        lambda: set_options(hass, entry, **skyline(LONDON, [[0, 70]])),
    ):
        change()
        await hass.async_block_till_done()
    assert [event for event, _ in fired(house)] == [
        "direct_sun_end",
        "direct_sun_start",
        "direct_sun_end",
    ]


@pytest.mark.parametrize(
    ("first", "then", "due"), [(270, 273, NOON), (273, 270, SAVED)]
)
async def test_an_arrival_that_only_moves_across_the_save_fires_once(
    hass, house, clock, door, first, then, due
):
    entry = await door(first)
    await clock.run_until(SAVED)
    edit(hass, entry, "Door", azimuth=then)
    await clock.run_until(at("15:00"))
    assert fired(house) == [("enters", pytest.approx(due, abs=1))]


@pytest.mark.parametrize(
    ("options", "saved", "due"),
    [
        ({"offset": "-00:10:00"}, at("12:05"), at("12:05")),
        ({"offset": "00:10:00"}, SAVED, NOON + 600),
        ({"offset": "00:10:00"}, at("13:00"), at("13:00")),
        ({"not_before": "13:00:00"}, SAVED, at("13:00")),
    ],
)
async def test_offsets_and_limits_still_count(
    hass, house, clock, door, options, saved, due
):
    entry = await door(0, **options)
    await clock.run_until(saved)
    edit(hass, entry, "Door", azimuth=270)
    await clock.run_until(at("15:00"))
    assert fired(house) == [("enters", pytest.approx(due, abs=1))]


@pytest.mark.parametrize("seed", range(8))
async def test_tuning_a_window_leaves_its_triggers_in_step_with_the_sun(
    hass, house, clock, door, seed
):
    entry, draw = await door(270), Random(seed)
    await clock.run_until(NOON - 300)
    for _ in range(12):
        # The Sun comes, or goes, within some 40 minutes of noon. Or it is far off.
        azimuth = draw.choice((90, 270, 270, 0, 180)) + draw.uniform(0, 12)
        edit(hass, entry, "Door", azimuth=azimuth)
        await clock.run_for(draw.randrange(1, 240))
    edit(hass, entry, "Door", azimuth=(180, 0)[seed % 2])
    await clock.run_for(60)
    events = [event for event, _ in fired(house)]
    assert events == (["enters", "leaves"] * 7)[: len(events)]
    assert events[-1] == ("enters", "leaves")[seed % 2]


@pytest.mark.parametrize(
    ("first", "near", "far", "events"),
    [(270, 274, 0, ["enters", "leaves"]), (90, 94, 180, ["leaves", "enters"])],
)
async def test_a_large_turn_after_a_small_one_fires(
    hass, house, clock, door, first, near, far, events
):
    entry = await door(first)
    await clock.run_until(SAVED)
    for azimuth in (near, far):
        edit(hass, entry, "Door", azimuth=azimuth)
        await clock.run_for(60)
    assert [event for event, _ in fired(house)] == events


@pytest.mark.parametrize(("saved", "offset"), [("00:01", "02:00"), ("23:58", "-02:00")])
async def test_an_offset_reaches_across_midnight(hass, house, clock, saved, offset):
    clock.set(stamp(f"2027-06-21 {saved}", TROMSO.time_zone))
    entry = await house.add_place(fixed(TROMSO), subentries=[window("Door", 180)])
    sunlit = house.entity_id("Door", "sunlit")
    await house.automate(
        aimed(trigger("window_entered", offset=offset), entity_id=sunlit)
    )
    edit(hass, entry, "Door", azimuth=0)
    await clock.run_for(30)
    assert len(house.runs) == 1
