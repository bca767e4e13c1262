"""Conditions. They work from the clock, never from a sampled state."""

from abc import abstractmethod
from contextlib import suppress
from typing import Any, ClassVar, Unpack

from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.exceptions import ConditionErrorMessage, ServiceValidationError
from homeassistant.helpers.condition import (
    Condition,
    ConditionCheckParams,
    ConditionConfig,
)

from . import fields
from .automation.notice import Notice, Problem
from .automation.options import Configured, check_limits, limits_of, offset, seconds_of
from .automation.place_watch import PlaceWatch
from .const import CONF_CONFIG_ENTRY_ID, DOMAIN
from .fields import refusal
from .pacing import async_work_out
from .runtime.coordinator import AlmanacConfigEntry, AlmanacCoordinator, current_second
from .runtime.entry_lookup import find_entry, is_loading, resolve_entry
from .runtime.wanted_spans import async_add_wanted_spans, async_want_span
from .solar import Event
from .solar.events.bearings import in_sector
from .solar.events.crossings import Level
from .solar.events.named import SOURCES
from .solar.events.phases import Phase, phase_in
from .solar.schedule.between import Between
from .solar.schedule.timetable import Timetable
from .text import signed_duration


class PlaceCondition(Configured, Condition):
    """A condition on the Sun at a place."""

    def __init__(self, hass: HomeAssistant, config: ConditionConfig) -> None:
        super().__init__(hass, config)
        self._options = config.options or {}
        self._coordinator: AlmanacCoordinator | None = None
        self._stop_watching: CALLBACK_TYPE | None = None

    async def _async_setup(self) -> None:
        entry_id = self._options.get(CONF_CONFIG_ENTRY_ID)
        watch = PlaceWatch(self._hass, entry_id, self.wording, self._on_place)
        self._stop_watching = watch.async_start()

    def _async_unload(self) -> None:
        if self._stop_watching is not None:
            self._stop_watching()
            self._stop_watching = None

    @callback
    def _on_place(self, entry: AlmanacConfigEntry | None) -> None:
        """Take note that the place has been loaded, or has gone."""

    @abstractmethod
    def _holds(self, timetable: Timetable, second: int) -> bool:
        """Return whether the condition is true in a second."""

    def _async_check(self, **kwargs: Unpack[ConditionCheckParams]) -> bool:
        try:
            timetable = self._timetable()
        except ServiceValidationError as error:
            raise ConditionErrorMessage(DOMAIN, str(error)) from error
        return self._holds(timetable, current_second())

    def _timetable(self) -> Timetable:
        entry = find_entry(self._hass, self._options.get(CONF_CONFIG_ENTRY_ID))
        # Editing a place reloads it, which should not make an automation fail.
        if self._coordinator is None or not is_loading(entry):
            self._coordinator = resolve_entry(self._hass, entry.entry_id).runtime_data
        return self._coordinator.data.timetable


class BetweenCondition(PlaceCondition):
    """True from one event to another."""

    validators: ClassVar = {
        "start": fields.choice(Event),
        "start_offset": offset,
        "start_not_before": fields.clock_time,
        "start_not_after": fields.clock_time,
        "end": fields.choice(Event),
        "end_offset": offset,
        "end_not_before": fields.clock_time,
        "end_not_after": fields.clock_time,
    }
    required = ("start", "end")

    def __init__(self, hass: HomeAssistant, config: ConditionConfig) -> None:
        super().__init__(hass, config)
        options = self._options
        self._between = Between(
            SOURCES[Event(options["start"])],
            SOURCES[Event(options["end"])],
            seconds_of(options, "start_offset"),
            seconds_of(options, "end_offset"),
            limits_of(options, "start_"),
            limits_of(options, "end_"),
        )
        self._notice = Notice(hass, self.wording)
        self._entry: AlmanacConfigEntry | None = None
        self._release_span: CALLBACK_TYPE | None = None

    @classmethod
    def check(cls, options: dict[str, Any]) -> None:
        """Refuse limits that leave no time between them."""
        for side in cls.required:
            check_limits(options, SOURCES[Event(options[side])], f"{side}_")

    async def _async_setup(self) -> None:
        """Have the span worked out before the first check, which cannot wait."""
        with suppress(ServiceValidationError):
            entry_id = self._options.get(CONF_CONFIG_ENTRY_ID)
            self._want_span_at(find_entry(self._hass, entry_id))
        await super()._async_setup()
        if self._entry is not None:
            timetable = self._entry.runtime_data.data.timetable
            try:
                await async_add_wanted_spans(
                    self._hass, self._entry.entry_id, timetable
                )
            except BaseException:
                # Nobody unloads a condition whose set-up was cancelled.
                self._async_unload()
                raise

    def _want_span_at(self, entry: AlmanacConfigEntry | None) -> None:
        if self._release_span is not None:
            self._release_span()
            self._release_span = None
        if entry is not None:
            self._release_span = async_want_span(
                self._hass, entry.entry_id, self._between
            )

    def _async_unload(self) -> None:
        super()._async_unload()
        self._want_span_at(None)
        self._notice.async_set(None)

    @callback
    def _on_place(self, entry: AlmanacConfigEntry | None) -> None:
        self._entry = entry
        if entry is not None:
            self._want_span_at(entry)
            self._hass.async_create_task(
                self._async_look_for_a_span(entry, entry.runtime_data.data.timetable),
                f"{DOMAIN} check span",
                eager_start=False,
            )

    async def _async_look_for_a_span(
        self, entry: AlmanacConfigEntry, timetable: Timetable
    ) -> None:
        """Raise a repair if it never holds. To refuse it would stop the automation."""
        between, options = self._between, self._options
        await async_add_wanted_spans(self._hass, entry.entry_id, timetable)
        never = await async_work_out(
            self._hass,
            between.never_holds,
            timetable.place,
            current_second(),
            queue="checks",
        )
        if entry is self._entry:
            span = (
                f"{options['start']}{signed_duration(between.start_offset)} → "
                f"{options['end']}{signed_duration(between.end_offset)}"
            )
            self._notice.async_set(Problem("span_never_holds", span) if never else None)

    def _holds(self, timetable: Timetable, second: int) -> bool:
        return timetable.in_span(self._between, second)


class PositionCondition(PlaceCondition):
    """True while the Sun is inside a range of elevations and azimuths."""

    validators: ClassVar = {
        "elevation_above": fields.elevation,
        "elevation_below": fields.elevation,
        "azimuth_from": fields.azimuth,
        "azimuth_to": fields.azimuth,
    }

    @classmethod
    def check(cls, options: dict[str, Any]) -> None:
        """Refuse no limits at all, and limits that leave no sky between them."""
        if not options.keys() & cls.validators.keys():
            raise refusal("no_limits")
        if options.get("elevation_above", -91) >= options.get("elevation_below", 91):
            raise refusal("elevations_out_of_order")
        first, last = options.get("azimuth_from", 0), options.get("azimuth_to", 360)
        if last - first in (0, -360):
            raise refusal("empty_azimuth_range")

    def _holds(self, timetable: Timetable, second: int) -> bool:
        limits, observer = self._options, timetable.place.observer
        above, below = limits.get("elevation_above"), limits.get("elevation_below")
        first, last = limits.get("azimuth_from", 0), limits.get("azimuth_to", 360)
        return (
            (above is None or Level(above).holds(observer, second))
            and (below is None or not Level(below).holds(observer, second))
            and in_sector(observer, second, first, last)
        )


class PhaseCondition(PlaceCondition):
    """True during some of the phases."""

    validators: ClassVar = {"phases": fields.some_of(Phase)}
    required = ("phases",)

    def _holds(self, timetable: Timetable, second: int) -> bool:
        return phase_in(timetable.place.observer, second) in self._options["phases"]


CONDITIONS: dict[str, type[Condition]] = {
    "between": BetweenCondition,
    "position": PositionCondition,
    "phase": PhaseCondition,
}


async def async_get_conditions(hass: HomeAssistant) -> dict[str, type[Condition]]:
    """Return the conditions."""
    return CONDITIONS
