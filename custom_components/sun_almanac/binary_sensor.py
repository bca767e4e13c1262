"""Binary sensors."""

from collections.abc import Iterable

from homeassistant.components.binary_sensor import (
    BinarySensorEntity,
)
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entities.base import (
    AlmanacEntity,
    async_add_in_turns,
    async_with_skyline,
    async_with_source,
)
from .entities.binary_sensor_table import (
    PLACE_SENSORS,
    SKYLINE_SENSORS,
    Description,
    level_sensor,
    period_sensor,
    window_sensor,
)
from .entities.light_table import sunshine_sensor
from .place.coordinator import AlmanacConfigEntry
from .place.snapshot import Snapshot
from .solar.sky.window import Window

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

    def sunshine(window: Window | None = None) -> Iterable[Description]:
        owner_id = entry.entry_id if window is None else window.key
        rows = [sunshine_sensor(window)]
        return async_with_source(coordinator, Platform.BINARY_SENSOR, owner_id, rows)

    await async_add_in_turns(
        coordinator,
        async_add_entities,
        AlmanacBinarySensor,
        [(None, (*PLACE_SENSORS, *skyline, *sunshine()))],
        (
            (key, [window_sensor(window), *sunshine(window)])
            for key, window in settings.windows.items()
        ),
        ((key, [level_sensor(level)]) for key, level in settings.levels.items()),
        ((key, [period_sensor(key)]) for key in settings.periods),
        ((key, _moon_rows()) for key in settings.moon_ids),
    )


def _moon_rows() -> Iterable[Description]:
    from .entities.moon_table import BINARY_SENSORS  # noqa: PLC0415

    return BINARY_SENSORS


class AlmanacBinarySensor(AlmanacEntity, BinarySensorEntity):
    """Shows a yes or no from the snapshot."""

    entity_description: Description

    @property
    def supported_features(self) -> int | None:
        """What marks its kind for the automation editor."""
        return self.entity_description.feature

    def _steady_until(self, snapshot: Snapshot) -> int:
        if self.entity_description.continuous:
            return snapshot.second
        return super()._steady_until(snapshot)

    def _read(self, snapshot: Snapshot) -> object:
        description = self.entity_description
        self._attr_is_on = description.value_fn(snapshot)
        if description.attributes_fn is None:
            return self._attr_is_on
        self._attr_extra_state_attributes = description.attributes_fn(snapshot)
        return self._attr_is_on, self._attr_extra_state_attributes
