"""The part of the sky that a window, a facade or a panel can see."""

from collections.abc import Callable
from math import acos, atan2, cos, degrees, hypot, radians, sin
from typing import NamedTuple

from .position import Position

VERTICAL = 90.0


class Window(NamedTuple):
    """A flat surface. Angles are degrees; the overhang's two lengths share any unit.

    `tilt` is 0 for a surface that faces up. The views are measured from `azimuth`,
    looking out: by default 90 each way if vertical, and unlimited if not. The
    overhang reaches `overhang_depth` out, at `overhang_height` above the sill,
    and has no ends. Every limit applies to the Sun's unrefracted centre.
    """

    azimuth: float
    tilt: float = VERTICAL
    view_left: float | None = None
    view_right: float | None = None
    min_elevation: float | None = None
    max_elevation: float | None = None
    overhang_depth: float | None = None
    overhang_height: float | None = None

    def margin(self) -> Callable[[float, float, float], float]:
        """Return a function of east, north and up that is positive within the view.

        It changes by no more than the radians that the direction turns.
        """
        sin_facing, cos_facing = sin(radians(self.azimuth)), cos(radians(self.azimuth))
        # Each limit is a · out + b · up + c > 0, with a² + b² = 1.
        limits = [(sin(radians(self.tilt)), cos(radians(self.tilt)), 0.0)]
        if self.min_elevation is not None:
            limits.append((0.0, 1.0, -sin(radians(self.min_elevation))))
        if self.max_elevation is not None:
            limits.append((0.0, -1.0, sin(radians(self.max_elevation))))
        if self.overhang_depth and self.overhang_height is not None:
            slant = hypot(self.overhang_depth, self.overhang_height)
            limits.append(
                (self.overhang_height / slant, -self.overhang_depth / slant, 0.0)
            )

        # A vertical surface's own plane limits it to 90° each way.
        default = 90.0 if self.tilt == VERTICAL else 180.0
        left = default if self.view_left is None else self.view_left
        right = default if self.view_right is None else self.view_right
        sin_left, cos_left = sin(radians(left)), cos(radians(left))
        sin_right, cos_right = sin(radians(right)), cos(radians(right))
        # A narrow view is inside both of its edges, a wide one inside either.
        inside = min if left + right <= 180 else max
        limited = left + right < 360

        def margin(east: float, north: float, up: float) -> float:
            out = east * sin_facing + north * cos_facing
            length = hypot(east, north, up)
            least = min([a * out + b * up + c * length for a, b, c in limits])
            if not limited:
                return least
            rightward = east * cos_facing - north * sin_facing
            return min(
                least,
                inside(
                    out * sin_left + rightward * cos_left,
                    out * sin_right - rightward * cos_right,
                ),
            )

        return margin

    def _out_and_up(self, sun: Position) -> tuple[float, float]:
        elevation = radians(sun.elevation)
        return cos(elevation) * cos(radians(sun.azimuth - self.azimuth)), sin(elevation)

    def incidence_angle(self, sun: Position) -> float:
        """Return the Sun's angle from the surface's normal; over 90 is behind it."""
        out, up = self._out_and_up(sun)
        cosine = out * sin(radians(self.tilt)) + up * cos(radians(self.tilt))
        return degrees(acos(min(max(cosine, -1.0), 1.0)))

    def profile_angle(self, sun: Position) -> float | None:
        """Return the Sun's elevation in a section through the wall, if in front."""
        out, up = self._out_and_up(sun)
        return degrees(atan2(up, out)) if out > 0 else None
