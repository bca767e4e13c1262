"""A change that brings a window sun, or takes it away, fires its triggers."""

import pytest

from tests import reference
from tests.integration.household import LONDON, aimed, skyline, trigger, window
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
