"""The screen for a blind's details: its kind, its wind limit, a door and its motor."""

from collections.abc import Mapping
from dataclasses import dataclass
from math import ceil
from typing import Any

from homeassistant.const import PERCENTAGE, SERVICE_SET_COVER_TILT_POSITION, Platform
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers.selector import BooleanSelector

from ..blinds.covers import can_do, flaw_of
from ..blinds.tilts import tilt_scale_of
from ..const import (
    CONF_CONTACT,
    CONF_INVERTED,
    CONF_KIND,
    CONF_POSITION_WHEN_OPEN,
    CONF_TILT_AT_CLOSED,
    CONF_TILT_AT_LEVEL,
    CONF_WIND_LIMIT,
    CONF_WIND_SOURCE,
)
from ..inputs.weather.wind_and_rain import WIND, in_kmh
from ..settings.blinds import DETAIL_RANGES, usable_details
from ..shading.terms import Kind
from ..support.text import escape_markdown
from .blind_options import needed_wind_flaw, source_picker
from .forms import (
    Selectors,
    Values,
    entity_picker,
    is_present,
    number_box,
    range_errors,
    section_of,
    select,
)
from .speeds import shown_speed, speed_in_words, speed_unit

KINDS_THAT_ASK = (Kind.AWNING, Kind.VENETIAN)
# What the weakest awnings, and most outside venetians, are built for.
USUAL_LIMITS_KMH = {Kind.AWNING: 28, Kind.VENETIAN: 45}
_WHERE, _INSIDE, _OUTSIDE = "where", "inside", "outside"
_SECTIONS = {
    "wind": (_WHERE, CONF_WIND_LIMIT, CONF_WIND_SOURCE),
    "door": (CONF_CONTACT, CONF_POSITION_WHEN_OPEN),
    "motor": (CONF_INVERTED, CONF_TILT_AT_LEVEL, CONF_TILT_AT_CLOSED),
}


@dataclass(frozen=True)
class DetailsScreen:
    """The details of one cover, or of several of one kind."""

    hass: HomeAssistant
    covers: list[State]
    kind: Kind
    """The kind of blind, which decides the fields."""
    given: Mapping[str, Any] | None
    """What is stored or has been answered, if anything."""
    asks_for_source: bool
    wind_source: str | None = None
    """The place's wind source, which may be its weather entity."""

    @property
    def placeholders(self) -> dict[str, str]:
        """The placeholders of the screen's text and its errors."""
        names = [each.name for each in self.covers]
        low, high = DETAIL_RANGES[CONF_WIND_LIMIT]
        return {
            "name": ", ".join(names),
            "covers": ", ".join(map(escape_markdown, names)),
            "min": str(ceil(shown_speed(self.hass, low))),
            "max": speed_in_words(self.hass, high),
        }

    def starting_values(self) -> Values:
        """Return the form's values before anything is typed."""
        hass, flat = self.hass, dict(self.given or {})
        if self.given is not None and self.kind is Kind.VENETIAN:
            flat[_WHERE] = _OUTSIDE if CONF_WIND_LIMIT in flat else _INSIDE
        if CONF_WIND_LIMIT in flat:
            flat[CONF_WIND_LIMIT] = shown_speed(hass, flat[CONF_WIND_LIMIT])
        elif self.kind in USUAL_LIMITS_KMH:
            flat[CONF_WIND_LIMIT] = int(shown_speed(hass, USUAL_LIMITS_KMH[self.kind]))
        if self.wind_source is not None:
            flat[CONF_WIND_SOURCE] = self.wind_source
        return {CONF_KIND: self.kind.value} | {
            name: {field: flat[field] for field in fields if field in flat}
            for name, fields in _SECTIONS.items()
        }

    def fields(self, values: Values) -> Selectors:
        """Return the form's fields. A section that is likely to matter is open."""
        kind = self.kind
        wind: Selectors = {}
        if kind is Kind.VENETIAN:
            wind[_WHERE] = select([_OUTSIDE, _INSIDE], translation_key="blind_where")
        wind[CONF_WIND_LIMIT] = number_box(speed_unit(self.hass))
        if self.asks_for_source:
            chosen = values.get("wind", {}).get(CONF_WIND_SOURCE)
            wind[CONF_WIND_SOURCE] = source_picker(self.hass, WIND, chosen)
        door = {
            CONF_CONTACT: entity_picker(domain=Platform.BINARY_SENSOR),
            CONF_POSITION_WHEN_OPEN: number_box(PERCENTAGE),
        }
        motor: Selectors = {CONF_INVERTED: BooleanSelector()}
        if any(can_do(each, SERVICE_SET_COVER_TILT_POSITION) for each in self.covers):
            motor[CONF_TILT_AT_LEVEL] = number_box(PERCENTAGE)
            motor[CONF_TILT_AT_CLOSED] = number_box(PERCENTAGE)
        given = {key for name in _SECTIONS for key in values.get(name, {})}
        fields: Selectors = {
            CONF_KIND: select(
                map(str, Kind), translation_key="blind_kind", mode="dropdown"
            ),
            "wind": section_of(
                wind, collapsed=not (CONF_WIND_LIMIT in given or kind in KINDS_THAT_ASK)
            ),
        }
        # A door belongs to one cover, so a screen for several does not ask for it.
        if len(self.covers) == 1 and (kind is not Kind.AWNING or CONF_CONTACT in given):
            is_folded = kind in KINDS_THAT_ASK and CONF_CONTACT not in given
            fields["door"] = section_of(door, collapsed=is_folded)
        is_usual = all(each is False for each in values.get("motor", {}).values())
        return fields | {"motor": section_of(motor, collapsed=is_usual)}

    def read(self, form: Values) -> tuple[Values, str | None, str | None]:
        """Return what to store, the wind source that it needs, and the first error."""
        typed = {k: v for name in _SECTIONS for k, v in form.get(name, {}).items()}
        kind = Kind(form.get(CONF_KIND, self.kind))
        where = None if kind is Kind.AWNING else typed.get(_WHERE)
        if where == _INSIDE:
            typed.pop(CONF_WIND_LIMIT, None)
        source = None
        if CONF_WIND_LIMIT in typed:
            typed[CONF_WIND_LIMIT] = (
                in_kmh(typed[CONF_WIND_LIMIT], speed_unit(self.hass)) or 0
            )
            source = typed.get(CONF_WIND_SOURCE, self.wind_source)
        problem = next(iter(range_errors(typed, DETAIL_RANGES).values()), None)
        details = usable_details(typed | {CONF_KIND: kind.value})
        problem = (
            problem
            or self._wind_problem(kind, where, details, source)
            or self._door_problem(typed)
            or self._cover_problem(kind, details)
        )
        defaults = {CONF_KIND: Kind.BLIND, CONF_INVERTED: False}.items()
        return (
            {k: v for k, v in details.items() if (k, v) not in defaults},
            source,
            problem,
        )

    def _wind_problem(
        self, kind: Kind, where: str | None, details: Values, source: str | None
    ) -> str | None:
        if kind is Kind.VENETIAN and where is None:
            return "inside_or_outside"
        if CONF_WIND_LIMIT not in details:
            return "no_wind_limit" if kind is Kind.AWNING or where == _OUTSIDE else None
        return needed_wind_flaw(self.hass, source) if self.asks_for_source else None

    def _door_problem(self, typed: Values) -> str | None:
        if (contact := typed.get(CONF_CONTACT)) is None:
            return "no_contact" if CONF_POSITION_WHEN_OPEN in typed else None
        is_sound = is_present(self.hass, contact, Platform.BINARY_SENSOR)
        return None if is_sound else "invalid_contact"

    def _cover_problem(self, kind: Kind, details: Values) -> str | None:
        tilts = details.get(CONF_TILT_AT_LEVEL), details.get(CONF_TILT_AT_CLOSED)
        for cover in self.covers:
            if flaw := flaw_of(cover, kind):
                return flaw
            if tilt_scale_of(cover, None, None) and not tilt_scale_of(cover, *tilts):
                return "tilts_alike"
        return None
