"""Sensors."""

from collections.abc import Iterable

from homeassistant.components.sensor import SensorEntity, SensorStateClass
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entities.base import (
    AlmanacEntity,
    async_add_in_turns,
    async_remove_entities,
    async_with_skyline,
    async_with_source,
)
from .entities.light_table import (
    KEY_ILLUMINANCE,
    KEY_SOLAR_GAIN,
    SUNSHINE_SENSORS,
    place_light_sensors,
    window_light_sensors,
)
from .entities.sensor_rows import Description
from .entities.sensor_table import (
    PLACE_SENSORS,
    SKYLINE_SENSORS,
    level_sensors,
    period_sensors,
    window_sensors,
)
from .entities.size_table import ATTR_ON_ARRIVAL, SIZE_KEYS, size_sensors
from .place.coordinator import AlmanacConfigEntry
from .place.entry_lookup import find_entity
from .place.snapshot import Snapshot
from .solar.events.sunlight import Sunlight
from .solar.sky.window import Window

PARALLEL_UPDATES = 0
# The search for a next step runs on the event loop, so it goes no further at a time.
_LOOK_AHEAD_SECONDS = 600


async def async_setup_entry(
    hass: HomeAssistant,
    entry: AlmanacConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the sensors of a place and of its subentries."""
    coordinator = entry.runtime_data
    skyline = async_with_skyline(coordinator, Platform.SENSOR, SKYLINE_SENSORS)
    settings = coordinator.settings
    if has_source := settings.sunshine is not None:
        _async_switch_on_illuminance(hass, entry)
    light = (
        *place_light_sensors(has_source=has_source),
        *async_with_source(
            coordinator, Platform.SENSOR, entry.entry_id, SUNSHINE_SENSORS
        ),
    )
    await async_add_in_turns(
        coordinator,
        async_add_entities,
        AlmanacSensor,
        [(None, (*PLACE_SENSORS, *skyline, *light))],
        (
            (key, _async_window_rows(hass, each))
            for key, each in settings.windows.items()
        ),
        ((key, level_sensors(level)) for key, level in settings.levels.items()),
        ((key, period_sensors(key)) for key in settings.periods),
        ((key, _moon_rows()) for key in settings.moon_ids),
    )


def _moon_rows() -> Iterable[Description]:
    from .entities.moon_table import SENSORS  # noqa: PLC0415

    return SENSORS


@callback
def _async_switch_on_illuminance(
    hass: HomeAssistant, entry: AlmanacConfigEntry
) -> None:
    """Apply a source's default, which Home Assistant does only for a new entity."""
    entity = find_entity(hass, Platform.SENSOR, entry.entry_id, KEY_ILLUMINANCE)
    if entity and entity.disabled_by is er.RegistryEntryDisabler.INTEGRATION:
        er.async_get(hass).async_update_entity(entity.entity_id, disabled_by=None)


@callback
def _async_window_rows(hass: HomeAssistant, window: Window) -> list[Description]:
    """Return a window's sensors, and remove those of a size that it no longer has."""
    rows = [
        *window_sensors(window),
        *size_sensors(window),
        *window_light_sensors(window),
    ]
    gone = {*SIZE_KEYS, KEY_SOLAR_GAIN} - {row.key for row in rows}
    async_remove_entities(hass, Platform.SENSOR, window.key, gone)
    return rows


class AlmanacSensor(AlmanacEntity, SensorEntity):
    """Shows a value from the snapshot."""

    entity_description: Description
    _unrecorded_attributes = frozenset({"yesterday", "tomorrow", ATTR_ON_ARRIVAL})

    def _steady_until(self, snapshot: Snapshot) -> int:
        description, second = self.entity_description, snapshot.second
        if description.due_fn is not None:
            interval_seconds = self.coordinator.settings.update_interval_seconds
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
            coordinator.async_step_at(self._steady_seconds.stop)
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
