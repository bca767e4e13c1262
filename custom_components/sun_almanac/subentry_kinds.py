"""The table of the kinds of subentry, and what follows from it for a whole place."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from weakref import WeakKeyDictionary

from homeassistant.config_entries import ConfigSubentryFlow

from .const import (
    SUBENTRY_BLIND,
    SUBENTRY_ELEVATION,
    SUBENTRY_MOON,
    SUBENTRY_OBSTACLE,
    SUBENTRY_PERIOD,
    SUBENTRY_WINDOW,
)
from .entities import devices
from .entities.devices import Device, Devices
from .flows.blind import BlindFlow
from .flows.obstacle import ObstacleFlow
from .flows.period import PeriodFlow
from .flows.subentries import ElevationFlow, MoonFlow
from .flows.window import WindowFlow
from .settings.blinds import read_blind
from .settings.place_settings import Reader, Settings
from .settings.readers import read_level, read_obstacle, read_period, read_window
from .solar.events.named import Recurrence


@dataclass(frozen=True)
class SubentryKind:
    """How a kind of subentry is read and edited, and which entities it has."""

    read: Reader
    dialog: type[ConfigSubentryFlow]
    device: Callable[[Settings, str], Device] | None = None
    """Makes its device from the settings and the subentry's id, if it has entities."""


# In the order of the buttons on the integration's page. Windows and obstacles come
# last, since the map mostly does their job.
SUBENTRY_KINDS: Mapping[str, SubentryKind] = {
    SUBENTRY_BLIND: SubentryKind(read_blind, BlindFlow, devices.of_blind),
    SUBENTRY_PERIOD: SubentryKind(read_period, PeriodFlow, devices.of_period),
    SUBENTRY_MOON: SubentryKind(dict, MoonFlow, devices.of_moon),
    SUBENTRY_ELEVATION: SubentryKind(read_level, ElevationFlow, devices.of_elevation),
    SUBENTRY_WINDOW: SubentryKind(read_window, WindowFlow, devices.of_window),
    SUBENTRY_OBSTACLE: SubentryKind(read_obstacle, ObstacleFlow),
}
READERS = {name: kind.read for name, kind in SUBENTRY_KINDS.items()}

_DEVICES: WeakKeyDictionary[Settings, Devices] = WeakKeyDictionary()


def devices_of(settings: Settings) -> Devices:
    """Return a place's devices. They are made once, along with its first timetable."""
    if settings not in _DEVICES:
        _DEVICES[settings] = {None: devices.of_place(settings)} | {
            key: device(settings, key)
            for key, part in settings.parts.items()
            if settings.has(key) and (device := SUBENTRY_KINDS[part.kind].device)
        }
    return _DEVICES[settings]


def recurrences_of(settings: Settings) -> Iterator[Recurrence]:
    """Yield all that a place's entities look up in its timetable."""
    for device in devices_of(settings).values():
        for row in device.rows.values():
            yield from row.recurrences
