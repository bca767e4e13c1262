"""A websocket without the tokens and pings that a simulated clock would upset."""

import asyncio
from itertools import count
import json
import logging

from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.helpers.json import json_bytes


class Socket:
    """Commands go through Home Assistant's own checks, and both ways as JSON."""

    def __init__(self, hass, user, refresh_token):
        self._received, self._ids = asyncio.Queue(), count(1)
        self.connection = ActiveConnection(
            logging.getLogger(__name__), hass, self._take, user, refresh_token, None
        )

    def _take(self, message):
        is_text = isinstance(message, bytes | str)
        self._received.put_nowait(
            json.loads(message if is_text else json_bytes(message))
        )

    async def send_json_auto_id(self, command):
        self.connection.async_handle(
            json.loads(json.dumps(command | {"id": next(self._ids)}))
        )

    async def receive_json(self):
        return await self._received.get()
