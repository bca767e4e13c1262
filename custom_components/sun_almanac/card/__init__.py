"""The dashboard card's server side: its bundles, and the messages that feed it.

The source is in the repository's `card/`, and is built into three bundles in this
folder. Every page loads the card's own. The `plan` view's and the map's load only
where they are shown. `bundle` serves all three, and says why the card's is also
copied to the `www` folder.

The card draws what is worked out here, so its times are those of the sensors. Each
card on a page has a `subscription`, which runs one `feed`:

- `chart_feed` sends the place's `readings` after every update, and one of the `charts`
  when that has changed. Cards that show the same chart share it: see `shared_charts`.
- `blinds_feed` sends the `blind_rows` when they have changed.

The `plan` view asks about other dates through `plan_dates`. These websocket commands
are internal. `card/src/messages.ts` and `card/src/plan/messages.ts` describe what
they send.

Call `async_setup_card` once, `async_offer_card` whenever a place is set up, and
`async_withdraw_card` when the last place is removed. Those two are idempotent.
"""

from homeassistant.components import websocket_api
from homeassistant.core import HomeAssistant

from .bundle import async_offer_card, async_serve_bundles, async_withdraw_card
from .plan_dates import websocket_plan_date
from .subscription import websocket_subscribe

__all__ = ["async_offer_card", "async_setup_card", "async_withdraw_card"]


async def async_setup_card(hass: HomeAssistant) -> None:
    """Serve the bundles and register the card's commands."""
    websocket_api.async_register_command(hass, websocket_subscribe)
    websocket_api.async_register_command(hass, websocket_plan_date)
    await async_serve_bundles(hass)
