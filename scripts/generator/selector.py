"""A field's selector, as the generated files have it."""

from typing import Any

from custom_components.sun_almanac.support.fields import Field


def selector(name: str, field: Field[Any]) -> dict[str, Any]:
    """Return a field's selector. A choice's labels are by default under `name`."""
    if "select" not in field.selector:
        return field.selector
    select = {"translation_key": name, **field.selector["select"]}
    # The long list goes last, where it hides no other key.
    select["options"] = select.pop("options")
    return {"select": select}


def choices(name: str, field: Field[Any]) -> tuple[str, list[str]] | None:
    """Return the key of a choice's labels and its options; None for other fields."""
    select = selector(name, field).get("select")
    return (select["translation_key"], select["options"]) if select else None
