"""The guides' pictures: a newcomer's steps on a phone, on a hot day in London."""

from collections.abc import Iterator
from contextlib import AbstractContextManager
from datetime import datetime
from pathlib import Path
import re
from tempfile import TemporaryDirectory

from playwright.sync_api import Browser, Page, expect

from scripts.live import LONDON, HomeAssistant, chromium, logged_in_page
from scripts.live.develop import YAML
from scripts.live.map_page import PHONE, MapPage
from scripts.live.project import DOMAIN
from scripts.live.street import turned
from scripts.live.tiles import TileServer, Town

from .cards import Card, photograph
from .pictures import save, screen_of

_START = datetime.fromisoformat("2027-06-21T10:25+01:00")
_MORNING = datetime.fromisoformat("2027-06-21T10:30+01:00")
_AFTERNOON = datetime.fromisoformat("2027-06-22T16:05+01:00")
# The README's picture leaves room for the steps on its first screen.
_README_HEIGHT_PIXELS = 480


def _phone_at(
    moment: datetime, browser: Browser, hass: HomeAssistant
) -> AbstractContextManager[Page]:
    """Go on to a moment, and open a new page: an open one keeps its old clock."""
    hass.fast_forward(moment)
    zone = LONDON.time_zone
    return logged_in_page(browser, hass, locale="en-GB", timezone_id=zone, **PHONE)


def _dashboard(page: Page, hass: HomeAssistant, *views: str) -> bytes:
    cards: list[Card] = [
        {"type": "custom:sun-almanac-card", "view": view} for view in views
    ]
    hass.api.save_dashboard("sun-almanac", cards)
    page.goto("/sun-almanac")
    expect(page.locator("sun-almanac-card ha-card")).to_have_count(len(views))
    expect(page.locator("#ha-launch-screen")).to_have_count(0)
    return screen_of(page)


def _device(page: Page, hass: HomeAssistant, name: str) -> bytes:
    devices = hass.api.command("config/device_registry/list")
    (device,) = (each for each in devices if each["name"] == name)
    page.goto(f"/config/devices/device/{device['id']}")
    page.locator("ha-device-entities-card").first.evaluate("e => e.scrollIntoView()")
    return screen_of(page)


def _dusk_trigger(page: Page) -> Iterator[bytes]:
    page.goto("/config/automation/edit/new")
    page.locator("ha-automation-trigger .buttons ha-button").first.click()
    dialog = page.locator("add-automation-element-dialog")
    dialog.locator("input").first.fill("dusk")
    yield screen_of(page)
    dialog.get_by_text("Sun Almanac: when it gets dark").first.click()
    row = page.locator("ha-automation-sidebar ha-settings-row").filter(
        has=page.get_by_text("Not after", exact=True)
    )
    row.locator("ha-checkbox").click()
    for name, value in (("hours", "21"), ("minutes", "30")):
        row.locator(f'input[name="{name}"]').fill(value)
        page.keyboard.press("Tab")
    row.evaluate("e => e.scrollIntoView({block: 'center'})")
    yield screen_of(page)


def _blinds_dialog(page: Page) -> Iterator[bytes]:
    page.goto(f"/config/integrations/integration/{DOMAIN}")
    page.get_by_role("button", name="Add blinds").click()
    form = page.locator("step-flow-form")
    form.locator("ha-entities-picker ha-entity-picker").click()
    page.locator("ha-picker-combo-box").get_by_text("Kitchen", exact=True).click()
    expect(page.locator("ha-picker-combo-box")).to_have_count(0)
    form.locator("ha-select").first.click()
    page.get_by_role("menuitem", name="South", exact=True).click()
    form.get_by_text("Shut from dusk until morning").click()
    yield screen_of(page)
    page.get_by_role("button", name="Show the moves").click()
    expect(form.get_by_text("At midsummer")).to_be_visible()
    form.locator("ha-markdown").first.evaluate("e => e.scrollIntoView()")
    yield screen_of(page)


def _map(the_map: MapPage) -> Iterator[bytes]:
    the_map.expect("Which house is yours? Tap it.")
    yield screen_of(the_map.page)
    the_map.tap((1, 1))
    the_map.press("2 storeys, Pitched", re.compile("Same for all"), "Close", "Tree")
    the_map.tap(turned(-5, -9))
    the_map.press("6\N{NO-BREAK SPACE}m")
    for at, cover in (
        ((-6, 0), "Study"),
        ((-2, -4.5), "Living room"),
        ((3.5, -4.5), "Kitchen"),
    ):
        the_map.tap(turned(*at))
        the_map.pick("Pick its cover", cover)
    the_map.press("Copy upstairs")
    the_map.pick("Pick its cover", "Bedroom")
    yield screen_of(the_map.page)
    the_map.press("Close", "Zoom out", "Hours of sun")
    the_map.tap(turned(9, -9))
    yield screen_of(the_map.page)
    the_map.press("Save")
    the_map.pick("At night", "Shut from dusk until morning")
    the_map.press("Save")
    the_map.expect("Saved.")


def photograph_guides() -> None:
    """Write the pictures of the README and the guides, and of the card's plan."""
    with (
        TemporaryDirectory() as config_dir,
        TileServer(Town(LONDON.latitude, LONDON.longitude)) as tiles,
        HomeAssistant(
            Path(config_dir), start_time=_START, extra_yaml=YAML, tiles_url=tiles.url
        ) as hass,
        chromium() as browser,
    ):
        entry_id = hass.api.add_home_place()
        with _phone_at(_MORNING, browser, hass) as page:
            home = _device(page, hass, "Home")
            save("first-steps", home, _dashboard(page, hass, "day", "sky"))
            save("blinds", *_blinds_dialog(page))
            on_the_map = list(_map(MapPage(page, entry_id)))
            save("map", *on_the_map)
            save("lights", *_dusk_trigger(page))
        with _phone_at(_AFTERNOON, browser, hass) as page:
            _dashboard(page, hass, "blinds", "plan")
            page.get_by_role("button", name="Kitchen").first.click()
            blinds = screen_of(page)
            save("map-and-blinds", on_the_map[1], blinds, height=_README_HEIGHT_PIXELS)
            save("why", _device(page, hass, "Living room"), blinds)
        save("card-plan", photograph(browser, hass, "light", [{"view": "plan"}]))
