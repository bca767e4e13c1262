"""Adding and editing an obstacle: a house, a hedge or a tree."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from homeassistant.const import CONF_LATITUDE, CONF_LOCATION, CONF_LONGITUDE
from homeassistant.helpers.selector import (
    SelectOptionDict,
    SelectSelector,
    SelectSelectorConfig,
)
import voluptuous as vol

from ..const import CONF_AZIMUTH, CONF_WINDOWS, SUBENTRY_WINDOW
from ..place.entry_lookup import name_of
from ..place.surroundings import is_elsewhere
from ..settings.readers import OBSTACLE_RANGES, read_obstacle
from ..solar.sky.ground import site_towards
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
from .forms import MapField, Values, async_running
from .languages import Words, async_in_every_language
from .names import NAME_FIELD
from .obstacle_preview import obstacle_preview
from .picture import async_picture

_DISTANCE = "distance"
_SIZE = ("height", "width")


class ObstacleFlow(AimedFlow):
    """Takes lengths and a point on the map, so that nobody needs to know an angle."""

    _has_lost_its_windows = False

    @property
    def _window_names(self) -> dict[str, str]:
        entry = self._get_entry()
        return {
            window.subentry_id: name_of(self.hass, entry, window.subentry_id)
            for window in entry.get_subentries_of_type(SUBENTRY_WINDOW)
        }

    def _usable(self, data: Mapping[str, Any]) -> Values:
        stored = data.get(CONF_WINDOWS)
        windows = stored if isinstance(stored, list) else []
        return super()._usable(data) | {
            CONF_WINDOWS: [key for key in self._window_names if key in windows]
        }

    def _warnings(self, data: Mapping[str, Any]) -> dict[str, str]:
        self._has_lost_its_windows = (
            bool(data.get(CONF_WINDOWS)) and not self._usable(data)[CONF_WINDOWS]
        )
        return {"base": "windows_deleted"} if self._has_lost_its_windows else {}

    async def _async_schema(self, values: Values) -> vol.Schema:
        site, box = await self._async_site(), self._lengths.box
        start = {"suggested_value": site and map_point(site)}
        schema = NAME_FIELD | {
            **{vol.Optional(field): box(field) for field in _SIZE},
            vol.Optional(CONF_LOCATION, description=start): MapField(),
            vol.Optional(CONF_AZIMUTH): direction_field(values.get(CONF_AZIMUTH)),
            vol.Optional(_DISTANCE): box(_DISTANCE),
        }
        if options := [
            SelectOptionDict(value=key, label=name)
            for key, name in self._window_names.items()
        ]:
            schema[vol.Optional(CONF_WINDOWS)] = SelectSelector(
                SelectSelectorConfig(options=options, multiple=True)
            )
        return vol.Schema(schema)

    async def _async_to_form(self, data: Mapping[str, Any]) -> Values:
        form: Values = {
            field: self._lengths.shown(field, data[field])
            for field in OBSTACLE_RANGES.keys() & data.keys()
        }
        if (azimuth := data.get(CONF_AZIMUTH)) is not None:
            form[CONF_AZIMUTH] = direction_value(azimuth)
            if site := await self._async_site():
                point = site_towards(site, azimuth, data.get(_DISTANCE, 0))
                form[CONF_LOCATION] = map_point(point)
        return form | {CONF_WINDOWS: data.get(CONF_WINDOWS)}

    async def _async_to_data(self, form: Values) -> tuple[Values, dict[str, str]]:
        if (site := await self._async_site()) is None:
            return {}, {"base": "not_loaded"}
        shown = self._shown
        marker = read_marker(site, form.get(CONF_LOCATION), shown.get(CONF_LOCATION))
        data, errors = self._direction(form, marker)
        # A distance that has just been typed is better known than the map can tell it.
        if marker and (
            _DISTANCE not in form
            or (marker.is_moved and form[_DISTANCE] == shown.get(_DISTANCE))
        ):
            form[_DISTANCE] = self._lengths.shown(_DISTANCE, marker.distance_m)
        for field in OBSTACLE_RANGES:
            if field in form:
                data[field] = self._lengths.metres(field, form[field])
        if _DISTANCE not in data:
            errors[_DISTANCE] = "no_distance"
        if windows := form.get(CONF_WINDOWS):
            data[CONF_WINDOWS] = windows
        data[CONF_LATITUDE], data[CONF_LONGITUDE] = site
        length_error, self._placeholders = self._lengths.first_error(
            data, OBSTACLE_RANGES, _SIZE
        )
        return data, length_error | errors

    async def _async_preview(self, data: Values) -> Mapping[str, str] | None:
        entry = self._get_entry()
        if (running := await async_running(entry)) is None:
            return None
        settings, place = running.settings, running.journey.latest
        here = {
            key: each.obstacle
            for key, each in settings.obstacles.items()
            if not is_elsewhere(place.observer.site, each.site)
        }
        is_brought_along = self._edited_id in settings.obstacles.keys() - here.keys()
        here.pop(self._edited_id, None)
        before = replace(place.observer, obstacles=tuple(here.values()))
        obstacle = read_obstacle(data).obstacle
        viewers = [
            (name, settings.windows[key])
            for key, name in self._window_names.items()
            if key in settings.windows and key in (obstacle.windows or {key})
        ]
        place_name = name_of(self.hass, entry)
        its_shade = await async_work_out(
            self.hass,
            obstacle_preview,
            place._replace(observer=before),
            obstacle,
            viewers if obstacle.windows else [(place_name, None), *viewers],
            current_second(),
            queue="answers",
        )
        window = viewers[0][1] if obstacle.windows and viewers else None
        picture = await async_picture(self.hass, before, obstacle, window)
        notes = {
            "brought_along": is_brought_along,
            "shades_all": self._has_lost_its_windows and not obstacle.windows,
        }

        def wording(words: Words) -> dict[str, str]:
            return {
                **its_shade(words),
                **picture(words),
                **{
                    key: self._lengths.spelled(key, data[key])
                    for key in OBSTACLE_RANGES
                },
                "direction": direction_in_words(obstacle.azimuth, words),
                "note": " ".join(words[note] for note in notes if notes[note]),
            }

        selectors = "sun_times", "compass_point", "sun_paths"
        return await async_in_every_language(self.hass, selectors, wording)
