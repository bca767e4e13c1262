"""Doing much work without holding Home Assistant's event loop."""

import asyncio
from collections import defaultdict
from collections.abc import Callable, Iterable
from time import perf_counter
from typing import Literal

from homeassistant.core import HomeAssistant
from homeassistant.util.hass_dict import HassKey

from .const import DOMAIN

type Queue = Literal["upkeep", "checks"]
"""Upkeep is what lights and blinds wait for, so it never waits for a check."""

_TURN_SECONDS = 0.002
_QUEUES: HassKey[dict[Queue, asyncio.Lock]] = HassKey(f"{DOMAIN}_queues")


async def async_in_turns(steps: Iterable[Callable[[], object]]) -> None:
    """Take steps on the loop, and let others go whenever a turn is used up."""
    turn_ends = perf_counter() + _TURN_SECONDS
    for step in steps:
        step()
        if perf_counter() > turn_ends:
            await asyncio.sleep(0)
            turn_ends = perf_counter() + _TURN_SECONDS


async def async_work_out[*Args, T](
    hass: HomeAssistant,
    job: Callable[[*Args], T],
    *args: *Args,
    queue: Queue = "upkeep",
) -> T:
    """Run a job in a thread, once those before it in its queue are done.

    Side by side they would finish no sooner, and the loop would have to wait for each
    of them to let go of Python's interpreter.
    """
    async with hass.data.setdefault(_QUEUES, defaultdict(asyncio.Lock))[queue]:
        return await hass.async_add_executor_job(job, *args)
