"""The longest that the heaviest requests hold the event loop.

Each is the first request to a new place, in five different years. `skylines` says what
"trees" and a "saw" are. Our part of the calendar is a call to its entity. The next row
calls Home Assistant's action, which then converts all entries in one callback.
"""

import asyncio
from collections.abc import Awaitable, Callable, Iterator
from contextlib import suppress
from datetime import timedelta
from functools import partial
from statistics import median
from typing import Any

from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import condition as conditions
from homeassistant.helpers.entity_component import DATA_INSTANCES
from homeassistant.util import dt as dt_util

from custom_components.sun_almanac.solar import Event
from tests.integration.household import condition

from .home import home_on
from .meters import Table, duration, metered
from .skylines import Options, saw, trees

type Work = Callable[[Any, Any], Awaitable[object]]
"""Takes the household and its place."""

_YEARS = range(2027, 2032)
_EVERY_EVENT = {"calendar_events": [event.value for event in Event]}
_SUNNY = {"start": "direct_sun_start", "end": "direct_sun_end"}
_SUNNY_LATER = _SUNNY | {
    "start_offset": {"days": -30},
    "end_offset": {"days": 30},
    "end_not_after": "15:00",
}


async def _first_check(options: Options, house: Any, _: Any) -> None:
    config = await conditions.async_validate_condition_config(
        house.hass, condition("between", **options)
    )
    (await conditions.async_from_config(house.hass, config)).async_check()


async def _calendar(days: int, house: Any, place: Any) -> None:
    hass, now = house.hass, dt_util.now()
    entity = hass.data[DATA_INSTANCES]["calendar"].get_entity(
        house.entity_id(place, "events")
    )
    with suppress(ServiceValidationError):
        await entity.async_get_events(hass, now, now + timedelta(days=days))


async def _calendar_action(days: int, house: Any, place: Any) -> None:
    data = {"entity_id": house.entity_id(place, "events"), "duration": {"days": days}}
    with suppress(ServiceValidationError):
        await house.hass.services.async_call(
            "calendar", "get_events", data, blocking=True, return_response=True
        )


async def _years_at_once(house: Any, _: Any) -> None:
    dates = (f"{year}-01-01" for year in range(2040, 2045))
    await asyncio.gather(*(house.act("get_days", date=d, days=365) for d in dates))


async def _longest(year: int, options: Options, work: Work) -> float:
    async with home_on(f"{year}-02-10") as (house, _):
        place = await house.add_place(options=options)
        with metered() as cost:
            # The meter sees only the callbacks that begin after it.
            await asyncio.sleep(0)
            await work(house, place)
            await asyncio.sleep(0)
            await house.hass.async_block_till_done()
        return cost.longest_callback


def _row(title: str, options: Options, work: Work) -> list[str]:
    stays = [asyncio.run(_longest(year, options, work)) for year in _YEARS]
    return [title, duration(median(stays)), duration(max(stays))]


def tables() -> Iterator[Table]:
    """Make each request of a place that has just been set up."""
    sunny, later = partial(_first_check, _SUNNY), partial(_first_check, _SUNNY_LATER)
    five_years = 5 * 365
    yield [
        ["Longest stay on the loop", "Median", "Worst"],
        _row("First `between` on direct sun, 10,000 trees", trees(10_000), sunny),
        _row("The same with offsets of 30 days, a saw of 10,000", saw(10_000), later),
        _row(
            "Five `get_days` of a year at once, 360 trees", trees(360), _years_at_once
        ),
        _row("Five years of calendar: our part", {}, partial(_calendar, five_years)),
        _row(
            "The same with Home Assistant's converting",
            {},
            partial(_calendar_action, five_years),
        ),
        _row(
            "Five years with every event, which is refused",
            _EVERY_EVENT,
            partial(_calendar_action, five_years),
        ),
    ]
