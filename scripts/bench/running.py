"""What one place costs a running Home Assistant, beside the built-in sun.

Figures are medians of nine years, each from 10 March.

- Each integration is set up, and then runs a cold day and the warm day after it.
- `get_days` is asked for a year, cold, and then warm for another longitude. It runs in
  a thread. Its stay on the loop is its longest callback, plus the encoding of its
  answer.
- astral is asked for the same events, but not for the lengths and angles that
  `get_days` also gives. Several events share an instant, and its second row works each
  of those out only once.
- A cold condition is its first check. A warm one is the mean over a day of checks, 29
  seconds apart. Both include the reasons for its trace.
"""

import asyncio
from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from statistics import median
from time import perf_counter
from typing import Any

from homeassistant.helpers import condition as conditions
from homeassistant.helpers.json import json_bytes

from custom_components.sun_almanac.solar.orbit.timescales import DAY
from tests.integration.household import LONDON, condition

from .home import SIDES, SetUp, home_on
from .meters import Table, clear_caches, duration, metered
from .rivals import astral_days_by_level, astral_days_by_name

YEARS = range(2027, 2036)
_CHECKS = 3000
_CONDITIONS: dict[str, dict[str, Any]] = {
    "between": {"start": "sunset", "end": "sunrise"},
    "position": {"elevation_above": -90, "elevation_below": 90, "azimuth_from": 90},
    "phase": {"phases": ["night"]},
}

type Figures = dict[str, float]


async def _days(year: int, add: SetUp) -> Figures:
    async with home_on(f"{year}-03-10") as (house, clock):
        with metered() as set_up:
            await add(house)
        # Past the registries' delayed saving, which is not the day's work.
        await clock.run_for(60)
        clear_caches()
        with metered() as cold:
            await clock.run_for(DAY)
        with metered() as warm:
            await clock.run_for(DAY)
        return {"set-up": set_up.cpu, "cold": cold.cpu, "warm": warm.cpu}


async def _requests(year: int) -> Figures:
    figures: Figures = {}
    async with home_on(f"{year}-03-10") as (house, clock):
        await house.add_place()
        first = date(year + 20, 1, 1)
        clear_caches()
        for name, longitude in (("get_days cold", 0), ("get_days warm", 1)):
            with metered() as cost:
                await asyncio.sleep(0)
                site = {**LONDON._asdict(), "longitude": longitude}
                response = await house.act("get_days", date=first, days=365, **site)
                await asyncio.sleep(0)
            # A websocket connection then encodes the response, on the loop.
            with metered() as encoding:
                json_bytes(response)
            figures[name] = cost.cpu
            figures[f"{name} loop"] = cost.longest_callback + encoding.cpu
        for way in (astral_days_by_name, astral_days_by_level):
            with metered() as cost:
                way(*LONDON, first)
            figures[way.__name__] = cost.cpu

        for kind, options in _CONDITIONS.items():
            config = await conditions.async_validate_condition_config(
                house.hass, condition(kind, **options)
            )
            check, seconds = await conditions.async_from_config(house.hass, config), []
            clear_caches()
            for _ in range(_CHECKS):
                clock.set(clock.time() + 29)
                start = perf_counter()
                check.async_check()
                seconds.append(perf_counter() - start)
            figures[f"{kind} cold"] = seconds[0]
            figures[f"{kind} warm"] = sum(seconds[1:]) / (_CHECKS - 1)
    return figures


def _medians(runs: list[Figures]) -> Figures:
    columns = defaultdict(list)
    for run in runs:
        for name, figure in run.items():
            columns[name].append(figure)
    return {name: median(figures) for name, figures in columns.items()}


def tables() -> Iterator[Table]:
    """Measure a day, the start, a long request and the conditions."""
    runs = [[asyncio.run(_days(year, add)) for add in SIDES.values()] for year in YEARS]
    sides = [_medians(list(side)) for side in zip(*runs, strict=True)]
    yield [
        ["London, 10 March", *SIDES],
        ["CPU for the day, cold", *(duration(side["cold"]) for side in sides)],
        ["CPU for the next day, warm", *(duration(side["warm"]) for side in sides)],
        ["Set-up", *(duration(side["set-up"]) for side in sides)],
    ]
    figures = _medians([asyncio.run(_requests(year)) for year in YEARS])

    def cold_and_warm(title: str, name: str) -> list[str]:
        return [title, *(duration(figures[name.format(s)]) for s in ("cold", "warm"))]

    yield [
        ["Request", "Cold", "Warm"],
        cold_and_warm("`get_days` for a year", "get_days {}"),
        cold_and_warm("Its longest stay on the event loop", "get_days {} loop"),
        ["astral, the same events", duration(figures["astral_days_by_name"]), ""],
        ["astral, shared instants once", duration(figures["astral_days_by_level"]), ""],
        *(cold_and_warm(f"Condition `{kind}`", f"{kind} {{}}") for kind in _CONDITIONS),
    ]
