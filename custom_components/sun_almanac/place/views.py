"""Keeping in memory what the places need as they are, and no more."""

from collections.abc import Callable

from homeassistant.core import HomeAssistant

from ..const import DOMAIN
from ..solar.sky.viewpoint import View, keeping_only
from ..support.pacing import async_work_out


def _views_in_use(hass: HomeAssistant) -> list[View]:
    views: list[View] = []
    for entry in hass.config_entries.async_entries(DOMAIN, include_disabled=False):
        # A place that is still starting has no position yet.
        place = getattr(entry, "runtime_data", None)
        if place is not None and hasattr(place, "journey"):
            observer = place.journey.place.observer
            windows = (None, *place.settings.windows.values())
            views += ((observer, window) for window in windows)
    return views


async def async_work_out_and_tidy[*Args, T](
    hass: HomeAssistant, job: Callable[[*Args], T], *args: *Args
) -> T:
    """Run a job in a thread, then forget the surroundings that no place has."""
    return await async_work_out(hass, keeping_only(_views_in_use(hass))(job), *args)


async def async_tidy(hass: HomeAssistant) -> None:
    """Forget the surroundings that no place has."""
    await async_work_out_and_tidy(hass, lambda: None)
