"""Binary sensors."""

from homeassistant.components.binary_sensor import (
    BinarySensorEntity,
)
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entities.base import AlmanacEntity, async_add_in_turns, async_with_skyline
from .entities.binary_sensor_table import (
    PLACE_SENSORS,
    SKYLINE_SENSORS,
    Description,
    level_sensor,
    period_sensor,
    window_sensor,
)
from .runtime.coordinator import AlmanacConfigEntry
from .runtime.snapshot import Snapshot

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant,
    entry: AlmanacConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the binary sensors of a place and of its subentries."""
    coordinator = entry.runtime_data
    skyline = async_with_skyline(coordinator, Platform.BINARY_SENSOR, SKYLINE_SENSORS)
    settings = coordinator.settings
    await async_add_in_turns(
        coordinator,
        async_add_entities,
        AlmanacBinarySensor,
        [(None, (*PLACE_SENSORS, *skyline))],
        ((key, [window_sensor(window)]) for key, window in settings.windows.items()),
        ((key, [level_sensor(level)]) for key, level in settings.levels.items()),
        ((key, [period_sensor(key)]) for key in settings.periods),
    )


class AlmanacBinarySensor(AlmanacEntity, BinarySensorEntity):
    """Shows a yes or no from the snapshot."""

    entity_description: Description

    @property
    def supported_features(self) -> int | None:
        """What marks it as a place, a window or a period for the automation editor."""
        return self.entity_description.feature

    def _read(self, snapshot: Snapshot) -> bool:
        self._attr_is_on = self.entity_description.value_fn(snapshot)
        return self._attr_is_on
