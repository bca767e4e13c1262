"""No automation fires twice, or stops without a repair that names it."""

import json
from unittest.mock import patch

from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.helpers import entity_registry as er, issue_registry as ir
import pytest
from pytest_homeassistant_custom_component.components.diagnostics import (
    _get_diagnostics_for_config_entry,
)

from custom_components.sun_almanac.const import DOMAIN
from custom_components.sun_almanac.place import coordinator
from tests.integration.household import (
    LONDON,
    TROMSO,
    UTRECHT,
    condition,
    fixed,
    skyline,
    trigger,
    window,
    window_trigger,
)
from tests.reference import DAY

AT_SUNSET = trigger("event", event="sunset")
NIGHT = condition("between", start="sunset", end="sunrise")
BELL = {"trigger": "event", "event_type": "bell"}
FIRST, SECOND = "automation.automation_0", "automation.automation_1"


def named(house):
    """Return each repair's key, and the automations that it names."""
    return {
        issue.translation_key: issue.translation_placeholders["automations"].split("`")[
            1::2
        ]
        for issue in house.issues
    }


@pytest.fixture
async def sunlit(house, entity_registry):
    await house.add_place(subentries=[window("west", 300), window("south", 180)])
    return entity_registry.async_get(house.entity_id("west", "sunlit"))


async def test_an_automation_with_a_new_entity_id_fires_once(
    hass, house, clock, sunlit, entity_registry
):
    await house.automate(window_trigger({"device_id": sunlit.device_id}), AT_SUNSET)
    for old in (FIRST, SECOND):
        for before, after in ((old, f"{old}_a"), (f"{old}_a", f"{old}_b")):
            entity_registry.async_update_entity(before, new_entity_id=after)
            await hass.async_block_till_done()
    await clock.run_for(DAY)
    assert [run.trigger["event"] for run in house.runs] == ["enters", "sunset"]


async def test_a_repair_follows_its_automation_and_goes_with_it(
    hass, house, sunlit, entity_registry
):
    await house.automate(AT_SUNSET, window_trigger({"entity_id": "binary_sensor.gone"}))
    assert named(house) == {"no_windows": [SECOND]}
    entity_registry.async_update_entity(
        SECOND, new_entity_id="automation.blinds", name="*Blinds* <b>"
    )
    await hass.async_block_till_done()
    assert house.issues[0].translation_placeholders["automations"] == (
        r"- [\*Blinds\* \<b\>](/config/automation/edit/1) (`automation.blinds`)"
    )
    # This is how the editor deletes one.
    entity_registry.async_remove("automation.blinds")
    await hass.async_block_till_done()
    assert house.repairs == []


@pytest.mark.parametrize(
    "by", ["entity_id", "device_id", "area_id", "floor_id", "label_id"]
)
async def test_a_hidden_window_still_fires(
    house,
    clock,
    sunlit,
    by,
    entity_registry,
    device_registry,
    area_registry,
    floor_registry,
    label_registry,
):
    floor, label = floor_registry.async_create("Top"), label_registry.async_create("x")
    area = area_registry.async_create("Attic", floor_id=floor.floor_id)
    device_registry.async_update_device(
        sunlit.device_id, area_id=area.id, labels={label.label_id}
    )
    ids = {
        "entity_id": sunlit.entity_id,
        "device_id": sunlit.device_id,
        "area_id": area.id,
        "floor_id": floor.floor_id,
        "label_id": label.label_id,
    }
    await house.automate(window_trigger({by: ids[by]}))
    for name in ("west", "south"):
        entity_registry.async_update_entity(
            house.entity_id(name, "sunlit"), hidden_by=er.RegistryEntryHider.USER
        )
    await clock.run_for(DAY)
    assert [run.trigger["entity_id"] for run in house.runs] == [sunlit.entity_id]
    assert house.repairs == []


async def test_one_of_two_named_windows_is_deleted(hass, house, clock, sunlit):
    both = [sunlit.entity_id, house.entity_id("south", "sunlit")]
    await house.automate(window_trigger({"entity_id": both}))
    entry = hass.config_entries.async_get_entry(sunlit.config_entry_id)
    hass.config_entries.async_remove_subentry(entry, "south")
    await clock.run_for(DAY)
    assert (len(house.runs), named(house)) == (1, {"no_windows": [FIRST]})


async def test_a_disabled_place(hass, house, clock, sunlit):
    await house.automate(AT_SUNSET, window_trigger({"device_id": sunlit.device_id}))
    disable = hass.config_entries.async_set_disabled_by
    await disable(sunlit.config_entry_id, ConfigEntryDisabler.USER)
    await hass.async_block_till_done()
    assert named(house) == {"place_disabled": [FIRST, SECOND]}
    await disable(sunlit.config_entry_id, None)
    await clock.run_for(DAY)
    assert (len(house.runs), house.repairs) == (2, [])


async def test_a_condition_without_its_place(hass, house):
    entry = await house.add_place()
    await house.automate(BELL, conditions=[{"not": [NIGHT]}])
    await hass.config_entries.async_remove(entry.entry_id)
    await hass.async_block_till_done()
    assert named(house) == {"no_default_place": [FIRST]}
    await hass.services.async_call("automation", "turn_off", {"entity_id": FIRST}, True)
    await hass.async_block_till_done()
    assert house.repairs == []
    await house.load_automations([])
    assert house.repairs == []


async def test_a_place_that_cannot_start(hass, house):
    entry = house.store_place(fixed(TROMSO._replace(time_zone="Europe/Gone")))
    await house.automate(AT_SUNSET)
    await hass.config_entries.async_setup(entry.entry_id)
    await hass.async_block_till_done()
    assert named(house) == {"place_failed": [FIRST]}


async def test_a_place_that_fails_while_running(house, clock):
    await house.add_place()
    await house.automate(AT_SUNSET)
    with patch.object(coordinator, "build_timetable", side_effect=ArithmeticError):
        await clock.run_for(13 * 3600)
        assert named(house) == {"place_failed": [FIRST]}
    await clock.run_for(60)
    assert house.repairs == []


@pytest.mark.parametrize("site", [LONDON, TROMSO])
@pytest.mark.parametrize(
    ("options", "subject"),
    [
        ({"start_offset": "30:00"}, r"sunset \+ 30 h → sunrise"),
        ({"end": "sunset"}, "sunset → sunset"),
        ({"end": "sunset", "end_offset": -90}, "sunset → sunset − 1 min 30 s"),
        ({"start_offset": "00:30", "end_offset": "-00:30"}, None),
        ({"start_offset": "12:00"}, None),
        ({"start": "polar_night_start", "end": "polar_night_end"}, None),
    ],
)
async def test_a_span_that_can_never_hold(house, site, options, subject):
    await house.move(site)
    await house.add_place()
    span = condition("between", **NIGHT["options"] | options)
    await house.automate(BELL, conditions=[span])
    assert named(house) == ({"span_never_holds": [FIRST]} if subject else {})
    for issue in house.issues:
        assert issue.translation_placeholders["subject"] == subject
    await house.load_automations([])
    assert house.repairs == []


async def test_an_ignored_repair_stays_ignored(hass, house):
    entry = await house.add_place(
        subentries=[window("w", "south")], options=skyline(UTRECHT, [[0, 5]])
    )
    await house.automate(window_trigger({"entity_id": "binary_sensor.gone"}))
    for issue in house.issues:
        ir.async_ignore_issue(hass, DOMAIN, issue.issue_id, True)
    await hass.config_entries.async_reload(entry.entry_id)
    await hass.async_block_till_done()
    assert [bool(issue.dismissed_version) for issue in house.issues] == [True] * 3
    await hass.config_entries.async_set_disabled_by(
        entry.entry_id, ConfigEntryDisabler.USER
    )
    assert house.repairs == ["no_windows"]


async def test_no_repair_puts_a_name_into_diagnostics(hass, hass_client, house):
    ir.async_create_issue(
        hass,
        DOMAIN,
        "no_windows_binary_sensor.secret_from_an_earlier_release",
        is_fixable=False,
        severity=ir.IssueSeverity.ERROR,
        translation_key="no_windows",
    )
    damaged = window("secret", 180, label="secret")
    entry = await house.add_place(title="secret", subentries=[damaged])
    await house.automate(
        window_trigger({"entity_id": "binary_sensor.secret_sunlit"}),
        trigger("event", event="sunset", config_entry_id="secret"),
    )
    download = await _get_diagnostics_for_config_entry(hass, hass_client, entry)
    assert len(download["issues"]) == 3
    assert "secret" not in json.dumps(download)
