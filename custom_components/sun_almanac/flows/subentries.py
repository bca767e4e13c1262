"""What the dialogs of all subentries share, and the two simplest of them."""

from abc import abstractmethod
from collections.abc import Mapping
from functools import partial
from typing import Any, ClassVar

from homeassistant.config_entries import (
    SOURCE_RECONFIGURE,
    SOURCE_USER,
    ConfigSubentryFlow,
    SubentryFlowResult,
)
from homeassistant.const import CONF_ELEVATION, CONF_NAME, DEGREE
import voluptuous as vol

from ..const import BODY_MOON, CONF_BODY, SUBENTRY_MOON
from ..settings.readers import is_number
from ..support.text import async_labels
from .forms import GO_BACK, GO_BACK_SCHEMA, Values, number_box, range_errors
from .names import NAME_FIELD, NamingFlow, names_of
from .refusals import RefusingFlow
from .tabs import without_tabs


class NamedSubentryFlow(
    ConfigSubentryFlow, RefusingFlow[SubentryFlowResult], NamingFlow[SubentryFlowResult]
):
    """One form with a name, which serves both to add and to edit."""

    _starting_values: ClassVar[Mapping[str, Any]] = {}
    _placeholders: Mapping[str, str] | None = None
    """For the texts of the form's errors."""
    _shown: Mapping[str, Any] = {}
    """The values that the form was last shown with."""

    @abstractmethod
    async def _async_schema(self, values: Values) -> vol.Schema:
        """Return the fields of a form that is to show some values."""

    @abstractmethod
    async def _async_to_data(self, form: Values) -> tuple[Values, dict[str, str]]:
        """Return what to store for a filled form, and the form's errors."""

    async def _async_to_form(self, data: Mapping[str, Any]) -> Values:
        """Return the form's values for what is stored."""
        return dict(data)

    def _usable(self, data: Mapping[str, Any]) -> Values:
        """Return as much of what is stored as is not damaged."""
        return {key: value for key, value in data.items() if is_number(value)}

    def _warnings(self, data: Mapping[str, Any]) -> dict[str, str]:
        """Return what the form has to say when it opens with what is stored."""
        return {}

    async def _async_accept(self, name: str, data: Values) -> SubentryFlowResult:
        """Go on from a form that has no errors."""
        if self.source == SOURCE_RECONFIGURE:
            return self.async_update_and_abort(
                self._get_entry(),
                self._get_reconfigure_subentry(),
                title=name,
                data=data,
            )
        return self.async_create_entry(title=name, data=data)

    async def async_step_user(
        self, user_input: Values | None = None
    ) -> SubentryFlowResult:
        """Add one."""
        if user_input is not None:
            return await self._async_submit(user_input, own_names=set())
        return await self._async_form(dict(self._starting_values))

    async def async_step_reconfigure(
        self, user_input: Values | None = None
    ) -> SubentryFlowResult:
        """Edit one."""
        subentry = self._get_reconfigure_subentry()
        if user_input is not None:
            own_names = names_of(self.hass, self._get_entry(), subentry.subentry_id)
            return await self._async_submit(user_input, own_names)
        # Editing is also how a damaged one is mended, from what is left of it.
        data = self._usable(subentry.data)
        stored = await self._async_to_form(data) | {CONF_NAME: subentry.title}
        return await self._async_form(stored, self._warnings(subentry.data))

    async def _async_submit(
        self, form: Values, own_names: set[str]
    ) -> SubentryFlowResult:
        data, errors = await self._async_to_data(form)
        if not (name := form[CONF_NAME].strip()):
            errors = {CONF_NAME: "empty_name"} | errors
        if errors:
            return self._reason_first(await self._async_form(form, errors))
        accept = partial(self._async_accept, data=data)
        return await self._async_settle_name(name, own_names, accept)

    async def _async_form(
        self, values: Values, errors: dict[str, str] | None = None
    ) -> SubentryFlowResult:
        self._shown = values
        return self.async_show_form(
            step_id=self.source or SOURCE_USER,
            data_schema=self.add_suggested_values_to_schema(
                await self._async_schema(values), without_tabs(values)
            ),
            errors=errors,
            description_placeholders=self._placeholders,
        )


class PreviewedFlow(NamedSubentryFlow):
    """Shows what the form would bring about, before anything is saved."""

    _draft: tuple[str, Values]
    """The name and the data that are being shown."""
    _preview_step = "preview"

    @abstractmethod
    async def _async_preview(self, data: Values) -> Mapping[str, str] | None:
        """Return the preview's placeholders, or None if the place is not running."""

    async def _async_accept(self, name: str, data: Values) -> SubentryFlowResult:
        self._draft = name, data
        if (shown := await self._async_preview(data)) is None:
            return await super()._async_accept(name, data)
        return self.async_show_form(
            step_id=self._preview_step,
            data_schema=GO_BACK_SCHEMA,
            description_placeholders=shown,
            last_step=True,
        )

    async def async_step_preview(
        self, user_input: Values | None = None
    ) -> SubentryFlowResult:
        """Save, or go back to the form."""
        name, data = self._draft
        if user_input is None:
            return await self._async_accept(name, data)
        if not user_input.get(GO_BACK):
            return await super()._async_accept(name, data)
        values = await self._async_to_form(data) | {CONF_NAME: name}
        return await self._async_form(values)


class ElevationFlow(NamedSubentryFlow):
    """An elevation to watch."""

    async def _async_schema(self, values: Values) -> vol.Schema:
        return vol.Schema(
            NAME_FIELD | {vol.Optional(CONF_ELEVATION): number_box(DEGREE)}
        )

    async def _async_to_data(self, form: Values) -> tuple[Values, dict[str, str]]:
        errors = range_errors(form, {CONF_ELEVATION: (-90, 90)}, [CONF_ELEVATION])
        return {CONF_ELEVATION: form.get(CONF_ELEVATION)}, errors


class MoonFlow(ConfigSubentryFlow):
    """Says what the Moon's device will show, and asks nothing."""

    async def async_step_user(
        self, user_input: Values | None = None
    ) -> SubentryFlowResult:
        """Add it, unless the place has it already."""
        name = (await async_labels(self.hass, CONF_BODY))[BODY_MOON]
        if self._get_entry().get_subentries_of_type(SUBENTRY_MOON):
            return self.async_abort(reason="already_configured")
        if user_input is None:
            return self.async_show_form(step_id="user")
        return self.async_create_entry(title=name, data={}, unique_id=SUBENTRY_MOON)
