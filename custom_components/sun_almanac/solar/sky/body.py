"""What a search for crossings has to know of the Sun, or of the Moon."""

from collections.abc import Callable
from dataclasses import dataclass

from ..orbit.cubics import GeocentricPlace
from ..orbit.ephemeris import sun_at
from ..orbit.timescales import DAY
from .observer import Observer
from .position import SEMIDIAMETER_AT_1_AU, Direction, direction_at


@dataclass(frozen=True, slots=True, eq=False, repr=False)
class Body:
    """How a body moves, with bounds valid from 1900 to 2100. Angles are degrees."""

    at: Callable[[float], GeocentricPlace]
    direction_at: Callable[[Observer, float], Direction]
    semidiameter_at_1_au: float
    half_day_seconds: float
    """From one passage of the meridian to the next, on average."""
    first_midnight: float
    """When the mean body is lowest at Greenwich, at the start of half-day -1."""
    slack_seconds: float
    """How far it can be ahead of the mean body, or behind."""
    drift_per_half_day: float
    """How far its declination can move."""
    steep_margin: float
    """A level this far inside the day's range is crossed steeply."""
    iteration_error_seconds: float
    """What the iteration for such a crossing may be off by."""
    polar_latitude: float
    """Beyond it, the elevation can turn over 18 minutes off the meridian."""


SUN = Body(
    at=sun_at,
    direction_at=direction_at,
    semidiameter_at_1_au=SEMIDIAMETER_AT_1_AU,
    half_day_seconds=DAY // 2,
    first_midnight=0,
    slack_seconds=17 * 60,
    drift_per_half_day=0.2,
    steep_margin=1.0,
    # It neglects the diurnal aberration.
    iteration_error_seconds=0.05,
    polar_latitude=89.0,
)
