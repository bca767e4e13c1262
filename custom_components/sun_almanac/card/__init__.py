"""The dashboard card: its bundle, and the subscription that feeds it.

Call `async_setup_card` once, `async_offer_card` whenever a place is set up, and
`async_withdraw_card` when the last place is removed. Those two are idempotent.
"""

from homeassistant.components import websocket_api
from homeassistant.core import HomeAssistant

from .bundle import async_offer_card, async_serve_bundle, async_withdraw_card
from .plan_dates import websocket_plan_date
from .subscription import websocket_subscribe

__all__ = ["async_offer_card", "async_setup_card", "async_withdraw_card"]


async def async_setup_card(hass: HomeAssistant) -> None:
    """Serve the bundles and register the card's commands."""
    websocket_api.async_register_command(hass, websocket_subscribe)
    websocket_api.async_register_command(hass, websocket_plan_date)
    await async_serve_bundle(hass)
