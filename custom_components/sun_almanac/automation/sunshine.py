"""The triggers and the condition on real sunshine, at places or on windows."""

from typing import Any, ClassVar

from homeassistant.const import ATTR_ENTITY_ID

from ..const import CONF_WINDOWS
from ..place.coordinator import AlmanacCoordinator
from ..place.snapshot import HIGH_ENOUGH
from ..solar.events.sunlight import DIRECT_SUN, Sunlight
from ..solar.schedule.timetable import Watched
from ..support.fields import refusal, windows
from .notice import Problem
from .place_condition import AnyOrAllCondition, Verdict
from .subject import Subject
from .switch_trigger import SwitchTrigger
from .target_kinds import TargetKind
from .targets import missing


def _no_source(coordinator: AlmanacCoordinator) -> Problem | None:
    if coordinator.settings.options.sunshine is None:
        return Problem("no_sunshine_source", coordinator.config_entry.title)
    return None


def _sunlight(subject: Subject) -> Sunlight | None:
    """Return a window's sunlight if it can be read, or without one the place's."""
    if not subject.subentry_id:
        return DIRECT_SUN
    window = subject.coordinator.settings.windows.get(subject.subentry_id)
    return None if window is None else Sunlight(window)


class SunshineTrigger(SwitchTrigger):
    """Fires when a `sunshine` entity switches."""

    target_kind = TargetKind.PLACES_OR_WINDOWS
    validators: ClassVar = {CONF_WINDOWS: windows}
    noun = "sunshine"

    def _look(self, subject: Subject, *, is_first: bool) -> bool | Problem | None:
        coordinator = subject.coordinator
        if (sunlight := _sunlight(subject)) is None:
            return missing(TargetKind.WINDOWS, [subject.entity_id])
        return _no_source(coordinator) or coordinator.data.shines_in(sunlight)

    def _watched(self, subject: Subject) -> tuple[Watched, ...]:
        return HIGH_ENOUGH, _sunlight(subject) or DIRECT_SUN


class ShiningCondition(AnyOrAllCondition):
    """True while the Sun really shines at any of its targets, or at all."""

    target_kind = TargetKind.PLACES_OR_WINDOWS
    validators: ClassVar = {CONF_WINDOWS: windows, **AnyOrAllCondition.validators}

    def _review(self, coordinator: AlmanacCoordinator) -> Problem | None:
        return _no_source(coordinator)

    def _judge(self, subject: Subject, second: int) -> Verdict:
        coordinator = subject.coordinator
        if (sunlight := _sunlight(subject)) is None:
            raise refusal("unknown_window", value=subject.entity_id)
        if (sky_report := coordinator.data.sky_report) is None:
            raise refusal("no_sunshine_source", name=coordinator.config_entry.title)
        snapshot = coordinator.data
        reasons: dict[str, Any] = {
            "sunlit": snapshot.is_on(sunlight),
            "sunny": snapshot.sunny,
            "clearness": sky_report.clearness and round(100 * sky_report.clearness),
        }
        if subject.subentry_id:
            reasons[ATTR_ENTITY_ID] = subject.entity_id
        return Verdict(bool(snapshot.shines_in(sunlight)), reasons)
