"""The skyline, the obstacles and the site that count where a place is now."""

from datetime import timedelta, tzinfo

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.util import dt as dt_util

from ..inputs.location.locator import metres_between
from ..settings.options import PlaceOptions
from ..settings.place_settings import Settings
from ..solar import Observer
from ..solar.ground import Coordinates
from ..solar.site.leaves import ALL_YEAR, LeafSeason, season_at
from ..solar.site.plan import RANGE_M, SitePlan
from ..support.repairs import async_report


def is_elsewhere(coordinates: Coordinates, saved_at: Coordinates | None) -> bool:
    """Return whether what was saved at one spot has no meaning at another."""
    return saved_at is not None and metres_between(coordinates, saved_at) > RANGE_M


def _plan_at(options: PlaceOptions, coordinates: Coordinates) -> SitePlan | None:
    return options.plan if options.plan and options.plan.is_near(coordinates) else None


def leaves_at(
    options: PlaceOptions, coordinates: Coordinates, zone: tzinfo
) -> LeafSeason:
    """Return when a place's deciduous trees are in leaf."""
    season = season_at(coordinates[0], options.leaves_from, options.leaves_until)
    offset = dt_util.now(zone).utcoffset() or timedelta()
    return season._replace(
        days_ahead=round(offset / timedelta(days=1) - coordinates[1] / 360)
    )


def observer_at(settings: Settings, coordinates: Coordinates, zone: tzinfo) -> Observer:
    """Return the observer at a point, without surroundings saved somewhere else."""
    options, obstacles = settings.options, settings.obstacles.values()
    plan = _plan_at(options, coordinates)
    return Observer(
        *coordinates,
        options.height_m,
        options.refraction_arcmin,
        None
        if is_elsewhere(coordinates, options.skyline_coordinates)
        else options.skyline,
        tuple(
            each.obstacle
            for each in obstacles
            if not is_elsewhere(coordinates, each.coordinates)
        ),
        plan,
        leaves_at(options, coordinates, zone) if plan else ALL_YEAR,
    )


@callback
def async_report_left_behind(
    hass: HomeAssistant,
    entry: ConfigEntry,
    settings: Settings,
    coordinates: Coordinates,
) -> None:
    """Have repairs for the surroundings that do not count where a place is."""
    has_left = is_elsewhere(coordinates, settings.options.skyline_coordinates)
    async_report(hass, entry, "skyline_left_behind", has_left)
    has_left = settings.options.plan is not _plan_at(settings.options, coordinates)
    async_report(hass, entry, "site_left_behind", has_left)
    names = ", ".join(
        settings.parts[key].title
        for key, each in settings.obstacles.items()
        if is_elsewhere(coordinates, each.coordinates)
    )
    async_report(hass, entry, "obstacles_left_behind", names, part=names)
