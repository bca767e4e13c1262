"""The fixtures of the map's tests."""

import pytest

from tests.integration.blinds.conftest import home  # noqa: F401
from tests.integration.site_map.page import Page


@pytest.fixture
def open_map(connect, hass_admin_user):
    async def open_map(entry):
        return await Page(await connect(hass_admin_user), entry).open()

    return open_map
