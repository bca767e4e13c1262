"""A place's periods as their helpers now stand."""

from collections.abc import Mapping

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CALLBACK_TYPE, CoreState, Event, HomeAssistant, callback
from homeassistant.helpers.entity_registry import EventEntityRegistryUpdatedData
from homeassistant.helpers.event import async_track_entity_registry_updated_event

from ..inputs.time_entities.memory import time_memory
from ..inputs.time_entities.states import (
    async_follow_time_entities,
    useless_time_entities,
)
from ..inputs.time_entities.steady_reader import SteadyReader
from ..settings.timing import Options, between_of, time_entities_in
from ..solar.schedule.between import Between
from ..support.repairs import async_report_useless_time_entities


class Periods:
    """Keeps the span of each period, by subentry id, and tells of a change."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        options: Mapping[str, Options],
        on_change: CALLBACK_TYPE,
    ) -> None:
        self._hass, self._entry = hass, entry
        self._options = options
        self._time_entities = {
            key: set(time_entities_in(each).values()) for key, each in options.items()
        }
        self._on_change = on_change
        self._reader = SteadyReader(hass, self._review)
        self.spans: dict[str, Between] = {}

    async def async_start(self) -> None:
        """Read the helpers, and follow them for as long as the place is loaded."""
        hass = self._hass
        if entity_ids := set[str]().union(*self._time_entities.values()):
            await time_memory(hass).async_load()
        self.spans = self._read()
        if not entity_ids:
            async_report_useless_time_entities(hass, self._entry, {})
            return
        for stop in (
            async_follow_time_entities(hass, entity_ids, self._review),
            async_track_entity_registry_updated_event(hass, entity_ids, self._rename),
            self._reader.async_stop,
        ):
            self._entry.async_on_unload(stop)

    def _read(self) -> dict[str, Between]:
        read = self._reader.async_read
        return {key: between_of(each, read) for key, each in self._options.items()}

    @callback
    def _review(self) -> None:
        useless = {
            key: found
            for key, entity_ids in self._time_entities.items()
            if (found := useless_time_entities(self._hass, entity_ids))
        }
        # A repair that was withdrawn on the way up would forget that it is ignored.
        if self._hass.state is CoreState.running:
            async_report_useless_time_entities(self._hass, self._entry, useless)
        if (spans := self._read()) != self.spans:
            self.spans = spans
            self._on_change()

    @callback
    def _rename(self, event: Event[EventEntityRegistryUpdatedData]) -> None:
        if event.data["action"] != "update" or "old_entity_id" not in event.data:
            return
        old, new = event.data["old_entity_id"], event.data["entity_id"]
        for key, subentry in list(self._entry.subentries.items()):
            if old in self._time_entities.get(key, ()):
                data = {
                    field: new if value == old else value
                    for field, value in subentry.data.items()
                }
                self._hass.config_entries.async_update_subentry(
                    self._entry, subentry, data=data
                )
