"""Hearing of the calls by which dashboards, scenes and automations move covers."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.components.cover import ATTR_POSITION, ATTR_TILT_POSITION, CoverState
from homeassistant.const import (
    ATTR_DOMAIN,
    ATTR_ENTITY_ID,
    ATTR_SERVICE,
    ATTR_SERVICE_DATA,
    ENTITY_MATCH_ALL,
    EVENT_CALL_SERVICE,
    SERVICE_CLOSE_COVER,
    SERVICE_CLOSE_COVER_TILT,
    SERVICE_OPEN_COVER,
    SERVICE_OPEN_COVER_TILT,
    SERVICE_SET_COVER_POSITION,
    SERVICE_SET_COVER_TILT_POSITION,
    SERVICE_TOGGLE,
    STATE_UNAVAILABLE,
    Platform,
)
from homeassistant.core import (
    CALLBACK_TYPE,
    Context,
    Event,
    HomeAssistant,
    State,
    callback,
)
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.target import (
    TargetSelection,
    async_extract_referenced_entity_ids,
)
import voluptuous as vol

from ..shading import OPEN, SHUT
from ..shading.drive import Call
from .covers import FEATURES_NEEDED, TILT_FEATURES_NEEDED, can_do, without_groups
from .tilts import closed_tilt_of, open_tilt_of

type OnCall = Callable[[str, Call, Context], None]
"""Takes a cover, and what is asked of it."""

_TARGET = vol.Schema(cv.ENTITY_SERVICE_FIELDS, extra=vol.ALLOW_EXTRA)
_ENDS = {SERVICE_OPEN_COVER: OPEN, SERVICE_CLOSE_COVER: SHUT}
_TILT_ENDS = {
    SERVICE_OPEN_COVER_TILT: open_tilt_of,
    SERVICE_CLOSE_COVER_TILT: closed_tilt_of,
}
_TOGGLED: dict[str, int] = {CoverState.CLOSED: OPEN, CoverState.OPEN: SHUT}


def _covers_reached(
    hass: HomeAssistant, action: str, data: Mapping[str, Any]
) -> list[State]:
    """Return the covers that will obey a call. The event has its data as typed."""

    def available(entity_ids: Iterable[str]) -> list[State]:
        return [
            state
            for state in filter(None, map(hass.states.get, entity_ids))
            if state.domain == Platform.COVER and state.state != STATE_UNAVAILABLE
        ]

    target = _TARGET(dict(data))
    if is_for_all := target.get(ATTR_ENTITY_ID) == ENTITY_MATCH_ALL:
        target[ATTR_ENTITY_ID] = hass.states.async_entity_ids(Platform.COVER)
    found = async_extract_referenced_entity_ids(hass, TargetSelection(target))
    named = [] if is_for_all else available(found.referenced)
    if not all(can_do(state, action) for state in named):
        # Home Assistant refuses the whole call.
        return []
    members = without_groups(hass, found.referenced | found.indirectly_referenced)
    return [state for state in available(members) if can_do(state, action)]


def _goal_of(action: str, data: Mapping[str, Any], state: State) -> int | None:
    if action == SERVICE_SET_COVER_POSITION:
        return int(data[ATTR_POSITION])
    if action == SERVICE_SET_COVER_TILT_POSITION:
        return int(data[ATTR_TILT_POSITION])
    if action in _TILT_ENDS:
        return _TILT_ENDS[action](state)
    return _TOGGLED.get(state.state) if action == SERVICE_TOGGLE else _ENDS.get(action)


@callback
def async_follow_calls(hass: HomeAssistant, on_call: OnCall) -> CALLBACK_TYPE:
    """Call back for each cover that a call moves, before the motor gets it."""

    @callback
    def moves_covers(data: Mapping[str, Any]) -> bool:
        is_cover = data[ATTR_DOMAIN] == Platform.COVER
        return is_cover and data[ATTR_SERVICE] in FEATURES_NEEDED

    async def on_event(event: Event) -> None:
        action, data = event.data[ATTR_SERVICE], event.data[ATTR_SERVICE_DATA]
        covers, user_id = _covers_reached(hass, action, data), event.context.user_id
        # The event comes before Home Assistant refuses a user without the right.
        if user_id is not None:
            user = await hass.auth.async_get_user(user_id)
            covers = [
                state
                for state in covers
                if user
                and user.permissions.check_entity(state.entity_id, POLICY_CONTROL)
            ]
        for state in covers:
            call = Call(_goal_of(action, data, state), action in TILT_FEATURES_NEEDED)
            on_call(state.entity_id, call, event.context)

    return hass.bus.async_listen(EVENT_CALL_SERVICE, on_event, moves_covers)
