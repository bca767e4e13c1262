"""The websocket command that keeps a card current."""

from typing import Any

from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.components.websocket_api.decorators import websocket_command
from homeassistant.core import HomeAssistant, callback
import voluptuous as vol

from ..const import CONF_CONFIG_ENTRY_ID, DOMAIN
from .feed import Feed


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
    feed = Feed(hass, msg["view"], msg.get(CONF_CONFIG_ENTRY_ID))
    task = hass.async_create_background_task(
        feed.run(connection, msg["id"]), f"{DOMAIN} card", eager_start=False
    )
    connection.subscriptions[msg["id"]] = task.cancel
    connection.send_result(msg["id"])
