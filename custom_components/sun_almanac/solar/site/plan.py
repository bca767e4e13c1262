"""The buildings and trees around a place, as they are stored. Lengths are metres."""

from collections.abc import Iterable
from typing import NamedTuple
from weakref import WeakValueDictionary

from ..ground import Coordinates, line_of_sight

RANGE_M = 1000
"""Further than this from where they were saved, surroundings have no meaning."""
REACH_M = 500
"""How far from its place a new site can reach."""
STOREY_M = 3.0


class Building(NamedTuple):
    """An outline with a flat or a gabled roof."""

    rings: tuple[tuple[Coordinates, ...], ...]
    """The corners of the outer walls, and then those of each courtyard."""
    height: float
    roof_height: float = 0.0
    ridge_azimuth: float | None = None
    name: str = ""
    guessed: bool = False
    home: bool = False
    """Whether someone has said that it is theirs."""

    @property
    def corners(self) -> list[Coordinates]:
        """The corners of all its rings."""
        return [corner for ring in self.rings for corner in ring]


class Tree(NamedTuple):
    """An upright cylinder with a hemisphere on top."""

    trunk: Coordinates
    height: float
    crown_width: float
    deciduous: bool = False
    name: str = ""
    guessed: bool = False

    @property
    def corners(self) -> list[Coordinates]:
        """Its one point."""
        return [self.trunk]


type Feature = Building | Tree

_SHARED: WeakValueDictionary[tuple[Feature, ...], SitePlan] = WeakValueDictionary()


class SitePlan:
    """A site's features. Equal plans are one object, so that they compare at once."""

    features: tuple[Feature, ...]
    _landmarks: list[Coordinates]

    def __new__(cls, features: Iterable[Feature]) -> SitePlan:
        """Return the plan that has these features."""
        plan = super().__new__(cls)
        plan.features = tuple(features)
        plan._landmarks = [each.corners[0] for each in plan.features]
        return _SHARED.setdefault(plan.features, plan)

    def __repr__(self) -> str:
        """Describe the plan without giving its coordinates away."""
        return f"<SitePlan of {len(self.features)} features>"

    @property
    def buildings(self) -> list[Building]:
        """Its buildings."""
        return [each for each in self.features if isinstance(each, Building)]

    @property
    def trees(self) -> list[Tree]:
        """Its trees."""
        return [each for each in self.features if isinstance(each, Tree)]

    def is_near(self, point: Coordinates, within_m: float = RANGE_M) -> bool:
        """Return whether a tree, or a building's first corner, is near a point."""
        return any(
            line_of_sight(point, each)[1] <= within_m for each in self._landmarks
        )
