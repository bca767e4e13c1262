"""The options' menu for a site, with its export, its leaves and its removal."""

from calendar import isleap
from datetime import date

from homeassistant.config_entries import ConfigFlowResult
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.selector import DateSelector
from homeassistant.util import dt as dt_util

from ..const import CONF_SITE
from ..place.surroundings import leaves_at
from ..settings.options import LEAF_KEYS
from ..solar.site.leaves import MonthAndDay, season_at, write_month_and_day
from .forms import Values, async_running, without
from .site_download import async_download_link
from .site_import import SiteImportFlow


def _next_date(day: MonthAndDay, since: date) -> date:
    """Return a date for a picker, which spares people the order of month and day."""
    year = since.year + (day < (since.month, since.day))
    while day == (2, 29) and not isleap(year):
        year += 1
    return date(year, *day)


class SiteFlow(SiteImportFlow):
    """All that can be done with a site."""

    async def async_step_site(self, _: Values | None = None) -> ConfigFlowResult:
        """Offer what can be done with the site, or go straight to a first import."""
        if CONF_SITE not in self.config_entry.options:
            return await self.async_step_import_site()
        steps = ["import_site", "export_site", "leaves", "remove_site"]
        return self.async_show_menu(step_id="site", menu_options=steps)

    async def async_step_export_site(
        self, user_input: Values | None = None
    ) -> ConfigFlowResult:
        """Offer the site as a file."""
        if user_input is not None:
            return await self.async_step_site()
        link = async_download_link(self.hass, self.config_entry.entry_id)
        return self.async_show_form(
            step_id="export_site", description_placeholders=link
        )

    async def async_step_leaves(
        self, user_input: Values | None = None
    ) -> ConfigFlowResult:
        """Ask when the deciduous trees are in leaf."""
        if (running := await async_running(self.config_entry)) is None:
            return self.async_abort(reason="not_loaded")
        observer, zone = running.journey.latest
        if user_input is None:
            season = leaves_at(running.settings.options, observer.coordinates, zone)
            first = _next_date(season.first, date(dt_util.now().year, 1, 1))
            dates = map(str, (first, _next_date(season.last, first)))
            shown = dict(zip(LEAF_KEYS, dates, strict=True))
            fields = dict.fromkeys(LEAF_KEYS, DateSelector())
            return self._filled_form("leaves", fields, shown, None)
        usual = season_at(observer.latitude, None, None)
        days = dict(zip(LEAF_KEYS, usual[:2], strict=True))
        for key, picked in user_input.items():
            days[key] = cv.date(picked).month, cv.date(picked).day
        options = without(self.config_entry.options, LEAF_KEYS)
        if tuple(days.values()) != usual[:2]:
            options |= {key: write_month_and_day(day) for key, day in days.items()}
        return self.async_create_entry(data=options)

    async def async_step_remove_site(
        self, user_input: Values | None = None
    ) -> ConfigFlowResult:
        """Remove the site and its leaves' dates, once confirmed."""
        if user_input is None:
            return self.async_show_form(step_id="remove_site")
        options = without(self.config_entry.options, (CONF_SITE, *LEAF_KEYS))
        return self.async_create_entry(data=options)
