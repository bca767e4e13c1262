"""Start a real Home Assistant on loopback, and drive it as a user would.

with HomeAssistant(config_dir, home=LONDON) as hass, chromium() as browser:
    entry_id = hass.api.add_home_place()
    print(hass.api.state(f"{entry_id}_next_sunset")["state"])
    hass.api.save_dashboard("sun-almanac", [{"type": "custom:sun-almanac-card"}])
    with logged_in_page(browser, hass) as page:
        page.goto("/sun-almanac")
"""

from .api import Api, ApiError
from .browser import chromium, logged_in_page
from .config_dir import LONDON, Home
from .process import HomeAssistant, Release, StartError

__all__ = [
    "LONDON",
    "Api",
    "ApiError",
    "Home",
    "HomeAssistant",
    "Release",
    "StartError",
    "chromium",
    "logged_in_page",
]
