"""Asking for a direction: by compass, in degrees, or by a point on the map."""

from collections.abc import Mapping
from dataclasses import dataclass
from math import remainder
from typing import Any

from homeassistant.const import CONF_LATITUDE, CONF_LOCATION, CONF_LONGITUDE, DEGREE
from homeassistant.core import HomeAssistant
from homeassistant.helpers.selector import ChooseSelectorConfig
import voluptuous as vol

from ..settings.readers import read_site
from ..solar.angles import COMPASS_POINTS, azimuth_of_point, compass_point
from ..solar.compass import azimuth_of_name, letter_o_in
from ..solar.sky.ground import Site, line_of_sight
from ..support.fields import chosen
from ..support.store import UNREADABLE
from .forms import MapField, Selectors, Values, number_box, select
from .languages import Words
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


def direction_value(azimuth: float) -> Values:
    """Return what the field shows for an azimuth."""
    if azimuth_of_point(point := compass_point(azimuth)) == azimuth:
        return on_tab("compass", point)
    return on_tab("degrees", azimuth)


def direction_in_words(azimuth: float, words: Words) -> str:
    """Return an azimuth as a preview gives it: "South (172°)"."""
    return f"{words[compass_point(azimuth)]} ({round(azimuth) % 360}{DEGREE})"


def map_point(site: Site) -> dict[str, float]:
    """Return the map's value for a site."""
    return {CONF_LATITUDE: round(site[0], 8), CONF_LONGITUDE: round(site[1], 8)}


def map_field(site: Site | None) -> Selectors:
    """Return the field for the map, whose marker starts on the place."""
    start = {"suggested_value": site and map_point(site)}
    return {vol.Optional(CONF_LOCATION, description=start): MapField()}


def read_marker(
    site: Site | None, point: Mapping[str, Any] | None, shown: Mapping[str, Any] | None
) -> Marker | None:
    """Return the map's marker, if it is anywhere but on the place."""
    if site is None or point is None:
        return None
    try:
        target = read_site(point)
    except UNREADABLE:
        return None
    azimuth, distance_m = line_of_sight(site, target)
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
    agrees = abs(remainder(typed - marker.azimuth, 360)) <= _AGREEMENT_DEGREES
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
