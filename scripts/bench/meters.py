"""What the parts of the benchmark measure with."""

import asyncio
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
import sys
from time import perf_counter, process_time
from unittest.mock import patch

from custom_components import sun_almanac

type Table = list[list[str]]
"""A header, then the rows."""


def clear_caches() -> None:
    """Make the astronomy and the card's years start cold."""
    for name, module in list(sys.modules.items()):
        if name.startswith(sun_almanac.__name__):
            for value in vars(module).values():
                if hasattr(type(value), "cache_clear") and value.__module__.startswith(
                    sun_almanac.__name__
                ):
                    value.cache_clear()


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


@contextmanager
def metered() -> Iterator[Cost]:
    """Measure a block. A callback's time includes its waits for other threads."""
    cost, run = Cost(), asyncio.Handle._run  # noqa: SLF001

    def timed_run(handle: asyncio.Handle) -> None:
        start = perf_counter()
        run(handle)
        cost.longest_callback = max(cost.longest_callback, perf_counter() - start)

    with patch.object(asyncio.Handle, "_run", timed_run):
        start = process_time()
        yield cost
        cost.cpu = process_time() - start
