"""What titles, comments and legends say about the place and the azimuths."""

import re

from . import vocabulary
from .cells import to_number
from .model import AzimuthZero, Line, Location
from .vocabulary import BEARINGS, any_of, fold

# The azimuths of north, east, south and west.
_CONVENTIONS: dict[AzimuthZero, dict[int, int]] = {
    "north": {0: 0, 90: 90, 180: 180, 270: 270},
    "south": {0: 180, 90: 270, 180: 0, 270: 90},
    "north_anticlockwise": {0: 0, 90: 270, 180: 180, 270: 90},
}
_DIRECTION = rf"(?P<direction>{any_of(BEARINGS)})\b"
_QUARTER = r"(?<![\w.+-])(?P<azimuth>[+-]?(?:0|90|180|270|360))(?!\.?\d)"
_UNIT = rf"(?: ?(?:°|{any_of(vocabulary.DEGREES)}))?"
_IS = r"(?:\s{0,3}[=:]\s{0,3}| (?:is|ist|at|im|au|al) )(?:due |true |the )?"
_AZIMUTH_IS_DIRECTION = re.compile(rf"{_QUARTER}{_UNIT}{_IS}{_DIRECTION}")
_DIRECTION_IS_AZIMUTH = re.compile(rf"\b{_DIRECTION}{_IS}{_QUARTER}")
_COUNTED_FROM = re.compile(
    r"\b(?:from|von|vom|ab|depuis|partir du|desde|vanaf|vanuit|(?<![.,])0°?)"
    rf" (?:the |due |true |le |el |het )?{_DIRECTION}"
)
_CLOCKWISE = re.compile(r"clockwise|uhrzeigersinn|horaire|horario|de klok")
_ANTICLOCKWISE = re.compile(
    r"(?:anti|counter)[- ]?(?:clockwise|horaire|horario)"
    r"|gegen (?:den )?uhrzeigersinn|tegen de klok"
)
# Minutes and seconds must not pass for whole degrees.
_COORDINATE = (
    r"""\b(?: ?[(\[][^()\[\]]{0,20}[)\]])?[\s:=,;"]{1,9}"""
    r"""(?P<value>[+-]?\d{1,3}+(?:[.,]\d++)?+)(?!\d|[°: d]{1,2}\d)"""
    r"""°? ?(?P<side>[a-z]*+)"""
)
_LATITUDE = re.compile(rf"\b{any_of(vocabulary.LATITUDE)}{_COORDINATE}")
_LONGITUDE = re.compile(rf"\b{any_of(vocabulary.LONGITUDE)}{_COORDINATE}")


def is_statement(text: str) -> bool:
    """Tell whether the text gives a coordinate or says where an azimuth points."""
    text = fold(text)
    return any(
        pattern.search(text)
        for pattern in (_LATITUDE, _LONGITUDE, _AZIMUTH_IS_DIRECTION)
    ) or ("=" in text and _DIRECTION_IS_AZIMUTH.search(text) is not None)


def stated_location(notes: list[Line]) -> Location | None:
    """Return the latitude and longitude, if the notes give both in degrees."""
    text = fold("\n".join(note.text for note in notes))
    return checked_location(_coordinate(_LATITUDE, text), _coordinate(_LONGITUDE, text))


def checked_location(
    latitude: float | None, longitude: float | None
) -> Location | None:
    """Return the pair if it is a place on Earth."""
    if latitude is None or longitude is None:
        return None
    return (
        (latitude, longitude) if abs(latitude) <= 90 and abs(longitude) <= 180 else None
    )


def stated_zero(notes: list[Line]) -> tuple[AzimuthZero | None, Line | None]:
    """Return the convention that the notes settle, else a note that rules out north."""
    possible = set(_CONVENTIONS)
    names_zero = clockwise = False
    doubt = None
    for note in notes:
        text = fold(note.text)
        for bearing, azimuth in _claims(text):
            possible = {
                zero for zero in possible if _CONVENTIONS[zero][bearing] == azimuth
            }
            names_zero |= azimuth == 0
        anticlockwise = _ANTICLOCKWISE.search(text) is not None
        clockwise |= not anticlockwise and _CLOCKWISE.search(text) is not None
        if anticlockwise:
            # It may describe the azimuths, or only the order of the lines.
            possible &= {"north", "north_anticlockwise"}
        if doubt is None and (anticlockwise or "north" not in possible):
            doubt = note
    if clockwise and doubt is None:
        possible.discard("north_anticlockwise")
    if names_zero and len(possible) == 1:
        return possible.pop(), None
    return None, doubt


def _claims(text: str) -> list[tuple[int, int]]:
    """Return the true bearing and the file's azimuth of each direction named."""
    claims = [
        (BEARINGS[match["direction"]], int(match["azimuth"]) % 360)
        for pattern in (_AZIMUTH_IS_DIRECTION, _DIRECTION_IS_AZIMUTH)
        for match in pattern.finditer(text)
    ]
    # "From the south" alone could be about a terrace.
    if _CLOCKWISE.search(text) or vocabulary.AZIMUTH.intersection(
        vocabulary.words(text)
    ):
        claims += [
            (BEARINGS[match["direction"]], 0) for match in _COUNTED_FROM.finditer(text)
        ]
    return claims


def _coordinate(pattern: re.Pattern[str], text: str) -> float | None:
    match = pattern.search(text)
    if match is None or match["side"] == "o":
        return None
    value = to_number(match["value"])
    if value and BEARINGS.get(match["side"]) in {180, 270}:
        return -abs(value)
    return value
