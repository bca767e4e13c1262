"""The azimuths of a list of heights with a stated start, step or end."""

from dataclasses import dataclass, replace
import re

from ...compass import azimuth_of_name
from .. import vocabulary
from ..cells import strip_marks, to_number
from ..contract import SkylineForm
from ..errors import SkylineProblem
from ..records import Line, Survey
from ..silhouette import bearing
from ..vocabulary import fold, mentions

_FROM = {"from", "von", "ab", "desde", "vanaf"}
_MEANINGS = {
    **dict.fromkeys(vocabulary.START | _FROM, "start"),
    **dict.fromkeys(vocabulary.STEP, "step"),
    **dict.fromkeys(vocabulary.END, "end"),
}
# Without an azimuth beside them, these are as likely about the heights or the map.
_MEANINGS_OF_AN_AZIMUTH = {
    "min": "start",
    "offset": "start",
    "max": "end",
    "resolution": "step",
}
_PADDING = vocabulary.AZIMUTH | vocabulary.FILLERS | {"size", "width", "at"}
_IN_A_NOTE = re.compile(
    r"\b(?P<key>[a-z_]{2,30}+(?: (?:at|size|angle|azimuth?))?+)[ :=\t]{1,9}+"
    r"(?P<value>-?\d{1,3}+(?:[.,]\d++)?+)(?= *+(?:$|[,;)]|(?:to|bis|tot|steps?)\b))"
)
# A step such as 360 / 7 is written rounded.
_ROUNDING_DEGREES = 0.5


@dataclass(frozen=True, slots=True)
class Setting:
    """A key and its value, beside the heights."""

    key: str
    value: str
    line: Line


def spaced_as_stated(survey: Survey, settings: list[Setting]) -> Survey:
    """Give a list of heights the azimuths that its settings or notes state."""
    if survey.form is not SkylineForm.HEIGHTS:
        return survey
    stated = _stated([*settings, *_in_notes(survey.notes)])
    if stated.keys() <= {"end"}:
        return survey
    values = {meaning: value for meaning, (value, _) in stated.items()}
    count, start = len(survey.readings), values.get("start", 0.0)
    step = _step(values, count)
    if step is None:
        _, line = stated.get("step") or stated["start"]
        raise line.refusal(SkylineProblem.STEPS_DO_NOT_FIT)
    if start == 0 and step == 360 / count:
        return survey
    azimuths = (round(start + index * step, 9) for index in range(count))
    readings = [
        # A negative start stays, since it casts doubt on where 0 is.
        replace(each, azimuth=at if min(start, 0) <= at <= 360 else bearing(at))
        for each, at in zip(survey.readings, azimuths, strict=True)
    ]
    used = {line for _, line in stated.values()} & {each.line for each in settings}
    notes = [note for note in survey.notes if note not in used]
    return replace(survey, form=SkylineForm.POINTS, readings=readings, notes=notes)


def _in_notes(notes: list[Line]) -> list[Setting]:
    return [
        Setting(match["key"], match["value"], note)
        for note in notes
        if not _gives_another_range(note.text)
        for match in _IN_A_NOTE.finditer(strip_marks(fold(note.text)))
    ]


def _gives_another_range(text: str) -> bool:
    """Tell "heights from 0 to 90" from "azimuths from 0 to 90"."""
    is_about_azimuths = mentions(text, vocabulary.AZIMUTH | vocabulary.START)
    return not (_FROM.isdisjoint(vocabulary.words(text)[1:]) or is_about_azimuths)


def _stated(settings: list[Setting]) -> dict[str, tuple[float, Line]]:
    stated: dict[str, tuple[float, Line]] = {}
    for setting in settings:
        value, line = to_number(strip_marks(setting.value).strip()), setting.line
        if value is None:
            value = azimuth_of_name(setting.value)
        if value is None or (meaning := _meaning(setting.key)) is None:
            continue
        if abs(value) > 360 or stated.setdefault(meaning, (value, line))[0] != value:
            raise line.refusal(SkylineProblem.STEPS_DO_NOT_FIT)
    return stated


def _meaning(key: str) -> str | None:
    words = set(vocabulary.words(key))
    if len(telling := words - _PADDING) != 1:
        return None
    word = telling.pop()
    if word in _MEANINGS_OF_AN_AZIMUTH and words & vocabulary.AZIMUTH:
        return _MEANINGS_OF_AN_AZIMUTH[word]
    return _MEANINGS.get(word)


def _step(values: dict[str, float], count: int) -> float | None:
    """Return the step, or None if the settings contradict the number of heights."""
    span = bearing(values["end"] - values.get("start", 0)) if "end" in values else None
    step = values.get("step")
    if step is None:
        return span / (count - 1) if span and count > 1 else 360 / count
    if abs(step * count - 360) <= _ROUNDING_DEGREES:
        step = 360 / count
    # The end may be the last height's azimuth, or the one after it.
    reaches_end = span is None or any(
        abs(bearing(steps * step - span + 180) - 180) <= _ROUNDING_DEGREES
        for steps in (count - 1, count)
    )
    fits = step and abs(step) * (count - 1) <= 360 + _ROUNDING_DEGREES
    return step if fits and reaches_end else None
