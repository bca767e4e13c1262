"""The map: an administrators' page that edits a place's site, windows and blinds.

Its source is in `card/src/map/`, where `messages.ts` describes the commands.
"""

from homeassistant.components import frontend, panel_custom, websocket_api
from homeassistant.core import HomeAssistant, callback

from ..card.bundle import MAP_MODULE, module_url
from ..const import MAP_PANEL
from .commands import COMMANDS


@callback
def async_setup_map(hass: HomeAssistant) -> None:
    """Register the page's commands."""
    for command in COMMANDS:
        websocket_api.async_register_command(hass, command)


async def async_offer_map(hass: HomeAssistant) -> None:
    """Give the frontend, if there is one, the page. It has no place in the sidebar."""
    has_frontend = frontend.DOMAIN in hass.config.components
    if has_frontend and not frontend.async_panel_exists(hass, MAP_PANEL):
        # Without a `config_panel_domain`, which would take the cog from the options.
        await panel_custom.async_register_panel(
            hass,
            MAP_PANEL,
            "sun-almanac-map",
            module_url=module_url(hass, MAP_MODULE),
            require_admin=True,
            handle_safe_area=True,
        )


@callback
def async_withdraw_map(hass: HomeAssistant) -> None:
    """Take the page away."""
    frontend.async_remove_panel(hass, MAP_PANEL, warn_if_unknown=False)
