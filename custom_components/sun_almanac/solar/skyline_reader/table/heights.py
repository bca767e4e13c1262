"""Lists of heights without azimuths."""

from itertools import pairwise
import re

from ..cells import split_tokens, to_number
from ..errors import SkylineProblem, limit_points
from ..records import Line, Reading, Role, Row, spread_evenly
from ..series import has_equal_steps, is_sorted
from .header import Header

_LIST_SEPARATOR = re.compile(r"[,;]")
_EMPTY_ENTRY = re.compile(r"(?:^|[,;])\s*+[,;]")
# So many lines of heights are unlikely to start in order by chance.
_FEWEST_TELLING_ROWS = 5
_WIDEST_USUAL_TABLE = 6


def are_heights(rows: list[Row], width: int, header: Header) -> bool:
    """Tell a list of heights from a table of points that has no column names."""
    if width == 1:
        return True
    named_heights = header.roles == {Role.HEIGHT}
    if len(rows) > 1:
        return (named_heights and width > 2) or _are_wrapped(rows)
    row = rows[0]
    values = _numbers(row)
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
        raise row.line.refusal(SkylineProblem.AMBIGUOUS_NUMBERS)
    return True


def _numbers(row: Row) -> list[float]:
    return [each for each in map(to_number, split_tokens(row.text)) if each is not None]


def _are_wrapped(rows: list[Row]) -> bool:
    """Tell one list that runs over several lines from a table of many columns."""
    table = [_numbers(row) for row in rows]
    if min(map(len, table[:-1])) <= 2 or not table[-1]:
        return False
    values = [value for row in table for value in row]
    is_wide = len(table[0]) > _WIDEST_USUAL_TABLE
    starts_in_order = _is_in_order([row[0] for row in table])
    if max(map(abs, values)) > 90:
        # Where it is no table, reading it as heights will name the bad one.
        return is_wide and len(table) > 2 and not starts_in_order
    runs_on = [row.text.rstrip().endswith((",", ";")) for row in rows]
    if all(runs_on[:-1]) and not runs_on[-1]:
        return True
    # No table rises from each cell to the next, through all of its lines.
    if len(table) > 2 and _is_in_order(values):
        return True
    if is_wide and len(set(map(len, table[:-1]))) > 1:
        return True
    if len(table) >= _FEWEST_TELLING_ROWS:
        return not _has_azimuth_column(table[:-1] if len(table[-1]) < 3 else table)
    if _is_in_order(values[::2]) or (len(table) == 2 and _is_in_order(table[0])):
        # Several points to a line, or a line of azimuths over a line of heights.
        return False
    return len(table[0]) > 4 or len(table[-1]) < len(table[0]) or not starts_in_order


def _has_azimuth_column(table: list[list[float]]) -> bool:
    """Look for azimuths in the first three columns."""
    # A few long lines can be in order by chance, so they need equal steps too.
    is_likely = len(table[0]) <= _WIDEST_USUAL_TABLE or len(table) > len(table[0]) / 2
    return any(
        _is_in_order(list(column)) and (is_likely or has_equal_steps(column))
        for column in list(zip(*table, strict=False))[:3]
    )


def _is_in_order(values: list[float]) -> bool:
    """Tell whether they could be azimuths: all rising or falling, but for walls."""
    return 2 * len(set(values)) > len(values) and is_sorted(values)


def read_heights(rows: list[Row], width: int, header: Header) -> list[Reading]:
    """Return the heights of the rows, in equal steps from azimuth 0."""
    if not all(name.role is Role.HEIGHT and name.is_angle for name in header.names):
        raise header.refusal()
    heights = []
    for row in rows:
        tokens = split_tokens(row.text)
        # One height too few or too many would turn all the others.
        if len(tokens) > 1 and (
            width == 1 or _EMPTY_ENTRY.search(row.text.rstrip(" \t,;"))
        ):
            raise row.line.unreadable()
        for token in tokens:
            line = Line(row.line.number, token)
            if (height := to_number(token)) is None:
                raise line.unreadable()
            heights.append((height, line))
            limit_points(len(heights))
    return spread_evenly(heights)
