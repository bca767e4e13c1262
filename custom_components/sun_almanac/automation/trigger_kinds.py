"""The kinds of trigger that turn their options into a rule for an alarm."""

from abc import abstractmethod
from functools import partial
from typing import Any, ClassVar

from homeassistant.const import ATTR_ENTITY_ID, CONF_OFFSET
from homeassistant.core import CALLBACK_TYPE, HomeAssistant
from homeassistant.helpers.trigger import (
    Trigger,
    TriggerActionRunner,
    TriggerConfig,
    TriggerNotTriggeredReporter,
)

from ..const import CONF_CONFIG_ENTRY_ID
from ..place.coordinator import AlmanacCoordinator
from ..settings.timing import check_limits, limits_of, seconds_of
from ..solar.events.named import MONTHLY_EVENTS, YEARLY_EVENTS, Recurrence, changes_of
from ..solar.schedule.firing import Rule
from ..solar.sky.window import Window
from ..support.fields import refusal
from ..support.text import signed_duration
from .alarm import Alarm
from .notice import Problem
from .options import Configured
from .subject import Subject
from .target_kinds import TargetKind
from .targets import missing

type Options = dict[str, Any]
type NamedRecurrences = tuple[tuple[str, Recurrence], ...]

# As the `sun` integration's triggers do, these pass on their own option.
_OPTIONS_IN_DATA = ("type", "period")


def _offset_seconds(options: Options) -> int:
    seconds = seconds_of(options, CONF_OFFSET)
    return -seconds if options.get("offset_type") == "before" else seconds


def _rule(recurrences: NamedRecurrences, options: Options, seed: str) -> Rule:
    return Rule(
        recurrences,
        _offset_seconds(options),
        seconds_of(options, "random_offset"),
        *limits_of(options),
        fallback=options.get("fallback"),
        seed=seed,
        hold_at_limits=options.get("hold_at_limits", False),
    )


def _explanation(data: Options, options: Options) -> str:
    """Return what a trace puts behind a trigger's name, in English like the rest."""
    at, limit = data["event_time"], data["limit"]
    if at is None:
        return f" (none today, so at {limit or 'fallback'})"
    moved = f", moved by {limit}" if limit else ""
    return f" ({at:%H:%M:%S}{signed_duration(_offset_seconds(options))}{moved})"


class AlmanacTrigger(Configured, Trigger):
    """A trigger of the table in `trigger.py`."""

    category = "triggers"
    icon: ClassVar[str]
    explains: ClassVar[bool]
    """Whether its description gives the reason, or stays the same from day to day."""

    def __init__(self, hass: HomeAssistant, config: TriggerConfig) -> None:
        super().__init__(hass, config)
        self._options = config.options or {}
        self._target = config.target
        self._settings = self.defaults | self._options

    @abstractmethod
    def _start(
        self, run_action: TriggerActionRunner, subject: Subject
    ) -> CALLBACK_TYPE:
        """Start for one place, window or period, and return what stops it."""

    async def async_attach_runner(
        self,
        run_action: TriggerActionRunner,
        did_not_trigger: TriggerNotTriggeredReporter | None = None,
    ) -> CALLBACK_TYPE:
        """Keep it running for all that is targeted."""
        return await self._async_for_each(self._hass, partial(self._start, run_action))


class _AlarmTrigger(AlmanacTrigger):
    @abstractmethod
    def _rule_for(
        self, subject: Subject, coordinator: AlmanacCoordinator
    ) -> Rule | Problem:
        """Return what to wait for at a place."""

    @abstractmethod
    def _describe(self, subject: Subject, data: Options) -> str:
        """Add to a firing's data what this kind has, and return its description."""

    def _start(
        self, run_action: TriggerActionRunner, subject: Subject
    ) -> CALLBACK_TYPE:
        options = self._settings

        def fire(data: Options) -> None:
            data |= {key: options[key] for key in _OPTIONS_IN_DATA if key in options}
            description = self._describe(subject, data)
            if self.explains:
                description += _explanation(data, options)
            run_action(data, description)

        rule_for = partial(self._rule_for, subject)
        return Alarm(subject, options, rule_for, fire).async_start()


class PlaceTrigger(_AlarmTrigger):
    """Fires when something happens at a place."""

    recurrences: ClassVar[staticmethod[[Options], NamedRecurrences]]

    @classmethod
    def check(cls, options: Options) -> None:
        """Refuse limits that leave no time, and a fallback or hold for a rare event."""
        for name, recurrence in cls.recurrences(cls.defaults | options):
            check_limits(options, recurrence, _offset_seconds(options))
            for field in ("fallback", "hold_at_limits"):
                if options.get(field, False) is False:
                    continue
                if name in MONTHLY_EVENTS:
                    raise refusal("not_for_monthly_events", field=field, event=name)
                if name in YEARLY_EVENTS:
                    raise refusal("only_for_daily_events", field=field, event=name)

    def _rule_for(self, subject: Subject, coordinator: AlmanacCoordinator) -> Rule:
        options = self._settings
        return _rule(
            self.recurrences(options), options, coordinator.config_entry.entry_id
        )

    def _describe(self, subject: Subject, data: Options) -> str:
        return f"Sun Almanac {data['event']}"


class MoonTrigger(PlaceTrigger):
    """Takes the Moon's device as a target too, for its place."""

    target_kind = TargetKind.PLACES_OR_MOONS


class WindowTrigger(_AlarmTrigger):
    """Fires when the Sun enters or leaves each of the targeted windows."""

    target_kind = TargetKind.WINDOWS

    @classmethod
    def _recurrences(cls, options: Options, window: Window) -> NamedRecurrences:
        change = (cls.defaults | options)["change"]
        return ((change, changes_of(window)[change]),)

    @classmethod
    def check(cls, options: Options) -> None:
        """Refuse limits that leave no time. They mean the same at every window."""
        for _, recurrence in cls._recurrences(options, Window(azimuth=180)):
            check_limits(options, recurrence, _offset_seconds(options))

    def _rule_for(
        self, subject: Subject, coordinator: AlmanacCoordinator
    ) -> Rule | Problem:
        options, subentry_id = self._settings, subject.subentry_id
        window = coordinator.settings.windows.get(subentry_id)
        place = options.get(CONF_CONFIG_ENTRY_ID, subject.entry_id)
        if window is None or place != subject.entry_id:
            return missing(TargetKind.WINDOWS, [subject.entity_id])
        return _rule(self._recurrences(options, window), options, subentry_id)

    def _describe(self, subject: Subject, data: Options) -> str:
        data[ATTR_ENTITY_ID] = subject.entity_id
        return f"Sun {data['event']} {subject.entity_id}"
