"""Read the rows of a text file as heights or as points."""

from collections import Counter
from itertools import pairwise, takewhile
import re

from . import vocabulary
from .cells import (
    filled,
    is_number,
    split_cells,
    split_tokens,
    starts_like_number,
    to_number,
)
from .commas import settle_commas
from .errors import SkylineError, SkylineProblem
from .header import Columns, Header, Role
from .layout import Row, find_layout
from .model import MAX_POINTS, Line, Reading, SkylineForm, Survey
from .notes import stated_location, stated_zero
from .outline import spread_evenly

_AZIMUTH_THEN_HEIGHT = Columns(["azimuth", "height"], azimuth=0, height=1)
_PVGIS_BASIC = Columns(
    ["A", "H_hor", "A_sun(w)", "H_sun(w)", "A_sun(s)", "H_sun(s)"], azimuth=0, height=1
)
_LIST_SEPARATOR = re.compile(r"[,;]")
_BETWEEN_POINTS = re.compile(r";|,\s")
_EMPTY_ENTRY = re.compile(r"(?:^|[,;])\s*+[,;]")
_FULL_TURN_IN_RADIANS = 6.3
_FEWEST_ROW_NUMBERS = 4


def read_table(text: str) -> Survey:
    """Return what a file of lines says."""
    layout = find_layout(text)
    header = layout.header
    rows = [point for row in layout.rows for point in _one_point_a_row(row)]
    rows = settle_commas(rows, header)
    zero, doubt = stated_zero(layout.notes)
    location = stated_location(layout.notes)

    width = _usual([_leading_numbers(row) for row in rows])
    if header is not None and not header.is_single:
        columns = header.columns()
    elif _are_heights(rows, width, header):
        readings = _read_heights(rows, width, header)
        zero = zero or (None if doubt else "north")
        return Survey(SkylineForm.HEIGHTS, readings, zero, location, doubt)
    else:
        columns = _unnamed_columns(rows, width)

    readings = _read_points(rows, columns)
    if header is None or Role.AZIMUTH not in header.roles:
        _refuse_row_numbers(readings)
    _refuse_radians(readings, layout.notes)
    form = SkylineForm.PVGIS if columns.are_pvgis else SkylineForm.POINTS
    return Survey(form, readings, zero, location, doubt)


def _one_point_a_row(row: Row) -> list[Row]:
    """Take "90 12, 180 25" apart."""
    parts = _BETWEEN_POINTS.split(row.text.strip(" \t,;"))
    pairs = (part.split() for part in parts)
    if len(parts) < 2 or not all(
        len(pair) == 2 and all(map(is_number, pair)) for pair in pairs
    ):
        return [row]
    if len(parts) > MAX_POINTS:
        raise SkylineError(SkylineProblem.TOO_MANY_POINTS)
    return [Row(row.line, part) for part in parts]


def _usual(counts: list[int]) -> int:
    """Return the commonest count, so that the odd row out gets the blame.

    A tie goes to two, the width of a point.
    """
    tally = Counter(count for count in counts if count)
    return max(tally, key=lambda count: (tally[count], count == 2), default=1)


def _leading_numbers(row: Row) -> int:
    return len(list(takewhile(is_number, split_tokens(row.text))))


def _are_heights(rows: list[Row], width: int, header: Header | None) -> bool:
    """Tell a list of heights from a table of points that has no column names."""
    if width == 1:
        return True
    named_heights = header is not None and header.roles == {Role.HEIGHT}
    if len(rows) > 1:
        return named_heights and width > 2
    row = rows[0]
    values = [
        value for value in map(to_number, split_tokens(row.text)) if value is not None
    ]
    is_list = _LIST_SEPARATOR.search(row.text) is not None
    if width == 2 and (not is_list or abs(values[0]) >= 90):
        return False
    if len(values) < len(split_tokens(row.text)):
        # Reading it as heights will name the entry that is no number.
        return True
    could_be_points = width == 2 or (
        not is_list
        and width % 2 == 0
        and all(left < right for left, right in pairwise(values[::2]))
    )
    if could_be_points and not named_heights:
        raise SkylineError(SkylineProblem.AMBIGUOUS_NUMBERS, *row.line)
    return True


def _read_heights(rows: list[Row], width: int, header: Header | None) -> list[Reading]:
    if header is not None and not all(
        name.role is Role.HEIGHT and name.in_degrees for name in header.names
    ):
        raise SkylineError(SkylineProblem.UNCLEAR_COLUMNS, *header.line)
    heights = []
    for row in rows:
        tokens = split_tokens(row.text)
        # One height too few or too many would turn all the others.
        if len(tokens) > 1 and (
            width == 1 or _EMPTY_ENTRY.search(row.text.rstrip(" \t,;"))
        ):
            raise _unreadable(row)
        for token in tokens:
            if (height := to_number(token)) is None:
                raise SkylineError(
                    SkylineProblem.UNREADABLE_LINE, row.line.number, token
                )
            heights.append((height, Line(row.line.number, token)))
            if len(heights) > MAX_POINTS:
                raise SkylineError(SkylineProblem.TOO_MANY_POINTS)
    return spread_evenly(heights)


def _unnamed_columns(rows: list[Row], width: int) -> Columns:
    if width == 2:
        return _AZIMUTH_THEN_HEIGHT
    if width == len(_PVGIS_BASIC.cells) and any(
        [to_number(token) for token in split_tokens(row.text)[:1]] == [-180]
        for row in rows
    ):
        return _PVGIS_BASIC
    raise SkylineError(SkylineProblem.UNCLEAR_COLUMNS, *rows[0].line)


def _read_points(rows: list[Row], columns: Columns) -> list[Reading]:
    packed = columns.packed()
    table = [split_cells(row.text) for row in rows]
    # A blank name is padding, unless the rows fill it, as with the index of pandas.
    has_unnamed_column = not columns.cells[0] and _usual(
        [len(filled(cells)) for cells in table]
    ) > len(packed.cells)
    readings = []
    for row, cells in zip(rows, table, strict=True):
        if has_unnamed_column:
            reading = _read_point(row, cells, columns)
        elif len(packed.cells) == 2:
            reading = _read_point(row, split_tokens(row.text), packed)
        elif len(filled(cells)) == len(packed.cells):
            reading = _read_point(row, filled(cells), packed)
        elif columns is _PVGIS_BASIC:
            raise _unreadable(row)
        else:
            reading = _read_point(row, cells, columns)
        readings.append(reading)
    return readings


def _read_point(row: Row, cells: list[str], columns: Columns) -> Reading:
    azimuth, height = (
        to_number(cells[index]) if index < len(cells) else None
        for index in (columns.azimuth, columns.height)
    )
    surplus = filled(cells[len(columns.cells) :])
    if azimuth is None or height is None or (surplus and not _is_label(surplus)):
        raise _unreadable(row)
    return Reading(azimuth, height, row.line)


def _is_label(cells: list[str]) -> bool:
    """Tell "house 2" from a stray number, a unit, or another point."""
    return (
        not starts_like_number(cells[0])
        and vocabulary.fold(cells[0]) not in vocabulary.NOT_DEGREES
        and sum(map(is_number, cells)) < 2
    )


def _refuse_row_numbers(readings: list[Reading]) -> None:
    """Refuse a first column that counts the rows, unless it counts a full turn."""
    azimuths = [reading.azimuth for reading in readings]
    if _FEWEST_ROW_NUMBERS <= len(azimuths) < 360 and any(
        azimuths == list(range(first, first + len(azimuths))) for first in (0, 1)
    ):
        raise SkylineError(SkylineProblem.UNCLEAR_COLUMNS, *readings[0].line)


def _refuse_radians(readings: list[Reading], notes: list[Line]) -> None:
    if all(abs(reading.azimuth) < _FULL_TURN_IN_RADIANS for reading in readings):
        for note in notes:
            if vocabulary.RADIANS.intersection(vocabulary.words(note.text)):
                raise SkylineError(SkylineProblem.UNCLEAR_COLUMNS, *note)


def _unreadable(row: Row) -> SkylineError:
    return SkylineError(SkylineProblem.UNREADABLE_LINE, *row.line)
