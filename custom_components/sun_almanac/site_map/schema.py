"""The shape of the draft that the page sends. Lengths are metres."""

from typing import Any

import voluptuous as vol

from ..settings.readers import HEIGHT_ABOVE_GROUND_RANGE, SIZE_RANGES, is_number
from ..solar.site.geojson import LONGEST_M
from ..solar.site.plan import RANGE_M
from ..solar.site.properties import MOST_M
from ..support.fields import refusal, shorten

type Draft = dict[str, list[dict[str, Any]]]

SIZE_KEYS = ("width", "height", "sill_height")


def _number(low: float, high: float, *, or_none: bool = False) -> Any:
    def validate(value: object) -> object:
        if is_number(value, low, high) or (or_none and value is None):
            return value
        raise vol.Invalid("out of range")

    return validate


def _record(fields: dict[Any, Any]) -> vol.Schema:
    return vol.Schema(fields, required=True, extra=vol.REMOVE_EXTRA)


_FROM_THE_PLACE = _number(-LONGEST_M - RANGE_M, LONGEST_M + RANGE_M)
_POSITION = vol.All(vol.ExactSequence([_FROM_THE_PLACE] * 2), vol.Coerce(tuple))
_LENGTH = _number(0.001, MOST_M)
_AZIMUTH = _number(0, 360, or_none=True)
_FEATURE = {"name": str, "guessed": bool, "height": _LENGTH}
_BUILDING = _FEATURE | {
    "rings": vol.All([vol.All([_POSITION], vol.Length(min=3))], vol.Length(min=1)),
    "roof_height": _number(0, MOST_M),
    "ridge_azimuth": _AZIMUTH,
    "home": bool,
}
_TREE = _FEATURE | {"trunk": _POSITION, "crown_width": _LENGTH, "deciduous": bool}
_SIZE = {key: _number(*SIZE_RANGES[key]) for key in SIZE_KEYS}
_WINDOW: dict[Any, Any] = {
    "id": str,
    vol.Optional("like"): str,
    "name": str,
    "at": vol.Maybe(_POSITION),
    # The bounds are wide, because a stored window's angles can be any numbers.
    "azimuth": _number(-3600, 3600, or_none=True),
    "tilt": _number(-3600, 3600, or_none=True),
    **{
        key: _number(*bounds, or_none=True)
        for key, bounds in HEIGHT_ABOVE_GROUND_RANGE.items()
    },
    "size": vol.Maybe(_record(_SIZE)),
}
_BLIND = {
    "cover": str,
    "window": str,
    vol.Optional("outside"): bool,
    vol.Optional("inverted"): bool,
}
_DRAFT = _record(
    {
        "buildings": [_record(_BUILDING)],
        "trees": [_record(_TREE)],
        "windows": [_record(_WINDOW)],
        "blinds": [_record(_BLIND)],
    }
)


def read_draft(sent: object) -> Draft:
    """Return a draft whose values are in range. Read a large one in a thread."""
    try:
        draft: Draft = _DRAFT(sent)
    except vol.Invalid as error:
        path = ".".join(map(str, error.path))
        raise refusal("map_invalid", field=shorten(path)) from error
    for part, key in (("windows", "id"), ("blinds", "cover")):
        if len({each[key] for each in draft[part]}) < len(draft[part]):
            raise refusal("map_invalid", field=part)
    return draft
