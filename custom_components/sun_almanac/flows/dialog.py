"""The kinds of screen that all dialogs share."""

from collections.abc import Mapping
from typing import Any

from homeassistant.data_entry_flow import FlowHandler, FlowResult

from .forms import GO_BACK_SCHEMA, Selectors, Values, schema_of


class Dialog[Result: FlowResult[Any, Any]](FlowHandler[Any, Result, Any]):
    """A flow that can show a filled form, the reason for a refusal, and a preview."""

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

    def _preview_form(
        self, step_id: str, shown: Mapping[str, str], last_step: bool | None = None
    ) -> Result:
        """Return a screen with placeholders, whose only field is for going back."""
        return self.async_show_form(
            step_id=step_id,
            data_schema=GO_BACK_SCHEMA,
            description_placeholders=shown,
            last_step=last_step,
        )

    def _reason_first(self, form: Result) -> Result:
        """Return a form or, if it has errors, first a screen with the first of them.

        A form that comes back with an error stays scrolled as it was. On a phone, no
        place in a long form is sure to be in view.
        """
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
