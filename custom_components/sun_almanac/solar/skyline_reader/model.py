"""The reader's limits, its result, and what its stages hand to each other."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum
from typing import Literal, NamedTuple

from ..skyline import Skyline

MAX_BYTES = 1024 * 1024
MAX_POINTS = 10_000

# East is 90 for "north" and -90 for the others. PVGIS counts from the south
# everywhere; PVsyst does so north of the equator, and anticlockwise south of it.
type AzimuthZero = Literal["north", "south", "north_anticlockwise"]
type Location = tuple[float, float]


class SkylineForm(StrEnum):
    """The kinds of file. The values serve as translation keys."""

    PVGIS = "pvgis"
    HEIGHTS = "heights"
    POINTS = "points"


class ParsedSkyline(Skyline):
    """A skyline with the form it came in, and its latitude and longitude if stated."""

    __slots__ = ("form", "location")

    def __init__(
        self,
        points: Iterable[tuple[float, float]],
        form: SkylineForm,
        location: Location | None = None,
    ) -> None:
        """Take the points as Skyline does."""
        super().__init__(points)
        self.form = form
        self.location = location


class Line(NamedTuple):
    """A line of the file, numbered as in an editor. JSON values have no number."""

    number: int | None
    text: str


class Reading(NamedTuple):
    """A point as the file gives it."""

    azimuth: float
    height: float
    line: Line


@dataclass(frozen=True)
class Survey:
    """All that a file says, before it is checked and turned to north.

    `doubt` is a line that makes it unsafe to assume that 0 is north.
    """

    form: SkylineForm
    readings: list[Reading]
    azimuth_zero: AzimuthZero | None = None
    location: Location | None = None
    doubt: Line | None = None
