"""The triggers and the condition on sunshine."""

from homeassistant.exceptions import ConditionError
import pytest
import voluptuous as vol

from tests.integration.automation.test_conditions import checker
from tests.integration.household import aimed, condition, period, trigger, window
from tests.integration.light.roof import NOON, OFF_DELAY, ON_DELAY, OVERCAST, june

WINDOWS = [window("south", 180), window("north", 0)]
SOUTH, NORTH = "binary_sensor.south_sunlit", "binary_sensor.north_sunlit"


def both(**target):
    configs = trigger("sunshine_started"), trigger("sunshine_ended")
    return [aimed(each, **target) if target else each for each in configs]


def fired(house):
    return [(run.time, run.trigger["event"]) for run in house.runs]


@pytest.mark.usefixtures("nothing_is_logged")
@pytest.mark.parametrize(
    ("target", "entity_id"),
    [
        ({}, None),
        ({"entity_id": "binary_sensor.home_sunshine"}, None),
        ({"entity_id": [SOUTH, NORTH]}, SOUTH),
        ({"entity_id": ["binary_sensor.south_sunshine", SOUTH]}, SOUTH),
    ],
)
async def test_triggers_fire_once_with_the_sensor(roof, house, target, entity_id):
    await roof.start(NOON, subentries=WINDOWS)
    await house.automate(
        *both(**target), seen="{{ states('binary_sensor.south_sunshine') }}"
    )
    await roof.keep(OVERCAST, 1200)
    await roof.hass.config_entries.async_reload(roof.entry.entry_id)
    await roof.keep(1, 600)
    assert fired(house) == [
        (NOON + OFF_DELAY, "ends"),
        (NOON + 1200 + ON_DELAY, "starts"),
    ]
    assert [run.extra["seen"] for run in house.runs] == ["off", "on"]
    assert {run.trigger["entity_id"] for run in house.runs} == {entity_id}


async def test_a_window_gains_and_loses_sunshine_with_the_sun(roof, house):
    await roof.start(june("06:00"), subentries=WINDOWS, every_entity=False)
    await house.automate(*both(device_id=house.device_id("south", "sunlit")))
    await roof.keep(1, 12 * 3600, every=600)
    (enters, _), (leaves, _) = roof.writes("sunlit", "south")
    assert fired(house) == [(enters, "starts"), (leaves, "ends")]


@pytest.mark.parametrize(("share", "events"), [(1, []), (OVERCAST, ["ends"])])
async def test_an_outage_fires_only_if_it_hid_a_change(roof, house, share, events):
    await roof.start(NOON)
    await house.automate(*both())
    check = await checker(roof.hass, condition("is_shining"))
    await roof.say("unavailable")
    await roof.clock.run_for(3600)
    assert (house.runs, check.async_check()) == ([], False)
    await roof.sky(share)
    assert [event for _, event in fired(house)] == events


@pytest.mark.parametrize(
    ("windows", "behavior", "in_the_sun"),
    [
        ([], "any", True),
        ([NORTH], "any", False),
        ([SOUTH, NORTH], "any", True),
        ([SOUTH, NORTH], "all", False),
    ],
)
async def test_the_condition(roof, windows, behavior, in_the_sun):
    await roof.start(NOON, subentries=WINDOWS)
    config = condition("is_shining", behavior=behavior)
    check = await checker(
        roof.hass, aimed(config, entity_id=windows) if windows else config
    )
    assert check.async_check() is in_the_sun
    await roof.keep(OVERCAST, OFF_DELAY)
    assert check.async_check() is False


async def test_without_a_source_a_repair_says_so_until_there_is_one(hass, roof, house):
    entry = await house.add_place()
    await house.automate(trigger("sunshine_started"))
    check = await checker(hass, condition("is_shining"))
    assert set(house.repairs) == {"no_sunshine_source"}
    with pytest.raises(ConditionError, match="sunshine source"):
        check.async_check()

    await roof.sky(1)
    hass.config_entries.async_update_entry(
        entry, options={"sunshine_source": roof.entity_id}
    )
    await hass.async_block_till_done()
    assert (house.repairs, house.runs, check.async_check()) == ([], [], True)


async def test_a_target_that_is_neither_a_place_nor_a_window(roof, house):
    await roof.start(NOON, subentries=[period("lamp", "sunset", "23:00")])
    with pytest.raises(vol.Invalid, match=r"binary_sensor\.lamp_active"):
        await house.check_on_saving(both(entity_id="binary_sensor.lamp_active"))
    await house.automate(*both(entity_id="binary_sensor.gone_sunlit"))
    assert set(house.repairs) == {"no_places_or_windows"}


async def test_a_damaged_window_is_reported(hass, roof, house):
    await roof.start(NOON, subentries=WINDOWS)
    await house.automate(*both(entity_id=SOUTH))
    check = await checker(hass, aimed(condition("is_shining"), entity_id=SOUTH))
    south = roof.entry.subentries["south"]
    hass.config_entries.async_update_subentry(roof.entry, south, data={"azimuth": "?"})
    await hass.config_entries.async_reload(roof.entry.entry_id)
    await roof.keep(OVERCAST, 1200)
    assert (house.runs, sorted(house.repairs)) == (
        [],
        ["damaged_subentry", "no_windows"],
    )
    with pytest.raises(ConditionError, match="south"):
        check.async_check()


@pytest.mark.parametrize(
    ("windows", "entity_id"), [([], None), (SOUTH, SOUTH), ([SOUTH, NORTH], SOUTH)]
)
async def test_windows_that_are_picked_in_the_editor(roof, house, windows, entity_id):
    await roof.start(NOON, subentries=WINDOWS)
    await house.automate(trigger("sunshine_ended", windows=windows))
    await roof.keep(OVERCAST, 1200)
    assert fired(house) == [(NOON + OFF_DELAY, "ends")]
    assert house.runs[0].trigger["entity_id"] == entity_id
