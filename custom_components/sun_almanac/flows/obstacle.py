"""Adding and editing an obstacle: a house, a hedge or a tree."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from homeassistant.const import CONF_LATITUDE, CONF_LOCATION, CONF_LONGITUDE

from ..const import CONF_AZIMUTH, CONF_WINDOWS, SUBENTRY_WINDOW
from ..place.coordinator import AlmanacCoordinator
from ..place.entry_lookup import name_of
from ..place.surroundings import is_elsewhere
from ..settings.readers import MOST_OBSTACLES, OBSTACLE_RANGES, read_obstacle
from ..solar.ground import point_towards
from ..solar.sky.place import Place
from ..solar.sky.window import Window
from .directions import (
    AimedFlow,
    direction_field,
    direction_in_words,
    map_field,
    map_point,
    read_marker,
)
from .forms import Selectors, Values, select
from .languages import Words, async_in_every_language, async_wording
from .obstacle_preview import obstacle_preview
from .picture import draw_view

_DISTANCE = "distance"
_SIZE = ("height", "width")


class ObstacleFlow(AimedFlow):
    """An obstacle, given by lengths and the map so that no angle need be known."""

    _length_ranges = OBSTACLE_RANGES
    _most = MOST_OBSTACLES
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

    async def _async_fields(self, values: Values) -> Selectors:
        fields: Selectors = {
            **{field: self._lengths.box(field) for field in _SIZE},
            **map_field(await self._async_coordinates()),
            CONF_AZIMUTH: direction_field(values.get(CONF_AZIMUTH)),
            _DISTANCE: self._lengths.box(_DISTANCE),
        }
        if windows := self._window_names:
            options = ({"value": key, "label": name} for key, name in windows.items())
            fields[CONF_WINDOWS] = select(options, multiple=True)
        return fields

    async def _async_to_form(self, data: Mapping[str, Any]) -> Values:
        form = await super()._async_to_form(data)
        if CONF_AZIMUTH in data and (coordinates := await self._async_coordinates()):
            point = point_towards(
                coordinates, data[CONF_AZIMUTH], data.get(_DISTANCE, 0)
            )
            form[CONF_LOCATION] = map_point(point)
        return form | {CONF_WINDOWS: data.get(CONF_WINDOWS)}

    async def _async_to_data(self, form: Values) -> tuple[Values, dict[str, str]]:
        if (coordinates := await self._async_coordinates()) is None:
            return {}, {"base": "not_loaded"}
        shown = self._shown
        marker = read_marker(
            coordinates, form.get(CONF_LOCATION), shown.get(CONF_LOCATION)
        )
        data, errors = self._direction(form, marker)
        # A distance that has just been typed is better known than the map can tell it.
        if marker and (
            _DISTANCE not in form
            or (marker.is_moved and form[_DISTANCE] == shown.get(_DISTANCE))
        ):
            form |= self._lengths.shown({_DISTANCE: marker.distance_m})
        data |= self._lengths.in_metres(form)
        if _DISTANCE not in data:
            errors[_DISTANCE] = "no_distance"
        if windows := form.get(CONF_WINDOWS):
            data[CONF_WINDOWS] = windows
        data[CONF_LATITUDE], data[CONF_LONGITUDE] = coordinates
        length_error, self._placeholders = self._lengths.first_error(data, _SIZE)
        return data, length_error | errors

    async def _async_preview(
        self, running: AlmanacCoordinator, data: Values
    ) -> Mapping[str, str]:
        settings, place = running.settings, running.journey.latest
        here = {
            key: each.obstacle
            for key, each in settings.obstacles.items()
            if not is_elsewhere(place.observer.coordinates, each.coordinates)
        }
        is_brought_along = self._edited_id in settings.obstacles.keys() - here.keys()
        here.pop(self._edited_id, None)
        before = replace(place.observer, obstacles=tuple(here.values()))
        obstacle = read_obstacle(data).obstacle
        viewers: list[tuple[str, Window | None]] = [
            (name, settings.windows[key])
            for key, name in self._window_names.items()
            if key in settings.windows and key in (obstacle.windows or {key})
        ]
        window = viewers[0][1] if obstacle.windows and viewers else None
        if not obstacle.windows:
            viewers.insert(0, (name_of(self.hass, self._get_entry()), None))
        its_shade = await async_wording(
            self.hass, obstacle_preview, Place(before, place.zone), obstacle, viewers
        )
        picture = await async_wording(self.hass, draw_view, before, obstacle, window)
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
