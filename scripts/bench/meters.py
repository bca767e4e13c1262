"""What the parts of the benchmark measure with, and what their words mean.

- Cold: every function cache of the integration was emptied first.
- CPU: the process's CPU time, so that of all threads.
- A stay on the loop: one callback on the event loop, by the wall clock. It includes
  the callback's waits for other threads, but not Python's garbage collections.
- A collection: one of those garbage collections, which stops all threads.
"""

import asyncio
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
import gc
import sys
from time import perf_counter, process_time
from unittest.mock import patch

from custom_components import sun_almanac

type Table = list[list[str]]
"""A header, then the rows."""


def clear_caches() -> None:
    """Empty every function cache of the integration, so that it starts cold."""
    for name, module in list(sys.modules.items()):
        if name.startswith(sun_almanac.__name__):
            for value in vars(module).values():
                if hasattr(type(value), "cache_clear") and value.__module__.startswith(
                    sun_almanac.__name__
                ):
                    value.cache_clear()


def bytes_in_use() -> int:
    """Add up all live objects. Tracing allocations would take many minutes."""
    gc.unfreeze()
    gc.collect()
    found, seen, total = gc.get_objects(), set(), 0
    while found:
        # A mock records the question for its size, and so grows without end.
        is_mock = type(each := found.pop()).__module__ == "unittest.mock"
        if id(each) not in seen and not is_mock:
            seen.add(id(each))
            total += sys.getsizeof(each)
            found += gc.get_referents(each)
    return total


def duration(seconds: float) -> str:
    """Write a duration with three figures at most."""
    for unit, size in (("s", 1), ("ms", 1e-3)):
        if seconds >= size:
            return f"{seconds / size:.3g} {unit}"
    return f"{seconds * 1e6:.3g} µs"


@dataclass
class Cost:
    """CPU time of all threads, and the event loop's longest callback, in seconds."""

    cpu: float = 0.0
    longest_callback: float = 0.0
    """Less Python's garbage collections, which fall on whatever allocates next."""
    longest_collection: float = 0.0


@contextmanager
def metered() -> Iterator[Cost]:
    """Measure a block. A callback's time includes its waits for other threads."""
    cost, run = Cost(), asyncio.Handle._run  # noqa: SLF001
    collecting_since = collected_for = 0.0

    def time_collection(phase: str, _: object) -> None:
        nonlocal collecting_since, collected_for
        if phase == "start":
            collecting_since = perf_counter()
        else:
            seconds = perf_counter() - collecting_since
            collected_for += seconds
            cost.longest_collection = max(cost.longest_collection, seconds)

    def timed_run(handle: asyncio.Handle) -> None:
        start = perf_counter() - collected_for
        run(handle)
        seconds = perf_counter() - collected_for - start
        cost.longest_callback = max(cost.longest_callback, seconds)

    gc.callbacks.append(time_collection)
    with patch.object(asyncio.Handle, "_run", timed_run):
        start = process_time()
        yield cost
        cost.cpu = process_time() - start
    gc.callbacks.remove(time_collection)
