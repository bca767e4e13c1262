"""Adding and editing a place's windows and elevations."""

from abc import abstractmethod
from collections.abc import Mapping
from typing import Any, ClassVar

from homeassistant.config_entries import (
    SOURCE_RECONFIGURE,
    ConfigSubentryFlow,
    SubentryFlowResult,
)
from homeassistant.const import CONF_ELEVATION, CONF_NAME, DEGREE, UnitOfLength
from homeassistant.data_entry_flow import SectionConfig, section
from homeassistant.helpers.selector import (
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
    TextSelector,
)
import voluptuous as vol

from ..const import CONF_AZIMUTH
from ..runtime.settings import is_number
from ..solar.angles import COMPASS_POINTS, azimuth_of_point, compass_point
from ..solar.compass import azimuth_of_name, letter_o_in
from ..text import async_labels
from .forms import number_box, range_errors

type Values = dict[str, Any]

_DETAILS = "details"
_DETAIL_RANGES = {
    "tilt": (0, 180),
    "view_left": (0, 180),
    "view_right": (0, 180),
    "min_elevation": (-90, 90),
    "max_elevation": (-90, 90),
    "overhang_depth": (0, 1000),
    "overhang_height": (0.01, 1000),
}


class NamedSubentryFlow(ConfigSubentryFlow):
    """One form with a name, which serves both to add and to edit."""

    _starting_values: ClassVar[Mapping[str, Any]] = {}
    _placeholders: Mapping[str, str] | None = None
    """For the texts of the form's errors."""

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
        return await self._async_step("user", user_input, dict(self._starting_values))

    async def async_step_reconfigure(
        self, user_input: Values | None = None
    ) -> SubentryFlowResult:
        """Edit one."""
        subentry = self._get_reconfigure_subentry()
        # Editing is also how a damaged one is mended, from what is left of it.
        data = self._usable(subentry.data)
        stored = await self._async_to_form(data) | {CONF_NAME: subentry.title}
        return await self._async_step("reconfigure", user_input, stored)

    async def _async_step(
        self, step_id: str, form: Values | None, stored: Values
    ) -> SubentryFlowResult:
        errors: dict[str, str] = {}
        if form is not None:
            data, errors = await self._async_to_data(form)
            if not (name := form[CONF_NAME].strip()):
                errors[CONF_NAME] = "empty_name"
            if not errors:
                return await self._async_accept(name, data)
        values = form or stored
        return self.async_show_form(
            step_id=step_id,
            data_schema=self.add_suggested_values_to_schema(
                await self._async_schema(values), values
            ),
            errors=errors,
            description_placeholders=self._placeholders,
        )


class ElevationFlow(NamedSubentryFlow):
    """An elevation to watch."""

    async def _async_schema(self, values: Values) -> vol.Schema:
        return vol.Schema(
            {
                vol.Required(CONF_NAME): TextSelector(),
                vol.Required(CONF_ELEVATION): number_box(DEGREE),
            }
        )

    async def _async_to_data(self, form: Values) -> tuple[Values, dict[str, str]]:
        data = {CONF_ELEVATION: form[CONF_ELEVATION]}
        return data, range_errors(data, {CONF_ELEVATION: (-90, 90)})


class _DirectionSelector(SelectSelector):
    """The compass points, or any degrees: typed as text or sent as a number."""

    def __call__(self, data: Any) -> Any:
        return super().__call__(str(data))


class WindowFlow(NamedSubentryFlow):
    """A window, for which a name and a direction are enough."""

    async def _async_schema(self, values: Values) -> vol.Schema:
        # A picker that takes typed text shows its value, so the names are the values.
        names = await async_labels(self.hass, "compass_point")
        direction = SelectSelectorConfig(
            options=[names[point] for point in COMPASS_POINTS],
            custom_value=True,
            mode=SelectSelectorMode.DROPDOWN,
        )
        details = {
            vol.Optional(field): number_box(
                UnitOfLength.METERS if "overhang" in field else DEGREE
            )
            for field in _DETAIL_RANGES
        }
        return vol.Schema(
            {
                vol.Required(CONF_NAME): TextSelector(),
                # Without a default the form would pick north for the user.
                vol.Required(CONF_AZIMUTH, default=""): _DirectionSelector(direction),
                vol.Optional(_DETAILS): section(
                    vol.Schema(details), SectionConfig(collapsed=True)
                ),
            }
        )

    async def _async_to_form(self, data: Mapping[str, Any]) -> Values:
        details = {field: data[field] for field in _DETAIL_RANGES if field in data}
        if (azimuth := data.get(CONF_AZIMUTH)) is None:
            return {_DETAILS: details}
        direction = f"{azimuth:.10g}{DEGREE}"
        if azimuth_of_point(point := compass_point(azimuth)) == azimuth:
            direction = (await async_labels(self.hass, "compass_point"))[point]
        return {CONF_AZIMUTH: direction, _DETAILS: details}

    async def _async_to_data(self, form: Values) -> tuple[Values, dict[str, str]]:
        details, errors = form.get(_DETAILS, {}), {}
        if (azimuth := self._read_direction(form[CONF_AZIMUTH])) is None:
            errors[CONF_AZIMUTH] = "invalid_direction"
        # On the form itself, since an error in the collapsed section would be hidden.
        if problem := _problem_with(details):
            errors["base"] = problem
        return {CONF_AZIMUTH: azimuth, **details}, errors

    def _read_direction(self, text: str) -> float | None:
        """Return the azimuth of degrees, or of a compass point by letters or name."""
        try:
            azimuth = float(text.strip().removesuffix(DEGREE).replace(",", "."))
        except ValueError:
            return azimuth_of_name(text, letter_o_in(self.hass.config.language))
        return azimuth % 360 if 0 <= azimuth <= 360 else None


def _problem_with(details: Values) -> str | None:
    """Return the first error in a window's optional fields."""
    for error in range_errors(details, _DETAIL_RANGES).values():
        return error
    if details.get("min_elevation", -90) >= details.get("max_elevation", 90):
        return "elevations_out_of_order"
    if details.get("view_left") == details.get("view_right") == 0:
        return "no_view"
    if ("overhang_height" in details) != ("overhang_depth" in details) and details.get(
        "overhang_depth"
    ) != 0:
        return "incomplete_overhang"
    return None
