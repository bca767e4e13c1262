"""Conditions. They work from the clock, never from a sampled state."""

from abc import abstractmethod
from typing import Any, ClassVar, Unpack

from homeassistant.core import HomeAssistant
from homeassistant.exceptions import ConditionErrorMessage, ServiceValidationError
from homeassistant.helpers.condition import (
    Condition,
    ConditionCheckParams,
    ConditionConfig,
)

from . import fields
from .automation.options import Configured, offset, seconds_of
from .const import CONF_CONFIG_ENTRY_ID, DOMAIN
from .coordinator import current_second
from .fields import refusal
from .places import find_entry, is_loading, resolve_entry
from .solar import Event, Observer
from .solar.bearings import in_sector
from .solar.between import Between
from .solar.crossings import Level
from .solar.events import SOURCES
from .solar.phases import Phase, phase_in


class PlaceCondition(Configured, Condition):
    """A condition on the Sun at a place."""

    def __init__(self, hass: HomeAssistant, config: ConditionConfig) -> None:
        super().__init__(hass, config)
        self._options = config.options or {}
        self._last_observer: Observer | None = None

    @abstractmethod
    def _holds(self, observer: Observer, second: int) -> bool:
        """Return whether the condition is true in a second."""

    def _async_check(self, **kwargs: Unpack[ConditionCheckParams]) -> bool:
        try:
            observer = self._observer()
        except ServiceValidationError as error:
            raise ConditionErrorMessage(DOMAIN, str(error)) from error
        return self._holds(observer, current_second())

    def _observer(self) -> Observer:
        entry = find_entry(self._hass, self._options.get(CONF_CONFIG_ENTRY_ID))
        # Editing a place reloads it, which should not make an automation fail.
        if self._last_observer and is_loading(entry):
            return self._last_observer
        coordinator = resolve_entry(self._hass, entry.entry_id).runtime_data
        self._last_observer = coordinator.data.place.observer
        return self._last_observer


class BetweenCondition(PlaceCondition):
    """True from one event to another."""

    validators: ClassVar = {
        "start": fields.choice(Event),
        "start_offset": offset,
        "end": fields.choice(Event),
        "end_offset": offset,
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
        )
        self._answer = False
        self._answer_for: Observer | None = None
        self._answer_seconds = range(0)

    def _holds(self, observer: Observer, second: int) -> bool:
        if observer is not self._answer_for or second not in self._answer_seconds:
            self._answer, until = self._between.state(observer, second)
            self._answer_for, self._answer_seconds = observer, range(second, until)
        return self._answer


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

    def _holds(self, observer: Observer, second: int) -> bool:
        limits = self._options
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

    def _holds(self, observer: Observer, second: int) -> bool:
        return phase_in(observer, second) in self._options["phases"]


CONDITIONS: dict[str, type[Condition]] = {
    "between": BetweenCondition,
    "position": PositionCondition,
    "phase": PhaseCondition,
}


async def async_get_conditions(hass: HomeAssistant) -> dict[str, type[Condition]]:
    """Return the conditions."""
    return CONDITIONS
