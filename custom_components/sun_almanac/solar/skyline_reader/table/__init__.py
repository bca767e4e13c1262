"""The stage that reads a text of rows and columns into a Survey."""

from collections import Counter
from dataclasses import replace
from itertools import takewhile
import re

from ...compass import is_compass_name
from .. import vocabulary
from ..cells import (
    filled,
    is_number,
    split_cells,
    split_tokens,
    starts_like_number,
    strip_marks,
    to_number,
)
from ..contract import SkylineForm
from ..errors import SkylineProblem, limit_points
from ..notes.grass import is_grass_table
from ..notes.location import stated_location
from ..notes.spacing import spaced_as_stated
from ..records import Line, Reading, Role, Row, Survey
from ..vocabulary import fold
from .commas import resolve_commas
from .compass_rows import number_compass_cell, number_compass_rows
from .header import Columns
from .heights import are_heights, read_heights
from .layout import Layout, find_layout
from .strays import refuse_coordinates, refuse_row_numbers, without_index

_AZIMUTH_THEN_HEIGHT = Columns(["azimuth", "height"], azimuth=0, height=1)
_PVGIS_BASIC = Columns(
    ["A", "H_hor", "A_sun(w)", "H_sun(w)", "A_sun(s)", "H_sun(s)"], azimuth=0, height=1
)
_BETWEEN_POINTS = re.compile(r";|,\s")
_ENDS_IN_DEGREES = re.compile(r"\d ?(?:°|deg[a-zé]*+)[\s,;|\"']*+(?:#|$)")


def read_table(text: str) -> Survey:
    """Read a text as a table."""
    return spaced_as_stated(read_rows(find_layout(text)), [])


def read_rows(layout: Layout) -> Survey:
    """Read the rows as heights or as points."""
    header = layout.header
    rows = _numbered_rows(layout)
    limit_points(len(rows))
    rows = resolve_commas(without_index(rows, header), header)
    notes = [note for note in layout.notes if note != header.line]
    if any(_ENDS_IN_DEGREES.search(row.line.text) for row in layout.rows):
        notes.append(Line(None, "heights in degrees"))
    location = stated_location(layout.notes)
    survey = Survey([], notes, header=header.line, location=location)
    if header.names_columns:
        columns = header.columns()
        readings = _read_points(rows, columns)
        if Role.AZIMUTH not in header.roles:
            refuse_row_numbers(readings)
        return with_columns(replace(survey, readings=readings), columns, header.line)

    if Role.HEIGHT in header.roles:
        survey = replace(survey, height_name=header.line)
    else:
        survey = replace(survey, azimuth_name=header.line)
    width = _commonest([_leading_numbers(row) for row in rows])
    if not any(row.compass_name for row in rows) and are_heights(rows, width, header):
        return _with_heights(survey, read_heights(rows, width, header))
    columns = _unnamed_columns(rows, width)
    readings = _read_points(rows, columns)
    if Role.AZIMUTH not in header.roles:
        refuse_row_numbers(readings)
        refuse_coordinates(readings)
    return replace(survey, form=columns.form, readings=readings)


def with_columns(survey: Survey, columns: Columns, header: Line) -> Survey:
    """Add what the names of its columns say to a survey of points."""
    azimuth_name = Line(header.number, columns.cells[columns.azimuth])
    return replace(
        survey,
        form=columns.form,
        azimuth_name=azimuth_name,
        height_name=Line(header.number, columns.cells[columns.height]),
        header=azimuth_name if columns.have_other_azimuths else header,
        is_grass=survey.is_grass or is_grass_table(columns.cells, survey.readings),
    )


def _numbered_rows(layout: Layout) -> list[Row]:
    """Return one row for each point, with numbers in place of compass points."""
    rows, header = layout.rows, layout.header
    columns = header.columns().packed() if header.names_columns else None
    if columns and (columns.azimuth > 0 or len(columns.cells) > 2):
        rows = [number_compass_cell(row, columns.azimuth) for row in rows]
    else:
        rows = number_compass_rows(rows)
    return [point for row in rows for point in _one_point_a_row(row)]


def _with_heights(survey: Survey, readings: list[Reading]) -> Survey:
    """Put the heights in equal steps, unless a line of compass points heads them."""
    for note in survey.notes:
        names = filled(split_cells(strip_marks(note.text).lstrip("#")))
        if len(names) > 1 and all(map(is_compass_name, names)):
            if len(names) != len(readings):
                raise note.unreadable()
            named = [
                replace(reading, compass_name=name)
                for reading, name in zip(readings, names, strict=True)
            ]
            return replace(survey, readings=named)
    return replace(survey, form=SkylineForm.HEIGHTS, readings=readings)


def _one_point_a_row(row: Row) -> list[Row]:
    """Split "90 12, 180 25" into rows."""
    parts = _BETWEEN_POINTS.split(row.text.strip(" \t,;"))
    pairs = (part.split() for part in parts)
    if len(parts) < 2 or not all(
        len(pair) == 2 and all(map(is_number, pair)) for pair in pairs
    ):
        return [row]
    limit_points(len(parts))
    return [Row(row.line, part) for part in parts]


def _commonest(counts: list[int]) -> int:
    """Return the commonest count. A tie goes to two, the width of a point."""
    tally = Counter(count for count in counts if count)
    return max(tally, key=lambda count: (tally[count], count == 2), default=1)


def _leading_numbers(row: Row) -> int:
    return len(list(takewhile(is_number, split_tokens(row.text))))


def _unnamed_columns(rows: list[Row], width: int) -> Columns:
    if width == 2:
        return _AZIMUTH_THEN_HEIGHT
    if width == len(_PVGIS_BASIC.cells) and any(
        [to_number(token) for token in split_tokens(row.text)[:1]] == [-180]
        for row in rows
    ):
        return _PVGIS_BASIC
    raise rows[0].line.refusal(SkylineProblem.UNCLEAR_COLUMNS)


def _read_points(rows: list[Row], columns: Columns) -> list[Reading]:
    packed = columns.packed()
    table = [split_cells(row.text) for row in rows]
    # A blank name is padding, unless the rows fill it, as with the index of pandas.
    has_unnamed_column = not columns.cells[0] and _commonest(
        [len(filled(cells)) for cells in table]
    ) > len(packed.cells)
    readings = []
    for row, cells in zip(rows, table, strict=True):
        if has_unnamed_column:
            readings.append(_read_point(row, cells, columns))
        elif len(packed.cells) == 2:
            readings.append(_read_point(row, split_tokens(row.text), packed))
        elif len(filled(cells)) == len(packed.cells):
            readings.append(_read_point(row, filled(cells), packed))
        elif columns is _PVGIS_BASIC:
            raise row.line.unreadable()
        else:
            readings.append(_read_point(row, cells, columns))
    return readings


def _read_point(row: Row, cells: list[str], columns: Columns) -> Reading:
    azimuth, height = (
        to_number(cells[index]) if index < len(cells) else None
        for index in (columns.azimuth, columns.height)
    )
    surplus = filled(cells[len(columns.cells) :])
    if azimuth is None or height is None or (surplus and not is_label(surplus)):
        raise row.line.unreadable()
    return Reading(azimuth, height, row.line, row.compass_name)


def is_label(cells: list[str]) -> bool:
    """Tell "house 2" from a stray number, a unit, or another point."""
    return (
        not starts_like_number(cells[0])
        and fold(cells[0]) not in vocabulary.NOT_DEGREES
        and sum(map(is_number, cells)) < 2
    )
