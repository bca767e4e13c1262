"""The part of a window's form that says where on the site it is."""

from collections.abc import Mapping
from typing import Any

from homeassistant.const import CONF_LATITUDE, CONF_LOCATION, CONF_LONGITUDE
from homeassistant.helpers.selector import BooleanSelector

from ..solar.ground import Coordinates, line_of_sight
from ..solar.site.plan import REACH_M
from .directions import map_field, map_point, point_of, read_marker
from .forms import Selectors, Values, section_of

POSITION = "position"
_FORGET = "no_position"


def position_section(
    place: Coordinates, stored: Coordinates | None, values: Values
) -> Selectors:
    """Return the section, whose marker starts on the place."""
    fields = map_field(place) | ({_FORGET: BooleanSelector()} if stored else {})
    marker = values.get(POSITION, {}).get(CONF_LOCATION)
    return {POSITION: section_of(fields, collapsed=marker in (None, map_point(place)))}


def position_values(data: Mapping[str, Any]) -> Values:
    """Return the section's values for what is stored."""
    point = point_of(data)
    return {POSITION: {CONF_LOCATION: map_point(point)}} if point else {}


def read_position(
    place: Coordinates | None, stored: Coordinates | None, form: Values
) -> tuple[Values, str | None]:
    """Return what to store for the section, or its error."""
    given, point = form.get(POSITION, {}), stored
    marker = given.get(CONF_LOCATION)
    if given.get(_FORGET):
        point = None
    elif place and marker is not None and marker != (stored and map_point(stored)):
        point = point_of(marker)
        if point is None or line_of_sight(place, point)[1] > REACH_M:
            return {}, "invalid_position"
        if read_marker(place, marker, None) is None:
            point = None
    return ({CONF_LATITUDE: point[0], CONF_LONGITUDE: point[1]} if point else {}), None
