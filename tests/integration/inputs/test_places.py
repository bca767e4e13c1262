"""Places that move, their diagnostics, and what they leave behind."""

import json
import re

from homeassistant.helpers import entity_registry as er, issue_registry as ir
import pytest
from pytest_homeassistant_custom_component.components.diagnostics import (
    get_diagnostics_for_config_entry,
)

from tests import reference
from tests.integration.household import LONDON, TROMSO, UTRECHT, fixed, skyline, window
from tests.reference import stamp

VAN = "device_tracker.van"
TRACKED = {"kind": "tracker", "entity_id": VAN, "latitude": 51.5, "longitude": -0.13}
NOON = stamp("2027-03-10 12:00")


def sunset_at(site):
    return round(reference.events("sunset", *site[:2], NOON, NOON + 43200)[0])


async def drive(hass, site, entity_id=VAN, **attributes):
    position = {"latitude": site[0], "longitude": site[1]}
    hass.states.async_set(entity_id, "not_home", position | attributes)
    await hass.async_block_till_done()


async def test_home_follows_home_assistant_and_a_fixed_place_does_not(house):
    home = await house.add_place()
    cabin = await house.add_place(fixed(LONDON), "Cabin")
    await house.move(UTRECHT)
    assert house.second(home, "next_sunset") == sunset_at(UTRECHT)
    assert house.attributes(home, "sunset_today")["tomorrow"].endswith("+01:00")
    assert house.second(cabin, "next_sunset") == sunset_at(LONDON)
    assert house.attributes(cabin, "sunset_today")["tomorrow"].endswith("+00:00")


@pytest.mark.parametrize(
    ("site", "attributes"),
    [
        ((51.5, -0.1335), {}),
        ((51.5, -0.15), {"gps_accuracy": 2000}),
        ((0, 0), {}),
        ((95, 0), {}),
        ((None, None), {}),
        (("north", "nan"), {}),
    ],
)
async def test_jitter_and_bad_fixes_are_ignored(hass, house, site, attributes):
    entry = await house.add_place(TRACKED)
    await drive(hass, site, **attributes)
    assert house.second(entry, "next_sunset") == sunset_at(LONDON)


@pytest.mark.parametrize(
    ("state", "attributes"),
    [
        ("home", {"in_zones": ["zone.gone", "zone.home"]}),
        ("home", {"in_zones": ["zone.home"], "gps_accuracy": 9e6}),
        ("home", {}),
        ("Office", {}),
    ],
)
async def test_a_zone_without_coordinates_is_a_position(hass, house, state, attributes):
    def put_zone(site):
        position = {"latitude": site[0], "longitude": site[1], "friendly_name": state}
        hass.states.async_set(f"zone.{state.lower()}", "1", position)

    put_zone(UTRECHT)
    entry = await house.add_place(TRACKED)
    hass.states.async_set(VAN, state, attributes)
    await hass.async_block_till_done()
    assert house.second(entry, "next_sunset") == sunset_at(UTRECHT)
    put_zone(TROMSO)
    await hass.async_block_till_done()
    assert house.second(entry, "next_sunset") == sunset_at(TROMSO)


async def test_the_last_position_outlasts_a_dropout_and_a_restart(
    hass, house, clock, hass_storage
):
    entry = await house.add_place(TRACKED)
    await drive(hass, (-51.5, 179.87))
    await drive(hass, TROMSO)
    await clock.run_for(301)
    key = f"sun_almanac.{entry.entry_id}"
    assert hass_storage[key]["data"]["latitude"] == TROMSO.latitude
    await drive(hass, UTRECHT)
    hass.states.async_set(VAN, "unavailable")
    hass.states.async_remove(VAN)
    await hass.config_entries.async_reload(entry.entry_id)
    assert house.second(entry, "next_sunset") == sunset_at(UTRECHT)

    await hass.config_entries.async_remove(entry.entry_id)
    assert key not in hass_storage
    assert not er.async_entries_for_config_entry(er.async_get(hass), entry.entry_id)


async def test_a_renamed_tracker_is_still_followed(hass, house, entity_registry):
    entity_registry.async_get_or_create(
        "device_tracker", "test", "1", suggested_object_id="van"
    )
    entry = await house.add_place(TRACKED)
    entity_registry.async_update_entity(VAN, new_entity_id="device_tracker.camper")
    await hass.async_block_till_done()
    await drive(hass, UTRECHT, "device_tracker.camper")
    assert house.second(entry, "next_sunset") == sunset_at(UTRECHT)


async def test_a_skyline_is_left_behind_and_found_again(hass, house):
    options = skyline(LONDON, [[0, 60]])
    entry = await house.add_place(
        TRACKED, "[Van](x) <b>", [window("w", 180)], options=options
    )

    def shown():
        return (
            house.state(entry, "direct_sun"),
            house.state("w", "sunlit"),
            house.repairs,
        )

    assert shown() == ("off", "off", [])
    await drive(hass, (51.52, -0.13))
    assert shown() == ("on", "on", ["skyline_left_behind"])
    repair = ir.async_get(hass).issues[
        "sun_almanac", f"skyline_left_behind_{entry.entry_id}"
    ]
    assert repair.translation_placeholders == {"name": r"\[Van\]\(x\) \<b\>"}
    await drive(hass, (51.502, -0.13))
    assert shown() == ("off", "off", [])
    await drive(hass, UTRECHT)
    assert entry.options == options
    await hass.config_entries.async_remove(entry.entry_id)
    assert house.repairs == []


@pytest.mark.parametrize("data", [fixed(LONDON), TRACKED])
async def test_diagnostics_do_not_give_the_place_away(hass, hass_client, house, data):
    entry = await house.add_place(
        data,
        "Secret",
        [window("Bedroom", 180)],
        options=skyline(LONDON, [[77.7, 12.3]]),
    )
    diagnostics = await get_diagnostics_for_config_entry(hass, hass_client, entry)
    assert diagnostics["data"]["kind"] == data["kind"]
    assert diagnostics["skyline_points"] == 1
    assert diagnostics["up_to_date"] is diagnostics["skyline_in_use"] is True
    telltales = r"51\.5|0\.13|77\.7|London|Secret|Bedroom|van|\d\d:\d\d|\d{6}"
    assert not re.search(telltales, json.dumps(diagnostics))
