"""What threatens a place's blinds: wind, rain, alarms, and each one's open door."""

from math import ulp

from homeassistant.const import STATE_OFF, STATE_ON
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers.event import async_track_state_change_event

from ..inputs.weather.gauge import Gauge
from ..inputs.weather.wind_and_rain import RAIN, WIND
from ..settings.blinds import BlindSettings
from ..settings.place_settings import Settings
from ..shading.memory import Hazards
from ..shading.terms import Kind, Reason

_ELEMENTS = {Reason.WIND: WIND, Reason.RAIN: RAIN}
_ANY_RAIN = ulp(0)


class HazardsReader:
    """Follows the sources that some blind needs, and tells of each change at once."""

    def __init__(self, hass: HomeAssistant, on_change: CALLBACK_TYPE) -> None:
        self._hass, self._on_change = hass, on_change
        self.gauges: dict[Reason, Gauge] = {}
        self._alarms: tuple[str, ...] = ()
        self._is_alarm = False
        self._stop_listening: CALLBACK_TYPE | None = None

    @callback
    def async_follow(self, settings: Settings | None) -> None:
        """Follow some settings' sources, or none, in place of the earlier ones."""
        sources: dict[Reason, str | None] = {}
        self._alarms = ()
        if settings is not None and settings.blinds:
            blinds, options = settings.blinds.values(), settings.options.blinds
            self._alarms = options.alarms
            if any(each.wind_limit_kmh for each in blinds):
                sources[Reason.WIND] = options.wind_source
            has_awning = any(each.rules.kind is Kind.AWNING for each in blinds)
            if has_awning and options.rain_source is not None:
                sources[Reason.RAIN] = options.rain_source
        for reason, gauge in list(self.gauges.items()):
            if reason not in sources or sources[reason] != gauge.entity_id:
                self.gauges.pop(reason).async_stop()
        for reason in sources.keys() - self.gauges.keys():
            self.gauges[reason] = Gauge(
                self._hass, _ELEMENTS[reason], sources[reason], self._on_change
            )
        if self._stop_listening is not None:
            self._stop_listening()
        self._stop_listening = async_track_state_change_event(
            self._hass, self._alarms, self._on_alarm
        )
        self._read_alarms()

    @property
    def readings(self) -> dict[str, str]:
        """What the sources say, for a bug report. The wind is in km/h."""
        return {
            f"{reason}_reading": "lost" if gauge.is_lost else str(gauge.reading)
            for reason, gauge in self.gauges.items()
        }

    def is_door_open(self, blind: BlindSettings) -> bool | None:
        """Return whether a blind's door is open, or None if that is not known."""
        if blind.contact is None:
            return False
        state = self._hass.states.get(blind.contact)
        return {STATE_ON: True, STATE_OFF: False}.get(state.state if state else "")

    def read(self, blind: BlindSettings) -> Hazards:
        """Return the hazards that a blind obeys."""
        # Listed even without alarms, so that removing an alarm ends its hold as usual.
        hazards: dict[Reason, bool | None] = {Reason.ALARM: self._is_alarm}
        if blind.wind_limit_kmh and (wind := self.gauges.get(Reason.WIND)):
            hazards[Reason.WIND] = wind.reaches(blind.wind_limit_kmh)
        if blind.rules.kind is Kind.AWNING and (rain := self.gauges.get(Reason.RAIN)):
            hazards[Reason.RAIN] = rain.reaches(_ANY_RAIN)
        if blind.contact is not None:
            hazards[Reason.DOOR] = self.is_door_open(blind) is not False
        return hazards

    def _read_alarms(self) -> None:
        states = self._hass.states
        self._is_alarm = any(states.is_state(each, STATE_ON) for each in self._alarms)

    @callback
    def _on_alarm(self, _: object) -> None:
        self._read_alarms()
        self._on_change()
