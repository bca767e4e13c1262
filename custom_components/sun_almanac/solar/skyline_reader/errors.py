"""Why a skyline could not be read."""

from enum import StrEnum

from .model import MAX_POINTS

_LONGEST_QUOTE = 40


class SkylineProblem(StrEnum):
    """The causes of a refusal. The values serve as translation keys."""

    TOO_LARGE = "too_large"
    TOO_MANY_POINTS = "too_many_points"
    NOT_TEXT = "not_text"
    NO_POINTS = "no_points"
    INVALID_JSON = "invalid_json"
    UNREADABLE_LINE = "unreadable_line"
    UNCLEAR_COLUMNS = "unclear_columns"
    AMBIGUOUS_NUMBERS = "ambiguous_numbers"
    AZIMUTH_OUT_OF_RANGE = "azimuth_out_of_range"
    HEIGHT_OUT_OF_RANGE = "height_out_of_range"
    AZIMUTH_ZERO_UNKNOWN = "azimuth_zero_unknown"


_EXPLANATIONS = {
    SkylineProblem.TOO_LARGE: "the file is larger than 1 MB",
    SkylineProblem.TOO_MANY_POINTS: f"there are more than {MAX_POINTS:,} points",
    SkylineProblem.NOT_TEXT: "this is not a text file; save it as CSV",
    SkylineProblem.NO_POINTS: "no azimuths or heights were found",
    SkylineProblem.INVALID_JSON: "the JSON is damaged or incomplete",
    SkylineProblem.UNREADABLE_LINE: "a number is missing, extra or unreadable",
    SkylineProblem.UNCLEAR_COLUMNS: (
        "it is unclear which columns hold the azimuth and the height in degrees;"
        " name them in a header"
    ),
    SkylineProblem.AMBIGUOUS_NUMBERS: (
        "these numbers can be read in two ways; use decimal points, and write"
        " one height, or one azimuth and its height, on each line"
    ),
    SkylineProblem.AZIMUTH_OUT_OF_RANGE: "the azimuth is not between -360 and 360",
    SkylineProblem.HEIGHT_OUT_OF_RANGE: "the height is not between -90 and 90",
    SkylineProblem.AZIMUTH_ZERO_UNKNOWN: "the file does not say where azimuth 0 is",
}


class SkylineError(ValueError):
    """A refusal, with its cause and, where one is to blame, the line."""

    def __init__(
        self, reason: SkylineProblem, line: int | None = None, text: str = ""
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


class AzimuthZeroUnknownError(SkylineError):
    """The file is readable once the caller says where azimuth 0 is."""
