"""The form of some blinds: its fields, and reading what was filled in."""

from collections.abc import Iterator, Mapping
from dataclasses import asdict
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import PERCENTAGE, Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.selector import BooleanSelector
import voluptuous as vol

from ..blinds.covers import flaw_of
from ..const import (
    CONF_COVER,
    CONF_NIGHT,
    CONF_ROOM_TEMPERATURE,
    CONF_SUNSHINE_SOURCE,
    CONF_WEATHER,
    DOMAIN,
    SUBENTRY_BLIND,
)
from ..inputs.weather.temperature import is_thermometer
from ..settings.blinds import RULE_RANGES, RULE_SWITCHES, usable_rules
from ..shading.terms import Rules
from .forms import (
    Selectors,
    Values,
    entity_picker,
    number_box,
    range_errors,
    section_of,
)

USUAL_NIGHT_CHOICE = "usual"
SECTIONS = {
    "against_heat": ("heat", "heat_position", CONF_ROOM_TEMPERATURE),
    "against_glare": ("glare", "step"),
    "travel": ("covered_at", "clear_at"),
}
_DEFAULTS = {
    key: value
    for key, value in asdict(Rules()).items()
    # The default of `heat_position` depends on the kind of blind.
    if key in (*RULE_SWITCHES, *RULE_RANGES) and key != "heat_position"
}
_THERMOMETERS = [
    {"domain": Platform.SENSOR, "device_class": "temperature"},
    {"domain": Platform.CLIMATE},
]


def covers_in_use(hass: HomeAssistant, except_by: str | None) -> set[str]:
    """Return the covers that have a blind at any place, but for one subentry's."""
    return {
        str(subentry.data.get(CONF_COVER))
        for entry in hass.config_entries.async_entries(DOMAIN)
        for subentry in entry.get_subentries_of_type(SUBENTRY_BLIND)
        if subentry.subentry_id != except_by
    }


def cover_field(hass: HomeAssistant, edited_id: str | None) -> Selectors:
    """Return the picker, without the covers that cannot become a blind."""
    unfit = {s.entity_id for s in hass.states.async_all(Platform.COVER) if flaw_of(s)}
    left_out = sorted(unfit | covers_in_use(hass, edited_id))
    picker = entity_picker(
        domain=Platform.COVER, multiple=edited_id is None, exclude_entities=left_out
    )
    return {CONF_COVER: picker}


def weathers_to_offer(hass: HomeAssistant, entry: ConfigEntry) -> list[str]:
    """Return the weather entities, best first. Only a first blind asks for one."""
    if entry.get_subentries_of_type(SUBENTRY_BLIND) or CONF_WEATHER in entry.options:
        return []
    best = entry.options.get(CONF_SUNSHINE_SOURCE)
    entity_ids = hass.states.async_entity_ids(Platform.WEATHER)
    return sorted(entity_ids, key=lambda each: (each != best, "home" not in each))


def nights_of_blinds(entry: ConfigEntry) -> list[str | None]:
    """Return each blind's night, the oldest blind's first. None if it has none now."""
    blinds = entry.get_subentries_of_type(SUBENTRY_BLIND)
    nights = (str(blind.data.get(CONF_NIGHT)) for blind in blinds)
    return [night if night in entry.subentries else None for night in nights]


def options_of(entry: ConfigEntry, kind: str) -> Iterator[dict[str, str]]:
    """Yield a select's option for each subentry of a kind."""
    for subentry in entry.get_subentries_of_type(kind):
        yield {"value": subentry.subentry_id, "label": subentry.title}


def rule_sections(values: Values) -> Selectors:
    """Return the sections, which are folded unless they have more than defaults."""

    def selector(field: str) -> object:
        if field == CONF_ROOM_TEMPERATURE:
            return entity_picker(filter=_THERMOMETERS)
        return BooleanSelector() if field in RULE_SWITCHES else number_box(PERCENTAGE)

    def marker(field: str) -> object:
        return (
            vol.Optional(field, default=_DEFAULTS[field])
            if field in _DEFAULTS
            else field
        )

    return {
        name: section_of(
            {marker(field): selector(field) for field in fields},
            collapsed=values.get(name, {}).items() <= _DEFAULTS.items(),
        )
        for name, fields in SECTIONS.items()
    }


def in_sections(data: Mapping[str, Any]) -> Values:
    """Return the sections' values for what is stored, as far as it is not damaged."""
    usable = _DEFAULTS | usable_rules(data)
    if isinstance(room := data.get(CONF_ROOM_TEMPERATURE), str):
        usable[CONF_ROOM_TEMPERATURE] = room
    return {
        name: {field: usable[field] for field in fields if field in usable}
        for name, fields in SECTIONS.items()
    }


def read_sections(hass: HomeAssistant, form: Values) -> tuple[Values, str | None]:
    """Return what to store for the sections, and their first error."""
    given = {key: each for name in SECTIONS for key, each in form.get(name, {}).items()}
    problem = next(iter(range_errors(given, RULE_RANGES).values()), None)
    data = _DEFAULTS | given | usable_rules(given)
    if not problem and data["covered_at"] >= data["clear_at"]:
        problem = "travel_swapped"
    room = data.get(CONF_ROOM_TEMPERATURE)
    if not problem and room is not None and not is_thermometer(hass.states.get(room)):
        problem = "not_a_thermometer"
    return data, problem
