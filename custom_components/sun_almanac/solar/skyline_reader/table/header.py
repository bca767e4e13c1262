"""A table's header, and the columns that it names."""

from dataclasses import dataclass, replace
import re

from .. import vocabulary
from ..cells import DELIMITER, filled, is_number, strip_marks
from ..contract import SkylineForm
from ..errors import SkylineError, SkylineProblem
from ..notes.conventions import stated_convention, without_claims
from ..records import NO_LINE, Line, Role
from ..vocabulary import mentions

_BRACKETS = r"[(\[][^()\[\]]*+[)\]]"
_BRACKETED = re.compile(_BRACKETS)
_SPACED_NAME = re.compile(rf"[^\s,;|(\[]++(?: ?{_BRACKETS})*+")
_BLANK_FIRST_NAME = re.compile(r' *+(?:"")?[,;\t]')
_ZENITH_DISTANCE = re.compile(
    r"(z[eé]nith?) (dist\w+)|(distanc\w+) ([zc][eé]nit\w+)", re.IGNORECASE
)
# The column with the highest of a SunEye's skylines.
_SUNEYE_TOP = {"maximum", "elevation", "session"}
_PVGIS_NAMES = [{"a"}, {"h", "hor"}]
_MOST_UNKNOWN_WORDS = 1
_LONGEST_HEADER = 2000


@dataclass(frozen=True, slots=True)
class Name:
    """A column name's meaning. It is `exact` if all its words are known."""

    role: Role | None = None
    exact: bool = False
    is_angle: bool = True
    is_plain: bool = True
    """Whether it names neither another unit than degrees, nor the zenith."""


@dataclass(frozen=True, slots=True)
class Columns:
    """Where the azimuth and the height are among a header's cells."""

    cells: list[str]
    azimuth: int
    height: int

    @property
    def form(self) -> SkylineForm:
        """PVGIS if the two have the names that it gives them, and else points."""
        names = [self.cells[self.azimuth], self.cells[self.height]]
        bare = [_bare_words(name) - vocabulary.DEGREES for name in names]
        return SkylineForm.PVGIS if bare == _PVGIS_NAMES else SkylineForm.POINTS

    @property
    def have_other_azimuths(self) -> bool:
        """Whether a column that is not read has azimuths, maybe counted otherwise."""
        return any(
            mentions(cell, vocabulary.AZIMUTH) or without_claims(cell) != cell
            for index, cell in enumerate(self.cells)
            if index not in {self.azimuth, self.height}
        )

    def packed(self) -> Columns:
        """Return the same columns with the empty cells left out."""
        return Columns(
            filled(self.cells),
            len(filled(self.cells[: self.azimuth])),
            len(filled(self.cells[: self.height])),
        )


@dataclass(frozen=True, slots=True)
class Header:
    """A line of column names. `spaced` means that only spaces part them."""

    line: Line
    cells: list[str]
    names: list[Name]
    spaced: bool = False

    @property
    def roles(self) -> set[Role]:
        """The roles that it names."""
        return {name.role for name in self.names if name.role}

    @property
    def names_columns(self) -> bool:
        """Whether it has several names."""
        return len(filled(self.cells)) > 1

    @property
    def has_blank_first_name(self) -> bool:
        """Whether its only name stands over the second column, as in ",height"."""
        return not self.names_columns and bool(_BLANK_FIRST_NAME.match(self.line.text))

    def refusal(self) -> SkylineError:
        """Return the error for names that give no azimuth and height in degrees."""
        are_lengths = not self._best(Role.HEIGHT) and any(
            mentions(cell, vocabulary.UNUSABLE_UNITS)
            for cell, name in zip(self.cells, self.names, strict=True)
            if name.role is Role.HEIGHT
        )
        if are_lengths:
            return self.line.refusal(SkylineProblem.HEIGHTS_NOT_ANGLES)
        return self.line.refusal(SkylineProblem.UNCLEAR_COLUMNS)

    def columns(self) -> Columns:
        """Pick the two columns, or refuse if the names leave a choice."""
        azimuths, heights = self._best(Role.AZIMUTH), self._best(Role.HEIGHT)
        present = [index for index, cell in enumerate(self.cells) if cell]
        if len(present) == 2:
            # One known name is enough to place the other.
            usable = [index for index in present if self.names[index].is_angle]
            azimuths = azimuths or [index for index in usable if index not in heights]
            heights = heights or [index for index in usable if index not in azimuths]
        if len(azimuths) != 1 or len(heights) != 1:
            raise self.refusal()
        return Columns(self.cells, azimuths[0], heights[0])

    def _best(self, role: Role) -> list[int]:
        ranks = {
            index: self._rank(index)
            for index, name in enumerate(self.names)
            if name.role is role and name.is_angle
        }
        best = max(ranks.values(), default=None)
        return [index for index, rank in ranks.items() if rank == best]

    def _rank(self, index: int) -> tuple[bool, ...]:
        """Prefer degrees, a known name, and a column that says how it counts."""
        name, cell = self.names[index], self.cells[index]
        zero = stated_convention([Line(None, cell)]).zero
        # Beside an azimuth, a direction has compass points.
        is_azimuth = any(word.startswith(("az", "aci")) for word in _bare_words(cell))
        return name.is_plain, name.exact, zero is not None, zero == "north", is_azimuth


NO_HEADER = Header(NO_LINE, [], [])


def read_header(line: Line, text: str) -> Header | None:
    """Read `text`, the line without its comment mark, as a header if it is one."""
    if len(text) > _LONGEST_HEADER:
        return None
    text = strip_marks(_BRACKETED.sub(lambda match: DELIMITER.sub(" ", match[0]), text))
    cells = _join_claims([cell.strip() for cell in DELIMITER.split(text)])
    spaced = len(filled(cells)) < 2
    if spaced:
        text = _ZENITH_DISTANCE.sub(lambda match: match[0].replace(" ", "_"), text)
        cells = _SPACED_NAME.findall(text)
    if any(map(is_number, cells)):
        return None
    header = header_of(line, _join_words(cells) if spaced else cells, spaced=spaced)
    if len(header.roles) == 2:
        return header
    # A single known word could as well be part of a title.
    is_exact = any(name.role and name.exact for name in header.names)
    return header if is_exact and not (header.names_columns and spaced) else None


def header_of(line: Line, cells: list[str], *, spaced: bool = False) -> Header:
    """Make a header from a list of names."""
    names = [_read_name(cell) for cell in cells]
    if any(name.role is Role.AZIMUTH for name in names):
        # Next to an azimuth, "horizon" is the height.
        names = [
            replace(name, role=Role.HEIGHT, exact=True) if _is_horizon(cell) else name
            for cell, name in zip(cells, names, strict=True)
        ]
    return Header(line, cells, names, spaced)


def _bare_words(cell: str) -> set[str]:
    return set(vocabulary.words(_BRACKETED.sub(" ", cell)))


def _is_horizon(cell: str) -> bool:
    words = _bare_words(cell) - vocabulary.UNITS
    return words <= vocabulary.FILLERS and not words.isdisjoint(vocabulary.HORIZON)


def _read_name(cell: str) -> Name:
    every_word = set(vocabulary.words(cell))
    words = _bare_words(rest := without_claims(cell))
    if rest != cell and not words:
        return Name(Role.AZIMUTH, exact=True)
    if words == _SUNEYE_TOP:
        return Name(Role.HEIGHT, exact=True)
    is_plain = every_word.isdisjoint(vocabulary.NOT_DEGREES | vocabulary.SLOPE)
    words -= vocabulary.FILLERS | vocabulary.UNITS | vocabulary.UNUSABLE_UNITS
    role, exact = _role_of(words - vocabulary.DISTANCE)
    unusable = set(vocabulary.UNUSABLE_UNITS)
    if every_word.isdisjoint(vocabulary.ZENITH):
        unusable |= vocabulary.DISTANCE
    if role is not Role.HEIGHT and not _is_horizon(cell):
        unusable |= vocabulary.PERCENT
    return Name(role, exact, every_word.isdisjoint(unusable), is_plain)


def _role_of(words: set[str]) -> tuple[Role | None, bool]:
    """Return the role that the words name, and whether all of them are known."""
    if words and words.isdisjoint(vocabulary.SUN):
        for role, known, known_alone in (
            (Role.AZIMUTH, vocabulary.AZIMUTH, vocabulary.AZIMUTH_ALONE),
            (Role.HEIGHT, vocabulary.ANY_HEIGHT, vocabulary.HEIGHT_ALONE),
        ):
            unknown = words - known - known_alone
            if not unknown or (words & known and len(unknown) <= _MOST_UNKNOWN_WORDS):
                return role, not unknown
    return None, False


def _join_claims(cells: list[str]) -> list[str]:
    """Put "Heading North=0; East=90" together again."""
    joined = cells[:1]
    for cell in cells[1:]:
        rest = without_claims(cell)
        # A cell that has several is the name of a column by itself.
        if cell.count("=") == 1 and rest != cell and not vocabulary.words(rest):
            joined[-1] += f" {cell}"
        else:
            joined.append(cell)
    return joined


def _join_words(words: list[str]) -> list[str]:
    """Reduce "Compass bearing in degrees Horizon height" to one cell per column."""
    roles = [_read_name(word).role for word in words]
    needs_horizon = Role.HEIGHT not in roles
    names: list[str] = []
    previous = None
    for word, role in zip(words, roles, strict=True):
        is_filler = _bare_words(word) <= vocabulary.FILLERS | vocabulary.UNITS and not (
            needs_horizon and _is_horizon(word)
        )
        if not is_filler and (role is None or role is not previous):
            names.append(word)
            previous = role
        elif names and (role or mentions(word, vocabulary.UNITS)):
            names[-1] += f" {word}"
    return names
