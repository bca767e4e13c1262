"""A place's sunshine: the tracker of its present source, and the store behind it.

`.storage/sun_almanac.<entry id>.sunshine` holds today's sunshine, the last verdict, a
light sensor's `standing` value and, while the source is not believed, the `outage`.
"""

from collections.abc import Callable
from dataclasses import asdict
from datetime import date

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback

from ..inputs.sunshine.trust import Outage, Standing, async_report_source
from ..settings.readers import SunshineOptions
from ..solar.light.delays import Delayed
from ..solar.schedule.timetable import Timetable
from ..support.clock import current_second
from ..support.store import AlmanacStore, Json
from .snapshot import SkyReport
from .sunshine_tracker import Record, SunshineTracker

# What a power cut can lose of the day's count. It spares an SD card.
_SAVE_DELAY_SECONDS = 600


def sunshine_store(hass: HomeAssistant, entry: ConfigEntry) -> AlmanacStore:
    """Return the store of a place's sunshine. If it is damaged, the day starts anew."""
    return AlmanacStore(hass, f"{entry.entry_id}.sunshine", replaces_damaged=True)


def _read_outage(stored: Json | None) -> Outage | None:
    if stored is None:
        return None
    watts = stored["doubted_w"]
    return Outage(int(stored["since_second"]), None if watts is None else float(watts))


def _read_standing(stored: Json | None) -> Standing | None:
    if stored is None:
        return None
    # A wrong clock, or damage, can have left a time that no sky is known for.
    since = min(max(int(stored["since_second"]), 0), current_second())
    return Standing(float(stored["level_w"]), since)


class Sunshine:
    """Has a tracker while the place has a source, and hands its record to the next."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        altitude_m: Callable[[], float],
        on_change: CALLBACK_TYPE,
    ) -> None:
        self._hass, self._entry = hass, entry
        self._altitude_m, self._on_change = altitude_m, on_change
        self._store = sunshine_store(hass, entry)
        self._tracker: SunshineTracker | None = None
        self._kept: Record | None = None

    @property
    def shown(self) -> SkyReport | None:
        """What the entities are to show until the position's next update."""
        return self._tracker.shown if self._tracker else None

    async def async_load(self) -> None:
        """Read the store, unless that has been done."""
        await self._store.async_read_once(self._read)

    @callback
    def async_follow(self, options: SunshineOptions | None) -> None:
        """Follow a source, or none, in place of the earlier one."""
        if self._tracker and self._tracker.options != options:
            self._end_tracker()
        if options is None:
            async_report_source(self._hass, self._entry, None, None)
        elif self._tracker is None:
            self._tracker = SunshineTracker(
                self._hass,
                self._entry,
                options,
                self._altitude_m,
                self._on_change,
                self._save_soon,
            )
            self._tracker.async_start(self._kept)

    @callback
    def async_renew(self, timetable: Timetable, second: int) -> SkyReport | None:
        """Return the sky in a second at which the position is updated."""
        return self._tracker.async_renew(timetable, second) if self._tracker else None

    async def async_stop(self) -> None:
        """Follow no source, and write what is still to be written."""
        self._end_tracker()
        await self._store.async_save_if_due(self._to_store)

    def _end_tracker(self) -> None:
        if self._tracker is not None:
            self._tracker.async_stop()
            self._kept, self._tracker = self._tracker.record(), None
            self._save_soon()

    def _save_soon(self) -> None:
        self._store.async_save_within(self._to_store, _SAVE_DELAY_SECONDS)

    def _read(self, stored: Json) -> None:
        on, since = stored["on"], stored["contradicted_since"]
        self._kept = Record(
            date.fromisoformat(stored["date"]),
            max(int(stored["sunshine_seconds"]), 0),
            str(stored["judged_by"]),
            Delayed(
                None if on is None else bool(on), None if since is None else int(since)
            ),
            int(stored["heard_second"]),
            _read_outage(stored.get("outage")),
            _read_standing(stored.get("standing")),
        )

    def _to_store(self) -> Json:
        record = self._tracker.record() if self._tracker else self._kept
        assert record is not None
        return {
            "date": record.date.isoformat(),
            "sunshine_seconds": record.sunshine_seconds,
            "judged_by": record.judged_by,
            "on": record.verdict.on,
            "contradicted_since": record.verdict.contradicted_since,
            "heard_second": record.heard_second,
            **({"outage": asdict(record.outage)} if record.outage else {}),
            **({"standing": asdict(record.standing)} if record.standing else {}),
        }
