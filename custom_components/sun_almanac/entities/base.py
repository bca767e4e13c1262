"""What all entities share: their identity, and writing only when they change."""

from abc import abstractmethod
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import batched, chain

from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr, entity_registry as er
from homeassistant.helpers.entity import EntityDescription
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.helpers.update_coordinator import CoordinatorEntity

from ..const import CONF_SKYLINE, CONF_SUNSHINE_SOURCE, DOMAIN, SUBENTRY_OBSTACLE
from ..place.coordinator import AlmanacCoordinator
from ..place.entry_lookup import find_entity
from ..place.snapshot import Snapshot
from ..solar.schedule.timetable import Timetable
from ..support.pacing import async_in_turns

_ENTITIES_PER_STEP = 3


class AlmanacEntity(CoordinatorEntity[AlmanacCoordinator]):
    """An entity of a place, or of one of its subentries. Its key names its texts."""

    _attr_has_entity_name = True

    def __init__(
        self,
        coordinator: AlmanacCoordinator,
        description: EntityDescription,
        subentry_id: str | None = None,
    ) -> None:
        super().__init__(coordinator, subentry_id)
        entry, settings = coordinator.config_entry, coordinator.settings
        self.entity_description = description
        self._attr_translation_key = description.translation_key or description.key
        self._attr_unique_id = f"{subentry_id or entry.entry_id}_{description.key}"
        if subentry_id is None:
            self._attr_device_info = dr.DeviceInfo(
                identifiers={(DOMAIN, entry.entry_id)}
            )
        else:
            name = entry.subentries[subentry_id].title
            if subentry_id in settings.moon_ids:
                # Each place's has the same title.
                name = f"{entry.title} {name}"
            self._attr_device_info = dr.DeviceInfo(
                identifiers={(DOMAIN, subentry_id)},
                name=name,
                via_device_id=dr.async_get_device_id_by_identifier(
                    coordinator.hass,
                    (DOMAIN, entry.entry_id),
                    config_entry_id=entry.entry_id,
                ),
            )
        # A period goes by its id.
        period = subentry_id if subentry_id in settings.periods else None
        self._signal = settings.signals.get(subentry_id or "", period)
        self._read_from: Timetable | None = None
        self._steady_seconds = range(0)
        self._shown: object = None

    def _steady_until(self, snapshot: Snapshot) -> int:
        """Return the first second in which it has to be read again."""
        return snapshot.timetable.next_moment(snapshot.second, self._signal)

    @abstractmethod
    def _read(self, snapshot: Snapshot) -> object:
        """Take the state from a snapshot, and return all that it shows."""

    async def async_added_to_hass(self) -> None:
        """Read the first state."""
        await super().async_added_to_hass()
        self._has_changed()

    @callback
    def async_entity_id_changed(self, old_entity_id: str) -> None:
        """Let Home Assistant rename it in place: nothing here depends on the id."""
        # Home Assistant 2026.10 has no such method, and adds the entity anew.
        if inherited := getattr(super(), "async_entity_id_changed", None):
            inherited(old_entity_id)

    @callback
    def _handle_coordinator_update(self) -> None:
        if self._has_changed():
            self.async_write_ha_state()

    def _has_changed(self) -> bool:
        """Read the snapshot, unless it cannot hold anything new for this entity."""
        snapshot = self.coordinator.data
        timetable, second = snapshot.timetable, snapshot.second
        shown: object
        if not self.coordinator.last_update_success:
            self._read_from, shown = None, None
        elif timetable is self._read_from and second in self._steady_seconds:
            return False
        else:
            self._read_from, shown = timetable, (self._read(snapshot),)
            self._steady_seconds = range(second, self._steady_until(snapshot))
        changed, self._shown = shown != self._shown, shown
        return changed


@callback
def async_with_skyline[T: EntityDescription](
    coordinator: AlmanacCoordinator, platform: Platform, descriptions: Iterable[T]
) -> Iterable[T]:
    """Return the skyline's entities if there is one, or an obstacle."""
    entry = coordinator.config_entry
    if CONF_SKYLINE in entry.options or entry.get_subentries_of_type(SUBENTRY_OBSTACLE):
        return descriptions
    keys = (description.key for description in descriptions)
    async_remove_entities(coordinator.hass, platform, entry.entry_id, keys)
    return ()


@callback
def async_with_source[T: EntityDescription](
    coordinator: AlmanacCoordinator,
    platform: Platform,
    owner_id: str,
    descriptions: Iterable[T],
) -> Iterable[T]:
    """Return a place's or a window's entities that need a source, if there is one."""
    if coordinator.settings.sunshine is not None:
        return descriptions
    # Those of a damaged option keep their names and their history.
    if CONF_SUNSHINE_SOURCE not in coordinator.config_entry.options:
        keys = (description.key for description in descriptions)
        async_remove_entities(coordinator.hass, platform, owner_id, keys)
    return ()


@callback
def async_remove_entities(
    hass: HomeAssistant, platform: Platform, owner_id: str, keys: Iterable[str]
) -> None:
    """Remove those entities of a place or a subentry that it no longer has."""
    for key in keys:
        if entity := find_entity(hass, platform, owner_id, key):
            er.async_get(hass).async_remove(entity.entity_id)


async def async_add_in_turns[T: EntityDescription](
    coordinator: AlmanacCoordinator,
    async_add_entities: AddConfigEntryEntitiesCallback,
    kind: Callable[[AlmanacCoordinator, T, str | None], AlmanacEntity],
    *owners: Iterable[tuple[str | None, Iterable[T]]],
) -> None:
    """Add the entities of subentries by their ids, and under None those of the place.

    Home Assistant registers all that it is given in one go, so it gets a few at a time.
    """

    def steps() -> Iterator[Callable[[], None]]:
        for subentry_id, descriptions in chain(*owners):
            for batch in batched(descriptions, _ENTITIES_PER_STEP, strict=False):
                # A subentry can be deleted between two turns.
                if (
                    subentry_id is None
                    or subentry_id in coordinator.config_entry.subentries
                ):
                    entities = [kind(coordinator, each, subentry_id) for each in batch]
                    yield partial(
                        async_add_entities, entities, config_subentry_id=subentry_id
                    )

    await async_in_turns(steps())
