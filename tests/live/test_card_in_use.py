"""The card in a house with many windows: fixed rows, a phone, and a restart."""

from contextlib import suppress
from datetime import UTC, datetime, timedelta
from functools import partial
import json
import re

import httpx
from playwright.sync_api import expect
import pytest

from scripts.live import HomeAssistant, logged_in_page
from scripts.live.waiting import wait_for

# The Sun is 34° high, at an azimuth of 150°.
START = datetime(2027, 3, 20, 10, 30, tzinfo=UTC)
CARD = "sun-almanac-card"
PHONE = {
    "viewport": {"width": 390, "height": 844},
    "has_touch": True,
    "locale": "en-GB",
    "timezone_id": "Europe/London",
}
SUNLIT = ["Kitchen", "Living room", "Study", "Hall", "The bedroom above the old garage"]
WINDOWS = dict.fromkeys([*SUNLIT, "Bath"], "160") | {"Porch": "270", "Attic": "0"}
ALL_FIGURES = [
    *("countdown", "phase", "elevation", "azimuth", "day_length", "day_length_change"),
    *("astronomical_dawn", "nautical_dawn", "civil_dawn", "sunrise", "solar_noon"),
    *("sunset", "civil_dusk", "nautical_dusk", "astronomical_dusk", "direct_sun"),
]
# Home Assistant sets up this name after its frontend and before any custom integration.
BRAKE = "mqtt_eventstream"
BRAKE_SOURCE = """
import asyncio, os

async def async_setup(hass, config):
    while os.path.exists(hass.config.path("hold")):
        await asyncio.sleep(0.05)
    return True
"""
# Notes every message that a card of ours shows, however briefly.
RECORD_MESSAGES = """
window.messages = new Set();
const attachShadow = Element.prototype.attachShadow;
Element.prototype.attachShadow = function (options) {
  const root = attachShadow.call(this, options);
  if (this.localName === "sun-almanac-card") {
    new MutationObserver(() => {
      const message = root.querySelector(".message");
      if (message) window.messages.add(message.textContent);
    }).observe(root, { subtree: true, childList: true, characterData: true });
  }
  return root;
};
"""
MEASURE = """(cards) => cards.map(({ shadowRoot: root }) => {
  const box = (selector, within = root) =>
    within.querySelector(selector)?.getBoundingClientRect();
  const [card, body] = ["ha-card", ".body"].map((each) => root.querySelector(each));
  const plot = root.querySelector("sun-almanac-plot").shadowRoot;
  const last = [...root.querySelectorAll("sun-almanac-plot, dd, li")].at(-1);
  const horizon = plot.querySelector(".air") && box(".horizon", plot).top;
  return {
    height: card.offsetHeight,
    spills: card.scrollHeight > card.clientHeight
      || body.scrollWidth > body.clientWidth,
    chart: box("sun-almanac-plot").height,
    sky: horizon && horizon - box(".air", plot).top,
    sun: horizon && horizon - box(".disc", plot).bottom,
    is_cut_off: last.getBoundingClientRect().bottom > box(".body").bottom + 2,
    has_arrow: Boolean(box(".more")),
  };
})"""
newest_only = pytest.mark.parametrize("release", ["newest"], indirect=True)


@pytest.fixture
def hass(instances, release):
    with instances.borrow(release, START, warnings_about="sun_almanac") as hass:
        add_places(hass, release)
        yield hass


@pytest.fixture
def hass_with_brake(release, tmp_path):
    """Run one whose start waits while the file `hold` exists."""
    brake = tmp_path / "custom_components" / BRAKE
    brake.mkdir(parents=True)
    manifest = {"domain": BRAKE, "name": "Brake", "version": "1.0"}
    (brake / "manifest.json").write_text(json.dumps(manifest))
    (brake / "__init__.py").write_text(BRAKE_SOURCE)
    with HomeAssistant(
        tmp_path, release=release, start_time=START, extra_yaml=f"{BRAKE}:\n"
    ) as hass:
        add_places(hass, release)
        yield hass


def add_places(hass, release):
    """Add London and New York."""
    hass.home = hass.api.add_home_place()
    if release == "newest":
        furnish(hass)
    location = {"latitude": 40.71, "longitude": -74.01}
    form = {"name": "Flat", "location": location, "time_zone": "America/New_York"}
    added = hass.api.config_flow({"next_step_id": "coordinates"}, form)
    hass.flat = added["result"]["entry_id"]


def furnish(hass):
    """Give the home its windows, the Moon, and an oak that shades only the bath."""
    for name, azimuth in WINDOWS.items():
        form = {"name": name, "azimuth": azimuth}
        hass.api.subentry_flow(hass.home, "window", form, {})
    hass.api.subentry_flow(hass.home, "moon", {})
    parts = hass.api.command("config_entries/subentries/list", entry_id=hass.home)
    bath = [part["subentry_id"] for part in parts if part["title"] == "Bath"]
    oak = {"name": "Oak", "height": 15, "width": 8, "azimuth": "150", "distance": 10}
    hass.api.subentry_flow(hass.home, "obstacle", oak | {"windows": bath}, {})
    hass.api.state(f"{hass.home}_next_direct_sun_end")


def save(hass, *cards):
    ours = [{"type": f"custom:{CARD}"} | card for card in cards]
    view = {"type": "sections", "sections": [{"type": "grid", "cards": ours}]}
    hass.api.save_dashboard("sun-test", [])
    hass.api.command(
        "lovelace/config/save", url_path="sun-test", config={"views": [view]}
    )


def charts(page):
    return page.locator("sun-almanac-plot svg")


def fixed(rows, **options):
    return options | {"grid_options": {"rows": rows}}


def wheel_to_the_end(card):
    # The browser drops a turn of the wheel while the arrow's scroll still glides.
    card.page.mouse.wheel(0, 2000)
    card.page.wait_for_timeout(300)
    return card.locator(".more").count() == 0


@newest_only
def test_fixed_rows_keep_the_chart_and_show_the_way_to_the_rest(hass, browser):
    lists = {"view": "sky", "show_windows": True, "show_moon": True}
    everything = {"title": "Garten", "figures": ALL_FIGURES}
    cards = [
        fixed(8, view="sky"),
        fixed(6, **everything),
        *(fixed(rows, compact=True, **lists) for rows in (3, 4, 5, 6)),
        fixed(5, view="sky"),
        fixed(6, view="year", show_equation_of_time=True, **everything),
        fixed(3, compact=True, config_entry_id=hass.flat),
        fixed(18, view="sky"),
    ]
    save(hass, *cards)
    with logged_in_page(browser, hass, **PHONE | {"locale": "de"}) as page:
        page.goto("/sun-test")
        expect(charts(page)).to_have_count(len(cards))
        expect(page.locator(".more")).to_have_count(len(cards) - 2)

        measured = page.locator(CARD).evaluate_all(MEASURE)
        for card, seen in zip(cards, measured, strict=True):
            # A row is 56 px high, with gaps of 8 px.
            assert seen["height"] == 64 * card["grid_options"]["rows"] - 8
            assert not seen["spills"], card
            assert seen["has_arrow"] == seen["is_cut_off"], card
            assert seen["chart"] >= (80 if card.get("compact") else 100), card
            if card.get("view") == "sky":
                assert seen["sky"] >= (50 if card.get("compact") else 100), card
                assert seen["sun"] > 10, card

        eight_windows, all_figures = (page.locator(CARD).nth(at) for at in (0, 1))
        eight_windows.locator(".more").tap()
        expect(eight_windows.locator(".window").nth(2)).to_be_in_viewport(ratio=1)
        expect(charts(eight_windows)).to_be_in_viewport(ratio=1)
        for card in (eight_windows, all_figures):
            card.locator(".more").hover(position={"x": 0, "y": -20}, force=True)
            wait_for(partial(wheel_to_the_end, card), "the end of the card")
            expect(card.locator(".moon-row")).to_be_in_viewport(ratio=1)


@newest_only
def test_a_touch_leaves_the_sky_clear_and_names_what_shades_a_window(hass, browser):
    save(hass, fixed(3, view="sky", compact=True, show_windows=True), {"view": "sky"})
    with logged_in_page(browser, hass, **PHONE) as page:
        page.goto("/sun-test")
        expect(charts(page)).to_have_count(2)
        expect(page.locator("#ha-launch-screen")).to_have_count(0)
        tooltip = page.locator("sun-almanac-plot .tooltip")
        for chart in charts(page).all():
            chart.locator(".disc").tap(force=True)
            expect(tooltip).to_contain_text(f"Sunlit {', '.join(SUNLIT)}")
            expect(tooltip).to_contain_text("Behind Oak Bath")
            expect(tooltip).to_be_in_viewport(ratio=1)
            upper, lower = sorted(
                (tooltip.bounding_box(), chart.bounding_box()), key=lambda box: box["y"]
            )
            assert upper["y"] + upper["height"] <= lower["y"]


@newest_only
def test_values_are_not_squeezed_by_a_narrow_card_or_a_long_word(hass, browser):
    half = {"view": "year", "compact": True, "grid_options": {"columns": 6}}
    save(hass, half, half)
    with logged_in_page(browser, hass, **PHONE | {"locale": "nl"}) as page:
        page.goto("/sun-test")
        charts(page).nth(1).tap()
        tooltip = page.locator("sun-almanac-plot .tooltip")
        expect(tooltip).to_contain_text("Zonsondergang")
        expect(tooltip).to_be_in_viewport(ratio=1)
        line_heights = {
            row.bounding_box()["height"] for row in tooltip.locator("div").all()
        }
        assert len(line_heights) == 1


def answers(hass):
    with suppress(httpx.TransportError):
        return httpx.get(
            f"{hass.url}/sun-test", trust_env=False, verify=False
        ).is_success
    return False


def test_a_restart_shows_loading_and_then_the_card_without_a_reload(
    hass_with_brake, browser
):
    hass = hass_with_brake
    save(hass, {}, {"config_entry_id": hass.flat})
    with (
        logged_in_page(browser, hass, **PHONE) as open_before,
        logged_in_page(browser, hass, **PHONE) as opened_early,
    ):
        pages, downloads = (open_before, opened_early), []
        for page in pages:
            page.add_init_script(RECORD_MESSAGES)
            page.on("request", lambda request: downloads.append(request.url))
        open_before.goto("/sun-test")
        expect(charts(open_before)).to_have_count(2)
        open_before.evaluate("window.neverReloaded = true")

        hass.stop()
        (hass.config_dir / "hold").touch()
        hass.start_time = START + timedelta(days=3, hours=6)
        hass.launch()
        wait_for(lambda: answers(hass), "the dashboard")
        opened_early.goto("/sun-test")
        for page in pages:
            expect(page.locator(f"{CARD} .message")).to_have_text(["Loading…"] * 2)
        (hass.config_dir / "hold").unlink()
        hass.await_start()

        # The browser's own clock is three days slow. It is half past four.
        sunset = datetime.fromisoformat(
            hass.api.state(f"{hass.home}_sunset_today")["state"]
        )
        assert sunset.day == 23
        for page in pages:
            home = page.locator(CARD).first
            expect(charts(home)).to_have_accessible_name(re.compile("23 March"))
            expect(home).to_contain_text(f"Sunset {sunset:%H:%M}")
            expect(home.locator("[data-figure=countdown]")).to_contain_text("in 1 h")
            expect(charts(page)).to_have_count(2)
            assert page.evaluate("[...messages]") == ["Loading…"]
        assert open_before.evaluate("window.neverReloaded")
        assert len([url for url in downloads if CARD in url]) == len(pages)
        assert [record for record in hass.warnings() if "sun_almanac" in record] == []


@newest_only
def test_the_place_left_after_the_home_is_named_with_its_zone(hass, browser):
    save(hass, {})
    with logged_in_page(browser, hass, **PHONE | {"timezone_id": "US/Eastern"}) as page:
        page.goto("/sun-test")
        header = page.locator(f"{CARD} header")
        expect(header).to_have_text("Home Time zone: Europe/London")

        hass.api.remove_place(hass.home)
        expect(header).to_have_text("Flat")

        # The profile's choice of Home Assistant's zone rather than the browser's.
        profile = {"language": "en-GB", "time_zone": "server"}
        hass.api.command("frontend/set_user_data", key="language", value=profile)
        expect(header).to_have_text("Flat Time zone: America/New York")
