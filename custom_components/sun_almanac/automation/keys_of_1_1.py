"""The keys under which release 1.1 stored firings: digests of a rule's `repr`.

A digest cannot be read back, so a trigger works out its old key and takes over what is
under it. The table lists the fields that 1.1 printed: never add a new one to it.
"""

from collections.abc import Mapping

from ..solar.events.crossings import Level
from ..solar.schedule.firing import Rule
from ..support.repairs import digest

_PRINTED_FIELDS = {
    "Rule": "recurrences offset random_offset not_before not_after fallback seed"
    " hold_at_limits",
    "EntityTime": "daily moments",
    "Edge": "signal on",
    "Sunlight": "window",
    "Window": "azimuth tilt view_left view_right min_elevation max_elevation"
    " overhang_depth overhang_height height_above_ground width height sill_height"
    " reveal_depth max_sun_depth slat_width slat_spacing key",
    "Transit": "upper",
    "OrbitEvent": "usual_day_of_year longitude",
    "PolarEdge": "on begins",
    "MoonEdge": "on",
    "Quarter": "index",
}
_RENAMED_SINCE = {"EntityTime": "HelperTime", "recurrences": "sources"}


def _printed(value: object) -> str:
    if isinstance(value, Level):
        return f"Level(elevation={value.elevation!r}, of_moon=False)"
    if fields := _PRINTED_FIELDS.get(kind := type(value).__name__):
        pairs = (
            f"{_RENAMED_SINCE.get(name, name)}={_printed(getattr(value, name))}"
            for name in fields.split()
        )
        return f"{_RENAMED_SINCE.get(kind, kind)}({', '.join(pairs)})"
    if isinstance(value, tuple):
        return f"({', '.join(map(_printed, value))}{',' * (len(value) == 1)})"
    return repr(value)


def key_of_1_1(rule: Rule, time_entities: Mapping[str, str]) -> str:
    """Return the key of a rule whose limits come from time entities."""
    return digest(_printed((rule, sorted(time_entities.items()))))
