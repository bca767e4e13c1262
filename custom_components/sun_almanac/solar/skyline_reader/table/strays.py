"""Checks for row numbers and coordinates, which look like points."""

from dataclasses import replace
import re

from ..errors import SkylineProblem
from ..records import Reading, Role, Row
from .header import Header

_FEWEST_ROW_NUMBERS = 4
_INDEX = re.compile(r"\s*+(\d{1,5}+)(?:\.0++)? *+[,;|\t](.*)")
# So many rows that count from 0 are the degrees of a full turn.
_ROWS_OF_A_TURN = {360, 361}


def counts_rows(numbers: list[float]) -> bool:
    """Tell whether the numbers count the rows, and not a full turn."""
    return _FEWEST_ROW_NUMBERS <= len(numbers) < 360 and any(
        numbers == list(range(first, first + len(numbers))) for first in (0, 1)
    )


def refuse_row_numbers(readings: list[Reading]) -> None:
    """Refuse a first column that counts the rows."""
    if counts_rows([reading.azimuth for reading in readings]):
        raise readings[0].line.refusal(SkylineProblem.UNCLEAR_COLUMNS)


def without_index(rows: list[Row], header: Header) -> list[Row]:
    """Drop the nameless column that pandas writes before a column of heights."""
    if (
        not header.has_blank_first_name
        or header.roles != {Role.HEIGHT}
        or len(rows) in _ROWS_OF_A_TURN
    ):
        return rows
    bare = []
    for index, row in enumerate(rows):
        match = _INDEX.fullmatch(row.text)
        if match is None or int(match[1]) != index:
            return rows
        bare.append(replace(row, text=match[2].strip() or "?"))
    return bare


def refuse_coordinates(readings: list[Reading]) -> None:
    """Refuse a first or last row that looks more like a place than like a point."""
    for end, rest in ((0, readings[1:]), (-1, readings[:-1])):
        first, second = readings[end].azimuth, readings[end].height
        smaller, larger = sorted((abs(first), abs(second)))
        if (
            len(rest) < 3
            or smaller > 90
            or larger > 180
            or not (first % 1 and second % 1)
        ):
            continue
        azimuths = [each.azimuth for each in rest]
        are_whole = not any(azimuth % 1 for azimuth in azimuths)
        is_out_of_place = azimuths == sorted(azimuths) and (
            (azimuths[0] < first < azimuths[-1] and first not in azimuths)
            or (are_whole and first < 0 <= azimuths[0] and azimuths[-1] > 180)
        )
        is_finer = (
            are_whole
            and any(round(value, 1) != value for value in (first, second))
            and all(round(each.height, 1) == each.height for each in rest)
        )
        if (end == 0 and is_out_of_place) or is_finer:
            raise readings[end].line.refusal(SkylineProblem.MAYBE_COORDINATES)
