"""Fixtures for tests inside Home Assistant."""

import pytest

from tests.integration.clock import SimulatedClock
from tests.integration.household import LONDON, Household
from tests.reference import stamp


@pytest.fixture(autouse=True)
def _custom_integrations(enable_custom_integrations):
    """Let Home Assistant find the integration."""


@pytest.fixture
async def clock(hass):
    """Stop the clock at noon on 10 March 2027."""
    clock = SimulatedClock(hass, stamp("2027-03-10 12:00"))
    # In debug mode asyncio would report every simulated stall as a slow callback.
    hass.loop.set_debug(False)
    with clock.installed():
        yield clock


@pytest.fixture
async def house(hass, clock):
    """Give a household in London that has no place yet."""
    household = Household(hass)
    await household.move(LONDON)
    return household
