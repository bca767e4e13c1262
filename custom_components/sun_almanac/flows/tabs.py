"""A dialog's selector for a field with tabs, and the values that it exchanges."""

from collections.abc import Mapping
from typing import Any

from homeassistant.helpers.selector import ChooseSelector, ChooseSelectorConfig

from ..support.fields import chosen
from .forms import Values

_OPEN_TAB = "active_choice"


class Tabs(ChooseSelector):
    """A field's tabs, which open on the one that its value was given on."""

    def __init__(self, config: ChooseSelectorConfig, value: object) -> None:
        # The dialog puts a value into the first tab, whichever that is.
        first = value.get(_OPEN_TAB) if isinstance(value, dict) else None
        choices = sorted(config["choices"].items(), key=lambda tab: tab[0] != first)
        super().__init__({**config, "choices": dict(choices)})

    def __call__(self, data: Any) -> Any:
        """Return the value unchecked: the flow checks it, with translated errors."""
        return data


def on_tab(tab: str, value: object) -> Values:
    """Return a value as a field with tabs sends it."""
    return {_OPEN_TAB: tab, tab: value}


def without_tabs(values: Mapping[str, Any]) -> Values:
    """Return a form's values without their tabs, as a dialog wants them suggested."""

    def plain(value: Any) -> Any:
        if not isinstance(value, dict):
            return value
        if _OPEN_TAB not in value:
            return without_tabs(value)
        # Given no value at all, the dialog would not send the tab again.
        return "" if (given := chosen(value)) is None else given

    return {field: plain(value) for field, value in values.items()}
