"""When the Sun's refracted upper limb clears a skyline.

Behind a wood a day takes over a thousand looks, so this is written for speed.
"""

from math import asin, atan2, cos, degrees, inf, sqrt

from ..orbit.timescales import DAY, HOUR
from ..roots import FINEST_STEP_SECONDS
from ..sky.observer import Observer
from ..sky.position import (
    FASTEST_DEGREES_PER_SECOND,
    FASTEST_DRIFT_DEGREES_PER_DAY,
    FASTEST_RADIANS_PER_SECOND,
    SEMIDIAMETER_AT_1_AU,
    direction_at,
    refraction_of,
)
from ..sky.skyline import Skyline
from .timeline import HALF_SECOND

_LONGEST_STEP_SECONDS = 2.0 * HOUR
_SHORTEST_STEP_SECONDS = float(FINEST_STEP_SECONDS)
_FOUR_SHORTEST_STEPS = 4 * _SHORTEST_STEP_SECONDS
# How far the Sun's path bends from a straight line within the shortest step: by its
# own curve, at the horizon and more towards the zenith, and by refraction.
_CURVE_DEGREES = 2e-5
_REFRACTION_BEND_DEGREES = 0.003

type _Look = tuple[float, float, float]
"""The azimuth, the limb's elevation, and the cosine of the centre's."""


def azimuth_reach(radius_rad: float, cos_elevation: float) -> float:
    """Return how many degrees of azimuth a circle on the sky spans each way."""
    sine = radius_rad / cos_elevation
    return degrees(asin(sine)) if sine < 1.0 else 180.0


class SkylineTracer:
    """What `roots.trace` needs to follow a skyline. One serves one search."""

    def __init__(self, observer: Observer, skyline: Skyline) -> None:
        self._observer, self._skyline = observer, skyline
        self._refract = refraction_of(observer)
        self._climb_degrees_per_second = (
            FASTEST_DEGREES_PER_SECOND * observer.cos_latitude
            + FASTEST_DRIFT_DEGREES_PER_DAY / DAY
        )
        self._last_but_one: _Look = (0.0, 0.0, 0.0)
        self._last = self._last_but_one

    def probe(self, second: int) -> tuple[bool, float]:
        """Return whether the Sun is clear, and for how many seconds that is certain."""
        east, north, up, au = direction_at(self._observer, second + HALF_SECOND)
        azimuth = (degrees(atan2(east, north)) + 360.0) % 360.0
        elevation = atan2(up, sqrt(east * east + north * north))
        limb = self._refract(degrees(elevation) + SEMIDIAMETER_AT_1_AU / au)
        cos_elevation = cos(elevation)
        self._last_but_one, self._last = self._last, (azimuth, limb, cos_elevation)
        gap, to_other_side = self._skyline.gap_at(azimuth, limb)
        free_seconds = to_other_side * cos_elevation / FASTEST_DEGREES_PER_SECOND
        clear, climb = gap > 0.0, self._climb_degrees_per_second
        if free_seconds < _SHORTEST_STEP_SECONDS:
            return clear, 0.0
        step = longest = abs(gap) / climb / 2.0
        if step > _LONGEST_STEP_SECONDS:
            step = longest = _LONGEST_STEP_SECONDS
        while step > _FOUR_SHORTEST_STEPS:
            step /= 4.0
        if step <= _SHORTEST_STEP_SECONDS:
            return clear, 0.0
        # The shortest first: among treetops even that fails, and so would the rest.
        steady = 0.0
        while step <= longest and step <= free_seconds:
            reach = azimuth_reach(step * FASTEST_RADIANS_PER_SECOND, cos_elevation)
            safe = self._skyline.clearance(azimuth, reach, limb, clear) / climb
            if safe <= step:
                return clear, safe if safe > step / 4.0 else steady
            steady, step = step, 4.0 * step
        return clear, steady

    def locate(self, before: int, after: int, state: bool) -> int:
        """Bisect along a straight line between the two looks, where that is sure."""
        azimuth, limb, cos_elevation = self._last_but_one
        last = self._last
        turn, rise = last[0] - azimuth, last[1] - limb
        low, high = 0, (length := after - before)
        height_at = self._skyline.elevation_at
        doubt = _REFRACTION_BEND_DEGREES + (1.0 + self._skyline.steepest_slope) * (
            _CURVE_DEGREES / (cos_elevation * cos_elevation)
        )
        # Through north, or past the zenith, the line is no guide.
        if length > FINEST_STEP_SECONDS or abs(turn) > 1.0:
            doubt = inf
        while high - low > 1:
            middle = (low + high) // 2
            share = middle / length
            gap = limb + share * rise - height_at(azimuth + share * turn)
            clear = gap > 0.0 if abs(gap) > doubt else self.probe(before + middle)[0]
            if clear == state:
                high = middle
            else:
                low = middle
        self._last = last
        return before + high
