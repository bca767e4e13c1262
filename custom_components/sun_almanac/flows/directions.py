"""Dialogs that ask for a direction: by compass, in degrees, or with a marker.

"The map" here is Home Assistant's location field in a form, not the site's map.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, ClassVar

from homeassistant.const import CONF_LATITUDE, CONF_LOCATION, CONF_LONGITUDE, DEGREE
from homeassistant.core import HomeAssistant
from homeassistant.helpers.selector import ChooseSelectorConfig
import voluptuous as vol

from ..const import CONF_AZIMUTH
from ..settings.readers import read_coordinates
from ..solar.angles import (
    COMPASS_POINTS,
    azimuth_of_point,
    compass_point,
    degrees_apart,
)
from ..solar.compass import azimuth_of_name, letter_o_in
from ..solar.ground import Coordinates, line_of_sight
from ..support.fields import chosen
from ..support.store import UNREADABLE
from .forms import (
    MapField,
    Ranges,
    Selectors,
    Values,
    async_running,
    number_box,
    select,
)
from .languages import Words
from .lengths import Lengths
from .subentries import PreviewedFlow
from .tabs import Tabs, on_tab

# Nearer than this the marker is still on the place, and points nowhere.
_NEAREST_M = 0.5
# Someone who picks "South" and then uses the map only wants to be more exact.
_AGREEMENT_DEGREES = 45


@dataclass(frozen=True)
class Marker:
    """Where the map's marker lies from the place."""

    azimuth: float
    distance_m: float
    is_moved: bool
    """Whether it was moved since the form was shown."""


def direction_field(value: object) -> Tabs:
    """Return the field for a direction, open at a value's tab."""
    # One picker for both would show the key of a compass point, and not its name.
    compass = select(COMPASS_POINTS, translation_key="compass_point", mode="dropdown")
    config = ChooseSelectorConfig(
        translation_key="tabs",
        choices={
            "compass": {"selector": compass},
            "degrees": {"selector": number_box(DEGREE)},
        },
    )
    return Tabs(config, value)


def _direction_value(azimuth: float) -> Values:
    """Return what the field shows for an azimuth."""
    if azimuth_of_point(point := compass_point(azimuth)) == azimuth:
        return on_tab("compass", point)
    return on_tab("degrees", azimuth)


def direction_in_words(azimuth: float, words: Words) -> str:
    """Return an azimuth as a preview gives it: "South (172°)"."""
    return f"{words[compass_point(azimuth)]} ({round(azimuth) % 360}{DEGREE})"


def map_point(coordinates: Coordinates) -> dict[str, float]:
    """Return the map's value for a latitude and a longitude."""
    return {
        CONF_LATITUDE: round(coordinates[0], 8),
        CONF_LONGITUDE: round(coordinates[1], 8),
    }


def point_of(values: Mapping[str, Any]) -> Coordinates | None:
    """Return the latitude and longitude among some values, if both are there."""
    try:
        return read_coordinates(values)
    except UNREADABLE:
        return None


def map_field(coordinates: Coordinates | None) -> Selectors:
    """Return the field for the map, whose marker starts on the place."""
    start = {"suggested_value": coordinates and map_point(coordinates)}
    return {vol.Optional(CONF_LOCATION, description=start): MapField()}


def read_marker(
    coordinates: Coordinates | None,
    point: Mapping[str, Any] | None,
    shown: Mapping[str, Any] | None,
) -> Marker | None:
    """Return the map's marker, if it is anywhere but on the place."""
    if coordinates is None or point is None or (target := point_of(point)) is None:
        return None
    azimuth, distance_m = line_of_sight(coordinates, target)
    if distance_m < _NEAREST_M:
        return None
    return Marker(round(azimuth, 1) % 360, round(distance_m, 1), point != shown)


def settle_direction(
    hass: HomeAssistant, value: object, shown: object, marker: Marker | None
) -> float | str:
    """Return the azimuth by the field or the map, whichever was used, or an error."""
    if not (text := _as_text(value)):
        return marker.azimuth if marker else "no_direction"
    if (typed := _read_direction(hass, text)) is None:
        return "invalid_direction"
    if not (marker and marker.is_moved):
        return typed
    is_untouched = typed == _read_direction(hass, _as_text(shown))
    agrees = degrees_apart(typed, marker.azimuth) <= _AGREEMENT_DEGREES
    return marker.azimuth if is_untouched or agrees else "map_disagrees"


def _as_text(value: object) -> str:
    """Return the field's value. A program may send any text, without a tab."""
    return "" if (given := chosen(value)) is None else str(given).strip()


def _read_direction(hass: HomeAssistant, text: str) -> float | None:
    """Return the azimuth of degrees, or of a compass point by letters or name."""
    try:
        azimuth = float(text.removesuffix(DEGREE).replace(",", "."))
    except ValueError:
        return azimuth_of_name(text, letter_o_in(hass.config.language))
    return azimuth % 360 if 0 <= azimuth <= 360 else None


class AimedFlow(PreviewedFlow):
    """The dialog of a window or an obstacle, which has a direction and lengths."""

    _length_ranges: ClassVar[Ranges]

    @cached_property
    def _lengths(self) -> Lengths:
        return Lengths(self.hass, self._length_ranges)

    @property
    def _edited_id(self) -> str:
        """The id of the subentry that is being edited, if one is."""
        return self._edited.subentry_id if self._edited else ""

    async def _async_coordinates(self) -> Coordinates | None:
        """Return where the place is, if it is running."""
        running = await async_running(self._get_entry())
        return running.journey.latest.observer.coordinates if running else None

    async def _async_to_form(self, data: Mapping[str, Any]) -> Values:
        form = self._lengths.shown(data)
        if CONF_AZIMUTH in data:
            form[CONF_AZIMUTH] = _direction_value(data[CONF_AZIMUTH])
        return form

    def _direction(
        self, form: Values, marker: Marker | None
    ) -> tuple[Values, dict[str, str]]:
        """Return the azimuth to store, or its error. The map's goes into the form."""
        value, shown = (each.get(CONF_AZIMUTH) for each in (form, self._shown))
        azimuth = settle_direction(self.hass, value, shown, marker)
        if isinstance(azimuth, str):
            return {}, {CONF_AZIMUTH: azimuth}
        if marker and azimuth == marker.azimuth:
            # If the form comes back with an error, it shows what the map gave.
            form[CONF_AZIMUTH] = _direction_value(azimuth)
        return {CONF_AZIMUTH: azimuth}, {}
