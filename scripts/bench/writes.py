"""What a day adds to the recorder and the logbook, beside the built-in sun.

Each day is counted from a minute after the set-up. A state write is a `state_changed`
event, and a logbook entry is one of those that the logbook's own filter lets through.
"""

import asyncio
from collections.abc import Iterator
from typing import Any

from homeassistant.components.logbook.helpers import async_subscribe_events
from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.core import CALLBACK_TYPE, callback
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.sun_almanac.solar.orbit.timescales import DAY

from .home import SIDES, SetUp, home_on
from .meters import Table

_DATES = {"10 March": "03-10", "21 June": "06-21", "21 December": "12-21"}


async def _day(date: str, set_up: SetUp) -> tuple[int, int, int]:
    """Return how many entities, state writes and logbook entries a day has."""
    async with home_on(f"2027-{date}") as (house, clock):
        hass = house.hass
        await set_up(house)
        await clock.run_for(60)
        writes = async_capture_events(hass, EVENT_STATE_CHANGED)
        entries: list[Any] = []
        stops: list[CALLBACK_TYPE] = []

        @callback
        def log(event: Any) -> None:
            entries.append(event)

        async_subscribe_events(hass, stops, log, (), None, None, None)
        await clock.run_for(DAY)
        for stop in stops:
            stop()
        return len(hass.states.async_all()), len(writes), len(entries)


def tables() -> Iterator[Table]:
    """Count on a middling, the longest and the shortest day."""
    days = {
        name: [asyncio.run(_day(date, set_up)) for set_up in SIDES.values()]
        for name, date in _DATES.items()
    }
    yield [
        ["London, 2027", *SIDES],
        ["Entities", *(str(count) for count, _, _ in days["10 March"])],
        *(
            [f"State writes, {name}", *(str(count) for _, count, _ in sides)]
            for name, sides in days.items()
        ),
        *(
            [f"Logbook entries, {name}", *(str(count) for _, _, count in sides)]
            for name, sides in days.items()
        ),
    ]
