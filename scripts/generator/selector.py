"""A field's selector, from what its validator says that it accepts."""

from collections.abc import Mapping
from typing import Any

from homeassistant.exceptions import ServiceValidationError

from custom_components.sun_almanac.flows.time_tabs import (
    END_TABS,
    LIMIT_TABS,
    LISTED_EVENTS,
    tabs,
)
from custom_components.sun_almanac.solar import Event
from custom_components.sun_almanac.solar.events.phases import Phase
from custom_components.sun_almanac.support import fields
from custom_components.sun_almanac.support.fields import Validator

from . import editor

_ANGLES = (fields.azimuth, fields.elevation, fields.latitude, fields.longitude)
# Any other choice has its labels under the name of its field.
_SHARED_LABELS = {"event": list(Event), "phase": list(Phase)}
_TABS = {"invalid_limit": LIMIT_TABS, "invalid_span_end": END_TABS}
_BY_REFUSAL: dict[str, dict[str, Any]] = {
    "invalid_clock_time": {"time": None},
    "invalid_date": {"date": None},
    "invalid_time": {"datetime": None},
    "invalid_note": {"object": None},
    # Home Assistant 2026.10 discards the whole file over `mode: offset`.
    "invalid_offset": {"duration": {"allow_negative": True}},
    "invalid_random_offset": {"duration": None},
    "invalid_step": {"duration": None},
}


def selector(field: str, validator: Validator[Any]) -> dict[str, Any]:
    """Return the selector of a field; for text if nothing fits better."""
    if field in editor.PICKERS:
        return editor.PICKERS[field]
    if validator is fields.boolean:
        return {"boolean": None}
    if choice := choices(field, validator):
        return {"select": _select(*choice, validator)}
    reason, accepted = _refusal(validator)
    if reason in _TABS:
        return {"choose": tabs(_TABS[reason])}
    if reason in ("invalid_number", "invalid_whole_number"):
        number = {limit: _number(accepted[limit]) for limit in ("min", "max")}
        step = {"step": "any"} if reason == "invalid_number" else {}
        unit = "°" if validator in _ANGLES else editor.UNITS.get(field)
        measured = {"unit_of_measurement": unit} if unit else {}
        return {"number": {**number, **step, "mode": "box", **measured}}
    return _BY_REFUSAL.get(reason, {"text": None})


def choices(field: str, validator: Validator[Any]) -> tuple[str, list[str]] | None:
    """Return the key of a choice's labels and its options; None for other fields."""
    reason, accepted = _refusal(validator)
    if reason != "invalid_choice" or validator is fields.boolean:
        return None
    options = accepted["choices"].split(", ")
    shared = (key for key, names in _SHARED_LABELS.items() if names == options)
    return next(shared, field), options


def _refusal(validator: Validator[Any]) -> tuple[str, Mapping[str, str]]:
    """Return the key and placeholders with which a validator refuses nonsense."""
    try:
        validator("", object())
    except ServiceValidationError as error:
        return error.translation_key or "", error.translation_placeholders or {}
    return "", {}


def _select(key: str, options: list[str], validator: Validator[Any]) -> dict[str, Any]:
    select: dict[str, Any] = {"translation_key": key}
    if key in editor.DROPDOWNS:
        select["mode"] = "dropdown"
    if isinstance(validator("", options[0]), list):
        select["multiple"] = True
    if options == list(Event):
        options = list(LISTED_EVENTS)
    return select | {"options": options}


def _number(text: str) -> float:
    number = float(text)
    return int(number) if number.is_integer() else number
