"""How the cost of a day grows with places, skyline points, windows and triggers.

Each household, which `Size` describes, runs one cold day on 10 March. Every place has a
skyline, and every trigger an automation. The places are then unloaded and set up again,
cold, for the column "setting up". So Home Assistant's first registering of the
entities is not counted, and nor is its unloading of them.

Figures are the median of three years, but the garbage collection is the longest in any.
"""

import asyncio
from collections.abc import Iterator
from random import Random
from statistics import median
from typing import Any, NamedTuple

from homeassistant.helpers import area_registry as ar

from custom_components.sun_almanac.solar.events.named import DAILY_EVENTS
from custom_components.sun_almanac.solar.orbit.timescales import DAY
from tests.integration.household import (
    LONDON,
    fixed,
    obstacle,
    skyline,
    trigger,
    window,
    window_trigger,
)

from .home import home_on
from .meters import Cost, Table, clear_caches, duration, metered

_YEARS = (2027, 2028, 2029)


class Size(NamedTuple):
    """A household. Windows and triggers are totals; points are per skyline.

    Each window has a trigger besides. With obstacles, each also has a size, slats, a
    height of its own, and all of its entities on.
    """

    places: int
    points: int
    windows: int
    triggers: int
    obstacles: int = 0


SIZES = (
    Size(1, 36, 20, 0),
    Size(1, 10_000, 20, 0),
    Size(1, 360, 20, 50),
    Size(1, 360, 20, 0, obstacles=10),
    Size(1, 10_000, 20, 0, obstacles=10),
    Size(1, 360, 200, 0),
    Size(10, 360, 200, 500),
)


def _measures(random: Random) -> dict[str, float]:
    return {
        "width": random.uniform(0.6, 3),
        "height": random.uniform(1, 2.2),
        "sill_height": random.uniform(0, 0.9),
        "reveal_depth": random.uniform(0.05, 0.3),
        "max_sun_depth": random.uniform(0.5, 3),
        "slat_width": 0.08,
        "slat_spacing": 0.072,
        "height_above_ground": random.uniform(1, 8),
    }


def _obstacle(name: str, random: Random) -> Any:
    lengths = (random.uniform(*each) for each in ((8, 40), (2, 15), (3, 12)))
    return obstacle(name, random.uniform(60, 300), *lengths)


async def _furnish(house: Any, size: Size, random: Random) -> list[Any]:
    places = []
    for number in range(size.places):
        site = LONDON._replace(latitude=random.uniform(45, 52))
        ridge = [
            [360 * index / size.points, random.uniform(8, 12)]
            for index in range(size.points)
        ]
        windows = [
            window(
                f"{number} {index}",
                random.uniform(0, 360),
                **(_measures(random) if size.obstacles else {}),
            )
            for index in range(size.windows // size.places)
        ]
        obstacles = [_obstacle(str(index), random) for index in range(size.obstacles)]
        places.append(
            await house.add_place(
                fixed(site),
                str(number),
                [*windows, *obstacles],
                options=skyline(site, ridge),
                every_entity=size.obstacles > 0,
            )
        )
    triggers = [
        trigger(
            "event",
            event=random.choice(DAILY_EVENTS).value,
            offset=random.randrange(-3600, 3600),
            config_entry_id=places[index % size.places].entry_id,
        )
        for index in range(size.triggers)
    ]
    on_windows = [
        window_trigger({"entity_id": house.entity_id(each.subentry_id, "sunlit")})
        for place in places
        for each in place.get_subentries_of_type("window")
    ]
    await house.automate(*triggers, *on_windows)
    return places


async def _costs(size: Size, year: int) -> tuple[Cost, Cost]:
    """Return the cost of a cold day, and that of setting the places up again."""
    async with home_on(f"{year}-03-10") as (house, clock):
        places = await _furnish(house, size, Random(year))
        await clock.run_for(60)
        clear_caches()
        with metered() as day:
            await clock.run_for(DAY)
        # The meter still runs in this callback, and unloading is Home Assistant's work.
        await asyncio.sleep(0)
        for place in places:
            await house.hass.config_entries.async_unload(place.entry_id)
        await clock.run_for(60)
        clear_caches()
        with metered() as set_up:
            set_up_entry = house.hass.config_entries.async_setup
            await asyncio.gather(*(set_up_entry(place.entry_id) for place in places))
            # A change in a registry concerns every window's trigger.
            ar.async_get(house.hass).async_create("Garden")
            await clock.run_for(60)
        await asyncio.sleep(0)
        return day, set_up


def _row(size: Size) -> list[str]:
    days, set_ups = zip(*(asyncio.run(_costs(size, y)) for y in _YEARS), strict=True)
    return [
        *map(str, size),
        duration(median(cost.cpu for cost in days)),
        duration(median(cost.longest_callback for cost in days)),
        duration(median(cost.longest_callback for cost in set_ups)),
        duration(max(cost.longest_collection for cost in days + set_ups)),
    ]


def tables() -> Iterator[Table]:
    """Run a cold day at each size."""
    header = ["Places", "Skyline points", "Windows", "Triggers", "Obstacles"]
    yield [
        [
            *header,
            "CPU for a day",
            "Longest stay on the loop",
            "The same, setting up",
            "Longest collection",
        ],
        *map(_row, SIZES),
    ]
