"""The table of triggers. Each turns its options into a rule for an alarm."""

from collections.abc import Callable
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
type Validators = dict[str, Validator[Any]]
type NamedSources = tuple[tuple[str, Source], ...]

_OFFSET_FIELD: Validators = {CONF_OFFSET: offset}
_TIMING_FIELDS: Validators = {
    **_OFFSET_FIELD,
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


class AlmanacTrigger(Configured, Trigger):
    """A row of the table."""

    icon: ClassVar[str]
    defaults: ClassVar[Options]
    """What stands in for the options that are left out."""

    def __init__(self, hass: HomeAssistant, config: TriggerConfig) -> None:
        super().__init__(hass, config)
        self._options = config.options or {}
        self._target = config.target


class PlaceTrigger(AlmanacTrigger):
    """Fires when something happens at a place."""

    sources: ClassVar[staticmethod[[Options], NamedSources]]

    @classmethod
    def check(cls, options: Options) -> None:
        """Refuse limits that leave no time, and a fallback for most of the year."""
        for name, source in cls.sources(cls.defaults | options):
            check_limits(options, source)
            if "fallback" in options and name in YEARLY_EVENTS:
                raise refusal("fallback_for_yearly_event", event=name)

    async def async_attach_runner(
        self,
        run_action: TriggerActionRunner,
        did_not_trigger: TriggerNotTriggeredReporter | None = None,
    ) -> CALLBACK_TYPE:
        """Start the alarm."""
        options = self.defaults | self._options

        def rule_for(coordinator: AlmanacCoordinator) -> Rule:
            return _rule(
                self.sources(options), options, coordinator.config_entry.entry_id
            )

        def fire(data: dict[str, Any]) -> None:
            run_action(data, f"Sun Almanac {data['event']}")

        entry_id = options.get(CONF_CONFIG_ENTRY_ID)
        alarm = Alarm(self._hass, entry_id, self.wording, rule_for, fire)
        return alarm.async_start()


class WindowTrigger(AlmanacTrigger):
    """Fires when the Sun enters or leaves each of the targeted windows."""

    has_target = True

    async def async_attach_runner(
        self,
        run_action: TriggerActionRunner,
        did_not_trigger: TriggerNotTriggeredReporter | None = None,
    ) -> CALLBACK_TYPE:
        """Keep an alarm running for each window."""
        hass, options = self._hass, self.defaults | self._options
        change = options["change"]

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
                hass, entity.config_entry_id, self.wording, rule_for, fire
            ).async_start()

        tracker = WindowTracker(hass, self._target or {}, self.wording, start)
        return await tracker.async_setup()


def _row(
    kind: type[AlmanacTrigger],
    icon: str,
    *,
    sources: Callable[[Options], NamedSources] | None = None,
    own_fields: Validators | None = None,
    defaults: Options | None = None,
    timing: Validators = _TIMING_FIELDS,
) -> type[AlmanacTrigger]:
    """Return the class that Home Assistant wants for each trigger."""
    own_fields, defaults = own_fields or {}, defaults or {}
    attributes = {
        "icon": icon,
        "sources": sources and staticmethod(sources),
        "validators": own_fields | timing,
        "required": tuple(field for field in own_fields if field not in defaults),
        "defaults": defaults,
    }
    return type(kind.__name__, (kind,), attributes)


def _events(*names: str) -> NamedSources:
    return tuple((name, SOURCES[Event(name)]) for name in names)


def _crossings(options: Options) -> NamedSources:
    return tuple(
        (name, edge)
        for name, edge in crossings_of(options[CONF_ELEVATION]).items()
        if options["direction"] in (name, "both")
    )


def _passages(options: Options) -> NamedSources:
    return ((CONF_AZIMUTH, Bearing(options[CONF_AZIMUTH], options["only_while_up"])),)


TRIGGERS = {
    "event": _row(
        PlaceTrigger,
        "mdi:weather-sunset",
        sources=lambda options: _events(options[CONF_EVENT]),
        own_fields={CONF_EVENT: fields.choice(Event)},
    ),
    "elevation": _row(
        PlaceTrigger,
        "mdi:sun-angle",
        sources=_crossings,
        own_fields={
            CONF_ELEVATION: fields.elevation,
            "direction": fields.choice(("rising", "setting", "both")),
        },
        defaults={"direction": "both"},
    ),
    "azimuth": _row(
        PlaceTrigger,
        "mdi:sun-compass",
        sources=_passages,
        own_fields={CONF_AZIMUTH: fields.azimuth, "only_while_up": fields.boolean},
        defaults={"only_while_up": True},
        timing=_OFFSET_FIELD,
    ),
    "window": _row(
        WindowTrigger,
        "mdi:window-closed-variant",
        own_fields={"change": fields.choice(("enters", "leaves"))},
        defaults={"change": "enters"},
        timing=_OFFSET_FIELD,
    ),
}


async def async_get_triggers(hass: HomeAssistant) -> dict[str, type[Trigger]]:
    """Return the triggers."""
    return dict(TRIGGERS)
