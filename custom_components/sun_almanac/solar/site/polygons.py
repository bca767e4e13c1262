"""Outlines on level ground, in metres east and north."""

from collections.abc import Iterable, Iterator, Sequence
from math import atan2, degrees, dist
from typing import NamedTuple

from ..angles import degrees_apart

# A side that turns by less goes on as the same wall.
_STRAIGHT_DEGREES = 5

type Corner = tuple[float, float]
type Ring = Sequence[Corner]
"""Its last corner joins its first."""


class Side(NamedTuple):
    """A straight piece of an outline, which has the inside on its left."""

    start: Corner
    end: Corner

    @property
    def length_m(self) -> float:
        """Its length."""
        return dist(self.start, self.end)

    @property
    def facing(self) -> float:
        """The azimuth that its outside faces."""
        (x0, y0), (x1, y1) = self
        return degrees(atan2(y1 - y0, x0 - x1)) % 360

    def point(self, share: float, outside_m: float = 0.0) -> Corner:
        """Return the point at a share of its length, or some way out from there."""
        (x0, y0), (x1, y1) = self
        out = outside_m / self.length_m
        return (
            x0 + share * (x1 - x0) + out * (y1 - y0),
            y0 + share * (y1 - y0) - out * (x1 - x0),
        )

    def angle_from(self, point: Corner) -> float:
        """Return the degrees that it spans from a point; negative from its outside."""
        (x0, y0), (x1, y1) = ((x - point[0], y - point[1]) for x, y in self)
        return degrees(atan2(x0 * y1 - x1 * y0, x0 * x1 + y0 * y1))

    def share_nearest(self, point: Corner) -> float:
        """Return the share of its length at which it is nearest to a point."""
        (x0, y0), (x1, y1) = self
        along = (point[0] - x0) * (x1 - x0) + (point[1] - y0) * (y1 - y0)
        return min(max(along / self.length_m**2, 0.0), 1.0)


def sides_of(ring: Ring) -> list[Side]:
    """Return a ring's sides, but for those of no length."""
    pairs = zip(ring, (*ring[1:], ring[0]), strict=True)
    return [Side(start, end) for start, end in pairs if dist(start, end) > 1e-6]


def signed_area(ring: Ring) -> float:
    """Return a ring's area, which is negative if it runs clockwise."""
    east, north = ring[0]
    pairs = zip(ring, (*ring[1:], ring[0]), strict=True)
    return (
        sum(
            (x0 - east) * (y1 - north) - (x1 - east) * (y0 - north)
            for (x0, y0), (x1, y1) in pairs
        )
        / 2
    )


def encloses(sides: Iterable[Side], point: Corner) -> bool:
    """Return whether a point is inside an outline, and not in a hole of it."""
    x, y = point
    crossings = sum(
        x < x0 + (y - y0) * (x1 - x0) / (y1 - y0)
        for (x0, y0), (x1, y1) in sides
        if (y0 > y) != (y1 > y)
    )
    return crossings % 2 == 1


def straight_runs(sides: Sequence[Side]) -> Iterator[Side]:
    """Yield a ring's walls: maps put extra corners where a door or a neighbour is."""
    if not sides:
        return
    facings = [side.facing for side in sides]
    sharpest = max(
        range(len(sides)), key=lambda at: degrees_apart(facings[at - 1], facings[at])
    )
    first = sharpest - len(sides)
    for at in range(first + 1, sharpest):
        if degrees_apart(facings[first], facings[at]) > _STRAIGHT_DEGREES:
            yield Side(sides[first].start, sides[at].start)
            first = at
    if (last := Side(sides[first].start, sides[sharpest].start)).length_m:
        yield last
