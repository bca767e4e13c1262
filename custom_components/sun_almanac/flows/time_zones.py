"""Picking a place's time zone, and noticing one that was left at the wrong value."""

from datetime import datetime, timedelta, tzinfo
from zoneinfo import available_timezones

from homeassistant.core import HomeAssistant
from homeassistant.helpers.selector import SelectSelector
from homeassistant.util import dt as dt_util

from ..solar import Observer
from ..solar.events.meridian import day_number, transit
from ..solar.ground import Coordinates
from ..support.clock import current_second
from .forms import select

_DEGREES_PER_HOUR = 15
# No real clock is farther from the Sun in winter than Kashgar's, at 3.1 hours.
_FARTHEST_HOURS = 3.25
# The home's zone is the form's default, so far from home it is suspect sooner.
_FARTHEST_DEFAULT_HOURS = 1.25
# At a pole every longitude, and so every zone, is near.
_ANY_ZONE_LATITUDE = 85


async def async_zone_picker(hass: HomeAssistant) -> SelectSelector:
    """Return a list of all time zones."""
    zones = await hass.async_add_executor_job(available_timezones)
    return select(sorted(zones), custom_value=True, mode="dropdown")


def _hours_apart(hours: float, longitude: float) -> float:
    return abs((hours - longitude / _DEGREES_PER_HOUR + 12) % 24 - 12)


def is_unlikely_zone(
    hass: HomeAssistant, coordinates: Coordinates, zone: tzinfo
) -> bool:
    """Return whether people at some coordinates would hardly keep a zone's time."""
    latitude, longitude = coordinates
    if abs(latitude) > _ANY_ZONE_LATITUDE:
        return False
    now = dt_util.now(zone)
    winter_offset = min(
        now.replace(month=month, day=15).utcoffset() or timedelta() for month in (1, 7)
    )
    from_sun = _hours_apart(winter_offset / timedelta(hours=1), longitude)
    from_home = _hours_apart(hass.config.longitude / _DEGREES_PER_HOUR, longitude)
    return from_sun > _FARTHEST_HOURS or (
        str(zone) == hass.config.time_zone
        and min(from_sun, from_home) > _FARTHEST_DEFAULT_HOURS
    )


def noon_by_clock(coordinates: Coordinates, zone: tzinfo) -> datetime:
    """Return what a zone's clock shows at today's solar noon at some coordinates."""
    observer = Observer(*coordinates)
    noon = transit(observer, 2 * day_number(observer, current_second()))
    return datetime.fromtimestamp(noon, zone)
