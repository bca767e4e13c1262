"""Fixtures for tests against a real Home Assistant and a real browser."""

from collections.abc import Callable, Iterator
from contextlib import ExitStack

from playwright.sync_api import Browser
import pytest

from scripts.live import HomeAssistant, chromium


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
