"""Showing a filled form, and why it was refused."""

from collections.abc import Mapping
from typing import Any

from homeassistant.data_entry_flow import FlowHandler, FlowResult

from .forms import Selectors, Values, schema_of


class RefusingFlow[Result: FlowResult[Any, Any]](FlowHandler[Any, Result, Any]):
    """A dialog that shows a form's error on a screen of its own, and then the form.

    A form that comes back with an error stays scrolled as it was. On a phone, no
    place in a long form is sure to be in view.
    """

    _refused_form: Result

    def _filled_form(
        self,
        step_id: str,
        fields: Selectors,
        values: Mapping[str, Any],
        errors: dict[str, str] | None,
        **display: Any,
    ) -> Result:
        """Return a form with values in its fields; `display` is `async_show_form`'s."""
        schema = self.add_suggested_values_to_schema(schema_of(fields), values)
        return self.async_show_form(
            step_id=step_id, data_schema=schema, errors=errors, **display
        )

    def _reason_first(self, form: Result) -> Result:
        """Return a form, or the screen with its first error if it has any."""
        if not form["errors"]:
            return form
        self._refused_form = form
        return self.async_show_form(
            step_id="refused",
            errors={"base": next(iter(form["errors"].values()))},
            description_placeholders=form["description_placeholders"],
        )

    async def async_step_refused(self, user_input: Values | None = None) -> Result:
        """Return to the form, which has kept its values and shows all its errors."""
        form = self._refused_form
        return self._reason_first(form) if user_input is None else form
