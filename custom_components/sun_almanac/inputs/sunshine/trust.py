"""Whether a sunshine source is believed, and a repair when it has long not been."""

from typing import NamedTuple

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback

from ...solar import Observer
from ...solar.light.clear_sky import LUX_PER_WATT, clear_sky_at
from ...solar.light.clouds import USUAL_THRESHOLD_PERCENT
from ...solar.orbit.timescales import DAY, HOUR
from ...support.repairs import SOURCE_SILENT, async_raise_repair, async_withdraw_repair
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


class Standing(NamedTuple):
    """A light sensor's last value, which a restart or a dropout does not make new."""

    level_w: float
    since_second: int


class Outage(NamedTuple):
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
    # No clouds hold the light steady while the clear sky's halves or doubles.
    first_clear_w = clear_sky_at(observer, changed_at, altitude_m).level
    low_w, high_w = sorted((clear.level, first_clear_w))
    return reading.at_ceiling or high_w < 2 * max(low_w, _DIM_SKY_W)


class OutageRepair:
    """Tells of a source that has given nothing believable for a day."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        self._hass, self._entry = hass, entry
        self._is_raised: bool | None = None

    @callback
    def async_update(self, source: str, outage: Outage | None, second: int) -> None:
        """Raise the repair or take it back."""
        hass, entry = self._hass, self._entry
        is_due = (
            outage is not None
            and second - outage.since_second >= DAY
            # A source that is gone or unsuitable has a repair of its own.
            and flaw_of(hass, source) is None
        )
        if is_due and not self._is_raised:
            async_raise_repair(hass, entry, SOURCE_SILENT, subject=source)
        elif is_due != self._is_raised:
            async_withdraw_repair(hass, entry, SOURCE_SILENT)
        self._is_raised = is_due
