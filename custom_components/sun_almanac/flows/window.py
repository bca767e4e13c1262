"""Adding and editing a window."""

from collections.abc import Mapping
from typing import Any

from homeassistant.const import CONF_LOCATION, DEGREE
from homeassistant.data_entry_flow import SectionConfig, section
import voluptuous as vol

from ..const import CONF_AZIMUTH
from ..settings.readers import (
    HEIGHT_ABOVE_GROUND_RANGE,
    SIZE_RANGES,
    SLAT_RANGES,
    read_window,
)
from ..solar.sky.window import VERTICAL
from ..support.clock import current_second
from ..support.pacing import async_work_out
from .aimed import AimedFlow
from .directions import (
    direction_field,
    direction_in_words,
    direction_value,
    map_point,
    read_marker,
)
from .forms import MapField, Values, async_running, number_box, range_errors
from .languages import Words, async_in_every_language
from .names import NAME_FIELD
from .window_preview import window_preview

_MAP = "map"
_ANGLE_RANGES = {
    "tilt": (0, 180),
    "view_left": (0, 180),
    "view_right": (0, 180),
    "min_elevation": (-90, 90),
    "max_elevation": (-90, 90),
}
_OVERHANG_RANGES = {"overhang_depth": (0, 1000), "overhang_height": (0.01, 1000)}
_LENGTH_RANGES = {
    **SIZE_RANGES,
    **SLAT_RANGES,
    **HEIGHT_ABOVE_GROUND_RANGE,
    **_OVERHANG_RANGES,
}
SECTIONS = {
    "size": tuple(SIZE_RANGES),
    "slats": tuple(SLAT_RANGES),
    "details": (*HEIGHT_ABOVE_GROUND_RANGE, *_OVERHANG_RANGES, *_ANGLE_RANGES),
}
_FOR_A_BLIND = {"sill_height", "max_sun_depth", *SLAT_RANGES}


class WindowFlow(AimedFlow):
    """A window, for which a name and a direction are enough."""

    async def _async_schema(self, values: Values) -> vol.Schema:
        schema = NAME_FIELD | {
            vol.Optional(CONF_AZIMUTH): direction_field(values.get(CONF_AZIMUTH))
        }
        if site := await self._async_site():
            start = {"suggested_value": map_point(site)}
            marker = {vol.Optional(CONF_LOCATION, description=start): MapField()}
            is_unused = _point_in(values) in (None, map_point(site))
            schema[vol.Optional(_MAP)] = section(
                vol.Schema(marker), SectionConfig(collapsed=is_unused)
            )
        for name, fields in SECTIONS.items():
            boxes = {
                vol.Optional(field): number_box(DEGREE)
                if field in _ANGLE_RANGES
                else self._lengths.box(field)
                for field in fields
            }
            schema[vol.Optional(name)] = section(
                vol.Schema(boxes), SectionConfig(collapsed=not values.get(name))
            )
        return vol.Schema(schema)

    async def _async_to_form(self, data: Mapping[str, Any]) -> Values:
        shown = {
            field: self._lengths.shown(field, value)
            if field in _LENGTH_RANGES
            else value
            for field, value in data.items()
        }
        form: Values = {
            name: {field: shown[field] for field in fields if field in shown}
            for name, fields in SECTIONS.items()
        }
        if (azimuth := data.get(CONF_AZIMUTH)) is not None:
            form[CONF_AZIMUTH] = direction_value(azimuth)
        return form

    async def _async_to_data(self, form: Values) -> tuple[Values, dict[str, str]]:
        site = await self._async_site()
        marker = read_marker(site, _point_in(form), _point_in(self._shown))
        data, errors = self._direction(form, marker)
        for name in SECTIONS:
            for field, value in form.get(name, {}).items():
                is_length = field in _LENGTH_RANGES
                data[field] = self._lengths.metres(field, value) if is_length else value
        length_error, self._placeholders = self._lengths.first_error(
            data, _LENGTH_RANGES
        )
        out_of_range = range_errors(data, _ANGLE_RANGES) | length_error
        # On the form itself, since the dialog shows no errors inside a section.
        if problem := (
            next(iter(out_of_range.values()), None)
            or _problem_with_view(data)
            or _problem_with_size(data)
        ):
            errors["base"] = problem
        return data, errors

    async def _async_preview(self, data: Values) -> Mapping[str, str] | None:
        if (running := await async_running(self._get_entry())) is None:
            return None
        window = read_window(data)._replace(key=self._edited_id)
        its_sun = await async_work_out(
            self.hass,
            window_preview,
            running.journey.latest,
            window,
            current_second(),
            self._lengths.spelled("max_sun_depth", window.max_sun_depth),
            queue="answers",
        )

        def wording(words: Words) -> dict[str, str]:
            return its_sun(words) | {
                "direction": direction_in_words(window.azimuth, words),
                "numbers": self._numbers_in_words(data, words),
            }

        selectors = "sun_times", "compass_point", "window_fields"
        return await async_in_every_language(self.hass, selectors, wording)

    def _numbers_in_words(self, data: Values, words: Words) -> str:
        """List the numbers as they were understood, so that a lost comma shows."""
        spelled = {
            field: f"{data[field]:g}{DEGREE}"
            if field in _ANGLE_RANGES
            else self._lengths.spelled(field, data[field])
            for fields in SECTIONS.values()
            for field in fields
            if field in data
        }
        return "\n".join(
            words["item"].format(label=words[field], value=value)
            for field, value in spelled.items()
        )


def _point_in(form: Mapping[str, Any]) -> Values | None:
    point: Values | None = form.get(_MAP, {}).get(CONF_LOCATION)
    return point


def _problem_with_view(data: Values) -> str | None:
    if data.get("min_elevation", -90) >= data.get("max_elevation", 90):
        return "elevations_out_of_order"
    if data.get("view_left") == data.get("view_right") == 0:
        return "no_view"
    is_half_given = ("overhang_height" in data) != ("overhang_depth" in data)
    if is_half_given and data.get("overhang_depth") != 0:
        return "incomplete_overhang"
    return None


def _problem_with_size(data: Values) -> str | None:
    if not data.keys() & {*SIZE_RANGES, *SLAT_RANGES}:
        return None
    is_tilted = data.get("tilt", VERTICAL) != VERTICAL
    if is_tilted and data.keys() & _FOR_A_BLIND:
        return "tilted_blind"
    if not data.keys() >= {"width", "height"}:
        return "incomplete_size"
    if data.get("overhang_depth") and is_tilted:
        return "tilted_overhang"
    if data.get("overhang_depth") and data["overhang_height"] < data["height"]:
        return "overhang_too_low"
    if len(data.keys() & SLAT_RANGES) == 1:
        return "incomplete_slats"
    if data.get("slat_spacing", 0) > data.get("slat_width", 0):
        return "slats_do_not_close"
    return None
