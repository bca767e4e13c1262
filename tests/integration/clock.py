"""A simulated clock for a Home Assistant in this process.

Like a real machine it has two: the wall clock, which can be set, and the
monotonic one that timers run on, which only goes forward.
"""

import asyncio
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from datetime import UTC, datetime, tzinfo
from math import ceil, inf
from unittest.mock import patch

from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util
from homeassistant.util.async_ import get_scheduled_timer_handles

_MICROSECONDS = 1_000_000


async def wait_for_background_threads(hass: HomeAssistant) -> None:
    """Wait for background tasks' work in threads. The tasks may never end."""
    while jobs := [
        job for job in hass._background_tasks if not isinstance(job, asyncio.Task)
    ]:
        await asyncio.wait(jobs)
        await hass.async_block_till_done()


class SimulatedClock:
    """Stands still, except when it is run or set."""

    def __init__(self, hass: HomeAssistant, seconds: float) -> None:
        self._hass = hass
        # Whole microseconds, so that no rounding builds up over a year.
        self._wall = round(seconds * _MICROSECONDS)
        self._monotonic = ceil(hass.loop.time()) * _MICROSECONDS

    def time(self) -> float:
        """Return the wall clock's POSIX time."""
        return self._wall / _MICROSECONDS

    def set(self, seconds: float) -> None:
        """Correct the wall clock, which no timer notices."""
        self._wall = round(seconds * _MICROSECONDS)

    def stall(self, seconds: float) -> None:
        """Let time pass with the event loop blocked."""
        self._wall += round(seconds * _MICROSECONDS)
        self._monotonic += round(seconds * _MICROSECONDS)

    def timers(self) -> list[asyncio.TimerHandle]:
        """Return the timers that are waiting."""
        handles = get_scheduled_timer_handles(self._hass.loop)
        return [handle for handle in handles if not handle.cancelled()]

    async def run_until(
        self, seconds: float, after_each_timer: Callable[[], None] | None = None
    ) -> None:
        """Let time pass, running each timer at its time and waiting for its work."""
        await self._settle()
        while True:
            left = max(seconds - self.time(), 0)
            due = min((timer.when() for timer in self.timers()), default=inf)
            wait = max(due - self._monotonic_time(), 0)
            if wait == inf or round((wait - left) * _MICROSECONDS) > 0:
                self.stall(left)
                return
            self.stall(wait)
            await self._settle()
            if after_each_timer is not None:
                after_each_timer()

    async def run_for(self, seconds: float) -> None:
        """Let some time pass."""
        await self.run_until(self.time() + seconds)

    @contextmanager
    def installed(self) -> Iterator[None]:
        """Make Home Assistant and its event loop use this clock."""
        replacements = {
            "time.time": self.time,
            "homeassistant.helpers.entity.timer": self.time,
            "homeassistant.util.dt.utcnow": self._utcnow,
            "homeassistant.util.dt.now": self._now,
            "homeassistant.helpers.script.utcnow": self._utcnow,
            "homeassistant.helpers.event.time_tracker_utcnow": self._utcnow,
            "homeassistant.helpers.event.time_tracker_timestamp": self.time,
        }
        with ExitStack() as stack:
            for target, replacement in replacements.items():
                stack.enter_context(patch(target, replacement))
            # With this resolution the loop runs all timers that round to now.
            stack.enter_context(
                patch.multiple(
                    self._hass.loop, time=self._monotonic_time, _clock_resolution=0.9e-6
                )
            )
            yield

    async def _settle(self) -> None:
        # One turn of the loop makes the timers ready, and the next runs them.
        await asyncio.sleep(0)
        await self._hass.async_block_till_done()
        # Time must not run on while the calendar trigger fetches, say.
        await wait_for_background_threads(self._hass)

    def _monotonic_time(self) -> float:
        return self._monotonic / _MICROSECONDS

    def _utcnow(self) -> datetime:
        return datetime.fromtimestamp(self.time(), UTC)

    def _now(self, time_zone: tzinfo | None = None) -> datetime:
        return self._utcnow().astimezone(time_zone or dt_util.get_default_time_zone())
