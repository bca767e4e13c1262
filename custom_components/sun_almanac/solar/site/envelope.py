"""The highest thing in each direction from one eye.

A straight edge appears as an arc on which tan(elevation) is a · sin(azimuth) +
b · cos(azimuth). Two arcs cross at most once, so their top is found exactly. Only
what is left in sight is then cut into a skyline's straight pieces.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence
from math import asin, atan, atan2, cos, degrees, hypot, inf, pi, radians, sin, tau
from typing import NamedTuple

from .solids import Edge, Solid, Vector

# Lower than any horizon, so that the open view stays as it is.
_OPEN_DEGREES = -10.0
# The Sun moves this far in a quarter of a second.
_TOLERANCE_DEGREES = 0.001
_NARROWEST_RAD = 1e-9
_NO_FLOOR = (-inf,) * 360

type Direction = tuple[float, float]
"""An azimuth and an elevation, in degrees."""


class _Arc(NamedTuple):
    a: float
    b: float
    solid: Solid | None
    offset: float = 0.0
    """Infinite where all is open, or all hidden."""

    def tangent(self, azimuth_rad: float) -> float:
        return self.a * sin(azimuth_rad) + self.b * cos(azimuth_rad) + self.offset

    def elevation(self, azimuth: float) -> float:
        return max(degrees(atan(self.tangent(radians(azimuth)))), _OPEN_DEGREES)


_OPEN = _Arc(0.0, 0.0, None, -inf)


class Envelope:
    """Arcs side by side, clockwise from north."""

    def __init__(self, eye: Vector, floor: Sequence[float] = _NO_FLOOR) -> None:
        """`floor` has a tangent for each degree, below which nothing is of interest."""
        self._eye, self._floor = eye, floor
        self._starts_rad, self._arcs = [0.0, tau], [_OPEN]

    def hide(self, azimuth: float, width: float, solid: Solid) -> None:
        """Hide all the sky from an azimuth on, as a solid that the eye touches does."""
        for start, end in _within_a_turn(radians(azimuth), radians(width)):
            self._raise(start, end, _Arc(0.0, 0.0, solid, inf))

    def add(self, solids: Iterable[Solid]) -> None:
        """Add solids, the highest first, so that most of the rest are hidden."""
        bounded = [(self._bounds(solid), solid) for solid in solids]
        bounded.sort(key=lambda each: -each[0][2])
        for bounds, solid in bounded:
            if self._may_show(*bounds):
                for edge in solid.top_edges(self._eye):
                    self._add_edge(edge, solid)

    def top_at(self, azimuth: float) -> tuple[float, Solid | None]:
        """Return the elevation at an azimuth, and what stands there."""
        arc = self._arcs[bisect_right(self._starts_rad, radians(azimuth) % tau) - 1]
        return arc.elevation(azimuth), arc.solid

    def points(self, tolerance: float = _TOLERANCE_DEGREES) -> list[Direction]:
        """Return it as a skyline's points."""
        return [point for _, top in self.tops(tolerance) for point in top]

    def tops(self, tolerance: float) -> Iterator[tuple[Solid | None, list[Direction]]]:
        """Yield each stretch that one solid has, or the open sky, with its points."""
        solid: Solid | None = self._arcs[0].solid
        top: list[Direction] = []
        azimuths = [min(degrees(start), 360.0) for start in self._starts_rad]
        for start, end, arc in zip(azimuths, azimuths[1:], self._arcs, strict=False):
            if arc.solid is not solid:
                yield solid, top
                solid, top = arc.solid, []
            first = start, arc.elevation(start)
            if not top or abs(top[-1][1] - first[1]) > tolerance / 1000:
                top.append(first)
            _follow(arc, first, (end, arc.elevation(end)), tolerance, top)
        yield solid, top

    def _bounds(self, solid: Solid) -> tuple[float, float, float]:
        """Return the start and width of a solid's azimuths, and its highest tangent."""
        east, north = solid.middle[0] - self._eye[0], solid.middle[1] - self._eye[1]
        away_m, rise_m = hypot(east, north), solid.height_m - self._eye[2]
        if away_m <= solid.radius_m:
            return 0.0, tau, inf
        half_rad = asin(solid.radius_m / away_m)
        top_m = away_m - solid.radius_m if rise_m > 0 else away_m + solid.radius_m
        return atan2(east, north) - half_rad, 2 * half_rad, rise_m / top_m

    def _may_show(self, start_rad: float, width_rad: float, tangent: float) -> bool:
        """Return whether something up to a tangent could be in sight, and matter."""
        # Above the horizon an arc is lowest at one of its ends.
        level = max(tangent, 0.0)
        for start, end in _within_a_turn(start_rad, width_rad):
            floors = self._floor[int(degrees(start)) : int(degrees(end)) + 1]
            if tangent > min(floors, default=inf):
                for left, right, arc in self._between(start, end):
                    if arc.tangent(left) < level or arc.tangent(right) < level:
                        return True
        return False

    def _add_edge(self, edge: Edge, solid: Solid) -> None:
        (x0, y0, z0), (x1, y1, z1) = edge
        if x0 * y1 > x1 * y0:
            (x1, y1, z1), (x0, y0, z0) = edge
        across = x1 * y0 - x0 * y1
        width_rad = atan2(across, x0 * x1 + y0 * y1)
        if not across or width_rad < _NARROWEST_RAD:
            return
        a, b = (z1 * y0 - z0 * y1) / across, (x1 * z0 - x0 * z1) / across
        if a * y0 - b * x0 > 0 > a * y1 - b * x1:
            peak = hypot(a, b)
        else:
            peak = max(z0 / hypot(x0, y0), z1 / hypot(x1, y1))
        if self._may_show(start_rad := atan2(x0, y0), width_rad, peak):
            for start, end in _within_a_turn(start_rad, width_rad):
                self._raise(start, end, _Arc(a, b, solid))

    def _between(self, start: float, end: float) -> Iterator[tuple[float, float, _Arc]]:
        starts = self._starts_rad
        for at in range(bisect_right(starts, start) - 1, bisect_left(starts, end)):
            yield max(starts[at], start), min(starts[at + 1], end), self._arcs[at]

    def _raise(self, start: float, end: float, new: _Arc) -> None:
        """Put an arc in wherever it is the higher."""
        starts, arcs = self._starts_rad, self._arcs
        # Edges that meet must leave no crack between them for the Sun.
        first = bisect_right(starts, start + _NARROWEST_RAD) - 1
        stop = bisect_left(starts, end - _NARROWEST_RAD)
        if first >= stop:
            return
        pieces = [(starts[first], arcs[first])]
        if start - starts[first] < _NARROWEST_RAD:
            start, pieces = starts[first], []
        if starts[stop] - end < _NARROWEST_RAD:
            end = starts[stop]
        for left, right, old in self._between(start, end):
            pieces += _higher(left, right, old, new)
        if end < starts[stop]:
            pieces.append((end, arcs[stop - 1]))
        kept = [
            piece
            for at, piece in enumerate(pieces)
            if not at or piece[1] is not pieces[at - 1][1]
        ]
        starts[first:stop] = [left for left, _ in kept]
        arcs[first:stop] = [arc for _, arc in kept]


def _within_a_turn(start_rad: float, width_rad: float) -> list[tuple[float, float]]:
    """Return a stretch's start and end, or two of them if it passes north."""
    start = start_rad % tau % tau
    end = start + width_rad
    return [(start, end)] if end <= tau else [(start, tau), (0.0, end - tau)]


def _higher(
    left: float, right: float, old: _Arc, new: _Arc
) -> list[tuple[float, _Arc]]:
    """Return which of two arcs is the higher from where on, within half a turn."""
    wins_left = new.tangent(left) > old.tangent(left)
    wins_right = new.tangent(right) > old.tangent(right)
    first, last = new if wins_left else old, new if wins_right else old
    if first is last:
        return [(left, first)]
    # The crossing is near the middle, and its opposite half a turn away.
    middle = (left + right) / 2
    crossing = middle + (atan2(old.b - new.b, new.a - old.a) - middle + pi / 2) % pi
    crossing -= pi / 2
    if crossing - left < _NARROWEST_RAD:
        return [(left, last)]
    if right - crossing < _NARROWEST_RAD:
        return [(left, first)]
    return [(left, first), (crossing, last)]


def _follow(
    arc: _Arc, left: Direction, right: Direction, tolerance: float, top: list[Direction]
) -> None:
    """Append the points after `left` that keep a line within a tolerance of an arc."""
    width, azimuth = right[0] - left[0], (left[0] + right[0]) / 2
    middle = azimuth, arc.elevation(azimuth)
    # Measured square to the line, or a wall seen end on would take hundreds of points.
    bulge = abs(middle[1] - (left[1] + right[1]) / 2) * width
    is_bent = bulge > tolerance / 2 * hypot(width, right[1] - left[1])
    # At the horizon an arc changes its bend, which its middle may not show.
    if is_bent or (left[1] * right[1] < 0 and width > 1):
        _follow(arc, left, middle, tolerance, top)
        _follow(arc, middle, right, tolerance, top)
    else:
        top.append(right)
