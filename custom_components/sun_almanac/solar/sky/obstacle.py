"""A house, a hedge or a tree that every window sees in the same direction."""

from math import cos, radians, sin
from typing import NamedTuple

from ..site.solids import Edge, Vector

EYE_HEIGHT_M = 1.5


class Obstacle(NamedTuple):
    """A flat upright face, square to the line of sight. Lengths are metres."""

    azimuth: float
    distance: float
    width: float
    height: float
    windows: frozenset[str] = frozenset()
    """The keys of the windows that see it. Without any, all do, and the place too."""


class Face:
    """An obstacle as a solid, put up at its distance from one eye."""

    def __init__(self, obstacle: Obstacle, eye: Vector) -> None:
        self._east = sin(radians(obstacle.azimuth))
        self._north = cos(radians(obstacle.azimuth))
        self.middle = (
            eye[0] + obstacle.distance * self._east,
            eye[1] + obstacle.distance * self._north,
        )
        self.radius_m, self.height_m = obstacle.width / 2, obstacle.height

    def top_edges(self, eye: Vector) -> list[Edge]:
        """Return its one edge."""
        east, north = self.middle[0] - eye[0], self.middle[1] - eye[1]
        x, y = self.radius_m * self._north, -self.radius_m * self._east
        up = self.height_m - eye[2]
        return [((east - x, north - y, up), (east + x, north + y, up))]
