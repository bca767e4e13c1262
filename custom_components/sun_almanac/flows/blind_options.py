"""The options' step for what all blinds of a place share."""

from collections.abc import Mapping
from typing import Any

from homeassistant.config_entries import ConfigFlowResult, OptionsFlow
from homeassistant.const import UnitOfTemperature, UnitOfTime
from homeassistant.util.unit_conversion import TemperatureConverter

from ..const import (
    CONF_HAND_MINUTES,
    CONF_HOT_DAY_ABOVE,
    CONF_SUNSHINE_SOURCE,
    CONF_WARM_ROOM_ABOVE,
    CONF_WEATHER,
    CONF_WORKDAY,
)
from ..settings.blinds import (
    BLIND_OPTION_DOMAINS,
    BLIND_OPTION_KEYS,
    BLIND_OPTION_RANGES,
    TEMPERATURE_RANGES_C,
    USUAL_WARM_C,
    is_entity_of,
    usable_blind_options,
)
from .dialog import Dialog
from .forms import Values, entity_picker, number_box, range_errors


def with_weather(options: Mapping[str, Any], weather: str | None) -> Values:
    """Return options with a weather, which is the sunshine source unless another is."""
    before = options.get(CONF_WEATHER)
    after = {key: value for key, value in options.items() if key != CONF_WEATHER}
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
    """When it is warm, how long a hand's pause lasts, and which days are off."""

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
            errors = self._errors_in(typed)
            if not errors:
                kept = with_weather(stored, values.get(CONF_WEATHER))
                others = {k: v for k, v in kept.items() if k not in BLIND_OPTION_KEYS}
                return self.async_create_entry(data=others | typed)
            for field in errors.keys() & TEMPERATURE_RANGES_C.keys():
                low, high = (
                    shown_temperature(c, unit) for c in BLIND_OPTION_RANGES[field]
                )
                bounds = {"min": f"{low:g}", "max": f"{high:g} {unit}"}
        fields = {
            CONF_WEATHER: entity_picker(domain=BLIND_OPTION_DOMAINS[CONF_WEATHER]),
            CONF_HOT_DAY_ABOVE: number_box(unit),
            CONF_WARM_ROOM_ABOVE: number_box(unit),
            CONF_HAND_MINUTES: number_box(UnitOfTime.MINUTES),
            CONF_WORKDAY: entity_picker(domain=BLIND_OPTION_DOMAINS[CONF_WORKDAY]),
        }
        form = self._filled_form(
            "blinds", fields, values, errors, description_placeholders=bounds
        )
        return self._reason_first(form)

    def _errors_in(self, typed: Values) -> dict[str, str]:
        """Return the first error only, since the ranges share their placeholders."""
        errors = range_errors(typed, BLIND_OPTION_RANGES) | {
            field: f"invalid_{field}"
            for field, domain in BLIND_OPTION_DOMAINS.items()
            if field in typed
            and not (
                is_entity_of(typed[field], domain)
                and self.hass.states.get(typed[field])
            )
        }
        return dict(list(errors.items())[:1])
