"""A weather entity that says what it is told to."""

from dataclasses import dataclass, field, replace
from datetime import date, datetime, time, timedelta
from math import cos, tau
from typing import Any, Literal, override

from homeassistant.components.weather import Forecast, WeatherEntity
from homeassistant.components.weather.const import WeatherEntityFeature
from homeassistant.core import callback
from homeassistant.util import dt as dt_util, slugify
from homeassistant.util.unit_conversion import TemperatureDeltaConverter

type ForecastType = Literal["daily", "hourly", "twice_daily"]

FEATURES: dict[ForecastType | None, WeatherEntityFeature] = {
    "daily": WeatherEntityFeature.FORECAST_DAILY,
    "hourly": WeatherEntityFeature.FORECAST_HOURLY,
    "twice_daily": WeatherEntityFeature.FORECAST_TWICE_DAILY,
    None: WeatherEntityFeature(0),
}
FORECAST_DAYS = 5
FORECAST_HOURS = 48
WARMEST_HOUR = 15
DAILY_RANGE_CELSIUS = 10


@dataclass(frozen=True, kw_only=True)
class Weather:
    """The weather now, and its forecast. Temperatures are in `unit`."""

    condition: str | None = "sunny"
    cloud_coverage: int | None = 0
    temperature: float | None = 22
    unit: str = "°C"
    wind_speed: float | None = 10
    wind_gust_speed: float | None = None
    wind_speed_unit: str = "km/h"
    is_available: bool = True
    high: float | None = 28
    """The forecast high of each local date that is not in `highs`."""
    highs: dict[date, float | None] = field(default_factory=dict)
    forecast: ForecastType | None = "daily"


class SimulatedWeather(WeatherEntity):
    """Shows a `Weather`, in its own unit whatever the home's is."""

    _attr_should_poll = False

    def __init__(self, name: str, weather: Weather) -> None:
        self._attr_name = name
        self._attr_unique_id = slugify(name)
        self._take(weather)

    def set(self, **changes: Any) -> None:
        """Change fields of the `Weather`, and show it."""
        self._take(replace(self.weather, **changes))
        self.async_write_ha_state()
        self.hass.async_create_task(self.async_update_listeners(None))

    @override
    async def async_forecast_daily(self) -> list[Forecast]:
        return [
            self._entry(_at(day, 12), 0)
            | {"native_templow": self._temperature(day, below_high=1)}
            for day in _coming_days()
        ]

    @override
    async def async_forecast_twice_daily(self) -> list[Forecast]:
        now = dt_util.now()
        return [
            self._entry(start, 0 if is_daytime else 1) | {"is_daytime": is_daytime}
            for day in _coming_days()
            for start, is_daytime in ((_at(day, 6), True), (_at(day, 18), False))
            if start + timedelta(hours=12) > now
        ]

    @override
    async def async_forecast_hourly(self) -> list[Forecast]:
        first = dt_util.as_utc(dt_util.now().replace(minute=0, second=0, microsecond=0))
        hours = (
            dt_util.as_local(first + timedelta(hours=ahead))
            for ahead in range(FORECAST_HOURS)
        )
        return [
            self._entry(hour, (1 - cos((hour.hour - WARMEST_HOUR) / 24 * tau)) / 2)
            for hour in hours
        ]

    def _take(self, weather: Weather) -> None:
        self.weather = weather
        self._attr_condition = weather.condition
        self._attr_cloud_coverage = weather.cloud_coverage
        self._attr_native_temperature = weather.temperature
        self._attr_native_temperature_unit = weather.unit
        # As if the user had chosen the unit in the entity's settings.
        self._weather_option_temperature_unit = weather.unit
        self._attr_native_wind_speed = weather.wind_speed
        self._attr_native_wind_gust_speed = weather.wind_gust_speed
        self._attr_native_wind_speed_unit = weather.wind_speed_unit
        self._weather_option_wind_speed_unit = weather.wind_speed_unit
        self._attr_available = weather.is_available
        self._attr_supported_features = FEATURES[weather.forecast]

    @override
    @callback
    def async_registry_entry_updated(self) -> None:
        super().async_registry_entry_updated()
        self._take(self.weather)

    def _entry(self, local: datetime, below_high: float) -> Forecast:
        return {
            "datetime": dt_util.as_utc(local).isoformat(),
            "condition": self.weather.condition,
            "cloud_coverage": self.weather.cloud_coverage,
            "native_temperature": self._temperature(local.date(), below_high),
        }

    def _temperature(self, day: date, below_high: float) -> float | None:
        """Return a day's high, less a share of the range between it and the low."""
        weather = self.weather
        if (high := weather.highs.get(day, weather.high)) is None:
            return None
        return high - below_high * TemperatureDeltaConverter.convert(
            DAILY_RANGE_CELSIUS, "°C", weather.unit
        )


def _coming_days() -> list[date]:
    today = dt_util.now().date()
    return [today + timedelta(days=ahead) for ahead in range(FORECAST_DAYS)]


def _at(day: date, hour: int) -> datetime:
    return datetime.combine(day, time(hour), dt_util.get_default_time_zone())
