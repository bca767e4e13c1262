"""The map: an administrators' page that edits a place's site, windows and blinds.

The page holds a draft, in metres from the place's point, and sends it whole with each
question about it. The server keeps nothing between questions. It converts between
metres and degrees, and works out the roofs and each window's sun.

- `commands` has the websocket commands. `card/src/map/messages.ts` describes them.
- `stored` turns what is stored into a draft. `schema` checks a draft that comes back,
  and `edited` turns it into a site and windows. What the page has not changed keeps
  its stored value.
- `answers` previews a draft, with the picture's data from `card.plan`, which the card
  uses too. With `solar.events.sighting` it finds heights from the time at which a
  window really got or lost the Sun.
- `saving` and `new_blinds` check everything, and then write it all without a pause.

The page's own side is explained in `card/src/map/main.ts`.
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
        # No `config_panel_domain`: the place's cog would open the map, not the options.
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
