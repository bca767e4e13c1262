"""Fixtures for tests inside Home Assistant."""

import asyncio
import logging
from unittest.mock import patch

from homeassistant.helpers.storage import Store
from homeassistant.util import dt as dt_util
from jinja2.sandbox import ImmutableSandboxedEnvironment
import pytest
from pytest_homeassistant_custom_component.common import CLIENT_ID, mock_storage

from tests.integration.blueprints.home import BlueprintHome
from tests.integration.clock import SimulatedClock
from tests.integration.household import LONDON, Household
from tests.integration.light.roof import Roof
from tests.integration.websocket import Socket
from tests.reference import stamp


@pytest.fixture(autouse=True)
def _custom_integrations(enable_custom_integrations):
    """Let Home Assistant find the integration."""


@pytest.fixture(autouse=True, scope="session")
def _own_upload_folder(tmp_path_factory):
    """Keep workers apart: Home Assistant wipes a temporary folder of a fixed name."""
    with patch("tempfile.tempdir", str(tmp_path_factory.mktemp("temp"))):
        yield


@pytest.fixture(autouse=True, scope="session")
def _compile_templates_once():
    """Share compiled templates: the code is immutable, and holds no Home Assistant."""
    compile_anew, known = ImmutableSandboxedEnvironment.compile, {}

    def compile_once(environment, source, *options, **named_options):
        if options or named_options:
            return compile_anew(environment, source, *options, **named_options)
        # Jinja works out filters of constants at once, and some go by the time zone.
        key = source, environment.limited, dt_util.get_default_time_zone()
        if key not in known:
            known[key] = compile_anew(environment, source)
        return known[key]

    with patch.object(ImmutableSandboxedEnvironment, "compile", compile_once):
        yield


@pytest.fixture(autouse=True, scope="session")
def _log_only_warnings(pytestconfig):
    """Spare the formatting of every step. `caplog` and `--verbose` still get it all."""
    if pytestconfig.getoption("verbose") <= 0:
        logging.getLogger().setLevel(logging.WARNING)


@pytest.fixture(scope="session")
def _mock_disk():
    with mock_storage() as stored:
        yield stored


@pytest.fixture
def hass_storage(_mock_disk):
    """Replace the plugin's, which builds its mocks anew for each test."""
    yield _mock_disk
    _mock_disk.clear()
    for mock in (Store._async_load, Store._async_write_data, Store.async_remove):
        mock.reset_mock()


@pytest.fixture(autouse=True)
async def enable_event_loop_debug(request):
    """Replace the plugin's: a simulated stall would be reported as a slow callback."""
    asyncio.get_running_loop().set_debug("clock" not in request.fixturenames)


@pytest.fixture
async def clock(hass):
    """Stop the clock at noon on 10 March 2027."""
    clock = SimulatedClock(hass, stamp("2027-03-10 12:00"))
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
async def connect(hass):
    """Give a function that opens a user's websocket, at whatever the clock shows."""
    sockets = []

    async def connect(user):
        refresh_token = await hass.auth.async_create_refresh_token(user, CLIENT_ID)
        sockets.append(Socket(hass, user, refresh_token))
        return sockets[-1]

    yield connect
    for each in sockets:
        each.connection.async_handle_close()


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
