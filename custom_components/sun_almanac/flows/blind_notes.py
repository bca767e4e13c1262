"""What a preview says beside the moves: of warmth, clouds, wind, doors and motors."""

from collections.abc import Iterator

from homeassistant.const import (
    SERVICE_SET_COVER_POSITION,
    SERVICE_SET_COVER_TILT_POSITION,
    Platform,
)
from homeassistant.core import HomeAssistant

from ..blinds.covers import can_do, report_of
from ..settings.blinds import BlindSettings, read_blind
from ..settings.options import PlaceOptions
from ..settings.readers import is_entity_of
from ..shading import OPEN, SHUT
from ..shading.drive import Drive
from ..shading.motor import is_there
from ..shading.terms import Kind
from ..support.text import escape_markdown
from .blind_draft import Draft
from .blind_form import covers_in_use
from .blind_options import shown_temperature
from .languages import Words
from .speeds import speed_in_words


def _conditions_in_words(
    options: PlaceOptions, draft: Draft, blind: BlindSettings, unit: str, words: Words
) -> str:
    """Say when it counts as warm, and whether clouds are known."""
    has_weather = bool(options.blinds.weather or draft.weather)
    limits_c = {
        "hot_day": options.blinds.hot_day_above_c if has_weather else None,
        "warm_room": options.blinds.warm_room_above_c
        if blind.room_temperature
        else None,
    }
    lines = [
        words[key].format(
            limit=f"{shown_temperature(celsius, unit):g}\N{NO-BREAK SPACE}{unit}"
        )
        for key, celsius in limits_c.items()
        if celsius is not None
    ] or [words["always_warm"]]
    lines = lines if blind.rules.heat else []
    if not (options.sunshine or draft.weather):
        lines.append(words["always_sunny"])
    return " ".join(lines)


def _percent_open(hass: HomeAssistant, blind: BlindSettings) -> int | None:
    """Return where a blind's cover says that it is. An awning that is in is open."""
    report = report_of(hass.states.get(blind.cover), blind.rules.kind)
    if report is None:
        return None
    return Drive.first_seen(report, is_flipped=blind.rules.is_flipped).position


def first_resting_position(hass: HomeAssistant, blind: BlindSettings) -> int:
    """Return where a new blind will rest: where it stands. Any other counts as open."""
    position = _percent_open(hass, blind)
    is_new = blind.cover not in covers_in_use(hass, None)
    if is_new and position is not None and not is_there(position, OPEN):
        return position
    return OPEN


def _notes_on(
    hass: HomeAssistant, blind: BlindSettings, has_rain_source: bool
) -> Iterator[tuple[str, str]]:
    """Yield the key of each note on one blind, and the limit that it quotes."""
    rules, cover = blind.rules, hass.states.get(blind.cover)
    if cover and not can_do(cover, SERVICE_SET_COVER_POSITION):
        yield "no_positions", ""
    if rules.kind is Kind.VENETIAN:
        can_turn = cover and can_do(cover, SERVICE_SET_COVER_TILT_POSITION)
        yield "slats" if can_turn else "no_slats", ""
    if blind.wind_limit_kmh is not None:
        yield "wind_limit", speed_in_words(hass, blind.wind_limit_kmh)
    if blind.contact is not None:
        yield "has_door", ""
    if rules.kind is Kind.AWNING:
        yield "knows_rain" if has_rain_source else "no_rain", ""


def _check_of(hass: HomeAssistant, awning: BlindSettings) -> str:
    """Return the key of the text that says how to check an awning's direction.

    Its present position tells only if it is fully in or out: halfway, it looks the
    same whichever way its motor counts.
    """
    position = _percent_open(hass, awning)
    if is_there(position, OPEN):
        return "awning_is_in"
    if is_there(position, SHUT):
        return "awning_is_out"
    return "awning_closes_in" if awning.rules.is_flipped else "awning_opens_in"


def checks_in_words(hass: HomeAssistant, draft: Draft, words: Words) -> str:
    """Say how to check which way each awning counts, and which blinds will not open.

    An awning that counts the wrong way would be sent out into a storm.
    """
    checks, resting_lower = [], []
    for blind in map(read_blind, draft.data.values()):
        name = escape_markdown(draft.titles[blind.cover])
        if blind.rules.kind is Kind.AWNING:
            checks.append(words[_check_of(hass, blind)].format(names=name))
        if first_resting_position(hass, blind) != OPEN:
            resting_lower.append(name)
    if resting_lower:
        checks.append(words["rests_where_it_is"].format(names=", ".join(resting_lower)))
    return "\n\n".join(checks)


def notes_in_words(
    hass: HomeAssistant, options: PlaceOptions, draft: Draft, words: Words
) -> str:
    """Return the notes on some blinds, each once, with the names that it is about."""
    blinds = [read_blind(data) for data in draft.data.values()]
    has_rain_source = bool(options.blinds.rain_source or draft.weather)
    names: dict[tuple[str, str], list[str]] = {}
    for blind in blinds:
        for note in _notes_on(hass, blind, has_rain_source):
            names.setdefault(note, []).append(
                escape_markdown(draft.titles[blind.cover])
            )
    unit = hass.config.units.temperature_unit
    notes = [_conditions_in_words(options, draft, blinds[0], unit, words)]
    notes += [
        words[key].format(names=", ".join(each), limit=limit)
        for (key, limit), each in names.items()
    ]
    source = draft.wind_source or options.blinds.wind_source or draft.weather
    if any(b.wind_limit_kmh for b in blinds) and is_entity_of(source, Platform.WEATHER):
        notes.append(words["forecast_wind"])
    return "\n\n".join(filter(None, notes))
