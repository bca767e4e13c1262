"""What a target can stand for: places, windows, periods or a Moon."""

from collections.abc import Iterable, Iterator
from enum import StrEnum

from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers import device_registry as dr, entity_registry as er
from homeassistant.helpers.target import TargetSelection
from homeassistant.helpers.typing import ConfigType

from ..const import (
    DOMAIN,
    KEY_ACTIVE,
    KEY_SUN_UP,
    KEY_SUNLIT,
    KEY_SUNSHINE,
    MOON_PREFIX,
)
from ..place.entry_lookup import find_entity, is_window
from ..support.fields import refusal, shorten


class TargetKind(StrEnum):
    """The kinds, each by the key of the repair for one that is missing."""

    PLACES = "no_places"
    WINDOWS = "no_windows"
    PERIODS = "no_periods"
    PLACES_OR_WINDOWS = "no_places_or_windows"
    PLACES_OR_MOONS = "no_places_or_moons"
    """A Moon's device stands for its place."""

    @property
    def is_places(self) -> bool:
        """Whether all that it takes stands for a place."""
        return self in (TargetKind.PLACES, TargetKind.PLACES_OR_MOONS)

    @property
    def has_places(self) -> bool:
        """Whether it takes places, and so can do without a target."""
        return self.is_places or self is TargetKind.PLACES_OR_WINDOWS

    def takes(self, entity: er.RegistryEntry) -> bool:
        """Return whether an entity stands for one of this kind."""
        if self is TargetKind.WINDOWS:
            return is_window(entity)
        if self is TargetKind.PLACES_OR_WINDOWS and entity.config_subentry_id:
            keys = KEY_SUNLIT, KEY_SUNSHINE
            return entity.platform == DOMAIN and entity.translation_key in keys
        if self is TargetKind.PLACES_OR_MOONS and is_of_moon(entity):
            return True
        if self is TargetKind.PERIODS:
            return (entity.platform, entity.translation_key) == (DOMAIN, KEY_ACTIVE)
        return entity.platform == DOMAIN and entity.config_subentry_id is None


def is_of_moon(entity: er.RegistryEntry) -> bool:
    """Return whether an entity belongs to a Moon's device."""
    key = entity.translation_key or ""
    return entity.platform == DOMAIN and key.startswith(MOON_PREFIX)


def target_names(target: ConfigType | None) -> list[str]:
    """Return the ids of all that a target names."""
    selection = TargetSelection(target or {})
    return sorted(
        selection.entity_ids
        | selection.device_ids
        | selection.area_ids
        | selection.floor_ids
        | selection.label_ids
    )


def _anchors(
    hass: HomeAssistant, owner_ids: Iterable[str | None], key: str
) -> Iterator[er.RegistryEntry]:
    for owner_id in owner_ids:
        if found := find_entity(hass, Platform.BINARY_SENSOR, owner_id, key):
            yield found


def place_anchors(hass: HomeAssistant) -> Iterator[er.RegistryEntry]:
    """Yield each place's `sun_up`, even if it is hidden or disabled."""
    entries = hass.config_entries.async_entries(DOMAIN)
    return _anchors(hass, (entry.entry_id for entry in entries), KEY_SUN_UP)


def window_anchors(
    hass: HomeAssistant, entities: Iterable[er.RegistryEntry]
) -> Iterator[er.RegistryEntry]:
    """Yield the `sunlit` of each window that some entities belong to."""
    return _anchors(hass, {each.config_subentry_id for each in entities}, KEY_SUNLIT)


def _strangers(
    hass: HomeAssistant, selection: TargetSelection, kind: TargetKind
) -> Iterator[str]:
    entities, devices = er.async_get(hass), dr.async_get(hass)
    for entity_id in sorted(selection.entity_ids):
        entity = entities.async_get(entity_id)
        if not kind.takes(entity) if entity else hass.states.get(entity_id):
            yield entity_id
    for device in filter(None, map(devices.async_get, sorted(selection.device_ids))):
        own = er.async_entries_for_device(
            entities, device.id, include_disabled_entities=True
        )
        if own and not any(map(kind.takes, own)):
            yield device.name_by_user or device.name or device.id


def check_target(hass: HomeAssistant, target: ConfigType, kind: TargetKind) -> None:
    """Refuse an entity or a device of another kind. A missing one may still come."""
    for name in _strangers(hass, TargetSelection(target), kind):
        if kind is TargetKind.WINDOWS:
            raise refusal("target_is_no_window", value=shorten(name))
        if kind is TargetKind.PERIODS:
            raise refusal("target_is_no_period", value=shorten(name))
        if kind is TargetKind.PLACES_OR_WINDOWS:
            raise refusal("target_is_no_place_or_window", value=shorten(name))
        raise refusal("target_is_no_place", value=shorten(name))
