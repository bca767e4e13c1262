"""A cache of timelines that is bounded by their flips, and not by their number.

A day behind a fence has thousands of flips, and an ordinary one has two.
"""

from collections import OrderedDict
from collections.abc import Callable, Hashable
from threading import Lock

from .timeline import Timeline

# About 8 MB when full: 8,000 ordinary days.
_MOST_FLIPS = 200_000
_FLIPS_PER_ENTRY = 23


def _weight(timeline: Timeline) -> int:
    return _FLIPS_PER_ENTRY + len(timeline.flips)


class TimelineCache[*Key]:
    """Wraps a function, and forgets first what was used longest ago."""

    def __init__(self, work_out: Callable[[*Key], Timeline]) -> None:
        self._work_out = work_out
        self._timelines: OrderedDict[Hashable, Timeline] = OrderedDict()
        self._flips = 0
        self._lock = Lock()

    def __call__(self, *key: *Key) -> Timeline:
        """Return the function's timeline."""
        with self._lock:
            if (timeline := self._timelines.get(key)) is not None:
                self._timelines.move_to_end(key)
                return timeline
        timeline = self._work_out(*key)
        with self._lock:
            if self._timelines.setdefault(key, timeline) is timeline:
                self._flips += _weight(timeline)
            while self._flips > _MOST_FLIPS:
                self._flips -= _weight(self._timelines.popitem(last=False)[1])
        return timeline

    def cache_clear(self) -> None:
        """Forget all."""
        with self._lock:
            self._timelines.clear()
            self._flips = 0
