"""Finding the span at or nearest to a second. A skyline can make thousands."""

from bisect import bisect_right
from itertools import accumulate
from operator import itemgetter

from ..events.timeline import Span

_START, _END = itemgetter(0), itemgetter(1)


class SpanIndex:
    """Spans that may overlap or be empty, ordered so that a look-up is quick."""

    def __init__(self, spans: list[Span]) -> None:
        self._by_start = sorted(spans)
        self._by_end = sorted(spans, key=_END)
        self._latest_ends = list(accumulate(map(_END, self._by_start), max))

    def containing(self, second: int) -> Span | None:
        """Return the first span that contains a second."""
        first_open = bisect_right(self._latest_ends, second)
        if first_open < len(self._by_start) and self._by_start[first_open][0] <= second:
            return self._by_start[first_open]
        return None

    def nearest(self, second: int) -> Span | None:
        """Return the first span that contains a second, else the nearest to it."""
        if around := self.containing(second):
            return around
        neighbours: list[Span] = []
        for spans, edge in ((self._by_start, _START), (self._by_end, _END)):
            index = bisect_right(spans, second, key=edge)
            neighbours += spans[max(index - 1, 0) : index + 1]
        return min(
            sorted(neighbours),
            key=lambda span: min(abs(second - at) for at in span),
            default=None,
        )
