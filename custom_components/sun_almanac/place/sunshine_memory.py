"""Today's sunshine and the last verdict, kept over a reload or a restart."""

from collections.abc import Callable
from datetime import date
from typing import Any, NamedTuple

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.storage import Store

from ..const import DOMAIN, LOGGER
from ..inputs.sunshine.trust import Outage, Standing
from ..settings.readers import UNREADABLE
from ..solar.light.delays import Delayed
from ..support.clock import current_second

# What a power cut can lose of the day's count. It spares an SD card.
_SAVE_DELAY_SECONDS = 600


class Record(NamedTuple):
    """What is kept."""

    date: date
    sunshine_seconds: int
    judged_by: str
    """A digest of the options that the verdict was reached with."""
    verdict: Delayed
    heard_second: int
    """When the source last had a value."""
    outage: Outage | None
    standing: Standing | None


def sunshine_store(hass: HomeAssistant, entry: ConfigEntry) -> Store[dict[str, Any]]:
    """Return the store of a place's sunshine."""
    return Store(hass, 1, f"{DOMAIN}.{entry.entry_id}.sunshine", atomic_writes=True)


def _read_outage(stored: dict[str, Any] | None) -> Outage | None:
    if stored is None:
        return None
    watts = stored["doubted_w"]
    return Outage(int(stored["since_second"]), None if watts is None else float(watts))


def _read_standing(stored: dict[str, Any] | None) -> Standing | None:
    if stored is None:
        return None
    # A wrong clock, or damage, can have left a time that no sky is known for.
    since = min(max(int(stored["since_second"]), 0), current_second())
    return Standing(float(stored["level_w"]), since)


class SunshineMemory:
    """Asks for the record at the moment when it writes."""

    def __init__(
        self, hass: HomeAssistant, entry: ConfigEntry, record: Callable[[], Record]
    ) -> None:
        self._store = sunshine_store(hass, entry)
        self._record = record
        self._is_due = False

    async def async_load(self) -> Record | None:
        """Return what was kept. Without it, the day is counted anew."""
        try:
            if (stored := await self._store.async_load()) is None:
                return None
            on, since = stored["on"], stored["contradicted_since"]
            return Record(
                date.fromisoformat(stored["date"]),
                max(int(stored["sunshine_seconds"]), 0),
                str(stored["judged_by"]),
                Delayed(
                    None if on is None else bool(on),
                    None if since is None else int(since),
                ),
                int(stored["heard_second"]),
                _read_outage(stored.get("outage")),
                _read_standing(stored.get("standing")),
            )
        except HomeAssistantError, NotImplementedError:
            # What cannot even be opened must not be written over.
            self._store.make_read_only()
        except UNREADABLE:
            pass
        LOGGER.warning("%s cannot be read, and can be deleted", self._store.path)
        return None

    @callback
    def async_save_soon(self) -> None:
        """Write within ten minutes, or when Home Assistant stops."""
        # Asking again would put the write off for as long as the Sun shines.
        if not self._is_due:
            self._is_due = True
            self._store.async_delay_save(self._to_store, _SAVE_DELAY_SECONDS)

    async def async_save(self) -> None:
        """Write now."""
        await self._store.async_save(self._to_store())

    @callback
    def _to_store(self) -> dict[str, Any]:
        self._is_due = False
        record = self._record()
        return {
            "date": record.date.isoformat(),
            "sunshine_seconds": record.sunshine_seconds,
            "judged_by": record.judged_by,
            **record.verdict._asdict(),
            "heard_second": record.heard_second,
            **({"outage": record.outage._asdict()} if record.outage else {}),
            **({"standing": record.standing._asdict()} if record.standing else {}),
        }
