"""A place's options."""

from homeassistant.config_entries import ConfigFlowResult
from homeassistant.const import UnitOfTime
import voluptuous as vol

from ..const import (
    CONF_ALTITUDE,
    CONF_CALENDAR_EVENTS,
    CONF_HEIGHT,
    CONF_KIND,
    CONF_REFRACTION,
    CONF_SKYLINE,
    CONF_SUNSHINE_SOURCE,
    CONF_UPDATE_INTERVAL,
    SUBENTRY_BLIND,
    PlaceKind,
)
from ..settings.blinds import BLIND_OPTION_KEYS
from ..settings.options import OPTION_RANGES, usable_options
from ..settings.readers import SUNSHINE_RANGES
from ..settings.timing import DAYS_OFF
from ..solar import Event
from .blind_options import BlindOptionsFlow
from .forms import Values, number_box, range_errors, select, without
from .lengths import Lengths
from .map_link import map_link
from .site import SiteFlow
from .skyline import SkylineFlow
from .sunshine import SunshineFlow

_SELECTORS = {
    CONF_REFRACTION: number_box("′"),
    CONF_UPDATE_INTERVAL: number_box(UnitOfTime.SECONDS),
    CONF_CALENDAR_EVENTS: select(
        map(str, Event), multiple=True, mode="dropdown", translation_key="event"
    ),
}


class AlmanacOptionsFlow(SkylineFlow, SiteFlow, SunshineFlow, BlindOptionsFlow):
    """A menu of the settings, the surroundings, the sunshine source and the blinds."""

    async def async_step_init(self, _: Values | None = None) -> ConfigFlowResult:
        """Offer what can be changed."""
        steps, stored = ["settings", "skyline"], self.config_entry.options
        if CONF_SKYLINE in stored:
            steps.append("remove_skyline")
        steps += ("site", "sunshine")
        if CONF_SUNSHINE_SOURCE in stored:
            steps.append("remove_sunshine")
        if stored.keys() & BLIND_OPTION_KEYS or any(
            each.subentry_type == SUBENTRY_BLIND or DAYS_OFF in each.data
            for each in self.config_entry.subentries.values()
        ):
            steps.append("blinds")
        return self.async_show_menu(
            step_id="init",
            menu_options=steps,
            description_placeholders=map_link(self.config_entry),
        )

    async def async_step_settings(
        self, user_input: Values | None = None
    ) -> ConfigFlowResult:
        """Ask for what has no step of its own."""
        stored = self.config_entry.options
        # Saving mends every damaged number, also one that has no field here.
        kept = without(stored, OPTION_RANGES | SUNSHINE_RANGES)
        options, typed = kept | usable_options(stored), user_input or {}
        is_home = self.config_entry.data.get(CONF_KIND) == PlaceKind.HOME
        lengths = [CONF_HEIGHT] if is_home else [CONF_HEIGHT, CONF_ALTITUDE]
        units = Lengths(self.hass, {field: OPTION_RANGES[field] for field in lengths})
        defaults = options | units.shown({CONF_ALTITUDE: 0} | options)
        metres = units.in_metres(typed)
        others = {field: typed[field] for field in _SELECTORS if field in typed}
        errors, bounds = units.first_error(metres)
        errors |= range_errors(others, OPTION_RANGES)
        if user_input is not None and not errors:
            return self.async_create_entry(data=options | others | metres)
        selectors = {field: units.box(field) for field in lengths} | _SELECTORS
        fields = {
            vol.Optional(field, default=defaults[field]): selector
            for field, selector in selectors.items()
        }
        form = self._filled_form(
            "settings", fields, typed, errors, description_placeholders=bounds
        )
        return self._reason_first(form)
