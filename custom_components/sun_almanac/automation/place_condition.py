"""What all conditions share: judging each of their targets, and the trace."""

from abc import abstractmethod
from contextlib import ExitStack
from dataclasses import dataclass
from typing import Any, ClassVar, Unpack

from homeassistant.core import CALLBACK_TYPE, HomeAssistant
from homeassistant.exceptions import ConditionErrorMessage, ServiceValidationError
from homeassistant.helpers.condition import (
    Condition,
    ConditionCheckParams,
    ConditionConfig,
    condition_trace_update_result,
)

from ..const import DOMAIN
from ..place.coordinator import AlmanacCoordinator
from ..support.clock import current_second
from ..support.fields import Field, choice, refusal, shorten
from .notice import Problem
from .options import Configured
from .subject import Subject
from .target_kinds import target_names


@dataclass(frozen=True)
class Verdict:
    """Whether a condition is true, and what its trace shows as the reason."""

    is_true: bool
    reasons: dict[str, Any]


class PlaceCondition(Configured, Condition):
    """A condition on the Sun at a place, or at each that is targeted."""

    category = "conditions"

    def __init__(self, hass: HomeAssistant, config: ConditionConfig) -> None:
        super().__init__(hass, config)
        self._options = config.options or {}
        self._target = config.target
        self._subjects: list[Subject] = []
        self._until_unloaded = ExitStack()

    async def _async_setup(self) -> None:
        self._until_unloaded.callback(
            await self._async_for_each(self._hass, self._watch)
        )

    def _async_unload(self) -> None:
        self._until_unloaded.close()

    def _watch(self, subject: Subject) -> CALLBACK_TYPE:
        self._subjects.append(subject)
        subject.until_stopped.callback(self._subjects.remove, subject)
        return subject.async_watch(self._review)

    def _review(self, coordinator: AlmanacCoordinator) -> Problem | None:
        """Return what keeps the condition from working at a running place."""
        return None

    @abstractmethod
    def _judge(self, subject: Subject, second: int) -> Verdict:
        """Return whether the condition is true in a second."""

    def _async_check(self, **kwargs: Unpack[ConditionCheckParams]) -> bool:
        second, verdicts, failure = current_second(), {}, None
        for subject in self._subjects:
            try:
                verdicts[subject.entity_id] = self._judge(subject, second)
            except ServiceValidationError as error:
                # As in Home Assistant's own, one that is away is left out.
                failure = error
        if not verdicts:
            target = self._target_in_use(self._options, self._target)
            names = shorten(", ".join(target_names(target)))
            failure = failure or refusal("empty_target", value=names)
            raise ConditionErrorMessage(DOMAIN, str(failure)) from failure
        if len(verdicts) == 1:
            condition_trace_update_result(**next(iter(verdicts.values())).reasons)
        else:
            condition_trace_update_result(
                targets={
                    entity_id: {"result": verdict.is_true, **verdict.reasons}
                    for entity_id, verdict in sorted(verdicts.items())
                }
            )
        combine = all if self._options.get("behavior") == "all" else any
        return combine(verdict.is_true for verdict in verdicts.values())


class AnyOrAllCondition(PlaceCondition):
    """Lets the user choose whether one of its targets is enough."""

    validators: ClassVar = {
        "behavior": Field(
            choice(("any", "all")), {"automation_behavior": {"mode": "condition"}}
        )
    }
    defaults: ClassVar = {"behavior": "any"}
