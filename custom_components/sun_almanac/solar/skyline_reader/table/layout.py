"""The split of a text into header, rows and notes."""

from dataclasses import dataclass
from itertools import pairwise, takewhile
import re

from ...compass import is_compass_name
from .. import vocabulary
from ..cells import (
    DELIMITER,
    filled,
    is_number,
    split_cells,
    split_tokens,
    starts_like_number,
    strip_marks,
    to_number,
    with_decimal_points,
)
from ..contract import MAX_POINTS
from ..errors import SkylineError, SkylineProblem, limit_points
from ..notes.location import is_statement
from ..records import Line, Row
from .compass_rows import (
    is_named_number,
    number_compass_cell,
    points_by_compass,
    starts_with_compass,
)
from .header import NO_HEADER, Header, read_header

# Leaves room for comments on every point, and bounds the work on other files.
_MAX_LINES = 3 * MAX_POINTS

_SPREADSHEET_ERROR = r"#(?:DIV/0!|N/?[ABDV]\b|[¡¿]?[A-Z]{3,8}[!?]|#{2,20}[\t;,] ?-?\d)"
_COMMENT_MARK = re.compile(
    rf"""[\s"]*+(?!{_SPREADSHEET_ERROR})(?:#++|//|%|!)"""
    # A leading semicolon can also be an empty cell.
    r"|\s*+;++(?=[^;]*+$)(?!\s*+[^\sa-zA-Z]++\s*+$)"
)
_TRAILING_COMMENT = re.compile(
    rf"(?<=\d)[\s,;]*+(?!{_SPREADSHEET_ERROR})(?:#(?!#)|//).*"
)
_PARAMETER = re.compile(
    r"""\s*+[?&]?(?:(?:user)?horizon|skyline|heights) ?[=:]"""
    r"""\s*+["']?(?=[^,a-z]*+,[^,]*+,)([^"']*+)["']?"""
)
_UNITS_ENDING_IN_PERCENT = re.compile(r"\s*+[^\s%][^%]*+%\W?\s*+")
_CELL_END = re.compile(r"[,;|\t:=]")
_ALPHANUMERIC = re.compile(r"[^\W_]")
_MISSING_VALUE = re.compile(
    rf"[+-]?(?:nan|inf|infinity|∞)|n/?a|null|none|-|\?+|\.\.\.|…|{_SPREADSHEET_ERROR}",
    re.IGNORECASE,
)
_DATE = re.compile(r"(?:19|20)\d\d\b|\d\d?[-./]\d\d?[-./](?:19|20)\d\d\b")
# A list of points, or of more numbers than a latitude, a longitude and an altitude.
_BRACKETED_LIST = re.compile(
    r"\[\s*+(?:[\[{][^\[\]{}\d]*+\d[^\[\]{}]*+[\]}]\s*+,\s*+[\[{]|(?:[-\d.]++,\s*+){3}\S)"
)
_KEY_AND_VALUE = re.compile(r"\s*+([^\W\d][^:=]*+)[:=](.*)")


@dataclass(frozen=True, slots=True)
class Layout:
    """The parts of a file. The notes are all lines that are not rows."""

    header: Header
    rows: list[Row]
    notes: list[Line]


def find_layout(text: str) -> Layout:
    """Split the text. Rows run from the first line of data to the last."""
    lines = [
        Line(number, line)
        for number, line in enumerate(text.split("\n"), 1)
        if line and _has_content(line)
    ]
    limit_points(len(lines), _MAX_LINES)
    header = _find_header(lines)
    body = lines if header is NO_HEADER else lines[lines.index(header.line) + 1 :]
    rows = [_row(line) for line in body if not _COMMENT_MARK.match(line.text)]
    rows = _trim(rows, header)
    if not rows:
        raise SkylineError(SkylineProblem.NO_POINTS)
    limit_points(len(rows))
    numbers = {row.line.number for row in rows}
    _refuse_second_list(text, numbers)
    return Layout(header, rows, [line for line in lines if line.number not in numbers])


def _refuse_second_list(text: str, row_numbers: set[int | None]) -> None:
    """Refuse a list in brackets beside the rows, which would pass for their legend."""
    beside = (
        line
        for number, line in enumerate(text.split("\n"), 1)
        if number not in row_numbers and not _COMMENT_MARK.match(line)
    )
    if _BRACKETED_LIST.search("\n".join(beside)):
        raise SkylineError(SkylineProblem.SEVERAL_LISTS)


def _trim(rows: list[Row], header: Header) -> list[Row]:
    """Leave out the titles above the data, and the legend below."""
    by_compass = sum(starts_with_compass(row.text) for row in rows)
    by_number = sum(starts_like_number(row.text.lstrip()) for row in rows)
    # In a compass list, "N=0" is a point, and "Nort: 5" a damaged one.
    is_compass_list = by_compass > by_number or by_compass == by_number > 1
    if not is_compass_list:
        # "n = 36" counts the points.
        count = re.compile(rf"\s*+n ?[:=] ?{by_number}\s*+", re.IGNORECASE)
        rows = [row for row in rows if not count.fullmatch(row.text)]
    named = _rows_with_compass_cell(rows, header)

    def is_data(row: Row) -> bool:
        if is_compass_list and (is_named_number(row.text) or _lacks_height(row.text)):
            return True
        return row in named or looks_like_data(row.text)

    for _ in ("bottom", "top"):
        while rows and not is_data(rows[-1]):
            rows.pop()
        rows.reverse()
    return rows


def _rows_with_compass_cell(rows: list[Row], header: Header) -> set[Row]:
    """Return the rows of a table whose column of azimuths has compass points."""
    if not header.names_columns or not rows:
        return set()
    column = header.columns().packed().azimuth
    named = {
        row
        for row in rows
        if DELIMITER.search(row.text)
        and number_compass_cell(row, column).compass_name
        and not is_statement(row.text)
    }
    # A single one may be a legend, such as "South, from the terrace".
    return named if len(named) > 1 else set()


def _lacks_height(text: str) -> bool:
    """Tell "N: ?" and "north about 5" from the title "North terrace"."""
    if is_compass_name(_CELL_END.split(text.strip(), maxsplit=1)[0]):
        return True
    first, *rest = split_tokens(text) or [""]
    return is_compass_name(first) and any(
        _MISSING_VALUE.fullmatch(token) or _is_angle(token) for token in rest
    )


def _has_content(text: str) -> bool:
    """Tell text or a missing value from a rule or bare separators."""
    return bool(
        _ALPHANUMERIC.search(text)
        or _MISSING_VALUE.fullmatch(text.strip())
        or _UNITS_ENDING_IN_PERCENT.fullmatch(text)
    )


def _row(line: Line) -> Row:
    text = line.text
    if parameter := _PARAMETER.match(text):
        text = parameter[1] + text[parameter.end() :]
    return Row(line, _TRAILING_COMMENT.sub("", strip_marks(text)))


def _find_header(lines: list[Line]) -> Header:
    """Return the line above the data that names most columns; the last of equals."""
    above = list(takewhile(lambda line: not _starts_with_numbers(line), lines))
    # Where labels come first, no row starts with numbers: the last line stands in.
    width = _width(lines[min(len(above), len(lines) - 1)]) if above else 0
    headers = []
    for line in reversed(above):
        mark = _COMMENT_MARK.match(line.text)
        header = read_header(line, line.text[mark.end() :] if mark else line.text)
        if header and (not (mark or header.spaced) or _fits(header, width)):
            headers.append(header)
    return max(headers, key=lambda header: len(header.roles), default=NO_HEADER)


def _starts_with_numbers(line: Line) -> bool:
    tokens = split_tokens(_row(line).text)[:2]
    return (
        bool(tokens)
        and all(map(is_number, tokens))
        and not _COMMENT_MARK.match(line.text)
    )


def _width(line: Line) -> int:
    """Count a row's columns, taking commas as decimal if something else parts them."""
    text = _row(line).text
    width = len(filled(split_cells(with_decimal_points(text))))
    return width if width > 1 else len(split_tokens(text))


def _fits(header: Header, width: int) -> bool:
    """Tell whether a line that might be prose matches the columns below it."""
    roles = [
        name.role for cell, name in zip(header.cells, header.names, strict=True) if cell
    ]
    return all(roles[:2]) or len(roles) == width


def looks_like_data(text: str) -> bool:
    """Tell a row, even a damaged one, from a title or a line of the legend."""
    tokens = split_tokens(text)
    if all(_MISSING_VALUE.fullmatch(token) for token in tokens):
        # Several dashes are a row of units.
        return len(tokens) == 1 or not set(tokens) <= {"-"}
    if all(map(is_number, tokens[:2])):
        return True
    points = points_by_compass(text)
    # "South=0" is a legend, and "E45" a road.
    if len(points) > 1 or (points and not (is_statement(text) or text.isalnum())):
        return True
    if is_statement(text):
        return False
    if starts_like_number(tokens[0]):
        return not _DATE.match(tokens[0])
    if labelled := _KEY_AND_VALUE.match(text):
        return _is_labelled_point(*labelled.groups())
    angles = [_is_angle(token) for token in tokens]
    cells = filled(split_cells(text))
    return (
        2 * sum(angles) >= len(tokens)
        or (True, True) in pairwise(angles)
        or (len(cells) == 2 and _is_angle(cells[1]))
    )


def _is_labelled_point(key: str, value: str) -> bool:
    """Tell "Tree: 90 12" and "East: 12" from "Elevation: 45" and "Site: 47, 8"."""
    words = set(vocabulary.words(key))
    readings = [
        [_is_angle(token) for token in split_tokens(text)]
        for text in (value, with_decimal_points(value))
    ]
    if words and words <= vocabulary.AZIMUTH | (vocabulary.BEARINGS.keys() - {"n"}):
        return any(readings[0])
    # "Elevation: 45,5" is one number, unless the key names no quantity.
    quantities = vocabulary.PLACE | vocabulary.HEIGHT
    return [True, True] in readings and words.isdisjoint(quantities)


def _is_angle(token: str) -> bool:
    value = to_number(token.strip("()[]~≈<>"))
    return value is not None and abs(value) <= 360
