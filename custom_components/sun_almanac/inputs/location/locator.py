"""Where a place is now: at home, at fixed coordinates, or with a tracker.

A tracked place keeps its last position in `.storage/sun_almanac.<entry id>`, with the
`origin` that it started from. What a damaged store held is kept under `unread`.
"""

from collections.abc import Callable
from contextlib import ExitStack
from datetime import tzinfo
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import (
    ATTR_GPS_ACCURACY,
    ATTR_LATITUDE,
    ATTR_LONGITUDE,
    CONF_ENTITY_ID,
    CONF_LATITUDE,
    CONF_LONGITUDE,
    CONF_TIME_ZONE,
    EVENT_CORE_CONFIG_UPDATE,
    STATE_HOME,
)
from homeassistant.core import (
    Event,
    EventStateChangedData,
    HomeAssistant,
    State,
    callback,
)
from homeassistant.exceptions import ConfigEntryError
from homeassistant.helpers.event import TrackStates, async_track_state_change_filtered
from homeassistant.util import dt as dt_util
from homeassistant.util.location import distance

from ...const import CONF_KIND, DOMAIN, PlaceKind
from ...settings.readers import read_coordinates
from ...solar.ground import Coordinates
from ...support.repairs import async_report
from ...support.store import UNREADABLE, AlmanacStore, Json

# A move this short shifts a sunset by about a second.
_JITTER_M = 250
_SAVE_DELAY_SECONDS = 300
_ZONE = "zone"


def metres_between(first: Coordinates, second: Coordinates) -> float:
    """Return the distance between two points."""
    metres = distance(*first, *second)
    # The formula gives up between antipodes.
    return 20e6 if metres is None else metres


def position_of(hass: HomeAssistant, state: State) -> Coordinates | None:
    """Return where an entity is: at its coordinates, or else at its zone."""
    return _coordinates_of(state) or next(
        filter(None, map(_coordinates_of, _zones_of(hass, state))), None
    )


def _zones_of(hass: HomeAssistant, state: State) -> list[State]:
    """Return the zones that an entity says it is in, the smallest first."""
    if isinstance(zone_ids := state.attributes.get("in_zones"), list) and zone_ids:
        return list(filter(None, map(hass.states.get, map(str, zone_ids))))
    # Older trackers only have the zone's name as their state.
    return [
        zone
        for zone in hass.states.async_all(_ZONE)
        if state.state == (STATE_HOME if zone.object_id == STATE_HOME else zone.name)
    ]


def _coordinates_of(state: State) -> Coordinates | None:
    try:
        coordinates = (
            float(state.attributes[ATTR_LATITUDE]),
            float(state.attributes[ATTR_LONGITUDE]),
        )
    except KeyError, TypeError, ValueError:
        return None
    # Receivers report 0, 0 when they have no fix.
    no_fix = not any(coordinates) and state.domain != _ZONE
    return (
        coordinates
        if abs(coordinates[0]) <= 90 and abs(coordinates[1]) <= 180 and not no_fix
        else None
    )


def position_store(hass: HomeAssistant, entry: ConfigEntry) -> AlmanacStore:
    """Return the store of a tracked place's last known position."""
    return AlmanacStore(hass, entry.entry_id, private=True, replaces_damaged=True)


class Locator:
    """Follows Home Assistant's own location and time zone."""

    def __init__(
        self, hass: HomeAssistant, entry: ConfigEntry, on_change: Callable[[], None]
    ) -> None:
        self._hass = hass
        self._entry = entry
        self._on_change = on_change
        self._following = ExitStack()

    @property
    def coordinates(self) -> Coordinates:
        """The place's coordinates."""
        return self._hass.config.latitude, self._hass.config.longitude

    @property
    def zone(self) -> tzinfo:
        """The place's time zone."""
        return dt_util.get_default_time_zone()

    async def async_load(self) -> None:
        """Load what `coordinates` and `zone` need."""

    @callback
    def async_follow(self) -> None:
        """Follow the place as its entry now stands."""
        self._following.close()
        self._following.callback(
            self._hass.bus.async_listen(EVENT_CORE_CONFIG_UPDATE, self._on_core_config)
        )
        self._report_damage()

    async def async_stop(self) -> None:
        """Stop following the place."""
        self._following.close()

    def _report_damage(self) -> None:
        async_report(self._hass, self._entry, "damaged_position", False)

    @callback
    def _on_core_config(self, _: Event[Any]) -> None:
        self._on_change()


class FixedLocator(Locator):
    """Stays at the stored coordinates, in the stored zone."""

    _coordinates: Coordinates
    _zone: tzinfo

    @property
    def coordinates(self) -> Coordinates:
        """The place's coordinates."""
        return self._coordinates

    @property
    def zone(self) -> tzinfo:
        """The place's time zone."""
        return self._zone

    async def async_load(self) -> None:
        """Load the time zone."""
        name = self._entry.data[CONF_TIME_ZONE]
        if (zone := await dt_util.async_get_time_zone(name)) is None:
            raise ConfigEntryError(
                translation_domain=DOMAIN,
                translation_key="invalid_time_zone",
                translation_placeholders={"field": CONF_TIME_ZONE, "value": name},
            )
        self._coordinates, self._zone = read_coordinates(self._entry.data), zone


class TrackerLocator(Locator):
    """Follows an entity, in Home Assistant's zone, and remembers where it last was."""

    _origin: Coordinates
    """Where the entity was when it was picked."""
    _coordinates: Coordinates
    _store: AlmanacStore
    _unread: Any = None
    """What a damaged store had. It is written back beside each new position."""

    @property
    def coordinates(self) -> Coordinates:
        """The place's coordinates."""
        return self._coordinates

    async def async_load(self) -> None:
        """Start from the entity's position, or else from the last known one."""
        self._store = position_store(self._hass, self._entry)
        self._coordinates = self._origin = read_coordinates(self._entry.data)
        await self._store.async_read_once(self._read)
        if self._store.is_damaged:
            self._unread = self._store.damaged_content
        self._take_position()

    @callback
    def async_follow(self) -> None:
        """Follow the entity that the entry now names."""
        super().async_follow()
        self._take_position()
        # The zones too, since the entity may be placed by one that moves or loads late.
        followed = TrackStates(False, {self._entry.data[CONF_ENTITY_ID]}, {_ZONE})
        tracking = async_track_state_change_filtered(
            self._hass, followed, self._on_state
        )
        self._following.callback(tracking.async_remove)

    async def async_stop(self) -> None:
        """Stop following the entity, and write its last position."""
        await super().async_stop()
        await self._store.async_save_if_due(self._to_store)

    def _read(self, stored: Json) -> None:
        coordinates, (latitude, longitude) = read_coordinates(stored), stored["origin"]
        self._unread = stored.get("unread")
        # After a reconfiguration the stored position is older than the origin.
        if (latitude, longitude) == self._origin:
            self._coordinates = coordinates

    def _report_damage(self) -> None:
        is_damaged, key = self._store.is_damaged, self._store.key
        async_report(self._hass, self._entry, "damaged_position", is_damaged, part=key)

    @callback
    def _on_state(self, _: Event[EventStateChangedData]) -> None:
        if self._take_position():
            self._on_change()

    def _take_position(self) -> bool:
        """Take the entity's position and return True, unless it may be jitter."""
        state = self._hass.states.get(str(self._entry.data.get(CONF_ENTITY_ID)))
        if state is None or (coordinates := position_of(self._hass, state)) is None:
            return False
        accuracy_m = state.attributes.get(ATTR_GPS_ACCURACY)
        is_from_zone = coordinates != _coordinates_of(state)
        if is_from_zone or not isinstance(accuracy_m, int | float):
            accuracy_m = 0
        if metres_between(self._coordinates, coordinates) <= max(_JITTER_M, accuracy_m):
            return False
        self._coordinates = coordinates
        self._store.async_save_within(self._to_store, _SAVE_DELAY_SECONDS)
        return True

    def _to_store(self) -> Json:
        latitude, longitude = self._coordinates
        return {
            "origin": self._origin,
            CONF_LATITUDE: latitude,
            CONF_LONGITUDE: longitude,
        } | ({} if self._unread is None else {"unread": self._unread})


_LOCATORS = {
    PlaceKind.HOME: Locator,
    PlaceKind.COORDINATES: FixedLocator,
    PlaceKind.TRACKER: TrackerLocator,
}


def locator_for(
    hass: HomeAssistant, entry: ConfigEntry, on_change: Callable[[], None]
) -> Locator:
    """Return the locator for an entry's kind of place."""
    return _LOCATORS[entry.data[CONF_KIND]](hass, entry, on_change)


def check_location(entry: ConfigEntry) -> None:
    """Refuse a place whose own location is damaged, the one part that it needs."""
    try:
        if (kind := PlaceKind(entry.data[CONF_KIND])) is not PlaceKind.HOME:
            read_coordinates(entry.data)
            name = CONF_ENTITY_ID if kind is PlaceKind.TRACKER else CONF_TIME_ZONE
            if not isinstance(entry.data[name], str):
                raise TypeError(name)
    except UNREADABLE as error:
        raise ConfigEntryError(
            translation_domain=DOMAIN, translation_key="damaged_location"
        ) from error
