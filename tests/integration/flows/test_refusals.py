"""A refused form says why on a screen of its own, and then comes back as it was."""

import pytest

from custom_components.sun_almanac.const import DOMAIN
from tests.integration.flows.screens import LANGUAGES, read
from tests.integration.flows.test_subentry_flows import answer, suggested

HALF_AN_OVERHANG = {"name": "W", "azimuth": "s", "details": {"overhang_depth": 1}}
TREE = {"name": "Tree", "height": 12, "width": 8}


async def open_form(hass, entry, dialog):
    """Return a dialog's manager, its branch of the texts, and its empty form."""
    entries = hass.config_entries
    if dialog == "coordinates":
        flows, branch = entries.flow, "config"
        menu = await flows.async_init(DOMAIN, context={"source": "user"})
    elif dialog in ("settings", "skyline", "sunshine"):
        flows, branch = entries.options, "options"
        menu = await flows.async_init(entry.entry_id)
    else:
        form = await answer(hass, entry, dialog)
        return entries.subentries, f"config_subentries.{dialog}", form
    form = await flows.async_configure(menu["flow_id"], {"next_step_id": dialog})
    return flows, branch, form


@pytest.mark.parametrize(
    ("dialog", "typed", "reason"),
    [
        ("window", HALF_AN_OVERHANG, "needs both its depth and its height"),
        ("window", {}, "Enter a name"),
        ("obstacle", TREE, "Pick a direction"),
        ("obstacle", {"name": "Tree", "width": 8}, "The height must be from"),
        ("period", {"name": "Lamp", "start": "sunset"}, "For “Until”, pick"),
        ("elevation", {"name": "High"}, "The elevation must be from"),
        ("coordinates", {"name": "A", "location": {"latitude": 5}}, "The longitude"),
        ("settings", {"height": -1, "refraction": 30}, "from 0 to 10000 m"),
        ("skyline", {"text": "90 12\n180 2S\n270 3"}, "Line 2 (“180 2S”)"),
        ("sunshine", {"sunshine_threshold": 42}, "Pick a source"),
    ],
)
async def test_the_reason_stands_alone_and_nothing_is_lost(
    hass, entry, dialog, typed, reason
):
    flows, branch, form = await open_form(hass, entry, dialog)
    screen = await flows.async_configure(form["flow_id"], typed)
    assert screen["data_schema"] is None
    assert reason in await read(hass, branch, screen)
    assert len({await read(hass, branch, screen, each) for each in LANGUAGES}) == 5
    # The frontend fetches a screen again when it reconnects.
    assert await flows.async_configure(form["flow_id"]) == screen

    back = await flows.async_configure(form["flow_id"], {})
    assert back["step_id"] == form["step_id"]
    assert reason in await read(hass, branch, back)
    schema = back["data_schema"]
    kept = suggested(schema)
    if "details" in typed:
        kept["details"] = suggested(schema.schema["details"].schema)
    assert kept.items() >= typed.items()
    assert (entry.options, entry.subentries) == ({}, {})


@pytest.mark.parametrize("dialog", ["window", "obstacle", "elevation"])
async def test_a_new_form_has_no_number_that_nobody_typed(hass, entry, dialog):
    schema = (await answer(hass, entry, dialog))["data_schema"]
    assert suggested(schema).keys() <= {"location"}
    # The frontend would put a zero into a required number.
    assert {type(field).__name__ for field in schema.schema} == {"Optional"}
