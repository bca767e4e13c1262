"""The triggers at a period's start and end."""

from collections.abc import Mapping
from typing import Any

from homeassistant.const import CONF_OPTIONS

from ..const import CONF_CONFIG_ENTRY_ID
from ..inputs.time_entities.states import typing_ends_at
from ..settings.timing import time_entities_in
from ..solar.schedule.timetable import Watched
from ..support.clock import current_second
from ..support.fields import refusal, shorten
from .notice import Problem
from .subject import Subject
from .switch_trigger import SwitchTrigger
from .target_kinds import TargetKind
from .targets import missing


class PeriodTrigger(SwitchTrigger):
    """Fires when a period switches."""

    target_kind = TargetKind.PERIODS
    noun = "period"

    @classmethod
    def _read_fields(cls, config: Mapping[str, Any]) -> dict[str, Any]:
        if isinstance(options := config.get(CONF_OPTIONS), dict):
            for field in options.keys() - {CONF_CONFIG_ENTRY_ID}:
                raise refusal("period_has_the_timing", field=shorten(field))
        return super()._read_fields(config)

    def _look(self, subject: Subject, *, is_first: bool) -> bool | Problem | None:
        coordinator, period = subject.coordinator, subject.subentry_id
        if period not in coordinator.settings.periods:
            return missing(TargetKind.PERIODS, [subject.entity_id])
        entity_ids = time_entities_in(coordinator.settings.periods[period]).values()
        if not is_first and (
            done := typing_ends_at(self._hass, entity_ids, current_second())
        ):
            coordinator.async_renew_at(done)
            return None
        return coordinator.data.is_on(period)

    def _watched(self, subject: Subject) -> tuple[Watched, ...]:
        return (subject.subentry_id,)
