"""A place's periods, with the times that their time entities give now."""

from collections.abc import Callable, Mapping
from datetime import date

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CALLBACK_TYPE, CoreState, HomeAssistant, callback

from ..inputs.time_entities.memory import time_memory
from ..inputs.time_entities.states import (
    async_follow_time_entities,
    useless_time_entities,
)
from ..inputs.time_entities.steady_reader import SteadyReader
from ..inputs.workdays import Workdays
from ..settings.place_settings import Settings
from ..settings.timing import DAYS_OFF, Options, between_of, time_entities_in
from ..solar.schedule.between import Between
from ..support.repairs import async_report_subentries


def time_entities_of(periods: Mapping[str, Options]) -> set[str]:
    """Return the ids of the entities that some periods take times from."""
    return {
        entity_id
        for options in periods.values()
        for entity_id in time_entities_in(options).values()
    }


def _workday_of(settings: Settings) -> str | None:
    """Return the workday sensor, if any period needs it."""
    is_needed = any(DAYS_OFF in options for options in settings.periods.values())
    return settings.options.blinds.workday if is_needed else None


class Periods:
    """Keeps the span of each period, by subentry id, and tells when one changes."""

    _settings: Settings

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        today: Callable[[], date],
        on_change: CALLBACK_TYPE,
    ) -> None:
        self._hass, self._entry = hass, entry
        self._today, self._on_change = today, on_change
        self._reader = SteadyReader(hass, self._review)
        self._workdays = Workdays(hass, entry)
        self._stop_following: CALLBACK_TYPE = lambda: None
        self.spans: dict[str, Between] = {}

    async def async_load(self, settings: Settings) -> None:
        """Read the stores that some settings' periods need."""
        if time_entities_of(settings.periods):
            await time_memory(self._hass).async_load()
        if _workday_of(settings) is not None:
            await self._workdays.async_load()

    def read(self, settings: Settings) -> dict[str, Between]:
        """Return the spans that some settings' periods have now."""
        exceptions = self._workdays.exceptions(_workday_of(settings), self._today())
        return {
            key: between_of(each, self._reader.async_read, exceptions)
            for key, each in settings.periods.items()
        }

    @callback
    def async_follow(self, settings: Settings) -> None:
        """Follow some settings' periods, in place of the earlier ones."""
        entity_ids = time_entities_of(settings.periods)
        self._stop_following()
        self._reader.async_keep_only(entity_ids)
        self._settings, self.spans = settings, self.read(settings)
        entity_ids.update(filter(None, [_workday_of(settings)]))
        self._stop_following = async_follow_time_entities(
            self._hass, entity_ids, self._review
        )

    @callback
    def async_renew(self) -> None:
        """Read the spans again, as a new date need not change a workday sensor."""
        self.spans = self.read(self._settings)

    async def async_stop(self) -> None:
        """Stop following the entities, and leave the repairs as they are."""
        self._stop_following()
        self._reader.async_keep_only(())
        await self._workdays.async_stop()

    @callback
    def _review(self) -> None:
        hass = self._hass
        # Only once started: a repair withdrawn meanwhile forgets that it is ignored.
        if hass.state is CoreState.running:
            useless = {}
            for key, options in self._settings.periods.items():
                entity_ids = time_entities_in(options).values()
                if found := useless_time_entities(hass, entity_ids):
                    useless[key] = ", ".join(found)
            async_report_subentries(hass, self._entry, "period_helper_useless", useless)
        if (spans := self.read(self._settings)) != self.spans:
            self.spans = spans
            self._on_change()
