"""What all conditions share: finding their places, also while one reloads."""

from abc import abstractmethod
from dataclasses import dataclass
from typing import Any, ClassVar, Unpack

from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.exceptions import ConditionErrorMessage, ServiceValidationError
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.condition import (
    Condition,
    ConditionCheckParams,
    ConditionConfig,
    condition_trace_update_result,
)

from ..const import DOMAIN
from ..place.coordinator import AlmanacCoordinator
from ..place.entry_lookup import resolve_place
from ..support.clock import current_second
from ..support.fields import Field, choice, refusal, shorten
from .notice import Fingerprint, Problem
from .options import Configured
from .place_watch import PlaceWatch, Review
from .target_kinds import target_names


@dataclass(frozen=True)
class Verdict:
    """Whether a condition is true, and what its trace shows as the reason."""

    is_true: bool
    reasons: dict[str, Any]


class Subject(PlaceWatch):
    """One place that a condition asks about, with the entity that was targeted."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry_id: str | None,
        entity: er.RegistryEntry | None,
        fingerprint: Fingerprint,
        review: Review,
    ) -> None:
        super().__init__(hass, entry_id, fingerprint, review)
        self._entity = entity

    @property
    def subentry_id(self) -> str:
        """The targeted window's, or else empty."""
        return (self._entity and self._entity.config_subentry_id) or ""

    @property
    def entity_id(self) -> str:
        """The targeted entity's id, which may have changed since; or else empty."""
        registry, entity = er.async_get(self._hass), self._entity
        return (entity and er.async_resolve_entity_id(registry, entity.id)) or ""

    @property
    def coordinator(self) -> AlmanacCoordinator:
        """The running place, or a refusal that says why there is none."""
        # A reload should not make an automation fail.
        if self.last_running and self.entry and self.entry.setup_lock.locked():
            return self.last_running
        return resolve_place(self._hass, self.entry_id)


class PlaceCondition(Configured, Condition):
    """A condition on the Sun at a place, or at each that is targeted."""

    category = "conditions"

    def __init__(self, hass: HomeAssistant, config: ConditionConfig) -> None:
        super().__init__(hass, config)
        self._options = config.options or {}
        self._target = config.target
        self._subjects: list[Subject] = []
        self._stop_watching: CALLBACK_TYPE | None = None

    async def _async_setup(self) -> None:
        self._stop_watching = await self._async_for_each(self._hass, self._watch)

    def _async_unload(self) -> None:
        if self._stop_watching is not None:
            self._stop_watching()
            self._stop_watching = None

    @callback
    def _watch(
        self, entry_id: str | None, entity: er.RegistryEntry | None
    ) -> CALLBACK_TYPE:
        subject = Subject(self._hass, entry_id, entity, self.fingerprint, self._review)
        self._subjects.append(subject)
        subject.async_start()

        @callback
        def stop() -> None:
            self._subjects.remove(subject)
            subject.async_stop()

        return stop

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
