"""What stays in memory when a place has been changed many times.

A place either starts with all its obstacles, or gains them one save at a time. Each
window has a height of its own, and so an outline of its own. The figure is the size of
all Python objects that the place adds to a home which already has another place.
"""

import asyncio
from collections.abc import Iterator

from homeassistant.config_entries import ConfigSubentry

from tests.integration.household import obstacle, window

from .home import home_on
from .meters import Table, bytes_in_use
from .skylines import trees

_OBSTACLES = 25
_WINDOWS = 12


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
        before = bytes_in_use()
        subentries = windows if in_turn else windows + obstacles
        entry = await house.add_place(subentries=subentries, options=options)
        for each in obstacles if in_turn else ():
            house.hass.config_entries.async_add_subentry(entry, ConfigSubentry(**each))
            await house.hass.async_block_till_done()
        await clock.run_for(60)
        return bytes_in_use() - before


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
