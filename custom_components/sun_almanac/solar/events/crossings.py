"""When the Sun passes an elevation.

Between two turning points the elevation only rises or only falls, so a half-day
holds one crossing of a level or none.
"""

from collections.abc import Iterator
from functools import lru_cache, partial
from math import acos, asin, atan2, cos, degrees, floor, hypot, radians, sin, sqrt
from typing import NamedTuple

from ..orbit.ephemeris import sun_at
from ..orbit.timescales import HOUR
from ..roots import first_change
from ..sky.observer import Observer
from ..sky.position import (
    EARTH_RADIUS_AU,
    RADIANS_PER_SECOND,
    SEMIDIAMETER_AT_1_AU,
    direction_at,
)
from .meridian import (
    HALF_DAY,
    MEAN_SUN_SLACK_SECONDS,
    mean_half_day,
    mean_transit,
    turning_point,
)
from .timeline import HALF_SECOND, Change

# Upper bounds, in degrees, on how far the declination moves: in a half-day, and
# from a half-day's middle to its turning points.
_DRIFT_PER_HALF_DAY = 0.2
_DRIFT_TO_TURNING_POINTS = 0.22
# A level this many degrees inside the day's range is crossed steeply.
_STEEP_MARGIN = 1.0
# What the iteration may be off by: it neglects the diurnal aberration.
_ITERATION_ERROR_SECONDS = 0.05
_FORESEEN_STEP_SECONDS = 0.1


class Level(NamedTuple):
    """Is on while the Sun's centre is above an elevation, in degrees.

    Without an elevation, it is on while the upper limb is above the horizon.
    """

    elevation: float | None

    def threshold(self, observer: Observer, distance_au: float) -> float:
        """Return the elevation of the Sun's centre at a crossing."""
        if self.elevation is None:
            return observer.horizon - SEMIDIAMETER_AT_1_AU / distance_au
        return self.elevation

    def threshold_in(self, observer: Observer, second: int) -> float:
        """Return the elevation that `holds` compares the Sun's with in a second."""
        return self.threshold(observer, direction_at(observer, second)[3])

    def holds(self, observer: Observer, second: int) -> bool:
        """Return whether the Sun is above the level in a second."""
        east, north, up, distance_au = direction_at(observer, second + HALF_SECOND)
        elevation = degrees(atan2(up, hypot(east, north)))
        return elevation > self.threshold(observer, distance_au)

    def changes(
        self, observer: Observer, start: int, end: int, only: bool | None = None
    ) -> Iterator[Change]:
        """Yield the crossings in (start, end], or `only` the rising or setting ones."""
        turning_slack = 6 * HOUR if abs(observer.latitude) > 89 else 16 * 60
        slack = MEAN_SUN_SLACK_SECONDS + turning_slack
        half_day = mean_half_day(observer, start - slack)
        last = mean_half_day(observer, end + slack)
        while half_day <= last:
            rising, barren = half_day % 2 == 1, 0
            if only is None or only == rising:
                second, barren = _search(observer, self, half_day)
                if second is not None and start < second <= end:
                    yield Change(second, rising)
            half_day += 1 + barren

    def crossing(self, observer: Observer, half_day: int) -> int | None:
        """Return a half-day's crossing: rising in an odd one, setting in an even."""
        return _search(observer, self, half_day)[0]


DAYLIGHT = Level(None)


@lru_cache(maxsize=8192)
def _search(observer: Observer, level: Level, half_day: int) -> tuple[int | None, int]:
    """Return a half-day's crossing, and how many after it surely have none."""
    middle = mean_transit(observer, half_day) + HALF_DAY / 2
    sun = sun_at(middle)
    declination = degrees(asin(sun[1]))
    threshold = level.threshold(observer, sun[2])
    highest = 90 - abs(observer.latitude - declination)
    lowest = abs(observer.latitude + declination) - 90
    margin = min(highest - threshold, threshold - lowest)
    if margin > _STEEP_MARGIN:
        return _iterate(observer, level, half_day % 2 == 1, middle, sun), 0
    if margin > -_DRIFT_TO_TURNING_POINTS:
        return _bisect(observer, level, half_day), 0
    return None, int((-margin - _DRIFT_TO_TURNING_POINTS) / _DRIFT_PER_HALF_DAY)


def _iterate(
    observer: Observer,
    level: Level,
    rising: bool,
    middle: float,
    sun: tuple[float, float, float],
) -> int:
    """Solve for the hour angle, take the Sun's place at that time, and repeat.

    It starts from the `sun` in the `middle` of a half-day.
    """
    mean_noon = middle + (HALF_DAY / 2 if rising else -HALF_DAY / 2)
    equation_of_time, sin_declination, distance_au = sun
    threshold = radians(level.threshold(observer, distance_au))
    sin_geocentric = sin(threshold + EARTH_RADIUS_AU / distance_au * cos(threshold))
    seconds, last_step = middle, 0.0
    while True:
        hour_angle = acos(
            (sin_geocentric - observer.sin_latitude * sin_declination)
            / (observer.cos_latitude * sqrt(1 - sin_declination * sin_declination))
        )
        past_mean_noon = (-hour_angle if rising else hour_angle) - equation_of_time
        guess, seconds = seconds, mean_noon + past_mean_noon / RADIANS_PER_SECOND
        # The steps shrink by a steady factor, so a short last one can be foreseen.
        step = seconds - guess
        if step * step <= _FORESEEN_STEP_SECONDS * abs(last_step):
            seconds += step * step / last_step if step else 0.0
            break
        last_step = step
        equation_of_time, sin_declination, _ = sun_at(seconds)

    second = floor(seconds)
    if abs(seconds - second - HALF_SECOND) > _ITERATION_ERROR_SECONDS:
        return floor(seconds + HALF_SECOND)
    # Too close to call: let the level itself decide, so that the two always agree.
    return second if level.holds(observer, second) == rising else second + 1


def _bisect(observer: Observer, level: Level, half_day: int) -> int | None:
    """Search between the turning points, where the Sun may only graze the level."""
    rising = half_day % 2 == 1
    holds = partial(level.holds, observer)
    start = turning_point(observer, half_day)
    end = turning_point(observer, half_day + 1)
    if start < end and holds(start) != rising and holds(end) == rising:
        return first_change(holds, start, end)
    return None
