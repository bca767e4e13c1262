"""What a place's blinds keep over a restart.

`.storage/sun_almanac.<entry id>.blinds` holds each blind's switch, resting position,
pause, goal, hazards, motor and slats, in the form that `record` gives them, and the
temperature that made today hot. A damaged record is replaced.
"""

import asyncio
from collections.abc import Collection
from datetime import date

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback

from ..inputs.weather.forecast import Reached
from ..support.store import UNREADABLE, AlmanacStore, Json
from .record import Record

# Long enough for the blinds of a house to finish one move.
_SAVE_DELAY_SECONDS = 90


def blinds_store(hass: HomeAssistant, entry: ConfigEntry) -> AlmanacStore:
    """Return the store of a place's blinds."""
    return AlmanacStore(hass, f"{entry.entry_id}.blinds", replaces_damaged=True)


class Records:
    """The store, which is written only when something in it has changed."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        self._store = blinds_store(hass, entry)
        self._saving = asyncio.Lock()
        self._blinds: Json = {}
        self._written: Json = {}
        self.reached: Reached | None = None
        """The temperature that has made a date a hot day."""

    async def async_load(self) -> None:
        """Read the store, unless that has been done."""
        await self._store.async_read_once(self._read)

    def get(self, subentry_id: str) -> Record | None:
        """Return a blind's record, if it has one that can be read."""
        if subentry_id not in self._blinds:
            return None
        try:
            return Record.read(self._blinds[subentry_id])
        except UNREADABLE:
            return None

    @callback
    def async_keep(self, subentry_id: str, record: Record) -> None:
        """Have a blind's record written soon, if it is new."""
        if (stored := record.to_store()) != self._blinds.get(subentry_id):
            self._blinds[subentry_id] = stored
            self._save_soon()

    @callback
    def async_keep_reached(self, reached: Reached) -> None:
        """Have a hot day's temperature written soon, if it is new."""
        if reached != self.reached:
            self.reached = reached
            self._save_soon()

    @callback
    def async_keep_only(self, subentry_ids: Collection[str]) -> None:
        """Forget the blinds that have been deleted."""
        for deleted in self._blinds.keys() - subentry_ids:
            del self._blinds[deleted]
            self._save_soon()

    async def async_write(self, subentry_id: str | None = None) -> None:
        """Return once a blind's record is on the disk or, without an id, all."""
        async with self._saving:
            key = subentry_id or ""
            is_behind = self._blinds.get(key) != self._written.get(key)
            if is_behind or (subentry_id is None and self._store.is_save_due):
                self._store.is_save_due = False
                await self._store.async_save(self._content())

    def _save_soon(self) -> None:
        self._store.async_save_within(self._content, _SAVE_DELAY_SECONDS)

    def _content(self) -> Json:
        self._written, reached = dict(self._blinds), self.reached
        hot_day = reached and {"date": str(reached.day), "celsius": reached.celsius}
        return {"blinds": self._written, "hot_day": hot_day}

    def _read(self, stored: Json) -> None:
        self._blinds, self._written = {**stored["blinds"]}, {**stored["blinds"]}
        if hot_day := stored["hot_day"]:
            day = date.fromisoformat(hot_day["date"])
            self.reached = Reached(day, float(hot_day["celsius"]))
