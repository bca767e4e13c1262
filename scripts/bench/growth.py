"""How the cost of a day grows with places, skyline points, windows and triggers."""

import asyncio
from collections.abc import Iterator
from random import Random
from statistics import median
from typing import Any, NamedTuple

from custom_components.sun_almanac.solar.events.named import DAILY_EVENTS
from custom_components.sun_almanac.solar.orbit.timescales import DAY
from tests.integration.household import LONDON, fixed, skyline, trigger, window

from .home import home_on_10_march
from .meters import Cost, Table, caches, clear_caches, duration, metered

_YEARS = (2027, 2028, 2029)


class Size(NamedTuple):
    """A household. Windows and triggers are totals; points are per skyline."""

    places: int
    points: int
    windows: int
    triggers: int


SIZES = (
    Size(1, 36, 20, 0),
    Size(1, 360, 20, 0),
    Size(1, 3600, 20, 0),
    Size(1, 360, 200, 0),
    Size(1, 360, 20, 50),
    Size(10, 360, 200, 500),
)


async def _furnish(house: Any, size: Size, random: Random) -> None:
    places = []
    for number in range(size.places):
        site = LONDON._replace(latitude=random.uniform(45, 52))
        ridge = [
            [360 * index / size.points, random.uniform(8, 12)]
            for index in range(size.points)
        ]
        windows = [
            window(f"{number} {index}", random.uniform(0, 360))
            for index in range(size.windows // size.places)
        ]
        options = skyline(site, ridge)
        places.append(
            await house.add_place(fixed(site), str(number), windows, options=options)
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
    await house.automate(*triggers)


async def _day(size: Size, year: int) -> tuple[Cost, int]:
    async with home_on_10_march(year) as (house, clock):
        await _furnish(house, size, Random(year))
        await clock.run_for(60)
        clear_caches()
        with metered() as cost:
            await clock.run_for(DAY)
        return cost, sum(cache.cache_info().currsize for cache in caches())


def _row(size: Size) -> list[str]:
    costs, cached = zip(*(asyncio.run(_day(size, y)) for y in _YEARS), strict=True)
    return [
        *map(str, size),
        duration(median(cost.cpu for cost in costs)),
        duration(max(cost.longest_callback for cost in costs)),
        str(max(cached)),
    ]


def tables() -> Iterator[Table]:
    """Run a cold day at each size."""
    limit = sum(cache.cache_info().maxsize for cache in caches())
    header = ["Places", "Skyline points", "Windows", "Triggers", "CPU for a day"]
    yield [
        [*header, "Longest stay on the loop", f"Cache entries, of {limit}"],
        *map(_row, SIZES),
    ]
