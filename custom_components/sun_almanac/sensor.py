"""Sensors."""

from homeassistant.components.sensor import SensorEntity, SensorStateClass
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entities.base import AlmanacEntity, BlindEntity
from .entities.blind_table import SensorRow
from .entities.registration import async_keep_entities
from .entities.sensor_rows import Description
from .entities.size_table import ATTR_ON_ARRIVAL
from .place.snapshot import Snapshot
from .runtime import AlmanacConfigEntry
from .solar.events.sunlight import Sunlight
from .subentry_kinds import devices_of

PARALLEL_UPDATES = 0
# The search for a next step runs on the event loop, so it goes no further at a time.
_LOOK_AHEAD_SECONDS = 600


async def async_setup_entry(
    hass: HomeAssistant,
    entry: AlmanacConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the sensors of a place and of its subentries."""
    await async_keep_entities(
        entry, async_add_entities, devices_of, AlmanacSensor, BlindSensor
    )


class AlmanacSensor(AlmanacEntity, SensorEntity):
    """Shows a value from the snapshot."""

    entity_description: Description
    row_type = Description
    _unrecorded_attributes = frozenset({"yesterday", "tomorrow", ATTR_ON_ARRIVAL})

    def _steady_until(self, snapshot: Snapshot) -> int:
        description, second = self.entity_description, snapshot.second
        if description.due_fn is not None:
            interval_seconds = self.coordinator.settings.options.update_interval_seconds
            return description.due_fn(snapshot, interval_seconds)
        if description.continuous:
            return second
        until, stepped = super()._steady_until(snapshot), description.stepped
        if stepped is None or not snapshot.is_on(Sunlight(stepped.window)):
            return until
        limit = min(until, second + _LOOK_AHEAD_SECONDS)
        return stepped.next_step(snapshot.place.observer, second, limit)

    def _has_changed(self) -> bool:
        changed, coordinator = super()._has_changed(), self.coordinator
        has_own_pace = self.entity_description.stepped or self.entity_description.due_fn
        if has_own_pace and coordinator.last_update_success:
            coordinator.async_publish_at(self._steady_seconds.stop)
        return changed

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
        attributes_fn = description.attributes_fn
        attributes = attributes_fn(snapshot) if attributes_fn else {}
        self._attr_extra_state_attributes = attributes
        return value, attributes


class BlindSensor(BlindEntity, SensorEntity):
    """Shows why a blind is where it is, or its next move."""

    entity_description: SensorRow
    row_type = SensorRow

    def _read(self) -> object:
        description, status = self.entity_description, self._blind.status
        self._attr_native_value = description.value_fn(status)
        self._attr_extra_state_attributes = description.attributes_fn(status)
        return self._attr_native_value, self._attr_extra_state_attributes
