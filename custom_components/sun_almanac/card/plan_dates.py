"""The websocket command with which the `plan` view asks about another date."""

from datetime import date
from typing import Any

from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.components.websocket_api.decorators import (
    async_response,
    websocket_command,
)
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import ServiceValidationError
import voluptuous as vol

from ..const import CONF_CONFIG_ENTRY_ID, DOMAIN
from ..place.entry_lookup import resolve_place
from ..solar.sky.place import Place
from ..solar.sky.window import Window
from ..support import fields
from ..support.pacing import Steps, async_work_through
from .plan import sun_in_year, sun_on_date


def _sun(place: Place, windows: list[Window], day: date) -> Steps[dict[str, Any]]:
    return {
        "day": (yield from sun_on_date(place, windows, day)),
        "year": sun_in_year(place, place.observer.leaves, day.year),
    }


@websocket_command(
    {
        vol.Required("type"): f"{DOMAIN}/card/plan_date",
        vol.Required("date"): str,
        vol.Optional(CONF_CONFIG_ENTRY_ID): str,
    }
)
@async_response
async def websocket_plan_date(
    hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]
) -> None:
    """Answer with the Sun of a date. Any user may ask, as with the actions."""
    try:
        running = resolve_place(hass, msg.get(CONF_CONFIG_ENTRY_ID))
        day = fields.calendar_date("date", msg["date"])
    except ServiceValidationError as error:
        connection.send_error(msg["id"], "refused", str(error))
        return
    steps = _sun(running.data.place, list(running.settings.windows.values()), day)
    connection.send_result(msg["id"], await async_work_through(hass, steps))
