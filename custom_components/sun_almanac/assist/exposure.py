"""Which places and windows an assistant may hear of: those with an exposed entity."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from homeassistant.components.homeassistant.exposed_entities import async_should_expose
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import area_registry as ar, entity_registry as er

from ..const import DOMAIN, SUBENTRY_MOON, SUBENTRY_WINDOW
from ..place.entry_lookup import find_device, name_of
from ..runtime import AlmanacConfigEntry
from ..support.fields import refusal, shorten


@dataclass(frozen=True)
class Exposed:
    """A place or a window that an assistant may tell of."""

    entry: AlmanacConfigEntry
    names: tuple[str, ...]
    """Its name, and then its title, its aliases and, for a window, its area's."""
    window_id: str = ""
    has_sun: bool = True
    has_moon: bool = False


def _exposed_entities(
    hass: HomeAssistant, assistant: str, entry: AlmanacConfigEntry
) -> dict[str | None, list[er.RegistryEntry]]:
    """Return a place's exposed entities by subentry id, and its own under None."""
    found = defaultdict(list)
    for entity in er.async_entries_for_config_entry(er.async_get(hass), entry.entry_id):
        if not entity.disabled and async_should_expose(
            hass, assistant, entity.entity_id
        ):
            found[entity.config_subentry_id].append(entity)
    return dict(found)


def _names(
    hass: HomeAssistant,
    entry: AlmanacConfigEntry,
    window_id: str | None,
    entities: list[er.RegistryEntry],
) -> tuple[str, ...]:
    title = entry.subentries[window_id].title if window_id else entry.title
    names = [name_of(hass, entry, window_id), title]
    device = find_device(hass, entry, window_id)
    for entity in entities:
        names += [alias for alias in entity.aliases if isinstance(alias, str)]
        area_id = window_id and (entity.area_id or (device and device.area_id))
        if area_id and (area := ar.async_get(hass).async_get_area(area_id)):
            names += [area.name, *sorted(area.aliases)]
    return tuple(dict.fromkeys(names))


@callback
def exposed_places(hass: HomeAssistant, assistant: str) -> Iterator[Exposed]:
    """Yield the places whose Sun, or Moon, is exposed."""
    for entry in hass.config_entries.async_entries(DOMAIN):
        entities = _exposed_entities(hass, assistant, entry)
        moons = entry.get_subentries_of_type(SUBENTRY_MOON)
        has_moon = any(moon.subentry_id in entities for moon in moons)
        if None in entities or has_moon:
            names = _names(hass, entry, None, entities.get(None, []))
            yield Exposed(entry, names, has_sun=None in entities, has_moon=has_moon)


@callback
def exposed_windows(hass: HomeAssistant, assistant: str) -> Iterator[Exposed]:
    """Yield the windows that are exposed."""
    for entry in hass.config_entries.async_entries(DOMAIN):
        entities = _exposed_entities(hass, assistant, entry)
        for window in entry.get_subentries_of_type(SUBENTRY_WINDOW):
            if own := entities.get(window.subentry_id):
                names = _names(hass, entry, window.subentry_id, own)
                yield Exposed(entry, names, window_id=window.subentry_id)


def all_names(choices: Sequence[Exposed]) -> str:
    """List the names of some places or windows."""
    return "; ".join(" or ".join(each.names) for each in choices)


def _plain(name: str) -> str:
    return name.strip().casefold().removeprefix("the ")


def named(field: str, name: str, choices: Sequence[Exposed]) -> list[Exposed]:
    """Return all that go by a name. The refusal is the same for hidden and unknown."""
    found = [each for each in choices if _plain(name) in map(_plain, each.names)]
    if not found:
        names = all_names(choices)
        raise refusal("invalid_choice", field=field, value=shorten(name), choices=names)
    return found
