"""Whether it is sunny, warm or freezing at a place, for its blinds."""

from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback

from ..inputs.weather.forecast import DayHigh
from ..inputs.weather.temperature import outside_temperature_c, room_temperature_c
from ..place.coordinator import AlmanacCoordinator
from ..shading.terms import Conditions
from .records import Records

_ROOM_COOLING_C = 1
_FROST_BELOW_C = 1


class ConditionsReader:
    """Follows a place's weather, and reads its sky and its rooms when asked."""

    def __init__(
        self,
        hass: HomeAssistant,
        coordinator: AlmanacCoordinator,
        records: Records,
        on_change: CALLBACK_TYPE,
    ) -> None:
        self._hass, self._coordinator = hass, coordinator
        self._records, self._on_change = records, on_change
        self._high: DayHigh | None = None
        self._has_followed = False

    async def async_follow(self, weather: str | None) -> None:
        """Follow a weather entity, or none, in place of the earlier one."""
        if self._high is not None and self._high.entity_id == weather:
            # The date may be another one.
            self._high.async_fetch_soon()
            return
        self.async_stop()
        if weather is not None:
            self._high = DayHigh(
                self._hass,
                weather,
                lambda: self._coordinator.data.place.zone,
                self._on_change,
            )
            if not self._has_followed:
                self._high.reached, self._has_followed = self._records.reached, True
            await self._high.async_start()

    @callback
    def async_stop(self) -> None:
        """Follow no weather."""
        if self._high is not None:
            self._high.async_stop()
            self._high = None

    def is_room_warm(self, entity_id: str, *, was_warm: bool) -> bool | None:
        """Return whether a room is warm, if known. A warm one must cool by a margin."""
        celsius = room_temperature_c(self._hass, self._hass.states.get(entity_id))
        limit_c = self._coordinator.settings.options.blinds.warm_room_above_c
        if celsius is None:
            return None
        return celsius > round(limit_c - _ROOM_COOLING_C * was_warm, 2)

    def read(self, *rooms: bool | None) -> Conditions:
        """Return a blind's conditions, given whether its room, if it has one, is warm.

        A warm room or a hot day makes it warm. With no way to tell either, it is.
        """
        answers = list(rooms)
        if self._coordinator.settings.options.blinds.weather is not None:
            answers.append(self._is_hot_day())
        is_warm: bool | None = any(answers) or not answers
        if not is_warm and None in answers:
            is_warm = None
        report = self._coordinator.data.sky_report
        return Conditions(
            True if report is None else report.sunny, is_warm, self._is_frost()
        )

    def _is_frost(self) -> bool:
        state = self._high and self._hass.states.get(self._high.entity_id)
        celsius = outside_temperature_c(state) if state else None
        return celsius is not None and celsius < _FROST_BELOW_C

    def _is_hot_day(self) -> bool | None:
        if self._high is None or (celsius := self._high.celsius) is None:
            return None
        limit_c = self._coordinator.settings.options.blinds.hot_day_above_c
        if (reached := self._high.reached) is not None and reached.celsius > limit_c:
            self._records.async_keep_reached(reached)
        return celsius > limit_c
