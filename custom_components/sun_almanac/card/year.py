"""Every date of a year, for the card's `year` view."""

from calendar import isleap
from datetime import date, timedelta
from functools import lru_cache
from itertools import chain, pairwise
from typing import Any

from ..solar.events.days import Day, solar_days
from ..solar.events.named import Event
from ..solar.events.phases import FLOORS
from ..solar.events.sunlight import DIRECT_SUN
from ..solar.events.timeline import Span, Timeline
from ..solar.sky.celestial import celestial_at
from ..solar.sky.place import Place
from ..support.pacing import Steps
from .clock import on_clock_face, utc_offset_seconds
from .sampling import spans

CACHED_YEARS = 8
_FINEST_CELL_SECONDS = 300


@lru_cache(maxsize=CACHED_YEARS)
def _known_days(place: Place, year: int) -> dict[date, dict[str, Any]]:
    """Return the dates of a year that have been worked out, for adding to."""
    return {}


def year_days(place: Place, year: int) -> Steps[list[dict[str, Any]]]:
    """Work out what is not yet known of a year. The days are shared: change none."""
    known = _known_days(place, year)
    done = len(known)
    if left := 365 + isleap(year) - done:
        first = date(year, 1, 1) + timedelta(days=done)
        for almanac in solar_days(place, first, left):
            known[almanac.date] = _year_day(place, almanac)
            yield
    return list(known.values())


def _drawable(spans: list[Span], start: int, end: int) -> list[Span]:
    """Gather more spells than a screen can show into one for every five minutes."""
    cells = range(start, end, _FINEST_CELL_SECONDS)
    if len(spans) <= len(cells):
        return spans
    flips = Timeline(False, tuple(chain.from_iterable(spans)))
    return [
        (first, first + flips.part(first, last).seconds_on(first, last))
        for first, last in pairwise((*cells, end))
    ]


def _year_day(place: Place, almanac: Day) -> dict[str, Any]:
    observer, day = place.observer, almanac.date
    start, end = place.clock_day(day)
    at_noon = celestial_at(place, (almanac.start + almanac.end) / 2)
    direct_sun = (
        [] if observer.has_open_view else spans(DIRECT_SUN, observer, start, end)
    )
    return {
        "date": day.isoformat(),
        "bands": {
            phase: on_clock_face(place, day, spans(level, observer, start, end))
            for phase, level in FLOORS.items()
        },
        "direct_sun": on_clock_face(place, day, _drawable(direct_sun, start, end)),
        "sunrise": almanac.events[Event.SUNRISE],
        "solar_noon": almanac.events[Event.SOLAR_NOON],
        "sunset": almanac.events[Event.SUNSET],
        "day_length": almanac.day_length,
        "direct_sun_length": almanac.direct_sun_length,
        "equation_of_time_minutes": round(at_noon.equation_of_time_minutes, 3),
        "clock_change": utc_offset_seconds(place, end - 1)
        - utc_offset_seconds(place, start - 1),
    }
