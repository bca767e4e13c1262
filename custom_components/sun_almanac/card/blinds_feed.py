"""The messages of the `blinds` view."""

import asyncio
from contextlib import ExitStack
from datetime import date, tzinfo
from functools import partial
from typing import Any

from homeassistant.auth.models import User
from homeassistant.auth.permissions.const import POLICY_READ
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.event import async_track_state_change_event
from homeassistant.util import dt as dt_util

from ..blinds.blind import Blind
from ..place.coordinator import AlmanacCoordinator
from ..place.entry_lookup import find_device, find_entity, name_of
from ..solar.sky.place import Place
from ..support.pacing import async_in_turns
from .blind_rows import blind_row
from .clock import utc_offsets
from .feed import Feed, Send
from .readings import place_name

# The least time between messages. Each holds all blinds, and every moving cover can
# report each second.
_REST_SECONDS = 0.5


class BlindsFeed(Feed):
    """Sends the blinds that a user may read, whenever they look different."""

    def __init__(self, hass: HomeAssistant, user: User, entry_id: str | None) -> None:
        super().__init__(hass, entry_id)
        self._user = user
        self._sent: dict[str, Any] | None = None
        self._covers: dict[Blind, str] = {}
        self._following = self._place.until_stopped.enter_context(ExitStack())
        self._clock: dict[str, Any] = {}
        self._clock_is_for: tuple[tzinfo, date] | None = None

    async def _message(self, running: AlmanacCoordinator) -> dict[str, Any]:
        entry, settings = running.config_entry, running.settings.blinds
        blinds: dict[str, Blind] = {
            key: blind
            for key, blind in entry.runtime_data.fleet.blinds.items()
            if key in settings and self._may_read(key)
        }
        self._follow({blind: settings[key].cover for key, blind in blinds.items()})
        clock = self._clock_of(running.data.place, running.data.timetable.today.date)
        rows = []

        def add_row(key: str) -> None:
            device = find_device(self._hass, entry, key)
            # It can be deleted between two turns, and a disabled one is never moved.
            if key in entry.subentries and device and not device.disabled:
                about = {
                    "id": key,
                    "device_id": device.id,
                    "name": name_of(self._hass, entry, key),
                    "kind": settings[key].rules.kind,
                    "window": settings[key].window,
                }
                rows.append(about | blind_row(blinds[key], clock["day"]))

        await async_in_turns(partial(add_row, key) for key in blinds)
        if not rows:
            return self._problem("no_blinds")
        shown = {"view": "blinds", "place": place_name(running), "rows": rows}
        return {"blinds": shown | clock}

    async def _async_send(self, send: Send, message: dict[str, Any]) -> None:
        if message != self._sent:
            self._sent = message
            send(message | {"time": dt_util.utcnow().timestamp()})
        await asyncio.sleep(_REST_SECONDS)

    def _may_read(self, key: str) -> bool:
        """Return whether the user may see a blind. Its state can tell who is home."""
        permissions = self._user.permissions
        if reason := find_entity(self._hass, Platform.SENSOR, key, "reason"):
            return permissions.check_entity(reason.entity_id, POLICY_READ)
        return permissions.access_all_entities(POLICY_READ)

    def _follow(self, covers: dict[Blind, str]) -> None:
        """Listen to blinds, and to their covers, which alone know the position."""
        if covers == self._covers:
            return
        self._covers = covers
        self._following.close()
        for blind in covers:
            blind.listeners.append(self._wake)
            self._following.callback(blind.listeners.remove, self._wake)
        self._following.callback(
            async_track_state_change_event(self._hass, [*covers.values()], self._wake)
        )

    @callback
    def _wake(self, _: object = None) -> None:
        self._changed.set()

    def _clock_of(self, place: Place, today: date) -> dict[str, Any]:
        if self._clock_is_for != (place.zone, today):
            self._clock_is_for = place.zone, today
            self._clock = {
                "day": place.clock_day(today),
                "time_zone": str(place.zone),
                "utc_offsets": utc_offsets(place, today.year),
            }
        return self._clock
