"""The one radio transmitter, at which the commands of slow families queue."""

import asyncio
from collections.abc import Callable

from homeassistant.core import HomeAssistant
from homeassistant.util.hass_dict import HassKey

from .const import DOMAIN
from .timers import Timers

FREE_AT: HassKey[float] = HassKey(f"{DOMAIN}_transmitter")


def transmit(
    hass: HomeAssistant, seconds: float, deliver: Callable[[], None]
) -> asyncio.Event:
    """Queue a command that takes a time to send, and return the event of its end."""
    now = hass.loop.time()
    end = hass.data[FREE_AT] = max(hass.data.get(FREE_AT, now), now) + seconds
    sent = asyncio.Event()

    def finish() -> None:
        deliver()
        sent.set()
        # A simulated clock waits for this task, which lets the caller go on in time.
        hass.async_create_task(asyncio.sleep(0))

    Timers(hass).after(end - now, finish)
    return sent
