"""The ways from a dialog to a place's map."""

from homeassistant.config_entries import (
    ConfigEntry,
    ConfigSubentryFlow,
    SubentryFlowResult,
)

from ..const import MAP_PANEL
from .forms import Values


def map_link(entry: ConfigEntry) -> dict[str, str]:
    """Return the placeholder of a link to a place's map."""
    return {"map": f"/{MAP_PANEL}/{entry.entry_id}"}


class MapLinkFlow(ConfigSubentryFlow):
    """A screen with the link to the map. It stores nothing.

    A subentry's dialog is the only way to have a button on the integration's page.
    """

    async def async_step_user(self, _: Values | None = None) -> SubentryFlowResult:
        """Show the link, in an empty menu since a form would have a Submit button."""
        return self.async_show_menu(
            step_id="user",
            menu_options=[],
            description_placeholders=map_link(self._get_entry()),
        )
