"""A cache for what depends on an observer's surroundings.

Its keys contain skylines, which can take megabytes, so it can be told to drop them.
"""

from collections import OrderedDict
from collections.abc import Callable, Container
from threading import Lock
from typing import Any
from weakref import WeakSet

from .observer import Observer

_CACHES: WeakSet[ObserverCache[*tuple[Any, ...], Any]] = WeakSet()


class ObserverCache[*Rest, Result]:
    """Wraps a function of an observer, and forgets first what was used longest ago."""

    def __init__(
        self,
        work_out: Callable[[Observer, *Rest], Result],
        most_weight: int,
        weigh: Callable[[Result], int] = lambda _: 1,
    ) -> None:
        self._work_out, self._most_weight, self._weigh = work_out, most_weight, weigh
        self._results: OrderedDict[tuple[Observer, *Rest], Result] = OrderedDict()
        self._weight = 0
        self._lock = Lock()
        _CACHES.add(self)

    def __call__(self, *key: *tuple[Observer, *Rest]) -> Result:
        """Return the function's result."""
        with self._lock:
            if (result := self._results.get(key)) is not None:
                self._results.move_to_end(key)
                return result
        result = self._work_out(*key)
        with self._lock:
            if key not in self._results:
                self._results[key] = result
                self._weight += self._weigh(result)
            while self._weight > self._most_weight:
                self._weight -= self._weigh(self._results.popitem(last=False)[1])
        return result

    def forget_but(self, kept: Container[Observer]) -> None:
        """Forget the results of all other observers that have surroundings."""
        with self._lock:
            for key in list(self._results):
                if not (key[0].has_open_view or key[0] in kept):
                    self._weight -= self._weigh(self._results.pop(key))

    def cache_clear(self) -> None:
        """Forget all."""
        with self._lock:
            self._results.clear()
            self._weight = 0


def forget_surroundings_but(kept: Container[Observer]) -> None:
    """Have every cache forget the surroundings of all but some observers."""
    for cache in list(_CACHES):
        cache.forget_but(kept)
