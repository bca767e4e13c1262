"""Find the skyline in a JSON or YAML document, and read it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
import re

from .. import vocabulary
from ..contract import MAX_POINTS, Location
from ..errors import SkylineError, SkylineProblem
from ..notes.location import checked_location, stated_location
from ..notes.spacing import Setting, spaced_as_stated
from ..records import Line, Survey
from .blocks import Tree
from .brackets import Node
from .lists import holds_points, notes_of, number_of, read_list

_SKYLINE_WORDS = vocabulary.HORIZON | vocabulary.HEIGHT | {"userhorizon"}
_NUMBERS_BY_COMMA = re.compile(r"(?:[-\d. ]++,){2,}+[-\d. ]++")


@dataclass(frozen=True, slots=True)
class _Found:
    """A list that could be the skyline, and the keys that lead to it."""

    path: tuple[str, ...]
    node: Node

    @property
    def is_named(self) -> bool:
        return not _SKYLINE_WORDS.isdisjoint(vocabulary.words(" ".join(self.path)))


def read_document(tree: Tree) -> Survey | None:
    """Return what a document says, or None if it should be read as a table."""
    lists = list(_lists(tree.root, ()))
    lists = [found for found in lists if found.is_named] or lists
    if len(lists) > 1:
        second = lists[1]
        raise SkylineError(
            SkylineProblem.SEVERAL_LISTS, second.node.line, ".".join(second.path)
        )
    if not lists and not tree.bracketed:
        return None
    if not lists and (tree.root.keys or not tree.root.items):
        # PVGIS explains a refusal in a message.
        message = dict(tree.root.entries).get("message", "")
        raise SkylineError(SkylineProblem.NO_POINTS, None, str(message))
    path, node = (lists[0].path, lists[0].node) if lists else ((), tree.root)
    if len(node.items) > MAX_POINTS:
        raise SkylineError(SkylineProblem.TOO_MANY_POINTS)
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


def _is_grass_reply(path: tuple[str, ...], survey: Survey) -> bool:
    names = survey.azimuth_name.text, survey.height_name.text
    return path == ("horizons",) and names in {
        ("azimuth", "angle"),
        ("azimuth", "horizon_height"),
    }


def _lists(node: Node, path: tuple[str, ...]) -> Iterator[_Found]:
    """Yield the outermost lists of heights or points."""
    if holds_points(node):
        yield _Found(path, node)
        return
    if node.is_quoted and _NUMBERS_BY_COMMA.fullmatch(str(node)):
        yield _Found(path, Node(node.line, items=[node]))
    for key, item in node.entries:
        if vocabulary.PLACE.isdisjoint(vocabulary.words(key)):
            yield from _lists(item, (*path, key))
    for item in () if node.keys else node.items:
        yield from _lists(item, path)


def _settings(node: Node, skyline: Node) -> Iterator[tuple[str, Node]]:
    """Yield the entries around the skyline."""
    if node is not skyline:
        yield from node.entries
        for item in node.items:
            yield from _settings(item, skyline)


def _location(settings: list[tuple[str, Node]]) -> Location | None:
    numbers = [(key.lower(), number_of(value)) for key, value in settings]
    latitude, longitude = (
        next((each for key, each in numbers if key in names and each is not None), None)
        for names in (vocabulary.LATITUDE, vocabulary.LONGITUDE)
    )
    return checked_location(latitude, longitude)
