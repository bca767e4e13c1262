"""The fixture of the blinds' tests."""

import pytest

from tests.integration.blinds.home import BlindHome


@pytest.fixture
async def home(house, clock, hass_storage):
    """Give a household without a place, and unload the place that it gets."""
    home = BlindHome(house, clock, hass_storage)
    yield home
    for entry in house.hass.config_entries.async_loaded_entries("sun_almanac"):
        await house.hass.config_entries.async_unload(entry.entry_id)
    # Calls that a slow transmitter still holds.
    await home.wait(1)
