"""What all tools share: their arguments, and answering for each that is meant."""

from abc import abstractmethod
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

from homeassistant.core import HomeAssistant
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.llm import (
    LLMContext,
    Tool,
    ToolAnnotations,
    ToolInput,
    ToolResult,
)
import voluptuous as vol

from ..const import CONF_KIND, DOMAIN, PlaceKind
from ..place.entry_lookup import name_of, resolve_place
from ..solar.sky.place import Place
from ..solar.sky.window import Window
from ..support import fields
from ..support.clock import current_second
from ..support.fields import refusal
from ..support.pacing import async_work_out
from .answers import Answer
from .exposure import Exposed, all_names, exposed_places, named

_DATE = (
    "YYYY-MM-DD, 'today', 'tomorrow', 'yesterday', or an English weekday for the "
    "coming one. Leave it out for today."
)


class Question(NamedTuple):
    """What is asked of one place or window. `when` is as the model wrote it."""

    subject: Exposed
    place: Place
    window: Window | None
    when: str | None
    now: int


class AlmanacTool(Tool):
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


class SkyTool(AlmanacTool):
    """A tool whose answer takes some astronomy."""

    async def _async_answer(
        self, hass: HomeAssistant, subject: Exposed, when: str | None
    ) -> Answer:
        running = resolve_place(hass, subject.entry.entry_id)
        window = running.settings.windows.get(subject.subentry_id)
        question = Question(subject, running.data.place, window, when, current_second())
        return await async_work_out(hass, self._answer, question, queue="answers")

    @abstractmethod
    def _answer(self, question: Question) -> Answer:
        """Work out one answer, off the event loop."""
