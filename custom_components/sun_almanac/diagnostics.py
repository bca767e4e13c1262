"""Diagnostics that do not give the place away.

Event times, the Sun's position, the time zone, a skyline, a site and names all would,
so this lists what is safe to show in place of redacting what is not.
"""

from typing import Any

from homeassistant.components.diagnostics import REDACTED
from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import CONF_LATITUDE, CONF_LONGITUDE, CONF_NAME
from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er

from .blinds.fleet import Fleet
from .const import (
    CONF_ALARMS,
    CONF_ALTITUDE,
    CONF_CONTACT,
    CONF_COVER,
    CONF_KIND,
    CONF_ROOM_TEMPERATURE,
    CONF_SUNSHINE_SOURCE,
)
from .inputs.sunshine.source import flaw_of, read_source
from .runtime import AlmanacConfigEntry
from .settings.blinds import BLIND_OPTION_DOMAINS, usable_blind_options
from .settings.options import usable_options
from .settings.place_settings import Settings
from .settings.timing import time_entities_in
from .subentry_kinds import READERS
from .support.clock import current_second

_TELLTALE_FIELDS = {
    CONF_NAME,
    CONF_LATITUDE,
    CONF_LONGITUDE,
    CONF_COVER,
    CONF_ROOM_TEMPERATURE,
    CONF_CONTACT,
}
_TELLTALE_OPTIONS = {
    CONF_ALARMS,
    CONF_ALTITUDE,
    CONF_SUNSHINE_SOURCE,
    *BLIND_OPTION_DOMAINS,
}
_COVER_TRAITS = (
    "device_class",
    "supported_features",
    "assumed_state",
    "open_tilt_position",
    "closed_tilt_positions",
    "tilt_start_angle",
    "tilt_end_angle",
)


async def async_get_config_entry_diagnostics(
    hass: HomeAssistant, entry: AlmanacConfigEntry
) -> dict[str, Any]:
    """Describe how a place is set up, and whether it is running."""
    settings = await hass.async_add_executor_job(Settings.of, entry, READERS)
    options = settings.options
    diagnostics: dict[str, Any] = {
        "format": f"{entry.version}.{entry.minor_version}",
        "data": dict.fromkeys(entry.data, REDACTED)
        | {CONF_KIND: entry.data.get(CONF_KIND)},
        "options": usable_options(entry.options)
        | usable_blind_options(entry.options)
        | dict.fromkeys(entry.options.keys() & _TELLTALE_OPTIONS, REDACTED),
        "damaged_options": options.damaged,
        "skyline_points": len(options.skyline.points) if options.skyline else 0,
        "site": options.plan
        and {
            "buildings": len(options.plan.buildings),
            "trees": len(options.plan.trees),
            "guessed": sum(each.guessed for each in options.plan.features),
        },
        "subentries": [
            {"type": subentry.subentry_type, **subentry.data}
            | dict.fromkeys(subentry.data.keys() & _TELLTALE_FIELDS, REDACTED)
            | dict.fromkeys(time_entities_in(subentry.data), REDACTED)
            if settings.has(key)
            # There is no knowing what an unreadable one contains.
            else {"type": subentry.subentry_type, "data": REDACTED}
            for key, subentry in entry.subentries.items()
        ],
        "state": entry.state.value,
    }
    if (sunshine := options.sunshine) is not None:
        diagnostics["sunshine_source"] = {
            "domain": sunshine.source.partition(".")[0],
            "flaw": flaw_of(hass, sunshine.source),
            "has_a_reading": read_source(hass, sunshine) is not None,
        }
    if entry.state is ConfigEntryState.LOADED:
        coordinator = entry.runtime_data.coordinator
        diagnostics |= {
            "last_update_success": coordinator.last_update_success,
            # The age itself could tell when the last event was.
            "up_to_date": 0 <= current_second() - coordinator.data.second <= 3600,
            "skyline_in_use": coordinator.data.place.observer.skyline is not None,
            "obstacles_in_use": len(coordinator.data.place.observer.obstacles),
            "site_in_use": coordinator.data.place.observer.plan is not None,
        }
        if (fleet := entry.runtime_data.fleet).blinds:
            diagnostics |= _of_blinds(hass, entry, fleet)
    return diagnostics


def _of_blinds(
    hass: HomeAssistant, entry: AlmanacConfigEntry, fleet: Fleet
) -> dict[str, Any]:
    """Describe each blind's cover, its state and what has lately happened to it."""
    numbers = {key: number for number, key in enumerate(entry.subentries)}
    second, blinds = current_second(), []
    for key, blind in fleet.blinds.items():
        cover = blind.plan and hass.states.get(blind.plan.settings.cover)
        registered = cover and er.async_get(hass).async_get(cover.entity_id)
        attributes = cover.attributes if cover else {}
        memory = blind.pilot.memory
        blinds.append(
            {
                "subentry": numbers.get(key),
                "integration": registered and registered.platform,
                "cover": {k: attributes[k] for k in _COVER_TRAITS if k in attributes},
                "automatic": memory.is_automatic,
                "responding": blind.status.is_responding,
                "resting_percent_open": memory.resting,
                "resting_tilt": memory.resting_tilt,
                "paused_seconds": memory.pause and second - memory.pause.since_second,
                "holds": sorted(memory.holds),
                "events": blind.pilot.trace.events(second),
            }
        )
    return {**fleet.hazards.readings, "blinds": blinds}
