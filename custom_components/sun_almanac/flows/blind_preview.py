"""What some blinds will do, in words, before they are saved."""

from dataclasses import replace

from homeassistant.const import SERVICE_SET_COVER_POSITION
from homeassistant.core import HomeAssistant

from ..blinds.commands import MOVE_WORDS, move_in_words
from ..blinds.covers import can_do
from ..const import CONF_AZIMUTH, CONF_COVER
from ..place.coordinator import AlmanacCoordinator
from ..settings.blinds import BlindSettings, read_blind
from ..settings.readers import read_period
from ..settings.timing import between_of
from ..shading.decision import Decider
from ..shading.memory import Memory
from ..shading.outlook import Nights, Outlook, SunCourse
from ..shading.terms import Conditions, Goal, Rules
from ..solar.orbit.timescales import HOUR
from ..solar.schedule.between import Between
from ..solar.sky.place import Place
from ..solar.sky.window import Window
from ..support.text import escape_markdown
from .blind_draft import BLIND_WORDS, USUAL_NIGHT, Draft
from .blind_options import shown_temperature
from .cover_automations import async_automations_moving
from .directions import direction_in_words
from .languages import Wording, Words, async_in_every_language, async_wording
from .preview_times import RECENT_SECONDS, nearest_minute, seasons_and_today

type _Move = tuple[str, Goal, Goal | None]
"""Its clock time, its goal, and the goal before."""


def _moves_on(
    place: Place,
    altitude_m: float,
    window: Window,
    night: Between | None,
    rules: Rules,
    second: int,
) -> list[_Move]:
    start, end = place.clock_day(place.local(second).date())
    span = start - HOUR, end + HOUR
    sun = SunCourse.of(place.observer, altitude_m, window, span)
    outlook = Outlook(sun, Nights.of(place, night, span), range(start, end))
    decider = Decider(rules, outlook, Conditions())
    memory = decider.decide(Memory(), start)
    moves = list(decider.moves(memory, start))
    before = [memory.goal, *(move.goal for move in moves)]
    return [
        (nearest_minute(place, move.second), move.goal, earlier)
        for move, earlier in zip(moves, before, strict=False)
    ]


def _moves_in_words(
    place: Place,
    altitude_m: float,
    window: Window,
    night: Between | None,
    rules: Rules,
    now: int,
) -> Wording:
    """Work out the moves of `today` and of `midsummer`."""
    seasons = seasons_and_today(place.observer, now, RECENT_SECONDS)
    midsummer = seasons["june" if place.observer.latitude >= 0 else "december"]
    days = {
        name: _moves_on(place, altitude_m, window, night, rules, second)
        for name, second in (("today", now), ("midsummer", midsummer))
    }

    def listed(moves: list[_Move], words: Words) -> str:
        lines = [f"{at} {move_in_words(goal, was, words)}" for at, goal, was in moves]
        return "\n".join(f"- {line}" for line in lines or [words["no_move"]])

    return lambda words: {name: listed(moves, words) for name, moves in days.items()}


def _conditions_in_words(
    running: AlmanacCoordinator, draft: Draft, blind: BlindSettings, words: Words
) -> str:
    """Say when it counts as warm, and whether clouds are known."""
    options, unit = running.settings.options, running.hass.config.units.temperature_unit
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


async def async_preview(
    hass: HomeAssistant, running: AlmanacCoordinator, draft: Draft
) -> dict[str, str]:
    """Return the preview's placeholders, in every language."""
    settings, covers = running.settings, set(draft.titles)
    blind = read_blind(draft.data | {CONF_COVER: min(covers)})
    window = settings.windows.get(blind.window) or Window(
        draft.window.data[CONF_AZIMUTH]
    )
    night = None
    if blind.night is not None:
        usual = between_of(read_period(USUAL_NIGHT))
        night = running.data.timetable.periods.get(blind.night, usual)
    plain = [
        escape_markdown(title)
        for cover, title in draft.titles.items()
        if (state := hass.states.get(cover))
        and not can_do(state, SERVICE_SET_COVER_POSITION)
    ]
    rules = replace(blind.rules, takes_positions=len(plain) < len(covers))
    place, altitude_m = running.journey.latest, settings.altitude_m(hass)
    moves = await async_wording(
        hass, _moves_in_words, place, altitude_m, window, night, rules
    )
    automations = await async_automations_moving(hass, covers)
    listed = "".join(f"\n- {escape_markdown(state.name)}" for state in automations)

    def wording(words: Words) -> dict[str, str]:
        notes = [_conditions_in_words(running, draft, blind, words)]
        if plain:
            notes.append(words["no_positions"].format(names=", ".join(plain)))
        return moves(words) | {
            "covers": ", ".join(map(escape_markdown, draft.titles.values())),
            "direction": direction_in_words(window.azimuth, words),
            "notes": " ".join(notes),
            "automations": f"{words['automations']}\n{listed}" if listed else "",
        }

    selectors = MOVE_WORDS, BLIND_WORDS, "compass_point"
    return await async_in_every_language(hass, selectors, wording)
