"""Getting the card's bundle to the browser."""

from hashlib import sha256

from homeassistant.components.frontend import DATA_EXTRA_MODULE_URL
from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.setup import async_setup_component
import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.sun_almanac.card.bundle import BUNDLE

DOMAIN = "sun_almanac"
CONTENT = BUNDLE.read_bytes()
PATH = "/local/sun_almanac/sun-almanac-card.js"
URL = f"{PATH}?v={sha256(CONTENT).hexdigest()[:12]}"
OTHER = "/local/another-card.js"


@pytest.fixture(autouse=True)
def copy(hass, tmp_path):
    """Give the path of the bundle's copy, in an empty configuration folder."""
    hass.config.config_dir = str(tmp_path)
    return tmp_path / "www" / DOMAIN / BUNDLE.name


@pytest.fixture
def resources(hass, hass_ws_client):
    """Give a function that asks for the dashboard resources, as a page does."""

    async def resources():
        client = await hass_ws_client(hass)
        await client.send_json_auto_id({"type": "lovelace/resources"})
        return [item["url"] for item in (await client.receive_json())["result"]]

    return resources


@pytest.fixture
def earlier_release(hass_storage, copy):
    """Leave an older copy behind, listed beside another card."""
    items = [
        {"id": url, "type": "module", "url": url} for url in (OTHER, f"{PATH}?v=old")
    ]
    hass_storage["lovelace_resources"] = {"version": 1, "data": {"items": items}}
    copy.parent.mkdir(parents=True)
    copy.write_text("old")


async def add_place(hass, **data):
    entry = MockConfigEntry(domain=DOMAIN, data={"kind": "home"} | data)
    entry.add_to_hass(hass)
    await hass.config_entries.async_setup(entry.entry_id)
    await hass.async_block_till_done()
    return entry


async def test_it_is_offered_while_there_is_a_place(
    hass, hass_client_no_auth, resources, copy
):
    async def offers():
        return [*hass.data[DATA_EXTRA_MODULE_URL].urls, *await resources()]

    assert await async_setup_component(hass, "frontend", {})
    first, second = await add_place(hass), await add_place(hass)
    assert await offers() == [URL, URL]
    assert copy.read_bytes() == CONTENT
    for url in (URL, "/sun_almanac/sun-almanac-card.js"):
        response = await (await hass_client_no_auth()).get(url)
        assert await response.read() == CONTENT
        assert "javascript" in response.content_type

    await hass.config_entries.async_remove(first.entry_id)
    assert await offers() == [URL, URL]
    await hass.config_entries.async_remove(second.entry_id)
    assert await offers() == []
    assert not copy.parent.exists()
    await add_place(hass)
    assert await offers() == [URL, URL]
    assert copy.read_bytes() == CONTENT


@pytest.mark.usefixtures("earlier_release")
async def test_an_update_replaces_only_its_own_resource(hass, resources, copy):
    assert await async_setup_component(hass, "frontend", {})
    await add_place(hass)
    assert await resources() == [OTHER, URL]
    assert copy.read_bytes() == CONTENT


@pytest.mark.usefixtures("earlier_release")
async def test_removing_a_disabled_last_place_leaves_nothing(hass, resources, copy):
    assert await async_setup_component(hass, "frontend", {})
    entry = MockConfigEntry(domain=DOMAIN, disabled_by=ConfigEntryDisabler.USER)
    entry.add_to_hass(hass)
    await hass.config_entries.async_remove(entry.entry_id)
    assert await resources() == [OTHER]
    assert not copy.exists()


async def test_it_is_offered_for_a_place_that_fails(hass):
    assert await async_setup_component(hass, "frontend", {})
    entry = await add_place(hass, kind="coordinates")
    assert entry.state.value == "setup_error"
    assert hass.data[DATA_EXTRA_MODULE_URL].urls == {URL}


async def test_resources_in_yaml_are_left_alone(hass, resources):
    listed = [{"type": "module", "url": OTHER}]
    config = {"lovelace": {"resource_mode": "yaml", "resources": listed}}
    assert await async_setup_component(hass, "frontend", config)
    await add_place(hass)
    assert await resources() == [OTHER]
    assert hass.data[DATA_EXTRA_MODULE_URL].urls == {URL}


async def test_it_is_served_even_if_it_cannot_be_copied(
    hass, hass_client_no_auth, resources, tmp_path, caplog
):
    (tmp_path / "www").write_text("A file is in the folder's way.")
    assert await async_setup_component(hass, "frontend", {})
    entry = await add_place(hass)

    assert entry.state.value == "loaded"
    assert "could not be copied" in caplog.text
    assert await resources() == []
    assert await (await (await hass_client_no_auth()).get(URL)).read() == CONTENT


async def test_frontend_is_not_needed(hass, tmp_path):
    entry = await add_place(hass)
    assert not (tmp_path / "www").exists()
    await hass.config_entries.async_remove(entry.entry_id)
    assert DATA_EXTRA_MODULE_URL not in hass.data
