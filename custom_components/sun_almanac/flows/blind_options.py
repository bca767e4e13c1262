"""The options' step for what all blinds of a place share."""

from collections.abc import Mapping
from typing import Any

from homeassistant.config_entries import ConfigFlowResult, OptionsFlow
from homeassistant.const import Platform, UnitOfTemperature, UnitOfTime
from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.selector import EntitySelector
from homeassistant.util.unit_conversion import TemperatureConverter

from ..const import (
    CONF_ALARMS,
    CONF_HAND_MINUTES,
    CONF_HOT_DAY_ABOVE,
    CONF_RAIN_SOURCE,
    CONF_SUNSHINE_SOURCE,
    CONF_WARM_ROOM_ABOVE,
    CONF_WEATHER,
    CONF_WIND_LIMIT,
    CONF_WIND_SOURCE,
    CONF_WORKDAY,
    DOMAIN,
    SUBENTRY_BLIND,
)
from ..inputs.weather.wind_and_rain import RAIN, WIND, Element
from ..settings.blinds import (
    BLIND_OPTION_DOMAINS,
    BLIND_OPTION_KEYS,
    BLIND_OPTION_RANGES,
    TEMPERATURE_RANGES_C,
    USUAL_WARM_C,
    usable_blind_options,
)
from .dialog import Dialog
from .forms import Values, entity_picker, is_present, number_box, range_errors, without

_ELEMENTS = {CONF_WIND_SOURCE: WIND, CONF_RAIN_SOURCE: RAIN}


def source_flaw(hass: HomeAssistant, element: Element, entity_id: str) -> str | None:
    """Return why an entity cannot tell of the wind, or the rain, as an error's key."""
    registered = er.async_get(hass).async_get(entity_id)
    if registered is not None and registered.platform == DOMAIN:
        return "not_the_weather"
    return element.flaw_of(hass.states.get(entity_id))


def needed_wind_flaw(hass: HomeAssistant, entity_id: str | None) -> str | None:
    """Return the error of a wind limit's source, which must be given."""
    return source_flaw(hass, WIND, entity_id) if entity_id else "no_wind_source"


def source_picker(
    hass: HomeAssistant, element: Element, chosen: str | None
) -> EntitySelector:
    """Return a picker for the entities that can tell of the wind, or of the rain."""
    offered = {
        each
        for each in hass.states.async_entity_ids()
        if not source_flaw(hass, element, each)
    }
    return entity_picker(include_entities=sorted(offered | {*filter(None, [chosen])}))


def with_weather(options: Mapping[str, Any], weather: str | None) -> Values:
    """Return options with a weather, which is the sunshine source unless another is."""
    before = options.get(CONF_WEATHER)
    after = without(options, [CONF_WEATHER])
    if weather is not None:
        after[CONF_WEATHER] = weather
        if weather != before and options.get(CONF_SUNSHINE_SOURCE) in (None, before):
            after[CONF_SUNSHINE_SOURCE] = weather
    return after


def shown_temperature(celsius: float, unit: str) -> float:
    """Return a temperature as a form shows it."""
    return round(
        TemperatureConverter.convert(celsius, UnitOfTemperature.CELSIUS, unit), 1
    )


class BlindOptionsFlow(OptionsFlow, Dialog[ConfigFlowResult]):
    """When it is warm or unsafe, how long a pause lasts, and which days are off."""

    async def async_step_blinds(
        self, user_input: Values | None = None
    ) -> ConfigFlowResult:
        """Ask for them all on one screen."""
        stored, unit = (
            self.config_entry.options,
            self.hass.config.units.temperature_unit,
        )
        values, errors, bounds = user_input, dict[str, str](), {}
        if values is None:
            values = usable_blind_options(stored)
            for field in TEMPERATURE_RANGES_C:
                values[field] = shown_temperature(values.get(field, USUAL_WARM_C), unit)
        else:
            typed = values | {
                field: round(
                    TemperatureConverter.convert(
                        values[field], unit, UnitOfTemperature.CELSIUS
                    ),
                    2,
                )
                for field in TEMPERATURE_RANGES_C.keys() & values.keys()
            }
            if not typed.get(CONF_ALARMS):
                typed.pop(CONF_ALARMS, None)
            errors = self._errors_in(typed)
            if not errors:
                kept = with_weather(stored, values.get(CONF_WEATHER))
                others = without(kept, BLIND_OPTION_KEYS)
                return self.async_create_entry(data=others | typed)
            for field in errors.keys() & TEMPERATURE_RANGES_C.keys():
                low, high = (
                    shown_temperature(c, unit) for c in BLIND_OPTION_RANGES[field]
                )
                bounds = {"min": f"{low:g}", "max": f"{high:g} {unit}"}
        fields = {
            CONF_WEATHER: entity_picker(domain=Platform.WEATHER),
            CONF_HOT_DAY_ABOVE: number_box(unit),
            CONF_WARM_ROOM_ABOVE: number_box(unit),
            CONF_HAND_MINUTES: number_box(UnitOfTime.MINUTES),
            CONF_WORKDAY: entity_picker(domain=Platform.BINARY_SENSOR),
            **{
                field: source_picker(self.hass, element, values.get(field))
                for field, element in _ELEMENTS.items()
            },
            CONF_ALARMS: entity_picker(domain=Platform.BINARY_SENSOR, multiple=True),
        }
        form = self._filled_form(
            "blinds", fields, values, errors, description_placeholders=bounds
        )
        return self._reason_first(form)

    def _errors_in(self, typed: Values) -> dict[str, str]:
        """Return the first error only, since the ranges share their placeholders."""
        hass, errors = self.hass, range_errors(typed, BLIND_OPTION_RANGES)
        for field in (CONF_WEATHER, CONF_WORKDAY):
            domains = BLIND_OPTION_DOMAINS[field]
            if field in typed and not is_present(hass, typed[field], *domains):
                errors[field] = f"invalid_{field}"
        for alarm in typed.get(CONF_ALARMS, ()):
            if not is_present(hass, alarm, Platform.BINARY_SENSOR):
                errors[CONF_ALARMS] = "invalid_alarms"
        for field, element in _ELEMENTS.items():
            if field in typed and (flaw := source_flaw(hass, element, typed[field])):
                errors[field] = flaw
        blinds = self.config_entry.get_subentries_of_type(SUBENTRY_BLIND)
        needs_wind = any(CONF_WIND_LIMIT in each.data for each in blinds)
        source = typed.get(CONF_WIND_SOURCE, typed.get(CONF_WEATHER))
        if needs_wind and (flaw := needed_wind_flaw(hass, source)):
            errors[CONF_WIND_SOURCE] = flaw
        return dict(list(errors.items())[:1])
