"""The websocket command that keeps a card current."""

import asyncio
from typing import Any

from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.components.websocket_api.decorators import websocket_command
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.importlib import async_import_module
import voluptuous as vol

from ..const import CONF_CONFIG_ENTRY_ID, DOMAIN


@websocket_command(
    {
        vol.Required("type"): f"{DOMAIN}/card/subscribe",
        vol.Required("view"): vol.In(("day", "sky", "year")),
        vol.Optional(CONF_CONFIG_ENTRY_ID): str,
    }
)
@callback
def websocket_subscribe(
    hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]
) -> None:
    """Start feeding a card. Any user may, as any user may read the sensors."""
    task = hass.async_create_background_task(
        _async_feed(hass, connection, msg), f"{DOMAIN} card", eager_start=False
    )
    connection.subscriptions[msg["id"]] = task.cancel
    connection.send_result(msg["id"])


async def _async_feed(
    hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]
) -> None:
    # A home without the card never imports its charts. One that is closed meanwhile
    # must not cancel the import for the others.
    await asyncio.shield(async_import_module(hass, f"{__package__}.feed"))
    from .feed import Feed  # noqa: PLC0415

    feed = Feed(hass, msg["view"], msg.get(CONF_CONFIG_ENTRY_ID))
    await feed.run(connection, msg["id"])
