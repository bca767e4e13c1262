"""A running place: starting it, and applying a change of its settings.

A change takes effect without a reload, unless it gives the place another location:

1. A save calls `Runtime`. If a change is being applied, all saves that come meanwhile
   wait and count as one.
2. `Settings.of` reads the entry in a thread. A part that is damaged keeps its earlier
   value, with a repair.
3. The coordinator works out a timetable for the new settings, while the old ones run
   on. It then swaps both and publishes. If that fails, the old ones stay, with a
   repair.
4. Each entity takes its row from the new settings, and writes only if its state has
   changed. Triggers, conditions and cards hear of it through a `PlaceFollower`, after
   the entities.
5. The updates given to `async_keep_updated` run in order. The fleet starts, stops and
   replans its blinds. Then `entities/registration.py` renames devices, removes the
   entities that have no row any more, and adds the new ones.

`tests/integration/runtime/test_like_a_fresh_start.py` makes random changes, and
compares every state with a new place's.
"""

import asyncio
from collections.abc import AsyncIterator, Awaitable, Callable, Mapping
from contextlib import ExitStack, asynccontextmanager, suppress
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_ENTITY_ID
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import ConfigEntryError

from .blinds.fleet import Fleet
from .const import LOGGER
from .inputs.location.locator import check_location
from .inputs.renames import async_follow_renames
from .place.coordinator import AlmanacCoordinator, RecurrencesOf
from .settings.place_settings import Reader, Settings, async_report_damage
from .support.pacing import async_work_out
from .support.repairs import async_report

type AlmanacConfigEntry = ConfigEntry[Runtime]


def _location_of(entry: ConfigEntry) -> dict[str, Any]:
    """Return what says where a place is. Renaming its tracker does not move it."""
    return {key: value for key, value in entry.data.items() if key != CONF_ENTITY_ID}


class Runtime:
    """A place's parts. Each save takes effect in them, one change at a time."""

    coordinator: AlmanacCoordinator
    fleet: Fleet

    def __init__(
        self, hass: HomeAssistant, entry: ConfigEntry, readers: Mapping[str, Reader]
    ) -> None:
        self._hass, self._entry, self._readers = hass, entry, readers
        self._location = _location_of(entry)
        self._updates: list[Callable[[], Awaitable[None]]] = []
        self._renames = ExitStack()
        self._changing = asyncio.Lock()
        self._is_running = False
        self._is_change_waiting = False

    async def async_start(
        self, recurrences_of: RecurrencesOf, show: Callable[[], Awaitable[None]]
    ) -> None:
        """Start the place, and `show` it. A save meanwhile takes effect afterwards."""
        hass, entry = self._hass, self._entry
        check_location(entry)
        entry.async_on_unload(entry.add_update_listener(self._async_on_save))
        self._renames.callback(async_follow_renames(hass, entry))
        entry.async_on_unload(self._renames.close)
        async with self._changing:
            settings = await async_work_out(hass, Settings.of, entry, self._readers)
            async_report_damage(hass, entry, settings)
            self.coordinator = AlmanacCoordinator(hass, entry, settings, recurrences_of)
            await self.coordinator.async_config_entry_first_refresh()
            self.fleet = Fleet(hass, entry, self.coordinator)
            entry.async_on_unload(self.fleet.async_stop)
            await self.async_keep_updated(self.fleet.async_update)
            await show()
            self._is_running = True

    async def async_keep_updated(self, update: Callable[[], Awaitable[None]]) -> None:
        """Run an update now, and again after each change of the settings."""
        self._updates.append(update)
        await update()

    async def async_wait_for_changes(self) -> None:
        """Return once all that has been saved so far is in effect."""
        async with self._changing:
            pass

    @asynccontextmanager
    async def async_saving_as_one(self) -> AsyncIterator[None]:
        """Keep the saves of a block from taking effect until all have been made."""
        async with self._changing:
            yield

    async def async_stop(self) -> None:
        """Finish the change that is being applied, and apply no other."""
        self._is_running = False
        await self.async_wait_for_changes()

    async def _async_on_save(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        self._renames.close()
        self._renames.callback(async_follow_renames(hass, entry))
        # A reload would fail on a damaged location. `_async_apply` reports it instead.
        with suppress(ConfigEntryError):
            if _location_of(entry) != self._location:
                check_location(entry)
                hass.config_entries.async_schedule_reload(entry.entry_id)
                return
        # However many saves come during a change, one more change takes in them all.
        if not self._is_change_waiting:
            self._is_change_waiting = True
            async with self._changing:
                self._is_change_waiting = False
                if self._is_running:
                    await self._async_apply()

    async def _async_apply(self) -> None:
        hass, entry, coordinator = self._hass, self._entry, self.coordinator
        try:
            check_location(entry)
            settings = await async_work_out(
                hass, Settings.of, entry, self._readers, coordinator.settings
            )
            await coordinator.async_apply(settings)
        except Exception as error:  # noqa: BLE001
            LOGGER.exception("Could not apply a change to %s", entry.title)
            async_report(hass, entry, "change_not_applied", True, part=str(error))
            return
        async_report_damage(hass, entry, settings)
        for update in self._updates:
            await update()
