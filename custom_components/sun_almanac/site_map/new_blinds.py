"""The covers that the page offers, and the blinds that it makes of them."""

from collections.abc import Iterator, Mapping
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, State

from ..blinds.covers import flaw_of, guess_kind, members_of
from ..const import (
    CONF_COVER,
    CONF_INVERTED,
    CONF_KIND,
    CONF_WIND_LIMIT,
    SUBENTRY_PERIOD,
)
from ..flows.blind_details import USUAL_LIMITS_KMH
from ..flows.blind_form import (
    covers_in_use,
    nights_of_blinds,
    options_of,
    weathers_to_offer,
)
from ..flows.blind_options import needed_wind_flaw
from ..flows.forms import Values
from ..flows.speeds import speed_in_words
from ..settings.blinds import BlindOptions
from ..shading.terms import Kind
from ..support.fields import refusal, shorten


def _free_covers(hass: HomeAssistant) -> Iterator[State]:
    """Yield the covers that can become a blind: a group's members, not the group."""
    in_use = covers_in_use(hass, None)
    for state in hass.states.async_all(Platform.COVER):
        if not (state.entity_id in in_use or flaw_of(state) or members_of(state)):
            yield state


def _offered(hass: HomeAssistant, state: State) -> Values:
    kind = guess_kind(state)
    limit_kmh = USUAL_LIMITS_KMH.get(kind)
    return {
        "name": state.name,
        "kind": kind,
        "wind_limit": limit_kmh and speed_in_words(hass, limit_kmh),
    }


def choices(hass: HomeAssistant, entry: ConfigEntry) -> Values:
    """Return the free covers, and what new blinds can share."""
    nights = nights_of_blinds(entry)
    options = BlindOptions.of(entry.options)
    return {
        "covers": {each.entity_id: _offered(hass, each) for each in _free_covers(hass)},
        "weathers": weathers_to_offer(hass, entry),
        "weather": options.weather,
        "wind_source": options.wind_source,
        "periods": list(options_of(entry, SUBENTRY_PERIOD)),
        "has_night": any(nights),
        # New blinds mostly share the night of those before them.
        "night": nights[-1] if nights else None,
    }


def read_new_blinds(
    hass: HomeAssistant, drawn: list[Values], wind_source: str | None
) -> Iterator[tuple[str, Values]]:
    """Yield each new blind's name and data, still without its window and night."""
    free = {state.entity_id: state for state in _free_covers(hass)}
    for blind in drawn:
        cover = blind[CONF_COVER]
        if (state := free.get(cover)) is None:
            known = hass.states.get(cover)
            raise refusal(
                "map_cover_taken", name=shorten(known.name if known else cover)
            )
        details = _details(state, blind)
        if CONF_WIND_LIMIT in details and needed_wind_flaw(hass, wind_source):
            raise refusal("map_no_wind_source", name=shorten(state.name))
        yield state.name, {CONF_COVER: cover} | details


def _details(state: State, answers: Mapping[str, Any]) -> Values:
    """Return a cover's kind and wind limit. The user must answer what safety needs."""
    if (kind := guess_kind(state)) is Kind.BLIND:
        return {}
    question = {Kind.AWNING: CONF_INVERTED, Kind.VENETIAN: "outside"}.get(kind)
    if question is not None and question not in answers:
        raise refusal("map_unanswered", name=shorten(state.name))
    details: Values = {CONF_KIND: kind.value}
    if kind is Kind.AWNING and answers[CONF_INVERTED]:
        details[CONF_INVERTED] = True
    if kind is Kind.AWNING or (kind is Kind.VENETIAN and answers["outside"]):
        details[CONF_WIND_LIMIT] = USUAL_LIMITS_KMH[kind]
    return details
