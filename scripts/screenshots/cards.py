"""The pictures of the card's views, in a valley."""

from datetime import datetime
from math import radians, sin
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from playwright.sync_api import Browser, expect

from scripts.live import Home, HomeAssistant, chromium, logged_in_page

from .pictures import MARGIN_PIXELS, save

type Card = dict[str, Any]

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
        timezone_id=hass.api.get("/api/config")["time_zone"],
        viewport={"width": 290 + 432 * len(cards), "height": 800},
        device_scale_factor=1.5,
    ) as page:
        page.goto("/sun-almanac")
        drawn = page.locator("sun-almanac-plot svg, .moment")
        expect(drawn).to_have_count(len(cards), timeout=60_000)
        expect(page.locator("#ha-launch-screen")).to_have_count(0)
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


def photograph_views() -> None:
    """Write the pictures of the day, the sky and the year."""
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
