"""The heights of the mountains and roofs around a place."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from itertools import pairwise


class Skyline:
    """Points of (azimuth, elevation) in degrees, joined by straight lines.

    The points run clockwise from north, and the last joins the first. Points
    that share an azimuth make a vertical wall, in the order given.
    """

    __slots__ = ("_azimuths", "_elevations", "_hash", "points")

    def __init__(self, points: Iterable[tuple[float, float]]) -> None:
        """Take at least one point, with azimuths in order within 0 to 360."""
        self.points = tuple((float(az), float(el)) for az, el in points)
        if not self.points:
            raise ValueError("a skyline needs at least one point")
        if not all(0 <= az <= 360 and -90 <= el <= 90 for az, el in self.points):
            raise ValueError("a skyline's azimuths are 0 to 360, its heights -90 to 90")
        if any(left[0] > right[0] for left, right in pairwise(self.points)):
            raise ValueError("a skyline's points must run clockwise from north")
        # Three laps, so that no look-up has to wrap around north.
        self._azimuths = [az + lap for lap in (-360, 0, 360) for az, _ in self.points]
        self._elevations = [el for _, el in self.points] * 3
        self._hash = hash(self.points)

    def __eq__(self, other: object) -> bool:
        """Compare by points."""
        return isinstance(other, Skyline) and self.points == other.points

    def __hash__(self) -> int:
        """Return the hash of the points, which caches ask for often."""
        return self._hash

    def __repr__(self) -> str:
        """Describe the skyline without listing it."""
        return f"<Skyline of {len(self.points)} points>"

    @property
    def highest(self) -> tuple[float, float]:
        """The azimuth and elevation of the highest point."""
        return max(self.points, key=lambda point: point[1])

    def elevation_at(self, azimuth: float) -> float:
        """Return the height at an azimuth; at a wall, that of its clockwise side."""
        # The second modulo catches tiny negative angles, which round up to 360.
        azimuth = azimuth % 360 % 360
        right = bisect_right(self._azimuths, azimuth)
        left_azimuth, right_azimuth = self._azimuths[right - 1 : right + 1]
        left_height, right_height = self._elevations[right - 1 : right + 1]
        share = (azimuth - left_azimuth) / (right_azimuth - left_azimuth)
        return left_height + share * (right_height - left_height)

    def extremes(self, azimuth: float, reach: float) -> tuple[float, float]:
        """Return the least and greatest height within `reach` (to 180°) each way."""
        first, last = azimuth % 360 - reach, azimuth % 360 + reach
        heights = self._elevations[
            bisect_left(self._azimuths, first) : bisect_right(self._azimuths, last)
        ]
        heights += self.elevation_at(first), self.elevation_at(last)
        return min(heights), max(heights)
