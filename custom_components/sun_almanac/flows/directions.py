"""Asking for a direction: by compass, in degrees, or by a point on the map."""

from collections.abc import Mapping
from math import remainder
from typing import Any, NamedTuple

from homeassistant.const import CONF_LATITUDE, CONF_LONGITUDE, DEGREE
from homeassistant.core import HomeAssistant
from homeassistant.helpers.selector import (
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
)

from ..runtime.stored import UNREADABLE, read_site
from ..solar.angles import COMPASS_POINTS, azimuth_of_point, compass_point
from ..solar.compass import azimuth_of_name, letter_o_in
from ..solar.sky.ground import Site, line_of_sight
from ..text import async_labels

# Nearer than this the marker is still on the place, and points nowhere.
_NEAREST_M = 0.5
# Someone who picks "South" and then uses the map only wants to be more exact.
_AGREEMENT_DEGREES = 45


class Marker(NamedTuple):
    """Where the map's marker lies from the place."""

    azimuth: float
    distance_m: float
    is_moved: bool
    """Since the form was shown."""


class _DirectionSelector(SelectSelector):
    """The compass points, or any degrees: typed as text or sent as a number."""

    def __call__(self, data: Any) -> Any:
        return super().__call__(str(data))


async def async_direction_picker(hass: HomeAssistant) -> SelectSelector:
    """Return the field for a direction."""
    # A picker that takes typed text shows its value, so the names are the values.
    names = await async_labels(hass, "compass_point")
    return _DirectionSelector(
        SelectSelectorConfig(
            options=[names[point] for point in COMPASS_POINTS],
            custom_value=True,
            mode=SelectSelectorMode.DROPDOWN,
        )
    )


async def async_direction_text(hass: HomeAssistant, azimuth: float) -> str:
    """Return what the field shows for an azimuth."""
    if azimuth_of_point(point := compass_point(azimuth)) == azimuth:
        return (await async_labels(hass, "compass_point"))[point]
    return f"{azimuth:.10g}{DEGREE}"


async def async_direction_words(hass: HomeAssistant, azimuth: float) -> str:
    """Return an azimuth as a preview gives it: "South (172°)"."""
    name = (await async_labels(hass, "compass_point"))[compass_point(azimuth)]
    return f"{name} ({round(azimuth) % 360}{DEGREE})"


def map_point(site: Site) -> dict[str, float]:
    """Return the map's value for a site."""
    return {CONF_LATITUDE: round(site[0], 8), CONF_LONGITUDE: round(site[1], 8)}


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
    hass: HomeAssistant, text: str, shown_text: str, marker: Marker | None
) -> float | str:
    """Return the azimuth by the field or the map, whichever was used, or an error."""
    typed = _read_direction(hass, text)
    if marker and not text.strip():
        return marker.azimuth
    if not (marker and marker.is_moved):
        if typed is None:
            return "invalid_direction" if text.strip() else "no_direction"
        return typed
    if text == shown_text or (
        typed is not None
        and abs(remainder(typed - marker.azimuth, 360)) <= _AGREEMENT_DEGREES
    ):
        return marker.azimuth
    return "map_disagrees"


def _read_direction(hass: HomeAssistant, text: str) -> float | None:
    """Return the azimuth of degrees, or of a compass point by letters or name."""
    try:
        azimuth = float(text.strip().removesuffix(DEGREE).replace(",", "."))
    except ValueError:
        return azimuth_of_name(text, letter_o_in(hass.config.language))
    return azimuth % 360 if 0 <= azimuth <= 360 else None
