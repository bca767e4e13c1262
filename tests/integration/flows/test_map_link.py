"""Each dialog for a job that the map does better leads to that place's map."""

from homeassistant.helpers.translation import async_get_translations
import pytest

from custom_components.sun_almanac.const import DOMAIN
from tests.integration.flows.screens import LANGUAGES, read, submit


async def assert_links(hass, flow, result, entry):
    for language in LANGUAGES:
        text = await read(hass, flow, {"errors": None, **result}, language)
        assert f"](/sun_almanac_map/{entry.entry_id})" in text


@pytest.mark.parametrize("language", LANGUAGES)
async def test_a_new_place_offers_its_map(hass, house, language):
    flows = hass.config_entries.flow
    menu = await flows.async_init(DOMAIN, context={"source": "user"})
    done = await submit(flows, menu, {"next_step_id": "home"})
    await hass.async_block_till_done()

    texts = await async_get_translations(hass, language, "config", [DOMAIN])
    text = texts[f"component.{DOMAIN}.config.create_entry.default"]
    shown = text.format_map(done["description_placeholders"])
    assert f"](/sun_almanac_map/{done['result'].entry_id})" in shown


async def test_the_pages_first_buttons_are_the_map_and_the_blinds(house):
    entry = await house.add_place()
    assert list(entry.supported_subentry_types)[:2] == ["map", "blind"]


@pytest.mark.parametrize("kind", ["map", "blind", "window", "obstacle"])
async def test_a_buttons_dialog(hass, house, kind):
    entry = await house.add_place()
    result = await hass.config_entries.subentries.async_init(
        (entry.entry_id, kind), context={"source": "user"}
    )
    await assert_links(hass, f"config_subentries.{kind}", result, entry)
    assert not entry.subentries


@pytest.mark.parametrize("step", ["skyline", "site"])
async def test_the_options(hass, house, step):
    entry, flows = await house.add_place(), hass.config_entries.options
    menu = await flows.async_init(entry.entry_id)
    await assert_links(hass, "options", menu, entry)
    form = await submit(flows, menu, {"next_step_id": step})
    await assert_links(hass, "options", form, entry)
