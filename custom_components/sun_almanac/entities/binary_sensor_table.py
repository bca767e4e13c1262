"""The table of binary sensors."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from homeassistant.components.binary_sensor import (  # type: ignore[attr-defined]
    BinarySensorDeviceClass,
    BinarySensorEntityDescription,
)

from ..const import FEATURE_PERIOD, FEATURE_WINDOW, KEY_ACTIVE, KEY_SUN_UP, KEY_SUNLIT
from ..place.snapshot import Snapshot
from ..solar import Event
from ..solar.events.crossings import DAYLIGHT, Level
from ..solar.events.named import BLUE_TO_GOLDEN, CIVIL, GOLDEN_TO_DAY, Edge, Recurrence
from ..solar.events.sunlight import DIRECT_SUN, Sunlight
from ..solar.events.timeline import Signal
from ..solar.sky.window import Window


@dataclass(frozen=True, kw_only=True)
class Description(BinarySensorEntityDescription):
    """Describes a binary sensor."""

    value_fn: Callable[[Snapshot], bool | None]
    attributes_fn: Callable[[Snapshot], dict[str, Any]] | None = None
    continuous: bool = False
    """Whether it changes between the timetable's moments too."""
    recurrences: tuple[Recurrence, ...] = ()
    """What it needs in the timetable, which has the Sun's named events anyway."""
    # For icons.json. The inherited `icon` would become an attribute of the state.
    default_icon: str
    state_icons: dict[str, str] | None = None
    feature: int | None = None


def _signal(
    key: str,
    off_icon: str,
    on_icon: str,
    signal: Signal,
    device_class: BinarySensorDeviceClass | None = None,
    feature: int | None = None,
) -> Description:
    return Description(
        key=key,
        feature=feature,
        default_icon=off_icon,
        state_icons={"on": on_icon},
        device_class=device_class,
        value_fn=lambda sun: sun.is_on(signal),
        recurrences=(Edge(signal, on=True),),
    )


def _band(key: str, icon: str, floor: Signal, ceiling: Signal) -> Description:
    return Description(
        key=key,
        default_icon=icon,
        entity_registry_enabled_default=False,
        value_fn=lambda sun: sun.is_on(floor) and not sun.is_on(ceiling),
        recurrences=(Edge(floor, on=True), Edge(ceiling, on=True)),
    )


def _between(
    key: str, icon: str, start: Event, end: Event, on_icon: str | None = None
) -> Description:
    return Description(
        key=key,
        default_icon=icon,
        state_icons={"on": on_icon} if on_icon else None,
        entity_registry_enabled_default=False,
        value_fn=lambda sun: sun.is_between(start, end),
    )


PLACE_SENSORS = (
    _signal(
        KEY_SUN_UP,
        "mdi:weather-night",
        "mdi:white-balance-sunny",
        DAYLIGHT,
    ),
    _between(
        "rising",
        "mdi:weather-sunset-down",
        Event.SOLAR_MIDNIGHT,
        Event.SOLAR_NOON,
        on_icon="mdi:weather-sunset-up",
    ),
    _band("golden_hour", "mdi:weather-sunset", BLUE_TO_GOLDEN, GOLDEN_TO_DAY),
    _band("blue_hour", "mdi:weather-sunset", CIVIL, BLUE_TO_GOLDEN),
    _between(
        "midnight_sun",
        "mdi:sun-clock",
        Event.MIDNIGHT_SUN_START,
        Event.MIDNIGHT_SUN_END,
    ),
    _between(
        "polar_night",
        "mdi:weather-night",
        Event.POLAR_NIGHT_START,
        Event.POLAR_NIGHT_END,
    ),
)
SKYLINE_SENSORS = (
    _signal(
        "direct_sun", "mdi:image-filter-hdr", "mdi:white-balance-sunny", DIRECT_SUN
    ),
)


def window_sensor(window: Window) -> Description:
    """Return the binary sensor of a window."""
    # The device class is what lets an entity picker offer only windows.
    return _signal(
        KEY_SUNLIT,
        "mdi:window-closed-variant",
        "mdi:white-balance-sunny",
        Sunlight(window),
        BinarySensorDeviceClass.LIGHT,
        FEATURE_WINDOW,
    )


def level_sensor(level: Level) -> Description:
    """Return the binary sensor of an elevation subentry."""
    return _signal("above", "mdi:sun-angle-outline", "mdi:sun-angle", level)


def period_sensor(period: str) -> Description:
    """Return the binary sensor of the period with a subentry id."""
    return Description(
        key=KEY_ACTIVE,
        feature=FEATURE_PERIOD,
        default_icon="mdi:timer-sand-empty",
        state_icons={"on": "mdi:timer-sand"},
        value_fn=lambda sun: sun.is_on(period),
    )
