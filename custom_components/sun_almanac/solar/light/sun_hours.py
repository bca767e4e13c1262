"""A quick estimate of how much of a year's sun a skyline leaves."""

from dataclasses import dataclass

from ..orbit.timescales import DAY, HOUR
from ..sky.observer import Observer
from ..sky.position import position_at
from ..sky.skyline import Skyline

_YEAR_DAYS = 365
_EVERY_DAYS = 5
_EVERY_SECONDS = 1200


@dataclass(frozen=True, slots=True)
class YearlySun:
    """The hours of a year with the Sun up, and those with it over the skyline."""

    open_hours: float
    direct_hours: float


def yearly_sun(observer: Observer, skyline: Skyline, start_seconds: float) -> YearlySun:
    """Sample the year from a POSIX time, at a cost that no skyline can raise."""
    up = direct = 0
    days = range(0, _YEAR_DAYS, _EVERY_DAYS)
    for day in days:
        # Each day is sampled at other times, so that narrow gaps count fairly.
        first = start_seconds + day * DAY + day * _EVERY_SECONDS / _YEAR_DAYS
        for second in range(0, int(DAY), _EVERY_SECONDS):
            azimuth, elevation = position_at(observer, first + second)
            if elevation > observer.horizon:
                up += 1
                direct += elevation > skyline.elevation_at(azimuth)
    hours_per_sample = _EVERY_DAYS * _EVERY_SECONDS / HOUR
    return YearlySun(up * hours_per_sample, direct * hours_per_sample)
