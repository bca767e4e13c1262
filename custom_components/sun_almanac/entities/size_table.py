"""The sensors that a window gains with its size."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

from homeassistant.components.sensor import SensorDeviceClass, SensorStateClass
from homeassistant.const import DEGREE, PERCENTAGE, UnitOfLength

from ..place.snapshot import Snapshot
from ..solar import Position
from ..solar.events.named import Edge
from ..solar.events.steps import Stepped
from ..solar.events.sunlight import Sunlight
from ..solar.sky import beam
from ..solar.sky.window import Window
from .sensor_rows import Description, measurement

ATTR_ON_ARRIVAL = "on_arrival"


def _stepped(
    key: str,
    icon: str,
    unit: str,
    window: Window,
    measure: Callable[[Window, Position], int],
    *,
    in_shade: int = 0,
    enabled: bool = True,
) -> Description:
    stepped = Stepped(window, measure)
    return Description(
        key=key,
        default_icon=icon,
        native_unit_of_measurement=unit,
        state_class=SensorStateClass.MEASUREMENT,
        entity_registry_enabled_default=enabled,
        value_fn=lambda sun: sun.on_window(stepped, in_shade),
        stepped=stepped,
    )


def _blind_position(window: Window) -> Description:
    measure, arrival = beam.blind_percent_open, Edge(Sunlight(window), on=True)

    def attributes(sun: Snapshot) -> dict[str, Any]:
        second = sun.timetable.first_from(arrival, sun.second + 1)
        return {
            ATTR_ON_ARRIVAL: None
            if second is None
            else Stepped(window, measure).value_in(sun.place.observer, second)
        }

    row = _stepped(
        "blind_position",
        "mdi:roller-shade",
        PERCENTAGE,
        window,
        measure,
        in_shade=beam.FULLY_OPEN,
    )
    return replace(row, attributes_fn=attributes)


def _sun_depth(window: Window) -> Description:
    light = Sunlight(window)
    return measurement(
        "sun_depth",
        "mdi:arrow-expand-right",
        lambda sun: beam.sun_depth_m(window, sun.position) if sun.is_on(light) else 0.0,
        UnitOfLength.METERS,
        SensorDeviceClass.DISTANCE,
        decimals=2,
        shown_decimals=1,
    )


def size_sensors(window: Window) -> Iterator[Description]:
    """Yield the sensors that a window's measures are enough for."""
    if window.has_size:
        yield _stepped(
            "sunlit_fraction",
            "mdi:square-opacity",
            PERCENTAGE,
            window,
            beam.sunlit_percent,
            enabled=False,
        )
    if window.can_have_blind:
        yield _blind_position(window)
        yield _sun_depth(window)
    if window.can_have_blind and window.slat_width:
        yield _stepped(
            "slat_angle", "mdi:blinds-horizontal", DEGREE, window, beam.slat_degrees
        )
