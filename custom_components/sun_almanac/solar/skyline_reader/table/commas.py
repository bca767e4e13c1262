"""The choice between commas as decimal marks and as separators."""

from itertools import pairwise
import re

from ..cells import filled, is_number, split_tokens, to_number, with_decimal_points
from ..errors import SkylineProblem
from ..records import Role, Row
from .header import Header
from .strays import counts_rows

_OTHER_SEPARATOR = re.compile(r"[;|\s]+")
_COMMA_AND_SPACE = re.compile(r", +\S")
_OTHER_DELIMITER = re.compile(r"[;|\t]")
_WHOLE_NUMBER = re.compile(r"[+-]?\d+")


def resolve_commas(rows: list[Row], header: Header) -> list[Row]:
    """Return the rows with decimal points, so that all commas left are separators."""
    if not _commas_are_decimal(rows, header):
        return rows
    return [
        Row(row.line, with_decimal_points(row.text), row.compass_name) for row in rows
    ]


def _commas_are_decimal(rows: list[Row], header: Header) -> bool:
    table = [_pieces(row) for row in rows]
    if any(map(_has_decimal_comma_in_columns, table)):
        if len(rows) == 1 and not header.names_columns and _is_loose_list(rows[0]):
            raise rows[0].line.refusal(SkylineProblem.AMBIGUOUS_NUMBERS)
        return True
    if any(sum(map(is_number, pieces)) > 1 for pieces in table):
        # "12,5;" among rows like "30;6" has lost a cell. N.I.N.A. may mix
        # "115,10" with rows like those, but then there is no other delimiter.
        return all(_OTHER_DELIMITER.search(row.text) for row in rows)
    # Semicolons in the header are a sign of decimal commas.
    if header.names_columns and ";" not in header.line.text:
        return False
    return _lone_values_are_decimal(rows, table, header)


def _is_loose_list(row: Row) -> bool:
    """Tell whether the row may be a list that lacks a space, like "5,10, 15"."""
    return _COMMA_AND_SPACE.search(row.text) is not None or (
        len(_pieces(row)) > 2 and not _OTHER_DELIMITER.search(row.text)
    )


def _pieces(row: Row) -> list[str]:
    """Split a row as if the commas between its digits were decimal."""
    return filled([piece.strip(",") for piece in _OTHER_SEPARATOR.split(row.text)])


def _has_decimal_comma_in_columns(pieces: list[str]) -> bool:
    """Tell whether a row is like "7,5;12", and not like "1,2,3, 4,5"."""
    with_comma = [piece for piece in pieces if "," in piece]
    return (
        bool(with_comma)
        and all(map(is_number, with_comma))
        and (True, True) in pairwise(map(is_number, pieces))
    )


def _lone_values_are_decimal(
    rows: list[Row], table: list[list[str]], header: Header
) -> bool:
    """Decide on rows like "12,5": a height, or an azimuth and a height."""
    firsts = [pieces[0] for pieces in table if pieces]
    with_comma = [first for first in firsts if "," in first]
    if not with_comma or any(map(_cannot_be_a_height, with_comma)):
        return False
    whole_parts = [
        float(match[0]) for match in map(_WHOLE_NUMBER.match, firsts) if match
    ]
    if header.roles == {Role.HEIGHT}:
        # A comma beside the name marks a nameless column, unless it pads every row.
        name, texts = header.line.text.strip(), [row.text.strip() for row in rows]
        if name.endswith(",") and not all(text.endswith(",") for text in texts):
            raise header.refusal()
        if name.removeprefix('""').startswith(","):
            return all(text.startswith(",") for text in texts)
        return not counts_rows(whole_parts)
    # A spreadsheet writes 13,0 as 13. But if the lines count upwards, that
    # may as well be an azimuth whose height is missing.
    if any(map(_WHOLE_NUMBER.fullmatch, firsts)) and whole_parts != sorted(whole_parts):
        return True
    culprit = next(row for row in rows if with_comma[0] in row.text)
    raise culprit.line.refusal(SkylineProblem.AMBIGUOUS_NUMBERS)


def _cannot_be_a_height(piece: str) -> bool:
    value = to_number(piece)
    if value is None:
        return piece.count(",") > 1 or all(map(is_number, split_tokens(piece)))
    return abs(value) > 90
