"""Run `hass` confined to loopback, and optionally at another date.

This file runs in Home Assistant's environment, with the arguments of `hass`.
"""

from collections.abc import Callable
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
from typing import Any, NoReturn

from aiohttp.abc import AbstractResolver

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


def start_clock(start_time: str) -> Callable[[float], None]:
    """Run the clock on from a time, and return a function that sets it again."""
    import time_machine  # noqa: PLC0415

    timestamp = datetime.fromisoformat(start_time).timestamp()
    return time_machine.travel(timestamp).start().move_to


def follow_parent(set_clock: Callable[[float], None] | None) -> None:
    """Set the clock to each POSIX time on standard input, and shut down at its end.

    The input closes however the parent ends.
    """
    # Unbuffered, since a buffer's lock would be held while Python exits.
    for line in FileIO(sys.stdin.fileno(), closefd=False):
        if set_clock:
            set_clock(float(line))
    os.kill(os.getpid(), signal.SIGTERM)


def hash_passwords_cheaply() -> None:
    """Spare each start most of a second: the one password is published anyway."""
    import bcrypt  # noqa: PLC0415

    salt = bcrypt.gensalt
    bcrypt.gensalt = lambda *_args, **_kwargs: salt(FEWEST_BCRYPT_ROUNDS)


def main() -> int:
    """Start Home Assistant and return its exit code."""
    # Searching freshly imported modules for garbage would take a quarter of the start.
    gc.set_threshold(ALLOCATIONS_PER_COLLECTION)
    sys.addaudithook(refuse_outside_binds)
    start_time = os.environ.get("SUN_ALMANAC_START_TIME")
    set_clock = start_clock(start_time) if start_time else None
    Thread(target=follow_parent, args=(set_clock,), daemon=True).start()

    # Imported only now, so that they never see the real date. `bootstrap` comes first
    # because it settles the order of Home Assistant's circular imports.
    from homeassistant import __main__ as hass, bootstrap  # noqa: F401, PLC0415
    from homeassistant.helpers import aiohttp_client  # noqa: PLC0415

    # The usual resolver also listens for multicast DNS on every interface.
    aiohttp_client._async_make_resolver = lambda _: OfflineResolver()  # type: ignore[assignment, return-value]  # noqa: SLF001
    hash_passwords_cheaply()
    exit_code = hass.main()
    # Or Python spends over a second taking its objects apart.
    gc.freeze()
    return exit_code


if __name__ == "__main__":
    sys.exit(main())
