"""The answers to a question about a skyline, each with what it would give."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Self, cast

from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util
import voluptuous as vol

from ..solar import Observer, Skyline, SkylineError, SkylineQuestionError, parse_skyline
from ..solar.angles import compass_point
from ..solar.light.sun_hours import YearlySun, yearly_sun
from ..solar.skyline_reader import Answers, ParsedSkyline, SkylineForm, SkylineQuestion
from .forms import select
from .languages import Words, async_in_every_language

_MOST_STRETCHES_SHOWN = 4


@dataclass(frozen=True)
class Draft:
    """What the user has given for a place, and has answered so far."""

    content: bytes | str
    observer: Observer
    answers: Answers
    known: Skyline | None = None
    """The skyline itself, if the content is its points and has not been edited."""

    def answered(self, answers: Mapping[str, str]) -> Self:
        """Return the draft with more answers."""
        merged = cast(Answers, {**self.answers, **answers})
        return replace(self, answers=merged)

    def read(self) -> tuple[ParsedSkyline, YearlySun]:
        """Return the skyline and the sun that it leaves. Not for the event loop."""
        skyline = (
            ParsedSkyline(self.known.points, SkylineForm.POINTS)
            if self.known
            else parse_skyline(self.content, **self.answers)
        )
        return skyline, yearly_sun(self.observer, skyline, dt_util.utcnow().timestamp())

    def preview(self) -> tuple[ParsedSkyline, YearlySun] | None:
        """Read it with the likeliest answer to each question that is still open."""
        try:
            return self.read()
        except SkylineQuestionError as question:
            return self.answered({question.keyword: question.choices[0]}).preview()
        except SkylineError:
            return None


def as_text(skyline: Skyline) -> str:
    """Write points for editing, under a header that leaves no doubt of their unit."""
    rows = (
        " ".join(f"{angle:.9f}".rstrip("0").rstrip(".") for angle in point)
        for point in skyline.points
    )
    return "\n".join(("azimuth° height°", *rows))


def choice_schema(keyword: str, choices: tuple[str, ...]) -> vol.Schema:
    """Return a form with one field, for the answers to a question."""
    answers = select(choices, translation_key=keyword, mode="list")
    return vol.Schema({vol.Required(keyword): answers})


async def async_outcomes(
    hass: HomeAssistant, draft: Draft, keyword: str, choices: tuple[str, ...]
) -> dict[str, str]:
    """Return the placeholders of a list that says what each answer would give."""
    outcomes = {}
    for choice in choices:
        preview = draft.answered({keyword: choice}).preview
        if outcome := await hass.async_add_executor_job(preview):
            outcomes[choice] = outcome

    def wording(words: Words) -> dict[str, str]:
        items = (
            f"- {words[choice]} — **{_describe(keyword, *outcome, words)}**"
            for choice, outcome in outcomes.items()
        )
        return {"outcomes": "\n".join(items)}

    selectors = keyword, "skyline_outcome", "compass_point"
    return await async_in_every_language(hass, selectors, wording)


def _describe(
    keyword: str, skyline: ParsedSkyline, sun: YearlySun, words: Words
) -> str:
    azimuth, height = skyline.highest
    highest = f"{words['highest']} {_degrees(height)} ({words[compass_point(azimuth)]})"
    hours = f"{rounded_hours(sun.direct_hours)} {words['hours']}"
    if keyword in {SkylineQuestion.HEIGHTS_FROM, SkylineQuestion.WAY_ROUND}:
        return f"{highest}; {hours}"
    if keyword != SkylineQuestion.REST:
        return highest
    stretches = [f"{_degrees(start)} → {_degrees(end)}" for start, end in skyline.gaps]
    if len(stretches) > _MOST_STRETCHES_SHOWN:
        stretches[_MOST_STRETCHES_SHOWN:] = ["…"]
    return "; ".join([*stretches, hours])


def _degrees(angle: float) -> str:
    """Keep the second decimal of a small angle, which else would look like none."""
    return f"{round(angle, 2 if abs(angle) < 1 else 1):g}°"


def rounded_hours(hours: float) -> str:
    """Write an estimate to the nearest ten hours."""
    return f"{round(hours, -1):.0f}"
