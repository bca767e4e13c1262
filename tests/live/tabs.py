"""Browser tabs that stay open between tests.

A tab that has run the frontend before loads it for less than half the work. A new tab
gains little from the same cache, since the compiled scripts go with the old one.
"""

from contextlib import ExitStack, contextmanager

from scripts.live import logged_in_page
from scripts.live.browser import clock_script, stored_tokens

DESKTOP = {"width": 1280, "height": 720}
# Where a tab waits: on the frontend's origin, but with no connection and no timers.
PARKING = "/robots.txt"
LOG_IN_AFRESH = """(tokens) => {
  localStorage.clear();
  sessionStorage.clear();
  localStorage.hassTokens = tokens;
}"""


class Tabs:
    """Keeps one for each Home Assistant and locale."""

    def __init__(self, browser):
        self._browser = browser
        self._parked = {}
        self._open = ExitStack()

    @contextmanager
    def borrow(self, hass, *, locale=None, viewport=DESKTOP):
        """Lend a logged-in page that is on Home Assistant's clock.

        Listeners, routes and init scripts stay with the page, so take them off again.
        """
        key = hass, locale
        page = self._parked.pop(key, None) or self._new_page(hass, locale)
        page.set_viewport_size(viewport)
        with page.add_init_script(clock_script(hass)):
            try:
                yield page
            finally:
                page.goto(PARKING)
        page.evaluate(LOG_IN_AFRESH, stored_tokens(hass))
        page.mouse.up()
        page.mouse.move(0, 0)
        self._parked[key] = page

    def close(self):
        self._open.close()

    def _new_page(self, hass, locale):
        # Home Assistant's dialogs then open at once. The card has no animations.
        options = {"locale": locale, "reduced_motion": "reduce"}
        return self._open.enter_context(
            logged_in_page(self._browser, hass, set_clock=False, **options)
        )
