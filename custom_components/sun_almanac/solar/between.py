"""The spans that run from one event to another."""

from dataclasses import dataclass

from .events import SEARCH_DAYS, Source, latest_instant
from .observer import Observer
from .timescales import DAY


@dataclass(frozen=True, slots=True)
class Between:
    """From each `start` to the first `end` at or after it; offsets are seconds.

    Events pair up before the offsets apply. A `start` that is followed by another
    before any `end` opens nothing.
    """

    start: Source
    end: Source
    start_offset: int = 0
    end_offset: int = 0

    def state(self, observer: Observer, second: int) -> tuple[bool, int]:
        """Return whether a second is in a span, and until when that surely stays so."""
        opened_by = second - self.start_offset
        upcoming = self.start.instants(observer, opened_by, opened_by + DAY)
        next_opening = next(upcoming, opened_by + DAY) + self.start_offset

        start = latest_instant(observer, self.start, opened_by)
        while start is not None:
            if (end := self._end_of(observer, start)) is not None:
                closing = end + self.end_offset
                if closing > second:
                    return True, closing
                break
            # An earlier span ended by this start, but its offset may hold it open.
            if start + self.end_offset <= second:
                break
            start = latest_instant(observer, self.start, start - 1)
        return False, next_opening

    def _end_of(self, observer: Observer, start: int) -> int | None:
        """Return the end that a start pairs with."""
        limit = start + SEARCH_DAYS * DAY
        limit = next(self.start.instants(observer, start, limit), limit)
        return next(self.end.instants(observer, start - 1, limit), None)
