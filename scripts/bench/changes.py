"""What saving a change costs, once and in a burst.

The place has 20 windows behind a skyline of 360 trees, and a house that shades some
of them. Each save moves the house by a degree. Saves "in turn" wait until the one
before has been applied, so each costs a timetable. Saves "at once" do not, so those
that come while one timetable is worked out share the next.
"""

import asyncio
from collections.abc import Iterator

from homeassistant.const import EVENT_STATE_CHANGED
from pytest_homeassistant_custom_component.common import async_capture_events

from tests.integration.household import obstacle, window

from .home import home_on
from .meters import Table, duration, metered
from .skylines import trees

_WINDOWS = 20
_SAVES = (("1", 1, False), ("2, in turn", 2, True), ("50 at once", 50, False))


async def _row(title: str, saves: int, in_turn: bool) -> list[str]:
    subentries = [window(f"Window {n}", 18 * n) for n in range(_WINDOWS)]
    subentries.append(obstacle("House", 180, 8, 8, 12))
    async with home_on("2027-04-20 12:00") as (house, _):
        hass = house.hass
        entry = await house.add_place(subentries=subentries, options=trees(360))
        moved = entry.subentries["House"]
        writes = async_capture_events(hass, EVENT_STATE_CHANGED)
        with metered() as cost:
            for save in range(saves):
                data = {**moved.data, "azimuth": 181 + save}
                hass.config_entries.async_update_subentry(entry, moved, data=data)
                await (hass.async_block_till_done() if in_turn else asyncio.sleep(0))
            await hass.async_block_till_done()
    return [
        title,
        duration(cost.cpu),
        duration(cost.longest_callback),
        str(len(writes)),
    ]


def tables() -> Iterator[Table]:
    """Move an obstacle that applies to every window."""
    yield [
        [
            "Saves of a moved obstacle",
            "CPU",
            "Longest stay on the loop",
            "State writes",
        ],
        *(asyncio.run(_row(*each)) for each in _SAVES),
    ]
