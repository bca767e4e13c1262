"""Which dates a workday sensor has made exceptions from Monday to Friday."""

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
    """Return the store of a place's exceptions."""
    return AlmanacStore(hass, f"{entry.entry_id}.workdays", replaces_damaged=True)


class Workdays:
    """Keeps what a sensor has said: it knows only today, and can be late to start."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        self._hass, self._store = hass, workdays_store(hass, entry)
        self._exceptions: frozenset[date] = frozenset()

    async def async_load(self) -> None:
        """Read the store, unless that has been done."""
        await self._store.async_read_once(self._read)

    async def async_stop(self) -> None:
        """Write what is still to be written."""
        if self._store.is_save_due:
            await self._store.async_save(self._to_store())

    def exceptions(self, entity_id: str | None, today: date) -> frozenset[date]:
        """Return the dates. A sensor that is away keeps to what it said today."""
        if entity_id is None:
            return frozenset()
        dates = {day for day in self._exceptions if today - day <= _KEPT}
        state = self._hass.states.get(entity_id)
        if state is not None and state.state in (STATE_ON, STATE_OFF):
            is_exception = (state.state == STATE_ON) == is_weekend(today)
            dates = dates | {today} if is_exception else dates - {today}
        if dates != self._exceptions:
            self._exceptions = frozenset(dates)
            self._store.async_save_within(self._to_store, _SAVE_DELAY_SECONDS)
        return self._exceptions

    def _read(self, stored: Json) -> None:
        self._exceptions = frozenset(map(date.fromisoformat, stored["exceptions"]))

    def _to_store(self) -> Json:
        return {"exceptions": sorted(map(str, self._exceptions))}
