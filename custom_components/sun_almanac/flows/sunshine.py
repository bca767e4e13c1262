"""The options' steps that choose, try and remove a sunshine source."""

from functools import partial

from homeassistant.config_entries import ConfigFlowResult, OptionsFlow
from homeassistant.const import ATTR_DEVICE_CLASS, PERCENTAGE, Platform, UnitOfTime
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers.selector import (
    BooleanSelector,
    EntitySelector,
    EntitySelectorConfig,
)
import voluptuous as vol

from ..const import (
    CONF_SUNSHINE_CEILING,
    CONF_SUNSHINE_OFF_DELAY,
    CONF_SUNSHINE_ON_DELAY,
    CONF_SUNSHINE_SOURCE,
    CONF_SUNSHINE_THRESHOLD,
    CONF_WEATHER,
)
from ..inputs.sunshine.source import ceiling_is_too_low, flaw_of, tells_of_the_sky
from ..settings.readers import SUNSHINE_DEFAULTS, SUNSHINE_RANGES, read_sunshine, usable
from .dialog import Dialog
from .forms import (
    GO_BACK,
    Selectors,
    Values,
    async_running,
    entity_picker,
    number_box,
    range_errors,
    without,
)
from .languages import async_in_every_language
from .sunshine_preview import sunshine_preview

_FIELDS = {CONF_SUNSHINE_SOURCE, *SUNSHINE_RANGES}
_UNITS = {
    CONF_SUNSHINE_THRESHOLD: PERCENTAGE,
    CONF_SUNSHINE_ON_DELAY: UnitOfTime.SECONDS,
    CONF_SUNSHINE_OFF_DELAY: UnitOfTime.SECONDS,
}


def _is_offered(hass: HomeAssistant, state: State) -> bool:
    # Any binary sensor can be read, but doors and motion would swamp the list.
    return (
        tells_of_the_sky(state)
        and not flaw_of(hass, state.entity_id)
        and (
            state.domain != Platform.BINARY_SENSOR
            or state.attributes.get(ATTR_DEVICE_CLASS) in (None, "light")
        )
    )


def _fields(hass: HomeAssistant, values: Values) -> Selectors:
    offered = {s.entity_id for s in hass.states.async_all() if _is_offered(hass, s)}
    if CONF_SUNSHINE_SOURCE in values:
        offered.add(values[CONF_SUNSHINE_SOURCE])
    picker = entity_picker(include_entities=sorted(offered))
    boxes = {
        vol.Optional(field, default=values[field]): number_box(unit)
        for field, unit in _UNITS.items()
    }
    return {CONF_SUNSHINE_SOURCE: picker, **boxes, CONF_SUNSHINE_CEILING: number_box()}


class SunshineFlow(OptionsFlow, Dialog[ConfigFlowResult]):
    """The sunshine source's steps. They show its verdict before they store it."""

    _sunshine: Values | None = None

    @property
    def _other_options(self) -> Values:
        return without(self.config_entry.options, _FIELDS)

    async def async_step_sunshine(
        self, user_input: Values | None = None
    ) -> ConfigFlowResult:
        """Ask for the source, and how to judge it."""
        stored, errors = self.config_entry.options, {}
        if user_input is not None:
            self._sunshine = user_input
            errors = range_errors(user_input, SUNSHINE_RANGES)
            if options := read_sunshine(user_input):
                if flaw := flaw_of(self.hass, options.source):
                    errors[CONF_SUNSHINE_SOURCE] = flaw
                elif ceiling_is_too_low(self.hass, options):
                    errors[CONF_SUNSHINE_CEILING] = "ceiling_too_low"
            elif CONF_SUNSHINE_SOURCE in stored:
                return await self.async_step_remove_sunshine()
            else:
                errors[CONF_SUNSHINE_SOURCE] = "no_source"
            if not errors:
                return await self.async_step_sunshine_preview()
        elif self._sunshine is None:
            self._sunshine = SUNSHINE_DEFAULTS | usable(stored, SUNSHINE_RANGES)
            if options := read_sunshine(stored):
                self._sunshine[CONF_SUNSHINE_SOURCE] = options.source
        fields = _fields(self.hass, self._sunshine)
        form = self._filled_form("sunshine", fields, self._sunshine, errors)
        return self._reason_first(form)

    async def async_step_sunshine_preview(
        self, user_input: Values | None = None
    ) -> ConfigFlowResult:
        """Show the reading, the clear sky's and the verdict, and then save."""
        assert self._sunshine is not None
        if user_input is not None:
            if user_input.get(GO_BACK):
                return await self.async_step_sunshine()
            stand_in = {k: v for k, v in user_input.items() if k == CONF_WEATHER}
            options = self._other_options | self._sunshine | stand_in
            return self.async_create_entry(data=options)
        if (running := await async_running(self.config_entry)) is None:
            return self.async_abort(reason="not_loaded")
        source = read_sunshine(self._sunshine)
        assert source is not None
        wording = partial(sunshine_preview, self.hass, running.data, source)
        shown = await async_in_every_language(self.hass, ["sunshine_words"], wording)
        weathers = self.hass.states.async_entity_ids(Platform.WEATHER)
        has_weather = CONF_WEATHER in self._other_options or source.source in weathers
        if has_weather or not weathers:
            return self._preview_form("sunshine_preview", shown)
        fields = {
            CONF_WEATHER: EntitySelector(EntitySelectorConfig(domain=Platform.WEATHER)),
            GO_BACK: BooleanSelector(),
        }
        return self._filled_form(
            "sunshine_preview", fields, {}, None, description_placeholders=shown
        )

    async def async_step_remove_sunshine(
        self, user_input: Values | None = None
    ) -> ConfigFlowResult:
        """Remove the sunshine source, once confirmed."""
        if user_input is not None:
            return self.async_create_entry(data=self._other_options)
        return self.async_show_form(step_id="remove_sunshine")
