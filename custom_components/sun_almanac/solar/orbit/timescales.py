"""Clocks: POSIX seconds read as UT1, Julian days, TT and sidereal time."""

from datetime import UTC, datetime
from math import radians, tau

from .tables import DELTA_T_FIRST_YEAR, DELTA_T_SECONDS

HOUR = 3600
DAY = 86_400
YEAR = 365.25 * DAY
J2000 = 946_728_000
J2000_JULIAN_DAY = 2_451_545.0

FIRST_YEAR, LAST_YEAR = 1900, 2100
# A day's slack, so that the first and last dates are whole in every zone.
EARLIEST = int(datetime(FIRST_YEAR, 1, 1, tzinfo=UTC).timestamp()) - DAY
LATEST = int(datetime(LAST_YEAR + 1, 1, 1, tzinfo=UTC).timestamp()) + DAY


def to_seconds(when: datetime) -> float:
    """Return the POSIX time of an aware datetime from 1900 to 2100."""
    if when.tzinfo is None:
        raise ValueError(f"{when} has no time zone")
    seconds = when.timestamp()
    if not EARLIEST <= seconds <= LATEST:
        raise ValueError(f"{when} is outside the years {FIRST_YEAR} to {LAST_YEAR}")
    return seconds


def julian_day(seconds: float) -> float:
    """Return the Julian day, in UT1."""
    return J2000_JULIAN_DAY + (seconds - J2000) / DAY


def delta_t(seconds: float) -> float:
    """Return TT minus UT1 in seconds; beyond the table, its nearest value."""
    last = len(DELTA_T_SECONDS) - 1
    years = min(max(2000 - DELTA_T_FIRST_YEAR + (seconds - J2000) / YEAR, 0), last)
    index = min(int(years), last - 1)
    before, after = DELTA_T_SECONDS[index : index + 2]
    return before + (years - index) * (after - before)


def tt_centuries(seconds: float) -> float:
    """Return Julian centuries of Terrestrial Time since J2000."""
    return (seconds + delta_t(seconds) - J2000) / (100 * YEAR)


def mean_sidereal_time(seconds: float) -> float:
    """Return Greenwich mean sidereal time in radians (IAU 2006)."""
    days = (seconds - J2000) / DAY
    rotation_turns = days % 1 + 0.7790572732640 + 0.00273781191135448 * days
    t = days / 36_525
    precession_arcsec = 0.014506 + t * (4612.156534 + t * 1.3915817)
    return (tau * rotation_turns + radians(precession_arcsec / 3600)) % tau
