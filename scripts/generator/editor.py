"""The editor's icons, targets, starting values, examples and order of fields.

They are here because the running integration has no use for them.
"""

from typing import Any

from homeassistant.components.calendar.const import CalendarEntityFeature

from custom_components.sun_almanac.automation.target_kinds import TargetKind
from custom_components.sun_almanac.const import FEATURE_PERIOD, FEATURE_WINDOW

CALENDAR_ICON = "mdi:calendar-clock"
CONDITION_ICONS = {
    "is_up": "mdi:white-balance-sunny",
    "is_set": "mdi:weather-sunset-down",
    "is_dark": "mdi:weather-night",
    "is_moon_up": "mdi:moon-waning-crescent",
    "is_sunlit": "mdi:window-open-variant",
    "is_shining": "mdi:weather-sunny",
    "is_in_period": "mdi:timer-sand",
    "between": "mdi:sun-clock",
    "position": "mdi:sun-angle",
    "phase": "mdi:theme-light-dark",
}
ACTION_ICONS = {
    "get_position": "mdi:sun-compass",
    "get_path": "mdi:chart-bell-curve",
    "get_days": "mdi:calendar-range",
    "get_sun_spells": "mdi:flower-outline",
    "find_events": "mdi:calendar-search",
    "get_elongation": "mdi:angle-acute",
    "get_moon": "mdi:moon-waning-crescent",
    "get_clear_sky": "mdi:sun-wireless-outline",
    "remember": "mdi:note-edit-outline",
}
SECTION_ICONS = {"coordinates": "mdi:map-marker"}

# Only what needs a target is described with one: the editor marks a missing one red.
# A filter can name only the features of Home Assistant's own domains, so these borrow
# the names of the calendar's that have the same values.
TARGETS = {
    kind: {
        "domain": "binary_sensor",
        "supported_features": [
            f"calendar.CalendarEntityFeature.{CalendarEntityFeature(feature).name}"
        ],
    }
    for kind, feature in (
        (TargetKind.WINDOWS, FEATURE_WINDOW),
        (TargetKind.PERIODS, FEATURE_PERIOD),
    )
}

# What a new step starts with. The editor switches on every field that has a default,
# so clock times and the random offset have none.
_NO_OFFSET = {"hours": 0, "minutes": 0, "seconds": 0}
DEFAULTS: dict[str, dict[str, Any]] = {
    "triggers": {
        "event": "sunset",
        "elevation": 10,
        "azimuth": 270,
        "offset": _NO_OFFSET,
    },
    "conditions": {
        "start": "sunset",
        "end": "sunrise",
        "start_offset": _NO_OFFSET,
        "end_offset": _NO_OFFSET,
        "elevation_above": 10,
        "phases": ["day"],
    },
    "services": {"step": {"hours": 0, "minutes": 10, "seconds": 0}, "days": 1},
}

_NOON = "2027-06-21 12:00:00"
ACTION_EXAMPLES = {
    "time": _NOON,
    "start": _NOON,
    "end": "2027-06-22 12:00:00",
    "date": "2027-06-21",
    "latitude": 51.5,
    "longitude": -0.13,
    "time_zone": "Europe/London",
    "right_ascension": "10h06m45s",
    "declination": "11° 57′ 27″",
    "note": "lowered: true",
}

# "What" comes first, in the code's order, and then "when" and "where", in this one.
_LAST_FIELDS = (
    *("start", "start_offset", "end", "end_offset", "step"),
    *("start_not_before", "start_not_after", "end_not_before", "end_not_after"),
    *(
        "offset",
        "not_before",
        "not_after",
        "hold_at_limits",
        "random_offset",
        "fallback",
    ),
    "config_entry_id",
)


def in_order[T](fields: dict[str, T]) -> dict[str, T]:
    """Return fields in the order in which the editor is to show them."""
    first = [field for field in fields if field not in _LAST_FIELDS]
    last = [field for field in _LAST_FIELDS if field in fields]
    return {field: fields[field] for field in first + last}
