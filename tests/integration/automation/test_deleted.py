"""One repair for each thing that is deleted, with its name."""

from custom_components.sun_almanac.automation.names import names
from custom_components.sun_almanac.const import DOMAIN
from tests.integration.automation.test_repairs import BELL
from tests.integration.household import (
    TROMSO,
    aimed,
    condition,
    fixed,
    moon,
    period,
    trigger,
    window,
)

STORE = f"{DOMAIN}.deleted"


def told(house):
    """Return each repair's key and subject, and how many automations it names."""
    return sorted(
        (issue.translation_key, words["subject"], len(words["automations"].split("\n")))
        for issue in house.issues
        if (words := issue.translation_placeholders)
    )


async def delete(hass, entry, *subentry_ids):
    for each in subentry_ids:
        hass.config_entries.async_remove_subentry(entry, each)
        await hass.async_block_till_done()


async def with_windows(house):
    house.hass.states.async_set("weather.home", "sunny")
    return await house.add_place(
        options={"sunshine_source": "weather.home"},
        subentries=[
            {**window("k", 180), "title": "Kitchen"},
            {**window("h", 90), "title": "Hall"},
        ],
    )


async def test_a_window_however_it_is_targeted(hass, house, clock, hass_storage):
    entry = await with_windows(house)
    kitchen, hall = (house.device_id(each, "sunlit") for each in "kh")
    await house.automate(
        aimed(trigger("window_entered"), device_id=kitchen),
        aimed(trigger("window_left"), device_id=[kitchen, hall]),
        aimed(trigger("sunshine_started"), device_id=kitchen),
        aimed(trigger("window"), entity_id=house.entity_id("k", "sunlit")),
        trigger("sunshine_ended", windows=[house.entity_id("k", "sunshine")]),
    )
    assert STORE not in hass_storage
    await delete(hass, entry, "k")
    assert told(house) == [("no_windows", "Kitchen", 5)]

    await clock.run_for(5)
    await house.load_automations([])
    hass.data.pop(f"{DOMAIN}_names")
    names.cache_clear()
    await house.load_automations(house.automations)
    assert told(house) == [("no_windows", "Kitchen", 5)]


async def test_two_windows_have_a_repair_each_by_their_users_names(
    hass, house, device_registry
):
    entry = await with_windows(house)
    both = [house.device_id(each, "sunlit") for each in "kh"]
    device_registry.async_update_device(both[1], name_by_user="*Porch*")
    await house.automate(
        BELL, conditions=[aimed(condition("is_sunlit"), device_id=both)]
    )
    await delete(hass, entry, "k", "h")
    assert told(house) == [
        ("no_windows", "Kitchen", 1),
        ("no_windows", r"\*Porch\*", 1),
    ]
    assert not any("Kitchen" in issue.issue_id for issue in house.issues)


async def test_a_period_and_a_moon(hass, house):
    entry = await house.add_place(
        subentries=[period("Lamp", "sunset", "sunrise"), moon()]
    )
    await house.automate(
        aimed(trigger("period_started"), device_id=house.device_id("Lamp", "active")),
        aimed(trigger("moonrise"), device_id=house.device_id("Moon", "up")),
    )
    await delete(hass, entry, "Lamp", "Moon")
    assert told(house) == [
        ("no_periods", "Lamp", 1),
        ("no_places_or_moons", "Home Moon", 1),
    ]


async def test_a_place_and_the_file_goes_with_the_last_repair(
    hass, house, clock, entry, hass_storage
):
    cabin = await house.add_place(fixed(TROMSO), title="Cabin")
    await house.automate(
        trigger("sunset", config_entry_id=cabin.entry_id),
        aimed(trigger("sunrise"), device_id=house.device_id(cabin, "sun_up")),
    )
    for place in (cabin, entry):
        await hass.config_entries.async_remove(place.entry_id)
        await clock.run_for(5)
        assert told(house) == [("place_deleted", "Cabin", 2)]
        assert "Cabin" in hass_storage[STORE]["data"].values()
    await house.load_automations([])
    await clock.run_for(5)
    assert STORE not in hass_storage


async def test_a_repair_lists_no_other_kind_with_the_same_options(house, entry):
    await house.automate(trigger("sunshine_started"), trigger("sunrise"))
    assert told(house) == [("no_sunshine_source", "Home", 1)]


async def test_an_area_without_windows_is_named(house, entry, area_registry):
    area = area_registry.async_create("Living room")
    await house.automate(aimed(trigger("window_entered"), area_id=area.id))
    assert told(house) == [("no_windows", "Living room", 1)]


async def test_damaged_names_stop_nothing_and_are_kept(
    hass, house, clock, hass_storage
):
    hass_storage[STORE] = {"version": 1, "key": STORE, "data": ["?"]}
    entry = await with_windows(house)
    kitchen = house.device_id("k", "sunlit")
    await house.automate(aimed(trigger("window_entered"), device_id=kitchen))
    await delete(hass, entry, "k")
    await clock.run_for(5)
    assert told(house) == [("no_windows", "Kitchen", 1)]
    assert hass_storage[STORE]["data"] == ["?"]
