"""Rows whose direction is a compass point, such as "SW 25"."""

import re

from ...compass import azimuth_of_name, is_compass_name
from .. import vocabulary
from ..errors import SkylineProblem
from ..records import Row
from ..vocabulary import mentions

# A hyphen before a digit is a sign, and a comma between digits a decimal mark.
_NAME = r"[^\W\d_](?:[^\W\d]|[ .-](?![\d.])|\.(?= ))" + "{0,39}+"
_BETWEEN = r"[\s:=,;|]"
_POINT = re.compile(
    rf"{_BETWEEN}*+(?P<name>{_NAME}){_BETWEEN}*+"
    r"(?P<height>[+-]?(?:\d++(?:[.,]\d++)?|\.\d++)(?:[eE][+-]\d++)?)"
)
_END = re.compile(rf"{_BETWEEN}*+")
# The dash in "SW-25" may be a sign. So may that in "SW - 25", unless all rows have it.
_DASH_BETWEEN = re.compile(r"[^\W\d]-\d")
_DASH_APART = re.compile(r"[^\W\d] ?- ")
# "S20W" anywhere, or "S 20 W" before a line's only other number.
_SURVEYORS_BEARING = re.compile(
    r"\b[nsz] ?\d[\d.]{0,9}+[ewo]\b"
    r"|^\W*+[nsz] *+\d[\d.]*+ *+[ewo](?![a-z])\W*+\d[\d.,]*+\D*+$",
    re.IGNORECASE,
)
_CELLS = (re.compile(r"[^;|\t]+"), re.compile(r"[^,]+"), re.compile(r"\S+"))
# Shorter words, such as "No" and "z", have other uses unless they are in capitals.
_SHORTEST_SURE_NAME = 3


def starts_with_compass(text: str) -> bool:
    """Tell whether the text starts with a compass point and a number."""
    match = _POINT.match(text)
    return match is not None and is_compass_name(match["name"])


def is_named_number(text: str) -> bool:
    """Tell whether it has the shape of "SW: 25", and names no other quantity."""
    match = _POINT.match(text)
    if match is None or is_compass_name(match["name"]):
        return match is not None
    return (
        abs(float(match["height"].replace(",", "."))) <= 90
        and _END.fullmatch(text, match.end()) is not None
        and not mentions(match["name"], vocabulary.PLACE | vocabulary.HEIGHT)
    )


def points_by_compass(text: str) -> list[tuple[str, str]]:
    """Return the names and heights of "N 5, E 12", if that is all of the text."""
    points = []
    position = 0
    while (match := _POINT.match(text, position)) and is_compass_name(match["name"]):
        points.append((match["name"].strip(), match["height"]))
        position = match.end()
    return points if _END.fullmatch(text, position) else []


def number_compass_rows(rows: list[Row]) -> list[Row]:
    """Turn "SW 25" into "225 25", with one point to a row."""
    by_compass = sum(starts_with_compass(row.text) for row in rows)
    is_compass_list = 2 * by_compass >= len(rows)
    has_dashes = all(_DASH_APART.search(row.text) for row in rows)
    numbered = []
    for row in rows:
        match = _POINT.match(row.text)
        name = match["name"].strip() if match else ""
        is_sure = is_compass_list or name.isupper() or len(name) >= _SHORTEST_SURE_NAME
        if not (match and is_sure and is_compass_name(name)):
            numbered.append(row)
            continue
        if _SURVEYORS_BEARING.search(row.text):
            raise row.line.refusal(SkylineProblem.NOT_ONE_DIRECTION)
        if _DASH_BETWEEN.search(row.text) or (name.endswith("-") and not has_dashes):
            raise row.line.unreadable()
        points = points_by_compass(row.text) or [
            (name, row.text[match.start("height") :])
        ]
        numbered += [
            Row(row.line, f"{draft_azimuth(name):g}\t{rest}", name)
            for name, rest in points
        ]
    return numbered


def number_compass_cell(row: Row, index: int) -> Row:
    """Replace a compass point in the given column with its azimuth."""
    for pattern in _CELLS:
        cells = [cell for cell in pattern.finditer(row.text) if cell[0].strip()]
        if len(cells) > max(index, 1) and is_compass_name(name := cells[index][0]):
            start, end = cells[index].span()
            text = f"{row.text[:start]}{draft_azimuth(name):g}{row.text[end:]}"
            return Row(row.line, text, name.strip())
    return row


def draft_azimuth(name: str) -> float:
    """Return a name's azimuth, which `true_bearings` corrects later."""
    return azimuth_of_name(name, "east") or 0.0
