"""The messages that keep a card current.

A feed outlives its place: through a reload, a removal or a failure it sends the name
of the problem, and carries on when that has gone.
"""

from abc import ABC, abstractmethod
import asyncio
from collections.abc import Callable
from typing import Any, Literal

from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.helpers import device_registry as dr

from ..const import DOMAIN
from ..place.coordinator import AlmanacCoordinator
from ..place.entry_lookup import is_loading
from ..place.follower import PlaceFollower

type Send = Callable[[dict[str, Any]], None]
type Problem = Literal[
    "loading",
    "no_place",
    "place_missing",
    "place_needed",
    "unavailable",
    "no_blinds",
    "no_site",
]

_SHOWN_OF_DEVICES = {"name_by_user", "disabled_by"}


class Feed(ABC):
    """One card's messages. Changes that come while one is built share the next."""

    def __init__(self, hass: HomeAssistant, entry_id: str | None) -> None:
        self._hass = hass
        self._changed = asyncio.Event()
        self._place = PlaceFollower(hass, entry_id, self._changed.set)

    async def run(self, send: Send) -> None:
        """Send a message now and after every change, until cancelled."""
        stop = self._place.async_start()
        self._place.until_stopped.callback(
            self._hass.bus.async_listen(
                dr.EVENT_DEVICE_REGISTRY_UPDATED, self._on_device_change
            )
        )
        try:
            while await self._changed.wait():
                if running := self._place.running:
                    # A change registers its new devices last, and a card links to them.
                    await running.config_entry.runtime_data.async_wait_for_changes()
                self._changed.clear()
                if (running := self._place.running) and running.last_update_success:
                    message = await self._message(running)
                else:
                    message = self._problem(self._why_not_running())
                await self._async_send(send, message)
        finally:
            stop()

    @callback
    def _on_device_change(
        self, event: Event[dr.EventDeviceRegistryUpdatedData]
    ) -> None:
        data = event.data
        if data["action"] == "update" and _SHOWN_OF_DEVICES & data["changes"].keys():
            self._changed.set()

    def _why_not_running(self) -> Problem:
        if (entry := self._place.entry) is not None:
            return "loading" if is_loading(entry) else "unavailable"
        if self._place.entry_id:
            return "place_missing"
        has_places = self._hass.config_entries.async_entries(DOMAIN)
        return "place_needed" if has_places else "no_place"

    def _problem(self, problem: Problem) -> dict[str, Any]:
        return {"problem": problem}

    @abstractmethod
    async def _message(self, running: AlmanacCoordinator) -> dict[str, Any]:
        """Return what a running place has to show."""

    async def _async_send(self, send: Send, message: dict[str, Any]) -> None:
        send(message)
