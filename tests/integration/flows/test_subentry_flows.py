"""Adding, editing and deleting windows and elevations."""

from homeassistant.helpers import device_registry as dr
import pytest

from tests.integration.flows.screens import submit
from tests.integration.household import level, window


async def answer(hass, entry, kind, *forms, edit=None):
    flows = hass.config_entries.subentries
    context = (
        {"source": "reconfigure", "subentry_id": edit} if edit else {"source": "user"}
    )
    result = await flows.async_init((entry.entry_id, kind), context=context)
    for form in forms:
        result = await submit(flows, result, form)
    await hass.async_block_till_done()
    return result


def suggested(schema):
    return {
        key.schema: key.description["suggested_value"]
        for key in schema.schema
        if key.description
    }


@pytest.mark.parametrize(
    ("direction", "azimuth"),
    [
        ("s", 180),
        ("SSW", 202.5),
        ("South-west", 225),
        ("172,5°", 172.5),
        (200, 200),
        ("360", 0),
    ],
)
async def test_a_name_and_a_direction_are_enough(hass, house, direction, azimuth):
    entry = await house.add_place()
    await answer(hass, entry, "window", {"name": "Kitchen", "azimuth": direction}, {})
    (subentry,) = entry.subentries.values()
    assert (subentry.title, subentry.data) == ("Kitchen", {"azimuth": azimuth})
    assert house.state(subentry.subentry_id, "sunlit") == ("on" if azimuth else "off")


@pytest.mark.parametrize(
    ("language", "azimuths"),
    [
        ("de", {"SO": 135, "O": 90, "nno": 22.5, "Südosten": 135, "SE": 135, "E": 90}),
        ("nl", {"ZO": 135, "O": 90, "Z": 180, "WZW": 247.5, "S": 180}),
        ("fr", {"SO": 225, "O": 270, "N.-O.": 315, "OSO": 247.5, "SW": 225}),
        ("es", {"SO": 225, "O": 270, "ONO": 292.5, "sudeste": 135, "W": 270}),
    ],
)
async def test_directions_are_read_in_the_homes_language(
    hass, house, language, azimuths
):
    hass.config.language = language
    entry = await house.add_place()
    for name in azimuths:
        await answer(hass, entry, "window", {"name": name, "azimuth": name}, {})
    windows = entry.subentries.values()
    assert {each.title: each.data["azimuth"] for each in windows} == azimuths


@pytest.mark.parametrize(
    ("change", "errors"),
    [
        ({"name": ""}, {"name": "empty_name"}),
        ({"azimuth": ""}, {"azimuth": "no_direction"}),
        ({"azimuth": "361"}, {"azimuth": "invalid_direction"}),
        ({"azimuth": "nan"}, {"azimuth": "invalid_direction"}),
        ({"azimuth": "SO"}, {"azimuth": "invalid_direction"}),
        ({"azimuth": "S 20"}, {"azimuth": "invalid_direction"}),
        ({"details": {"tilt": 181}}, {"base": "invalid_tilt"}),
        (
            {"details": {"min_elevation": 30, "max_elevation": 20}},
            {"base": "elevations_out_of_order"},
        ),
        ({"details": {"view_left": 0, "view_right": 0}}, {"base": "no_view"}),
        ({"details": {"overhang_depth": 1}}, {"base": "incomplete_overhang"}),
        ({"details": {"overhang_height": 1}}, {"base": "incomplete_overhang"}),
    ],
)
async def test_a_bad_window(hass, house, change, errors):
    entry = await house.add_place()
    result = await answer(
        hass, entry, "window", {"name": "Kitchen", "azimuth": "s"} | change
    )
    assert (result["errors"], dict(entry.subentries)) == (errors, {})


@pytest.mark.parametrize(("azimuth", "shown"), [(180, "s"), (172.5, 172.5)])
async def test_editing_and_deleting_a_window(hass, house, azimuth, shown):
    entry = await house.add_place(subentries=[window("w", azimuth, view_left=45)])
    form = (await answer(hass, entry, "window", edit="w"))["data_schema"]
    assert suggested(form) == {"name": "w", "azimuth": shown}
    assert suggested(form.schema["details"].schema) == {"view_left": 45}

    overhang = {"overhang_depth": 3, "overhang_height": 1}
    await answer(
        hass,
        entry,
        "window",
        {"name": "Porch", "azimuth": shown, "details": overhang},
        {},
        edit="w",
    )
    assert entry.subentries["w"].data == {"azimuth": azimuth, **overhang}
    assert house.state("w", "sunlit") == "off"

    def device_names():
        devices = dr.async_entries_for_config_entry(dr.async_get(hass), entry.entry_id)
        return sorted(device.name for device in devices)

    assert device_names() == ["Home", "Porch"]
    hass.config_entries.async_remove_subentry(entry, "w")
    await hass.async_block_till_done()
    assert (device_names(), house.entity_id("w", "sunlit")) == (["Home"], None)


async def test_elevations(hass, house):
    entry = await house.add_place(subentries=[level("e", 10)])
    result = await answer(hass, entry, "elevation", {"name": "High", "elevation": 91})
    assert result["errors"] == {"elevation": "invalid_elevation"}
    await answer(hass, entry, "elevation", {"name": "Low", "elevation": -3})
    await answer(hass, entry, "elevation", {"name": "High", "elevation": 50}, edit="e")
    assert {
        each.title: house.state(key, "above") for key, each in entry.subentries.items()
    } == {
        "High": "off",
        "Low": "on",
    }


async def test_the_moon_asks_nothing_and_is_added_once(hass, entry):
    assert (await answer(hass, entry, "moon"))["data_schema"] is None
    assert (await answer(hass, entry, "moon", {}))["title"] == "Moon"
    assert (await answer(hass, entry, "moon"))["reason"] == "already_configured"
