"""The errors and questions that the reader raises."""

from collections.abc import Iterable
from enum import StrEnum

from .contract import MAX_POINTS

_LONGEST_QUOTE = 40


class SkylineProblem(StrEnum):
    """The causes of a refusal. The values serve as translation keys."""

    TOO_LARGE = "too_large"
    TOO_MANY_POINTS = "too_many_points"
    NOT_TEXT = "not_text"
    NO_POINTS = "no_points"
    INVALID_JSON = "invalid_json"
    SEVERAL_LISTS = "several_lists"
    UNREADABLE_LINE = "unreadable_line"
    UNCLEAR_COLUMNS = "unclear_columns"
    AMBIGUOUS_NUMBERS = "ambiguous_numbers"
    HEIGHTS_NOT_ANGLES = "heights_not_angles"
    NOT_ONE_DIRECTION = "not_one_direction"
    MAYBE_COORDINATES = "maybe_coordinates"
    STEPS_DO_NOT_FIT = "steps_do_not_fit"
    AZIMUTH_OUT_OF_RANGE = "azimuth_out_of_range"
    HEIGHT_OUT_OF_RANGE = "height_out_of_range"
    AZIMUTH_ZERO_UNKNOWN = "azimuth_zero_unknown"


class SkylineQuestion(StrEnum):
    """The questions besides azimuth 0. Values are keywords of `parse_skyline`."""

    UNITS = "units"
    HEIGHTS_FROM = "heights_from"
    LETTER_O = "letter_o"
    REST = "rest"
    WAY_ROUND = "way_round"


type _Reason = SkylineProblem | SkylineQuestion

_EXPLANATIONS: dict[_Reason, str] = {
    SkylineProblem.TOO_LARGE: "the file is larger than 1 MB",
    SkylineProblem.TOO_MANY_POINTS: f"there are more than {MAX_POINTS:,} points",
    SkylineProblem.NOT_TEXT: "this is not a text file; save it as CSV",
    SkylineProblem.NO_POINTS: "no azimuths or heights were found",
    SkylineProblem.INVALID_JSON: "the JSON or YAML is damaged or incomplete",
    SkylineProblem.SEVERAL_LISTS: "there are several lists; keep only the skyline",
    SkylineProblem.UNREADABLE_LINE: "a number is missing, extra or unreadable",
    SkylineProblem.UNCLEAR_COLUMNS: (
        "it is unclear which columns hold the azimuth and the height in degrees;"
        " name them in a header"
    ),
    SkylineProblem.AMBIGUOUS_NUMBERS: (
        "these numbers can be read in two ways; use decimal points, and write"
        " one height, or one azimuth and its height, on each line"
    ),
    SkylineProblem.HEIGHTS_NOT_ANGLES: (
        "the heights are in metres or another unit that cannot be used;"
        " give them as angles in degrees"
    ),
    SkylineProblem.NOT_ONE_DIRECTION: (
        "this may be a range or a surveyor's bearing; give one compass point"
        " or azimuth, and its height, on each line"
    ),
    SkylineProblem.MAYBE_COORDINATES: (
        "this may be a latitude and longitude; remove it, or if it is a point,"
        ' add the header "azimuth height"'
    ),
    SkylineProblem.STEPS_DO_NOT_FIT: (
        "the start, step and end do not fit the number of heights"
    ),
    SkylineProblem.AZIMUTH_OUT_OF_RANGE: "the azimuth is not between -360 and 360",
    SkylineProblem.HEIGHT_OUT_OF_RANGE: "the height is not between -90 and 90",
    SkylineProblem.AZIMUTH_ZERO_UNKNOWN: "the file does not say where azimuth 0 is",
    SkylineQuestion.UNITS: "the angles may not be in degrees",
    SkylineQuestion.HEIGHTS_FROM: "the heights may count down from the zenith",
    SkylineQuestion.LETTER_O: 'the letter "O" may be east or west',
    SkylineQuestion.REST: "the points cover only a part of the circle",
    SkylineQuestion.WAY_ROUND: "an obstacle could go either way between its corners",
}


class SkylineError(ValueError):
    """A refusal, with its cause and, if known, its line."""

    def __init__(
        self, reason: _Reason, line: int | None = None, text: str = ""
    ) -> None:
        """Keep a short, printable extract of the offending text."""
        text = " ".join(text.split())
        if len(text) > _LONGEST_QUOTE:
            text = text[: _LONGEST_QUOTE - 1] + "…"
        self.reason = reason
        self.line = line
        self.text = "".join(char if char.isprintable() else "?" for char in text)
        super().__init__(reason, line, self.text)

    def __str__(self) -> str:
        """Name the line and the cause in English."""
        place = "" if self.line is None else f"line {self.line}: "
        quote = f' ("{self.text}")' if self.text else ""
        return f"{place}{_EXPLANATIONS[self.reason]}{quote}"


class SkylineQuestionError(SkylineError):
    """The file is readable once the caller picks one of the `choices`."""

    def __init__(
        self,
        reason: _Reason,
        line: int | None = None,
        text: str = "",
        choices: Iterable[str] = (),
    ) -> None:
        """Take the choices with the likeliest first."""
        super().__init__(reason, line, text)
        self.choices = tuple(choices)

    @property
    def keyword(self) -> str:
        """The argument of `parse_skyline` that takes the answer."""
        return self.reason.value

    def __str__(self) -> str:
        """Say how to answer, too."""
        return f"{super().__str__()}; set {self.keyword} to {' or '.join(self.choices)}"


class AzimuthZeroUnknownError(SkylineQuestionError):
    """The file is readable once the caller says where azimuth 0 is."""

    keyword = "azimuth_zero"


def limit_points(count: int, limit: int = MAX_POINTS) -> None:
    """Refuse too many points, or too many of the lines or tokens they are made of."""
    if count > limit:
        raise SkylineError(SkylineProblem.TOO_MANY_POINTS)
