"""The dashboard card: its bundle, and the subscription that feeds it.

Call `async_setup_card` once, `async_offer_card` whenever a place is set up, and
`async_withdraw_card` when the last place is removed. Those two are idempotent.
"""

from hashlib import sha256
from pathlib import Path

from homeassistant.components import frontend, websocket_api
from homeassistant.components.http.server import StaticPathConfig
from homeassistant.core import HomeAssistant, callback
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from .subscription import websocket_subscribe

BUNDLE = Path(__file__).with_name("sun-almanac-card.js")
BUNDLE_URL_PATH = f"/{DOMAIN}/{BUNDLE.name}"
_VERSIONED_URL: HassKey[str] = HassKey(f"{DOMAIN}_card_url")


async def async_setup_card(hass: HomeAssistant) -> None:
    """Serve the bundle and register the card's command."""
    websocket_api.async_register_command(hass, websocket_subscribe)
    bundle = await hass.async_add_executor_job(BUNDLE.read_bytes)
    # Browsers keep the file for a month, so a new bundle needs a new address.
    hass.data[_VERSIONED_URL] = f"{BUNDLE_URL_PATH}?v={sha256(bundle).hexdigest()[:12]}"
    await hass.http.async_register_static_paths(
        [StaticPathConfig(BUNDLE_URL_PATH, str(BUNDLE), cache_headers=True)]
    )


@callback
def async_offer_card(hass: HomeAssistant) -> None:
    """Have the frontend, if there is one, load the card with every page."""
    if frontend.DOMAIN in hass.config.components:
        frontend.add_extra_js_url(hass, hass.data[_VERSIONED_URL])


@callback
def async_withdraw_card(hass: HomeAssistant) -> None:
    """Stop the frontend from loading the card."""
    # A disabled place can be removed without the integration having been set up.
    url = hass.data.get(_VERSIONED_URL)
    if url and frontend.DOMAIN in hass.config.components:
        frontend.remove_extra_js_url(hass, url)
