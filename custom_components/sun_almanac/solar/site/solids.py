"""Buildings and trees in metres east, north and up from a place's point."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from heapq import nlargest
from itertools import pairwise
from math import (
    atan,
    atan2,
    ceil,
    cos,
    degrees,
    dist,
    hypot,
    pi,
    radians,
    sin,
    sqrt,
    tau,
)
from operator import attrgetter
from typing import Protocol

from ..angles import degrees_apart
from .plan import Building, Tree
from .polygons import Corner, Ring, Side, encloses, sides_of, signed_area, straight_runs

# The Sun moves this far in under three seconds.
_CROWN_TOLERANCE_RAD = radians(0.01)
_FEWEST_CROWN_PIECES = 8
# Maps leave a gap of some decimetres between houses that touch.
TOUCHING_M = 0.5
# A party wall is one of the longest, and trying all of a round tower's would be slow.
_MOST_PARTY_WALLS_TRIED = 12
_LENGTH = attrgetter("length_m")

type Vector = tuple[float, float, float]
"""East, north and up."""
type Edge = tuple[Vector, Vector]


class Solid(Protocol):
    """Something that stands on the ground, within an upright cylinder."""

    middle: Corner
    radius_m: float
    height_m: float

    def top_edges(self, eye: Vector) -> Iterable[Edge]:
        """Return the lines that can be its top, with their ends counted from an eye."""


class Block:
    """A building. Its roof is worked out only if someone sees it."""

    def __init__(
        self, building: Building, rings: Sequence[Ring], street: Sequence[Block]
    ) -> None:
        """Take its rings in either winding, and all buildings of its site."""
        self.feature, self.height_m, self._street = building, building.height, street
        self.rings = [
            ring if (signed_area(ring) > 0) == (index == 0) else ring[::-1]
            for index, ring in enumerate(rings)
        ]
        corners = [corner for ring in rings for corner in ring]
        easts, norths = zip(*corners, strict=True)
        self.middle = (min(easts) + max(easts)) / 2, (min(norths) + max(norths)) / 2
        self.radius_m = max(dist(self.middle, corner) for corner in corners)

    @cached_property
    def sides(self) -> list[Side]:
        """The sides of all its rings."""
        return [side for ring in self.rings for side in sides_of(ring)]

    @property
    def walls(self) -> list[Side]:
        """Its sides, with those in line joined."""
        return [wall for ring in self.rings for wall in straight_runs(sides_of(ring))]

    def contains(self, point: Corner) -> bool:
        """Return whether a point is under its roof."""
        return dist(self.middle, point) <= self.radius_m and encloses(self.sides, point)

    def roof_m(self, point: Corner) -> float:
        """Return how high its roof is over a point."""
        if not self.feature.roof_height:
            return self.height_m
        return self.height_m - self.feature.roof_height * abs(self._off_ridge(point))

    def slope_at(self, point: Corner) -> tuple[float, float]:
        """Return the azimuth that its roof faces over a point, and the roof's tilt."""
        if not self.feature.roof_height:
            return 0.0, 0.0
        east, north, _ = self._slope
        azimuth = degrees(atan2(east, north)) + 180 * (self._off_ridge(point) < 0)
        return azimuth % 360, degrees(
            atan(self.feature.roof_height * hypot(east, north))
        )

    @property
    def ridge_azimuth(self) -> float:
        """The way that its ridge runs, or would if it had one, from 0 to 180."""
        east, north, _ = self._slope
        return (degrees(atan2(east, north)) - 90) % 180

    def rebuilt(self, building: Building) -> Block:
        """Return it with other heights."""
        return Block(building, self.rings, self._street)

    def top_edges(self, eye: Vector) -> Iterator[Edge]:
        """Yield its edges as an eye sees them."""
        east, north, up = eye
        for (x0, y0, z0), (x1, y1, z1) in self.edges:
            yield (x0 - east, y0 - north, z0 - up), (x1 - east, y1 - north, z1 - up)

    @cached_property
    def edges(self) -> list[Edge]:
        """Its eaves, gables and ridge."""
        lines = self.ridges
        for side in self.sides:
            peak = self._peaks.get(side)
            lines += [(side.start, peak), (peak, side.end)] if peak else [side]
        return [((*a, self.roof_m(a)), (*b, self.roof_m(b))) for a, b in lines]

    @property
    def ridges(self) -> list[tuple[Corner, Corner]]:
        """The pieces of its ridge, which a courtyard cuts in two."""
        if not self._peaks:
            return []
        east, north, _ = self._slope
        peaks = sorted(
            self._peaks.values(), key=lambda at: at[0] * north - at[1] * east
        )
        return list(zip(peaks[::2], peaks[1::2], strict=False))

    @cached_property
    def _peaks(self) -> dict[Side, Corner]:
        """The point under the ridge, of each side that has one."""
        peaks = {}
        for side in self.sides if self.feature.roof_height else ():
            first, last = map(self._off_ridge, side)
            if (first > 0) != (last > 0):
                peaks[side] = side.point(first / (first - last))
        return peaks

    def _off_ridge(self, point: Corner) -> float:
        """Return where a point is across the roof, from -1 over the ridge to 1."""
        east, north, at_ridge = self._slope
        return point[0] * east + point[1] * north - at_ridge

    @cached_property
    def _slope(self) -> tuple[float, float, float]:
        """The factors for east and north, and the offset, that `_off_ridge` uses."""
        ridge = self.feature.ridge_azimuth
        across_rad = radians(self._eaves_facing() if ridge is None else ridge + 90)
        east, north = sin(across_rad), cos(across_rad)
        across_m = [x * east + y * north for x, y in self.rings[0]]
        low, high = min(across_m), max(across_m)
        half_m = (high - low) / 2 or 1.0
        return east / half_m, north / half_m, (low + high) / 2 / half_m

    def _eaves_facing(self) -> float:
        """Return which way its front faces: across its row, or its longest side."""
        walls = list(straight_runs(sides_of(self.rings[0])))
        if party := self._party_wall(walls):
            walls = [
                wall
                for wall in walls
                if 45 < degrees_apart(wall.facing, party.facing) < 135
            ] or walls
        return max(walls, key=_LENGTH).facing if walls else 0.0

    def _party_wall(self, walls: list[Side]) -> Side | None:
        """Return its longest wall that touches a house. A low garage makes no row."""
        reach_m = self.radius_m + TOUCHING_M
        neighbours = [
            other
            for other in self._street
            if other is not self
            and dist(other.middle, self.middle) <= reach_m + other.radius_m
            and other.height_m >= self.height_m / 2
        ]
        for wall in nlargest(_MOST_PARTY_WALLS_TRIED, walls, key=_LENGTH):
            beside = wall.point(0.5, TOUCHING_M)
            if any(other.contains(beside) for other in neighbours):
                return wall
        return None


class Crown:
    """A tree. Seen from outside, its round top has the rim of a whole ball."""

    def __init__(self, tree: Tree, middle: Corner) -> None:
        self.feature, self.middle = tree, middle
        self.radius_m, self.height_m = tree.crown_width / 2, tree.height

    def _to_ball(self, eye: Vector) -> Vector:
        east, north = self.middle
        return east - eye[0], north - eye[1], self.height_m - self.radius_m - eye[2]

    def holds(self, eye: Vector) -> bool:
        """Return whether an eye is in the tree, or under it."""
        east, north, up = self._to_ball(eye)
        return hypot(east, north, min(up, 0.0)) <= self.radius_m

    def top_edges(self, eye: Vector) -> Iterator[Edge]:
        """Yield short pieces of the ball's rim, for an eye outside the tree."""
        east, north, up = self._to_ball(eye)
        away_m, level_m = hypot(east, north, up), hypot(east, north)
        sine = self.radius_m / away_m
        cosine, bearing_rad = sqrt(1 - sine * sine), atan2(east, north)
        sin_bearing, cos_bearing = sin(bearing_rad), cos(bearing_rad)

        def rim(turn_rad: float) -> Vector:
            right, over = sine * sin(turn_rad), sine * cos(turn_rad)
            ahead = (cosine * level_m - over * up) / away_m
            return (
                ahead * sin_bearing + right * cos_bearing,
                ahead * cos_bearing - right * sin_bearing,
                (cosine * up + over * level_m) / away_m,
            )

        needed = ceil(pi * sqrt(sine * cosine / 2 / _CROWN_TOLERANCE_RAD))
        count = max(needed, _FEWEST_CROWN_PIECES)
        for a, b in pairwise(rim(tau * index / count) for index in range(count + 1)):
            # The rim's upper part runs clockwise round the eye.
            if a[0] * b[1] < a[1] * b[0]:
                yield a, b
