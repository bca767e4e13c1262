"""The condition `between`."""

from contextlib import ExitStack, suppress
from functools import partial
from typing import Any
from weakref import ref

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.condition import ConditionConfig

from ..const import CONF_CONFIG_ENTRY_ID, DOMAIN
from ..inputs.time_entities.states import read_time
from ..place.coordinator import AlmanacCoordinator
from ..place.entry_lookup import find_entry
from ..place.wanted_spans import async_add_wanted_spans, async_want_span
from ..settings.place_settings import Settings
from ..settings.timing import SIDES, SPAN_FIELDS, between_of, check_span
from ..solar.schedule.between import Between
from ..support.clock import current_second
from ..support.pacing import async_work_out
from ..support.text import signed_duration
from .notice import Notice, Problem
from .options import BLUEPRINTS_FIELDS
from .place_condition import PlaceCondition, Verdict
from .subject import Subject


class BetweenCondition(PlaceCondition):
    """True from one event or clock time to another."""

    validators = SPAN_FIELDS
    unlisted = BLUEPRINTS_FIELDS
    required = SIDES

    def __init__(self, hass: HomeAssistant, config: ConditionConfig) -> None:
        super().__init__(hass, config)
        self._notice = Notice(hass, self.fingerprint)
        self._checked: tuple[ref[Settings], Between] | None = None
        self._wanting = ExitStack()
        self._until_unloaded.callback(self._wanting.close)
        self._until_unloaded.callback(self._notice.async_set, None)

    @property
    def _between(self) -> Between:
        return between_of(self._options, partial(read_time, self._hass))

    @property
    def _running(self) -> AlmanacCoordinator | None:
        return self._subjects[0].running if self._subjects else None

    @classmethod
    def check(cls, options: dict[str, Any]) -> None:
        """Refuse what leaves no time."""
        check_span(options)

    async def _async_setup(self) -> None:
        """Have the span worked out before the first check, which cannot wait."""
        hass = self._hass
        try:
            with suppress(ServiceValidationError):
                entry_id = self._options.get(CONF_CONFIG_ENTRY_ID)
                self._want_span_at(find_entry(hass, entry_id))
            await super()._async_setup()
            if running := self._running:
                entry_id = running.config_entry.entry_id
                await async_add_wanted_spans(hass, entry_id, running.data.timetable)
        except BaseException:
            # Nobody unloads a condition whose set-up was cancelled.
            self._async_unload()
            raise

    def _want_span_at(self, entry: ConfigEntry) -> None:
        self._wanting.close()
        self._wanting.callback(
            async_want_span(self._hass, entry.entry_id, self._between)
        )

    def _review(self, coordinator: AlmanacCoordinator) -> None:
        if (present := (ref(coordinator.settings), self._between)) != self._checked:
            self._checked = present
            self._want_span_at(coordinator.config_entry)
            self._hass.async_create_task(
                self._async_check_span(coordinator),
                f"{DOMAIN} check span",
                eager_start=False,
            )

    async def _async_check_span(self, coordinator: AlmanacCoordinator) -> None:
        """Raise a repair if it is never on. To refuse it would stop the automation."""
        between, options = self._between, self._options
        entry, timetable = coordinator.config_entry, coordinator.data.timetable
        await async_add_wanted_spans(self._hass, entry.entry_id, timetable)
        never = await async_work_out(
            self._hass,
            between.is_never_on,
            timetable.place,
            current_second(),
            queue="checks",
        )
        if coordinator is self._running:
            span = (
                f"{options['start']}{signed_duration(between.start_offset)} → "
                f"{options['end']}{signed_duration(between.end_offset)}"
            )
            self._notice.async_set(Problem("span_never_holds", span) if never else None)

    def _judge(self, subject: Subject, second: int) -> Verdict:
        timetable, between = subject.coordinator.data.timetable, self._between
        local = timetable.place.local
        reasons: dict[str, Any] = {"now": local(second)}
        if (span := timetable.nearest_span(between, second)) is not None:
            reasons |= {"start": local(span[0]), "end": local(span[1])}
        reasons["empty"] = span is None or span[0] >= span[1]
        return Verdict(timetable.in_span(between, second), reasons)
