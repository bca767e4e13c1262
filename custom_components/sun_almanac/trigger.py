"""Triggers: each turns its options into a rule, and hands that to an alarm."""

from abc import abstractmethod
from typing import Any, ClassVar

from homeassistant.const import ATTR_ENTITY_ID, CONF_ELEVATION, CONF_EVENT, CONF_OFFSET
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.trigger import (
    Trigger,
    TriggerActionRunner,
    TriggerConfig,
    TriggerNotTriggeredReporter,
)

from . import fields
from .automation.alarm import Alarm
from .automation.notice import Problem
from .automation.options import (
    Configured,
    check_limits,
    offset,
    random_offset,
    seconds_of,
)
from .automation.targets import WindowTracker, missing_windows
from .const import CONF_AZIMUTH, CONF_CONFIG_ENTRY_ID
from .fields import Validator, refusal
from .runtime.coordinator import AlmanacCoordinator
from .solar import Event
from .solar.events.bearings import Bearing
from .solar.events.named import SOURCES, YEARLY_EVENTS, Source, changes_of, crossings_of
from .solar.schedule.firing import Rule

type Options = dict[str, Any]
type NamedSources = tuple[tuple[str, Source], ...]

_TIMING_FIELDS: dict[str, Validator[Any]] = {
    CONF_OFFSET: offset,
    "random_offset": random_offset,
    "not_before": fields.clock_time,
    "not_after": fields.clock_time,
    "fallback": fields.clock_time,
}


def _rule(sources: NamedSources, options: Options, seed: str = "") -> Rule:
    return Rule(
        sources,
        offset=seconds_of(options, CONF_OFFSET),
        random_offset=seconds_of(options, "random_offset"),
        not_before=options.get("not_before"),
        not_after=options.get("not_after"),
        fallback=options.get("fallback"),
        seed=seed,
    )


class PlaceTrigger(Configured, Trigger):
    """A trigger on something that happens at a place."""

    def __init__(self, hass: HomeAssistant, config: TriggerConfig) -> None:
        super().__init__(hass, config)
        self._options = config.options or {}

    @staticmethod
    @abstractmethod
    def sources(options: Options) -> NamedSources:
        """Return what the trigger waits for."""

    @classmethod
    def check(cls, options: Options) -> None:
        """Refuse limits that leave no time between them."""
        for _, source in cls.sources(options):
            check_limits(options, source)

    async def async_attach_runner(
        self,
        run_action: TriggerActionRunner,
        did_not_trigger: TriggerNotTriggeredReporter | None = None,
    ) -> CALLBACK_TYPE:
        """Start the alarm."""
        options = self._options

        def rule_for(coordinator: AlmanacCoordinator) -> Rule:
            return _rule(
                self.sources(options), options, coordinator.config_entry.entry_id
            )

        def fire(data: dict[str, Any]) -> None:
            run_action(data, f"Sun Almanac {data['event']}")

        entry_id = options.get(CONF_CONFIG_ENTRY_ID)
        alarm = Alarm(self._hass, entry_id, self.is_written_as, rule_for, fire)
        return alarm.async_start()


class EventTrigger(PlaceTrigger):
    """Fires at a named event."""

    validators: ClassVar = {CONF_EVENT: fields.choice(Event), **_TIMING_FIELDS}
    required = (CONF_EVENT,)

    @staticmethod
    def sources(options: Options) -> NamedSources:
        """Return the event."""
        return ((options[CONF_EVENT], SOURCES[Event(options[CONF_EVENT])]),)

    @classmethod
    def check(cls, options: Options) -> None:
        """Also refuse a fallback that would fire on all other days of the year."""
        super().check(options)
        if "fallback" in options and options[CONF_EVENT] in YEARLY_EVENTS:
            raise refusal("fallback_for_yearly_event", event=options[CONF_EVENT])


class ElevationTrigger(PlaceTrigger):
    """Fires when the Sun passes an elevation."""

    validators: ClassVar = {
        CONF_ELEVATION: fields.elevation,
        "direction": fields.choice(("rising", "setting", "both")),
        **_TIMING_FIELDS,
    }
    required = (CONF_ELEVATION,)

    @staticmethod
    def sources(options: Options) -> NamedSources:
        """Return the crossings in the wanted directions."""
        return tuple(
            (name, edge)
            for name, edge in crossings_of(options[CONF_ELEVATION]).items()
            if options.get("direction", "both") in (name, "both")
        )


class AzimuthTrigger(PlaceTrigger):
    """Fires when the Sun passes an azimuth."""

    validators: ClassVar = {
        CONF_AZIMUTH: fields.azimuth,
        "only_while_up": fields.boolean,
        CONF_OFFSET: offset,
    }
    required = (CONF_AZIMUTH,)

    @staticmethod
    def sources(options: Options) -> NamedSources:
        """Return the passages."""
        bearing = Bearing(options[CONF_AZIMUTH], options.get("only_while_up", True))
        return ((CONF_AZIMUTH, bearing),)


class WindowTrigger(Configured, Trigger):
    """Fires when the Sun enters or leaves each of the targeted windows."""

    validators: ClassVar = {
        "change": fields.choice(("enters", "leaves")),
        CONF_OFFSET: offset,
    }
    has_target = True

    def __init__(self, hass: HomeAssistant, config: TriggerConfig) -> None:
        super().__init__(hass, config)
        self._options = config.options or {}
        self._target = config.target

    async def async_attach_runner(
        self,
        run_action: TriggerActionRunner,
        did_not_trigger: TriggerNotTriggeredReporter | None = None,
    ) -> CALLBACK_TYPE:
        """Keep an alarm running for each window."""
        hass, options = self._hass, self._options
        change = options.get("change", "enters")

        @callback
        def start(entity: er.RegistryEntry) -> CALLBACK_TYPE:
            subentry_id = entity.config_subentry_id or ""

            def rule_for(coordinator: AlmanacCoordinator) -> Rule | Problem:
                window = coordinator.settings.windows.get(subentry_id)
                if window is None or options.get(CONF_CONFIG_ENTRY_ID) not in (
                    None,
                    entity.config_entry_id,
                ):
                    return missing_windows([entity.entity_id])
                edge = changes_of(window)[change]
                return _rule(((change, edge),), options, subentry_id)

            def fire(data: dict[str, Any]) -> None:
                # Looked up now, since the entity may have been renamed.
                entity_id = er.async_resolve_entity_id(er.async_get(hass), entity.id)
                run_action(
                    {**data, ATTR_ENTITY_ID: entity_id}, f"Sun {change} {entity_id}"
                )

            return Alarm(
                hass, entity.config_entry_id, self.is_written_as, rule_for, fire
            ).async_start()

        tracker = WindowTracker(hass, self._target or {}, self.is_written_as, start)
        return await tracker.async_setup()


TRIGGERS: dict[str, type[Trigger]] = {
    "event": EventTrigger,
    "elevation": ElevationTrigger,
    "azimuth": AzimuthTrigger,
    "window": WindowTrigger,
}


async def async_get_triggers(hass: HomeAssistant) -> dict[str, type[Trigger]]:
    """Return the triggers."""
    return TRIGGERS
