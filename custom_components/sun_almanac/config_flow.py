"""Adding a place, and changing where it is."""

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
from homeassistant.helpers.selector import EntitySelector, EntitySelectorConfig
import voluptuous as vol

from .const import CONF_KIND, DOMAIN, PlaceKind
from .flows.dialog import Dialog
from .flows.forms import MapField, Values, range_errors
from .flows.map_link import MapLinkFlow, map_link
from .flows.names import NAME_FIELD, NamingFlow, names_of
from .flows.options import AlmanacOptionsFlow
from .flows.time_zones import async_zone_picker, is_unlikely_zone, noon_by_clock
from .inputs.location.locator import position_of
from .subentry_kinds import SUBENTRY_KINDS
from .support.fields import async_time_zone
from .support.text import escape_markdown

_KINDS = [kind.value for kind in PlaceKind]
_COORDINATE_RANGES = {CONF_LATITUDE: (-90, 90), CONF_LONGITUDE: (-180, 180)}
_TRACKER_FIELD = {
    vol.Required(CONF_ENTITY_ID): EntitySelector(
        EntitySelectorConfig(domain=["zone", "person", "device_tracker"])
    )
}


class AlmanacConfigFlow(
    ConfigFlow, Dialog[ConfigFlowResult], NamingFlow[ConfigFlowResult], domain=DOMAIN
):
    """The dialog that adds a place or reconfigures one, which can change its kind."""

    VERSION = 1
    MINOR_VERSION = 1

    _fixed: Values
    """The submitted form of a fixed place, kept while its time zone is confirmed."""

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
        """Return the dialog behind each button of the integration's page."""
        dialogs = {name: kind.dialog for name, kind in SUBENTRY_KINDS.items()}
        return {"map": MapLinkFlow, **dialogs}

    async def async_step_user(self, _: Values | None = None) -> ConfigFlowResult:
        """Ask which kind of place this is to be."""
        return self.async_show_menu(step_id=self.source, menu_options=_KINDS)

    async_step_reconfigure = async_step_user

    async def async_step_home(self, _: Values | None = None) -> ConfigFlowResult:
        """Follow Home Assistant's location."""
        data = {CONF_KIND: PlaceKind.HOME.value}
        self._async_abort_entries_match(data)
        return await self._async_finish(
            self._title or self.hass.config.location_name, data
        )

    async def async_step_coordinates(
        self, user_input: Values | None = None
    ) -> ConfigFlowResult:
        """Ask for a fixed place."""
        errors: dict[str, str] = {}
        if user_input is not None and not (errors := await _async_errors(user_input)):
            self._fixed = user_input
            return await self._async_question_zone()

        config, stored = self.hass.config, self._stored
        fields = NAME_FIELD | {
            vol.Required(CONF_LOCATION): MapField(),
            vol.Optional(
                CONF_TIME_ZONE, default=stored.get(CONF_TIME_ZONE, config.time_zone)
            ): await async_zone_picker(self.hass),
        }
        suggested = user_input or {
            CONF_NAME: self._title,
            CONF_LOCATION: {
                CONF_LATITUDE: stored.get(CONF_LATITUDE, config.latitude),
                CONF_LONGITUDE: stored.get(CONF_LONGITUDE, config.longitude),
            },
        }
        form = self._filled_form("coordinates", fields, suggested, errors)
        return self._reason_first(form)

    async def async_step_time_zone(
        self, user_input: Values | None = None
    ) -> ConfigFlowResult:
        """Accept the time zone if it is submitted again, and check any other one."""
        chosen = self._fixed | (user_input or {})
        if chosen == self._fixed:
            return await self._async_finish_fixed()
        return await self.async_step_coordinates(chosen)

    async def _async_question_zone(self) -> ConfigFlowResult:
        """Ask whether the time zone is meant, if its clock is far from the Sun."""
        data = self._fixed_data
        coordinates = data[CONF_LATITUDE], data[CONF_LONGITUDE]
        zone = await async_time_zone(CONF_TIME_ZONE, data[CONF_TIME_ZONE])
        if data == self._stored or not is_unlikely_zone(self.hass, coordinates, zone):
            return await self._async_finish_fixed()
        field = vol.Required(CONF_TIME_ZONE, default=data[CONF_TIME_ZONE])
        return self.async_show_form(
            step_id="time_zone",
            data_schema=vol.Schema({field: await async_zone_picker(self.hass)}),
            description_placeholders={
                "time_zone": escape_markdown(data[CONF_TIME_ZONE]),
                "noon": f"{noon_by_clock(coordinates, zone):%H:%M}",
            },
        )

    @property
    def _fixed_data(self) -> Values:
        return {
            CONF_KIND: PlaceKind.COORDINATES.value,
            CONF_LATITUDE: self._fixed[CONF_LOCATION][CONF_LATITUDE],
            CONF_LONGITUDE: self._fixed[CONF_LOCATION][CONF_LONGITUDE],
            CONF_TIME_ZONE: self._fixed[CONF_TIME_ZONE],
        }

    async def _async_finish_fixed(self) -> ConfigFlowResult:
        name, data = self._fixed[CONF_NAME].strip(), self._fixed_data
        # Only the same name makes a duplicate: a roof and a garden may share a point.
        if self.source != SOURCE_RECONFIGURE and any(
            entry.title == name and dict(entry.data) == data
            for entry in self._async_current_entries()
        ):
            return self.async_abort(reason="already_configured")
        return await self._async_finish(name, data)

    async def async_step_tracker(
        self, user_input: Values | None = None
    ) -> ConfigFlowResult:
        """Ask for an entity to follow."""
        errors = {}
        if user_input is not None:
            self._async_abort_entries_match(user_input)
            state = self.hass.states.get(user_input[CONF_ENTITY_ID])
            if state is not None and (coordinates := position_of(self.hass, state)):
                data = {
                    CONF_KIND: PlaceKind.TRACKER.value,
                    CONF_ENTITY_ID: state.entity_id,
                    CONF_LATITUDE: coordinates[0],
                    CONF_LONGITUDE: coordinates[1],
                }
                return await self._async_finish(self._title or state.name, data)
            errors[CONF_ENTITY_ID] = "no_position"
        suggested = user_input or self._stored
        return self._filled_form("tracker", _TRACKER_FIELD, suggested, errors)

    @property
    def _edited(self) -> ConfigEntry | None:
        """The place that is being reconfigured, if one is."""
        editing = self.source == SOURCE_RECONFIGURE
        return self._get_reconfigure_entry() if editing else None

    @property
    def _title(self) -> str:
        """The name of the place that is being reconfigured, if one is."""
        return self._edited.title if self._edited else ""

    @property
    def _stored(self) -> Values:
        """The data of the place that is being reconfigured, if one is."""
        return dict(self._edited.data) if self._edited else {}

    async def _async_finish(self, title: str, data: Values) -> ConfigFlowResult:
        own_names = names_of(self.hass, self._edited) if self._edited else set()
        return await self._async_settle_name(title, data, own_names)

    async def _async_accept(self, name: str, data: Values) -> ConfigFlowResult:
        if (entry := self._edited) is None:
            return self.async_create_entry(title=name, data=data)
        # A place that failed to load has no listener that would reload it.
        if not entry.update_listeners:
            return self.async_update_reload_and_abort(entry, title=name, data=data)
        return self.async_update_and_abort(entry, title=name, data=data)

    async def async_on_create_entry(self, result: ConfigFlowResult) -> ConfigFlowResult:
        """Offer the map on the last screen, now that the place has an id."""
        result["description_placeholders"] = map_link(result["result"])
        return result


async def _async_errors(form: Values) -> dict[str, str]:
    """Return what is wrong with a fixed place."""
    errors = {}
    if not form[CONF_NAME].strip():
        errors[CONF_NAME] = "empty_name"
    point, ranges = form[CONF_LOCATION], _COORDINATE_RANGES
    for error in range_errors(point, ranges, required=ranges).values():
        errors[CONF_LOCATION] = error
    try:
        await async_time_zone(CONF_TIME_ZONE, form[CONF_TIME_ZONE])
    except ServiceValidationError:
        errors[CONF_TIME_ZONE] = "invalid_time_zone"
    return errors
