"""The action `remember`: a note for an automation, kept over a restart.

An automation cannot otherwise know what it did, and so not what someone else did.
The blueprints need that to leave alone whatever was set by hand.

`.storage/sun_almanac.notes` holds the notes by automation id.
"""

from typing import Any

from homeassistant.auth.permissions.const import POLICY_CONTROL, POLICY_READ
from homeassistant.core import HomeAssistant, ServiceCall, SupportsResponse, callback
from homeassistant.exceptions import Unauthorized, UnknownUser
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.json import json_bytes
from homeassistant.helpers.singleton import singleton
from homeassistant.util.hass_dict import HassKey
from homeassistant.util.json import json_loads

from ..const import DOMAIN
from ..support import fields
from ..support.fields import Field, Fields, refusal, shorten
from ..support.store import AlmanacStore, Json

_AUTOMATION = "automation"
_NOTE = "note"
_MOST_BYTES = 16_000
_LOADED: HassKey[tuple[AlmanacStore, Json]] = HassKey(f"{DOMAIN}_notes")


def _note(field: str, value: Any) -> Any:
    """Take a note as it will come back from the disk."""
    try:
        if len(text := json_bytes(value)) <= _MOST_BYTES:
            return json_loads(text)
    except TypeError:
        pass
    raise refusal("invalid_note", field=field, max=_MOST_BYTES)


VALIDATORS: Fields = {
    _AUTOMATION: Field(fields.text, {"entity": {"filter": {"domain": _AUTOMATION}}}),
    _NOTE: Field(_note, {"object": None}),
}


@singleton(_LOADED, async_=True)
async def _async_load(hass: HomeAssistant) -> tuple[AlmanacStore, Json]:
    store, notes = AlmanacStore(hass, "notes"), dict[str, Any]()
    await store.async_read_once(lambda stored: notes.update({**(stored or {})}))
    return store, notes


def _key_of(hass: HomeAssistant, entity_id: str) -> str:
    """Return an automation's own id, which outlasts a new entity id, if it has one."""
    entity = er.async_get(hass).async_get(entity_id)
    return entity_id if entity is None else entity.unique_id


def _is_in_use(hass: HomeAssistant, key: str) -> bool:
    registered = er.async_get(hass).async_get_entity_id(_AUTOMATION, _AUTOMATION, key)
    return registered is not None or hass.states.get(key) is not None


async def _async_check_rights(call: ServiceCall, entity_id: str, policy: str) -> None:
    """Refuse a user who may not read or control the automation itself."""
    if (user_id := call.context.user_id) is None:
        return
    if (user := await call.hass.auth.async_get_user(user_id)) is None:
        raise UnknownUser(context=call.context)
    if not user.permissions.check_entity(entity_id, policy):
        raise Unauthorized(context=call.context, entity_id=entity_id, permission=policy)


async def _async_remember(call: ServiceCall) -> Json:
    hass = call.hass
    request = fields.validate(call.data, VALIDATORS, (_AUTOMATION,))
    state = hass.states.get(request[_AUTOMATION])
    if state is None or state.domain != _AUTOMATION:
        raise refusal("unknown_automation", value=shorten(request[_AUTOMATION]))
    policy = POLICY_CONTROL if _NOTE in request else POLICY_READ
    await _async_check_rights(call, state.entity_id, policy)
    store, notes = await _async_load(hass)
    key = _key_of(hass, state.entity_id)
    if _NOTE in request and request[_NOTE] != notes.get(key):
        for deleted in [each for each in notes if not _is_in_use(hass, each)]:
            del notes[deleted]
        notes[key] = request[_NOTE]
        # At once: a power cut is one of the restarts that a note is for.
        await store.async_save(dict(notes))
    return {_NOTE: notes.get(key)}


@callback
def async_setup_notes(hass: HomeAssistant) -> None:
    """Register the action. Nothing is read or written until it is used."""
    hass.services.async_register(
        DOMAIN, "remember", _async_remember, supports_response=SupportsResponse.OPTIONAL
    )


async def async_remove_notes(hass: HomeAssistant) -> None:
    """Delete all notes."""
    store, notes = await _async_load(hass)
    notes.clear()
    await store.async_remove()
