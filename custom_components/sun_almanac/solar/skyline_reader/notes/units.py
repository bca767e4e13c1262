"""What notes and column names say about units and the zenith."""

from enum import StrEnum
import re

from .. import vocabulary
from ..records import Line, Role
from ..vocabulary import any_of, fold, mentions
from .location import is_statement


class Unit(StrEnum):
    """A unit of angle. Percent is a slope, so only heights can have it."""

    RADIANS = "radians"
    GON = "gon"
    PERCENT = "percent"
    DEGREES = "degrees"


_UNIT_WORDS = {
    Unit.RADIANS: vocabulary.RADIANS,
    Unit.GON: vocabulary.GON,
    Unit.PERCENT: vocabulary.PERCENT,
    Unit.DEGREES: vocabulary.DEGREES,
}
_LONGEST_NOTE = 500
# Stellarium's modes, such as azGrad_zdGrad.
_STELLARIUM_GRAD = re.compile(r"(?:(?<=\baz)|(?<=_alt)|(?<=_zd))grad", re.IGNORECASE)
# German for degree, but English for gon. Only German writes it with a capital.
_SMALL_GRAD = re.compile(r"(?<![^\W_])grad(?![^\W_])")
_DE_OR_NL = vocabulary.WORDS_BESIDE_O["east"] | {"azimut"}
_ABOUT_UNITS = vocabulary.UNITS | vocabulary.FILLERS | {"unit", "units", "values"}
# "Every 10 degrees" and "80% cloud" say nothing about the columns.
_QUANTITY = re.compile(rf"\d ?(?:°|{any_of(vocabulary.UNITS)})", re.IGNORECASE)
_ZENITH_DISTANCE = re.compile(
    r"zenith?(?:al)?[ _-]?(?:dist|angle|winkel|abstand|hoek|s?afstand)"
    r"|(?:distanc|angle|angulo)\w* [zc]enit|(?<![a-z])zd(?:deg|rad|grad|\b)"
    r"|(?:from|vom|ab|depuis|desde|vanaf)[ :_]{1,2}(?:the |le |el |het )?[zc]enit"
    r"|[zc]enith? ?[=:] ?0(?![.,]?\d)|(?<![\d.])0°? ?[=:] ?[zc]enit"
)
_HEIGHTS_AS_LENGTHS = re.compile(
    rf"\b{any_of(vocabulary.HEIGHT)}[ :(\[]{{1,3}}(?:in |en )?"
    rf"{any_of(vocabulary.UNUSABLE_UNITS)}\b"
)


def units_in_name(name: str) -> set[Unit]:
    """Return the units that a column's name allows, if it names any."""
    name = name[:_LONGEST_NOTE]
    return {unit for word in _words(name) for unit in _units_of(word, name)}


def units_in_notes(notes: list[Line]) -> dict[Role, set[Unit]]:
    """Return the units that the notes name for each column, or for no certain one."""
    stated: dict[Role, set[Unit]] = {role: set() for role in Role}
    for text in {note.text[:_LONGEST_NOTE] for note in notes}:
        if is_statement(text) and not mentions(text, vocabulary.AZIMUTH):
            continue
        words = _words(_QUANTITY.sub(" ", text).lstrip("% \t"))
        # Percent is common in prose, so it needs a height or a row of units.
        only_units = set(words) <= _ABOUT_UNITS
        roles: set[Role] = set()
        for word in words:
            if word in vocabulary.AZIMUTH:
                roles.add(Role.AZIMUTH)
            elif word in vocabulary.ANY_HEIGHT:
                roles.add(Role.HEIGHT)
            elif units := _units_of(word, text):
                if Unit.PERCENT not in units or Role.HEIGHT in roles or only_units:
                    for role in roles or Role:
                        stated[role] |= units
                roles = set()
    return stated


def says_zenith(text: str) -> bool:
    """Tell whether a note speaks of angles that count from the zenith."""
    return _ZENITH_DISTANCE.search(fold(text)) is not None


def says_heights_are_no_angles(text: str) -> bool:
    """Tell "heights in metres" from the site's own "height in metres: 450"."""
    return not any(map(str.isdigit, text)) and bool(
        _HEIGHTS_AS_LENGTHS.search(fold(text))
    )


def _words(text: str) -> list[str]:
    return vocabulary.words(_STELLARIUM_GRAD.sub(" gon ", text).replace("°", " deg "))


def _units_of(word: str, text: str) -> set[Unit]:
    if word == "grad" and _SMALL_GRAD.search(text) and not mentions(text, _DE_OR_NL):
        return {Unit.GON, Unit.DEGREES}
    return {unit for unit, known in _UNIT_WORDS.items() if word in known}
