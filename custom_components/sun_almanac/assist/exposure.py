"""The places, windows and blinds that have an entity exposed to an assistant."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from homeassistant.components.homeassistant.exposed_entities import async_should_expose
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
)

from ..const import CONF_COVER, DOMAIN, SUBENTRY_BLIND, SUBENTRY_MOON, SUBENTRY_WINDOW
from ..place.entry_lookup import name_of
from ..runtime import AlmanacConfigEntry
from ..support.fields import refusal, shorten


@dataclass(frozen=True)
class Exposed:
    """A place, a window or a blind that an assistant may tell of."""

    entry: AlmanacConfigEntry
    names: tuple[str, ...]
    """Its name, and then its title, its aliases and, but for a place, its area's."""
    subentry_id: str = ""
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
    subentry_id: str | None,
    entities: list[er.RegistryEntry],
) -> tuple[str, ...]:
    title = entry.subentries[subentry_id].title if subentry_id else entry.title
    names = [name_of(hass, entry, subentry_id), title]
    for entity in entities:
        device = dr.async_get(hass).async_get(entity.device_id or "")
        names += [alias for alias in entity.aliases if isinstance(alias, str)]
        area_id = subentry_id and (entity.area_id or (device and device.area_id))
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
                yield Exposed(entry, names, subentry_id=window.subentry_id)


@callback
def exposed_blinds(hass: HomeAssistant, assistant: str) -> Iterator[Exposed]:
    """Yield the blinds that are exposed, or whose covers are."""
    for entry in hass.config_entries.async_entries(DOMAIN):
        blinds = entry.get_subentries_of_type(SUBENTRY_BLIND)
        entities = _exposed_entities(hass, assistant, entry) if blinds else {}
        for blind in blinds:
            own, key = entities.get(blind.subentry_id, []), blind.subentry_id
            cover = hass.states.get(str(blind.data.get(CONF_COVER)))
            if cover and async_should_expose(hass, assistant, cover.entity_id):
                registered = er.async_get(hass).async_get(cover.entity_id)
                names = _names(hass, entry, key, [*own, *filter(None, [registered])])
                yield Exposed(entry, tuple(dict.fromkeys((*names, cover.name))), key)
            elif own:
                yield Exposed(entry, _names(hass, entry, key, own), key)


def all_names(choices: Sequence[Exposed]) -> str:
    """List the names of some places, windows or blinds."""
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
