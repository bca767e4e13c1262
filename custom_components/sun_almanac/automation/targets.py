"""Which places, windows or periods a target stands for, as the registries change."""

from collections.abc import Callable, Iterable
from typing import Any

from homeassistant.core import CALLBACK_TYPE, Event, HomeAssistant, callback
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
)
from homeassistant.helpers.singleton import singleton
from homeassistant.helpers.target import TargetEntityChangeTracker, TargetSelection
from homeassistant.helpers.typing import ConfigType

from ..const import DOMAIN
from ..support.pacing import Backlog
from .notice import Fingerprint, Notice, Problem
from .target_kinds import (
    TargetKind,
    is_of_moon,
    place_anchors,
    target_names,
    window_anchors,
)


def missing(kind: TargetKind, ids: Iterable[str]) -> Problem:
    """Return the problem of a target that names what is not there."""
    return Problem(kind.value, missing_ids=tuple(sorted(ids)))


def _reaches(
    hass: HomeAssistant, selection: TargetSelection, entity: er.RegistryEntry
) -> bool:
    """Return whether a target takes in an entity, even a hidden one."""
    device = dr.async_get(hass).async_get(entity.device_id or "")
    area_id = entity.area_id or (device.area_id if device else None)
    area = ar.async_get(hass).async_get_area(area_id or "")
    labels = entity.labels.union(*(each.labels for each in (device, area) if each))
    return (
        entity.entity_id in selection.entity_ids
        or entity.device_id in selection.device_ids
        or area_id in selection.area_ids
        or (area is not None and area.floor_id in selection.floor_ids)
        or not labels.isdisjoint(selection.label_ids)
    )


@singleton(f"{DOMAIN}_targets")
def _backlog(hass: HomeAssistant) -> Backlog:
    return Backlog(hass)


class TargetTracker(TargetEntityChangeTracker):
    """Calls `start` for each targeted place, window or period, and stops it later."""

    def __init__(
        self,
        hass: HomeAssistant,
        kind: TargetKind,
        target: ConfigType,
        fingerprint: Fingerprint,
        start: Callable[[er.RegistryEntry], CALLBACK_TYPE],
    ) -> None:
        super().__init__(hass, TargetSelection(target), lambda entity_ids: entity_ids)
        self._kind = kind
        self._names = target_names(target)
        self._start = start
        self._stops: dict[str, CALLBACK_TYPE] = {}
        self._notice = Notice(hass, fingerprint)
        self._stopped = False

    @callback
    def _handle_target_update(self, event: Event[Any] | None = None) -> None:
        if event is None:
            super()._handle_target_update()
        else:
            # Every trigger hears of every change in the registries, often in bursts.
            _backlog(self._hass).async_add([self._handle_target_update])

    @callback
    def _handle_entities_update(self, tracked_entities: set[str]) -> None:
        # An update that is on its way still reaches a tracker that has just stopped.
        if self._stopped:
            return
        found = {entity.id: entity for entity in self._find(tracked_entities)}
        in_vain = self._missing_names() if found else self._names
        self._notice.async_set(missing(self._kind, in_vain) if in_vain else None)
        for gone in self._stops.keys() - found.keys():
            self._stops.pop(gone)()
        for new in found.keys() - self._stops.keys():
            self._stops[new] = self._start(found[new])

    def _find(self, tracked: set[str]) -> list[er.RegistryEntry]:
        if self._kind.is_places:
            return self._places(tracked)
        parts = self._parts(tracked)
        if self._kind is TargetKind.PLACES_OR_WINDOWS:
            return [*self._places(tracked), *window_anchors(self._hass, parts)]
        return parts

    def _of_our_kind(self, entity_ids: Iterable[str]) -> list[er.RegistryEntry]:
        entities = map(er.async_get(self._hass).async_get, entity_ids)
        return [entity for entity in entities if entity and self._kind.takes(entity)]

    def _takes_in(self, entity: er.RegistryEntry) -> bool:
        hass, selection = self._hass, self._target_selection
        # Home Assistant 2026.10 cannot exclude.
        excluded = getattr(selection, "exclude", None)
        return _reaches(hass, selection, entity) and not (
            excluded and _reaches(hass, excluded, entity)
        )

    def _places(self, tracked: set[str]) -> list[er.RegistryEntry]:
        named = self._of_our_kind(tracked & self._target_selection.entity_ids)
        entry_ids = {
            each.config_entry_id for each in named if not each.config_subentry_id
        }
        if self._kind is TargetKind.PLACES_OR_MOONS:
            moons = filter(is_of_moon, self._parts(tracked))
            entry_ids |= {each.config_entry_id for each in moons}
        return [
            anchor
            for anchor in place_anchors(self._hass)
            if anchor.config_entry_id in entry_ids or self._takes_in(anchor)
        ]

    def _parts(self, tracked: set[str]) -> list[er.RegistryEntry]:
        """Return the tracked ones, the hidden ones and those of a disabled place."""
        return self._of_our_kind(tracked) + [
            entity
            for entry in self._hass.config_entries.async_entries(DOMAIN)
            for entity in er.async_entries_for_config_entry(
                er.async_get(self._hass), entry.entry_id
            )
            if (
                entity.disabled_by is er.RegistryEntryDisabler.CONFIG_ENTRY
                or (entity.hidden and not entity.disabled)
            )
            and self._kind.takes(entity)
            and self._takes_in(entity)
        ]

    def _missing_names(self) -> list[str]:
        """Return the entities and devices that the target names in vain."""
        entities, devices = er.async_get(self._hass), dr.async_get(self._hass)
        selection = self._target_selection
        return [
            *(each for each in selection.entity_ids if not entities.async_get(each)),
            *(each for each in selection.device_ids if not devices.async_get(each)),
        ]

    def _unsubscribe(self) -> None:
        self._stopped = True
        super()._unsubscribe()
        self._notice.async_set(None)
        while self._stops:
            self._stops.popitem()[1]()
