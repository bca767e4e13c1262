"""Half-days: the stretches between the Sun's passages of the meridian.

They are numbered from the solar noon of 1 January 1970. An even one begins at a
solar noon, and an odd one at a solar midnight.
"""

from collections.abc import Iterator
from functools import lru_cache
from math import asin, floor, pi, sqrt, tau
from typing import NamedTuple

from ..orbit.ephemeris import sun_at
from ..orbit.timescales import DAY
from ..sky.observer import Observer
from ..sky.position import DIURNAL_ABERRATION_RAD, RADIANS_PER_SECOND
from .timeline import HALF_SECOND

HALF_DAY = DAY // 2
# The equation of time never passes 17 minutes.
MEAN_SUN_SLACK_SECONDS = 17 * 60


def mean_half_day(observer: Observer, seconds: float) -> int:
    """Return the half-day that a time falls in, by the mean Sun."""
    return int((seconds + observer.longitude_rad / RADIANS_PER_SECOND) // HALF_DAY) - 1


def mean_transit(observer: Observer, half_day: int) -> float:
    """Return when the mean Sun begins a half-day."""
    return (half_day + 1) * HALF_DAY - observer.longitude_rad / RADIANS_PER_SECOND


def _time_of_hour_angle(mean_seconds: float) -> float:
    """Return when the Sun has the hour angle that the mean Sun has at a time."""
    guess = mean_seconds - sun_at(mean_seconds)[0] / RADIANS_PER_SECOND
    return mean_seconds - sun_at(guess)[0] / RADIANS_PER_SECOND


@lru_cache(maxsize=1024)
def transit(observer: Observer, half_day: int) -> int:
    """Return the solar noon or midnight that begins a half-day."""
    aberration = DIURNAL_ABERRATION_RAD * observer.cos_latitude / RADIANS_PER_SECOND
    seconds = _time_of_hour_angle(mean_transit(observer, half_day))
    return floor(seconds + (-aberration if half_day % 2 else aberration) + HALF_SECOND)


def turning_point(observer: Observer, half_day: int) -> int:
    """Return when the elevation turns, near the beginning of a half-day.

    The changing declination moves it off the meridian: by seconds in most places,
    by hours near a pole. Within 0.06° of a pole the highest and lowest points can
    meet, six hours off the meridian, and leave one half-day with no length.
    """
    mean_seconds = mean_transit(observer, half_day)
    before, after = (
        asin(sun_at(mean_seconds + shift)[1]) for shift in (-HALF_DAY, HALF_DAY)
    )
    sin_declination = sun_at(mean_seconds)[1]
    tan_declination = sin_declination / sqrt(1 - sin_declination**2)
    tan_latitude = observer.sin_latitude / observer.cos_latitude
    side = -1 if half_day % 2 else 1
    sine = (after - before) / tau * (side * tan_latitude - tan_declination)
    shift_rad = asin(min(max(sine, -1.0), 1.0))
    return floor(_time_of_hour_angle(mean_seconds + shift_rad / pi * HALF_DAY))


def day_number(observer: Observer, second: int) -> int:
    """Return the solar day, from midnight to midnight, that a second falls in.

    Day `n` is made of the half-days `2n - 1` and `2n`.
    """
    number = (mean_half_day(observer, second + MEAN_SUN_SLACK_SECONDS) + 1) // 2
    return number if second >= transit(observer, 2 * number - 1) else number - 1


def day_bounds(observer: Observer, number: int) -> tuple[int, int]:
    """Return the solar midnights that begin and end a day."""
    return transit(observer, 2 * number - 1), transit(observer, 2 * number + 1)


class Transit(NamedTuple):
    """The Sun's passage of the meridian: upper at noon, lower at midnight."""

    upper: bool

    def instants(self, observer: Observer, start: int, end: int) -> Iterator[int]:
        """Yield the passages in (start, end]."""
        half_day = 2 * day_number(observer, start) + (not self.upper)
        while (second := transit(observer, half_day)) <= end:
            if second > start:
                yield second
            half_day += 2
