"""Fixtures for tests against a real Home Assistant and a real browser."""

from collections.abc import Callable, Iterator
from contextlib import ExitStack

from playwright.sync_api import Browser, Page, expect
import pytest

from scripts.live import HomeAssistant, chromium, logged_in_page


@pytest.fixture(scope="module")
def start_home_assistant(tmp_path_factory) -> Iterator[Callable[..., HomeAssistant]]:
    """Take `HomeAssistant`'s options, and run a new one until the module ends."""
    with ExitStack() as running:
        yield lambda **options: running.enter_context(
            HomeAssistant(tmp_path_factory.mktemp("config"), **options)
        )


@pytest.fixture(scope="session")
def browser() -> Iterator[Browser]:
    with chromium() as browser:
        yield browser


@pytest.fixture
def patient_page(browser, hass, viewport) -> Iterator[Page]:
    """Log in to the module's `hass`, and allow for dialogs that load slowly."""
    with logged_in_page(browser, hass, locale="en-GB", viewport=viewport) as page:
        page.set_default_timeout(20_000)
        expect.set_options(timeout=20_000)
        yield page
