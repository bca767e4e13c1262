"""The heights of the mountains and roofs around a place."""

from array import array
from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from functools import cached_property
from itertools import batched, pairwise, starmap
from math import inf
from weakref import WeakValueDictionary

# The peak of each block of points is kept, so that a wide look reads few of them.
_BLOCK = 32
# The points around an azimuth, nearest first, counted from the next one clockwise.
_NEIGHBOURS = (0, -1, 1, -2, 2, -3, 3, -4)

type _Relief = tuple[float, list[float], list[float]]
"""A sign, the heights times that sign, and the peaks of their blocks."""

_SHARED: WeakValueDictionary[bytes, Skyline] = WeakValueDictionary()


class Skyline:
    """Points of (azimuth, elevation) in degrees, joined by straight lines.

    The points run clockwise from north, and the last joins the first. Points
    that share an azimuth make a vertical wall, in the order given.
    """

    def __init__(self, points: Iterable[tuple[float, float]]) -> None:
        """Take at least one point, with azimuths in order within 0 to 360."""
        points = [(float(az), float(el)) for az, el in points]
        if not points:
            raise ValueError("a skyline needs at least one point")
        if not all(0 <= az <= 360 and -90 <= el <= 90 for az, el in points):
            raise ValueError("a skyline's azimuths are 0 to 360, its heights -90 to 90")
        if any(left[0] > right[0] for left, right in pairwise(points)):
            raise ValueError("a skyline's points must run clockwise from north")
        # Three laps, so that no look-up has to wrap around north.
        self._azimuths = [az + lap for lap in (-360, 0, 360) for az, _ in points]
        elevations = [el for _, el in points]
        self._elevations = elevations * 3
        self._upright = _relief(1.0, self._elevations)
        self._upside_down = _relief(-1.0, [-el for el in elevations] * 3)
        self._neighbours = _NEIGHBOURS[: 2 * len(elevations)]
        lap = (*points, (points[0][0] + 360, points[0][1]))
        self.steepest_slope = max(starmap(_slope, pairwise(lap)))
        # Bytes compare fast. Adding zero turns -0.0 into 0.0.
        numbers = [number + 0.0 for point in points for number in point]
        self._key = array("d", numbers).tobytes()

    def __eq__(self, other: object) -> bool:
        """Compare by points."""
        return isinstance(other, Skyline) and self._key == other._key

    def __hash__(self) -> int:
        """Return the hash of the points."""
        return hash(self._key)

    def __repr__(self) -> str:
        """Describe the skyline without listing it."""
        return f"<Skyline of {len(self.points)} points>"

    def shared(self) -> Skyline:
        """Return the one copy that stands for all equal skylines."""
        return _SHARED.setdefault(self._key, self)

    @cached_property
    def points(self) -> tuple[tuple[float, float], ...]:
        """Its points, which are unpacked only on demand, to save memory."""
        numbers = array("d", self._key)
        return tuple(zip(numbers[::2], numbers[1::2], strict=True))

    @property
    def highest(self) -> tuple[float, float]:
        """The azimuth and elevation of the highest point."""
        return max(self.points, key=lambda point: point[1])

    def elevation_at(self, azimuth: float) -> float:
        """Return the height at an azimuth; at a wall, that of its clockwise side."""
        # The second modulo catches tiny negative angles, which round up to 360.
        azimuth = azimuth % 360.0 % 360.0
        azimuths, heights = self._azimuths, self._elevations
        right = bisect_right(azimuths, azimuth)
        left_azimuth, left_height = azimuths[right - 1], heights[right - 1]
        share = (azimuth - left_azimuth) / (azimuths[right] - left_azimuth)
        return left_height + share * (heights[right] - left_height)

    def gap_at(self, azimuth: float, height: float) -> tuple[float, float]:
        """Return how far a height is above the outline, at an azimuth below 360.

        With it comes the distance in azimuth to one of the neighbouring points that
        is on the height's other side, or infinity if none is.
        """
        azimuths, heights = self._azimuths, self._elevations
        right = bisect_right(azimuths, azimuth)
        left_azimuth, left_height = azimuths[right - 1], heights[right - 1]
        share = (azimuth - left_azimuth) / (azimuths[right] - left_azimuth)
        gap = height - (left_height + share * (heights[right] - left_height))
        for offset in self._neighbours:
            if (height - heights[right + offset]) * gap < 0.0:
                return gap, abs(azimuths[right + offset] - azimuth)
        return gap, inf

    def clearance(
        self, azimuth: float, reach: float, height: float, above: bool
    ) -> float:
        """Return how far a height is above, or below, all within `reach` each way.

        The azimuth is 0 to 360, and the reach at most 180. A negative result means
        that a part of the outline is on the other side.
        """
        sign, heights, peaks = self._upright if above else self._upside_down
        first, last = azimuth - reach, azimuth + reach
        start = bisect_left(self._azimuths, first)
        stop = bisect_right(self._azimuths, last, start)
        if stop - start < 2 * _BLOCK:
            top = max(heights[start:stop]) if start < stop else -inf
        else:
            first_block, stop_block = start // _BLOCK + 1, stop // _BLOCK
            top = max(
                heights[start : first_block * _BLOCK]
                + peaks[first_block:stop_block]
                + heights[stop_block * _BLOCK : stop]
            )
        # An end of the stretch can only be higher on its way to a higher point.
        if heights[start - 1] > top:
            top = max(top, sign * self.elevation_at(first))
        if heights[stop - len(heights)] > top:
            top = max(top, sign * self.elevation_at(last))
        return sign * height - top


def _slope(left: tuple[float, float], right: tuple[float, float]) -> float:
    rise, run = abs(right[1] - left[1]), right[0] - left[0]
    return rise / run if run else inf


def _relief(sign: float, heights: list[float]) -> _Relief:
    return sign, heights, list(map(max, batched(heights, _BLOCK, strict=False)))
