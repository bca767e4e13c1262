"""The table of triggers."""

from collections.abc import Callable

from homeassistant.const import CONF_ELEVATION, CONF_EVENT, CONF_OFFSET
from homeassistant.core import HomeAssistant
from homeassistant.helpers.trigger import Trigger

from .automation.options import BLUEPRINTS_FIELDS
from .automation.period_trigger import PeriodTrigger
from .automation.sunshine import SunshineTrigger
from .automation.target_kinds import TargetKind
from .automation.trigger_kinds import (
    AlmanacTrigger,
    MoonTrigger,
    NamedRecurrences,
    Options,
    PlaceTrigger,
    WindowTrigger,
)
from .const import CONF_AZIMUTH
from .settings.timing import limit, offset, random_offset
from .solar import Event
from .solar.events.bearings import Bearing
from .solar.events.named import RECURRENCES, crossings_of
from .support import fields
from .support.fields import Fields

type Row = type[AlmanacTrigger]

_HOLD = "hold_at_limits"
_OFFSET_FIELD: Fields = {CONF_OFFSET: offset}
_SHIFTING_FIELDS: Fields = {
    **_OFFSET_FIELD,
    "random_offset": random_offset,
    "not_before": limit,
    "not_after": limit,
}
_TIMING_FIELDS: Fields = {
    **_SHIFTING_FIELDS,
    _HOLD: fields.boolean,
    "fallback": fields.clock_time,
}
# An automation converted from the `sun` integration may still have this field.
_SUNS_FIELDS: Fields = {"offset_type": fields.choice(("before", "after"))}
_HALVES = ("morning", "evening")


def _row(
    kind: Row,
    icon: str,
    *,
    recurrences: Callable[[Options], NamedRecurrences] | None = None,
    own_fields: Fields | None = None,
    defaults: Options | None = None,
    timing: Fields = _TIMING_FIELDS,
    named: bool = True,
) -> Row:
    """Return a subclass of `kind` for one trigger, as Home Assistant wants a class.

    A `named` trigger has its event in its name. The others take it from a field, and
    keep the description and the unchecked target that users' automations rely on.
    """
    own_fields, defaults = own_fields or {}, defaults or {}
    # A timing field that does not suit is read too, so that `check` can say why.
    unlisted = _TIMING_FIELDS | _SUNS_FIELDS if named and timing else {}
    attributes = {
        "icon": icon,
        "recurrences": recurrences and staticmethod(recurrences),
        "validators": getattr(kind, "validators", {}) | own_fields | timing,
        "unlisted": unlisted | (BLUEPRINTS_FIELDS if timing else {}),
        "required": tuple(field for field in own_fields if field not in defaults),
        "defaults": defaults | ({_HOLD: named} if _HOLD in timing else {}),
        "target_kind": kind.target_kind or (TargetKind.PLACES if named else None),
        "checks_target": named,
        "explains": named,
    }
    return type(kind.__name__, (kind,), attributes)


def _events(*names: str) -> NamedRecurrences:
    return tuple((name, RECURRENCES[Event(name)]) for name in names)


def _at(event: Event, icon: str, kind: Row = PlaceTrigger) -> Row:
    return _row(kind, icon, recurrences=lambda _: _events(event))


def _twilight(edge: str, icon: str) -> Row:
    return _row(
        PlaceTrigger,
        icon,
        recurrences=lambda options: _events(f"{options['type']}_{edge}"),
        own_fields={"type": fields.choice(("civil", "nautical", "astronomical"))},
        defaults={"type": "civil"},
    )


def _golden_hour(edge: str, icon: str) -> Row:
    def recurrences(options: Options) -> NamedRecurrences:
        halves = (half for half in _HALVES if options["period"] in (half, "any"))
        return _events(*(f"{half}_golden_hour_{edge}" for half in halves))

    return _row(
        PlaceTrigger,
        icon,
        recurrences=recurrences,
        own_fields={"period": fields.choice(("any", *_HALVES))},
        defaults={"period": "any"},
    )


def _crossings(options: Options) -> NamedRecurrences:
    return tuple(
        (name, edge)
        for name, edge in crossings_of(options[CONF_ELEVATION]).items()
        if options["direction"] in (name, "both")
    )


def _passages(options: Options) -> NamedRecurrences:
    return ((CONF_AZIMUTH, Bearing(options[CONF_AZIMUTH], options["only_while_up"])),)


TRIGGERS = {
    "sunrise": _at(Event.SUNRISE, "mdi:weather-sunset-up"),
    "sunset": _at(Event.SUNSET, "mdi:weather-sunset-down"),
    "solar_noon": _at(Event.SOLAR_NOON, "mdi:white-balance-sunny"),
    "dawn": _twilight("dawn", "mdi:weather-sunset-up"),
    "dusk": _twilight("dusk", "mdi:weather-night"),
    "golden_hour_started": _golden_hour("start", "mdi:weather-sunset"),
    "golden_hour_ended": _golden_hour("end", "mdi:weather-sunset"),
    "direct_sun_started": _at(Event.DIRECT_SUN_START, "mdi:white-balance-sunny"),
    "direct_sun_ended": _at(Event.DIRECT_SUN_END, "mdi:image-filter-hdr"),
    "window_entered": _row(
        WindowTrigger, "mdi:window-open-variant", defaults={"change": "enters"}
    ),
    "window_left": _row(
        WindowTrigger, "mdi:window-closed-variant", defaults={"change": "leaves"}
    ),
    "sunshine_started": _row(
        SunshineTrigger, "mdi:weather-sunny", defaults={"change": "starts"}, timing={}
    ),
    "sunshine_ended": _row(
        SunshineTrigger, "mdi:weather-cloudy", defaults={"change": "ends"}, timing={}
    ),
    "period_started": _row(
        PeriodTrigger, "mdi:clock-start", defaults={"change": "starts"}, timing={}
    ),
    "period_ended": _row(
        PeriodTrigger, "mdi:clock-end", defaults={"change": "ends"}, timing={}
    ),
    "moonrise": _at(Event.MOONRISE, "mdi:weather-moonset-up", MoonTrigger),
    "moonset": _at(Event.MOONSET, "mdi:weather-moonset-down", MoonTrigger),
    "full_moon": _row(
        MoonTrigger,
        "mdi:moon-full",
        recurrences=lambda _: _events(Event.FULL_MOON),
        timing=_SHIFTING_FIELDS,
    ),
    "event": _row(
        PlaceTrigger,
        "mdi:weather-sunset",
        recurrences=lambda options: _events(options[CONF_EVENT]),
        own_fields={CONF_EVENT: fields.event},
        named=False,
    ),
    "elevation": _row(
        PlaceTrigger,
        "mdi:sun-angle",
        recurrences=_crossings,
        own_fields={
            CONF_ELEVATION: fields.elevation,
            "direction": fields.choice(("rising", "setting", "both"), mode="dropdown"),
        },
        defaults={"direction": "both"},
        named=False,
    ),
    "azimuth": _row(
        PlaceTrigger,
        "mdi:sun-compass",
        recurrences=_passages,
        own_fields={CONF_AZIMUTH: fields.azimuth, "only_while_up": fields.boolean},
        defaults={"only_while_up": True},
        timing=_OFFSET_FIELD,
        named=False,
    ),
    "window": _row(
        WindowTrigger,
        "mdi:window-closed-variant",
        own_fields={"change": fields.choice(("enters", "leaves"))},
        defaults={"change": "enters"},
        timing=_OFFSET_FIELD,
        named=False,
    ),
}
for _key, _trigger in TRIGGERS.items():
    _trigger.key = _key


async def async_get_triggers(hass: HomeAssistant) -> dict[str, type[Trigger]]:
    """Return the triggers."""
    return dict(TRIGGERS)
