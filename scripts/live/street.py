"""A small made-up street, in metres east and north of the home in its middle."""

from math import cos, radians, sin

type Corner = tuple[float, float]
type Outline = list[list[Corner]]
"""The outer walls, and then each courtyard."""

TURN_DEGREES = 14
"""Clockwise. A street that ran due east would hide what rounding does to its walls."""


def turned(east: float, north: float) -> Corner:
    """Return where a point lies that is given along and across the street."""
    sine, cosine = sin(radians(TURN_DEGREES)), cos(radians(TURN_DEGREES))
    return east * cosine + north * sine, north * cosine - east * sine


def _box(west: float, south: float, east: float, north: float) -> list[Corner]:
    return [(west, south), (east, south), (east, north), (west, north)]


_ALONG_THE_STREET: list[Outline] = [
    [_box(-6, -4.5, 6, 4.5)],
    [_box(6, -1, 9.5, 4.5)],
    [[(-25, -9), (-19, -9), (-19, -4), (-13, -4), (-13, 4.5), (-25, 4.5)]],
    [_box(-44, -4.5, -33, 4.5)],
    [_box(15, -13, 26, 4.5)],
    [_box(34, -4.5, 45, 4.5)],
    *([_box(west, 24, west + 7, 34)] for west in range(-28, 28, 7)),
    *([_box(west, -33, west + 13, -23)] for west in (-42, -24, -5, 14)),
    [_box(36, -58, 72, -22), _box(46, -48, 62, -32)],
]
BUILDINGS: list[Outline] = [
    [[turned(*corner) for corner in ring] for ring in outline]
    for outline in _ALONG_THE_STREET
]
"""The home, its garage, neighbours, a terrace, and a block with a courtyard."""
ROAD = [turned(*corner) for corner in _box(-150, 10, 150, 18)]
