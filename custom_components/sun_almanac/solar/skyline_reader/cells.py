"""The cells of a line, and the numbers in them.

Every pattern is anchored or cannot backtrack, to keep time linear.
"""

import re

from .vocabulary import DEGREES, any_of

_NUMBER = re.compile(
    r"[+-]?(?:\d++(?:[.,]\d*+)?|\.\d++)(?:e[+-]?\d++)?", re.ASCII | re.IGNORECASE
)
_NUMBER_START = re.compile(r"[+-]?\.?\d")
_DEGREE_SIGN = re.compile(
    rf"(?<=\d) ?(?:°|degrés?|{any_of(DEGREES)})(?!\w)", re.IGNORECASE
)
_QUOTED = re.compile(r""""([^"]*+)"|'([-+\d.,°]++)'""")
_COLON_AFTER_NUMBER = re.compile(r"(?<=\d) ?:(?=\s)")
DELIMITER = re.compile(r"[,;|\t]")
_TOKEN = re.compile(r"[^,;|\s]+")
_COMMA_BETWEEN_DIGITS = re.compile(r"(?<=\d),(?=\d)")


def to_number(cell: str) -> float | None:
    """Return the cell's value; unlike `float`, refuse "nan", "inf" and "1_0"."""
    return float(cell.replace(",", ".")) if _NUMBER.fullmatch(cell) else None


def is_number(cell: str) -> bool:
    """Tell whether `to_number` can read the cell."""
    return _NUMBER.fullmatch(cell) is not None


def starts_like_number(cell: str) -> bool:
    """Tell whether the cell starts as a number does."""
    return _NUMBER_START.match(cell) is not None


def with_decimal_points(text: str) -> str:
    """Turn the commas between digits into points."""
    return _COMMA_BETWEEN_DIGITS.sub(".", text)


def strip_marks(text: str) -> str:
    """Remove quotes and degree signs. What was quoted stays one cell."""
    text = _QUOTED.sub(
        lambda match: DELIMITER.sub(
            " ", with_decimal_points(match[1] or match[2] or "")
        ),
        text,
    )
    return _COLON_AFTER_NUMBER.sub(" ", _DEGREE_SIGN.sub(" ", text))


def split_tokens(text: str) -> list[str]:
    """Split at every run of delimiters and spaces."""
    return _TOKEN.findall(text)


def split_cells(text: str) -> list[str]:
    """Split at delimiters, keeping empty cells; at spaces if that gives no columns."""
    cells = [cell.strip() for cell in DELIMITER.split(text)]
    return cells if len(filled(cells)) > 1 else split_tokens(text)


def filled(cells: list[str]) -> list[str]:
    """Return the cells that are not empty."""
    return [cell for cell in cells if cell]
