"""Photograph the card and the map in a real Home Assistant, for the manual.

Run with `.venv/bin/python -m scripts.screenshots`.
"""

from collections.abc import Iterator
from datetime import datetime, timedelta
from io import BytesIO
from math import radians, sin
from pathlib import Path
import re
from tempfile import TemporaryDirectory
from typing import Any

from PIL import Image
from playwright.sync_api import Browser, expect

from scripts.live import Home, HomeAssistant, chromium, logged_in_page
from scripts.live.develop import YAML, add_blinds
from scripts.live.map_page import PHONE, MapPage
from scripts.live.project import ROOT
from scripts.live.street import turned
from scripts.live.tiles import TileServer, Town

type Card = dict[str, Any]

IMAGES = ROOT / "docs" / "images"
VALLEY = Home(46.62, 8.04, "Europe/Zurich")
MOMENTS = {
    "light": datetime.fromisoformat("2027-03-12T14:25+01:00"),
    "dark": datetime.fromisoformat("2027-03-12T20:25+01:00"),
}
SIZE = {"width": 2.4, "height": 2.1, "max_sun_depth": 1.5}
SUBENTRIES: list[tuple[str, dict[str, Any]]] = [
    ("window", {"name": "Kitchen", "azimuth": "100"}),
    ("window", {"name": "Living room", "azimuth": "245", "size": SIZE}),
    (
        "obstacle",
        {"name": "Spruce", "height": 22, "width": 6, "azimuth": "153", "distance": 22},
    ),
]
SOURCE = "binary_sensor.sunny"
MARGIN_PIXELS = 12
# Each peak is an azimuth, a height and a half-width at its foot, in degrees.
PEAKS = (
    (20, 14, 70),
    (72, 19, 42),
    (112, 27, 38),
    (150, 22, 40),
    (198, 15, 45),
    (252, 21, 36),
    (305, 12, 60),
    (380, 14, 70),
)

VIEWS: list[Card] = [{"view": "day"}, {"view": "sky"}, {"view": "year"}]
BLINDS: Card = {"view": "blinds"}
HOT_NIGHT = datetime.fromisoformat("2027-06-20T23:50+02:00")
SPRING = datetime.fromisoformat("2027-04-25T10:15+02:00")
SETTLING_MILLISECONDS = 1500
PICTURES: dict[str, tuple[str, list[Card]]] = {
    "card": ("light", [view | {"grid_options": {"rows": 9}} for view in VIEWS]),
    "card-dark": (
        "dark",
        [
            {
                "view": "sky",
                "show_analemma": True,
                "show_windows": False,
                "grid_options": {"rows": 7},
            },
            {
                "view": "year",
                "show_equation_of_time": True,
                "grid_options": {"rows": 7},
            },
        ],
    ),
    "card-compact": ("light", [view | {"compact": True} for view in VIEWS]),
}


def made_up_skyline() -> str:
    """Return a ring of rugged mountains, as lines of azimuth and height."""
    lines = []
    for azimuth in range(0, 360, 3):
        ridge = max(top * (1 - abs(azimuth - at) / reach) for at, top, reach in PEAKS)
        crags = 0.7 * sin(radians(23 * azimuth)) + 0.5 * sin(radians(41 * azimuth))
        lines.append(f"{azimuth} {max(ridge, 4) + crags:.1f}")
    return "\n".join(lines)


def add_valley(hass: HomeAssistant) -> None:
    """Set up the home with its skyline, a tree, windows, sunshine and the Moon."""
    entry_id = hass.api.add_home_place()
    hass.api.state(f"{entry_id}_next_sunset")
    skyline = {"text": made_up_skyline()}
    hass.api.options_flow(entry_id, {"next_step_id": "skyline"}, skyline, {})
    for kind, form in SUBENTRIES:
        hass.api.state(f"{entry_id}_next_direct_sun_end")
        hass.api.subentry_flow(entry_id, kind, form, {})
    hass.api.subentry_flow(entry_id, "moon", {})
    hass.api.post(f"/api/states/{SOURCE}", {"state": "on"})
    source = {"sunshine_source": SOURCE}
    hass.api.options_flow(entry_id, {"next_step_id": "sunshine"}, source, {})
    hass.api.state(f"{entry_id}_sunshine")


def photograph(
    browser: Browser, hass: HomeAssistant, color_scheme: str, cards: list[Card]
) -> bytes:
    """Return a PNG of cards side by side in a sections dashboard."""
    sections = [
        {"type": "grid", "cards": [{"type": "custom:sun-almanac-card"} | card]}
        for card in cards
    ]
    hass.api.save_dashboard("sun-almanac", [])
    hass.api.command(
        "lovelace/config/save",
        url_path="sun-almanac",
        config={"views": [{"type": "sections", "sections": sections}]},
    )
    with logged_in_page(
        browser,
        hass,
        color_scheme=color_scheme,
        locale="en-GB",
        timezone_id=VALLEY.time_zone,
        viewport={"width": 290 + 432 * len(cards), "height": 800},
        device_scale_factor=1.5,
    ) as page:
        page.goto("/sun-almanac")
        drawn = page.locator("sun-almanac-plot svg, sun-almanac-blinds, .moment")
        expect(drawn).to_have_count(len(cards), timeout=60_000)
        expect(page.locator("#ha-launch-screen")).to_have_count(0)
        if cards == [BLINDS]:
            page.get_by_role("button", name="Kitchen").click()
            page.wait_for_load_state("networkidle")
        left, top, right, bottom = page.locator("sun-almanac-card").evaluate_all(
            """async cards => {
                await document.fonts.ready;
                const first = cards[0].getBoundingClientRect();
                const last = cards.at(-1).getBoundingClientRect();
                return [first.left, first.top, last.right, last.bottom];
            }"""
        )
        return page.screenshot(
            clip={
                "x": left - MARGIN_PIXELS,
                "y": top - MARGIN_PIXELS,
                "width": right - left + 2 * MARGIN_PIXELS,
                "height": bottom - top + 2 * MARGIN_PIXELS,
            }
        )


def save(name: str, png: bytes) -> None:
    """Write a picture."""
    path = IMAGES / f"{name}.png"
    Image.open(BytesIO(png)).convert("RGB").save(path, optimize=True)
    print(path.relative_to(ROOT))


def photograph_blinds() -> None:
    """Write the picture of the blinds, once they have half a day behind them."""
    with (
        TemporaryDirectory() as config_dir,
        HomeAssistant(
            Path(config_dir), home=VALLEY, start_time=HOT_NIGHT, extra_yaml=YAML
        ) as hass,
        chromium() as browser,
    ):
        add_blinds(hass.api, hass.api.add_home_place())
        hass.fast_forward(HOT_NIGHT + timedelta(hours=13))
        save("card-blinds", photograph(browser, hass, "light", [BLINDS]))


def _screens_of(the_map: MapPage) -> Iterator[Image.Image]:
    """Describe a house, and yield the screen at three steps."""

    def screen() -> Image.Image:
        the_map.page.wait_for_timeout(SETTLING_MILLISECONDS)
        return Image.open(BytesIO(the_map.page.screenshot()))

    the_map.expect("Which house is yours? Tap it.")
    yield screen()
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
    yield screen()
    the_map.press("Close", "Zoom out", "Hours of sun")
    the_map.tap(turned(9, -9))
    yield screen()
    the_map.save(is_reviewed=True)


def photograph_map() -> None:
    """Write the pictures of the map on a phone, and of the plan that it gives."""
    with (
        TemporaryDirectory() as config_dir,
        TileServer(Town(VALLEY.latitude, VALLEY.longitude)) as tiles,
        HomeAssistant(
            Path(config_dir),
            home=VALLEY,
            start_time=SPRING,
            extra_yaml=YAML,
            tiles_url=tiles.url,
        ) as hass,
        chromium() as browser,
    ):
        entry_id = hass.api.add_home_place()
        with logged_in_page(browser, hass, locale="en-GB", **PHONE) as page:
            screens = list(_screens_of(MapPage(page, entry_id)))
        width, file = screens[0].width + MARGIN_PIXELS, BytesIO()
        size = width * len(screens) - MARGIN_PIXELS, screens[0].height
        picture = Image.new("RGB", size, "#ccc")
        for index, screen in enumerate(screens):
            picture.paste(screen, (index * width, 0))
        picture.save(file, "PNG")
        save("map", file.getvalue())
        hass.fast_forward(SPRING + timedelta(minutes=10))
        save("card-plan", photograph(browser, hass, "light", [{"view": "plan"}]))


def main() -> None:
    """Write every picture."""
    IMAGES.mkdir(parents=True, exist_ok=True)
    for color_scheme, moment in MOMENTS.items():
        with (
            TemporaryDirectory() as config_dir,
            HomeAssistant(Path(config_dir), home=VALLEY, start_time=moment) as hass,
            chromium() as browser,
        ):
            add_valley(hass)
            for name, (wanted_scheme, cards) in PICTURES.items():
                if wanted_scheme == color_scheme:
                    save(name, photograph(browser, hass, color_scheme, cards))
    photograph_blinds()
    photograph_map()


if __name__ == "__main__":
    main()
