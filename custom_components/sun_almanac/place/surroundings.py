"""The skyline, the obstacles and the site that count where a place is now."""

from datetime import timedelta, tzinfo

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.util import dt as dt_util

from ..inputs.location.locator import metres_between
from ..settings.options import PlaceOptions
from ..settings.place_settings import Settings
from ..solar import Observer
from ..solar.ground import Site
from ..solar.site.leaves import ALL_YEAR, LeafSeason, season_at
from ..solar.site.plan import RANGE_M, SitePlan
from ..support.repairs import async_report


def is_elsewhere(site: Site, saved_at: Site | None) -> bool:
    """Return whether what was saved at one spot has no meaning at another."""
    return saved_at is not None and metres_between(site, saved_at) > RANGE_M


def _plan_at(options: PlaceOptions, site: Site) -> SitePlan | None:
    return options.plan if options.plan and options.plan.is_near(site) else None


def leaves_at(options: PlaceOptions, site: Site, zone: tzinfo) -> LeafSeason:
    """Return when a place's deciduous trees are in leaf."""
    season = season_at(site[0], options.leaves_from, options.leaves_until)
    offset = dt_util.now(zone).utcoffset() or timedelta()
    return season._replace(days_ahead=round(offset / timedelta(days=1) - site[1] / 360))


def observer_at(settings: Settings, site: Site, zone: tzinfo) -> Observer:
    """Return the observer at a site, without the surroundings of other spots."""
    options, obstacles = settings.options, settings.obstacles.values()
    plan = _plan_at(options, site)
    return Observer(
        *site,
        options.height_m,
        options.refraction_arcmin,
        None if is_elsewhere(site, options.skyline_site) else options.skyline,
        tuple(each.obstacle for each in obstacles if not is_elsewhere(site, each.site)),
        plan,
        leaves_at(options, site, zone) if plan else ALL_YEAR,
    )


@callback
def async_report_left_behind(
    hass: HomeAssistant, entry: ConfigEntry, settings: Settings, site: Site
) -> None:
    """Have repairs for the surroundings that do not count where a place is."""
    has_left = is_elsewhere(site, settings.options.skyline_site)
    async_report(hass, entry, "skyline_left_behind", has_left)
    has_left = settings.options.plan is not _plan_at(settings.options, site)
    async_report(hass, entry, "site_left_behind", has_left)
    names = ", ".join(
        settings.parts[key].title
        for key, each in settings.obstacles.items()
        if is_elsewhere(site, each.site)
    )
    async_report(hass, entry, "obstacles_left_behind", names, part=names)
