"""Adding and editing a period, with its times shown before it is saved."""

from collections.abc import Mapping
from datetime import time, timedelta
from functools import partial
from typing import Any, ClassVar

from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.selector import DurationSelector

from ..inputs.time_entities.states import check_time_entities, read_time
from ..place.coordinator import AlmanacCoordinator
from ..settings.timing import PERIOD_FIELDS, SIDES, between_of, check_span
from ..solar.schedule.between import Between
from ..support.clock import current_second
from ..support.fields import chosen, is_time_entity
from ..support.pacing import async_work_out
from .forms import Selectors, Values, async_running, section_of
from .languages import async_in_every_language, async_wording
from .period_preview import follows_moon, preview
from .subentries import PreviewedFlow
from .tabs import Tabs, on_tab

_LIMITS = "limits"
_LIMIT_FIELDS = tuple(field for field in PERIOD_FIELDS if "_not_" in field)


class _Offset(DurationSelector):
    """A duration that also accepts seconds, which is how offsets are stored."""

    def __call__(self, data: Any) -> Any:
        return data


def _selector(field: str, value: object) -> Tabs | _Offset:
    config = PERIOD_FIELDS[field].selector
    if "duration" in config:
        return _Offset(config["duration"])
    return Tabs(config["choose"], value)


def _to_show(value: str | int) -> Values:
    """Return what a field shows for a stored offset, entity, clock time or event."""
    if isinstance(value, int):
        return _as_duration(value)
    if is_time_entity(value):
        return on_tab("entity", value)
    return on_tab("time" if ":" in value else "event", value)


def _as_duration(seconds: int) -> dict[str, int]:
    hours, rest = divmod(abs(seconds), 3600)
    parts = {"hours": hours, "minutes": rest // 60, "seconds": rest % 60}
    return {unit: -count if seconds < 0 else count for unit, count in parts.items()}


def _to_store(value: time | timedelta | str) -> str | int:
    return round(value.total_seconds()) if isinstance(value, timedelta) else str(value)


def _read(given: Mapping[str, Any]) -> tuple[Values, dict[str, str]]:
    """Return the fields that can be read, and the form's errors for the others."""
    options, errors = {}, {}
    for field, validator in PERIOD_FIELDS.items():
        if field in SIDES or given.get(field) not in (None, "", {}):
            try:
                options[field] = validator(field, given.get(field))
            except ServiceValidationError:
                if field in _LIMIT_FIELDS:
                    # An error in the collapsed section would be hidden.
                    errors["base"] = "invalid_limit"
                else:
                    errors[field] = f"invalid_{field if field in SIDES else 'offset'}"
    return options, errors


class PeriodFlow(PreviewedFlow):
    """A span with a name, and entities that show when it begins and ends."""

    _starting_values: ClassVar = {"start": "sunset", "end": "sunrise"}
    async_step_moon_preview = PreviewedFlow.async_step_preview

    def _usable(self, data: Mapping[str, Any]) -> Values:
        return {field: _to_store(value) for field, value in _read(data)[0].items()}

    async def _async_fields(self, values: Values) -> Selectors:
        limits = values.get(_LIMITS, {})
        given = values | limits
        fields = {field: _selector(field, given.get(field)) for field in PERIOD_FIELDS}
        inner = {field: fields.pop(field) for field in _LIMIT_FIELDS}
        return fields | {_LIMITS: section_of(inner, collapsed=not any(limits.values()))}

    async def _async_to_form(self, data: Mapping[str, Any]) -> Values:
        form = {field: _to_show(value) for field, value in data.items()}
        limits = {field: form.pop(field) for field in _LIMIT_FIELDS if field in form}
        return form | {_LIMITS: limits}

    async def _async_to_data(self, form: Values) -> tuple[Values, dict[str, str]]:
        given = form | form.get(_LIMITS, {})
        options, errors = _read({key: chosen(each) for key, each in given.items()})
        data = {
            key: stored for key, each in options.items() if (stored := _to_store(each))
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

    async def _async_preview(
        self, running: AlmanacCoordinator, data: Values
    ) -> Mapping[str, str]:
        between = self._between(_read(data)[0])
        self._preview_step = "moon_preview" if follows_moon(between) else "preview"
        wording = await async_wording(self.hass, preview, running.data.place, between)
        return await async_in_every_language(self.hass, ["period_times"], wording)
