"""What buildings, trees and obstacles cost, and how near they are to traced rays.

The site is a made-up town of `tests.streets`, whose houses have 12 or 13 corners.

For the costs it lies in London, and has a cold start in March, June and December.
Memory is the size of all Python objects that the place adds, with its entities. CPU
is that of loading the place again, when its entities are already registered. Then one
window is saved at another height, and the outlines that are worked out anew are
counted. Each figure is the worst of the three days, but the stay on the loop is the
median of the three starts.

For the accuracy, twenty windows in a town of 80 buildings and 20 evergreen trees are
compared on the same days, at five places from 34° S to 70° N, one of them on the date
line. trimesh traces a ray to the Sun's upper edge every 5 seconds, with the Sun from
JPL DE421. A change between sun and shade is left out as a graze if turning the ray by
0.03° alters the answer for over half a minute. One that either side lacks would count
as over a minute off.
"""

import asyncio
from collections.abc import Iterator
from statistics import median
from typing import Any, NamedTuple
from unittest.mock import patch

import numpy as np

from custom_components.sun_almanac.solar import Observer
from custom_components.sun_almanac.solar.events.sunlight import Sunlight
from custom_components.sun_almanac.solar.events.timeline import Timeline
from custom_components.sun_almanac.solar.site.geojson import read_stored
from custom_components.sun_almanac.solar.sky.scene import Scene
from custom_components.sun_almanac.solar.sky.window import Window
from tests import streets
from tests.integration.household import LONDON, obstacle, window

from .home import home_on
from .meters import Cost, Table, bytes_in_use, clear_caches, duration, metered

# In winter some windows are dark for months, and their next sun has to be found.
_DAYS = ("2027-03-10", "2027-06-21", "2027-12-10")
_PLACES = ((52.5, 13.4), (-33.9, 151.2), (-16.8, 179.99995), (1.3, 103.8), (69.7, 19.0))


class Size(NamedTuple):
    """A place. Each window has a point, or with obstacles a height, of its own."""

    windows: int
    buildings: int = 0
    trees: int = 0
    obstacles: int = 0


SIZES = (
    Size(20),
    Size(20, 80),
    Size(20, 80, trees=40),
    Size(20, 800),
    Size(200, 80),
    Size(12, obstacles=100),
    Size(50, obstacles=100),
)


def _parts(size: Size) -> dict[str, Any]:
    """Return a place's subentries and options."""
    subentries = [
        window(
            f"Window {number}",
            azimuth,
            height_above_ground=eye[2] + number / 100,
            **(streets.point(LONDON, *eye[:2]) if size.buildings else {}),
        )
        for number, (eye, azimuth) in enumerate(
            streets.windows_of_the_home(size.windows)
        )
    ]
    subentries += (
        obstacle(f"House {n}", 3.6 * n, 12 + n * 7 % 30, 4 + n % 9, 6 + n * 3 % 11)
        for n in range(size.obstacles)
    )
    town = streets.town(size.buildings, trees=size.trees)
    options = {"site": streets.geojson(LONDON, town)} if size.buildings else {}
    return {"subentries": subentries, "options": options}


async def _costs(size: Size, day: str) -> tuple[Cost, int, Cost, int]:
    """Return the cost and the bytes of setting up, then of moving one window."""
    async with home_on(day) as (house, _):
        hass = house.hass
        # Another place first, so that loading the integration is not counted.
        await house.add_place(title="Other")
        clear_caches()
        before = bytes_in_use()
        entry = await house.add_place(**_parts(size))
        kept = bytes_in_use() - before
        await hass.config_entries.async_unload(entry.entry_id)
        clear_caches()
        await asyncio.sleep(0)
        with metered() as set_up:
            await asyncio.create_task(house.load(entry))
        moved = entry.subentries["Window 2"]
        data = {**moved.data, "height_above_ground": 3}
        spy = patch.object(Scene, "outline", autospec=True, side_effect=Scene.outline)
        with spy as outline, metered() as move:
            hass.config_entries.async_update_subentry(entry, moved, data=data)
            await hass.async_block_till_done()
        return set_up, kept, move, outline.call_count


def _row(size: Size) -> list[str]:
    runs = [asyncio.run(_costs(size, day)) for day in _DAYS]
    set_ups, kept, moves, outlines = zip(*runs, strict=True)
    return [
        *map(str, size),
        duration(max(cost.cpu for cost in set_ups)),
        f"{max(kept) / 1e6:.1f} MB",
        duration(median(cost.longest_callback for cost in set_ups)),
        duration(max(cost.cpu for cost in moves)),
        str(max(outlines)),
    ]


def _gaps_seconds() -> Iterator[int]:
    for place in _PLACES:
        town = streets.town(80, seed=place[0], trees=20)
        for tree in town[80:]:
            tree.deciduous = False
        observer = Observer(*place, plan=read_stored(streets.geojson(place, town)))
        tracer = streets.Tracer(town)
        for day in _DAYS:
            for eye, azimuth in streets.windows_of_the_home(20):
                point = streets.point(place, *eye[:2])
                light = Sunlight(Window(azimuth, height_above_ground=eye[2], **point))
                seconds, lit, grazes = tracer.day(place, day, eye, azimuth, 90)
                span = int(seconds[0]), int(seconds[-1])
                is_on = Timeline.record(light, observer, *span).is_on
                ours = np.array(list(map(is_on, seconds.tolist())))
                yield from streets.gaps_to_changes(ours, seconds, lit, grazes)


def tables() -> Iterator[Table]:
    """Set up places of each size, and compare towns with the rays."""
    header = ["Windows", "Buildings", "Trees", "Obstacles", "CPU to set up", "Memory"]
    header += ["Longest stay on the loop", "CPU to move a window", "Outlines redone"]
    yield [header, *map(_row, SIZES)]
    gaps = list(_gaps_seconds())
    yield [
        ["Changes, against traced rays", "Over 5 s off", "Over a minute", "Worst"],
        [
            str(len(gaps) // 2),
            *(str(sum(gap > limit for gap in gaps)) for limit in (5, 60)),
            f"{max(gaps)} s",
        ],
    ]
