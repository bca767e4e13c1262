"""A place's clock, described so that the card needs no time zone rules."""

from datetime import date, timedelta
from functools import partial

from ..solar.events.timeline import Span
from ..solar.orbit.timescales import DAY
from ..solar.roots import first_change
from ..solar.sky.place import Place

_MINUTES_PER_DAY = 1440
# Events of a year's first and last dates can fall outside it.
_MARGIN_SECONDS = 3 * DAY


def utc_offset_seconds(place: Place, second: int) -> int:
    """Return how far the clock is ahead of UTC."""
    return int((place.local(second).utcoffset() or timedelta()).total_seconds())


def utc_offsets(place: Place, year: int) -> list[tuple[int, int]]:
    """Return (first second, offset) for each offset in force in a year and the next.

    The next year is needed where the Sun does not rise again until then.
    """
    offset_at = partial(utc_offset_seconds, place)
    start = place.second_at(date(year, 1, 1)) - _MARGIN_SECONDS
    end = place.second_at(date(year + 2, 1, 1)) + _MARGIN_SECONDS
    offsets = [(start, offset_at(start))]
    for second in range(start + DAY, end + 1, DAY):
        if (offset := offset_at(second)) != offsets[-1][1]:
            offsets.append((first_change(offset_at, second - DAY, second), offset))
    return offsets


def on_clock_face(
    place: Place, day: date, spans: list[Span]
) -> list[tuple[float, float]]:
    """Turn spans within a date into minutes on its clock, from 0 to 1440."""
    first, last = place.clock_day(day)

    def minutes(second: int) -> float:
        if second in (first, last):
            return 0 if second == first else _MINUTES_PER_DAY
        clock = place.local(second)
        return round(clock.hour * 60 + clock.minute + clock.second / 60, 1)

    faces = [(minutes(start), minutes(end)) for start, end in spans]
    # Within the hour that daylight saving repeats, a span can end before it starts.
    return [(start, end) for start, end in faces if start < end]
