"""Compass points as people write them, in all of the integration's languages."""

import re
from typing import Literal
import unicodedata

from .angles import COMPASS_POINTS, azimuth_of_point

# "O" is Ost or oost in German and Dutch, and ouest or oeste in French and Spanish.
type LetterO = Literal["east", "west"]

_LETTER_O_BY_LANGUAGE: dict[str, LetterO] = {
    "de": "east",
    "nl": "east",
    "fr": "west",
    "es": "west",
}
CARDINAL_WORDS = {
    word: letter
    for letter, words in (
        ("n", "north nord norden norte nor noord noorden"),
        ("e", "east ost osten est este oost oosten"),
        ("s", "south sud suden sued sueden sur zuid zuiden"),
        ("w", "west westen ouest oeste"),
    )
    for word in words.split()
}
_CARDINAL = f"({'|'.join(sorted(CARDINAL_WORDS, key=len, reverse=True))})"
_NAME = f"{_CARDINAL}{_CARDINAL}?{_CARDINAL}?"
_PUNCTUATION_AND_ACCENTS = r"[\W_]+"
_LONGEST_NAME = 40
# A hyphen joins words into one point, but it leads from one letter to another.
_RANGE = (
    r"^[nesowz]{1,3}-[nesowz]{1,3}(?:-|$)|\w(?: +- *|- +| *(?:-?>|[/~→…]|\.\.+) *)\w"
)

# The letters and words that only occur beside one meaning of "O", or in English.
_SIGNS_OF: dict[LetterO, str] = {
    "east": r"[wz]|ost|noord|den$",
    "west": r"^[nse]*e[nse]*$|(?<!w)est|sur|norte",
}


def letter_o_in(language: str | None) -> LetterO | None:
    """Return what "O" stands for in a language such as "de" or "es-419"."""
    return _LETTER_O_BY_LANGUAGE.get((language or "").partition("-")[0].lower())


def azimuth_of_name(name: str, letter_o: LetterO | None = None) -> float | None:
    """Return the azimuth of "SW", "Südost" or "sud-ouest", if it can be known."""
    if len(name) > _LONGEST_NAME:
        return None
    letters = _letters(name)
    if match := re.fullmatch(_NAME, letters):
        letters = "".join(CARDINAL_WORDS[word] for word in match.groups() if word)
    elif "z" in letters:
        letters = letters.replace("z", "s").replace("o", "e")
    elif letter_o and {"e", "w"}.isdisjoint(letters):
        letters = letters.replace("o", letter_o[0])
    return azimuth_of_point(letters) if letters in COMPASS_POINTS else None


def is_compass_name(name: str) -> bool:
    """Tell whether it is a compass point in any of the languages."""
    return azimuth_of_name(name, "east") is not None


def may_be_range(name: str) -> bool:
    """Tell "S-W" and "south - west" from "south-west"."""
    return re.search(_RANGE, name.strip(" -"), re.IGNORECASE) is not None


def letter_o_beside(names: set[str]) -> set[LetterO]:
    """Return the meanings of "O" that other points suggest: beside "W" it is east."""
    return {
        meaning
        for meaning, sign in _SIGNS_OF.items()
        if any(re.search(sign, _letters(name)) for name in names)
    }


def _letters(name: str) -> str:
    decomposed = unicodedata.normalize("NFKD", name.casefold())
    return re.sub(_PUNCTUATION_AND_ACCENTS, "", decomposed)
