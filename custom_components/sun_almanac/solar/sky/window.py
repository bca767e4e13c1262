"""The part of the sky that a window, a facade or a panel can see."""

from collections.abc import Callable
from math import acos, atan2, cos, degrees, hypot, radians, sin
from typing import NamedTuple

from ..ground import Coordinates
from .obstacle import EYE_HEIGHT_M
from .position import Position

VERTICAL = 90.0
DEFAULT_MAX_SUN_DEPTH_M = 0.5


class Window(NamedTuple):
    """A flat surface. Angles are degrees, and lengths metres.

    `tilt` is 0 for a surface that faces up. The views are measured from `azimuth`,
    looking out: by default 90 each way if vertical, and unlimited if not. The
    overhang reaches `overhang_depth` out from the wall's face, at `overhang_height`
    above the sill, and has no ends. The glass, if it has a `width` and a `height`,
    fills an opening in the wall, `reveal_depth` behind its face. Every limit applies
    to the Sun's unrefracted centre.
    """

    azimuth: float
    tilt: float = VERTICAL
    view_left: float | None = None
    view_right: float | None = None
    min_elevation: float | None = None
    max_elevation: float | None = None
    overhang_depth: float | None = None
    overhang_height: float | None = None
    height_above_ground: float = EYE_HEIGHT_M
    width: float = 0.0
    height: float = 0.0
    sill_height: float = 0.0
    reveal_depth: float = 0.0
    max_sun_depth: float = DEFAULT_MAX_SUN_DEPTH_M
    slat_width: float = 0.0
    slat_spacing: float = 0.0
    latitude: float | None = None
    longitude: float | None = None
    key: str = ""
    """Its id in `Obstacle.windows`."""

    @property
    def point(self) -> Coordinates | None:
        """Where it is among a site's buildings and trees, if that is known."""
        if self.latitude is None or self.longitude is None:
            return None
        return self.latitude, self.longitude

    @property
    def is_upright(self) -> bool:
        """Whether it is vertical."""
        return self.tilt == VERTICAL

    @property
    def has_size(self) -> bool:
        """Whether the size of its glass is known."""
        return self.width > 0 and self.height > 0

    @property
    def can_have_blind(self) -> bool:
        """Whether the Sun's reach across the floor can be worked out."""
        return self.has_size and self.is_upright

    def margin(self) -> Callable[[float, float, float], float]:
        """Return a function of east, north and up that is positive within the view.

        It changes by no more than the radians that the direction turns.
        """
        sin_facing, cos_facing = sin(radians(self.azimuth)), cos(radians(self.azimuth))
        limits, sides = self._level_limits(), self._side_limit()

        # A vertical surface's own plane limits it to 90° each way.
        default = 90.0 if self.is_upright else 180.0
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
            rightward = east * cos_facing - north * sin_facing
            if sides:
                a, b, c = sides
                least = min(least, a * out + b * up - c * abs(rightward))
            if not limited:
                return least
            return min(
                least,
                inside(
                    out * sin_left + rightward * cos_left,
                    out * sin_right - rightward * cos_right,
                ),
            )

        return margin

    def _level_limits(self) -> list[tuple[float, float, float]]:
        """Return each as a, b and c of a · out + b · up + c > 0, with a² + b² = 1."""
        tilt_rad = radians(self.tilt)
        normals = [tilt_rad]
        if self.has_size and self.reveal_depth:
            # The reveal's top narrows the view, and in a slope so does its bottom.
            narrowing_rad = atan2(self.reveal_depth, self.height)
            normals.append(tilt_rad + narrowing_rad)
            if not self.is_upright:
                normals.append(tilt_rad - narrowing_rad)
        if self.overhang_depth and self.overhang_height is not None:
            reach_m = self.overhang_depth + self.reveal_depth
            normals.append(atan2(self.overhang_height, -reach_m))
        limits = [(sin(normal), cos(normal), 0.0) for normal in normals]
        if self.min_elevation is not None:
            limits.append((0.0, 1.0, -sin(radians(self.min_elevation))))
        if self.max_elevation is not None:
            limits.append((0.0, -1.0, sin(radians(self.max_elevation))))
        return limits

    def _side_limit(self) -> tuple[float, float, float] | None:
        """Return the reveal's sides as a · out + b · up > c · |rightward|."""
        if not (self.has_size and self.reveal_depth):
            return None
        slant_m, tilt_rad = hypot(self.width, self.reveal_depth), radians(self.tilt)
        ahead = self.width / slant_m
        return ahead * sin(tilt_rad), ahead * cos(tilt_rad), self.reveal_depth / slant_m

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
