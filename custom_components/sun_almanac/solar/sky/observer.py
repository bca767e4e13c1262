"""Where the Sun is seen from."""

from dataclasses import dataclass, field, replace
from functools import lru_cache
from math import cos, radians, sin, sqrt

from ..ground import Coordinates
from ..site.leaves import ALL_YEAR, LeafSeason
from ..site.plan import SitePlan
from .obstacle import Obstacle
from .skyline import Skyline

STANDARD_REFRACTION_ARCMIN = 34.0
# At both limits together the Sun still sets above civil twilight's -6°.
MAX_REFRACTION_ARCMIN = 120.0
MAX_HEIGHT_M = 10_000.0
_DIP_DEGREES_PER_ROOT_METRE = 0.03


@dataclass(frozen=True)
class Outline:
    """The top of the obstacles, buildings and trees, as it is seen from one point."""

    bare: Skyline
    in_leaf: Skyline


@dataclass(frozen=True, slots=True)
class Observer:
    """A point on the Earth, in degrees north and east.

    `height` is in metres above the surrounding land or sea, and only lowers the
    horizon. `refraction` is the air's lift at the horizon, in arcminutes. The
    `obstacles` and the site's `plan` stand in front of the `skyline`. For the place
    or a window, `viewpoint` turns those two into an `outline`.
    """

    latitude: float
    longitude: float
    height: float = 0.0
    refraction: float = STANDARD_REFRACTION_ARCMIN
    skyline: Skyline | None = None
    obstacles: tuple[Obstacle, ...] = ()
    plan: SitePlan | None = None
    leaves: LeafSeason = ALL_YEAR
    outline: Outline | None = None

    sin_latitude: float = field(init=False, repr=False, compare=False)
    cos_latitude: float = field(init=False, repr=False, compare=False)
    longitude_rad: float = field(init=False, repr=False, compare=False)
    horizon: float = field(init=False, repr=False, compare=False)
    """The unrefracted elevation of what appears on the horizon."""
    _hash: int = field(init=False, repr=False, compare=False)

    def __post_init__(self) -> None:
        """Refuse impossible values, and work out what every position needs."""
        for name, low, high in (
            ("latitude", -90.0, 90.0),
            ("longitude", -180.0, 180.0),
            ("height", 0.0, MAX_HEIGHT_M),
            ("refraction", 0.0, MAX_REFRACTION_ARCMIN),
        ):
            if not low <= (value := getattr(self, name)) <= high:
                raise ValueError(f"{name} must be {low:g} to {high:g}, not {value}")
        dip = _DIP_DEGREES_PER_ROOT_METRE * sqrt(self.height)
        horizon = -self.refraction / 60 - dip
        for name, value in (
            ("sin_latitude", sin(radians(self.latitude))),
            ("cos_latitude", cos(radians(self.latitude))),
            ("longitude_rad", radians(self.longitude)),
            ("horizon", horizon),
            (
                "_hash",
                hash((self.latitude, self.longitude, horizon, self.surroundings)),
            ),
        ):
            object.__setattr__(self, name, value)

    @property
    def coordinates(self) -> Coordinates:
        """The latitude and the longitude."""
        return self.latitude, self.longitude

    site = coordinates
    """Another name for `coordinates`. It is released, so programs may rely on it."""

    @property
    def surroundings(self) -> tuple[object, ...]:
        """All that can hide the Sun while it is up."""
        return self.skyline, self.obstacles, self.plan, self.leaves, self.outline

    @property
    def has_open_view(self) -> bool:
        """Whether direct sun is the same as daylight."""
        return not (self.skyline or self.obstacles or self.plan or self.outline)

    @property
    def with_skyline_alone(self) -> Observer:
        """This observer without its obstacles, buildings and trees."""
        return replace(self, obstacles=(), plan=None, leaves=ALL_YEAR, outline=None)

    @property
    def in_the_open(self) -> Observer:
        """This observer without surroundings, so that no cache key keeps them alive."""
        if self.has_open_view:
            return self
        return _bare(self.latitude, self.longitude, self.height, self.refraction)

    def outline_on(self, day_number: int) -> Skyline | None:
        """Return its outline as the trees are on a solar day."""
        if (outline := self.outline) is None:
            return None
        return outline.in_leaf if self.leaves.covers(day_number) else outline.bare

    def __hash__(self) -> int:
        """Return the stored hash: an observer is part of every cache key."""
        return self._hash


_bare = lru_cache(maxsize=64)(Observer)
