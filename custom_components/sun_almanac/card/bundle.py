"""Gets the bundles of the card, its plan and the map to the browser.

Home Assistant serves dashboards long before it sets up this integration, and a page
never asks again what to load. All that such a page can get is a stored dashboard
resource in the `www` folder, so a copy of the card's bundle is kept there.
"""

from contextlib import suppress
from hashlib import sha256
from pathlib import Path

from homeassistant.components import frontend
from homeassistant.components.http.server import StaticPathConfig
from homeassistant.components.lovelace.const import LOVELACE_DATA
from homeassistant.components.lovelace.resources import ResourceStorageCollection
from homeassistant.core import HomeAssistant
from homeassistant.util.file import WriteError, write_utf8_file_atomic
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN, LOGGER

BUNDLE = Path(__file__).with_name("sun-almanac-card.js")
PLAN_MODULE = BUNDLE.with_name("sun-almanac-plan.js")
MAP_MODULE = BUNDLE.with_name("sun-almanac-map.js")
"""The plan and the map need no copy: they load only once the integration runs."""
_COPY_URL_PATH = f"/local/{DOMAIN}/{BUNDLE.name}"
# Users may have listed the card's own address as a resource themselves.
_OWN_URL_PATHS = {
    file: f"/{DOMAIN}/{file.name}" for file in (BUNDLE, PLAN_MODULE, MAP_MODULE)
}
_VERSIONS: HassKey[dict[Path, str]] = HassKey(f"{DOMAIN}_bundle_versions")
_IS_OFFERED: HassKey[bool] = HassKey(f"{DOMAIN}_card_is_offered")


async def async_serve_bundles(hass: HomeAssistant) -> None:
    """Serve the bundles, and the card's also at its copy's address.

    A `www` folder that is new is not served until the next start.
    """
    hass.data[_VERSIONS] = await hass.async_add_executor_job(_versions)
    await hass.http.async_register_static_paths(
        [
            StaticPathConfig(url_path, str(file), cache_headers=True)
            for file, url_path in (*_OWN_URL_PATHS.items(), (BUNDLE, _COPY_URL_PATH))
        ]
    )


def module_url(hass: HomeAssistant, file: Path) -> str:
    """Return a bundle's address. Browsers keep it for a month, so it has a version."""
    url_path = _COPY_URL_PATH if file == BUNDLE else _OWN_URL_PATHS[file]
    return f"{url_path}?v={hass.data[_VERSIONS][file]}"


def _versions() -> dict[Path, str]:
    return {file: sha256(file.read_bytes()).hexdigest()[:12] for file in _OWN_URL_PATHS}


async def async_offer_card(hass: HomeAssistant) -> None:
    """Have the frontend, if there is one, load the card with every page."""
    if frontend.DOMAIN not in hass.config.components or hass.data.get(_IS_OFFERED):
        return
    hass.data[_IS_OFFERED] = True
    # The resource has the same address, so that a page downloads the bundle once.
    url = module_url(hass, BUNDLE)
    frontend.add_extra_js_url(hass, url)
    try:
        await hass.async_add_executor_job(_write_copy, _copy_path(hass))
    except (OSError, WriteError) as error:
        LOGGER.warning(
            "A dashboard opened while Home Assistant starts will need a reload,"
            " because the card could not be copied to the www folder: %s",
            error,
        )
        await _async_list_resource(hass, None)
    else:
        await _async_list_resource(hass, url)


async def async_withdraw_card(hass: HomeAssistant) -> None:
    """Stop the frontend from loading the card, and delete its copy."""
    if frontend.DOMAIN not in hass.config.components:
        return
    # A disabled place can be removed without the integration having been set up.
    if hass.data.pop(_IS_OFFERED, False):
        frontend.remove_extra_js_url(hass, module_url(hass, BUNDLE))
    await _async_list_resource(hass, None)
    await hass.async_add_executor_job(_delete_copy, _copy_path(hass))


async def _async_list_resource(hass: HomeAssistant, url: str | None) -> None:
    """Make `url` the copy's only entry among the dashboard resources, or leave none."""
    resources = hass.data[LOVELACE_DATA].resources
    # Resources in YAML are the user's to write.
    if not isinstance(resources, ResourceStorageCollection):
        return
    # This loads them.
    await resources.async_get_info()
    ours = [
        item
        for item in resources.async_items()
        if item["url"].partition("?")[0] == _COPY_URL_PATH
    ]
    if [item["url"] for item in ours] == [url]:
        return
    for item in ours:
        await resources.async_delete_item(item["id"])
    if url:
        await resources.async_create_item({"res_type": "module", "url": url})


def _copy_path(hass: HomeAssistant) -> Path:
    return Path(hass.config.path("www", DOMAIN, BUNDLE.name))


def _write_copy(copy: Path) -> None:
    bundle = BUNDLE.read_bytes()
    if not copy.is_file() or copy.read_bytes() != bundle:
        copy.parent.mkdir(parents=True, exist_ok=True)
        write_utf8_file_atomic(str(copy), bundle, mode="wb")


def _delete_copy(copy: Path) -> None:
    # The folder stays if the user has put something else into it.
    with suppress(OSError):
        copy.unlink()
        copy.parent.rmdir()
