"""Clock-time limits on an event, and the date that a limit or a fallback falls on.

That date follows from the event's usual time, never from today's, so that a limit
means the same all year, even for a sunset that slips past midnight.
"""

from datetime import date, time, timedelta
from math import fmod
from typing import NamedTuple

from ..events.lunar import is_lunar
from ..events.meridian import HALF_DAY, Transit
from ..events.named import Edge, PolarEdge, Recurrence
from ..events.seasons import OrbitEvent
from ..orbit.timescales import DAY, HOUR
from ..sky.place import Place
from .clock_times import ClockTime, EntityTime, seconds_of_day

NOT_BEFORE, NOT_AFTER = "not_before", "not_after"
# No limit lies farther than this from its event, once both have the offset.
LIMIT_REACH_SECONDS = 3 * DAY
# A time before this belongs to the evening before.
NIGHT_ENDS_SECONDS = 3 * HOUR
_LAST_MINUTE = time(23, 59)


def usual_seconds(recurrence: Recurrence) -> int:
    """Return an event's nominal time of day, such as 06:00 for any rising."""
    match recurrence:
        case Edge(on=on) | PolarEdge(on=on):
            return (6 if on else 18) * HOUR
        case Transit(upper=False):
            return DAY
        case _:
            return HALF_DAY


def _nearest(clock: time, usual: int) -> int:
    """Return the occurrence of a clock time that is nearest to a usual time."""
    return (
        seconds_of_day(clock) + (usual + HALF_DAY - seconds_of_day(clock)) // DAY * DAY
    )


def _place_limit(
    clock: time, recurrence: Recurrence, offset: int, *, upper: bool
) -> int:
    """Return one limit, in clock seconds from the start of its event's date."""
    days, usual = divmod(usual_seconds(recurrence) + offset, DAY)
    limit = seconds_of_day(clock)
    # An event that its offset pushes past midnight keeps the evening's limits. An
    # offset just short of whole days means an early morning, as a negative one does.
    if usual < 6 * HOUR and offset >= 0 and offset % DAY < 21 * HOUR:
        return _nearest(clock, usual) + days * DAY
    if upper:
        days += limit == 0 or limit <= usual - HALF_DAY
    elif limit < NIGHT_ENDS_SECONDS:
        days += usual >= (15 if limit else 21) * HOUR
    elif limit >= 21 * HOUR:
        days -= usual < 9 * HOUR
    return limit + days * DAY


def second_on(place: Place, day: date, clock_seconds: int) -> int:
    """Return the POSIX second of a clock time, which may be past 24:00 or negative."""
    days, rest = divmod(clock_seconds, DAY)
    clock = time(rest // HOUR, rest // 60 % 60, rest % 60)
    return place.second_at(day + timedelta(days=days), clock)


def clamp(
    second: int, earliest: int | None, latest: int | None
) -> tuple[int, str | None]:
    """Hold a second within two limits. Also return the name of one that moved it."""
    held = second if earliest is None else max(second, earliest)
    if latest is not None and latest <= held and latest != second:
        return latest, NOT_AFTER
    return held, None if held == second else NOT_BEFORE


class _Stretch(NamedTuple):
    """The limits of one date, as plain clock times."""

    first: time | None
    last: time | None

    @property
    def is_whole_day(self) -> bool:
        first, last = self
        return first == time.min and last is not None and last >= _LAST_MINUTE

    def is_swapped(self, recurrence: Recurrence, offset: int) -> bool:
        """Return whether `first` is later than `last`, and no night is meant."""
        first, last = self
        if first is None or last is None or first <= last:
            return False
        if is_lunar(recurrence):
            # From any afternoon to any morning is a night, however long.
            closes = seconds_of_day(last)
            is_night = seconds_of_day(first) >= HALF_DAY >= closes
            return not is_night and closes >= NIGHT_ENDS_SECONDS
        usual = usual_seconds(recurrence)
        return (
            _place_limit(first, recurrence, offset, upper=False)
            > _place_limit(last, recurrence, offset, upper=True)
            and _nearest(first, usual) > _nearest(last, usual)
            and (seconds_of_day(last) - seconds_of_day(first)) % DAY > HALF_DAY
        )

    def encloses(self, clock: time) -> bool:
        if self.first is None or self.last is None:
            return False
        first, last = seconds_of_day(self.first), seconds_of_day(self.last)
        return (seconds_of_day(clock) - first) % DAY <= (last - first) % DAY

    def placed(
        self, recurrence: Recurrence, offset: int
    ) -> tuple[int | None, int | None]:
        """Return both limits, in clock seconds from the start of the event's date."""
        if self.is_whole_day:
            return None, None
        first, last = (
            None
            if clock is None
            else _place_limit(clock, recurrence, offset, upper=upper)
            for clock, upper in ((self.first, False), (self.last, True))
        )
        if first is None or last is None or 0 <= last - first < DAY:
            return first, last
        # Swapped limits are refused when typed, but time entities can have any value.
        if self.is_swapped(recurrence, offset):
            return last, last
        # Placed one by one, the two would cross or be a day or more apart. So place
        # them as one stretch, on the date that puts it nearest to the usual time.
        length = (last - first) % DAY or (0 if first % DAY else DAY)
        middle = first + length // 2
        first += (usual_seconds(recurrence) + offset + HALF_DAY - middle) // DAY * DAY
        return first, first + length


class Limits(NamedTuple):
    """The earliest and the latest clock time for an event, after its offset."""

    not_before: ClockTime | None = None
    not_after: ClockTime | None = None

    def __bool__(self) -> bool:
        """Return whether any limit is set. 00:00 to 23:59 counts as none."""
        return self != (None, None) and not self._typed.is_whole_day

    @property
    def _typed(self) -> _Stretch:
        return _Stretch(*(each if isinstance(each, time) else None for each in self))

    def are_swapped(self, recurrence: Recurrence, offset: int) -> bool:
        """Return whether two typed limits leave no time between them."""
        return self._typed.is_swapped(recurrence, offset)

    def bounds(
        self, place: Place, recurrence: Recurrence, day: date, offset: int
    ) -> tuple[int | None, int | None]:
        """Return the earliest and the latest second for a date's event and offset."""
        earliest, latest = (
            None if placed is None else second_on(place, day, placed)
            for placed in self.on(place, recurrence, day, offset).placed(
                recurrence, offset
            )
        )
        return earliest, latest

    def hold(
        self, place: Place, recurrence: Recurrence, day: date, offset: int, second: int
    ) -> tuple[int, str | None]:
        """Like `clamp`, for the `second` of a date's event plus its offset."""
        if not self:
            return second, None
        if isinstance(recurrence, OrbitEvent):
            # A solstice has no usual time, so use the date that it is shifted to.
            moment = place.local(second)
            day, offset = moment.date(), 0
            stretch = self.on(place, recurrence, day, offset)
            if stretch.encloses(moment.time()) and not stretch.is_swapped(
                recurrence, 0
            ):
                return second, None
        return clamp(second, *self.bounds(place, recurrence, day, offset))

    def on(
        self, place: Place, recurrence: Recurrence, day: date, offset: int
    ) -> _Stretch:
        """Return the limits of a date, with time entities resolved to clock times."""

        def plain(limit: ClockTime | None, *, upper: bool) -> time | None:
            if not isinstance(limit, EntityTime):
                return limit
            # Take a day's first moment: an alarm sensor moves on once it has rung.
            for moment in map(place.local, limit.moments):
                placed = _place_limit(moment.time(), recurrence, offset, upper=upper)
                if (moment.date() - day).days == placed // DAY:
                    return moment.time()
            return limit.daily

        return _Stretch(
            plain(self.not_before, upper=False), plain(self.not_after, upper=True)
        )


def fallback_second(
    place: Place, recurrence: Recurrence, day: date, offset: int, clock: time
) -> int:
    """Return when a date's fallback fires: like a limit, maybe across midnight."""
    nearest = _nearest(clock, usual_seconds(recurrence))
    # The offset only picks the night. Its whole days do not shift a fallback.
    as_limit = _place_limit(
        clock, recurrence, int(fmod(offset, DAY)), upper=nearest >= DAY
    )
    return second_on(
        place, day, nearest if nearest == as_limit else seconds_of_day(clock)
    )
