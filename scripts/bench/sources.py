"""What a sunshine source adds to a day.

A place with the default entities has a lux sensor as its source, and is compared with
one beside which the same sensor reports unheeded. The sensor follows pvlib's clear sky,
with 2% of noise. Broken clouds come or go at random, every five minutes on average.
The sensor's own state writes are not counted.
"""

import asyncio
from collections.abc import Iterator
from random import Random

from homeassistant.const import EVENT_STATE_CHANGED
import numpy as np
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.sun_almanac.solar.orbit.timescales import DAY
from tests import reference_light
from tests.integration.household import LONDON

from .home import home_on
from .meters import Table, duration, metered

_SOURCE = "sensor.roof"
_MEAN_SPELL_SECONDS = 300


async def _day(
    *, is_source: bool, every_seconds: int, broken: bool
) -> tuple[int, float]:
    """Return our writes, and all CPU time, in a day beside a lux sensor."""
    random, share = Random(1), 1.0
    async with home_on("2027-03-10") as (house, clock):
        await house.add_place(options={"sunshine_source": _SOURCE} if is_source else {})
        seconds = clock.time() + np.arange(0, DAY, every_seconds)
        minutes = clock.time() + np.arange(0, DAY, 60)
        clear = reference_light.clear_sky(LONDON, minutes)["ghi"]
        events = async_capture_events(house.hass, EVENT_STATE_CHANGED)
        with metered() as cost:
            for watts in np.interp(seconds, minutes, clear).tolist():
                if broken and random.random() < every_seconds / _MEAN_SPELL_SECONDS:
                    share = 0.3 if share == 1 else 1
                lux = round(115 * watts * share * random.uniform(0.98, 1.02))
                house.hass.states.async_set(_SOURCE, lux, {"unit_of_measurement": "lx"})
                await clock.run_for(every_seconds)
        return sum(each.data["entity_id"] != _SOURCE for each in events), cost.cpu


def tables() -> Iterator[Table]:
    """Compare a place that has the sensor as its source with one that has not."""
    table = [["A lux sensor, London, 10 March", "More state writes", "More CPU"]]
    for name, every_seconds, broken in (
        ("Every minute, broken clouds", 60, True),
        ("Every second, clear sky", 1, False),
        ("Every second, broken clouds", 1, True),
    ):
        (writes, cpu), (base_writes, base_cpu) = (
            asyncio.run(
                _day(is_source=each, every_seconds=every_seconds, broken=broken)
            )
            for each in (True, False)
        )
        table.append([name, str(writes - base_writes), duration(cpu - base_cpu)])
    yield table
