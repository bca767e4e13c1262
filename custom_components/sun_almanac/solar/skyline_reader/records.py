"""The records that pass between the stages."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import Enum, auto

from ..ground import Coordinates
from .contract import SkylineForm
from .errors import SkylineError, SkylineProblem, SkylineQuestion, SkylineQuestionError


@dataclass(frozen=True, slots=True)
class Line:
    """A line of the file, numbered as in an editor. One-line JSON has no number."""

    number: int | None
    text: str

    def refusal(self, problem: SkylineProblem) -> SkylineError:
        """Return an error that quotes this line."""
        return SkylineError(problem, self.number, self.text)

    def unreadable(self) -> SkylineError:
        """Return the error for a missing, extra or damaged number on this line."""
        return self.refusal(SkylineProblem.UNREADABLE_LINE)

    def question(self, topic: SkylineQuestion, choices: Iterable[str]) -> SkylineError:
        """Return a question that quotes this line."""
        return SkylineQuestionError(topic, self.number, self.text, choices)


NO_LINE = Line(None, "")


class Role(Enum):
    """The quantity in a column."""

    AZIMUTH = auto()
    HEIGHT = auto()


@dataclass(frozen=True, slots=True)
class Row:
    """A line, and its text without quotes, degree signs and comments."""

    line: Line
    text: str
    compass_name: str = ""


@dataclass(frozen=True, slots=True)
class Reading:
    """A point as the file gives it. A compass name overrules the azimuth."""

    azimuth: float
    height: float
    line: Line
    compass_name: str = ""


@dataclass(frozen=True, slots=True)
class Survey:
    """A file's points and notes, not yet checked or converted."""

    readings: list[Reading]
    notes: list[Line]
    form: SkylineForm = SkylineForm.POINTS
    azimuth_name: Line = NO_LINE
    height_name: Line = NO_LINE
    header: Line = NO_LINE
    """The whole header, unless it describes other azimuths too."""
    location: Coordinates | None = None
    is_grass: bool = False
    is_keyed: bool = False
    """Whether the points are a mapping's entries, whose order traces no outline."""


def spread_evenly(heights: list[tuple[float, Line]]) -> list[Reading]:
    """Give heights azimuths in equal steps from 0."""
    return [
        Reading(360 * index / len(heights), height, line)
        for index, (height, line) in enumerate(heights)
    ]
