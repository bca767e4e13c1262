"""What blinds cost in a day, and which motors they get along with.

All runs are in London on 21 June, with the motors and the weather of
`scripts.simulated`. CPU includes the simulated motors. "The store" is the file in
which a place keeps its blinds' state.

- Twelve blinds with ideal motors, on three sides, have a night and a clear, hot day.
  The weather is their sunshine source. In the last column another entity is, which
  also switches on `illuminance` and `sunshine_length`. State writes are counted by the
  device that they belong to. The gap is between each command and the `next_move` that
  announced it.
- Forty blinds have motors that report every second while they move. Clouds come or go
  at random, every half hour on average. Then one call moves all covers, and another
  does after the place is unloaded. A write of the store is unchanged if it has the
  same bytes as the one before.
- Forty venetians are going down, one command a second. A gust comes while ten commands
  are still queued, a tenth of a second after one has left. Then the wind crosses the
  limit every half minute for an hour.
- One motor of each family has a day in which nobody touches it. It gets the day right
  if, after each of four moves, the blind has the expected reason and the cloth is
  where it should be, within the family's own imprecision.
"""

import asyncio
from collections import Counter
from collections.abc import AsyncIterator, Iterator
from contextlib import asynccontextmanager
from itertools import pairwise
from random import Random
from typing import Any
from unittest.mock import patch

from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.json import json_bytes
from homeassistant.helpers.storage import Store
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.sun_almanac.solar.orbit.timescales import DAY, HOUR
from scripts.simulated import FAMILIES, async_add_weather
from tests.integration.blinds.home import MONDAY, NIGHT, WITH_WEATHER, BlindHome
from tests.integration.household import blind, window

from .home import home_on
from .meters import Table, duration, metered

_SIDES = {"East": 90, "South": 180, "West": 270}
_SIZE = {"width": 1, "height": 2, "max_sun_depth": 1.5}
_OWNERS = {
    "place": "the place",
    "window": "windows",
    "period": "the night",
    "blind": "blinds",
    "cover": "the covers",
}
_MEAN_SPELL_SECONDS = 1800


@asynccontextmanager
async def _home(families: dict[str, str]) -> AsyncIterator[tuple[Any, list[bytes]]]:
    """Give a home with shut covers on a hot day, and the blinds' store's writes."""
    written: list[bytes] = []
    write = Store._async_write_data  # noqa: SLF001

    async def note(store: Store[Any], data: dict[str, Any]) -> None:
        await write(store, data)
        if store.key.endswith(".blinds"):
            written.append(json_bytes(data["data"]))

    with patch.object(Store, "_async_write_data", note):
        async with home_on(f"{MONDAY} 01:00") as (house, clock):
            home = BlindHome(house, clock, {})
            await home.add_covers(families, 0)
            home.weather = await async_add_weather(house.hass)
            yield home, written


async def _add_place(home: Any, glaring: int, options: dict[str, str]) -> None:
    """Spread the covers over three sides. The first few also keep out glare."""
    size, sides = _SIZE if glaring else {}, list(_SIDES)
    subentries = [NIGHT, *(window(*side, **size) for side in _SIDES.items())]
    subentries += [
        blind(name, sides[index % len(sides)], night="Night", glare=index < glaring)
        for index, name in enumerate(home.motors)
    ]
    home.entry = await home.house.add_place(subentries=subentries, options=options)


def _owner_of(home: Any, entity_id: str) -> str:
    entity = er.async_get(home.hass).entities[entity_id]
    if entity.config_subentry_id is not None:
        return str(home.entry.subentries[entity.config_subentry_id].subentry_type)
    return "place" if entity.config_entry_id else entity.domain


async def _clear_day(glaring: int, source: str) -> list[str]:
    async with _home({f"b{n}": "ideal" for n in range(12)}) as (home, written):
        await async_add_weather(home.hass, "Other")
        await _add_place(home, glaring, WITH_WEATHER | {"sunshine_source": source})
        await home.wait(10)
        written.clear()
        writes = async_capture_events(home.hass, EVENT_STATE_CHANGED)
        announced: dict[tuple[str, int], float] = {}

        def note() -> None:
            for name, motor in home.motors.items():
                announced[name, len(motor.commands)] = home.next_move(name)[0]

        note()
        await home.clock.run_until(home.clock.time() + DAY, note)
        gaps = [
            abs(second - announced[name, index])
            for name, motor in home.motors.items()
            for index, (second, _) in enumerate(motor.commands)
        ]
        owners = Counter(_owner_of(home, each.data["entity_id"]) for each in writes)
        return [
            str(len(writes)),
            *(str(owners[owner]) for owner in _OWNERS),
            str(max(len(motor.commands) for motor in home.motors.values())),
            f"{max(gaps):g} s",
            str(len(written)),
        ]


def _clear_days() -> Table:
    homes = {
        "Defaults": (0, "weather.home"),
        "Glare, sized windows": (12, "weather.home"),
        "Another sunshine source": (0, "weather.other"),
    }
    titles = [
        "State writes",
        *(f"… of {owner}" for owner in _OWNERS.values()),
        "Most moves of a blind",
        "Worst gap from `next_move` to the command",
        "Writes of the store",
    ]
    columns = [asyncio.run(_clear_day(*each)) for each in homes.values()]
    return [
        ["Twelve blinds, London, 21 June", *homes],
        *map(list, zip(titles, *columns, strict=True)),
    ]


async def _forty() -> Table:
    table = [
        [
            "Forty blinds, twelve with glare",
            "CPU",
            "Longest stay on the loop",
            "Writes of the store",
            "Of those, unchanged",
        ]
    ]
    async with _home({f"b{n}": "shelly" for n in range(40)}) as (home, written):
        random, clock = Random(1), home.clock

        @asynccontextmanager
        async def row(title: str) -> AsyncIterator[None]:
            before = len(written)
            with metered() as cost:
                # The meter sees only the callbacks that begin after it.
                await asyncio.sleep(0)
                yield
                await home.wait(5)
            repeats = sum(a == b for a, b in pairwise(written[max(before - 1, 0) :]))
            times = duration(cost.cpu), duration(cost.longest_callback)
            table.append([title, *times, str(len(written) - before), str(repeats)])

        async with row("Setting up"):
            await _add_place(home, 12, WITH_WEATHER)
        async with row("A day with clouds"):
            end, is_clear = clock.time() + DAY, True
            while clock.time() < end:
                spell = round(random.expovariate(1 / _MEAN_SPELL_SECONDS))
                await clock.run_until(min(clock.time() + spell, end))
                is_clear = not is_clear
                condition, cover = ("sunny", 0) if is_clear else ("cloudy", 100)
                home.weather.set(condition=condition, cloud_coverage=cover)
        async with row("One call that moves all by hand"):
            await home.call("open_cover", entity_id="all")
        await home.hass.config_entries.async_unload(home.entry.entry_id)
        async with row("Such a call without us"):
            await home.call("close_cover", entity_id="all")
    return table


async def _storm() -> Table:
    """Let a gust meet forty venetians, while their commands are still queued."""
    async with _home({}) as (home, written):
        names = [f"b{n}" for n in range(40)]
        await home.add_covers(dict.fromkeys(names, "shelly"), slats=True)
        await home.until("16:00")
        venetians = [blind(n, "West", kind="venetian", wind_limit=45) for n in names]
        home.entry = await home.house.add_place(
            subentries=[window("West", 270), *venetians], options=WITH_WEATHER
        )
        await home.clock.run_for(30.1)
        gust = home.clock.time()
        with metered() as cost:
            await asyncio.sleep(0)
            home.weather.set(wind_speed=60)
            await home.wait(5)
        delays = [
            next(at for at, _ in motor.commands if at >= gust) - gust
            for motor in home.motors.values()
        ]
        written.clear()
        writes = async_capture_events(home.hass, EVENT_STATE_CHANGED)
        with metered() as gusty:
            await asyncio.sleep(0)
            for count in range(120):
                home.weather.set(wind_speed=60 if count % 2 else 20)
                await home.wait(0.5)
        ours = sum(_owner_of(home, e.data["entity_id"]) == "blind" for e in writes)
        longest = max(cost.longest_callback, gusty.longest_callback)
        return [
            ["Forty venetians in a storm, thirty of them down", ""],
            ["From the gust to the first command", f"{min(delays):.1f} s"],
            ["… to the last", f"{max(delays):.1f} s"],
            ["Longest stay on the loop", duration(longest)],
            ["CPU in an hour with sixty gusts", duration(gusty.cpu)],
            ["… state writes of blinds, and of the store", f"{ours}, {len(written)}"],
        ]


async def _families() -> Table:
    async with _home({name: name for name in FAMILIES}) as (home, _):
        blinds = [blind(name, "South", night="Night") for name in FAMILIES]
        subentries = [NIGHT, window("South", 180), *blinds]
        await home.house.add_place(subentries=subentries, options=WITH_WEATHER)
        await home.wait(60)
        for motor in home.motors.values():
            motor.commands.clear()
        right = set(FAMILIES)
        for hours, reason in ((6, "no_sun"), (5, "heat"), (6, "no_sun"), (7, "night")):
            await home.clock.run_for(hours * HOUR)
            for name, family in FAMILIES.items():
                shade = 25 if family.takes_positions else 0
                wanted = {"night": 0, "no_sun": 100, "heat": shade}[reason]
                miss = abs(home.motors[name].cloth - wanted)
                if home.reason(name) != reason or miss > family.miss_points + 1:
                    right.discard(name)
        return [
            ["An untouched day with four moves", ""],
            [
                "Families of motors that get it right",
                f"{len(right)} of {len(FAMILIES)}",
            ],
            *(
                [
                    f"Commands to `{name}`, which reports nothing",
                    str(len(home.sent(name))),
                ]
                for name in ("somfy_rts", "zwave_never")
            ),
        ]


def tables() -> Iterator[Table]:
    """Run a usual house, a large one, and one of each kind of motor."""
    yield _clear_days()
    yield asyncio.run(_forty())
    yield asyncio.run(_storm())
    yield asyncio.run(_families())
