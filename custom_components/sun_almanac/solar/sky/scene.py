"""The obstacles, buildings and trees that one window, or a place, sees."""

from collections.abc import Sequence
from functools import lru_cache
from math import cos, inf, radians, sin, tan
from typing import NamedTuple, Self

from ..site.envelope import Envelope
from ..site.layout import Eye, Layout, layout_of
from .observer import Observer, Outline
from .obstacle import Face, Obstacle
from .skyline import Skyline
from .window import Window

# From the highest tower, the Sun is seen 3° below the level.
_ELEVATIONS = range(-4, 91)
# The Sun's 23.44°, and what whole degrees of latitude, azimuth and elevation can add.
_SINE_OF_DECLINATION = sin(radians(25.5))


class Scene(NamedTuple):
    """An eye and all that stands near it. Equal scenes look the same."""

    eye: Eye
    obstacles: tuple[Obstacle, ...] = ()
    layout: Layout | None = None

    @classmethod
    def of(cls, observer: Observer, window: Window | None) -> Self:
        """Return the scene of a window, or of the place itself."""
        window = window or Window(azimuth=0, tilt=0)
        seen = tuple(
            obstacle
            for obstacle in observer.obstacles
            if not obstacle.windows or window.key in obstacle.windows
        )
        if (plan := observer.plan) is None:
            return cls(Eye((0.0, 0.0, window.height_above_ground)), seen)
        # A window's point stays behind when its place moves on to another site.
        point = window.point if window.point and plan.is_near(window.point) else None
        layout = layout_of(plan, observer.coordinates)
        facing = window.azimuth if window.is_upright else None
        return cls(layout.eye(point, window.height_above_ground, facing), seen, layout)

    @property
    def is_empty(self) -> bool:
        """Whether nothing stands near."""
        return not self.obstacles and self.layout is None

    def with_only(self, obstacle: Obstacle) -> Scene:
        """Return the scene of the same eye with nothing but one obstacle."""
        return Scene(Eye(self.eye.position), (obstacle,))

    def envelope(self, *, in_leaf: bool) -> Envelope:
        """Return the top of all that is in sight, for drawing and naming it."""
        envelope = self._bare(Envelope(self.eye.position))
        if in_leaf:
            self._add_trees(envelope, deciduous=True)
        return envelope

    def outline(self, whole_latitude: int) -> Outline:
        """Return the skylines of all that can meet the Sun's path at a latitude."""
        envelope = self._bare(Envelope(self.eye.position, _floor(whole_latitude)))
        bare = in_leaf = Skyline(envelope.points()).shared()
        if self._add_trees(envelope, deciduous=True):
            in_leaf = Skyline(envelope.points()).shared()
        return Outline(bare, in_leaf)

    def _bare(self, envelope: Envelope) -> Envelope:
        eye = self.eye
        if eye.wall is not None:
            block, facing = eye.wall
            envelope.hide(facing + 90, 180, block)
        if self.layout is not None:
            envelope.add(each for each in self.layout.blocks if each not in eye.inside)
        envelope.add(Face(obstacle, eye.position) for obstacle in self.obstacles)
        self._add_trees(envelope, deciduous=False)
        return envelope

    def _add_trees(self, envelope: Envelope, *, deciduous: bool) -> bool:
        """Add the trees of one kind, and return whether there are any."""
        crowns = self.layout.crowns if self.layout else ()
        crowns = [each for each in crowns if each.feature.deciduous == deciduous]
        if over := next((c for c in crowns if c.holds(self.eye.position)), None):
            envelope.hide(0, 360, over)
        else:
            envelope.add(crowns)
        return bool(crowns)


@lru_cache(maxsize=16)
def _floor(whole_latitude: int) -> Sequence[float]:
    """Return for each degree of azimuth a tangent that the Sun is never below there."""
    latitude_rad = radians(whole_latitude)
    steps = [
        (tan(up), sin(latitude_rad) * sin(up), cos(latitude_rad) * cos(up))
        for up in map(radians, _ELEVATIONS)
    ]

    def lowest(northward: float) -> float:
        reached = (
            t for t, a, b in steps if abs(a + b * northward) < _SINE_OF_DECLINATION
        )
        return next(reached, inf)

    east = [lowest(cos(radians(azimuth + 0.5))) for azimuth in range(180)]
    return east + east[::-1]
