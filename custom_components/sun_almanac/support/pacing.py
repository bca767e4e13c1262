"""Doing much work without blocking Home Assistant's event loop."""

import asyncio
from collections import OrderedDict, defaultdict
from collections.abc import Callable, Generator, Iterable, Iterator
from time import perf_counter
from typing import Literal

from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN, LOGGER

type Queue = Literal["upkeep", "answers", "long answers", "checks"]
"""Each queue runs one job at a time.

Lights and blinds depend on upkeep and on short answers, so those have queues of their
own, in which no long answer or check can hold them up.
"""

type Steps[T] = Generator[None, None, T]
"""Work that yields wherever it can be put aside, and returns its result."""

_TURN_SECONDS = 0.001
_THREAD_TURN_SECONDS = 0.03
_QUEUES: HassKey[dict[Queue, asyncio.Lock]] = HassKey(f"{DOMAIN}_queues")


async def async_in_turns(steps: Iterable[Callable[[], object]]) -> None:
    """Take steps on the loop, and let others go whenever a turn is used up."""
    turn_ends = perf_counter() + _TURN_SECONDS
    for step in steps:
        step()
        if perf_counter() > turn_ends:
            await asyncio.sleep(0)
            turn_ends = perf_counter() + _TURN_SECONDS


class Backlog:
    """Calls that are due, made in turns. One that is added again moves to the end."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._due: OrderedDict[CALLBACK_TYPE, None] = OrderedDict()
        self._is_running = False

    @callback
    def async_add(
        self, calls: Iterable[CALLBACK_TYPE], *, at_once: bool = False
    ) -> None:
        """Queue calls. With `at_once`, an idle backlog starts before this returns."""
        for call in calls:
            self._due[call] = None
            self._due.move_to_end(call)
        if self._due and not self._is_running:
            self._is_running = True
            self._hass.async_create_task(
                async_in_turns(self._steps()), f"{DOMAIN} backlog", eager_start=at_once
            )

    def _steps(self) -> Iterator[CALLBACK_TYPE]:
        while self._due:
            yield self._call_next
        self._is_running = False

    def _call_next(self) -> None:
        call, _ = self._due.popitem(last=False)
        try:
            call()
        except Exception:  # noqa: BLE001
            # One that fails must not silence the others.
            LOGGER.exception("Unexpected error in %s", call)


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


def listed[T](items: Iterable[T]) -> Steps[list[T]]:
    """Make a list, with a step for each item."""
    found = []
    for item in items:
        found.append(item)
        yield
    return found


def joined[T](parts: Iterable[list[T]], most: int) -> Steps[list[T]]:
    """Join lists, with a step for each, and stop once there are more than `most`."""
    found: list[T] = []
    for part in parts:
        found += part
        if len(found) > most:
            break
        yield
    return found


def in_one_step[**Args, T](job: Callable[Args, T]) -> Callable[Args, Steps[T]]:
    """Make a job that is always short into one that gives steps."""

    def steps(*args: Args.args, **kwargs: Args.kwargs) -> Steps[T]:
        yield from ()
        return job(*args, **kwargs)

    return steps


async def async_work_through[T](hass: HomeAssistant, steps: Steps[T]) -> T:
    """Take steps in a thread, a turn at a time, so that cancelling this stops them.

    Work that needs more than one turn goes on in the queue of long answers.
    """
    queue: Queue = "answers"
    while not (finished := await async_work_out(hass, _take_turn, steps, queue=queue)):
        queue = "long answers"
    return finished[0]


def _take_turn[T](steps: Steps[T]) -> tuple[T] | None:
    turn_ends = perf_counter() + _THREAD_TURN_SECONDS
    try:
        next(steps)
        while perf_counter() < turn_ends:
            next(steps)
    except StopIteration as stop:
        return (stop.value,)
    return None
