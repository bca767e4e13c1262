"""Recognise the names of columns."""

from dataclasses import dataclass
from enum import Enum, auto
import re

from . import vocabulary
from .cells import DELIMITER, filled, is_number, undress
from .errors import SkylineError, SkylineProblem
from .model import Line

_BRACKETS = r"[(\[][^()\[\]]*+[)\]]"
_BRACKETED = re.compile(_BRACKETS)
_SPACED_NAME = re.compile(rf"[^\s,;|(\[]++(?: ?{_BRACKETS})*+")
_MOST_UNKNOWN_WORDS = 1
_LONGEST_HEADER = 2000


class Role(Enum):
    """What a column holds."""

    AZIMUTH = auto()
    HEIGHT = auto()


@dataclass(frozen=True)
class Name:
    """What a column's name tells. It is `exact` if all of its words are known."""

    role: Role | None = None
    exact: bool = False
    in_degrees: bool = True


@dataclass(frozen=True)
class Columns:
    """Where the azimuth and the height are among a header's cells."""

    cells: list[str]
    azimuth: int
    height: int

    @property
    def are_pvgis(self) -> bool:
        """Whether the two have the names that PVGIS gives them."""
        names = [self.cells[self.azimuth], self.cells[self.height]]
        bare = [vocabulary.words(_BRACKETED.sub("", name)) for name in names]
        return bare == [["a"], ["h", "hor"]]

    def packed(self) -> Columns:
        """Return the same columns with the empty cells left out."""
        return Columns(
            filled(self.cells),
            len(filled(self.cells[: self.azimuth])),
            len(filled(self.cells[: self.height])),
        )


@dataclass(frozen=True)
class Header:
    """A line that names at least one column. Only spaces part a `spaced` one."""

    line: Line
    cells: list[str]
    names: list[Name]
    spaced: bool = False

    @property
    def roles(self) -> set[Role]:
        """The roles that it names."""
        return {name.role for name in self.names if name.role}

    @property
    def is_single(self) -> bool:
        """Whether it has only one name."""
        return len(filled(self.cells)) == 1

    def columns(self) -> Columns:
        """Pick the two columns, or refuse if the names leave a choice."""
        azimuths, heights = self._best(Role.AZIMUTH), self._best(Role.HEIGHT)
        present = [index for index, cell in enumerate(self.cells) if cell]
        if len(present) == 2:
            # One known name is enough to place the other.
            usable = [index for index in present if self.names[index].in_degrees]
            azimuths = azimuths or [index for index in usable if index not in heights]
            heights = heights or [index for index in usable if index not in azimuths]
        if len(azimuths) != 1 or len(heights) != 1:
            raise SkylineError(SkylineProblem.UNCLEAR_COLUMNS, *self.line)
        return Columns(self.cells, azimuths[0], heights[0])

    def _best(self, role: Role) -> list[int]:
        matches = [
            index
            for index, name in enumerate(self.names)
            if name.role is role and name.in_degrees
        ]
        return [index for index in matches if self.names[index].exact] or matches


def read_header(line: Line, text: str) -> Header | None:
    """Read `text`, the line without its comment mark, as a header if it is one."""
    if len(text) > _LONGEST_HEADER:
        return None
    text = undress(_BRACKETED.sub(lambda match: DELIMITER.sub(" ", match[0]), text))
    cells = [cell.strip() for cell in DELIMITER.split(text)]
    spaced = len(filled(cells)) < 2
    if spaced:
        cells = _SPACED_NAME.findall(text)
    if any(map(is_number, cells)):
        return None
    header = header_of(line, _join_words(cells) if spaced else cells, spaced=spaced)
    if len(header.roles) == 2:
        return header
    # A single known word could as well be part of a title.
    is_exact = any(name.role and name.exact for name in header.names)
    return header if is_exact and (header.is_single or not spaced) else None


def header_of(line: Line, cells: list[str], *, spaced: bool = False) -> Header:
    """Make a header of names that are already apart."""
    names = [_read_name(cell) for cell in cells]
    if any(name.role is Role.AZIMUTH for name in names):
        # Next to an azimuth, "horizon" is the height.
        names = [
            Name(Role.HEIGHT, exact=True, in_degrees=name.in_degrees)
            if _is_horizon(cell)
            else name
            for cell, name in zip(cells, names, strict=True)
        ]
    return Header(line, cells, names, spaced)


def _bare_words(cell: str) -> set[str]:
    return set(vocabulary.words(_BRACKETED.sub(" ", cell)))


def _is_horizon(cell: str) -> bool:
    words = _bare_words(cell)
    return words <= vocabulary.FILLERS and not words.isdisjoint(vocabulary.HORIZON)


def _read_name(cell: str) -> Name:
    in_degrees = vocabulary.NOT_DEGREES.isdisjoint(vocabulary.words(cell))
    words = _bare_words(cell) - vocabulary.FILLERS - vocabulary.NOT_DEGREES
    if words and words.isdisjoint(vocabulary.SUN):
        for role, known, known_alone in (
            (Role.AZIMUTH, vocabulary.AZIMUTH, vocabulary.AZIMUTH_ALONE),
            (Role.HEIGHT, vocabulary.HEIGHT, vocabulary.HEIGHT_ALONE),
        ):
            unknown = words - known - known_alone
            if not unknown or (words & known and len(unknown) <= _MOST_UNKNOWN_WORDS):
                return Name(role, not unknown, in_degrees)
    return Name(in_degrees=in_degrees)


def _join_words(words: list[str]) -> list[str]:
    """Reduce "Compass bearing in degrees Horizon height" to one word per column."""
    roles = [_read_name(word).role for word in words]
    needs_horizon = Role.HEIGHT not in roles
    names = []
    previous = None
    for word, role in zip(words, roles, strict=True):
        is_filler = _bare_words(word) <= vocabulary.FILLERS
        if is_filler and not (needs_horizon and _is_horizon(word)):
            continue
        if role is None or role is not previous:
            names.append(word)
        previous = role
    return names
