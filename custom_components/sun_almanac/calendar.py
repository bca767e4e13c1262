"""A calendar with a short entry for each event that the user has picked."""

from collections.abc import Mapping
from datetime import datetime
from math import ceil, floor

from homeassistant.components.calendar import CalendarEntity, CalendarEvent
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.util import dt as dt_util

from .entities.base import AlmanacEntity
from .entities.devices import CalendarDescription
from .entities.registration import async_keep_entities
from .place.snapshot import Snapshot
from .runtime import AlmanacConfigEntry
from .solar import Event
from .solar.events.named import RECURRENCES, occurrences_in_parts
from .solar.orbit.timescales import DAY, EARLIEST, LATEST
from .solar.sky.place import Place
from .subentry_kinds import devices_of
from .support.clock import current_second
from .support.fields import refusal
from .support.pacing import Steps, async_work_through, joined, listed
from .support.text import async_labels

PARALLEL_UPDATES = 0

_ENTRY_SECONDS = 60
_LONGEST_REQUEST_DAYS = 5 * 366
# Home Assistant converts them on its event loop. A year of all events has 8,100.
_MOST_ENTRIES = 10_000


async def async_setup_entry(
    hass: HomeAssistant,
    entry: AlmanacConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the calendar of a place."""
    await async_keep_entities(entry, async_add_entities, devices_of, AlmanacCalendar)


class AlmanacCalendar(AlmanacEntity, CalendarEntity):
    """Is on for the minute after each event."""

    row_type = CalendarDescription
    _labels: Mapping[str, str]
    _current: CalendarEvent | None = None

    async def async_added_to_hass(self) -> None:
        """Fetch the events' names, and read the first state."""
        self._labels = await async_labels(self.hass, "event")
        await super().async_added_to_hass()

    @callback
    def _handle_coordinator_update(self) -> None:
        # An open calendar shows more than the next entry, which is all the state has.
        if self.coordinator.data.timetable is not self._read_from:
            self.async_update_event_listeners()
        super()._handle_coordinator_update()

    @property
    def _picked(self) -> tuple[Event, ...]:
        return self.coordinator.settings.options.calendar_events

    @property
    def event(self) -> CalendarEvent | None:
        """The entry that is on, else the next one."""
        # An entry's end comes with no new snapshot.
        if self._current and self._current.end_datetime_local <= dt_util.now():
            self._read_from = None
            self._has_changed()
        return self._current

    async def async_get_events(
        self, hass: HomeAssistant, start_date: datetime, end_date: datetime
    ) -> list[CalendarEvent]:
        """Return the entries that overlap a period."""
        start = max(floor(start_date.timestamp()) - _ENTRY_SECONDS, EARLIEST)
        end = min(ceil(end_date.timestamp()) - 1, LATEST)
        if end - start > _LONGEST_REQUEST_DAYS * DAY:
            raise refusal("range_too_long", max=_LONGEST_REQUEST_DAYS)
        place = self.coordinator.data.place
        return await async_work_through(hass, self._entries(place, start, end))

    def _entries(
        self, place: Place, start: int, end: int
    ) -> Steps[list[CalendarEvent]]:
        # By name, which is the order of the entries that share a second.
        recurrences = [(event, RECURRENCES[event]) for event in sorted(self._picked)]
        parts = occurrences_in_parts(place.observer, recurrences, start, end)
        found = yield from joined(parts, _MOST_ENTRIES)
        if len(found) > _MOST_ENTRIES:
            raise refusal("too_many_entries", max=_MOST_ENTRIES)
        return (yield from listed(self._entry(at, event) for at, event in found))

    def _entry(self, second: int, event: Event) -> CalendarEvent:
        # In UTC, where a change of the clocks cannot put the end before the start.
        return CalendarEvent(
            start=dt_util.utc_from_timestamp(second),
            end=dt_util.utc_from_timestamp(second + _ENTRY_SECONDS),
            summary=self._labels[event],
            description=event.value,
            uid=f"{event}-{second}",
        )

    def _read(self, snapshot: Snapshot) -> object:
        since = current_second() - _ENTRY_SECONDS + 1
        upcoming = [
            (second, event)
            for event in self._picked
            if (second := snapshot.timetable.first_from(RECURRENCES[event], since))
            is not None
        ]
        self._current = self._entry(*min(upcoming)) if upcoming else None
        return self._current
