"""Adding and editing a window."""

from collections.abc import Mapping
from typing import Any

from homeassistant.config_entries import SubentryFlowResult
from homeassistant.const import CONF_LOCATION, DEGREE

from ..const import CONF_AZIMUTH, CONF_HEIGHT_ABOVE_GROUND, CONF_SITE
from ..place.coordinator import AlmanacCoordinator
from ..settings.readers import (
    HEIGHT_ABOVE_GROUND_RANGE,
    MOST_WINDOWS,
    SIZE_RANGES,
    SLAT_RANGES,
    read_window,
)
from ..solar.ground import Coordinates
from ..solar.sky.window import VERTICAL
from ..support.pacing import async_work_out
from .directions import (
    AimedFlow,
    direction_field,
    direction_in_words,
    map_field,
    map_point,
    point_of,
    read_marker,
)
from .floors import (
    FLOOR,
    FLOOR_RANGE,
    floor_field,
    floor_of,
    height_of_floor,
    height_of_roof,
)
from .forms import (
    Selectors,
    Values,
    async_running,
    number_box,
    range_errors,
    section_of,
    without,
)
from .languages import Words, async_in_every_language, async_wording
from .site_preview import SITE_WORDS
from .window_position import position_section, position_values, read_position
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
SECTIONS = {
    "size": tuple(SIZE_RANGES),
    "slats": tuple(SLAT_RANGES),
    "details": (*HEIGHT_ABOVE_GROUND_RANGE, *_OVERHANG_RANGES, *_ANGLE_RANGES),
}
_FOR_A_BLIND = {"sill_height", "max_sun_depth", *SLAT_RANGES}


class WindowFlow(AimedFlow):
    """A window, for which a name and a direction are enough."""

    _length_ranges = (
        SIZE_RANGES | SLAT_RANGES | HEIGHT_ABOVE_GROUND_RANGE | _OVERHANG_RANGES
    )
    _most = MOST_WINDOWS
    _opened_with: Mapping[str, Any] = {}
    """The form's values before any typing. Unlike `_shown`, an error leaves them."""
    _from_its_roof: Mapping[str, Any] = {}
    """The height that was added for the preview, which the form must not show."""

    @property
    def _has_site(self) -> bool:
        return CONF_SITE in self._get_entry().options

    @property
    def _stored_point(self) -> Coordinates | None:
        return point_of(self._edited.data) if self._edited else None

    async def _async_fields(self, values: Values) -> Selectors:
        form: Selectors = {CONF_AZIMUTH: direction_field(values.get(CONF_AZIMUTH))}
        form |= floor_field(self._get_entry().options)
        if coordinates := await self._async_coordinates():
            if self._has_site or self._stored_point:
                form |= position_section(coordinates, self._stored_point, values)
            is_unused = _point_in(values) in (None, map_point(coordinates))
            form[_MAP] = section_of(map_field(coordinates), collapsed=is_unused)
        for name, fields in SECTIONS.items():
            boxes = {
                field: number_box(DEGREE)
                if field in _ANGLE_RANGES
                else self._lengths.box(field)
                for field in fields
            }
            form[name] = section_of(boxes, collapsed=not values.get(name))
        return form

    async def _async_to_form(self, data: Mapping[str, Any]) -> Values:
        data = without(data, self._from_its_roof)
        form = await super()._async_to_form(data)
        shown = {**data, **form}
        form |= position_values(data)
        if self._has_site and (floor := floor_of(data)) is not None:
            form[FLOOR] = floor
            del shown[CONF_HEIGHT_ABOVE_GROUND]
        self._opened_with = form | {
            name: {field: shown[field] for field in fields if field in shown}
            for name, fields in SECTIONS.items()
        }
        return self._opened_with

    async def _async_to_data(self, form: Values) -> tuple[Values, dict[str, str]]:
        self._from_its_roof = {}
        coordinates = await self._async_coordinates()
        position, misplaced = read_position(coordinates, self._stored_point, form)
        markers = _point_in(form), _point_in(self._shown)
        # A direction on the map counts from the window, if that has a position.
        marker = read_marker(coordinates, *markers) and read_marker(
            point_of(position) or coordinates, *markers
        )
        data, errors = self._direction(form, marker)
        errors |= range_errors(form, FLOOR_RANGE)
        for name in SECTIONS:
            data |= form.get(name, {})
        data |= self._lengths.in_metres(data) | position
        if FLOOR in form and FLOOR not in errors and not self._has_new_height(form):
            data |= height_of_floor(form[FLOOR])
        length_error, self._placeholders = self._lengths.first_error(data)
        out_of_range = range_errors(data, _ANGLE_RANGES) | length_error
        # On the form itself, since the dialog shows no errors inside a section.
        if problem := (
            misplaced
            or next(iter(out_of_range.values()), None)
            or _problem_with_view(data)
            or problem_with_size(data)
        ):
            errors["base"] = problem
        return data, errors

    async def _async_accept(self, name: str, data: Values) -> SubentryFlowResult:
        running = await async_running(self._get_entry())
        if running and self._has_site and CONF_HEIGHT_ABOVE_GROUND not in data:
            view = running.journey.latest.observer, read_window(data)
            roof = self._from_its_roof = await async_work_out(
                self.hass, height_of_roof, *view, queue="answers"
            )
            self._draft = name, (data := data | roof)
        return await super()._async_accept(name, data)

    def _has_new_height(self, form: Values) -> bool:
        """Return whether a height has just been typed, which says more than a floor."""
        typed, shown = (
            each.get("details", {}).get(CONF_HEIGHT_ABOVE_GROUND)
            for each in (form, self._opened_with)
        )
        return typed not in (None, shown)

    async def _async_preview(
        self, running: AlmanacCoordinator, data: Values
    ) -> Mapping[str, str]:
        window = read_window(data)._replace(key=self._edited_id)
        depth = self._lengths.spelled("max_sun_depth", window.max_sun_depth)
        place = running.journey.latest
        its_sun = await async_wording(self.hass, window_preview, place, window, depth)

        def wording(words: Words) -> dict[str, str]:
            return its_sun(words) | {
                "direction": direction_in_words(window.azimuth, words),
                "numbers": self._numbers_in_words(data, words),
            }

        selectors = "sun_times", "compass_point", "window_fields", SITE_WORDS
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


def problem_with_size(data: Values) -> str | None:
    """Return the error of a window whose size does not go with the rest of it."""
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
