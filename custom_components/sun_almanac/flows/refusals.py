"""Saying why a form was refused, where the user cannot miss it."""

from typing import Any

from homeassistant.data_entry_flow import FlowHandler, FlowResult


class RefusingFlow[Result: FlowResult[Any, Any]](FlowHandler[Any, Result, Any]):
    """Gives the reason a screen of its own, and then returns to the form.

    A form that comes back with an error stays scrolled as it was. On a phone, no
    place in a long form is sure to be in view.
    """

    _refused_form: Result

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

    async def async_step_refused(
        self, user_input: dict[str, Any] | None = None
    ) -> Result:
        """Return to the form, which has kept its values and shows all its errors."""
        form = self._refused_form
        return self._reason_first(form) if user_input is None else form
