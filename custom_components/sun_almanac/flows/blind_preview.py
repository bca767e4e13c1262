"""What some blinds will do, in words, before they are saved."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from homeassistant.const import SERVICE_SET_COVER_POSITION
from homeassistant.core import HomeAssistant

from ..blinds.commands import MOVE_WORDS, move_in_words
from ..blinds.covers import can_do
from ..place.coordinator import AlmanacCoordinator
from ..settings.blinds import read_blind
from ..settings.readers import read_period, read_window
from ..settings.timing import between_of
from ..shading import OPEN
from ..shading.decision import Decider
from ..shading.memory import Memory
from ..shading.outlook import Nights, Outlook, SunCourse
from ..shading.slats import TiltScale
from ..shading.terms import Conditions, Goal, Kind, Rules
from ..solar.orbit.timescales import HOUR
from ..solar.schedule.between import Between
from ..solar.sky.place import Place
from ..solar.sky.window import Window
from ..support.text import escape_markdown
from .blind_draft import BLIND_WORDS, USUAL_NIGHT, Draft
from .blind_notes import checks_in_words, first_resting_position, notes_in_words
from .cover_automations import async_automations_moving
from .directions import direction_in_words
from .languages import Wording, Words, async_in_every_language, async_wording
from .preview_times import days_by_season, nearest_minute

type _Move = tuple[str, Goal, Goal]
"""Its clock time, its goal, and the goal before."""


class _Group(NamedTuple):
    """What the blinds that make the same moves have in common."""

    rules: Rules
    resting: int


def _outlook_on(
    place: Place, altitude_m: float, window: Window, night: Between | None, second: int
) -> Outlook:
    """Work out the Sun and the nights of a second's date, which all blinds share."""
    start, end = place.clock_day(place.local(second).date())
    span = start - HOUR, end + HOUR
    # The slats' following of the Sun would swamp the list.
    sun = SunCourse.of(place.observer, altitude_m, window, span, has_slats=False)
    return Outlook(sun, Nights.of(place, night, span), range(start, end))


def _moves_in(
    place: Place, outlook: Outlook, rules: Rules, resting: int, now: int
) -> list[_Move]:
    """Return the moves of a whole day or, unless the blind rests open, from now on."""
    decider = Decider(rules, outlook, Conditions())
    since = outlook.seconds.start if resting == OPEN else now
    memory = decider.decide(Memory(resting), since)
    moves = list(decider.moves(memory, since))
    before = [memory.goal, *(move.goal for move in moves)]
    return [
        (nearest_minute(place, move.second), move.goal, earlier)
        for move, earlier in zip(moves, filter(None, before), strict=False)
    ]


def _moves_in_words(
    place: Place,
    altitude_m: float,
    window: Window,
    night: Between | None,
    groups: Mapping[_Group, str],
    now: int,
) -> Wording:
    """Work out the moves of `today` and of `midsummer`, for each group of names."""
    today, midsummer = (
        _outlook_on(place, altitude_m, window, night, second)
        for second in (now, days_by_season(place.observer, now)["midsummer"])
    )
    days = {
        "today": {group: _moves_in(place, today, *group, now) for group in groups},
        "midsummer": {
            group: _moves_in(place, midsummer, group.rules, OPEN, now)
            for group in groups
        },
    }

    def listed(group: _Group, moves: list[_Move], words: Words) -> str:
        lines = [
            f"{at} "
            + move_in_words(
                goal, was, group.rules, words, is_turn=goal.position == was.position
            )
            for at, goal, was in moves
        ]
        heading = f"{groups[group]}:\n\n" if len(groups) > 1 else ""
        return heading + "\n".join(f"- {line}" for line in lines or [words["no_move"]])

    return lambda words: {
        name: "\n\n".join(listed(*each, words) for each in moves.items())
        for name, moves in days.items()
    }


def _groups_of(hass: HomeAssistant, draft: Draft) -> dict[_Group, str]:
    """Return the names of the blinds that make the same moves."""
    groups: dict[_Group, list[str]] = {}
    for cover, data in draft.data.items():
        blind, state = read_blind(data), hass.states.get(cover)
        plain = replace(
            blind.rules,
            has_contact=False,
            position_when_open=None,
            is_inverted=False,
            takes_positions=bool(state and can_do(state, SERVICE_SET_COVER_POSITION)),
            tilt_scale=TiltScale() if blind.rules.kind is Kind.VENETIAN else None,
        )
        group = _Group(plain, first_resting_position(hass, blind))
        groups.setdefault(group, []).append(escape_markdown(draft.titles[cover]))
    return {group: ", ".join(names) for group, names in groups.items()}


async def async_preview(
    hass: HomeAssistant, running: AlmanacCoordinator, draft: Draft
) -> dict[str, str]:
    """Return the preview's placeholders, in every language."""
    settings, covers = running.settings, set(draft.titles)
    window = settings.windows.get(draft.window.subentry_id) or read_window(
        draft.window.data
    )
    night = None
    if draft.night is not None:
        usual = between_of(read_period(USUAL_NIGHT))
        night = running.data.timetable.periods.get(draft.night.subentry_id, usual)
    place, altitude_m = running.journey.latest, settings.altitude_m(hass)
    moves = await async_wording(
        hass, _moves_in_words, place, altitude_m, window, night, _groups_of(hass, draft)
    )
    automations = await async_automations_moving(hass, covers)
    listed = "".join(f"\n- {escape_markdown(state.name)}" for state in automations)
    # On a site, windows that face the same way get different sun, so name this one.
    its_name = f", {escape_markdown(draft.window.title)}" if place.observer.plan else ""

    def wording(words: Words) -> dict[str, str]:
        return moves(words) | {
            "covers": ", ".join(map(escape_markdown, draft.titles.values())),
            "direction": direction_in_words(window.azimuth, words) + its_name,
            "checks": checks_in_words(hass, draft, words),
            "notes": notes_in_words(hass, settings.options, draft, words),
            "automations": f"{words['automations']}\n{listed}" if listed else "",
        }

    selectors = MOVE_WORDS, BLIND_WORDS, "compass_point"
    return await async_in_every_language(hass, selectors, wording)
