"""What the densest skylines cost.

"Trees" are skyline points at random heights of 29° to 41°. A "saw" has points at 0° and
80° in turn. Times are CPU.

- A place is set up in London in October, alone and with a window that faces north.
  That stays dark for months, so its next sun is far to seek. Times are medians of five
  years.
- `find_events` is asked once for a year of direct sun. Memory is the peak that
  tracemalloc sees, in a second run, because tracing slows it.
"""

import asyncio
from collections.abc import Iterator
from contextlib import suppress
from random import Random
from statistics import median
import tracemalloc
from typing import Any

from homeassistant.exceptions import ServiceValidationError

from custom_components.sun_almanac.solar import Event
from tests.integration.household import LONDON, skyline, window

from .home import home_on
from .meters import Table, duration, metered

type Options = dict[str, Any]

_YEARS = range(2027, 2032)
_DIRECT_SUN = [Event.DIRECT_SUN_START.value, Event.DIRECT_SUN_END.value]


def trees(count: int) -> Options:
    """Return the options of a place behind heights of 35° ± 6° at random."""
    random = Random(count)
    points = [[360 * index / count, random.uniform(29, 41)] for index in range(count)]
    return dict(skyline(LONDON, points))


def saw(count: int) -> Options:
    """Return the options of a place behind heights of 0° and 80° in turn."""
    points = [[360 * index / count, 80 * (index % 2)] for index in range(count)]
    return dict(skyline(LONDON, points))


async def _set_up(year: int, options: Options, *windows: Any) -> float:
    async with home_on(f"{year}-10-15") as (house, _):
        with metered() as cost:
            await house.add_place(subentries=windows, options=options)
        return cost.cpu


def _dark_window(title: str, options: Options) -> list[str]:
    rounds = [
        [
            asyncio.run(_set_up(year, options, *windows))
            for windows in ((), (window("north", 0),))
        ]
        for year in _YEARS
    ]
    alone, with_window = map(median, zip(*rounds, strict=True))
    return [title, *map(duration, (alone, with_window)), f"{with_window / alone:.1f}×"]


async def _year(options: Options, *, trace_memory: bool) -> tuple[str, float, int]:
    """Return the size of the answer, the CPU time, and the most bytes in use."""
    async with home_on("2027-01-01") as (house, _):
        await house.add_place(options=options)
        size = "refused"
        if trace_memory:
            tracemalloc.start()
        with metered() as cost, suppress(ServiceValidationError):
            found = await house.act("find_events", events=_DIRECT_SUN, end="2028-01-01")
            size = str(len(found["events"]))
        _, most_bytes = tracemalloc.get_traced_memory()
        tracemalloc.stop()
        return size, cost.cpu, most_bytes


def _year_row(title: str, options: Options) -> list[str]:
    size, cpu, _ = asyncio.run(_year(options, trace_memory=False))
    _, _, most_bytes = asyncio.run(_year(options, trace_memory=True))
    return [title, size, duration(cpu), f"{most_bytes / 1e6:.1f} MB"]


def tables() -> Iterator[Table]:
    """Set up a north window in October, and find a year's direct sun."""
    yield [
        ["Setting up behind", "The place", "With a dark window", "Ratio"],
        _dark_window("10,000 trees", trees(10_000)),
        _dark_window("A saw of 10,000", saw(10_000)),
    ]
    yield [
        ["A year of direct sun behind", "Events", "CPU", "Memory"],
        *(_year_row(f"{n:,} trees", trees(n)) for n in (360, 3600, 10_000)),
        _year_row("A saw of 10,000", saw(10_000)),
    ]
