"""A name that is in use is questioned once."""

import pytest

from tests.integration.entities.test_obstacles import TOWER
from tests.integration.flows import test_config_flow as places
from tests.integration.flows.screens import read
from tests.integration.flows.test_subentry_flows import answer
from tests.integration.household import TROMSO, fixed, window

# Each kind's form, and the answer to its preview if it has one.
KINDS = {
    "window": ({"azimuth": "w"}, {}),
    "obstacle": (TOWER, {}),
    "period": ({"start": "sunset", "end": "sunrise"}, {}),
    "elevation": ({"elevation": 30},),
}


@pytest.fixture
async def entry(house):
    return await house.add_place(subentries=[window("Kitchen", 180), window("Hall", 0)])


def titles(entry):
    return [each.title for each in entry.subentries.values()]


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("name", ["Kitchen", " kitchen ", "HOME"])
async def test_it_is_warned_of_and_can_be_changed(hass, entry, kind, name):
    form, *preview = KINDS[kind]
    form = form | {"name": name}
    result = await answer(hass, entry, kind, form)
    assert "has this name" in await read(hass, f"config_subentries.{kind}", result)
    await answer(hass, entry, kind, form, {"name": "Pantry"}, *preview)
    assert titles(entry) == ["Kitchen", "Hall", "Pantry"]


@pytest.mark.parametrize(
    ("answers", "title"),
    [([{}], "Kitchen"), ([{"name": " "}], "Kitchen"), ([{"name": "Hall"}, {}], "Hall")],
)
async def test_it_can_be_meant(hass, entry, answers, title):
    form = {"name": "Kitchen", "azimuth": "w"}
    await answer(hass, entry, "window", form, *answers, {})
    assert titles(entry) == ["Kitchen", "Hall", title]


async def test_going_back_from_the_preview_does_not_ask_again(hass, entry):
    form = {"name": "Kitchen", "azimuth": "w"}
    result = await answer(hass, entry, "window", form, {}, {"change": True}, form)
    assert result["step_id"] == "preview"


@pytest.mark.parametrize(
    ("name", "step"), [("Hall", "preview"), ("Kitchen", "name_in_use")]
)
async def test_an_edit_is_questioned_only_for_a_new_name(hass, entry, name, step):
    form = {"name": name, "azimuth": "w"}
    assert (await answer(hass, entry, "window", form, edit="Hall"))["step_id"] == step


async def test_a_renamed_device_gives_a_window_its_name(
    hass, house, entry, device_registry
):
    kitchen = house.device_id("Kitchen", "sunlit")
    device_registry.async_update_device(kitchen, name_by_user="Pantry")
    for name in ("Pantry", "Kitchen"):
        result = await answer(hass, entry, "window", {"name": name, "azimuth": "w"})
        assert result["step_id"] == "name_in_use"
    own = {"name": "Pantry", "azimuth": "w"}
    result = await answer(hass, entry, "window", own, edit="Kitchen")
    assert result["step_id"] == "preview"
    result = await answer(hass, entry, "obstacle", TOWER | {"name": "Tower"})
    assert "**Pantry**" in result["description_placeholders"]["losses"]


async def test_a_second_place_of_one_name(hass, house):
    await house.add_place(fixed(TROMSO._replace(latitude=69)), "Cabin")
    result = await places.answer(hass, "coordinates", places.CABIN)
    assert "has this name" in await read(hass, "config", result)
    result = await places.answer(hass, "coordinates", places.CABIN, {"name": "Hut"})
    assert (result["title"], result["data"]) == ("Hut", fixed(TROMSO))
