"""Adding a place, and changing where it is."""

from typing import Any
from zoneinfo import available_timezones

from homeassistant.config_entries import (
    SOURCE_RECONFIGURE,
    ConfigEntry,
    ConfigFlow,
    ConfigFlowResult,
    ConfigSubentryFlow,
)
from homeassistant.const import (
    CONF_ENTITY_ID,
    CONF_LATITUDE,
    CONF_LOCATION,
    CONF_LONGITUDE,
    CONF_NAME,
    CONF_TIME_ZONE,
)
from homeassistant.core import callback
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.selector import (
    EntitySelector,
    EntitySelectorConfig,
    LocationSelector,
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
    TextSelector,
)
import voluptuous as vol

from .const import CONF_KIND, DOMAIN, SUBENTRY_ELEVATION, SUBENTRY_WINDOW, PlaceKind
from .fields import async_time_zone
from .flows.forms import range_errors
from .flows.options import AlmanacOptionsFlow
from .flows.subentries import ElevationFlow, WindowFlow
from .locator import site_of

_KINDS = [kind.value for kind in PlaceKind]
_COORDINATE_RANGES = {CONF_LATITUDE: (-90, 90), CONF_LONGITUDE: (-180, 180)}
_TRACKER_SCHEMA = vol.Schema(
    {
        vol.Required(CONF_ENTITY_ID): EntitySelector(
            EntitySelectorConfig(domain=["zone", "person", "device_tracker"])
        )
    }
)


class AlmanacConfigFlow(ConfigFlow, domain=DOMAIN):
    """The same steps add a place and reconfigure one, which can change its kind."""

    VERSION = 1
    MINOR_VERSION = 1

    @staticmethod
    @callback
    def async_get_options_flow(config_entry: ConfigEntry) -> AlmanacOptionsFlow:
        """Return the options' flow."""
        return AlmanacOptionsFlow()

    @classmethod
    @callback
    def async_get_supported_subentry_types(
        cls, config_entry: ConfigEntry
    ) -> dict[str, type[ConfigSubentryFlow]]:
        """Return the subentries' flows."""
        return {SUBENTRY_WINDOW: WindowFlow, SUBENTRY_ELEVATION: ElevationFlow}

    async def async_step_user(
        self, _: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask which kind of place to add."""
        return self.async_show_menu(step_id="user", menu_options=_KINDS)

    async def async_step_reconfigure(
        self, _: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask which kind of place this is to be."""
        return self.async_show_menu(step_id="reconfigure", menu_options=_KINDS)

    async def async_step_home(
        self, _: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Follow Home Assistant's location."""
        data = {CONF_KIND: PlaceKind.HOME.value}
        self._async_abort_entries_match(data)
        return self._finish(self._title or self.hass.config.location_name, data)

    async def async_step_coordinates(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask for a fixed place."""
        errors: dict[str, str] = {}
        if user_input is not None and not (errors := await _async_errors(user_input)):
            name = user_input[CONF_NAME].strip()
            data = {
                CONF_KIND: PlaceKind.COORDINATES.value,
                CONF_LATITUDE: user_input[CONF_LOCATION][CONF_LATITUDE],
                CONF_LONGITUDE: user_input[CONF_LOCATION][CONF_LONGITUDE],
                CONF_TIME_ZONE: user_input[CONF_TIME_ZONE],
            }
            # Under another name it may well be wanted twice: a roof and a garden.
            if self.source != SOURCE_RECONFIGURE and any(
                entry.title == name and dict(entry.data) == data
                for entry in self._async_current_entries()
            ):
                return self.async_abort(reason="already_configured")
            return self._finish(name, data)

        zones = await self.hass.async_add_executor_job(available_timezones)
        config, stored = self.hass.config, self._stored
        schema = {
            vol.Required(CONF_NAME): TextSelector(),
            vol.Required(CONF_LOCATION): LocationSelector(),
            vol.Required(
                CONF_TIME_ZONE, default=stored.get(CONF_TIME_ZONE, config.time_zone)
            ): SelectSelector(
                SelectSelectorConfig(
                    options=sorted(zones),
                    custom_value=True,
                    mode=SelectSelectorMode.DROPDOWN,
                )
            ),
        }
        suggested = user_input or {
            CONF_NAME: self._title,
            CONF_LOCATION: {
                CONF_LATITUDE: stored.get(CONF_LATITUDE, config.latitude),
                CONF_LONGITUDE: stored.get(CONF_LONGITUDE, config.longitude),
            },
        }
        return self.async_show_form(
            step_id="coordinates",
            data_schema=self.add_suggested_values_to_schema(
                vol.Schema(schema), suggested
            ),
            errors=errors,
        )

    async def async_step_tracker(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask for an entity to follow."""
        errors = {}
        if user_input is not None:
            self._async_abort_entries_match(user_input)
            state = self.hass.states.get(user_input[CONF_ENTITY_ID])
            if state is not None and (site := site_of(state)):
                data = {
                    CONF_KIND: PlaceKind.TRACKER.value,
                    CONF_ENTITY_ID: state.entity_id,
                    CONF_LATITUDE: site[0],
                    CONF_LONGITUDE: site[1],
                }
                return self._finish(self._title or state.name, data)
            errors[CONF_ENTITY_ID] = "no_position"
        return self.async_show_form(
            step_id="tracker",
            data_schema=self.add_suggested_values_to_schema(
                _TRACKER_SCHEMA, user_input or self._stored
            ),
            errors=errors,
        )

    @property
    def _title(self) -> str:
        """The name of the place that is being reconfigured, if one is."""
        editing = self.source == SOURCE_RECONFIGURE
        return self._get_reconfigure_entry().title if editing else ""

    @property
    def _stored(self) -> dict[str, Any]:
        """The data of the place that is being reconfigured, if one is."""
        editing = self.source == SOURCE_RECONFIGURE
        return dict(self._get_reconfigure_entry().data) if editing else {}

    def _finish(self, title: str, data: dict[str, Any]) -> ConfigFlowResult:
        if self.source != SOURCE_RECONFIGURE:
            return self.async_create_entry(title=title, data=data)
        entry = self._get_reconfigure_entry()
        # A place that failed to load has no listener that would reload it.
        if not entry.update_listeners:
            return self.async_update_reload_and_abort(entry, title=title, data=data)
        return self.async_update_and_abort(entry, title=title, data=data)


async def _async_errors(form: dict[str, Any]) -> dict[str, str]:
    """Return what is wrong with a fixed place."""
    errors = {}
    if not form[CONF_NAME].strip():
        errors[CONF_NAME] = "empty_name"
    for error in range_errors(form[CONF_LOCATION], _COORDINATE_RANGES).values():
        errors[CONF_LOCATION] = error
    try:
        await async_time_zone(CONF_TIME_ZONE, form[CONF_TIME_ZONE])
    except ServiceValidationError:
        errors[CONF_TIME_ZONE] = "invalid_time_zone"
    return errors
