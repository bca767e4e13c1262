"""The fields of triggers, conditions and actions, and their translated errors."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta, tzinfo
from typing import Any, TypeGuard

from homeassistant.core import valid_entity_id
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import config_validation as cv
from homeassistant.util import dt as dt_util
import voluptuous as vol

from ..const import DOMAIN, TIME_ENTITY_DOMAINS
from ..solar import Event
from ..solar.angles import parse_angle
from ..solar.orbit.timescales import FIRST_YEAR, LAST_YEAR

_LONGEST_QUOTE = 60
_UNREADABLE = (vol.Invalid, ValueError, TypeError, OverflowError)
_WINDOWS = {"integration": DOMAIN, "domain": "binary_sensor", "device_class": "light"}
_TIME_ENTITIES = [
    {"domain": [each for each in TIME_ENTITY_DOMAINS if each != "sensor"]},
    {"domain": "sensor", "device_class": "timestamp"},
]
_COMMON_EVENTS = (
    Event.SUNRISE,
    Event.SUNSET,
    Event.CIVIL_DAWN,
    Event.CIVIL_DUSK,
    Event.SOLAR_NOON,
    Event.DIRECT_SUN_START,
    Event.DIRECT_SUN_END,
    Event.MOONRISE,
    Event.MOONSET,
)

type Fields = dict[str, Field[Any]]


@dataclass(frozen=True)
class Field[T]:
    """A field's validator, and the selector that the editor shows for it."""

    validator: Callable[[str, Any], T]
    selector: dict[str, Any]

    def __call__(self, name: str, value: Any) -> T:
        """Return the value as read, or raise a refusal that names the field."""
        return self.validator(name, value)


def shorten(value: object) -> str:
    """Return a value as text, cut short enough for an error message to quote."""
    text = str(value)
    return text if len(text) <= _LONGEST_QUOTE else f"{text[:_LONGEST_QUOTE]}…"


def refusal(key: str, **placeholders: object) -> ServiceValidationError:
    """Return the error with a translation key."""
    return ServiceValidationError(
        translation_domain=DOMAIN,
        translation_key=key,
        translation_placeholders={
            name: str(text) for name, text in placeholders.items()
        },
    )


def validate(
    values: dict[str, Any], fields: Fields, required: Iterable[str] = ()
) -> dict[str, Any]:
    """Return the values, each read by its field.

    An empty value counts as left out, which lets a blueprint make a field optional.
    """
    for name in values.keys() - fields.keys():
        raise refusal("unknown_field", field=shorten(name), choices=", ".join(fields))
    given = {name: value for name, value in values.items() if value not in (None, "")}
    for name in required:
        if name not in given:
            raise refusal("missing_field", field=name)
    return {name: fields[name](name, value) for name, value in given.items()}


def _checked[T](
    read: Callable[[Any], T],
    accept: Callable[[T], bool],
    key: str,
    selector: dict[str, Any],
    **placeholders: object,
) -> Field[T]:
    def validator(name: str, value: Any) -> T:
        try:
            if not isinstance(value, bool) and accept(result := read(value)):
                return result
        except _UNREADABLE:
            pass
        raise refusal(key, field=name, value=shorten(value), **placeholders)

    return Field(validator, selector)


def _entity_ids(name: str, value: Any) -> list[str]:
    try:
        return cv.entity_ids(value)
    except _UNREADABLE:
        raise refusal("invalid_entities", field=name, value=shorten(value)) from None


def _boolean(name: str, value: Any) -> bool:
    try:
        return cv.boolean(value)
    except vol.Invalid:
        raise refusal(
            "invalid_choice", field=name, value=shorten(value), choices="true, false"
        ) from None


def number(low: int, high: int, unit: str = "", *, whole: bool = False) -> Field[float]:
    """Return a field for a number in a range."""
    step = {} if whole else {"step": "any"}
    measured = {"unit_of_measurement": unit} if unit else {}
    return _checked(
        float,
        lambda value: low <= value <= high and (value.is_integer() or not whole),
        "invalid_whole_number" if whole else "invalid_number",
        {"number": {"min": low, "max": high, **step, "mode": "box", **measured}},
        min=low,
        max=high,
    )


def choice(choices: Iterable[str], **select: Any) -> Field[str]:
    """Return a field for one of some names; `select` configures its selector.

    Without a `translation_key`, the labels are those under the field's name.
    """
    names = [str(name) for name in choices]
    selector, quoted = {"select": select}, ", ".join(names)
    select.setdefault("options", names)
    return _checked(str, names.__contains__, "invalid_choice", selector, choices=quoted)


def some_of(one: Field[str]) -> Field[list[str]]:
    """Return a field for one or more of a choice's names."""

    def validator(name: str, value: Any) -> list[str]:
        if not (values := cv.ensure_list(value)):
            raise refusal("missing_field", field=name)
        return list(dict.fromkeys(one(name, item) for item in values))

    return Field(validator, {"select": one.selector["select"] | {"multiple": True}})


def duration(low: timedelta, high: timedelta, key: str) -> Field[timedelta]:
    """Return a field for a duration in a range, which the error `key` spells out."""
    # Home Assistant 2026.10 discards a whole file of descriptions over `mode: offset`.
    selector = {"duration": {"allow_negative": True} if low < timedelta(0) else None}
    return _checked(cv.time_period, lambda value: low <= value <= high, key, selector)


def _in_our_years(value: date) -> bool:
    return FIRST_YEAR <= value.year <= LAST_YEAR


def _read_datetime(value: Any) -> datetime:
    return dt_util.parse_datetime(str(value), raise_on_error=True)


def _read_date(value: Any) -> date:
    day = cv.date(value)
    return day.date() if isinstance(day, datetime) else day


def _read_clock_time(value: Any) -> time:
    # YAML reads an unquoted 17:30 as the number 1050, which this refuses.
    return cv.time(value).replace(microsecond=0, tzinfo=None)


def is_time_entity(value: object) -> TypeGuard[str]:
    """Return whether a value is the id of an entity that can supply a time."""
    return (
        isinstance(value, str)
        and value.partition(".")[0] in TIME_ENTITY_DOMAINS
        and valid_entity_id(value)
    )


def chosen(value: Any) -> Any:
    """Return the value on the open tab of a field with tabs, or a plain value as is."""
    if isinstance(value, dict) and isinstance(tab := value.get("active_choice"), str):
        return value.get(tab)
    return value


def tabbed_time(key: str, *, with_events: bool) -> Field[time | str]:
    """Return a field with tabs for a clock time, a time entity and perhaps an event."""
    names = list(Event) if with_events else []
    tabs = {
        **({"event": {"selector": event.selector}} if with_events else {}),
        "time": {"selector": {"time": {}}},
        "entity": {"selector": {"entity": {"filter": _TIME_ENTITIES}}},
    }
    one = _checked(
        lambda value: (
            str(value)
            if value in names or is_time_entity(value)
            else _read_clock_time(value)
        ),
        lambda _: True,
        key,
        {"choose": {"translation_key": "tabs", "choices": tabs}},
        choices=", ".join(names),
    )

    def validator(name: str, value: Any) -> time | str:
        if (value := chosen(value)) in (None, ""):
            raise refusal("empty_choice", field=name)
        return one(name, value)

    return Field(validator, one.selector)


anything = Field[Any](lambda _, value: value, {"object": None})
text = Field(lambda _, value: str(value), {"text": None})
boolean = Field(_boolean, {"boolean": None})
place = Field(text, {"config_entry": {"integration": DOMAIN}})
window = Field(text, {"entity": {"filter": _WINDOWS}})
windows = Field(_entity_ids, {"entity": {"filter": _WINDOWS, "multiple": True}})
event = choice(
    Event,
    translation_key="event",
    mode="dropdown",
    options=[each.value for each in dict.fromkeys((*_COMMON_EVENTS, *Event))],
)
latitude = number(-90, 90, "°")
longitude = number(-180, 180, "°")
elevation = number(-90, 90, "°")
azimuth = number(0, 360, "°")
date_and_time = _checked(
    _read_datetime, _in_our_years, "invalid_time", {"datetime": None}
)
calendar_date = _checked(_read_date, _in_our_years, "invalid_date", {"date": None})
clock_time = _checked(
    _read_clock_time, lambda _: True, "invalid_clock_time", {"time": None}
)
right_ascension = _checked(
    lambda value: _read_angle(value, parts_are_hours=True),
    lambda degrees: 0 <= degrees <= 360,
    "invalid_right_ascension",
    text.selector,
)
declination = _checked(
    lambda value: _read_angle(value, parts_are_hours=False),
    lambda degrees: abs(degrees) <= 90,
    "invalid_declination",
    text.selector,
)


def _read_angle(value: Any, *, parts_are_hours: bool) -> float:
    if isinstance(value, int | float):
        return float(value)
    return parse_angle(str(value), parts_are_hours=parts_are_hours)


async def async_time_zone(field: str, name: str) -> tzinfo:
    """Return the time zone with a name, or raise a refusal that names the field."""
    try:
        zone = await dt_util.async_get_time_zone(name)
    except ValueError, OSError:
        zone = None
    if zone is None:
        raise refusal("invalid_time_zone", field=field, value=shorten(name))
    return zone
