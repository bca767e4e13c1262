"""Half-days: the stretches between a body's passages of the meridian.

They are numbered from 1 January 1970. An even one begins at an upper passage, such as
solar noon, and an odd one at a lower.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from math import asin, cos, floor, pi, tan, tau

from ..orbit.timescales import DAY
from ..sky.body import SUN, Body
from ..sky.observer import Observer
from ..sky.position import DIURNAL_ABERRATION_RAD, RADIANS_PER_SECOND
from .timeline import HALF_SECOND

HALF_DAY = DAY // 2
_LOOK_SECONDS = 600
_MOST_REFINEMENTS = 4
_SETTLED_RAD = 0.02


def mean_half_day(observer: Observer, seconds: float, body: Body = SUN) -> int:
    """Return the half-day that a time falls in, by the mean body."""
    half_days = (seconds - body.first_midnight) / body.half_day_seconds
    return floor(half_days + observer.longitude_rad / pi) - 1


def mean_transit(observer: Observer, half_day: int, body: Body = SUN) -> float:
    """Return when the mean body begins a half-day."""
    half_days = half_day + 1 - observer.longitude_rad / pi
    return body.first_midnight + half_days * body.half_day_seconds


def _time_of_hour_angle(mean_seconds: float, body: Body = SUN) -> float:
    """Return when a body has the hour angle that the mean one has at a time."""
    seconds_per_rad = body.half_day_seconds / pi
    guess = mean_seconds - body.at(mean_seconds)[0] * seconds_per_rad
    return mean_seconds - body.at(guess)[0] * seconds_per_rad


def transit(observer: Observer, half_day: int) -> int:
    """Return the solar noon or midnight that begins a half-day."""
    return _transit(observer.in_the_open, half_day)


@lru_cache(maxsize=1024)
def _transit(observer: Observer, half_day: int) -> int:
    aberration = DIURNAL_ABERRATION_RAD * observer.cos_latitude / RADIANS_PER_SECOND
    seconds = _time_of_hour_angle(mean_transit(observer, half_day))
    return floor(seconds + (-aberration if half_day % 2 else aberration) + HALF_SECOND)


def _sine_of_turn(observer: Observer, body: Body, side: float, seconds: float) -> float:
    """Return the sine of the hour angle at which the body's motion now would turn it.

    `side` is that angle's cosine: about 1 at the top of the day, and -1 at the bottom.
    """
    before, after = body.at(seconds - _LOOK_SECONDS), body.at(seconds + _LOOK_SECONDS)
    turned_rad = tau * _LOOK_SECONDS / body.half_day_seconds + after[0] - before[0]
    first, last = asin(before[1]), asin(after[1])
    slope = observer.sin_latitude / observer.cos_latitude - side * tan(
        (first + last) / 2
    )
    return min(max((last - first) / turned_rad * slope, -1.0), 1.0)


def turning_point(observer: Observer, half_day: int, body: Body = SUN) -> int:
    """Return when the elevation turns, near the beginning of a half-day.

    The changing declination moves it off the meridian: by seconds or minutes in most
    places, by hours near a pole. Within 0.06° of one for the Sun, and 1.2° for the
    Moon, the highest and lowest points can meet, a quarter of a day off the meridian,
    and leave one half-day with no length.
    """
    on_meridian = mean_transit(observer, half_day, body)
    side, shift_rad, mean_seconds = -1 if half_day % 2 else 1, 0.0, on_meridian
    for _ in range(_MOST_REFINEMENTS):
        guess_rad = shift_rad
        sine = _sine_of_turn(observer, body, side * cos(shift_rad), mean_seconds)
        shift_rad = side * asin(sine)
        mean_seconds = on_meridian + shift_rad / pi * body.half_day_seconds
        if abs(shift_rad - guess_rad) < _SETTLED_RAD:
            break
    return floor(_time_of_hour_angle(mean_seconds, body))


def day_number(observer: Observer, second: int) -> int:
    """Return the solar day, from midnight to midnight, that a second falls in.

    Day `n` is made of the half-days `2n - 1` and `2n`.
    """
    number = (mean_half_day(observer, second + SUN.slack_seconds) + 1) // 2
    return number if second >= transit(observer, 2 * number - 1) else number - 1


def day_bounds(observer: Observer, number: int) -> tuple[int, int]:
    """Return the solar midnights that begin and end a day."""
    observer = observer.in_the_open
    return _transit(observer, 2 * number - 1), _transit(observer, 2 * number + 1)


@dataclass(frozen=True, slots=True)
class Transit:
    """The Sun's passage of the meridian: upper at noon, lower at midnight."""

    upper: bool

    def instants(self, observer: Observer, start: int, end: int) -> Iterator[int]:
        """Yield the passages in (start, end]."""
        half_day = 2 * day_number(observer, start) + (not self.upper)
        while (second := transit(observer, half_day)) <= end:
            if second > start:
                yield second
            half_day += 2
