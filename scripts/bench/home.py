"""A Home Assistant in this process: in London, on a simulated clock, with no server.

It has no recorder, which would store a row for each state write. In a comparison,
each integration runs alone in one. Ours has its default entities, which include the
Sun's azimuth and elevation. In `sun` those two sensors are off by default, so it is
measured both ways.
"""

from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager
from functools import partial
import gc
import logging
from tempfile import TemporaryDirectory
from typing import Any
from unittest.mock import AsyncMock

from homeassistant import loader
from homeassistant.helpers import entity_registry as er, frame
from pytest_homeassistant_custom_component.common import (
    MockConfigEntry,
    async_test_home_assistant,
)

from tests.integration.clock import SimulatedClock
from tests.integration.household import LONDON, Household
from tests.reference import stamp

from .meters import clear_caches

type SetUp = Callable[[Any], Awaitable[object]]


async def _add_built_in(house: Any, switched_on: tuple[str, ...] = ()) -> None:
    entry = MockConfigEntry(domain="sun")
    entry.add_to_hass(house.hass)
    for key in switched_on:
        er.async_get(house.hass).async_get_or_create(
            "sensor", "sun", f"{entry.entry_id}-{key}", config_entry=entry
        )
    await house.load(entry)


SIDES: dict[str, SetUp] = {
    "Ours, defaults": Household.add_place,
    "`sun`, defaults": _add_built_in,
    "`sun`, angle sensors on": partial(
        _add_built_in, switched_on=("solar_azimuth", "solar_elevation")
    ),
}
"""What is compared, and how to add each to a household."""


@asynccontextmanager
async def home_on(start: str) -> AsyncIterator[tuple[Any, Any]]:
    """Give a household without a place, and its clock. Caches are cold."""
    logging.getLogger(loader.__name__).setLevel(logging.ERROR)
    with TemporaryDirectory() as config_dir:
        async with async_test_home_assistant(config_dir=config_dir) as hass:
            frame.async_setup(hass)
            del hass.data[loader.DATA_CUSTOM_COMPONENTS]
            hass.http = AsyncMock()
            hass.http.register_view = lambda _: None
            hass.config.components.update(("http", "websocket_api", "file_upload"))
            clock, house = SimulatedClock(hass, stamp(start)), Household(hass)
            with clock.installed():
                await house.move(LONDON)
                clear_caches()
                # Sweeping the reference libraries' objects is no cost of either side.
                gc.collect()
                gc.freeze()
                yield house, clock
                gc.unfreeze()
                await hass.async_stop(force=True)
