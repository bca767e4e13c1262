"""The skyline and the obstacles that count where a place is now."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback

from ..inputs.location.locator import metres_between
from ..settings.place_settings import Settings
from ..solar import Observer
from ..solar.sky.ground import Site
from ..support.repairs import async_report

_RANGE_M = 1000


def is_elsewhere(site: Site, saved_at: Site | None) -> bool:
    """Return whether what was saved at one spot has no meaning at another."""
    return saved_at is not None and metres_between(site, saved_at) > _RANGE_M


def observer_at(settings: Settings, site: Site) -> Observer:
    """Return the observer at a site, without the surroundings of other spots."""
    options, obstacles = settings.options, settings.obstacles.values()
    return Observer(
        *site,
        options.height_m,
        options.refraction_arcmin,
        None if is_elsewhere(site, options.skyline_site) else options.skyline,
        tuple(each.obstacle for each in obstacles if not is_elsewhere(site, each.site)),
    )


@callback
def async_report_left_behind(
    hass: HomeAssistant, entry: ConfigEntry, settings: Settings, site: Site
) -> None:
    """Have repairs for the skyline and the obstacles that do not count at a site."""
    has_left = is_elsewhere(site, settings.options.skyline_site)
    async_report(hass, entry, "skyline_left_behind", has_left)
    names = ", ".join(
        settings.parts[key].title
        for key, each in settings.obstacles.items()
        if is_elsewhere(site, each.site)
    )
    async_report(hass, entry, "obstacles_left_behind", names, part=names)
