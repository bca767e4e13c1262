"""The table of conditions. They work from the clock, never from a sampled state."""

from typing import Any, ClassVar

from homeassistant.const import ATTR_ENTITY_ID, CONF_ELEVATION
from homeassistant.core import HomeAssistant
from homeassistant.helpers.condition import Condition

from .automation.place_condition import AnyOrAllCondition, PlaceCondition, Verdict
from .automation.span_condition import BetweenCondition
from .automation.subject import Subject
from .automation.sunshine import ShiningCondition
from .automation.target_kinds import TargetKind
from .const import CONF_CONFIG_ENTRY_ID
from .place.directions import direction
from .solar.events.bearings import in_sector
from .solar.events.crossings import DAYLIGHT, MOON_UP, Level
from .solar.events.named import CIVIL
from .solar.events.phases import Phase, phase_in
from .solar.events.sunlight import Sunlight
from .support import fields
from .support.fields import refusal


class LevelCondition(PlaceCondition):
    """True while a body is above a level, or while it is not."""

    validators: ClassVar = {}
    target_kind = TargetKind.PLACES
    level: ClassVar[Level]
    above: ClassVar[bool]

    def _judge(self, subject: Subject, second: int) -> Verdict:
        place = subject.coordinator.data.place
        limit = "elevation_above" if self.above else "elevation_below"
        angles = direction(place, second, self.level.body)
        return Verdict(
            self.level.is_on(place.observer, second) == self.above,
            {
                CONF_ELEVATION: angles[CONF_ELEVATION],
                limit: round(self.level.threshold_in(place.observer, second), 4),
            },
        )


class MoonUpCondition(LevelCondition):
    """True from moonrise to moonset."""

    target_kind = TargetKind.PLACES_OR_MOONS
    level = MOON_UP
    above = True


class PeriodCondition(AnyOrAllCondition):
    """True while any of some periods is active, or all."""

    target_kind = TargetKind.PERIODS

    def _judge(self, subject: Subject, second: int) -> Verdict:
        timetable, period = subject.coordinator.data.timetable, subject.subentry_id
        if period not in timetable.periods:
            raise refusal("empty_target", value=subject.entity_id)
        reasons: dict[str, Any] = {ATTR_ENTITY_ID: subject.entity_id}
        for name, on in (("next_start", True), ("next_end", False)):
            at = timetable.first_switch_from(period, on, second + 1)
            reasons[name] = None if at is None else timetable.place.local(at)
        return Verdict(timetable.timelines[period].is_on(second), reasons)


class SunlitCondition(AnyOrAllCondition):
    """True while the Sun is on any of some windows, or on all."""

    target_kind = TargetKind.WINDOWS

    def _judge(self, subject: Subject, second: int) -> Verdict:
        coordinator = subject.coordinator
        window = coordinator.settings.windows.get(subject.subentry_id)
        own_place = coordinator.config_entry.entry_id
        if (
            window is None
            or self._options.get(CONF_CONFIG_ENTRY_ID, own_place) != own_place
        ):
            raise refusal("unknown_window", value=subject.entity_id)
        timetable, light = coordinator.data.timetable, Sunlight(window)
        place = timetable.place
        return Verdict(
            timetable.timelines[light].is_on(second)
            if timetable.covers(place, second)
            else light.is_on(place.observer, second),
            {
                ATTR_ENTITY_ID: subject.entity_id,
                **direction(place, second),
                "window_azimuth": window.azimuth,
            },
        )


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
            raise refusal(
                "elevations_out_of_order",
                first="elevation_above",
                last="elevation_below",
            )
        first, last = options.get("azimuth_from", 0), options.get("azimuth_to", 360)
        if last - first in (0, -360):
            raise refusal(
                "empty_azimuth_range", first="azimuth_from", last="azimuth_to"
            )

    def _judge(self, subject: Subject, second: int) -> Verdict:
        place = subject.coordinator.data.place
        limits = {
            key: each for key, each in self._options.items() if key in self.validators
        }
        above, below = limits.get("elevation_above"), limits.get("elevation_below")
        first, last = limits.get("azimuth_from", 0), limits.get("azimuth_to", 360)
        return Verdict(
            (above is None or Level(above).is_on(place.observer, second))
            and (below is None or not Level(below).is_on(place.observer, second))
            and in_sector(place.observer, second, first, last),
            direction(place, second) | limits,
        )


class PhaseCondition(PlaceCondition):
    """True during some of the phases."""

    validators: ClassVar = {
        "phases": fields.some_of(fields.choice(Phase, translation_key="phase"))
    }
    required = ("phases",)

    def _judge(self, subject: Subject, second: int) -> Verdict:
        place, wanted = subject.coordinator.data.place, self._options["phases"]
        phase = phase_in(place.observer, second).value
        elevation = direction(place, second)[CONF_ELEVATION]
        return Verdict(
            phase in wanted,
            {"phase": phase, CONF_ELEVATION: elevation, "phases": wanted},
        )


def _level(level: Level, *, above: bool) -> type[PlaceCondition]:
    return type("LevelCondition", (LevelCondition,), {"level": level, "above": above})


CONDITIONS: dict[str, type[PlaceCondition]] = {
    "is_up": _level(DAYLIGHT, above=True),
    "is_set": _level(DAYLIGHT, above=False),
    "is_dark": _level(CIVIL, above=False),
    "is_moon_up": MoonUpCondition,
    "is_sunlit": SunlitCondition,
    "is_shining": ShiningCondition,
    "is_in_period": PeriodCondition,
    "between": BetweenCondition,
    "position": PositionCondition,
    "phase": PhaseCondition,
}
for _key, _condition in CONDITIONS.items():
    _condition.key = _key


async def async_get_conditions(hass: HomeAssistant) -> dict[str, type[Condition]]:
    """Return the conditions."""
    return dict(CONDITIONS)
