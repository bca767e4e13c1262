"""A day's highest temperature, from a weather entity's forecasts and readings."""

import asyncio
from collections.abc import Callable, Iterator, Mapping
from datetime import UTC, date, datetime, time, timedelta, tzinfo
from typing import Any, NamedTuple

from homeassistant.const import (
    ATTR_ENTITY_ID,
    ATTR_SUPPORTED_FEATURES,
    ATTR_TEMPERATURE,
    STATE_UNAVAILABLE,
    Platform,
)
from homeassistant.core import (
    CALLBACK_TYPE,
    Event,
    EventStateChangedData,
    HomeAssistant,
    State,
    callback,
)
from homeassistant.helpers.event import async_track_state_change_event
from homeassistant.util import dt as dt_util

from ...const import DOMAIN, LOGGER
from ...support.timer import Timer
from .temperature import in_celsius, outside_temperature_c

# By their `WeatherEntityFeature`, in the order in which they are tried.
_FORECAST_TYPES = {1: "daily", 4: "twice_daily", 2: "hourly"}
_UNIT = "temperature_unit"
_PATIENCE_SECONDS = 10
_SHORTEST_GAP_SECONDS, _LONGEST_GAP_SECONDS = 60, 600
# What is warm before this is left over from yesterday.
_DAY_BEGINS = time(6)
_KEPT = timedelta(days=2)


class Reached(NamedTuple):
    """A date's highest temperature so far. Forecasts drop the hours that are past."""

    day: date
    celsius: float


class DayHigh:
    """Follows a weather entity. Its last forecast counts while it is away."""

    def __init__(
        self,
        hass: HomeAssistant,
        entity_id: str,
        zone: Callable[[], tzinfo],
        on_change: CALLBACK_TYPE,
    ) -> None:
        self._hass, self.entity_id = hass, entity_id
        self._zone, self._on_change = zone, on_change
        self.reached: Reached | None = None
        self._forecast: dict[datetime, float] = {}
        self._highs: dict[date, float] = {}
        self._timer = Timer(hass, self.async_fetch_soon)
        self._stop_listening: CALLBACK_TYPE | None = None
        self._fetched_at = 0.0

    @property
    def celsius(self) -> float | None:
        """Today's high, if anything is known of it."""
        today = self._today
        known = [self._highs[today]] if today in self._highs else []
        if self.reached is not None and self.reached.day == today:
            known.append(self.reached.celsius)
        return max(known, default=None)

    @property
    def _today(self) -> date:
        return dt_util.now(self._zone()).date()

    async def async_start(self) -> None:
        """Follow the entity, and return once it has been asked."""
        self._stop_listening = async_track_state_change_event(
            self._hass, self.entity_id, self._on_state
        )
        await self._async_fetch()

    @callback
    def async_stop(self) -> None:
        """Follow it no longer."""
        self._timer.async_cancel()
        if self._stop_listening is not None:
            self._stop_listening()
            self._stop_listening = None

    @callback
    def _on_state(self, event: Event[EventStateChangedData]) -> None:
        old = event.data["old_state"]
        is_back = old is None or old.state == STATE_UNAVAILABLE
        wait = self._fetched_at + _SHORTEST_GAP_SECONDS - self._hass.loop.time()
        self._timer.async_set(0 if is_back else max(wait, 0))

    @callback
    def async_fetch_soon(self) -> None:
        """Ask for the forecast again."""
        self._hass.async_create_background_task(
            self._async_fetch(), f"{DOMAIN} forecast"
        )

    async def _async_fetch(self) -> None:
        # A subscription would end unnoticed when the provider is reloaded.
        self._fetched_at = self._hass.loop.time()
        self._timer.async_set(_LONGEST_GAP_SECONDS)
        state = self._hass.states.get(self.entity_id)
        if state is None or state.state == STATE_UNAVAILABLE:
            return
        try:
            async with asyncio.timeout(_PATIENCE_SECONDS):
                self._take(await self._async_forecast(state))
        except Exception as error:  # noqa: BLE001
            LOGGER.debug("No forecast from %s: %r", self.entity_id, error)
        if dt_util.now(self._zone()).time() >= _DAY_BEGINS:
            self._reach(outside_temperature_c(state))
        if self._stop_listening is not None:
            self._on_change()

    async def _async_forecast(self, state: State) -> dict[datetime, float]:
        """Return temperatures by local time, from as many types as today needs."""
        forecast: dict[datetime, float] = {}
        for feature, kind in _FORECAST_TYPES.items():
            if state.attributes.get(ATTR_SUPPORTED_FEATURES, 0) & feature:
                answer: Any = await self._hass.services.async_call(
                    Platform.WEATHER,
                    "get_forecasts",
                    {ATTR_ENTITY_ID: self.entity_id, "type": kind},
                    blocking=True,
                    return_response=True,
                )
                entries = answer[self.entity_id]["forecast"]
                forecast |= self._read(entries, kind, state.attributes.get(_UNIT))
            if any(moment.date() == self._today for moment in forecast):
                break
        return forecast

    def _read(
        self, entries: list[Mapping[str, Any]], kind: str, unit: object
    ) -> Iterator[tuple[datetime, float]]:
        zone = self._zone()
        for entry in entries:
            moment = dt_util.parse_datetime(str(entry.get("datetime")))
            celsius = in_celsius(entry.get(ATTR_TEMPERATURE), unit)
            if moment is None or celsius is None:
                continue
            # Some providers write a bare date as its midnight in UTC.
            is_date = kind == "daily" and moment.timetz() == time(tzinfo=UTC)
            if is_date or moment.tzinfo is None:
                moment = moment.replace(tzinfo=zone)
            moment = moment.astimezone(zone)
            if kind != "hourly" or moment.time() >= _DAY_BEGINS:
                yield moment, celsius

    def _take(self, forecast: dict[datetime, float]) -> None:
        if not forecast:
            return
        first = min(forecast)
        for moment, celsius in self._forecast.items():
            if moment < first and moment.date() == self._today:
                self._reach(celsius)
        self._forecast = {
            moment: celsius
            for moment, celsius in forecast.items()
            if moment.date() - self._today <= _KEPT
        }
        by_warmth = sorted(self._forecast.items(), key=lambda entry: entry[1])
        self._highs = {moment.date(): celsius for moment, celsius in by_warmth}

    def _reach(self, celsius: float | None) -> None:
        if celsius is None:
            return
        now, before = Reached(self._today, celsius), self.reached
        if before is None or before.day != now.day or before.celsius < celsius:
            self.reached = now
