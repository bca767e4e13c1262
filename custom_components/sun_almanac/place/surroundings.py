"""The skyline and the obstacles that count where a place is now."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback

from ..inputs.location.locator import metres_between
from ..settings.place_settings import Settings
from ..solar import Observer
from ..solar.sky.ground import Site
from ..support.repairs import async_raise_repair, async_withdraw_repair

_RANGE_M = 1000


def is_elsewhere(site: Site, saved_at: Site | None) -> bool:
    """Return whether what was saved at one spot has no meaning at another."""
    return saved_at is not None and metres_between(site, saved_at) > _RANGE_M


@callback
def async_observer_at(
    hass: HomeAssistant, entry: ConfigEntry, settings: Settings, site: Site
) -> Observer:
    """Return the observer at a site, and have repairs for what it has left behind."""
    skyline = settings.skyline
    if is_elsewhere(site, settings.skyline_site):
        skyline = None
        async_raise_repair(hass, entry, "skyline_left_behind")
    else:
        async_withdraw_repair(hass, entry, "skyline_left_behind")

    obstacles, left_behind = [], []
    for key, (obstacle, saved_at) in settings.obstacles.items():
        if not is_elsewhere(site, saved_at):
            obstacles.append(obstacle)
        elif subentry := entry.subentries.get(key):
            left_behind.append(subentry.title)
    if names := ", ".join(left_behind):
        async_raise_repair(hass, entry, "obstacles_left_behind", part=names)
    else:
        async_withdraw_repair(hass, entry, "obstacles_left_behind")
    return Observer(
        *site, settings.height_m, settings.refraction_arcmin, skyline, tuple(obstacles)
    )
