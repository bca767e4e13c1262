"""`icons.json`."""

from typing import Any

from . import GeneratorError, editor
from .tables import Entity, Operation, entities, operations


def icons() -> dict[str, Any]:
    """Return the icons of all entities, actions, triggers and conditions."""
    of_entities = {
        platform: {key: _of_entity(each) for key, each in table.items()}
        for platform, table in entities().items()
    }
    return {"entity": of_entities} | {
        category: {name: _of_operation(name, each) for name, each in table.items()}
        for category, table in operations().items()
    }


def _of_entity(entity: Entity) -> dict[str, Any]:
    by_state = {"state": entity.state_icons} if entity.state_icons else {}
    return {"default": entity.icon, **by_state}


def _of_operation(name: str, operation: Operation) -> dict[str, Any]:
    if operation.icon is None:
        raise GeneratorError(
            f"scripts/generator/editor.py: {operation.category}.{name} has no icon"
        )
    found: dict[str, Any] = {operation.category.removesuffix("s"): operation.icon}
    if sections := {each: editor.SECTION_ICONS[each] for each in operation.sections}:
        found["sections"] = sections
    return found
