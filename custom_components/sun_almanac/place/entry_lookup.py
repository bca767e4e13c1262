"""Which place, window or entity an action, trigger, condition or card means."""

from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr, entity_registry as er

from ..const import CONF_KIND, DOMAIN, KEY_SUNLIT, PlaceKind
from ..solar.sky.window import Window
from ..support.fields import refusal, shorten
from .coordinator import AlmanacCoordinator

_BETWEEN_LOADS = (
    ConfigEntryState.UNLOAD_IN_PROGRESS,
    ConfigEntryState.NOT_LOADED,
    ConfigEntryState.SETUP_IN_PROGRESS,
)


def is_loading(entry: ConfigEntry) -> bool:
    """Return whether a place is starting or reloading, and so should be back soon."""
    return entry.state in _BETWEEN_LOADS and not entry.disabled_by


def coordinator_of(entry: ConfigEntry) -> AlmanacCoordinator | None:
    """Return a place's coordinator, if the place is loaded."""
    is_loaded = entry.state is ConfigEntryState.LOADED
    return entry.runtime_data.coordinator if is_loaded else None


@callback
def find_entry(hass: HomeAssistant, entry_id: str | None) -> ConfigEntry:
    """Return the named place, else the home place, else the only one."""
    if entry_id:
        entry = hass.config_entries.async_get_entry(entry_id)
        if entry is None or entry.domain != DOMAIN:
            raise refusal("unknown_place", value=shorten(entry_id))
        return entry
    entries = hass.config_entries.async_entries(DOMAIN)
    for entry in entries:
        if entry.data.get(CONF_KIND) == PlaceKind.HOME:
            return entry
    if len(entries) == 1:
        return entries[0]
    if not entries:
        raise refusal("no_place")
    raise refusal("several_places", names=", ".join(entry.title for entry in entries))


@callback
def resolve_place(hass: HomeAssistant, entry_id: str | None) -> AlmanacCoordinator:
    """Return the place that `find_entry` finds, and refuse one that is not loaded."""
    entry = find_entry(hass, entry_id)
    if (coordinator := coordinator_of(entry)) is None:
        raise refusal("place_not_loaded", name=entry.title)
    return coordinator


def is_window(entity: er.RegistryEntry) -> bool:
    """Return whether an entity is the `sunlit` of a window."""
    return (entity.platform, entity.translation_key) == (DOMAIN, KEY_SUNLIT)


@callback
def resolve_window(
    hass: HomeAssistant, entity_id: str
) -> tuple[AlmanacCoordinator, Window]:
    """Return the loaded place and the window of a `sunlit` entity."""
    entity = er.async_get(hass).async_get(entity_id)
    if entity is not None and is_window(entity):
        coordinator = resolve_place(hass, entity.config_entry_id)
        if window := coordinator.settings.windows.get(entity.config_subentry_id or ""):
            return coordinator, window
    raise refusal("unknown_window", value=shorten(entity_id))


def find_entity(
    hass: HomeAssistant, platform: Platform, owner_id: str | None, key: str
) -> er.RegistryEntry | None:
    """Return an entity of a place or a subentry, even if it is hidden or disabled."""
    registry = er.async_get(hass)
    entity_id = registry.async_get_entity_id(platform, DOMAIN, f"{owner_id}_{key}")
    return None if entity_id is None else registry.entities[entity_id]


def find_device(
    hass: HomeAssistant, entry: ConfigEntry, subentry_id: str | None = None
) -> dr.DeviceEntry | None:
    """Return the device of a place, or of one of its subentries."""
    identifier = DOMAIN, subentry_id or entry.entry_id
    return dr.async_get(hass).async_get_device_by_identifier(identifier, entry.entry_id)


def name_of(
    hass: HomeAssistant, entry: ConfigEntry, subentry_id: str | None = None
) -> str:
    """Return what the user calls a place or a subentry, if need be by its device."""
    device = find_device(hass, entry, subentry_id)
    title = entry.subentries[subentry_id].title if subentry_id else entry.title
    return (device and device.name_by_user) or title
