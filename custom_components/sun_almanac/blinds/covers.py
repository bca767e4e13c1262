"""Reading a cover entity, and the calls that move one."""

from collections.abc import Iterable, Iterator
from typing import Any

from homeassistant.components.cover import (
    ATTR_CURRENT_POSITION,
    ATTR_POSITION,
    CoverDeviceClass,
    CoverEntityFeature,
    CoverState,
)
from homeassistant.const import (
    ATTR_ASSUMED_STATE,
    ATTR_DEVICE_CLASS,
    ATTR_ENTITY_ID,
    ATTR_GROUP_ENTITIES,
    ATTR_SUPPORTED_FEATURES,
    SERVICE_CLOSE_COVER,
    SERVICE_CLOSE_COVER_TILT,
    SERVICE_OPEN_COVER,
    SERVICE_OPEN_COVER_TILT,
    SERVICE_SET_COVER_POSITION,
    SERVICE_SET_COVER_TILT_POSITION,
    SERVICE_STOP_COVER,
    SERVICE_STOP_COVER_TILT,
    SERVICE_TOGGLE,
    SERVICE_TOGGLE_COVER_TILT,
    STATE_UNAVAILABLE,
    Platform,
)
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import entity_registry as er

from ..shading import OPEN, SHUT
from ..shading.motor import Report
from ..shading.terms import Kind

_BOTH_WAYS = CoverEntityFeature.OPEN | CoverEntityFeature.CLOSE
TILT_FEATURES_NEEDED = {
    SERVICE_OPEN_COVER_TILT: CoverEntityFeature.OPEN_TILT,
    SERVICE_CLOSE_COVER_TILT: CoverEntityFeature.CLOSE_TILT,
    SERVICE_SET_COVER_TILT_POSITION: CoverEntityFeature.SET_TILT_POSITION,
    SERVICE_STOP_COVER_TILT: CoverEntityFeature.STOP_TILT,
    SERVICE_TOGGLE_COVER_TILT: CoverEntityFeature.OPEN_TILT
    | CoverEntityFeature.CLOSE_TILT,
}
FEATURES_NEEDED = TILT_FEATURES_NEEDED | {
    SERVICE_OPEN_COVER: CoverEntityFeature.OPEN,
    SERVICE_CLOSE_COVER: CoverEntityFeature.CLOSE,
    SERVICE_SET_COVER_POSITION: CoverEntityFeature.SET_POSITION,
    SERVICE_STOP_COVER: CoverEntityFeature.STOP,
    SERVICE_TOGGLE: _BOTH_WAYS,
}
"""The actions that move a cover or its slats."""

_NOT_FOR_SHADE = (
    CoverDeviceClass.DAMPER,
    CoverDeviceClass.DOOR,
    CoverDeviceClass.GARAGE,
    CoverDeviceClass.GATE,
    CoverDeviceClass.WINDOW,
)
_POSITION_OF_STATE: dict[str, int] = {CoverState.CLOSED: SHUT, CoverState.OPEN: OPEN}


def can_do(state: State, action: str) -> bool:
    """Return whether a cover has what an action needs."""
    needed = FEATURES_NEEDED[action]
    return bool(state.attributes.get(ATTR_SUPPORTED_FEATURES, 0) & needed == needed)


def guess_kind(state: State) -> Kind:
    """Return what a cover most likely moves."""
    if (device_class := state.attributes.get(ATTR_DEVICE_CLASS)) in (
        CoverDeviceClass.AWNING,
        CoverDeviceClass.CURTAIN,
    ):
        return Kind(device_class)
    return (
        Kind.VENETIAN if can_do(state, SERVICE_SET_COVER_TILT_POSITION) else Kind.BLIND
    )


def flaw_of(state: State | None, kind: Kind | None = None) -> str | None:
    """Return why a cover cannot be a blind, of some kind, as an error's key."""
    if state is None or state.domain != Platform.COVER:
        return "cover_missing"
    if (device_class := state.attributes.get(ATTR_DEVICE_CLASS)) in _NOT_FOR_SHADE:
        return "cover_not_for_shade"
    if device_class == CoverDeviceClass.AWNING and kind not in (None, Kind.AWNING):
        # To open it for the wind would send it out.
        return "cover_is_awning"
    if can_do(state, SERVICE_TOGGLE) or can_do(state, SERVICE_SET_COVER_POSITION):
        return None
    return "cover_cannot_move"


def report_of(state: State | None, kind: Kind) -> Report | None:
    """Return what a cover says of its position, or None if it cannot be moved now."""
    if state is None or state.state == STATE_UNAVAILABLE or flaw_of(state, kind):
        return None
    is_assumed = bool(state.attributes.get(ATTR_ASSUMED_STATE))
    position = state.attributes.get(ATTR_CURRENT_POSITION)
    if isinstance(position, int | float) and SHUT <= position <= OPEN:
        return Report(round(position), is_assumed=is_assumed)
    if can_do(state, SERVICE_SET_COVER_POSITION):
        return Report(None)
    return Report(_POSITION_OF_STATE.get(state.state), True, is_assumed)


def call_for(
    state: State, position: int, *, is_inverted: bool
) -> tuple[str, dict[str, Any]]:
    """Return the action and data that send a cover to a position of its own."""
    data = {ATTR_ENTITY_ID: state.entity_id}
    # Only these run a motor right into its end.
    to_an_end = SERVICE_OPEN_COVER if position == OPEN else SERVICE_CLOSE_COVER
    # Some inverted motors have these two swapped as well, and some have not.
    is_end = position in (SHUT, OPEN) and can_do(state, to_an_end) and not is_inverted
    if is_end or not can_do(state, SERVICE_SET_COVER_POSITION):
        return to_an_end, data
    return SERVICE_SET_COVER_POSITION, data | {ATTR_POSITION: position}


def members_of(state: State | None) -> list[str]:
    """Return the members of a group, or none for any other entity."""
    attributes = state.attributes if state else {}
    members = attributes.get(ATTR_GROUP_ENTITIES) or attributes.get(ATTR_ENTITY_ID)
    return list(members) if isinstance(members, list | tuple) else []


def without_groups(hass: HomeAssistant, entity_ids: Iterable[str]) -> list[str]:
    """Return some entities, with each group's members in its place."""
    seen: set[str] = set()

    def walk(some_ids: Iterable[str]) -> Iterator[str]:
        for entity_id in some_ids:
            if entity_id not in seen:
                seen.add(entity_id)
                members = members_of(hass.states.get(entity_id))
                yield from walk(members) if members else [entity_id]

    return list(walk(entity_ids))


def identities_of(hass: HomeAssistant, entity_id: str) -> frozenset[str]:
    """Return a cover's entity id and, if it has one, the id that outlasts a rename."""
    registered = er.async_get(hass).async_get(entity_id)
    return frozenset((entity_id, registered.id if registered else entity_id))
