"""What the reader's stages hand to each other."""

from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

from .contract import Location, SkylineForm


class Line(NamedTuple):
    """A line of the file, numbered as in an editor. One-line JSON has no number."""

    number: int | None
    text: str


NO_LINE = Line(None, "")


class Role(Enum):
    """What a column holds."""

    AZIMUTH = auto()
    HEIGHT = auto()


class Row(NamedTuple):
    """A line, and its text without quotes, degree signs and comments."""

    line: Line
    text: str
    compass_name: str = ""


class Reading(NamedTuple):
    """A point as the file gives it. A compass name overrules the azimuth."""

    azimuth: float
    height: float
    line: Line
    compass_name: str = ""


@dataclass(frozen=True)
class Survey:
    """All that a file says, before it is checked and turned to north."""

    form: SkylineForm
    readings: list[Reading]
    notes: list[Line] = field(default_factory=list)
    azimuth_name: Line = NO_LINE
    height_name: Line = NO_LINE
    header: Line = NO_LINE
    """The whole header, unless it describes other azimuths too."""
    location: Location | None = None
    is_grass: bool = False
    is_keyed: bool = False
    """Whether the points are a mapping's entries, whose order traces no outline."""


def spread_evenly(heights: list[tuple[float, Line]]) -> list[Reading]:
    """Give heights azimuths in equal steps from 0."""
    return [
        Reading(360 * index / len(heights), height, line)
        for index, (height, line) in enumerate(heights)
    ]
