"""A document's lists and mappings of heights or points."""

from dataclasses import replace

from ...compass import is_compass_name
from .. import vocabulary
from ..cells import split_tokens, starts_like_number, strip_marks, to_number
from ..contract import SkylineForm
from ..errors import SkylineProblem
from ..records import Line, Reading, Role, Row, Survey, spread_evenly
from ..table import is_label, read_rows, with_columns
from ..table.compass_rows import draft_azimuth, starts_with_compass
from ..table.header import NO_HEADER, Header, header_of
from ..table.layout import Layout
from ..table.strays import refuse_row_numbers
from ..vocabulary import mentions
from .brackets import Node

_MOST_NAMES = 50


def has_points(node: Node) -> bool:
    """Tell whether the node is a list of heights or points, even a damaged one."""
    if not node.items:
        return False
    if node.keys:
        return (
            2 * sum(map(_is_direction, node.keys)) >= len(node.keys)
            and any(number_of(item) is not None or item.text for item in node.items)
        ) or (_are_columns(node) or _is_point(node) or all(map(_is_point, node.items)))
    first = node.items[0]
    if first.keys:
        return _is_point(first) or (
            len(first.keys) == 1 and _is_direction(first.keys[0])
        )
    cells = [item.items[0] if item.items else item for item in node.items]
    texts = [strip_marks(cell.text or "") for cell in cells]
    return 2 * sum(
        _is_direction(text) or starts_with_compass(text) for text in texts
    ) >= len(texts)


def _is_direction(text: str) -> bool:
    return starts_like_number(text) or is_compass_name(text)


def _header(node: Node, names: list[str]) -> Header:
    header = header_of(Line(node.line, ", ".join(names)), names[:_MOST_NAMES])
    if Role.HEIGHT in header.roles or "angle" not in header.cells:
        return header
    # Beside an azimuth and a distance, the angle is the height.
    named = ["height" if name == "angle" else name for name in header.cells]
    return replace(header, names=header_of(header.line, named).names)


def _is_point(node: Node) -> bool:
    """Tell a point from settings that have an azimuth beside their skyline."""
    if not node.keys or any(item.items for item in node.items):
        return False
    roles = _header(node, node.keys).roles
    return len(roles) == 2 or (len(node.keys) == 2 and Role.AZIMUTH in roles)


def _columns_of(node: Node) -> list[tuple[str, Node]]:
    return [
        (key, item)
        for key, item in node.entries
        if item.items and any(_is_direction(cell.text or "") for cell in item.items)
    ]


def _are_columns(node: Node) -> bool:
    """Tell whether the entries are columns, one of them azimuths."""
    if any(map(_is_point, node.items)):
        return False
    return Role.AZIMUTH in _header(node, [key for key, _ in _columns_of(node)]).roles


def read_list(node: Node) -> Survey:
    """Read a list or mapping of heights or points."""
    first = node.items[0]
    if node.keys and _are_columns(node):
        return _read_columns(node)
    if _is_point(node):
        return _read_records([node])
    if node.keys and not _is_point(first):
        return _read_entries(node.entries)
    if len(first.keys) == 1 and _is_direction(first.keys[0]):
        for item in node.items:
            if not item.keys:
                raise item.quote.unreadable()
        return _read_entries([entry for item in node.items for entry in item.entries])
    if first.keys:
        return _read_records(node.items)
    return _read_pairs(node.items) if first.text is None else _read_scalars(node)


def _read_columns(node: Node) -> Survey:
    entries = _columns_of(node)
    header = _header(node, [key for key, _ in entries])
    columns = header.columns()
    azimuths, heights = entries[columns.azimuth][1], entries[columns.height][1]
    if len(azimuths.items) != len(heights.items) or azimuths.keys != heights.keys:
        raise heights.quote.unreadable()
    readings = [
        _reading(azimuth, height, Line(height.line, f"{azimuth}, {height}"))
        for azimuth, height in zip(azimuths.items, heights.items, strict=True)
    ]
    survey = Survey(readings, notes_of(node.entries))
    return with_columns(survey, columns, header.line)


def _read_records(records: list[Node]) -> Survey:
    header = _header(records[0], records[0].keys)
    columns = header.columns()
    keys = columns.cells[columns.azimuth], columns.cells[columns.height]
    readings = []
    for record in records:
        # A repeated key is a point that has lost its dash.
        if any(record.keys.count(key) != 1 for key in keys):
            raise record.quote.unreadable()
        azimuth, height = (record.items[record.keys.index(key)] for key in keys)
        readings.append(_reading(azimuth, height, record.quote))
    units = [entry for entry in records[0].entries if "unit" in entry[0].lower()]
    survey = Survey(readings, notes_of(units))
    return with_columns(survey, columns, header.line)


def _read_entries(entries: list[tuple[str, Node]]) -> Survey:
    """Read heights that are keyed by their direction, among settings."""
    readings, settings = [], []
    for key, value in entries:
        line = Line(value.line, f"{key}: {value}")
        is_about_place = mentions(key, vocabulary.PLACE)
        if _is_direction(key) or not (number_of(value) is None or is_about_place):
            readings.append(_reading(Node(value.line, key), value, line))
        else:
            settings.append((key, value))
    refuse_row_numbers(readings)
    return Survey(readings, notes_of(settings), is_keyed=True)


def _read_pairs(pairs: list[Node]) -> Survey:
    names = [str(name) for name in pairs[0].items]
    if len(pairs) > 1 and _header(pairs[0], names).roles:
        for pair in pairs:
            if len(pair.items) != len(names) or pair.keys:
                raise pair.quote.unreadable()
        return _read_records([replace(pair, keys=names) for pair in pairs[1:]])
    readings = []
    for pair in pairs:
        if len(pair.items) != 2 or pair.keys:
            raise pair.quote.unreadable()
        readings.append(_reading(pair.items[0], pair.items[1], pair.quote))
    return Survey(readings, [])


def _read_scalars(node: Node) -> Survey:
    """Read heights, or items that are lines of a table, such as "- SW 25"."""
    heights = [
        (height, item.quote)
        for item in node.items
        if (item.is_quoted or "," not in str(item))
        and (height := to_number(strip_marks(str(item)).strip())) is not None
    ]
    if len(heights) < len(node.items):
        for item in node.items:
            if not split_tokens(strip_marks(item.text or "")):
                raise item.quote.unreadable()
        rows = [Row(item.quote, strip_marks(str(item))) for item in node.items]
        return read_rows(Layout(NO_HEADER, rows, []))
    # Between brackets, two numbers could be one point.
    if len(heights) == 2 and node.is_bracketed:
        raise node.quote.refusal(SkylineProblem.AMBIGUOUS_NUMBERS)
    return Survey(spread_evenly(heights), [], SkylineForm.HEIGHTS)


def number_of(node: Node) -> float | None:
    """Return the value of `25`, `25° tree` or `{height: 25}`."""
    if len(node.keys) == 1 and node.keys[0].lower() in vocabulary.HEIGHT:
        node = node.items[0]
    number, *label = strip_marks(node.text or "").split() or [""]
    return to_number(number) if not label or is_label(label) else None


def _reading(direction: Node, value: Node, line: Line) -> Reading:
    name = direction.text if is_compass_name(direction.text or "") else None
    azimuth = (
        draft_azimuth(name) if name else to_number(strip_marks(str(direction)).strip())
    )
    if azimuth is None or (height := number_of(value)) is None:
        raise line.unreadable()
    return Reading(azimuth, height, line, name or "")


def notes_of(settings: list[tuple[str, Node]]) -> list[Line]:
    """Return the settings that are words, since they may name a unit or a zero."""
    return [
        Line(value.line, f"{key}: {value.text}")
        for key, value in settings
        if value.text
        and number_of(value) is None
        and (value.text.lower() not in {"false", "no"} or key == "clockwise")
    ]
