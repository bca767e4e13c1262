"""The Moon's distance from JPL's ephemerides, and what its device adds to a day.

The cost is the difference between a place with the Moon and one without, on 10 March
of nine years. The writes are given as their range, and the CPU as its median.

Each row of positions takes 200 seeded places from pole to pole, with 250 times each.
DE423 reaches past DE421's end in 2053, but it is also what our terms were fitted to.
The other rows compare with DE421: the distance at random times, every principal phase,
and five days of risings and settings at each of 200 places.
"""

import asyncio
from collections.abc import Iterator
from itertools import groupby
from operator import itemgetter
from statistics import median

from homeassistant.const import EVENT_STATE_CHANGED
import numpy as np
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.sun_almanac.solar import Event, Observer
from custom_components.sun_almanac.solar.events.named import occurrences
from custom_components.sun_almanac.solar.orbit.timescales import DAY
from custom_components.sun_almanac.solar.sky.moon import MOON, face_at
from custom_components.sun_almanac.solar.sky.position import position_at
from tests import reference, reference_moon
from tests.integration.household import moon

from .accuracy import samples_of
from .home import home_on
from .meters import Table, duration, metered
from .running import YEARS

_POSITIONS_PER_PLACE = 250
_DISTANCES_PER_PLACE = 25


def _position_row(first: int, last: int, ephemeris: str) -> list[str]:
    source = {"DE421": reference_moon.moon, "DE423": reference_moon.de423_moon}
    title = f"Position, {first}–{last}, against {ephemeris}"
    samples, worst = samples_of(title, 90, (first, last), _POSITIONS_PER_PLACE), 0.0
    for site, group in groupby(samples, itemgetter(0)):
        seconds, observer = [second for _, second in group], Observer(*site)
        ours = [position_at(observer, at, MOON.direction_at) for at in seconds]
        right = source[ephemeris](*site, seconds)[:2]
        worst = max(worst, *reference.separation_arcsec(np.transpose(ours), right))
    return [title, f"{worst:.1f}″"]


def _event_error(event: str, site: tuple[float, float], start: int, end: int) -> float:
    ours = occurrences(Observer(*site), Event(event), start, end)
    pairs = zip(ours, reference_moon.events(event, *site, start, end), strict=True)
    return float(max(abs(second - right) for second, right in pairs))


def _accuracy() -> Table:
    years = 2000, 2040
    period = [reference.stamp(f"{year}-01-01") for year in years]
    distance = max(
        abs(face_at(second).distance_km - reference_moon.distance_km(second))
        for _, second in samples_of("distance", 0, years, _DISTANCES_PER_PLACE)
    )
    phases = max(_event_error(e, (0, 0), *period) for e in reference_moon.QUARTERS)
    crossings = max(
        _event_error(event, site, second, second + 5 * DAY)
        for site, second in samples_of("moonrise", 60, years, 1)
        for event in ("moonrise", "moonset")
    )
    return [
        ["The Moon", "Worst error"],
        _position_row(*years, "DE421"),
        _position_row(1900, 2100, "DE423"),
        ["Distance, 2000–2040", f"{distance:.0f} km"],
        ["Every principal phase, 2000–2040", f"{phases:.1f} s"],
        ["Rise and set to 60°, 2000–2040", f"{crossings:.1f} s"],
    ]


async def _day(year: int, *, has_moon: bool) -> tuple[int, float]:
    async with home_on(f"{year}-03-10") as (house, clock):
        await house.add_place(subentries=[moon()] if has_moon else [])
        await clock.run_for(60)
        writes = async_capture_events(house.hass, EVENT_STATE_CHANGED)
        with metered() as cost:
            await clock.run_for(DAY)
        return len(writes), cost.cpu


def _cost() -> Table:
    writes, cpu = [], []
    for year in YEARS:
        plain, full = (asyncio.run(_day(year, has_moon=has)) for has in (False, True))
        writes.append(full[0] - plain[0])
        cpu.append(full[1] - plain[1])
    return [
        ["London, 10 March", "More state writes", "More CPU"],
        ["The Moon's device", f"{min(writes)} to {max(writes)}", duration(median(cpu))],
    ]


def tables() -> Iterator[Table]:
    """Compare the Moon, and run a day with it and without."""
    yield _cost()
    yield _accuracy()
