"""Whether a sunshine source is believed, and the repairs about one."""

from dataclasses import dataclass

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CoreState, HomeAssistant, callback

from ...solar import Observer
from ...solar.light.clear_sky import LUX_PER_WATT, clear_sky_at
from ...solar.light.clouds import USUAL_THRESHOLD_PERCENT
from ...solar.orbit.timescales import DAY, HOUR
from ...support.clock import current_second
from ...support.repairs import async_report
from .source import Measurement, flaw_of

# Clouds beside the Sun, and snow, add to the clear sky's light, but never double it.
_MOST_CLEARNESS = 2
# What a lamp, or a pyranometer's offset, can add in the dark.
_LAMP_W = 25
# A sensor that reports only on change may keep quiet about the last few lux.
_UNREPORTED_W = 10 / LUX_PER_WATT
_STUCK_SECONDS = HOUR
# Below this, a coarse sensor can read the same for hours.
_DIM_SKY_W = 100


@dataclass(frozen=True)
class Standing:
    """A light sensor's last value, which a restart or a dropout does not make new."""

    level_w: float
    since_second: int


@dataclass(frozen=True)
class Outage:
    """A time without a believable reading."""

    since_second: int
    doubted_w: float | None = None
    """The last reading that was not believed. It stays so until it changes."""


def is_believable(
    reading: Measurement, observer: Observer, second: int, altitude_m: float
) -> bool:
    """Return whether the sky can give a reading, and its sensor is not stuck on it."""
    gain = reading.threshold_percent / USUAL_THRESHOLD_PERCENT
    clear = clear_sky_at(observer, reading.compared_at(second), altitude_m)
    # The beam counts in full, since the sensor may be on a wall that faces a low Sun.
    brightest_w = _MOST_CLEARNESS * (clear.level + clear.direct) + _LAMP_W
    if reading.level_w > max(gain, 1) * brightest_w:
        return False
    changed_at = reading.since_second
    if second - changed_at <= _STUCK_SECONDS:
        return True
    is_silent = second - reading.state.last_reported_timestamp > _STUCK_SECONDS
    slack_w = _UNREPORTED_W if is_silent else _LAMP_W
    if reading.level_w > _MOST_CLEARNESS * gain * clear.level + slack_w:
        return False
    # No clouds keep the light steady while the clear sky's halves or doubles.
    first_clear_w = clear_sky_at(observer, changed_at, altitude_m).level
    low_w, high_w = sorted((clear.level, first_clear_w))
    return reading.at_ceiling or high_w < 2 * max(low_w, _DIM_SKY_W)


@callback
def async_report_source(
    hass: HomeAssistant, entry: ConfigEntry, source: str | None, outage: Outage | None
) -> None:
    """Have a repair for a source that is useless, or not believed for a day."""
    flaw, subject = source and flaw_of(hass, source), source or ""
    # While Home Assistant starts or stops, a source is often missing.
    if hass.state is CoreState.running or source is None:
        async_report(hass, entry, "sunshine_source_useless", flaw, subject=subject)
    is_silent = outage and current_second() - outage.since_second >= DAY and not flaw
    async_report(hass, entry, "sunshine_source_silent", is_silent, subject=subject)
