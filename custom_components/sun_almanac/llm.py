"""Tools with which a language model answers questions about the Sun and blinds.

The descriptions are for the model, which answers in the user's language.
"""

from abc import abstractmethod
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

from homeassistant.components.llm import LLMTools
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.llm import (
    LLM_API_ASSIST,
    LLMContext,
    Tool,
    ToolAnnotations,
    ToolInput,
    ToolResult,
)
import voluptuous as vol

from .assist import answers
from .assist.answers import Answer
from .assist.blinds import about_blind
from .assist.exposure import (
    Exposed,
    all_names,
    exposed_blinds,
    exposed_places,
    exposed_windows,
    named,
)
from .assist.when import read_date, read_time
from .const import CONF_KIND, DOMAIN, PlaceKind
from .place.entry_lookup import name_of, resolve_place
from .solar.events.sunlight import Sunlight
from .solar.sky.place import Place
from .solar.sky.window import Window
from .support import fields
from .support.clock import current_second
from .support.fields import refusal
from .support.pacing import async_work_out

_SUN_WITHHELD = "Not exposed to Assist for this place."
_DATE = (
    "YYYY-MM-DD, 'today', 'tomorrow', 'yesterday', or an English weekday for the "
    "coming one. Leave it out for today."
)
_PROMPT = (
    f"Use the {DOMAIN} tools for what they tell, and never estimate that. Their times "
    "are on the place's own clock: say them unconverted, without the seconds. The "
    "Sun's times ignore clouds."
)


class _Question(NamedTuple):
    """What is asked of one place or window. `when` is as the model wrote it."""

    subject: Exposed
    place: Place
    window: Window | None
    when: str | None
    now: int


class _AlmanacTool(Tool):
    """Answers for each subject that is meant. Arguments are optional text."""

    annotations = ToolAnnotations(
        read_only=True, destructive=False, idempotent=True, open_world=False
    )
    integration = DOMAIN
    subject_field = "place"
    subject_hint = "Leave it out for the home."
    time_field, time_hint = "date", _DATE
    """Empty for a tool that tells only of now."""
    find: Callable[[HomeAssistant, str], Iterator[Exposed]] = staticmethod(
        exposed_places
    )

    about_sun: str
    about_moon = ""

    def __init__(self, choices: Sequence[Exposed]) -> None:
        told = (
            (self.about_sun, any(each.has_sun for each in choices)),
            (self.about_moon, any(each.has_moon for each in choices)),
        )
        self.description = " ".join(text for text, is_exposed in told if is_exposed)
        hints = {
            self.subject_field: f"{self.subject_hint} One of: {all_names(choices)}",
            self.time_field: self.time_hint,
        }
        self.parameters = vol.Schema(
            {
                vol.Optional(name, description=hint): str
                for name, hint in hints.items()
                if name
            }
        )

    async def async_call(
        self, hass: HomeAssistant, tool_input: ToolInput, llm_context: LLMContext
    ) -> ToolResult:
        """Answer, by what is exposed now."""
        request = fields.validate(
            tool_input.tool_args,
            dict.fromkeys(
                filter(None, (self.subject_field, self.time_field)), fields.text
            ),
        )
        if not (choices := list(self.find(hass, llm_context.assistant))):
            raise refusal("nothing_exposed")
        name = request.get(self.subject_field)
        meant = (
            named(self.subject_field, name, choices) if name else self._unnamed(choices)
        )
        when = request.get(self.time_field, "").strip() or None
        has_several_places = len({each.entry.entry_id for each in choices}) > 1
        results: list[Any] = []
        refusals = []
        for each in meant:
            # Two places can each have a kitchen.
            result = {"place": name_of(hass, each.entry)} if has_several_places else {}
            result[self.subject_field] = each.names[0]
            try:
                result |= await self._async_answer(hass, each, when)
            except ServiceValidationError as error:
                # One that is broken must not silence the others.
                refusals.append(error)
                result["error"] = str(error)
            results.append(result)
        if len(refusals) == len(results):
            raise refusals[0]
        return ToolResult(data={f"{self.subject_field}s": results})

    def _unnamed(self, choices: list[Exposed]) -> list[Exposed]:
        """Return what is meant if nothing is named."""
        home = PlaceKind.HOME
        return [c for c in choices if c.entry.data.get(CONF_KIND) == home] or choices

    @abstractmethod
    async def _async_answer(
        self, hass: HomeAssistant, subject: Exposed, when: str | None
    ) -> Answer:
        """Return the answer for one place, window or blind."""


class _SkyTool(_AlmanacTool):
    """A tool whose answer takes some astronomy."""

    async def _async_answer(
        self, hass: HomeAssistant, subject: Exposed, when: str | None
    ) -> Answer:
        running = resolve_place(hass, subject.entry.entry_id)
        window = running.settings.windows.get(subject.subentry_id)
        question = _Question(
            subject, running.data.place, window, when, current_second()
        )
        return await async_work_out(hass, self._answer, question, queue="answers")

    @abstractmethod
    def _answer(self, question: _Question) -> Answer:
        """Work out one answer, off the event loop."""


class _EventsTool(_SkyTool):
    name = f"{DOMAIN}__get_events"
    title = "Get the Sun's times"
    about_sun = (
        "Get sunrise, sunset, noon, dawn, dusk, the golden and blue hours and the "
        "length of the day on any date. An event that does not happen is null."
    )
    about_moon = "Get moonrise, moonset and the Moon's phases from any date."

    def _answer(self, question: _Question) -> Answer:
        subject, place, _, when, now = question
        day = read_date(when, place, now)
        answer = answers.heading(day) | {"sun": _SUN_WITHHELD}
        if subject.has_sun:
            answer["sun"] = answers.sun_on(place, day, now)
        if subject.has_moon:
            answer["moon"] = answers.moon_on(place, day)
        return answer


class _PositionTool(_SkyTool):
    name = f"{DOMAIN}__get_position"
    title = "Get the Sun's position"
    about_sun = "Get the direction and the height of the Sun, now or at any time."
    about_moon = "Get the Moon's direction, height and phase, now or at any time."
    time_field = "time"
    time_hint = "HH:MM or YYYY-MM-DD HH:MM on the place's clock. Leave it out for now."

    def _answer(self, question: _Question) -> Answer:
        subject, place, _, when, now = question
        second = read_time(when, place, now)
        answer: Answer = {"time": place.local(second).isoformat(), "sun": _SUN_WITHHELD}
        if subject.has_sun:
            answer["sun"] = answers.sun_at(place, second)
        if subject.has_moon:
            answer["moon"] = answers.moon_at(place, second)
        return answer


class _WindowTool(_SkyTool):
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

    def _answer(self, question: _Question) -> Answer:
        subject, place, window, when, now = question
        if window is None:
            raise refusal("unreadable_window", name=subject.names[0])
        day = read_date(when, place, now)
        return answers.heading(day) | answers.spells(place, Sunlight(window), day, now)


class _BlindTool(_AlmanacTool):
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
