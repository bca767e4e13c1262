"""Validators whose errors are translated, and name the field and what it accepts."""

from collections.abc import Callable, Iterable
from datetime import date, datetime, time, timedelta, tzinfo
from typing import Any, TypeGuard

from homeassistant.core import valid_entity_id
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import config_validation as cv
from homeassistant.util import dt as dt_util
import voluptuous as vol

from ..const import DOMAIN, TIME_ENTITY_DOMAINS
from ..solar.angles import parse_angle
from ..solar.orbit.timescales import FIRST_YEAR, LAST_YEAR

_LONGEST_QUOTE = 60
_UNREADABLE = (vol.Invalid, ValueError, TypeError, OverflowError)

type Validator[T] = Callable[[str, Any], T]
"""Takes a field's name and its value."""


def shorten(value: object) -> str:
    """Return a value as an error message can quote it."""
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
    values: dict[str, Any],
    validators: dict[str, Validator[Any]],
    required: Iterable[str] = (),
) -> dict[str, Any]:
    """Return the values, each through its validator.

    An empty value counts as left out, which lets a blueprint make a field optional.
    """
    for field in values.keys() - validators.keys():
        raise refusal(
            "unknown_field", field=shorten(field), choices=", ".join(validators)
        )
    given = {field: value for field, value in values.items() if value not in (None, "")}
    for field in required:
        if field not in given:
            raise refusal("missing_field", field=field)
    return {field: validators[field](field, value) for field, value in given.items()}


def _checked[T](
    read: Callable[[Any], T],
    accept: Callable[[T], bool],
    key: str,
    **placeholders: object,
) -> Validator[T]:
    def validator(field: str, value: Any) -> T:
        try:
            if not isinstance(value, bool) and accept(result := read(value)):
                return result
        except _UNREADABLE:
            pass
        raise refusal(key, field=field, value=shorten(value), **placeholders)

    return validator


def text(_: str, value: Any) -> str:
    """Take anything as text."""
    return str(value)


def anything(_: str, value: Any) -> Any:
    """Take any value as it is."""
    return value


def entity_ids(field: str, value: Any) -> list[str]:
    """Take one entity id or several."""
    try:
        return cv.entity_ids(value)
    except _UNREADABLE:
        raise refusal("invalid_entities", field=field, value=shorten(value)) from None


def boolean(field: str, value: Any) -> bool:
    """Take true or false."""
    try:
        return cv.boolean(value)
    except vol.Invalid:
        raise refusal(
            "invalid_choice", field=field, value=shorten(value), choices="true, false"
        ) from None


def number(low: float, high: float, *, whole: bool = False) -> Validator[float]:
    """Take a number in a range."""
    return _checked(
        float,
        lambda value: low <= value <= high and (value.is_integer() or not whole),
        "invalid_whole_number" if whole else "invalid_number",
        min=f"{low:g}",
        max=f"{high:g}",
    )


def choice(choices: Iterable[str]) -> Validator[str]:
    """Take one of some names."""
    names = [str(name) for name in choices]
    return _checked(str, names.__contains__, "invalid_choice", choices=", ".join(names))


def some_of(choices: Iterable[str]) -> Validator[list[str]]:
    """Take one or more of some names."""
    one = choice(choices)

    def validator(field: str, value: Any) -> list[str]:
        if not (values := cv.ensure_list(value)):
            raise refusal("missing_field", field=field)
        return list(dict.fromkeys(one(field, item) for item in values))

    return validator


def duration(low: timedelta, high: timedelta, key: str) -> Validator[timedelta]:
    """Take a duration in a range, which the message with this key spells out."""
    return _checked(cv.time_period, lambda value: low <= value <= high, key)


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
    """Return a value without the wrapping that a field with tabs gives it."""
    if isinstance(value, dict) and isinstance(tab := value.get("active_choice"), str):
        return value.get(tab)
    return value


def time_or(events: Iterable[str], key: str) -> Validator[time | str]:
    """Take a clock time, a helper's entity id or one of some events."""
    names = [str(name) for name in events]
    one = _checked(
        lambda value: (
            str(value)
            if value in names or is_time_entity(value)
            else _read_clock_time(value)
        ),
        lambda _: True,
        key,
        choices=", ".join(names),
    )

    def validator(field: str, value: Any) -> time | str:
        if (value := chosen(value)) in (None, ""):
            raise refusal("empty_choice", field=field)
        return one(field, value)

    return validator


latitude = number(-90, 90)
longitude = number(-180, 180)
elevation = number(-90, 90)
azimuth = number(0, 360)
date_and_time = _checked(_read_datetime, _in_our_years, "invalid_time")
calendar_date = _checked(_read_date, _in_our_years, "invalid_date")
clock_time = _checked(_read_clock_time, lambda _: True, "invalid_clock_time")
right_ascension = _checked(
    lambda value: _read_angle(value, parts_are_hours=True),
    lambda degrees: 0 <= degrees <= 360,
    "invalid_right_ascension",
)
declination = _checked(
    lambda value: _read_angle(value, parts_are_hours=False),
    lambda degrees: abs(degrees) <= 90,
    "invalid_declination",
)


def _read_angle(value: Any, *, parts_are_hours: bool) -> float:
    if isinstance(value, int | float):
        return float(value)
    return parse_angle(str(value), parts_are_hours=parts_are_hours)


async def async_time_zone(field: str, name: str) -> tzinfo:
    """Take the name of a time zone."""
    try:
        zone = await dt_util.async_get_time_zone(name)
    except ValueError, OSError:
        zone = None
    if zone is None:
        raise refusal("invalid_time_zone", field=field, value=shorten(name))
    return zone
