"""Which dates a workday sensor has made exceptions from Monday to Friday.

`.storage/sun_almanac.<entry id>.workdays` holds which of the last three dates were
workdays by that sensor.
"""

from datetime import date, timedelta

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import STATE_OFF, STATE_ON
from homeassistant.core import HomeAssistant

from ..solar.schedule.days_off import is_weekend
from ..support.store import AlmanacStore, Json

_KEPT = timedelta(days=2)
# At midnight, a sensor can still be showing yesterday for a moment.
_SAVE_DELAY_SECONDS = 10


def workdays_store(hass: HomeAssistant, entry: ConfigEntry) -> AlmanacStore:
    """Return the store of a place's last few dates."""
    return AlmanacStore(hass, f"{entry.entry_id}.workdays", replaces_damaged=True)


class Workdays:
    """Keeps what a sensor has said: it knows only today, and can be late to start."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        self._hass, self._store = hass, workdays_store(hass, entry)
        self._is_workday: dict[date, bool] = {}

    async def async_load(self) -> None:
        """Read the store, unless that has been done."""
        await self._store.async_read_once(self._read)

    async def async_stop(self) -> None:
        """Write what is still to be written."""
        await self._store.async_save_if_due(self._to_store)

    def exceptions(self, entity_id: str | None, today: date) -> frozenset[date]:
        """Return the recent weekdays that are off, and weekend days that are not.

        A sensor that is away keeps to what it said today.
        """
        if entity_id is None:
            return frozenset()
        days = {
            day: works
            for day, works in self._is_workday.items()
            if today - day <= _KEPT
        }
        # Today is a day off until the sensor speaks: a bedroom's blind had better open
        # late than twice.
        days.setdefault(today, False)
        state = self._hass.states.get(entity_id)
        if state is not None and state.state in (STATE_ON, STATE_OFF):
            days[today] = state.state == STATE_ON
        if days != self._is_workday:
            self._is_workday = days
            self._store.async_save_within(self._to_store, _SAVE_DELAY_SECONDS)
        return frozenset(day for day, works in days.items() if works == is_weekend(day))

    def _read(self, stored: Json) -> None:
        days = dict(stored["is_workday"]).items()
        self._is_workday = {date.fromisoformat(day): bool(works) for day, works in days}

    def _to_store(self) -> Json:
        return {
            "is_workday": {str(day): works for day, works in self._is_workday.items()}
        }
