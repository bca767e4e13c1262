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
    CONF_CALENDAR_EVENTS,
    CONF_HEIGHT,
    CONF_REFRACTION,
    CONF_SKYLINE,
    CONF_UPDATE_INTERVAL,
)
from ..runtime.settings import OPTION_RANGES, usable_options
from ..solar import Event
from .forms import number_box, range_errors
from .skyline import SkylineFlow

_SELECTORS = {
    CONF_HEIGHT: number_box(UnitOfLength.METERS),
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


class AlmanacOptionsFlow(SkylineFlow):
    """A menu of the settings and the skyline."""

    async def async_step_init(
        self, _: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Offer what can be changed."""
        steps = ["settings", "skyline"]
        if CONF_SKYLINE in self.config_entry.options:
            steps.append("remove_skyline")
        return self.async_show_menu(step_id="init", menu_options=steps)

    async def async_step_settings(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask for everything but the skyline."""
        stored = self.config_entry.options
        options = {**stored, **usable_options(stored), **(user_input or {})}
        errors = range_errors(user_input or {}, OPTION_RANGES)
        if user_input is not None and not errors:
            return self.async_create_entry(data=options)
        schema = {
            vol.Required(field, default=options[field]): selector
            for field, selector in _SELECTORS.items()
        }
        return self.async_show_form(
            step_id="settings", data_schema=vol.Schema(schema), errors=errors
        )
