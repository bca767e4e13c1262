"""The events of the orbit, which are the same for every observer."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import count
from math import radians, sin

from ..orbit.geocentric import apparent_sun
from ..orbit.timescales import DAY, HOUR, J2000, YEAR
from ..roots import first_change
from ..sky.observer import Observer
from .timeline import HALF_SECOND

# From 1900 to 2100 no event strays this far from its usual day.
_REACH_SECONDS = 6 * DAY


@dataclass(frozen=True, slots=True)
class OrbitEvent:
    """The Sun's arrival at an ecliptic longitude or, without one, at an apsis."""

    usual_day_of_year: int
    longitude: float | None = None

    def instants(self, _: Observer, start: int, end: int) -> Iterator[int]:
        """Yield the occurrences in (start, end]."""
        epoch = J2000 + (self.usual_day_of_year - 1) * DAY
        for years in count(int((start - _REACH_SECONDS - epoch) // YEAR) + 1):
            usual = int(epoch + years * YEAR)
            if usual - _REACH_SECONDS > end:
                return
            if start < (second := _near(self.longitude, usual)) <= end:
                yield second


@lru_cache(maxsize=128)
def _near(longitude: float | None, usual: int) -> int:
    def side(second: int) -> bool:
        seconds = second + HALF_SECOND
        if longitude is None:
            later = apparent_sun(seconds + HOUR).distance_au
            return later > apparent_sun(seconds - HOUR).distance_au
        return sin(apparent_sun(seconds).ecliptic_longitude - radians(longitude)) > 0

    return first_change(side, usual - _REACH_SECONDS, usual + _REACH_SECONDS)
