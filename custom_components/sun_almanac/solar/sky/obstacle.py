"""Houses, hedges and trees, and the skyline that they make."""

from collections.abc import Iterator
from math import atan2, cos, degrees, radians
from typing import NamedTuple

from .silhouette import Point, top_of_obstacles
from .skyline import Skyline

EYE_HEIGHT_M = 1.5
# Lower than any horizon, so that the open view stays as it is without obstacles.
_OPEN_VIEW = (0.0, -10.0)
# The Sun takes a quarter of a second for this.
_TOLERANCE_DEGREES = 0.001


class Obstacle(NamedTuple):
    """A flat upright face, square to the line of sight. Lengths are metres."""

    azimuth: float
    distance: float
    width: float
    height: float
    windows: frozenset[str] = frozenset()
    """The keys of the windows that see it. Without any, all do, and the place too."""

    def top_edge(self, eye_m: float) -> list[Point]:
        """Return its top as seen from a height, clockwise. Azimuths may pass north."""

        def point(aside: float) -> Point:
            rise_m = (self.height - eye_m) * cos(radians(aside))
            return aside, degrees(atan2(rise_m, self.distance))

        def up_to(left: Point, right: Point) -> Iterator[Point]:
            middle = point((left[0] + right[0]) / 2)
            if abs(middle[1] - (left[1] + right[1]) / 2) <= _TOLERANCE_DEGREES / 2:
                yield from (middle, right)
            else:
                yield from up_to(left, middle)
                yield from up_to(middle, right)

        centre, corner = point(0), point(degrees(atan2(self.width / 2, self.distance)))
        half = list(up_to(centre, corner))
        edge = [*((-aside, height) for aside, height in reversed(half)), centre, *half]
        return [(round(self.azimuth + aside, 6), height) for aside, height in edge]


def skyline_with(
    backdrop: Skyline | None, obstacles: tuple[Obstacle, ...], eye_m: float
) -> Skyline:
    """Return the outline of obstacles in front of a skyline, seen from a height."""
    edges = [obstacle.top_edge(eye_m) for obstacle in obstacles]
    behind = list(backdrop.points) if backdrop else [_OPEN_VIEW]
    return Skyline(top_of_obstacles(edges, behind))
