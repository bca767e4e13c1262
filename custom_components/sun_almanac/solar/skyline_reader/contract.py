"""The reader's limits, arguments and result."""

from collections.abc import Iterable
from enum import StrEnum
from typing import Literal, TypedDict

from ..compass import LetterO
from ..ground import Coordinates
from ..sky.skyline import Skyline

MAX_BYTES = 1024 * 1024
MAX_POINTS = 10_000

# PVGIS counts from the south everywhere; PVsyst does so north of the equator, and
# anticlockwise from north south of it. GRASS counts anticlockwise from east.
type AzimuthZero = Literal[
    "north",
    "south",
    "north_anticlockwise",
    "east_anticlockwise",
    "south_anticlockwise",
    "east",
    "west",
    "west_anticlockwise",
]


class Answers(TypedDict, total=False):
    """Answers to what a file may leave open."""

    azimuth_zero: AzimuthZero | None
    units: str | None
    """One unit, or that of the azimuths and that of the heights: "degrees_radians"."""
    heights_from: Literal["horizon", "zenith"] | None
    letter_o: LetterO | None
    rest: Literal["open", "open_widest", "joined"] | None
    way_round: Literal["clockwise", "anticlockwise"] | None
    """From its first corner to its second, for an obstacle that could go either way."""
    language: str | None
    """The user's language, which tells what "O" is if the file does not."""
    thorough: bool
    """Ask about the rest even for a lone point or low ones, which are else joined."""


class SkylineForm(StrEnum):
    """The kinds of file. The values serve as translation keys."""

    PVGIS = "pvgis"
    HEIGHTS = "heights"
    POINTS = "points"


class ParsedSkyline(Skyline):
    """A skyline with the form it came in, and its latitude and longitude if stated.

    `gaps` are the stretches that the answer on the rest left open, clockwise.
    """

    def __init__(
        self,
        points: Iterable[tuple[float, float]],
        form: SkylineForm,
        location: Coordinates | None = None,
        *,
        gaps: Iterable[tuple[float, float]] = (),
        may_count_from_zenith: bool = False,
    ) -> None:
        super().__init__(points)
        self.form = form
        self.location = location
        self.gaps = tuple(gaps)
        self.may_count_from_zenith = may_count_from_zenith
