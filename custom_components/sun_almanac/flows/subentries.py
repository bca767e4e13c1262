"""What the dialogs of all subentries share, and the two simplest of them."""

from abc import abstractmethod
from collections.abc import Mapping
from math import inf
from typing import Any, ClassVar

from homeassistant.config_entries import (
    SOURCE_RECONFIGURE,
    SOURCE_USER,
    ConfigSubentry,
    ConfigSubentryFlow,
    SubentryFlowResult,
)
from homeassistant.const import CONF_ELEVATION, CONF_NAME, DEGREE

from ..const import BODY_MOON, CONF_BODY, SUBENTRY_MOON
from ..place.coordinator import AlmanacCoordinator
from ..settings.readers import is_number
from ..support.text import async_labels
from .dialog import Dialog
from .forms import GO_BACK, Selectors, Values, async_running, number_box, range_errors
from .map_link import map_link
from .names import NAME_FIELD, NamingFlow, names_of
from .tabs import without_tabs


class NamedSubentryFlow(
    ConfigSubentryFlow, Dialog[SubentryFlowResult], NamingFlow[SubentryFlowResult]
):
    """One form with a name, which serves both to add and to edit."""

    _starting_values: ClassVar[Mapping[str, Any]] = {}
    _most: ClassVar[float] = inf
    """How many of its kind can be added to a place."""
    _placeholders: Mapping[str, str] = {}
    """The placeholders of the form's errors."""
    _shown: Mapping[str, Any] = {}
    """The values that the form was last shown with."""

    @property
    def _edited(self) -> ConfigSubentry | None:
        """The subentry that is being edited, if one is."""
        editing = self.source == SOURCE_RECONFIGURE
        return self._get_reconfigure_subentry() if editing else None

    @abstractmethod
    async def _async_fields(self, values: Values) -> Selectors:
        """Return the fields after the name, for a form that is to show some values."""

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
        if edited := self._edited:
            entry = self._get_entry()
            return self.async_update_and_abort(entry, edited, title=name, data=data)
        return self._refusal_if_full() or self.async_create_entry(title=name, data=data)

    def _refusal_if_full(self) -> SubentryFlowResult | None:
        if len(self._get_entry().get_subentries_of_type(self.handler[1])) < self._most:
            return None
        return self.async_abort(
            reason="too_many", description_placeholders={"max": str(self._most)}
        )

    async def async_step_user(
        self, user_input: Values | None = None
    ) -> SubentryFlowResult:
        """Show the form, for a new subentry or with what is stored, or submit it."""
        if user_input is not None:
            return await self._async_submit(user_input)
        if (edited := self._edited) is None:
            values = dict(self._starting_values)
            return self._refusal_if_full() or await self._async_form(values)
        # Editing is also how a damaged one is mended, from what is left of it.
        data = self._usable(edited.data)
        stored = await self._async_to_form(data) | {CONF_NAME: edited.title}
        return await self._async_form(stored, self._warnings(edited.data))

    async_step_reconfigure = async_step_user

    async def _async_submit(self, form: Values) -> SubentryFlowResult:
        entry, edited = self._get_entry(), self._edited
        own_names = names_of(self.hass, entry, edited.subentry_id) if edited else set()
        data, errors = await self._async_to_data(form)
        if not (name := form[CONF_NAME].strip()):
            errors = {CONF_NAME: "empty_name"} | errors
        if errors:
            return self._reason_first(await self._async_form(form, errors))
        return await self._async_settle_name(name, data, own_names)

    async def _async_form(
        self, values: Values, errors: dict[str, str] | None = None
    ) -> SubentryFlowResult:
        self._shown = values
        return self._filled_form(
            self.source or SOURCE_USER,
            NAME_FIELD | await self._async_fields(values),
            without_tabs(values),
            errors,
            description_placeholders={
                **map_link(self._get_entry()),
                **self._placeholders,
            },
        )


class PreviewedFlow(NamedSubentryFlow):
    """A form that is followed by a preview of its effect, if the place is running."""

    _preview_step = "preview"

    @abstractmethod
    async def _async_preview(
        self, running: AlmanacCoordinator, data: Values
    ) -> Mapping[str, str]:
        """Return the preview's placeholders."""

    async def _async_accept(self, name: str, data: Values) -> SubentryFlowResult:
        if (running := await async_running(self._get_entry())) is None:
            return await super()._async_accept(name, data)
        shown = await self._async_preview(running, data)
        return self._preview_form(self._preview_step, shown, last_step=True)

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

    async def _async_fields(self, values: Values) -> Selectors:
        return {CONF_ELEVATION: number_box(DEGREE)}

    async def _async_to_data(self, form: Values) -> tuple[Values, dict[str, str]]:
        errors = range_errors(form, {CONF_ELEVATION: (-90, 90)}, [CONF_ELEVATION])
        return {CONF_ELEVATION: form.get(CONF_ELEVATION)}, errors


class MoonFlow(ConfigSubentryFlow):
    """A screen without fields, which says what the Moon's device will show."""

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
