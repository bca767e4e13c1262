"""The action `remember`."""

from homeassistant.core import Context
from homeassistant.exceptions import ServiceValidationError, Unauthorized
import pytest

FIRST, SECOND = "automation.automation_0", "automation.automation_1"
BELL = {"trigger": "event", "event_type": "bell"}
KEY = "sun_almanac.notes"


@pytest.fixture
async def entry(house):
    await house.automate(BELL, BELL)
    return await house.add_place()


async def test_a_note_stays_with_its_automation(
    hass, house, entry, hass_storage, entity_registry
):
    assert await house.act("remember", automation=FIRST) == {"note": None}
    assert KEY not in hass_storage
    await house.act("remember", automation=FIRST, note={"down": ("cover.a",)})
    await house.act("remember", automation=SECOND, note=0)
    entity_registry.async_update_entity(FIRST, new_entity_id="automation.new")
    await hass.async_block_till_done()
    answer = await house.act("remember", automation="automation.new")
    assert answer == {"note": {"down": ["cover.a"]}}

    entity_registry.async_remove("automation.new")
    await house.act("remember", automation=SECOND, note=1)
    assert hass_storage[KEY]["data"] == {"1": 1}
    await hass.config_entries.async_remove(entry.entry_id)
    assert KEY not in hass_storage


async def test_damaged_notes_stop_nothing_and_are_kept(house, entry, hass_storage):
    hass_storage[KEY] = {"version": 1, "key": KEY, "data": ["?"]}
    await house.act("remember", automation=FIRST, note=1)
    assert await house.act("remember", automation=FIRST) == {"note": 1}
    assert hass_storage[KEY]["data"] == ["?"]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ({}, "automation is required"),
        ({"automation": "sensor.home_next_sunset"}, "not the entity ID of an auto"),
        ({"automation": FIRST, "note": "x" * 20_000}, "at most 16000 bytes"),
        ({"automation": FIRST, "note": object()}, "note must be text"),
    ],
)
async def test_bad_input_is_refused_with_its_cause(house, entry, data, cause):
    with pytest.raises(ServiceValidationError, match=cause):
        await house.act("remember", **data)


async def test_a_user_needs_the_rights_to_the_automation(
    hass, house, entry, hass_admin_user, hass_read_only_user
):
    async def remember(user, **data):
        return await hass.services.async_call(
            "sun_almanac",
            "remember",
            {"automation": FIRST, **data},
            blocking=True,
            return_response=True,
            context=Context(user_id=user.id),
        )

    await remember(hass_admin_user, note=1)
    with pytest.raises(Unauthorized):
        await remember(hass_read_only_user, note="hello")
    assert await remember(hass_read_only_user) == {"note": 1}
    hass_read_only_user.mock_policy({})
    with pytest.raises(Unauthorized):
        await remember(hass_read_only_user)
