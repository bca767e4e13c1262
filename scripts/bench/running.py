"""What one place costs a running Home Assistant, beside the built-in sun."""

import asyncio
from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from statistics import median
from time import perf_counter
from typing import Any

from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.helpers import condition as conditions, entity_registry as er
from homeassistant.helpers.json import json_bytes
from pytest_homeassistant_custom_component.common import (
    MockConfigEntry,
    async_capture_events,
)

from custom_components.sun_almanac.solar.orbit.timescales import DAY
from tests.integration.household import LONDON, condition

from .home import home_on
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


async def _add_built_in(house: Any) -> None:
    entry = MockConfigEntry(domain="sun")
    entry.add_to_hass(house.hass)
    for key in ("solar_azimuth", "solar_elevation"):
        er.async_get(house.hass).async_get_or_create(
            "sensor", "sun", f"{entry.entry_id}-{key}", config_entry=entry
        )
    await house.load(entry)


async def _days(year: int, *, built_in: bool) -> Figures:
    async with home_on(f"{year}-03-10") as (house, clock):
        with metered() as set_up:
            await (_add_built_in(house) if built_in else house.add_place())
        # Past the registries' delayed saving, which is not the day's work.
        await clock.run_for(60)
        writes = async_capture_events(house.hass, EVENT_STATE_CHANGED)
        clear_caches()
        with metered() as cold:
            await clock.run_for(DAY)
        count = len(writes)
        with metered() as warm:
            await clock.run_for(DAY)
        return {
            "set-up": set_up.cpu,
            "cold": cold.cpu,
            "warm": warm.cpu,
            "writes": count,
            "entities": len(house.hass.states.async_all()),
        }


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
    runs = [
        [asyncio.run(_days(year, built_in=built_in)) for built_in in (False, True)]
        for year in YEARS
    ]
    sides = [_medians(list(side)) for side in zip(*runs, strict=True)]
    yield [
        ["London, 10 March", "Ours", "`sun`"],
        ["Entities", *(f"{side['entities']:.0f}" for side in sides)],
        ["State writes in the day", *(f"{side['writes']:.0f}" for side in sides)],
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
