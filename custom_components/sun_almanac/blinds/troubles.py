"""The repairs for blinds that lack something, or whose covers do not answer."""

from collections.abc import Mapping

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import STATE_OFF, STATE_ON, STATE_UNAVAILABLE
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import entity_registry as er

from ..inputs.weather.gauge import Gauge
from ..settings.blinds import BlindSettings
from ..settings.place_settings import Settings
from ..shading.terms import Reason
from ..solar.orbit.timescales import DAY
from ..support.clock import current_second
from ..support.repairs import async_report, async_report_subentries
from .blind import Blind
from .covers import flaw_of

_OWN_KEYS = (
    "blind_cover_missing",
    "blind_not_responding",
    "blind_room_missing",
    "blind_contact_away",
    "blind_stranded",
)
_GAUGE_KEYS = {Reason.WIND: "wind_source_away", Reason.RAIN: "rain_source_away"}
_SHARED_KEYS = ("blind_window_missing", "blind_night_missing")


def _is_gone(hass: HomeAssistant, entity_id: str) -> bool:
    """Return whether an entity is deleted or disabled, and not only away."""
    registered = er.async_get(hass).async_get(entity_id)
    return hass.states.get(entity_id) is None and (
        not registered or registered.disabled
    )


def _is_long_away(hass: HomeAssistant, entity_id: str) -> bool:
    if (state := hass.states.get(entity_id)) is None:
        return _is_gone(hass, entity_id)
    has_value = state.state in (STATE_ON, STATE_OFF)
    return not has_value and current_second() - state.last_changed_timestamp >= DAY


def _troubles_of(
    hass: HomeAssistant, settings: Settings, blind: BlindSettings, running: Blind | None
) -> dict[str, str]:
    """Return a blind's repairs, each with the entity that it is about, if any."""
    found, state = {}, hass.states.get(blind.cover)
    silent = running.pilot.silent_since if running else None
    if running and running.is_stranded:
        found["blind_stranded"] = blind.cover
    is_unfit = (
        state is not None
        and state.state != STATE_UNAVAILABLE
        and flaw_of(state, blind.rules.kind)
    )
    if is_unfit or _is_gone(hass, blind.cover):
        found["blind_cover_missing"] = blind.cover
    elif silent is not None and current_second() - silent >= DAY:
        found["blind_not_responding"] = blind.cover
    if blind.window not in settings.windows:
        found["blind_window_missing"] = ""
    if blind.night is not None and blind.night not in settings.periods:
        found["blind_night_missing"] = ""
    if (room := blind.room_temperature) is not None and _is_gone(hass, room):
        found["blind_room_missing"] = room
    if (contact := blind.contact) is not None and _is_long_away(hass, contact):
        found["blind_contact_away"] = contact
    return found


@callback
def async_report_troubles(
    hass: HomeAssistant,
    entry: ConfigEntry,
    settings: Settings,
    blinds: Mapping[str, Blind],
    gauges: Mapping[Reason, Gauge],
) -> None:
    """Have a repair for each trouble of a place's blinds, and for no other."""
    troubles = {
        key: _troubles_of(hass, settings, blind, blinds.get(key))
        for key, blind in settings.blinds.items()
    }
    for repair in _OWN_KEYS:
        subjects = {
            key: each[repair] for key, each in troubles.items() if repair in each
        }
        async_report_subentries(hass, entry, repair, subjects)
    for repair in _SHARED_KEYS:
        names = [
            settings.parts[key].title for key in troubles if repair in troubles[key]
        ]
        async_report(hass, entry, repair, names, part=", ".join(names))
    options = settings.options.blinds
    used = filter(None, (options.weather, options.workday) if troubles else ())
    gone = ", ".join(each for each in used if _is_gone(hass, each))
    async_report(hass, entry, "blinds_input_missing", gone, subject=gone)
    alarms = options.alarms if troubles else ()
    gone = ", ".join(each for each in alarms if _is_long_away(hass, each))
    async_report(hass, entry, "alarm_missing", gone, subject=gone)
    for reason, repair in _GAUGE_KEYS.items():
        gauge = gauges.get(reason)
        subject = (gauge and gauge.entity_id) or "–"
        is_lost = gauge and gauge.is_lost
        async_report(hass, entry, repair, is_lost, subject=subject)
