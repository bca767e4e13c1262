"""Read a PVGIS reply, or a JSON list of heights, pairs or named points."""

from itertools import accumulate
import json
import re

from .cells import to_number, undress
from .errors import SkylineError, SkylineProblem
from .header import header_of
from .model import MAX_POINTS, Line, Location, Reading, SkylineForm, Survey
from .notes import checked_location
from .outline import spread_evenly

_COMMENT_OR_FENCE = re.compile(r"^[ \t]*+(?:#|//|```).*", re.MULTILINE)
# "[Horizon]" is a title.
_OPENING = re.compile(r"""\s*+(?:\{|\[\s*+[-\d"{\[\]])""")
_STRING = re.compile(r'"(?:[^"\\]|\\.)*+"?', re.DOTALL)
_BRACKET = re.compile(r"[{}\[\]]")
_MAX_DEPTH = 20


def json_document(text: str) -> str | None:
    """Return the text without comments and code fences, if it is meant as JSON."""
    document = _COMMENT_OR_FENCE.sub("", text)
    return document if _OPENING.match(document) else None


def read_json(document: str) -> Survey:
    """Return what a JSON document says."""
    root = _load(document)
    items = _dig(root, "outputs") or root
    items = _dig(items, "horizon_profile") or items
    if not isinstance(items, list) or not items:
        # PVGIS explains a refusal in a message.
        message = _dig(root, "message")
        quote = message if isinstance(message, str) else ""
        raise SkylineError(SkylineProblem.NO_POINTS, None, quote)
    if len(items) > MAX_POINTS:
        raise SkylineError(SkylineProblem.TOO_MANY_POINTS)
    first = items[0]
    if isinstance(first, dict):
        columns = header_of(_quote(first), list(first)).columns()
        keys = columns.cells[columns.azimuth], columns.cells[columns.height]
        readings = [_reading(item, [_dig(item, key) for key in keys]) for item in items]
        form = SkylineForm.PVGIS if columns.are_pvgis else SkylineForm.POINTS
        return Survey(form, readings, location=_location(root))
    if isinstance(first, list):
        return Survey(SkylineForm.POINTS, [_reading(item, item) for item in items])
    if len(items) == 2:
        raise SkylineError(SkylineProblem.AMBIGUOUS_NUMBERS, *_quote(items))
    heights = [(_required_number(item, item), _quote(item)) for item in items]
    return Survey(SkylineForm.HEIGHTS, spread_evenly(heights), "north")


def _load(document: str) -> object:
    brackets = _BRACKET.findall(_STRING.sub("", document))
    depths = accumulate(1 if bracket in "{[" else -1 for bracket in brackets)
    if any(depth > _MAX_DEPTH for depth in depths):
        raise SkylineError(SkylineProblem.INVALID_JSON)
    try:
        # Numbers stay text: huge integers cost nothing, and quoted ones work too.
        return json.loads(
            document, parse_int=str, parse_float=str, parse_constant=str, strict=False
        )
    except json.JSONDecodeError as error:
        context = document[max(0, error.pos - 20) : error.pos + 20]
        raise SkylineError(
            SkylineProblem.INVALID_JSON, error.lineno, context
        ) from error


def _dig(value: object, *keys: str) -> object:
    for key in keys:
        value = value.get(key) if isinstance(value, dict) else None
    return value


def _quote(item: object) -> Line:
    return Line(None, json.dumps(item, ensure_ascii=False).replace('"', ""))


def _number(value: object) -> float | None:
    return to_number(undress(value).strip()) if isinstance(value, str) else None


def _required_number(value: object, item: object) -> float:
    if (number := _number(value)) is None:
        raise SkylineError(SkylineProblem.UNREADABLE_LINE, *_quote(item))
    return number


def _reading(item: object, pair: object) -> Reading:
    if not isinstance(pair, list) or len(pair) != 2:
        raise SkylineError(SkylineProblem.UNREADABLE_LINE, *_quote(item))
    azimuth, height = (_required_number(value, item) for value in pair)
    return Reading(azimuth, height, _quote(item))


def _location(root: object) -> Location | None:
    place = _dig(root, "inputs", "location")
    return checked_location(
        _number(_dig(place, "latitude")), _number(_dig(place, "longitude"))
    )
