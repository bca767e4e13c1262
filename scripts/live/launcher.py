"""Run `hass` confined to loopback, and optionally at another date.

This file runs in Home Assistant's environment, with the arguments of `hass`.
"""

import asyncio
from datetime import datetime
import errno
import gc
from io import FileIO
from ipaddress import ip_address
import os
import signal
import socket
import sys
from threading import Thread
import time
from typing import TYPE_CHECKING, Any, NoReturn

from aiohttp.abc import AbstractResolver

if TYPE_CHECKING:
    from homeassistant.core import HomeAssistant

ARRIVAL = "The fast-forward has ended."
ALLOCATIONS_PER_COLLECTION = 500_000
FEWEST_BCRYPT_ROUNDS = 4


class OfflineResolver(AbstractResolver):
    """Knows no host, so brand images, map tiles and the like are never fetched."""

    async def resolve(self, host: str, *_args: Any, **_kwargs: Any) -> NoReturn:
        """Fail as a machine without a network does."""
        raise OSError(errno.ENETUNREACH, f"{host} is not looked up in development")

    async def close(self) -> None:
        """Release nothing: no socket was opened."""

    real_close = close


def refuse_outside_binds(event: str, args: tuple[Any, ...]) -> None:
    """Audit hook: when its port is taken, `hass` falls back to all interfaces."""
    if event != "socket.bind" or args[0].family == socket.AF_UNIX:
        return
    host = args[1][0]
    if not (host and ip_address(host).is_loopback):
        raise PermissionError(errno.EACCES, f"{host!r} is not a loopback address")


class Clock:
    """Runs on from a time. It can be set, or run fast with the event loop's timers."""

    _hass: HomeAssistant

    def __init__(self, start_time: str) -> None:
        import time_machine  # noqa: PLC0415

        timestamp = datetime.fromisoformat(start_time).timestamp()
        self._wall = time_machine.travel(timestamp).start()
        self._skipped_seconds = 0.0
        monotonic = time.monotonic
        time.monotonic = lambda: monotonic() + self._skipped_seconds

    def attach(self) -> None:
        """Learn of the Home Assistant that is about to be set up."""
        from aiohttp.web import WebSocketResponse  # noqa: PLC0415
        from homeassistant import bootstrap  # noqa: PLC0415

        set_up = bootstrap.async_setup_hass

        async def set_up_and_keep(runtime_config: Any) -> HomeAssistant | None:
            if hass := await set_up(runtime_config):
                self._hass = hass
            return hass

        bootstrap.async_setup_hass = set_up_and_keep
        # No browser answers a ping in time while the clock runs fast.
        WebSocketResponse._reset_heartbeat = lambda _: None  # type: ignore[method-assign, assignment]  # noqa: SLF001

    def set(self, timestamp: float) -> None:
        """Set the wall clock, which no timer notices."""
        self._wall.move_to(timestamp)

    def fast_forward(self, timestamp: float) -> None:
        """Start to run fast until a time. Any thread may call this."""
        asyncio.run_coroutine_threadsafe(self._run_until(timestamp), self._hass.loop)

    async def _run_until(self, timestamp: float) -> None:
        """Skip each stretch of time in which Home Assistant would only wait."""
        loop: Any = self._hass.loop
        while True:
            await self._finish_work()
            if (left := timestamp - time.time()) <= 0:
                break
            # The first of this heap may be cancelled, which only shortens the step.
            timers = loop._scheduled  # noqa: SLF001
            wait = timers[0].when() - loop.time() if timers else left
            step = max(min(wait, left), 0)
            self._skipped_seconds += step
            self._wall.shift(step)
        print(ARRIVAL, flush=True)

    async def _finish_work(self) -> None:
        """Wait at real speed for what is ready to run, and for work in threads."""
        hass: Any = self._hass
        await asyncio.sleep(0)
        while True:
            jobs = hass._tasks | hass._background_tasks  # noqa: SLF001
            if in_threads := [job for job in jobs if not isinstance(job, asyncio.Task)]:
                await asyncio.wait(in_threads)
            await asyncio.sleep(0)
            if not in_threads and not hass.loop._ready:  # noqa: SLF001
                return


def follow_parent(clock: Clock | None) -> None:
    """Obey each line of standard input, and shut down at its end.

    A line is a method of the clock and a POSIX time. The input closes however the
    parent ends.
    """
    # Unbuffered, since a buffer's lock would be held while Python exits.
    for line in FileIO(sys.stdin.fileno(), closefd=False):
        method, timestamp = line.decode().split()
        getattr(clock, method)(float(timestamp))
    os.kill(os.getpid(), signal.SIGTERM)


def hash_passwords_cheaply() -> None:
    """Spare each start most of a second: the one password is published anyway."""
    import bcrypt  # noqa: PLC0415

    salt = bcrypt.gensalt
    bcrypt.gensalt = lambda *_args, **_kwargs: salt(FEWEST_BCRYPT_ROUNDS)


def take_tiles_from(url: str) -> None:
    """Have Home Assistant's proxy ask another server than OpenStreetMap's."""
    from homeassistant.components.map_tiles import views  # noqa: PLC0415

    views.MapTilesVectorView.upstream = url + "/{z}/{x}/{y}.mvt"
    views.MapTilesRasterView.upstream = url + "/{z}/{x}/{y}.png"


def main() -> int:
    """Start Home Assistant and return its exit code."""
    # Searching freshly imported modules for garbage would take a quarter of the start.
    gc.set_threshold(ALLOCATIONS_PER_COLLECTION)
    sys.addaudithook(refuse_outside_binds)
    start_time = os.environ.get("SUN_ALMANAC_START_TIME")
    clock = Clock(start_time) if start_time else None
    Thread(target=follow_parent, args=(clock,), daemon=True).start()

    # Imported only now, so that they never see the real date. `bootstrap` comes first
    # because it settles the order of Home Assistant's circular imports.
    from homeassistant import __main__ as hass, bootstrap  # noqa: F401, PLC0415
    from homeassistant.helpers import aiohttp_client  # noqa: PLC0415

    # The usual resolver also listens for multicast DNS on every interface.
    aiohttp_client._async_make_resolver = lambda _: OfflineResolver()  # type: ignore[assignment, return-value]  # noqa: SLF001
    hash_passwords_cheaply()
    if tiles_url := os.environ.get("SUN_ALMANAC_TILES_URL"):
        take_tiles_from(tiles_url)
    if clock:
        clock.attach()
    exit_code = hass.main()
    # Or Python spends over a second taking its objects apart.
    gc.freeze()
    return exit_code


if __name__ == "__main__":
    sys.exit(main())
