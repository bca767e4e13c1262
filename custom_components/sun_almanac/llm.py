"""Tools with which a language model answers questions about the Sun and blinds.

The descriptions are for the model, which answers in the user's language.
"""

from homeassistant.components.llm import LLMTools
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.llm import LLM_API_ASSIST, LLMContext, Tool

from .assist import answers
from .assist.answers import Answer
from .assist.blinds import about_blind
from .assist.exposure import Exposed, exposed_blinds, exposed_places, exposed_windows
from .assist.tool import AlmanacTool, Question, SkyTool
from .assist.when import read_date, read_time
from .const import DOMAIN
from .place.entry_lookup import resolve_place
from .solar.events.sunlight import Sunlight
from .support.fields import refusal

_SUN_WITHHELD = "Not exposed to Assist for this place."
_PROMPT = (
    f"Use the {DOMAIN} tools for what they tell, and never estimate that. Their times "
    "are on the place's own clock: say them unconverted, without the seconds. The "
    "Sun's times ignore clouds."
)


class _EventsTool(SkyTool):
    name = f"{DOMAIN}__get_events"
    title = "Get the Sun's times"
    about_sun = (
        "Get sunrise, sunset, noon, dawn, dusk, the golden and blue hours and the "
        "length of the day on any date. An event that does not happen is null."
    )
    about_moon = "Get moonrise, moonset and the Moon's phases from any date."

    def _answer(self, question: Question) -> Answer:
        subject, place, _, when, now = question
        day = read_date(when, place, now)
        answer = answers.heading(day) | {"sun": _SUN_WITHHELD}
        if subject.has_sun:
            answer["sun"] = answers.sun_on(place, day, now)
        if subject.has_moon:
            answer["moon"] = answers.moon_on(place, day)
        return answer


class _PositionTool(SkyTool):
    name = f"{DOMAIN}__get_position"
    title = "Get the Sun's position"
    about_sun = "Get the direction and the height of the Sun, now or at any time."
    about_moon = "Get the Moon's direction, height and phase, now or at any time."
    time_field = "time"
    time_hint = "HH:MM or YYYY-MM-DD HH:MM on the place's clock. Leave it out for now."

    def _answer(self, question: Question) -> Answer:
        subject, place, _, when, now = question
        second = read_time(when, place, now)
        answer: Answer = {"time": place.local(second).isoformat(), "sun": _SUN_WITHHELD}
        if subject.has_sun:
            answer["sun"] = answers.sun_at(place, second)
        if subject.has_moon:
            answer["moon"] = answers.moon_at(place, second)
        return answer


class _WindowTool(SkyTool):
    name = f"{DOMAIN}__get_window_sun"
    title = "Get the Sun's times on a window"
    about_sun = (
        "Get when the Sun reaches a window or a room, and when it leaves, on any date."
    )
    subject_field = "window"
    subject_hint = "A window or its room. Leave it out for all."
    find = staticmethod(exposed_windows)

    def _unnamed(self, choices: list[Exposed]) -> list[Exposed]:
        return choices

    def _answer(self, question: Question) -> Answer:
        subject, place, window, when, now = question
        if window is None:
            raise refusal("unreadable_window", name=subject.names[0])
        day = read_date(when, place, now)
        return answers.heading(day) | answers.spells(place, Sunlight(window), day, now)


class _BlindTool(AlmanacTool):
    name = f"{DOMAIN}__get_blind"
    title = "Get why a blind is where it is"
    about_sun = (
        "Get why a blind, shutter, curtain or awning is up, down, in or out, and when "
        "it next moves if the weather stays as it is. A next move of null means that "
        "none is foreseen today or tomorrow."
    )
    subject_field = "blind"
    subject_hint = "A blind or its room. Leave it out for all."
    time_field = ""
    find = staticmethod(exposed_blinds)

    def _unnamed(self, choices: list[Exposed]) -> list[Exposed]:
        return choices

    async def _async_answer(
        self, hass: HomeAssistant, subject: Exposed, when: str | None
    ) -> Answer:
        running, key = resolve_place(hass, subject.entry.entry_id), subject.subentry_id
        blind = subject.entry.runtime_data.fleet.blinds.get(key)
        if blind is None or key not in running.settings.blinds:
            raise refusal("unreadable_blind", name=subject.names[0])
        kind = running.settings.blinds[key].rules.kind
        return about_blind(running.data.place, blind.status, kind, blind.standing)


@callback
def async_get_tools(
    hass: HomeAssistant, llm_context: LLMContext, api_id: str
) -> LLMTools | None:
    """Return the tools that have something exposed to tell of."""
    if api_id != LLM_API_ASSIST:
        return None
    tools: list[Tool] = []
    if places := list(exposed_places(hass, llm_context.assistant)):
        tools += [_EventsTool(places), _PositionTool(places)]
    if windows := list(exposed_windows(hass, llm_context.assistant)):
        tools.append(_WindowTool(windows))
    if blinds := list(exposed_blinds(hass, llm_context.assistant)):
        tools.append(_BlindTool(blinds))
    return LLMTools(tools=tools, prompt=_PROMPT) if tools else None
