"""When the Sun or the Moon passes an elevation.

Between two turning points the elevation only rises or only falls, so a half-day
has one crossing of a level or none.
"""

from collections.abc import Iterator
from functools import lru_cache, partial
from math import acos, asin, atan2, cos, degrees, floor, hypot, pi, radians, sin, sqrt
from typing import NamedTuple

from ..orbit.cubics import GeocentricPlace
from ..roots import first_change
from ..sky.body import SUN, Body
from ..sky.moon import MOON
from ..sky.observer import Observer
from ..sky.position import EARTH_RADIUS_AU
from .meridian import mean_half_day, mean_transit, turning_point
from .timeline import HALF_SECOND, Change

# A turning point is at most this many half-days from the middle of its own.
_HALF_DAYS_TO_TURNING_POINTS = 1.1
_TURNING_SLACK_SECONDS = 18 * 60
_FORESEEN_STEP_SECONDS = 0.1


class Level(NamedTuple):
    """Is on while a body's centre is above an elevation, in degrees.

    Without an elevation, it is on while the upper limb is above the horizon.
    """

    elevation: float | None
    body: Body = SUN
    """Give the Moon no elevation: at a pole it could turn there, and be missed."""

    def threshold(self, observer: Observer, distance_au: float) -> float:
        """Return the elevation of the body's centre at a crossing."""
        if self.elevation is None:
            return observer.horizon - self.body.semidiameter_at_1_au / distance_au
        return self.elevation

    def threshold_in(self, observer: Observer, second: int) -> float:
        """Return the elevation that `is_on` compares the body's with in a second."""
        return self.threshold(observer, self.body.direction_at(observer, second)[3])

    def is_on(self, observer: Observer, second: int) -> bool:
        """Return whether the body is above the level in a second."""
        seconds = second + HALF_SECOND
        east, north, up, distance_au = self.body.direction_at(observer, seconds)
        elevation = degrees(atan2(up, hypot(east, north)))
        return elevation > self.threshold(observer, distance_au)

    def changes(
        self, observer: Observer, start: int, end: int, only: bool | None = None
    ) -> Iterator[Change]:
        """Yield the crossings in (start, end], or `only` the rising or setting ones."""
        body, observer = self.body, observer.in_the_open
        is_polar = abs(observer.latitude) > body.polar_latitude
        slack = body.slack_seconds + (
            body.half_day_seconds / 2 if is_polar else _TURNING_SLACK_SECONDS
        )
        half_day = mean_half_day(observer, start - slack, body)
        last = mean_half_day(observer, end + slack, body)
        while half_day <= last:
            barren = 0
            if only is None or is_polar or only == half_day % 2:
                second, rising, barren = _search(observer, self, half_day)
                wanted = only is None or only == rising
                if wanted and second is not None and start < second <= end:
                    yield Change(second, rising)
            half_day += 1 + barren

    def crossing(self, observer: Observer, half_day: int) -> int | None:
        """Return a half-day's crossing: rising in an odd one, setting in an even."""
        second, rising, _ = _search(observer.in_the_open, self, half_day)
        return second if rising == half_day % 2 else None


DAYLIGHT = Level(None)
MOON_UP = Level(None, MOON)


@lru_cache(maxsize=8192)
def _search(
    observer: Observer, level: Level, half_day: int
) -> tuple[int | None, bool, int]:
    """Return a half-day's crossing, whether it rises, and how many after have none."""
    body, rising = level.body, half_day % 2 == 1
    middle = mean_transit(observer, half_day, body) + body.half_day_seconds / 2
    _, sin_declination, distance_au = at_middle = body.at(middle)
    seen = level.threshold(observer, distance_au)
    threshold = seen + degrees(EARTH_RADIUS_AU / distance_au * cos(radians(seen)))
    declination = degrees(asin(sin_declination))
    highest = 90 - abs(observer.latitude - declination)
    lowest = abs(observer.latitude + declination) - 90
    margin = min(highest - threshold, threshold - lowest)
    if margin > body.steep_margin:
        seconds = _iterate(observer, body, threshold, rising, middle, at_middle)
        first = floor(seconds + HALF_SECOND - body.iteration_error_seconds)
        last = floor(seconds + HALF_SECOND + body.iteration_error_seconds)
        if first != last:
            # Too close to call: the level itself decides, so that the two always agree.
            last = first_change(partial(level.is_on, observer), first - 1, last)
        return last, rising, 0
    barren = -margin / body.drift_per_half_day - _HALF_DAYS_TO_TURNING_POINTS
    if barren < 0:
        return *_bisect(observer, level, half_day), 0
    return None, rising, int(barren)


def _iterate(
    observer: Observer,
    body: Body,
    geocentric_threshold: float,
    rising: bool,
    middle: float,
    at_middle: GeocentricPlace,
) -> float:
    """Solve for the hour angle, take the body's place at that time, and repeat.

    It starts from the body's place in the `middle` of a half-day.
    """
    quarter_day, seconds_per_rad = body.half_day_seconds / 2, body.half_day_seconds / pi
    mean_noon = middle + (quarter_day if rising else -quarter_day)
    ahead_rad, sin_declination, _ = at_middle
    sin_threshold = sin(radians(geocentric_threshold))
    seconds, last_step = middle, 0.0
    while True:
        hour_angle = acos(
            (sin_threshold - observer.sin_latitude * sin_declination)
            / (observer.cos_latitude * sqrt(1 - sin_declination * sin_declination))
        )
        past_mean_noon = (-hour_angle if rising else hour_angle) - ahead_rad
        guess, seconds = seconds, mean_noon + past_mean_noon * seconds_per_rad
        # The steps shrink by a steady factor, so a short last one can be foreseen.
        step = seconds - guess
        if step * step <= _FORESEEN_STEP_SECONDS * abs(last_step):
            return seconds + (step * step / last_step if step else 0.0)
        last_step = step
        ahead_rad, sin_declination, _ = body.at(seconds)


def _bisect(observer: Observer, level: Level, half_day: int) -> tuple[int | None, bool]:
    """Search between the turning points, where the body may only graze the level.

    Where those nearly meet, a crossing between them can go either way. To drop it
    would leave two settings in a row.
    """
    is_on = partial(level.is_on, observer)
    start = turning_point(observer, half_day, level.body)
    end = turning_point(observer, half_day + 1, level.body)
    if start < end and is_on(start) != (rising := is_on(end)):
        return first_change(is_on, start, end), rising
    return None, False
