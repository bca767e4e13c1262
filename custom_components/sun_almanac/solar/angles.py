"""Angles and compass points, and how people write them."""

from math import remainder
import re

COMPASS_POINTS = (
    *("n", "nne", "ne", "ene", "e", "ese", "se", "sse"),
    *("s", "ssw", "sw", "wsw", "w", "wnw", "nw", "nnw"),
)
_DEGREES_PER_POINT = 360 / len(COMPASS_POINTS)

_NUMBER = r"\d{1,3}(?:\.\d{1,20})?"
_SEXAGESIMAL = (
    rf"(?P<sign>[-+−–])? ?(?P<whole>{_NUMBER})"
    rf"(?:(?: ?(?P<unit>[hʰ°ºd:]) ?| )"
    rf"(?:(?P<minutes>{_NUMBER})"
    rf"(?:(?: ?[mᵐ′'’:] ?| )"
    rf"""(?:(?P<seconds>{_NUMBER}) ?(?:[sˢ″"”]|''|′′)?)?)?)?)?"""
)


def compass_point(azimuth: float) -> str:
    """Return the nearest of the sixteen points, such as "ssw"."""
    return COMPASS_POINTS[round(azimuth / _DEGREES_PER_POINT) % len(COMPASS_POINTS)]


def azimuth_of_point(point: str) -> float:
    """Return the azimuth of one of the sixteen points."""
    return COMPASS_POINTS.index(point) * _DEGREES_PER_POINT


def degrees_apart(first: float, second: float) -> float:
    """Return the angle between two azimuths, from 0 to 180."""
    return abs(remainder(first - second, 360))


def parse_angle(text: str, *, parts_are_hours: bool = False) -> float:
    """Return degrees for `151.69`, `10h06m45s`, `10:06:45` or `-0° 30′`.

    A lone number is degrees. Parts with no unit are hours if `parts_are_hours`,
    as in a right ascension; if not, hours are refused. Raises ValueError.
    """
    if not (match := re.fullmatch(_SEXAGESIMAL, " ".join(text.split()), re.IGNORECASE)):
        raise ValueError(f"{text!r} is not an angle")
    parts = [part for part in match.group("whole", "minutes", "seconds") if part]
    if any("." in part for part in parts[:-1]) or any(
        float(part) >= 60 for part in parts[1:]
    ):
        raise ValueError(f"{text!r} has impossible minutes or seconds")
    unit = (match["unit"] or ":").lower()
    if unit in "hʰ" and not parts_are_hours:
        raise ValueError(f"{text!r} is in hours, not degrees")
    in_hours = unit in "hʰ" or (unit == ":" and parts_are_hours and len(parts) > 1)
    value = sum(float(part) / 60.0**index for index, part in enumerate(parts))
    # The sign is read apart from the degrees, which may be a zero.
    return value * (15 if in_hours else 1) * (1 if match["sign"] in (None, "+") else -1)
