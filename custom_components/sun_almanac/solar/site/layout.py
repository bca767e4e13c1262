"""A site laid out around a place, and where on it a window is."""

from collections.abc import Iterator
from math import dist
from operator import attrgetter
from typing import NamedTuple
from weakref import WeakKeyDictionary

from ..angles import degrees_apart
from ..ground import Coordinates, metres_east_and_north
from .plan import SitePlan
from .polygons import Corner, Side
from .solids import TOUCHING_M, Block, Crown, Vector

_ORIGIN = (0.0, 0.0)
_IN_A_WALL_M = 1.0
# A window stands this far out from its wall, so that it is not inside the building.
_PROUD_M = 0.001
# How far a window's direction can be from its wall's: with coordinates, and without.
_POINTED_DEGREES, _FACING_DEGREES = 60, 45
# If a garage stands against the middle of a wall, the window is beside it.
_ASIDE_M = [quarters / 4 for quarters in sorted(range(-200, 201), key=abs)]
_HALF_A_WINDOW_M = 0.5
_LONGEST_WALL_OF_A_HOUSE_M = 30
_RADIUS = attrgetter("radius_m")


class Eye(NamedTuple):
    """Where something is seen from."""

    position: Vector
    wall: tuple[Block, float] | None = None
    """The building whose wall it is in, and the azimuth that this faces."""
    inside: tuple[Block, ...] = ()
    """The buildings that it does not see, since it is within their outlines."""

    @property
    def roof_m(self) -> float | None:
        """The height of the roof that it is over or under, if there is one."""
        return max(
            (each.roof_m(self.position[:2]) for each in self.inside), default=None
        )


class Layout:
    """A site's solids, in metres from a place's point."""

    def __init__(self, plan: SitePlan, origin: Coordinates) -> None:
        self.origin = origin
        self.blocks: list[Block] = []
        for building in plan.buildings:
            rings = [list(map(self.locate, ring)) for ring in building.rings]
            self.blocks.append(Block(building, rings, self.blocks))
        self.crowns = [Crown(tree, self.locate(tree.trunk)) for tree in plan.trees]
        marked = tuple(block for block in self.blocks if block.feature.home)
        self.homes = marked or self.around(_ORIGIN)
        """The buildings marked as home, or else those that the place's point is in."""

    def locate(self, point: Coordinates) -> Corner:
        """Return a point's metres east and north."""
        return metres_east_and_north(self.origin, point)

    def eye(
        self, point: Coordinates | None, height_m: float, facing: float | None
    ) -> Eye:
        """Place a window or the place itself. Only an upright window has a `facing`."""
        spot = _ORIGIN if point is None else self.locate(point)
        if facing is not None:
            if point is None:
                return self._in_the_home(height_m, facing)
            if eye := self._in_a_wall(spot, height_m, facing):
                return eye
        return Eye((*spot, height_m), inside=self.around(spot))

    def around(self, spot: Corner) -> tuple[Block, ...]:
        """Return the buildings that a point is in."""
        return tuple(block for block in self.blocks if block.contains(spot))

    def _in_the_home(self, height_m: float, facing: float) -> Eye:
        """Return a point in a free wall of the home that faces one way."""
        high_enough = [home for home in self.homes if home.height_m >= height_m]
        walls = [
            wall
            for home in high_enough or self.homes
            for wall in home.walls
            if degrees_apart(wall.facing, facing) <= _FACING_DEGREES
        ]
        # In a block of flats the longest wall can be far from the flat.
        is_away = self.homes and not set(self.homes) & set(self.around(_ORIGIN))
        within = max(self.homes, key=_RADIUS).middle if is_away else _ORIGIN
        walls.sort(key=lambda wall: -wall.angle_from(within))
        eyes = (
            self._in_a_wall(spot, height_m, facing)
            for wall in walls
            for spot in self._free_spots(wall, height_m)
        )
        return next(filter(None, eyes), None) or self.eye(None, height_m, None)

    def _free_spots(self, wall: Side, height_m: float) -> Iterator[Corner]:
        """Yield where a wall has room for a window, the likeliest first.

        That is its middle or, in a block of flats, its point next to the place's.
        """
        length_m = wall.length_m
        is_long = length_m > _LONGEST_WALL_OF_A_HOUSE_M
        usual = wall.share_nearest(_ORIGIN) if is_long else 0.5
        half = _HALF_A_WINDOW_M / length_m
        for aside_m in _ASIDE_M:
            share = usual + aside_m / length_m
            if half <= share <= 1 - half and all(
                self._is_free(wall.point(at, TOUCHING_M), height_m)
                for at in (share, share - half, share + half)
            ):
                yield wall.point(share)

    def _in_a_wall(self, spot: Corner, height_m: float, facing: float) -> Eye | None:
        """Return the nearest point of a wall that no other building covers there."""
        walls = sorted(self._walls_near(spot, facing), key=lambda each: each[0])
        for _, block, side in walls:
            share = side.share_nearest(spot)
            glass, before = side.point(share, _PROUD_M), side.point(share, TOUCHING_M)
            if self._is_free(glass, height_m) and self._is_free(before, height_m):
                return Eye((*glass, height_m), (block, side.facing))
        return None

    def _is_free(self, spot: Corner, height_m: float) -> bool:
        return all(block.roof_m(spot) < height_m for block in self.around(spot))

    def _walls_near(
        self, spot: Corner, facing: float
    ) -> Iterator[tuple[float, Block, Side]]:
        """Yield the sides that a window can be in, each with how badly it fits."""
        for block in self.blocks:
            if dist(block.middle, spot) > block.radius_m + _IN_A_WALL_M:
                continue
            for side in block.sides:
                away = dist(side.point(side.share_nearest(spot)), spot) / _IN_A_WALL_M
                turned = degrees_apart(side.facing, facing) / _POINTED_DEGREES
                if away <= 1 and turned <= 1:
                    yield away + turned, block, side


_LAYOUTS: WeakKeyDictionary[SitePlan, Layout] = WeakKeyDictionary()


def layout_of(plan: SitePlan, origin: Coordinates) -> Layout:
    """Return a site's layout, which all windows of a place share."""
    known = _LAYOUTS.get(plan)
    if known is None or known.origin != origin:
        known = _LAYOUTS[plan] = Layout(plan, origin)
    return known
