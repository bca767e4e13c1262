"""A place's options and subentries, read into the astronomy's terms."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Self

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import ServiceValidationError

from ..const import (
    CONF_KIND,
    CONF_SITE,
    CONF_SKYLINE,
    SUBENTRY_BLIND,
    SUBENTRY_MOON,
    SUBENTRY_OBSTACLE,
    SUBENTRY_PERIOD,
    SUBENTRY_WINDOW,
    PlaceKind,
)
from ..solar.sky.window import Window
from ..support.repairs import async_report, async_report_subentries
from ..support.store import UNREADABLE
from .blinds import BlindSettings
from .options import PlaceOptions
from .readers import SavedObstacle
from .timing import Options

type Reader = Callable[[Mapping[str, Any]], object]
"""Reads a subentry's data. For damaged data it raises."""


@dataclass(frozen=True)
class Part:
    """A subentry as it has been read. The value of a damaged one is None."""

    kind: str
    title: str
    value: Any


@dataclass(frozen=True, eq=False)
class Settings:
    """All that is stored for a place but its location. Mappings are by subentry id."""

    title: str
    is_home: bool
    options: PlaceOptions
    parts: Mapping[str, Part]
    unread_changes: tuple[str, ...]
    """The damaged options' keys and subentries' titles that keep an earlier value."""

    @classmethod
    def of(
        cls,
        entry: ConfigEntry,
        readers: Mapping[str, Reader],
        before: Self | None = None,
    ) -> Self:
        """Read an entry. What is damaged keeps its value from `before`, if it has one.

        Call this in a thread: a large skyline or site is too slow for the event loop.
        """
        options, unread = PlaceOptions.of(entry.options), []
        if before is not None and (kept := before.options.readable(options.damaged)):
            options, unread = PlaceOptions.of({**options.stored, **kept}), list(kept)
        parts = {}
        for key, subentry in entry.subentries.items():
            if (read := readers.get(subentry.subentry_type)) is None:
                continue
            try:
                value = read(subentry.data)
            except (ServiceValidationError, *UNREADABLE):
                value = None
                if before is not None and before.has(key):
                    value = before.parts[key].value
                    unread.append(subentry.title)
            parts[key] = Part(subentry.subentry_type, subentry.title, value)
        is_home = entry.data.get(CONF_KIND) == PlaceKind.HOME
        return cls(entry.title, is_home, options, parts, tuple(unread))

    def has(self, subentry_id: str) -> bool:
        """Return whether a subentry could be read."""
        return subentry_id in self.parts and self.parts[subentry_id].value is not None

    def _values_of(self, kind: str) -> dict[str, Any]:
        return {
            key: part.value
            for key, part in self.parts.items()
            if part.kind == kind and part.value is not None
        }

    @cached_property
    def windows(self) -> Mapping[str, Window]:
        """The windows. Each has its id as its key, which is how obstacles name it."""
        windows = self._values_of(SUBENTRY_WINDOW)
        return {key: window._replace(key=key) for key, window in windows.items()}

    @cached_property
    def obstacles(self) -> Mapping[str, SavedObstacle]:
        """The obstacles, wherever they were saved."""
        return self._values_of(SUBENTRY_OBSTACLE)

    @cached_property
    def periods(self) -> Mapping[str, Options]:
        """The periods."""
        return self._values_of(SUBENTRY_PERIOD)

    @cached_property
    def blinds(self) -> Mapping[str, BlindSettings]:
        """The blinds."""
        return self._values_of(SUBENTRY_BLIND)

    @cached_property
    def moon_id(self) -> str | None:
        """The id of the Moon's subentry, if the place has one."""
        return next(iter(self._values_of(SUBENTRY_MOON)), None)

    @property
    def has_surroundings(self) -> bool:
        """Whether a skyline, a site or an obstacle is stored, even a damaged one."""
        kinds = {part.kind for part in self.parts.values()}
        stored = self.options.stored
        return (
            CONF_SKYLINE in stored or CONF_SITE in stored or SUBENTRY_OBSTACLE in kinds
        )

    def altitude_m(self, hass: HomeAssistant) -> float:
        """Return the height above sea level. The home has Home Assistant's."""
        return hass.config.elevation if self.is_home else self.options.altitude_m


def async_report_damage(
    hass: HomeAssistant, entry: ConfigEntry, settings: Settings
) -> None:
    """Have a repair for each part of an entry that cannot be read, and for no other."""
    left_out = {key: "" for key in settings.parts if not settings.has(key)}
    async_report_subentries(hass, entry, "damaged_subentry", left_out)
    damaged = settings.options.damaged
    async_report(hass, entry, "damaged_skyline", CONF_SKYLINE in damaged)
    async_report(hass, entry, "damaged_site", CONF_SITE in damaged)
    keys = ", ".join(key for key in damaged if key not in (CONF_SKYLINE, CONF_SITE))
    async_report(hass, entry, "damaged_options", keys, part=keys)
    names = ", ".join(settings.unread_changes)
    async_report(hass, entry, "change_not_applied", names, part=names)
