"""What a diary would say for each date, from the reference alone.

It suits limits and clock times in waking hours, which can only mean their own date.
"""

from datetime import date, datetime, time, timedelta
from itertools import pairwise
from math import inf
from typing import NamedTuple
from zoneinfo import ZoneInfo

from tests import reference, reference_moon
from tests.reference import DAY


class Entry(NamedTuple):
    """An event's time: -inf if it was over before its day, inf if it is yet to come."""

    date: date
    zone: ZoneInfo
    seconds: float

    def at(self, clock):
        moment = datetime.combine(self.date, time.fromisoformat(clock), self.zone)
        return moment.timestamp()

    def within(self, not_before, not_after):
        return min(max(self.seconds, self.at(not_before)), self.at(not_after))


def diary(event, site, start, end):
    """Yield the entries of a rising or setting event, and a few around the range."""
    *where, zone = *site[:2], ZoneInfo(site[2])
    span = start - 2 * DAY, end + 2 * DAY
    level, rising = reference.LEVEL_EVENTS[event]
    times = reference.events(event, *where, *span)
    midnights = [at for at, is_noon in reference.transits(*where, *span) if not is_noon]
    above = reference.clearance(*where, level, midnights) > 0
    for index, (first, last) in enumerate(pairwise(midnights)):
        is_over = above[index] if rising else not above[index + 1]
        seconds = next(
            (at for at in times if first < at <= last), -inf if is_over else inf
        )
        day = datetime.fromtimestamp((first + last) / 2, zone).date()
        yield Entry(day, zone, seconds)


def held(event, site, start, end, not_before, not_after):
    """Return the times in a range of "at the event, but between these hours"."""
    times = (
        day.within(not_before, not_after) for day in diary(event, site, start, end)
    )
    return [at for at in times if start < at <= end]


def moon_diary(event, site, start, end):
    """Yield the entries of a moonrise or a moonset: one for a date, or two."""
    *where, zone = *site[:2], ZoneInfo(site[2])
    times = reference_moon.events(event, *where, start - 2 * DAY, end + 2 * DAY)
    day = datetime.fromtimestamp(start, zone).date()
    while (first := Entry(day, zone, 0).at("00:00")) <= end:
        last = Entry(day + timedelta(days=1), zone, 0).at("00:00")
        found = [at for at in times if first <= round(at) < last]
        if not found:
            is_up = reference_moon.clearance(*where, last) > 0
            found = [-inf if is_up == (event == "moonrise") else inf]
        yield from (Entry(day, zone, seconds) for seconds in found)
        day += timedelta(days=1)


def moon_held(event, site, start, end, not_before, not_after):
    """Return the times in a range of "at the Moon's event, but between these hours"."""
    entries = moon_diary(event, site, start, end)
    times = {entry.within(not_before, not_after) for entry in entries}
    return sorted(at for at in times if start < at <= end)


def mornings(site, start, end, opens, past_sunrise, closes_by):
    """Return the spans from a clock time until after sunrise, or until `closes_by`."""
    spans = (
        (day.at(opens), min(day.seconds + past_sunrise, day.at(closes_by)))
        for day in diary("sunrise", site, start, end)
    )
    return [span for span in spans if start < span[0] < span[1] <= end]
