"""The part of the year in which deciduous trees cast shade."""

from datetime import date
import re
from typing import NamedTuple

_TROPIC_DEGREES = 23.44
_DAY_ZERO = date(1970, 1, 1).toordinal()
_LEAP_YEAR = 2000

type MonthAndDay = tuple[int, int]


class LeafSeason(NamedTuple):
    """From one date to another, both included. It may pass the new year."""

    first: MonthAndDay
    last: MonthAndDay
    days_ahead: int = 0
    """How far the local date is ahead of the solar day's, near the date line."""

    def covers(self, day_number: int) -> bool:
        """Return whether the trees are in leaf on a solar day."""
        day = date.fromordinal(_DAY_ZERO + day_number + self.days_ahead)
        has_begun = (day.month, day.day) >= self.first
        goes_on = (day.month, day.day) <= self.last
        passes_new_year = self.first > self.last
        return has_begun or goes_on if passes_new_year else has_begun and goes_on

    def days_like_the_eve(self, day_number: int, most: int) -> int:
        """Count the days from `day_number` on whose leaves are as on the day before."""
        before = self.covers(day_number - 1)
        days = (n for n in range(most) if self.covers(day_number + n) != before)
        return next(days, most)


ALL_YEAR = LeafSeason((1, 1), (12, 31))
_NORTHERN = LeafSeason((4, 20), (11, 10))
_SOUTHERN = LeafSeason((10, 20), (5, 10))


def season_at(
    latitude: float, first: MonthAndDay | None, last: MonthAndDay | None
) -> LeafSeason:
    """Return a season, with the latitude's usual date for one that is not given."""
    if abs(latitude) < _TROPIC_DEGREES and not (first or last):
        return ALL_YEAR
    usual = _NORTHERN if latitude >= 0 else _SOUTHERN
    return LeafSeason(first or usual.first, last or usual.last)


def read_month_and_day(text: object) -> MonthAndDay | None:
    """Return the date in a text such as `04-20`, if it is one."""
    if not (match := re.fullmatch(r"(\d\d?)-(\d\d?)", str(text).strip())):
        return None
    try:
        day = date(_LEAP_YEAR, int(match[1]), int(match[2]))
    except ValueError:
        return None
    return day.month, day.day


def write_month_and_day(day: MonthAndDay) -> str:
    """Return a date as it is stored."""
    return f"{day[0]:02}-{day[1]:02}"
