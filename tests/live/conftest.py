"""Fixtures for tests against a real Home Assistant and a real browser."""

from collections.abc import Iterator
from contextlib import closing

from playwright.sync_api import Browser, Page, expect
import pytest

from scripts.live import Release, chromium
from scripts.live.tiles import TileServer

pytest.register_assert_rewrite("tests.live.housekeeping", "tests.live.instances")

from tests.live.instances import Instances  # noqa: E402
from tests.live.tabs import Tabs  # noqa: E402

# As long as Playwright waits for an action: dialogs load slowly on a busy machine.
expect.set_options(timeout=30_000)


@pytest.hookimpl(trylast=True)
def pytest_collection_modifyitems(items):
    """Put a release at each end, so that a worker's share seldom needs both."""

    def position(item):
        params = item.callspec.params if hasattr(item, "callspec") else {}
        return {"newest": 0, None: 1, "oldest": 2}[params.get("release")]

    items.sort(key=position)


@pytest.fixture(scope="module", params=["newest", "oldest"])
def release(request) -> Release:
    return request.param


@pytest.fixture(scope="session")
def tiles() -> Iterator[TileServer]:
    """Give the shared Home Assistants' tile server, which has no town in London."""
    with TileServer() as tiles:
        yield tiles


@pytest.fixture(scope="session")
def instances(tmp_path_factory, tiles) -> Iterator[Instances]:
    with closing(Instances(tmp_path_factory, tiles)) as instances:
        yield instances


@pytest.fixture(scope="session")
def browser() -> Iterator[Browser]:
    with chromium() as browser:
        yield browser


@pytest.fixture(scope="session")
def tabs(browser) -> Iterator[Tabs]:
    with closing(Tabs(browser)) as tabs:
        yield tabs


@pytest.fixture
def patient_page(tabs, hass, viewport) -> Iterator[Page]:
    """Log in to the module's `hass`, in British English."""
    with tabs.borrow(hass, locale="en-GB", viewport=viewport) as page:
        yield page
