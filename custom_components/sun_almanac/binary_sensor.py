"""Binary sensors."""

from collections.abc import Callable
from dataclasses import dataclass

from homeassistant.components.binary_sensor import (  # type: ignore[attr-defined]
    BinarySensorDeviceClass,
    BinarySensorEntity,
    BinarySensorEntityDescription,
)
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import KEY_SUNLIT
from .coordinator import AlmanacConfigEntry
from .entity import AlmanacDescription, AlmanacEntity, async_with_skyline
from .snapshot import Snapshot
from .solar import Event
from .solar.crossings import DAYLIGHT
from .solar.events import BLUE_TO_GOLDEN, CIVIL, GOLDEN_TO_DAY
from .solar.sunlight import DIRECT_SUN, Sunlight
from .solar.timeline import Signal

PARALLEL_UPDATES = 0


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


async def async_setup_entry(
    hass: HomeAssistant,
    entry: AlmanacConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the binary sensors of a place and of its subentries."""
    coordinator = entry.runtime_data
    skyline = async_with_skyline(coordinator, Platform.BINARY_SENSOR, SKYLINE_SENSORS)
    async_add_entities(
        AlmanacBinarySensor(coordinator, description)
        for description in (*PLACE_SENSORS, *skyline)
    )
    # The device class is what lets the window trigger's picker offer only windows.
    of_subentries = {
        subentry_id: _signal(
            KEY_SUNLIT, Sunlight(window), BinarySensorDeviceClass.LIGHT
        )
        for subentry_id, window in coordinator.settings.windows.items()
    } | {
        subentry_id: _signal("above", level)
        for subentry_id, level in coordinator.settings.levels.items()
    }
    for subentry_id, description in of_subentries.items():
        async_add_entities(
            [AlmanacBinarySensor(coordinator, description, subentry_id)],
            config_subentry_id=subentry_id,
        )


class AlmanacBinarySensor(AlmanacEntity, BinarySensorEntity):
    """Shows a yes or no from the snapshot."""

    entity_description: Description

    def _read(self, snapshot: Snapshot) -> bool:
        self._attr_is_on = self.entity_description.value_fn(snapshot)
        return self._attr_is_on
