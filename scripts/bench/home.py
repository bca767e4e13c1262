"""A Home Assistant in this process: in London, on a simulated clock, with no server."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
import gc
import logging
from tempfile import TemporaryDirectory
from typing import Any
from unittest.mock import AsyncMock

from homeassistant import loader
from homeassistant.helpers import frame
from pytest_homeassistant_custom_component.common import async_test_home_assistant

from tests.integration.clock import SimulatedClock
from tests.integration.household import LONDON, Household
from tests.reference import stamp

from .meters import clear_caches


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
