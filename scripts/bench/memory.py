"""What stays in memory when a place has been changed many times."""

import asyncio
from collections.abc import Iterator
import gc
import sys

from homeassistant.config_entries import ConfigSubentry

from tests.integration.household import obstacle, window

from .home import home_on
from .meters import Table
from .skylines import trees

_OBSTACLES = 25
_WINDOWS = 12


def _bytes_in_use() -> int:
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


async def _bytes_kept(points: int, *, in_turn: bool) -> int:
    """Return what a place holds that starts with its obstacles, or gains them."""
    windows = [
        window(f"Window {n}", 90 + 15 * n, height_above_ground=1 + n / 2)
        for n in range(_WINDOWS)
    ]
    obstacles = [
        obstacle(f"House {n}", 60 + 10 * n, 12, 3, 12) for n in range(_OBSTACLES)
    ]
    options = trees(points)
    async with home_on("2027-06-21") as (house, clock):
        # Another place first, so that loading the integration is not counted.
        await house.add_place(title="Other")
        before = _bytes_in_use()
        subentries = windows if in_turn else windows + obstacles
        entry = await house.add_place(subentries=subentries, options=options)
        for each in obstacles if in_turn else ():
            house.hass.config_entries.async_add_subentry(entry, ConfigSubentry(**each))
            await house.hass.async_block_till_done()
        await clock.run_for(60)
        return _bytes_in_use() - before


def _row(points: int) -> list[str]:
    kept = (asyncio.run(_bytes_kept(points, in_turn=each)) for each in (False, True))
    return [f"{points:,} trees", *(f"{each / 1e6:.1f} MB" for each in kept)]


def tables() -> Iterator[Table]:
    """Compare a fresh start with saving the same obstacles one by one."""
    yield [
        [
            f"{_WINDOWS} windows and {_OBSTACLES} obstacles, behind",
            "A fresh start",
            "Saved one by one",
        ],
        *map(_row, (360, 10_000)),
    ]
