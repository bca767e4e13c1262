"""Which day a clock time means, when it limits an event or stands in for one.

The choice rests on the event's usual time and never on today's, so that a limit
keeps its meaning all year, also for a sunset that slips past midnight.
"""

from datetime import date, time, timedelta
from math import fmod
from typing import NamedTuple

from ..events.meridian import HALF_DAY, Transit
from ..events.named import Edge, PolarEdge, Source
from ..events.seasons import OrbitEvent
from ..orbit.timescales import DAY, HOUR
from ..sky.place import Place

# No limit lies farther than this from its event, once both have the offset.
LIMIT_REACH_SECONDS = 3 * DAY
_LAST_MINUTE = time(23, 59)


def _seconds(clock: time) -> int:
    return clock.hour * HOUR + clock.minute * 60 + clock.second


def _usual_seconds(source: Source) -> int:
    """Return the usual time of an event, from the start of its date."""
    match source:
        case Edge(on=on) | PolarEdge(on=on):
            return (6 if on else 18) * HOUR
        case Transit(upper=False):
            return DAY
        case _:
            return HALF_DAY


def _nearest(clock: time, usual: int) -> int:
    """Return the occurrence of a clock time that is nearest to a usual time."""
    return _seconds(clock) + (usual + HALF_DAY - _seconds(clock)) // DAY * DAY


def _place_limit(clock: time, source: Source, offset: int, *, upper: bool) -> int:
    """Return a lone limit in clock seconds from the start of its event's date."""
    days, usual = divmod(_usual_seconds(source) + offset, DAY)
    limit = _seconds(clock)
    # Pushed past midnight, it still belongs to the evening. An offset that is just
    # short of whole days means an early morning, as a negative one does.
    if usual < 6 * HOUR and offset >= 0 and offset % DAY < 21 * HOUR:
        return _nearest(clock, usual) + days * DAY
    if upper:
        days += limit == 0 or limit <= usual - HALF_DAY
    elif limit < 3 * HOUR:
        days += usual >= (15 if limit else 21) * HOUR
    elif limit >= 21 * HOUR:
        days -= usual < 9 * HOUR
    return limit + days * DAY


def _second_on(place: Place, day: date, clock_seconds: int) -> int:
    days, rest = divmod(clock_seconds, DAY)
    clock = time(rest // HOUR, rest // 60 % 60, rest % 60)
    return place.second_at(day + timedelta(days=days), clock)


class Limits(NamedTuple):
    """The earliest and the latest clock time for an event, after its offset."""

    not_before: time | None = None
    not_after: time | None = None

    def __bool__(self) -> bool:
        """Return whether they can move anything: the whole day cannot."""
        if self.not_before is None or self.not_after is None:
            return self.not_before is not None or self.not_after is not None
        return self.not_before != time.min or self.not_after < _LAST_MINUTE

    def are_swapped(self, source: Source, offset: int) -> bool:
        """Return whether no reading makes a likely stretch of the two."""
        first, last = self.not_before, self.not_after
        if first is None or last is None or first <= last:
            return False
        usual = _usual_seconds(source)
        return (
            _place_limit(first, source, offset, upper=False)
            > _place_limit(last, source, offset, upper=True)
            and _nearest(first, usual) > _nearest(last, usual)
            and (_seconds(last) - _seconds(first)) % DAY > HALF_DAY
        )

    def hold(
        self, place: Place, source: Source, day: date, offset: int, second: int
    ) -> int:
        """Return the `second` of a date's event and its offset, within the limits."""
        if not self:
            return second
        if isinstance(source, OrbitEvent):
            # It comes at any hour, so its limits go by where the offset has put it.
            moment = place.local(second)
            if self._enclose(moment.time()):
                return second
            day, offset = moment.date(), 0
        earliest, latest = self._placed(source, offset)
        if earliest is not None:
            second = max(second, _second_on(place, day, earliest))
        if latest is not None:
            second = min(second, _second_on(place, day, latest))
        return second

    def _enclose(self, clock: time) -> bool:
        if self.not_before is None or self.not_after is None:
            return False
        first, last = _seconds(self.not_before), _seconds(self.not_after)
        return (_seconds(clock) - first) % DAY <= (last - first) % DAY

    def _placed(self, source: Source, offset: int) -> tuple[int | None, int | None]:
        """Return both in clock seconds from the start of the event's date."""
        first, last = (
            None if clock is None else _place_limit(clock, source, offset, upper=upper)
            for clock, upper in ((self.not_before, False), (self.not_after, True))
        )
        if first is None or last is None or 0 <= last - first < DAY:
            return first, last
        # Read apart, the two would cross or let through hours that lie outside both.
        # They are one stretch of the clock, where that is nearest to the usual time.
        length = (last - first) % DAY or (0 if first % DAY else DAY)
        middle = first + length // 2
        first += (_usual_seconds(source) + offset + HALF_DAY - middle) // DAY * DAY
        return first, first + length


def fallback_second(
    place: Place, source: Source, day: date, offset: int, clock: time
) -> int:
    """Return a fallback: on its date, or in a night next to it if a limit would be."""
    nearest = _nearest(clock, _usual_seconds(source))
    # An offset only shows which night is meant. Its whole days shift no fallback.
    as_limit = _place_limit(clock, source, int(fmod(offset, DAY)), upper=nearest >= DAY)
    return _second_on(place, day, nearest if nearest == as_limit else _seconds(clock))
