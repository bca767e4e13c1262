"""The Moon's months: their four principal phases, and the Moon's age.

Quarters are numbered from the new moon of 6 January 2000.
"""

from functools import lru_cache
from math import floor, pi, remainder, tau

from ..orbit.geocentric import apparent_sun
from ..orbit.moon import MEAN_NEW_MOON, MONTH_SECONDS, apparent_moon
from .timeline import HALF_SECOND

_QUARTER_SECONDS = MONTH_SECONDS / 4
_CLOSE_ENOUGH_SECONDS = 0.01


@lru_cache(maxsize=256)
def quarter_second(number: int) -> int:
    """Return when the Moon's longitude is that many right angles ahead of the Sun's."""

    def excess_rad(seconds: float) -> float:
        ahead = apparent_moon(seconds).ecliptic_longitude
        ahead -= apparent_sun(seconds).ecliptic_longitude
        return remainder(ahead - number % 4 * pi / 2, tau)

    seconds = MEAN_NEW_MOON + number * _QUARTER_SECONDS
    excess, rate = excess_rad(seconds), tau / MONTH_SECONDS
    while abs(step := -excess / rate) > _CLOSE_ENOUGH_SECONDS:
        seconds, before = seconds + step, excess
        excess = excess_rad(seconds)
        rate = (excess - before) / step
    return floor(seconds + step + HALF_SECOND)


def last_quarter_by(second: int) -> int:
    """Return the number of the latest quarter up to a second."""
    # None comes more than a day from its mean time.
    number = round((second - MEAN_NEW_MOON) / _QUARTER_SECONDS)
    return number - (quarter_second(number) > second)


def age_seconds(second: int) -> int:
    """Return the time since the latest new moon."""
    return second - quarter_second(last_quarter_by(second) // 4 * 4)
