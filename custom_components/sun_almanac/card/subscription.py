"""The websocket command that keeps a card current."""

from functools import partial
from typing import Any

from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.components.websocket_api.decorators import websocket_command
from homeassistant.core import HomeAssistant, callback
import voluptuous as vol

from ..const import CONF_CONFIG_ENTRY_ID, DOMAIN
from .blinds_feed import BlindsFeed
from .chart_feed import ChartFeed
from .charts import VIEWS


@websocket_command(
    {
        vol.Required("type"): f"{DOMAIN}/card/subscribe",
        vol.Required("view"): vol.In((*VIEWS, "blinds")),
        vol.Optional(CONF_CONFIG_ENTRY_ID): str,
    }
)
@callback
def websocket_subscribe(
    hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]
) -> None:
    """Start feeding a card. Any user may, but gets only blinds that they may read."""
    view, entry_id = msg["view"], msg.get(CONF_CONFIG_ENTRY_ID)
    feed = (
        BlindsFeed(hass, connection.user, entry_id)
        if view == "blinds"
        else ChartFeed(hass, view, entry_id)
    )
    send = partial(connection.send_event, msg["id"])
    task = hass.async_create_background_task(
        feed.run(send), f"{DOMAIN} card", eager_start=False
    )
    connection.subscriptions[msg["id"]] = task.cancel
    connection.send_result(msg["id"])
