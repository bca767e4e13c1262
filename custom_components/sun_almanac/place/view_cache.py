"""Freeing what is cached about a skyline or an outline once no place has it."""

from collections.abc import Callable

from homeassistant.core import HomeAssistant
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..solar.sky.viewpoint import View, keeping_only
from ..support.pacing import async_work_out

VIEWS_IN_USE: HassKey[dict[str, Callable[[], list[View]]]] = HassKey(f"{DOMAIN}_views")
"""Gives the views of each running place, by its entry id."""


async def async_work_out_and_tidy[*Args, T](
    hass: HomeAssistant, job: Callable[[*Args], T], *args: *Args
) -> T:
    """Run a job in a thread, then forget the surroundings that no place has."""
    places = hass.data.get(VIEWS_IN_USE, {}).values()
    views = [view for views_of_place in places for view in views_of_place()]
    return await async_work_out(hass, keeping_only(views)(job), *args)


async def async_tidy(hass: HomeAssistant) -> None:
    """Forget the surroundings that no place has."""
    await async_work_out_and_tidy(hass, lambda: None)
