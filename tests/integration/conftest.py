"""Fixtures for tests inside Home Assistant."""

import logging
from unittest.mock import patch

import pytest

from tests.integration.blueprints.home import BlueprintHome
from tests.integration.clock import SimulatedClock
from tests.integration.household import LONDON, Household
from tests.integration.light.roof import Roof
from tests.reference import stamp


@pytest.fixture(autouse=True)
def _custom_integrations(enable_custom_integrations):
    """Let Home Assistant find the integration."""


@pytest.fixture(autouse=True, scope="session")
def _own_upload_folder(tmp_path_factory):
    """Keep workers apart: Home Assistant wipes a temporary folder of a fixed name."""
    with patch("tempfile.tempdir", str(tmp_path_factory.mktemp("temp"))):
        yield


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


@pytest.fixture
async def entry(house):
    """Give the household its home as a place."""
    return await house.add_place()


@pytest.fixture
def home(house, clock, tmp_path):
    """Give the household with the blueprints imported."""
    return BlueprintHome(house, clock, tmp_path)


@pytest.fixture
def roof(house, clock):
    """Give the household a light sensor, for a place that is yet to be started."""
    return Roof(house, clock)


@pytest.fixture
def nothing_is_logged(caplog):
    caplog.set_level(logging.WARNING)
    yield
    # These two remark on custom integrations and on optional libraries at start-up.
    known = ("homeassistant.loader", "aiohttp_fast_zlib")
    assert [r.message for r in caplog.get_records("call") if r.name not in known] == []
