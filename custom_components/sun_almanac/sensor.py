"""Sensors."""

from homeassistant.components.sensor import SensorEntity, SensorStateClass
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entities.base import AlmanacEntity, async_add_in_turns, async_with_skyline
from .entities.sensor_table import (
    PLACE_SENSORS,
    SKYLINE_SENSORS,
    Description,
    level_sensors,
    period_sensors,
    window_sensors,
)
from .runtime.coordinator import AlmanacConfigEntry
from .runtime.snapshot import Snapshot

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant,
    entry: AlmanacConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the sensors of a place and of its subentries."""
    coordinator = entry.runtime_data
    skyline = async_with_skyline(coordinator, Platform.SENSOR, SKYLINE_SENSORS)
    settings = coordinator.settings
    await async_add_in_turns(
        coordinator,
        async_add_entities,
        AlmanacSensor,
        [(None, (*PLACE_SENSORS, *skyline))],
        ((key, window_sensors(window)) for key, window in settings.windows.items()),
        ((key, level_sensors(level)) for key, level in settings.levels.items()),
        ((key, period_sensors(key)) for key in settings.periods),
    )


class AlmanacSensor(AlmanacEntity, SensorEntity):
    """Shows a value from the snapshot."""

    entity_description: Description
    _unrecorded_attributes = frozenset({"yesterday", "tomorrow"})

    @property
    def _is_continuous(self) -> bool:
        return self.entity_description.continuous

    def _read(self, snapshot: Snapshot) -> object:
        description = self.entity_description
        value = description.value_fn(snapshot)
        if isinstance(value, float) and (decimals := description.decimals) is not None:
            # Adding zero turns -0.0 into 0.0.
            value = round(value, decimals) + 0.0
            if description.state_class is SensorStateClass.MEASUREMENT_ANGLE:
                value %= 360
            if decimals <= 0:
                value = int(value)
        self._attr_native_value = value
        if description.attributes_fn is None:
            return value
        self._attr_extra_state_attributes = description.attributes_fn(snapshot)
        return value, self._attr_extra_state_attributes
