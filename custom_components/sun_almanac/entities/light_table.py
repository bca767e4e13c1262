"""The entities that tell of light and of sunshine."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from homeassistant.components.sensor import SensorDeviceClass, SensorStateClass
from homeassistant.const import (
    LIGHT_LUX,
    PERCENTAGE,
    UnitOfIrradiance,
    UnitOfPower,
    UnitOfTime,
)

from ..const import FEATURE_SUNSHINE, KEY_SUNSHINE
from ..inputs.sunshine.source import Basis
from ..place.snapshot import HIGH_ENOUGH, Snapshot
from ..solar.events.named import Edge
from ..solar.events.sunlight import DIRECT_SUN, Sunlight
from ..solar.light.clear_sky import LUX_PER_WATT
from ..solar.light.surfaces import on_ground, on_plane
from ..solar.orbit.timescales import HOUR
from ..solar.sky.window import Window
from . import binary_sensor_table
from .sensor_rows import Description, Number, measurement

KEY_ILLUMINANCE = "illuminance"
KEY_SUNSHINE_LENGTH = "sunshine_length"
# Below this, tenths of a lux still tell dusk from night.
_WHOLE_LUX_FROM = 100


def _irradiance(key: str, icon: str, value_fn: Number) -> Description:
    unit = UnitOfIrradiance.WATTS_PER_SQUARE_METER
    return measurement(key, icon, value_fn, unit, SensorDeviceClass.IRRADIANCE)


def _on_ground(sun: Snapshot) -> float | None:
    light = sun.light
    return None if light is None else on_ground(light, sunlit=sun.is_on(DIRECT_SUN))


def _lux(sun: Snapshot) -> float | None:
    if (watts := _on_ground(sun)) is None:
        return None
    lux = watts * LUX_PER_WATT
    return round(lux) if lux >= _WHOLE_LUX_FROM else round(lux, 1)


def _basis(sun: Snapshot) -> dict[str, Any]:
    basis = Basis.CLEAR_SKY if sun.sky_report is None else sun.sky_report.basis
    # A beam that the sensor sees, but the place does not, is taken off by estimate.
    light = sun.light if basis is Basis.MEASURED else None
    if light is not None and light.direct > 0 and not sun.is_on(DIRECT_SUN):
        basis = Basis.ESTIMATED
    return {"basis": basis and basis.value}


def _clearness(sun: Snapshot) -> float | None:
    share = sun.sky_report.clearness if sun.sky_report else None
    return None if share is None else 100 * share


def place_light_sensors(*, is_wanted: bool) -> tuple[Description, ...]:
    """Return the sensors of light that every place has."""
    illuminance = measurement(
        KEY_ILLUMINANCE,
        "mdi:brightness-5",
        _lux,
        LIGHT_LUX,
        SensorDeviceClass.ILLUMINANCE,
        enabled=is_wanted,
    )
    irradiance = _irradiance("irradiance", "mdi:sun-wireless", _on_ground)
    return (
        replace(illuminance, attributes_fn=_basis, decimals=None),
        replace(irradiance, attributes_fn=_basis),
        _irradiance(
            "clear_sky_irradiance",
            "mdi:sun-wireless-outline",
            lambda sun: sun.clear_sky.level,
        ),
    )


SUNSHINE_SENSORS = (
    Description(
        key=KEY_SUNSHINE_LENGTH,
        default_icon="mdi:sun-clock",
        device_class=SensorDeviceClass.DURATION,
        native_unit_of_measurement=UnitOfTime.HOURS,
        state_class=SensorStateClass.TOTAL_INCREASING,
        suggested_display_precision=2,
        value_fn=lambda sun: (
            sun.sky_report.sunshine_seconds / HOUR if sun.sky_report else None
        ),
        decimals=4,
        continuous=True,
    ),
    measurement("clearness", "mdi:weather-partly-cloudy", _clearness, PERCENTAGE),
)
SUNSHINE_KEYS = (KEY_SUNSHINE, *(row.key for row in SUNSHINE_SENSORS))
"""The keys of the entities that need a source."""


def window_light_sensors(window: Window) -> Iterator[Description]:
    """Yield a window's irradiance and, if it has a size, the power on its glass."""
    sunlight = Sunlight(window)

    def times(area_m2: float) -> Number:
        def value(sun: Snapshot) -> float | None:
            if (light := sun.light) is None:
                return None
            sunlit, ground = sun.is_on(sunlight), sun.is_on(DIRECT_SUN)
            return area_m2 * on_plane(
                light, window, sunlit=sunlit, ground_sunlit=ground
            )

        return value

    yield _irradiance("irradiance", "mdi:sun-wireless", times(1.0))
    if window.has_size:
        yield measurement(
            "solar_gain",
            "mdi:sun-thermometer",
            times(window.width * window.height),
            UnitOfPower.WATT,
            SensorDeviceClass.POWER,
        )


def sunshine_sensor(window: Window | None = None) -> binary_sensor_table.Description:
    """Return the `sunshine` of a place or of a window."""
    sunlight = Sunlight(window)
    # With the class `light`, the illuminance triggers of its area would count it.
    return binary_sensor_table.Description(
        key=KEY_SUNSHINE,
        feature=FEATURE_SUNSHINE,
        default_icon="mdi:weather-cloudy",
        state_icons={"on": "mdi:weather-sunny"},
        value_fn=lambda sun: sun.shines_in(sunlight),
        attributes_fn=lambda sun: {"sunny": sun.sunny},
        recurrences=(Edge(HIGH_ENOUGH, on=True),),
        continuous=True,
    )
