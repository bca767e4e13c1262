"""The table of binary sensors."""

from collections.abc import Callable
from dataclasses import dataclass

from homeassistant.components.binary_sensor import (  # type: ignore[attr-defined]
    BinarySensorDeviceClass,
    BinarySensorEntityDescription,
)

from ..const import KEY_SUNLIT
from ..runtime.snapshot import Snapshot
from ..solar import Event
from ..solar.events.crossings import DAYLIGHT, Level
from ..solar.events.named import BLUE_TO_GOLDEN, CIVIL, GOLDEN_TO_DAY
from ..solar.events.sunlight import DIRECT_SUN, Sunlight
from ..solar.events.timeline import Signal
from ..solar.sky.window import Window
from .base import AlmanacDescription


@dataclass(frozen=True, kw_only=True)
class Description(AlmanacDescription, BinarySensorEntityDescription):
    """Describes a binary sensor."""

    value_fn: Callable[[Snapshot], bool]


def _signal(
    key: str, signal: Signal, device_class: BinarySensorDeviceClass | None = None
) -> Description:
    return Description(
        key=key, device_class=device_class, value_fn=lambda sun: sun.holds(signal)
    )


def _band(key: str, floor: Signal, ceiling: Signal) -> Description:
    return Description(
        key=key,
        entity_registry_enabled_default=False,
        value_fn=lambda sun: sun.holds(floor) and not sun.holds(ceiling),
    )


def _between(key: str, start: Event, end: Event) -> Description:
    return Description(
        key=key,
        entity_registry_enabled_default=False,
        value_fn=lambda sun: sun.is_between(start, end),
    )


PLACE_SENSORS = (
    _signal("sun_up", DAYLIGHT),
    _between("rising", Event.SOLAR_MIDNIGHT, Event.SOLAR_NOON),
    _band("golden_hour", BLUE_TO_GOLDEN, GOLDEN_TO_DAY),
    _band("blue_hour", CIVIL, BLUE_TO_GOLDEN),
    _between("midnight_sun", Event.MIDNIGHT_SUN_START, Event.MIDNIGHT_SUN_END),
    _between("polar_night", Event.POLAR_NIGHT_START, Event.POLAR_NIGHT_END),
)
SKYLINE_SENSORS = (_signal("direct_sun", DIRECT_SUN),)


def window_sensor(window: Window) -> Description:
    """Return the binary sensor of a window."""
    # The device class is what lets the window trigger's picker offer only windows.
    return _signal(KEY_SUNLIT, Sunlight(window), BinarySensorDeviceClass.LIGHT)


def level_sensor(level: Level) -> Description:
    """Return the binary sensor of an elevation subentry."""
    return _signal("above", level)
