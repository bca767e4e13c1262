"""The stage that reads JSON or YAML into a Survey."""

from collections.abc import Iterator
from dataclasses import replace
import re

from ...ground import Coordinates
from .. import vocabulary
from ..errors import SkylineError, SkylineProblem, limit_points
from ..notes.location import checked_location, stated_location
from ..notes.spacing import Setting, spaced_as_stated
from ..records import Line, Survey
from ..vocabulary import mentions
from .blocks import read_tree
from .brackets import Node
from .lists import has_points, notes_of, number_of, read_list

_SKYLINE_WORDS = vocabulary.HORIZON | vocabulary.HEIGHT | {"userhorizon"}
_NUMBERS_BY_COMMA = re.compile(r"(?:[-\d. ]++,){2,}+[-\d. ]++")

type _Path = tuple[str, ...]


def read_document(text: str) -> Survey | None:
    """Read a document's skyline, or return None if it is a table."""
    if (tree := read_tree(text)) is None:
        return None
    lists = list(_lists(tree.root, ()))
    lists = [(path, node) for path, node in lists if _names_skyline(path)] or lists
    if len(lists) > 1:
        path, node = lists[1]
        raise SkylineError(SkylineProblem.SEVERAL_LISTS, node.line, ".".join(path))
    if not lists and not tree.bracketed:
        return None
    if not lists and (tree.root.keys or not tree.root.items):
        # PVGIS explains a refusal in a message.
        message = dict(tree.root.entries).get("message", "")
        raise SkylineError(SkylineProblem.NO_POINTS, None, str(message))
    path, node = lists[0] if lists else ((), tree.root)
    limit_points(len(node.items))
    survey = read_list(node)
    settings = list(_settings(tree.root, node))
    notes = [*tree.notes, *notes_of(settings)]
    notes += [Line(node.line, key.replace("_", " ")) for key in path]
    survey = replace(
        survey,
        notes=survey.notes + notes,
        location=_location(settings) or stated_location(tree.notes),
        is_grass=survey.is_grass or _is_grass_reply(path, survey),
    )
    scalars = [
        Setting(key, value.text, Line(value.line, f"{key}: {value.text}"))
        for key, value in settings
        if value.text
    ]
    return spaced_as_stated(survey, scalars)


def _names_skyline(path: _Path) -> bool:
    return mentions(" ".join(path), _SKYLINE_WORDS)


def _is_grass_reply(path: _Path, survey: Survey) -> bool:
    names = survey.azimuth_name.text, survey.height_name.text
    return path == ("horizons",) and names in {
        ("azimuth", "angle"),
        ("azimuth", "horizon_height"),
    }


def _lists(node: Node, path: _Path) -> Iterator[tuple[_Path, Node]]:
    """Yield the outermost lists of heights or points, each with its keys."""
    if has_points(node):
        yield path, node
        return
    if node.is_quoted and _NUMBERS_BY_COMMA.fullmatch(str(node)):
        yield path, Node(node.line, items=[node])
    for key, item in node.entries:
        if not mentions(key, vocabulary.PLACE):
            yield from _lists(item, (*path, key))
    for item in () if node.keys else node.items:
        yield from _lists(item, path)


def _settings(node: Node, skyline: Node) -> Iterator[tuple[str, Node]]:
    """Yield the entries around the skyline."""
    if node is not skyline:
        yield from node.entries
        for item in node.items:
            yield from _settings(item, skyline)


def _location(settings: list[tuple[str, Node]]) -> Coordinates | None:
    numbers = [(key.lower(), number_of(value)) for key, value in settings]
    latitude, longitude = (
        next((each for key, each in numbers if key in names and each is not None), None)
        for names in (vocabulary.LATITUDE, vocabulary.LONGITUDE)
    )
    return checked_location(latitude, longitude)
