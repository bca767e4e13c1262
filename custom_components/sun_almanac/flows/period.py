"""Adding and editing a period, with its times shown before it is saved."""

from collections.abc import Mapping
from datetime import time, timedelta
from functools import partial
from typing import Any, ClassVar

from homeassistant.data_entry_flow import SectionConfig, section
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.selector import DurationSelector, DurationSelectorConfig
import voluptuous as vol

from ..inputs.time_entities.states import check_time_entities, read_time
from ..settings.timing import SIDES, SPAN_FIELDS, between_of, check_span, offset
from ..solar.schedule.between import Between
from ..support.clock import current_second
from ..support.fields import chosen, is_time_entity
from ..support.pacing import async_work_out
from .forms import Values, async_running
from .languages import async_in_every_language
from .names import NAME_FIELD
from .period_preview import follows_moon, preview
from .subentries import PreviewedFlow
from .tabs import Tabs, on_tab

_LIMITS = "limits"
_LIMIT_FIELDS = tuple(field for field in SPAN_FIELDS if "_not_" in field)


class _Offset(DurationSelector):
    """Takes seconds too, as they are stored."""

    def __call__(self, data: Any) -> Any:
        return data


def _to_show(value: str | int) -> Values:
    """Return what a field shows for a stored offset, entity, clock time or event."""
    if isinstance(value, int):
        return _as_duration(value)
    if is_time_entity(value):
        return on_tab("entity", value)
    return on_tab("time" if ":" in value else "event", value)


def _as_duration(seconds: int) -> dict[str, int]:
    minutes, rest = divmod(abs(seconds), 60)
    parts = zip(
        ("hours", "minutes", "seconds"), (*divmod(minutes, 60), rest), strict=True
    )
    return {unit: -count if seconds < 0 else count for unit, count in parts}


def _to_store(value: time | timedelta | str) -> str | int:
    return round(value.total_seconds()) if isinstance(value, timedelta) else str(value)


def _read(given: Mapping[str, Any]) -> tuple[Values, dict[str, ServiceValidationError]]:
    """Return the fields that can be read, and the refusals of the others."""
    options, refusals = {}, {}
    for field, validator in SPAN_FIELDS.items():
        if field in SIDES or given.get(field) not in (None, "", {}):
            try:
                options[field] = validator(field, given.get(field))
            except ServiceValidationError as error:
                refusals[field] = error
    return options, refusals


class PeriodFlow(PreviewedFlow):
    """A span with a name, and entities that show when it begins and ends."""

    _starting_values: ClassVar = {"start": "sunset", "end": "sunrise"}
    async_step_moon_preview = PreviewedFlow.async_step_preview

    def _usable(self, data: Mapping[str, Any]) -> Values:
        return {field: _to_store(value) for field, value in _read(data)[0].items()}

    async def _async_schema(self, values: Values) -> vol.Schema:
        schema = dict(NAME_FIELD)
        for side in SIDES:
            tabs = SPAN_FIELDS[side].selector["choose"]
            schema[vol.Optional(side)] = Tabs(tabs, values.get(side))
            schema[vol.Optional(f"{side}_offset")] = _Offset(
                DurationSelectorConfig(allow_negative=True)
            )
        given = values.get(_LIMITS, {})
        limits = {
            vol.Optional(field): Tabs(
                SPAN_FIELDS[field].selector["choose"], given.get(field)
            )
            for field in _LIMIT_FIELDS
        }
        schema[vol.Optional(_LIMITS)] = section(
            vol.Schema(limits), SectionConfig(collapsed=not any(given.values()))
        )
        # A program may send the limits as they are stored.
        return vol.Schema(schema, extra=vol.ALLOW_EXTRA)

    async def _async_to_form(self, data: Mapping[str, Any]) -> Values:
        form = {field: _to_show(value) for field, value in data.items()}
        limits = {field: form.pop(field) for field in _LIMIT_FIELDS if field in form}
        return form | {_LIMITS: limits}

    async def _async_to_data(self, form: Values) -> tuple[Values, dict[str, str]]:
        given = form | form.get(_LIMITS, {})
        options, refusals = _read({key: chosen(each) for key, each in given.items()})
        data = {
            key: stored for key, each in options.items() if (stored := _to_store(each))
        }
        # On the form itself, since an error in the collapsed section would be hidden.
        errors = {
            ("base" if field in _LIMIT_FIELDS else field): (
                "invalid_limit"
                if field in _LIMIT_FIELDS
                else "invalid_offset"
                if SPAN_FIELDS[field] is offset
                else f"invalid_{field}"
            )
            for field in refusals
        }
        if not errors and (problem := await self._async_problem_with(options)):
            errors["base"] = problem
        return data, errors

    async def _async_problem_with(self, options: Values) -> str | None:
        try:
            check_span(options)
            check_time_entities(self.hass, options)
        except ServiceValidationError as error:
            key, quoted = error.translation_key, error.translation_placeholders or {}
            if key == "limits_swapped":
                # Each side has a text of its own, which quotes its fields' labels.
                return f"{quoted['first'].partition('_')[0]}_{key}"
            if key == "not_a_time" and (state := self.hass.states.get(quoted["value"])):
                self._placeholders = {"name": state.name}
            return key
        if (running := await async_running(self._get_entry())) is None:
            return "not_loaded"
        is_never_on, place = self._between(options).is_never_on, running.data.place
        if await async_work_out(
            self.hass, is_never_on, place, current_second(), queue="checks"
        ):
            return "never_active"
        return None

    def _between(self, options: Values) -> Between:
        return between_of(options, partial(read_time, self.hass))

    async def _async_preview(self, data: Values) -> Mapping[str, str] | None:
        if (running := await async_running(self._get_entry())) is None:
            return None
        between = self._between(_read(data)[0])
        self._preview_step = "moon_preview" if follows_moon(between) else "preview"
        place, now = running.data.place, current_second()
        wording = await async_work_out(
            self.hass, preview, place, between, now, queue="answers"
        )
        return await async_in_every_language(self.hass, ["period_times"], wording)
