"""Triggers on what switches, when the clock is set back or jumps ahead."""

from datetime import datetime

import pytest

from tests.integration.household import aimed, period, trigger, window
from tests.integration.light.roof import june
from tests.reference import DAY, stamp

HOUR = 3600
SWITCHES = [
    aimed(trigger(kind), entity_id="binary_sensor.lamp_active")
    for kind in ("period_started", "period_ended")
]


def at(clock_time):
    return stamp(f"2027-03-10 {clock_time}")


def fired(house):
    return [(run.trigger["event"], run.time) for run in house.runs]


async def begin(house, clock, now, start, end):
    clock.set(at(now))
    await house.add_place(subentries=[period("lamp", start, end)])
    await house.automate(*SWITCHES)


@pytest.mark.parametrize("reloads", [False, True])
@pytest.mark.parametrize(
    ("when", "back_to"),
    [("19:08", "19:04"), ("19:08", "17:00"), ("22:02", "21:58"), ("22:02", "19:00")],
)
async def test_a_clock_that_is_set_back_repeats_nothing(
    house, clock, when, back_to, reloads
):
    await begin(house, clock, "19:00", "19:06:00", "22:00:00")
    await clock.run_until(at(when))
    clock.set(at(back_to))
    if reloads:
        await house.reload_automations()
    await clock.run_until(at("23:00") + DAY)
    assert fired(house) == [
        (event, at(clock_time) + days * DAY)
        for days in (0, 1)
        for event, clock_time in (("starts", "19:06"), ("ends", "22:00"))
    ]


@pytest.mark.parametrize(
    ("start", "end", "expected"),
    [
        ("05:00:00", "18:00:00", ["ends"]),
        ("01:00:00", "05:00:00", []),
        ("11:45:00", "18:00:00", ["starts", "ends"]),
    ],
)
async def test_after_a_jump_nothing_over_an_hour_old_fires(
    house, clock, start, end, expected
):
    await begin(house, clock, "02:00", start, end)
    clock.set(at("12:00"))
    await clock.run_until(at("23:00"))
    assert [event for event, _ in fired(house)] == expected


async def test_sunshine_that_began_hours_before_a_jump_does_not_start(roof):
    roof.entity_id = "weather.home"
    await roof.say("sunny")
    await roof.start(june("02:00"), None)
    await roof.house.automate(trigger("sunshine_started"), trigger("sunshine_ended"))
    roof.clock.set(june("12:00"))
    await roof.clock.run_for(10 * HOUR)
    assert [event for event, _ in fired(roof.house)] == ["ends"]


async def test_a_late_firing_tells_when_it_was_due(house, clock):
    await begin(house, clock, "02:00", "11:45:00", "18:00:00")
    clock.set(at("12:00"))
    await clock.run_until(at("13:00"))
    (run,) = house.runs
    assert datetime.fromisoformat(run.trigger["event_time"]).timestamp() == at("11:45")


async def test_sunshine_that_ends_while_the_clock_is_behind_still_ends(roof):
    roof.entity_id = "weather.home"
    await roof.say("sunny")
    # The Sun comes round to the west window just after noon.
    await roof.start(june("11:00"), None, subentries=[window("west", 270)])
    west = [roof.house.entity_id("west", "sunlit")]
    await roof.house.automate(
        trigger("sunshine_started", windows=west),
        trigger("sunshine_ended", windows=west),
    )
    await roof.clock.run_until(june("12:10"))
    roof.clock.set(june("11:30"))
    await roof.say("rainy")
    await roof.clock.run_until(june("12:15"))
    assert [event for event, _ in fired(roof.house)] == ["starts", "ends"]
