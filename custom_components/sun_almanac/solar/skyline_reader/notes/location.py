"""The latitude and longitude that notes state."""

import re

from ...ground import Coordinates
from .. import vocabulary
from ..cells import to_number
from ..records import Line
from ..vocabulary import BEARINGS, any_of, fold
from .conventions import has_claim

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
    return bool(_LATITUDE.search(text) or _LONGITUDE.search(text) or has_claim(text))


def stated_location(notes: list[Line]) -> Coordinates | None:
    """Return the latitude and longitude, if the notes give both in degrees."""
    text = fold("\n".join(note.text for note in notes))
    return checked_location(_coordinate(_LATITUDE, text), _coordinate(_LONGITUDE, text))


def checked_location(
    latitude: float | None, longitude: float | None
) -> Coordinates | None:
    """Return the pair if it is a place on Earth."""
    if latitude is None or longitude is None:
        return None
    is_on_earth = abs(latitude) <= 90 and abs(longitude) <= 180
    return (latitude, longitude) if is_on_earth else None


def _coordinate(pattern: re.Pattern[str], text: str) -> float | None:
    match = pattern.search(text)
    if match is None or match["side"] == "o":
        return None
    value = to_number(match["value"])
    if value and BEARINGS.get(match["side"]) in {180, 270}:
        return -abs(value)
    return value
