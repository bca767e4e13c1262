"""An entry of `triggers.yaml`, `conditions.yaml` or `services.yaml`."""

from typing import Any

from custom_components.sun_almanac.support.fields import Fields

from . import editor
from .selector import selector
from .tables import Operation


def describe(operation: Operation) -> dict[str, Any]:
    """Return the target and the fields that the editor shows."""
    fields = _fields(operation, editor.in_order(operation.validators))
    for name, section in operation.sections.items():
        fields[name] = {"collapsed": True, "fields": _fields(operation, section)}
    kind = operation.target_kind
    target = (
        {"target": {"entity": editor.TARGETS[kind]}} if kind in editor.TARGETS else {}
    )
    return {**target, "fields": fields}


def _fields(operation: Operation, validators: Fields) -> dict[str, Any]:
    defaults = editor.DEFAULTS[operation.category] | operation.defaults
    examples = editor.ACTION_EXAMPLES if operation.category == "services" else {}
    fields: dict[str, Any] = {}
    for name, validator in validators.items():
        field = fields[name] = {}
        # A field with a default in the code is marked as required too. Otherwise the
        # editor would offer to switch it off, and the default would still apply.
        if name in operation.required or name in operation.defaults:
            field["required"] = True
        if name in defaults:
            field["default"] = defaults[name]
        if name in examples:
            field["example"] = examples[name]
        field["selector"] = selector(name, validator)
    return fields
