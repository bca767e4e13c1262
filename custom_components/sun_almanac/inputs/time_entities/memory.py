"""The moments that time entities have moved on from, and the firings that they limit.

A phone's alarm moves on as it rings, and a time can be changed after a firing. Both
are kept over a restart, so that nothing fires twice. A home that uses no time entity
reads and writes nothing.

`.storage/sun_almanac.helpers` holds the last three days' firings of triggers that use a
time entity, and the moments that a timestamp sensor has moved on from. A trigger's key
spells out its place or window, its events and the options that are set: see
`automation/fired.py`, which also takes over what release 1.1 stored under a digest.
"""

from datetime import date

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.singleton import singleton
from homeassistant.util import dt as dt_util

from ...const import DOMAIN
from ...solar.schedule.firing import Firing
from ...solar.schedule.limits import LIMIT_REACH_SECONDS
from ...support.store import AlmanacStore, Json

_MOST_MOMENTS = 16
# Gathers the firings of one event into one write.
_SAVE_DELAY_SECONDS = 1


class TimeMemory:
    """The last days' moments by entity id, and their firings by rule."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._store = AlmanacStore(hass, "helpers")
        self.moments: dict[str, tuple[int, ...]] = {}
        self.firings: dict[str, tuple[Firing, ...]] = {}

    async def async_load(self) -> None:
        """Read what is stored, the first time."""
        await self._store.async_read_once(self._read)

    async def async_remove(self) -> None:
        """Forget everything."""
        self.moments, self.firings = {}, {}
        await self._store.async_remove()

    @callback
    def async_add_moment(self, entity_id: str, second: int) -> None:
        """Keep a moment that a sensor has moved on from."""
        moments = {*self.moments.get(entity_id, ()), second}
        self.moments[entity_id] = tuple(sorted(moments)[-_MOST_MOMENTS:])
        self._save()

    @callback
    def async_set_firings(self, key: str, firings: tuple[Firing, ...]) -> None:
        """Keep what a rule has fired."""
        self.firings[key] = firings
        self._save()

    @callback
    def async_move_firings(self, old_key: str, key: str) -> None:
        """Keep under a new key what is under an old one, if anything."""
        if firings := self.firings.pop(old_key, None):
            self.async_set_firings(key, (*self.firings.get(key, ()), *firings))

    def _read(self, stored: Json) -> None:
        if not stored:
            return
        self.moments = {
            entity_id: tuple(map(int, seconds))
            for entity_id, seconds in dict(stored["moments"]).items()
        }
        self.firings = {
            key: tuple(
                Firing(int(second), event, at and int(at), date.fromisoformat(day))
                for second, event, at, day in firings
            )
            for key, firings in dict(stored["firings"]).items()
        }

    def _save(self) -> None:
        oldest = dt_util.utcnow().timestamp() - LIMIT_REACH_SECONDS
        self.moments = {
            entity_id: recent
            for entity_id, seconds in self.moments.items()
            if (recent := tuple(each for each in seconds if each > oldest))
        }
        self.firings = {
            key: fired
            for key, firings in self.firings.items()
            if (fired := tuple(each for each in firings if each.second > oldest))
        }
        self._store.async_delay_save(self._to_store, _SAVE_DELAY_SECONDS)

    @callback
    def _to_store(self) -> Json:
        return {
            "moments": dict(self.moments),
            "firings": {
                key: [[*each[:3], each.date.isoformat()] for each in firings]
                for key, firings in self.firings.items()
            },
        }


@singleton(f"{DOMAIN}_time_memory")
def time_memory(hass: HomeAssistant) -> TimeMemory:
    """Return the one memory, which is empty until it has been loaded."""
    return TimeMemory(hass)
