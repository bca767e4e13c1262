"""The page's websocket commands. All are for administrators."""

from collections.abc import Awaitable, Callable
from typing import Any

from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.components.websocket_api.const import WebSocketCommandHandler
from homeassistant.components.websocket_api.decorators import (
    async_response,
    require_admin,
    websocket_command,
)
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import config_validation as cv
from homeassistant.util import dt as dt_util
import voluptuous as vol

from ..card.plan import sun_in_year
from ..const import CONF_CONFIG_ENTRY_ID, CONF_NIGHT, CONF_WEATHER, DOMAIN
from ..flows.cover_automations import async_automations_moving
from ..flows.forms import Values, async_running
from ..place.coordinator import AlmanacCoordinator
from ..place.entry_lookup import find_entry, name_of
from ..solar.site.geojson import MAX_FEATURES
from ..support import fields
from ..support.fields import refusal
from ..support.pacing import async_work_out, async_work_through
from .answers import correction, preview
from .edited import Edited
from .new_blinds import choices
from .saving import async_save
from .stored import Stored

type _Answer = Callable[[AlmanacCoordinator, Values], Awaitable[Values]]

_DRAFT = {"revision": str, "draft": dict}


async def _async_place(hass: HomeAssistant, entry_id: str) -> AlmanacCoordinator:
    entry = find_entry(hass, entry_id)
    if (running := await async_running(entry)) is None:
        raise refusal("place_not_loaded", name=entry.title)
    return running


def _command(name: str, answer: _Answer, **needs: Any) -> WebSocketCommandHandler:
    """Return a command about a place, whose refusals the page can translate."""

    async def handle(
        hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]
    ) -> None:
        try:
            running = await _async_place(hass, msg[CONF_CONFIG_ENTRY_ID])
            connection.send_result(msg["id"], await answer(running, msg))
        except ServiceValidationError as error:
            # Left to Home Assistant, each would be logged as an error.
            connection.send_error(
                msg["id"],
                "refused",
                str(error),
                error.translation_key,
                DOMAIN,
                error.translation_placeholders,
            )

    needs |= {CONF_CONFIG_ENTRY_ID: str, "type": f"{DOMAIN}/map/{name}"}
    schema = websocket_command({vol.Required(key): each for key, each in needs.items()})
    return require_admin(schema(async_response(handle)))


async def _async_read(
    running: AlmanacCoordinator, msg: Values
) -> tuple[Stored, Edited]:
    stored = Stored(running)
    if msg["revision"] != stored.revision:
        raise refusal("map_changed")
    read = async_work_out(running.hass, Edited, stored, msg["draft"], queue="answers")
    return stored, await read


async def _async_open(running: AlmanacCoordinator, _: Values) -> Values:
    hass, entry, stored = running.hass, running.config_entry, Stored(running)
    today = dt_util.now(stored.place.zone).date()

    def slow_parts() -> Values:
        year = sun_in_year(stored.place, stored.leaves, today.year)
        return {"draft": stored.draft, "year": year}

    return {
        "entry_id": entry.entry_id,
        "name": name_of(hass, entry),
        "revision": stored.revision,
        "origin": stored.place.observer.coordinates,
        "time": dt_util.utcnow().timestamp(),
        "most_features": MAX_FEATURES,
        "choices": choices(hass, entry),
    } | await async_work_out(hass, slow_parts, queue="answers")


async def _async_preview(running: AlmanacCoordinator, msg: Values) -> Values:
    hass, day = running.hass, fields.calendar_date("date", msg["date"])
    stored, edited = await _async_read(running, msg)
    answer = await async_work_through(hass, preview(edited, day))
    if msg["known_year"] != day.year:
        answer["year"] = await async_work_out(
            hass, sun_in_year, stored.place, stored.leaves, day.year, queue="answers"
        )
    return answer


async def _async_correct(running: AlmanacCoordinator, msg: Values) -> Values:
    stored, edited = await _async_read(running, msg)
    second = int(stored.place.seconds_of(fields.date_and_time("time", msg["time"])))
    sighting = msg["window"], second, msg["arrives"]
    return await async_work_out(
        running.hass, correction, edited, *sighting, queue="long answers"
    )


async def _async_rivals(running: AlmanacCoordinator, msg: Values) -> Values:
    automations = await async_automations_moving(running.hass, set(msg["covers"]))
    return {"automations": [state.name for state in automations]}


async def _async_save(running: AlmanacCoordinator, msg: Values) -> Values:
    stored, edited = await _async_read(running, msg)
    await async_save(running, stored, edited, msg[CONF_NIGHT], msg[CONF_WEATHER])
    return {}


COMMANDS = (
    _command("open", _async_open),
    _command("preview", _async_preview, **_DRAFT, date=str, known_year=int),
    _command("correct", _async_correct, **_DRAFT, window=str, time=str, arrives=bool),
    _command("rivals", _async_rivals, covers=[cv.entity_id]),
    _command(
        "save", _async_save, **_DRAFT, night=vol.Maybe(str), weather=vol.Maybe(str)
    ),
)
