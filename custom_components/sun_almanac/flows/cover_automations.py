"""Finding the automations that move some covers.

The preview warns of them, since a blind would take their moves for a person's.
"""

from collections.abc import Collection, Iterable, Iterator, Mapping
from functools import partial
import re
from typing import Any

from homeassistant.const import ENTITY_MATCH_ALL, STATE_ON, Platform
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.entity_component import DATA_INSTANCES
from homeassistant.helpers.target import (
    TargetSelection,
    async_extract_referenced_entity_ids,
)

from ..blinds.covers import without_groups
from ..support.pacing import async_in_turns, async_work_out

_TARGET_KEYS = ("entity_id", "device_id", "area_id", "floor_id", "label_id")
_ACTION_KEYS = ("action", "service")
_MOVING = re.compile(r"cover\.|^(scene|script)\.|^homeassistant\.(turn|toggle)")
_VARIABLE_KEYS = ("variables", "trigger_variables", "for_each")
_ID = re.compile(r"[\w.]+")
_COVER_ID = re.compile(r"cover\.\w+")


def _mappings_in(node: Any) -> Iterator[Mapping[str, Any]]:
    """Yield all mappings in a configuration, but those of disabled steps."""
    if isinstance(node, Mapping) and node.get("enabled") is not False:
        yield node
        node = list(node.values())
    for each in node if isinstance(node, list) else ():
        yield from _mappings_in(each)


def _can_move(step: Mapping[str, Any]) -> bool:
    if step.get("domain") == Platform.COVER:
        return "type" in step and not step.keys() & {"trigger", "platform", "condition"}
    actions = (step.get(key) for key in _ACTION_KEYS)
    return "scene" in step or any(
        isinstance(action, str) and _MOVING.search(action) for action in actions
    )


def _ids_in(parts: Iterable[Any], keys: Collection[str]) -> set[str]:
    """Return the ids under some keys. Of a template, only covers can be known."""
    values = (
        part.get(key) for part in parts if isinstance(part, Mapping) for key in keys
    )
    return {
        found
        for text in map(str, filter(None, values))
        for found in (_COVER_ID if "{" in text else _ID).findall(text)
    }


def _ids_moved_by(config: Any) -> set[str]:
    """Return the ids in the targets of all steps that can move a cover."""
    mappings = list(_mappings_in(config))
    steps = list(filter(_can_move, mappings))
    parts = [*steps, *(step.get(key) for step in steps for key in ("target", "data"))]
    ids = _ids_in(parts, (*_TARGET_KEYS, *_ACTION_KEYS, "scene"))
    if "{{" in str(steps):
        # A template, such as a blueprint's, gets its covers from the variables.
        variables = [each.get(key) for each in mappings for key in _VARIABLE_KEYS]
        ids |= _ids_in(_mappings_in(variables), _TARGET_KEYS)
        ids.update(_COVER_ID.findall(str(variables)))
    return ids


def _entities_of(hass: HomeAssistant, ids: set[str]) -> set[str]:
    """Return the entities that ids of any kind stand for, in scenes and groups too."""
    registry = er.async_get(hass)
    target = {key: list(ids) for key in _TARGET_KEYS}
    target["entity_id"] = [er.async_resolve_entity_id(registry, i) or i for i in ids]
    found = async_extract_referenced_entity_ids(hass, TargetSelection(target))
    return set(without_groups(hass, found.referenced | found.indirectly_referenced))


async def async_automations_moving(
    hass: HomeAssistant, covers: set[str]
) -> list[State]:
    """Return the enabled automations that move a cover, also by a scene or script."""
    components = hass.data.get(DATA_INSTANCES, {})
    configs = {
        entity.entity_id: getattr(entity, "raw_config", None)
        for domain in components.keys() & {"automation", "script"}
        for entity in components[domain].entities
    }
    ids = await async_work_out(
        hass,
        lambda: {key: _ids_moved_by(each) for key, each in configs.items()},
        queue="answers",
    )
    moving: list[State] = []

    def check(state: State) -> None:
        own = ids.get(state.entity_id, set())
        named = own.union(*(ids[script] for script in own & ids.keys()))
        is_for_all = ENTITY_MATCH_ALL in named
        if state.state == STATE_ON and (
            is_for_all or covers & _entities_of(hass, named)
        ):
            moving.append(state)

    await async_in_turns(partial(check, s) for s in hass.states.async_all("automation"))
    return sorted(moving, key=lambda state: state.name)
