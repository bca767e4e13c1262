"""Open Home Assistant's frontend in the machine's own Chromium."""

from collections.abc import Iterator
from contextlib import contextmanager
import json
import os
import shutil
import time
from typing import Any

from playwright.sync_api import Browser, Page, sync_playwright

from .config_dir import LOOPBACK
from .process import HomeAssistant

CHROMIUM_COMMANDS = (
    # Without a browser's own window, a page loads in half the time.
    "chromium-headless-shell",
    "chromium",
    "chromium-browser",
    "google-chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
)
CHROMIUM_ARGUMENTS = (
    f"--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE {LOOPBACK}",
    "--no-proxy-server",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-gpu",
    "--disable-quic",
    "--disable-sync",
)
NEVER_MILLISECONDS = 8e15
# Playwright's own clock replaces the timers too, and runs them in another order.
# The automation editor then now and again never learns the names of the triggers.
SHIFT_DATE_SCRIPT = """(leadMilliseconds) => {
  const realNow = (globalThis.realDateNow ??= Date.now);
  const now = () => realNow() + leadMilliseconds;
  Date.now = now;
  globalThis.Date = new Proxy(Date, {
    apply: (real) => new real(now()).toString(),
    construct: (real, given, subclass) =>
      Reflect.construct(real, given.length ? given : [now()], subclass),
  });
}"""
# Without a graphics card, dimming the page behind a dialog takes half of the browser's
# time, since it is done again for every frame.
UNDIMMED_SCRIPT = """{
  const sheet = new CSSStyleSheet();
  sheet.replaceSync("html { --ha-dialog-scrim-backdrop-filter: none !important }");
  document.adoptedStyleSheets.push(sheet);
}"""


def find_chromium() -> str | None:
    """Return the browser that $CHROMIUM names, or else one that is installed."""
    chosen = os.environ.get("CHROMIUM")
    commands = (chosen,) if chosen else CHROMIUM_COMMANDS
    return next(filter(None, map(shutil.which, commands)), None)


@contextmanager
def chromium() -> Iterator[Browser]:
    """Run a headless Chromium that reaches loopback only."""
    if (executable := find_chromium()) is None:
        raise FileNotFoundError("No Chromium: run scripts/setup, or set $CHROMIUM")
    with (
        sync_playwright() as playwright,
        playwright.chromium.launch(
            executable_path=executable, args=CHROMIUM_ARGUMENTS
        ) as browser,
    ):
        yield browser


def stored_tokens(hass: HomeAssistant) -> str:
    """Return what a logged-in frontend has in `localStorage.hassTokens`."""
    tokens = {
        "hassUrl": hass.url,
        "clientId": f"{hass.url}/",
        "access_token": hass.api.token,
        "refresh_token": "",
        "expires": NEVER_MILLISECONDS,
    }
    return json.dumps(tokens)


def clock_script(hass: HomeAssistant) -> str:
    """Return JavaScript that puts a page on Home Assistant's clock as it runs now."""
    lead_ms = round((hass.api.now().timestamp() - time.time()) * 1000)
    return f"({SHIFT_DATE_SCRIPT})({lead_ms})"


@contextmanager
def logged_in_page(
    browser: Browser,
    hass: HomeAssistant,
    *,
    set_clock: bool = True,
    **context_options: Any,
) -> Iterator[Page]:
    """Open a blank page with an empty cache, logged in and on Home Assistant's clock.

    `page.goto` takes a path. The options are those of Playwright's `new_context`,
    such as `viewport`, `color_scheme`, `locale` and `timezone_id`. Without
    `set_clock`, adding a `clock_script` is left to the caller.
    """
    local_storage = [{"name": "hassTokens", "value": stored_tokens(hass)}]
    defaults: dict[str, Any] = {
        "base_url": hass.url,
        "storage_state": {
            "origins": [{"origin": hass.url, "localStorage": local_storage}]
        },
        # The frontend reloads the page when its service worker takes over.
        "service_workers": "block",
    }
    with browser.new_context(**defaults | context_options) as context:
        context.add_init_script(UNDIMMED_SCRIPT)
        if set_clock and hass.start_time:
            context.add_init_script(clock_script(hass))
        yield context.new_page()
