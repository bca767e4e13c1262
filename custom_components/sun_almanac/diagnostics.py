"""Diagnostics that do not give the place away.

Event times, the Sun's position, the time zone, a skyline and names all would, so
this lists what is safe to show in place of redacting what is not.
"""

from typing import Any

from homeassistant.components.diagnostics import REDACTED
from homeassistant.config_entries import ConfigEntryState
from homeassistant.core import HomeAssistant

from .const import CONF_KIND, CONF_POINTS, CONF_SKYLINE
from .coordinator import AlmanacConfigEntry, current_second
from .settings import DEFAULT_OPTIONS


async def async_get_config_entry_diagnostics(
    hass: HomeAssistant, entry: AlmanacConfigEntry
) -> dict[str, Any]:
    """Describe how a place is set up, and whether it is running."""
    diagnostics: dict[str, Any] = {
        "format": f"{entry.version}.{entry.minor_version}",
        "data": dict.fromkeys(entry.data, REDACTED)
        | {CONF_KIND: entry.data.get(CONF_KIND)},
        "options": {
            key: entry.options.get(key, default)
            for key, default in DEFAULT_OPTIONS.items()
        },
        "skyline_points": len(entry.options.get(CONF_SKYLINE, {}).get(CONF_POINTS, ())),
        "subentries": [
            {"type": subentry.subentry_type, **subentry.data}
            for subentry in entry.subentries.values()
        ],
        "state": entry.state.value,
    }
    if entry.state is ConfigEntryState.LOADED:
        coordinator = entry.runtime_data
        diagnostics |= {
            "last_update_success": coordinator.last_update_success,
            # The age itself could tell when the last event was.
            "up_to_date": 0 <= current_second() - coordinator.data.second <= 3600,
            "skyline_in_use": coordinator.data.place.observer.skyline is not None,
        }
    return diagnostics
