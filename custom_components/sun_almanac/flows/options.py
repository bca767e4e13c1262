"""A place's options."""

from typing import Any

from homeassistant.config_entries import ConfigFlowResult
from homeassistant.const import UnitOfLength, UnitOfTime
from homeassistant.helpers.selector import (
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
)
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
    PlaceKind,
)
from ..runtime.settings import OPTION_RANGES, usable_options
from ..runtime.stored import SUNSHINE_RANGES
from ..solar import Event
from .forms import number_box, range_errors
from .skyline import SkylineFlow
from .sunshine import SunshineFlow

_SELECTORS = {
    CONF_HEIGHT: number_box(UnitOfLength.METERS),
    CONF_ALTITUDE: number_box(UnitOfLength.METERS),
    CONF_REFRACTION: number_box("′"),
    CONF_UPDATE_INTERVAL: number_box(UnitOfTime.SECONDS),
    CONF_CALENDAR_EVENTS: SelectSelector(
        SelectSelectorConfig(
            options=[event.value for event in Event],
            multiple=True,
            mode=SelectSelectorMode.DROPDOWN,
            translation_key="event",
        )
    ),
}


class AlmanacOptionsFlow(SkylineFlow, SunshineFlow):
    """A menu of the settings, the skyline and the sunshine source."""

    async def async_step_init(
        self, _: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Offer what can be changed."""
        steps, stored = ["settings", "skyline"], self.config_entry.options
        if CONF_SKYLINE in stored:
            steps.append("remove_skyline")
        steps.append("sunshine")
        if CONF_SUNSHINE_SOURCE in stored:
            steps.append("remove_sunshine")
        return self.async_show_menu(step_id="init", menu_options=steps)

    async def async_step_settings(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask for everything but the skyline and the sunshine."""
        stored = self.config_entry.options
        # Saving mends every damaged number, also one that has no field here.
        numbers = OPTION_RANGES | SUNSHINE_RANGES
        kept = {key: value for key, value in stored.items() if key not in numbers}
        options = {**kept, **usable_options(stored), **(user_input or {})}
        errors = range_errors(user_input or {}, OPTION_RANGES)
        if user_input is not None and not errors:
            return self.async_create_entry(data=options)
        is_home = self.config_entry.data.get(CONF_KIND) == PlaceKind.HOME
        schema = {
            vol.Required(field, default=options.get(field, 0)): selector
            for field, selector in _SELECTORS.items()
            if not (is_home and field == CONF_ALTITUDE)
        }
        return self.async_show_form(
            step_id="settings", data_schema=vol.Schema(schema), errors=errors
        )
