"""What open cards cost, at rest and on a drive.

A `Browser` stands in for the websocket connection, and encodes each message.

- One or ten `year` cards are opened at once on a cold place, and measured until each
  has its chart. Figures are medians of five years.
- A place follows a tracker that reports every ten seconds, with a `year` card open.
  For an hour it is parked, or drives west from London, and then it is silent for ten
  minutes. The tracker's own state changes are not counted. The charts and the bytes
  sent include the first chart.
"""

import asyncio
from collections.abc import Iterator
from statistics import median
from typing import Any

from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.helpers.json import json_bytes
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.sun_almanac.card.subscription import websocket_subscribe
from tests.integration.clock import wait_for_background_threads
from tests.integration.household import LONDON

from .home import home_on
from .meters import Table, duration, metered

_YEARS = range(2027, 2032)
_VAN = "device_tracker.van"
_FIX_SECONDS = 10
# 100 km/h to the west, which shifts the events most.
_DEGREES_PER_FIX = -0.004


class Browser:
    """Stands in for a websocket connection with cards, and counts their charts."""

    def __init__(self, hass: Any, cards: int, view: str = "year") -> None:
        self.subscriptions: dict[int, Any] = {}
        self.charts = self.bytes = 0
        self._hass = hass
        connection: Any = self
        for number in range(cards):
            websocket_subscribe(hass, connection, {"id": number, "view": view})

    def send_result(self, _: int) -> None:
        """Take the confirmation."""

    def send_event(self, _: int, message: dict[str, Any]) -> None:
        """Encode a message, as a connection does."""
        self.charts += "chart" in message
        self.bytes += len(json_bytes(message))

    async def settle(self) -> None:
        """Wait for the charts that are being made."""
        for _ in range(10):
            await asyncio.sleep(0)
            await wait_for_background_threads(self._hass)


async def _year_cards(year: int, cards: int) -> tuple[float, float]:
    async with home_on(f"{year}-03-10") as (house, _):
        await house.add_place()
        with metered() as cost:
            browser = Browser(house.hass, cards)
            while browser.charts < cards:
                await browser.settle()
        return cost.cpu, cost.longest_callback


def _cards_row(cards: int) -> list[str]:
    runs = [asyncio.run(_year_cards(year, cards)) for year in _YEARS]
    return [str(cards), *(duration(median(each)) for each in zip(*runs, strict=True))]


async def _hour(title: str, degrees_per_fix: float) -> list[str]:
    async with home_on("2027-03-10 12:00") as (house, clock):
        site = {"latitude": LONDON.latitude, "longitude": LONDON.longitude}
        await house.add_place({"kind": "tracker", "entity_id": _VAN, **site})
        browser = Browser(house.hass, 1)
        while not browser.charts:
            await browser.settle()
        changes = async_capture_events(house.hass, EVENT_STATE_CHANGED)
        for fix in range(70 * 60 // _FIX_SECONDS):
            if fix < 60 * 60 // _FIX_SECONDS:
                site["longitude"] += degrees_per_fix
                house.hass.states.async_set(_VAN, "not_home", site)
            await clock.run_for(_FIX_SECONDS)
            await browser.settle()
        ours = sum(change.data["entity_id"] != _VAN for change in changes)
        return [title, str(ours), str(browser.charts), f"{browser.bytes / 1e6:.1f} MB"]


def tables() -> Iterator[Table]:
    """Open year cards at once, and drive for an hour with one open."""
    yield [
        ["Year cards at once, cold", "CPU", "Longest stay on the loop"],
        *map(_cards_row, (1, 10)),
    ]
    yield [
        ["An hour, and ten minutes at rest", "State changes", "Charts", "Sent"],
        asyncio.run(_hour("Parked", 0)),
        asyncio.run(_hour("At 100 km/h, with a fix every 10 s", _DEGREES_PER_FIX)),
    ]
