"""Whether the Sun shines at a place with a source, and for how long it has today."""

from datetime import date, datetime
from math import isclose

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import EVENT_HOMEASSISTANT_STOP
from homeassistant.core import CALLBACK_TYPE, Event, HassJob, HomeAssistant, callback
from homeassistant.helpers.event import async_call_later
from homeassistant.util import dt as dt_util

from ..const import DOMAIN
from ..inputs.sunshine.source import Basis, Measurement, Reading, read_source
from ..inputs.sunshine.trust import Outage, OutageRepair, Standing, is_believable
from ..inputs.sunshine.watch import async_watch_source
from ..settings.place_settings import Settings
from ..settings.readers import SunshineOptions
from ..solar.events.sunlight import DIRECT_SUN
from ..solar.light.clear_sky import LUX_PER_WATT, Light, clear_sky_at
from ..solar.light.delays import Delayed
from ..solar.schedule.timetable import Timetable
from ..support.clock import current_second
from ..support.repairs import digest
from .snapshot import HIGH_ENOUGH, SkyReport
from .sunshine_memory import Record, SunshineMemory

_GRACE_SECONDS = 600
# The clear sky moves on under a reading that stands still.
_REVIEW_SECONDS = 120
# Between the position's updates, light is shown anew only this often, and only if it
# has changed by this share.
_QUIET_SECONDS = 60
_NOTICEABLE_CHANGE = 0.1


def _seconds_in_reach(timetable: Timetable, start: int, end: int) -> int:
    """Return for how long a clear sky would have given sunshine."""
    high = timetable.timelines[HIGH_ENOUGH].part(start, end)
    direct = timetable.timelines[DIRECT_SUN].part(start, end)
    return sum(direct.seconds_on(*span) for span in high.spans(start, end))


def _looks_alike(first: SkyReport, second: SkyReport) -> bool:
    if first.light is None or second.light is None:
        return first.light is second.light
    return first.basis is second.basis and isclose(
        first.light.level,
        second.light.level,
        rel_tol=_NOTICEABLE_CHANGE,
        abs_tol=1 / LUX_PER_WATT,
    )


class SunshineTracker:
    """Judges every report, and tells of a change only when one is worth showing."""

    shown: SkyReport

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        settings: Settings,
        options: SunshineOptions,
        on_change: CALLBACK_TYPE,
    ) -> None:
        self._hass, self._entry, self._settings = hass, entry, settings
        self._options, self._on_change = options, on_change
        self._memory = SunshineMemory(hass, entry, self._record)
        self._job = HassJob(self._review, f"{DOMAIN} sunshine", cancel_on_shutdown=True)
        self._cancel_timer: CALLBACK_TYPE | None = None
        self._timetable: Timetable | None = None
        self._is_stopped = False
        self._reading: Reading | None = None
        self._away_since: int | None = current_second()
        self._outage: Outage | None = None
        self._standing: Standing | None = None
        self._repair = OutageRepair(hass, entry)
        self._verdict = Delayed()
        self._is_sunny = False
        """Without the delays."""
        self._date, self._sunshine_seconds = date.min, 0
        self._counted_until = current_second()
        self._told_second = 0

    async def async_start(self) -> None:
        """Go on from what was kept, and follow the source while the place is loaded."""
        hass, entry = self._hass, self._entry
        if kept := await self._memory.async_load():
            self._date, self._sunshine_seconds = kept.date, kept.sunshine_seconds
            is_recent = 0 <= current_second() - kept.heard_second < _GRACE_SECONDS
            if kept.judged_by == self._judged_by:
                self._outage, self._standing = kept.outage, kept.standing
                if is_recent:
                    self._verdict, self._away_since = kept.verdict, kept.heard_second
        self._on_source()
        async_watch_source(
            hass, entry, self._options.source, self._on_source, self._on_rename
        )
        entry.async_on_unload(
            hass.bus.async_listen(EVENT_HOMEASSISTANT_STOP, self._on_stop)
        )
        entry.async_on_unload(self._async_stop)

    @callback
    def async_renew(self, timetable: Timetable, second: int) -> SkyReport:
        """Return all as it is in a second, at which the position is updated."""
        self._timetable = timetable
        self.shown = self._advance(timetable, second)
        self._wake_by(timetable, second)
        return self.shown

    @property
    def _judged_by(self) -> str:
        options = self._options
        return digest(
            repr((options.source, options.threshold_percent, options.ceiling))
        )

    @callback
    def _on_rename(self, entity_id: str) -> None:
        self._options = self._options._replace(source=entity_id)

    @callback
    def _on_source(self) -> None:
        reading = read_source(self._hass, self._options)
        if isinstance(reading, Measurement):
            if self._standing is None or self._standing.level_w != reading.level_w:
                self._standing = Standing(reading.level_w, reading.since_second)
            reading = reading._replace(since_second=self._standing.since_second)
        if reading is not None:
            self._reading, self._away_since = reading, None
        elif self._away_since is None:
            self._away_since = current_second()
        self._review()

    @callback
    def _review(self, _: datetime | None = None) -> None:
        timetable, second = self._timetable, current_second()
        # A timetable that is on its way will bring a renewal.
        if timetable is None or not timetable.covers(timetable.place, second):
            return
        latest = self._advance(timetable, second)
        quiet_until = self._told_second + _QUIET_SECONDS
        if latest.sunny == self.shown.sunny:
            if _looks_alike(latest, self.shown):
                self._wake_by(timetable, second)
                return
            if self._told_second <= second < quiet_until:
                self._wake_by(timetable, second, quiet_until)
                return
            latest = latest._replace(sunshine_seconds=self.shown.sunshine_seconds)
        self.shown, self._told_second = latest, second
        self._wake_by(timetable, second)
        self._on_change()

    def _advance(self, timetable: Timetable, second: int) -> SkyReport:
        """Count the sunshine up to a second, and judge the sky in it."""
        self._count(timetable, second)
        observer, altitude_m = (
            timetable.place.observer,
            self._settings.altitude_m(self._hass),
        )
        clear = clear_sky_at(observer, second, altitude_m)
        reading, outage = self._reading, self._outage
        doubted_w = outage.doubted_w if outage else None
        if self._away_since is not None:
            self._away_since = min(self._away_since, second)
            if second >= self._away_since + _GRACE_SECONDS:
                self._reading = None
                return self._without_source(clear, second, doubted_w)
        # Just after a start. The clear sky would flash up, and switch lights off.
        if reading is None:
            return SkyReport(None, None, None, self._verdict.on, self._sunshine_seconds)
        if isinstance(reading, Measurement) and (
            reading.level_w == doubted_w
            or not is_believable(reading, observer, second, altitude_m)
        ):
            return self._without_source(clear, second, reading.level_w)
        self._set_outage(None, second)
        sky, basis = reading.sky(clear, observer, second, altitude_m)
        self._is_sunny = sky.sunny
        self._verdict = self._verdict.told(sky.sunny, second, self._options.delays)
        return SkyReport(
            sky.light, basis, sky.clearness, self._verdict.on, self._sunshine_seconds
        )

    def _without_source(
        self, clear: Light, second: int, doubted_w: float | None
    ) -> SkyReport:
        """Give up the verdict, and return the clear sky."""
        since = min(self._outage.since_second, second) if self._outage else second
        self._set_outage(Outage(since, doubted_w), second)
        self._verdict, self._is_sunny = Delayed(), False
        return SkyReport(clear, Basis.CLEAR_SKY, None, None, self._sunshine_seconds)

    def _set_outage(self, outage: Outage | None, second: int) -> None:
        if self._is_stopped:
            return
        if outage != self._outage:
            self._outage = outage
            self._memory.async_save_soon()
        self._repair.async_update(self._options.source, outage, second)

    def _count(self, timetable: Timetable, second: int) -> None:
        since, self._counted_until = self._counted_until, second
        if self._date != timetable.today.date:
            self._date, self._sunshine_seconds = timetable.today.date, 0
        # After a longer gap the clock has been corrected, or it was night.
        since = max(since, timetable.start, second - 2 * _REVIEW_SECONDS)
        if self._is_sunny and since < second:
            gained = _seconds_in_reach(timetable, since, second)
            self._sunshine_seconds += gained
            if gained and not self._is_stopped:
                self._memory.async_save_soon()

    def _wake_by(self, timetable: Timetable, second: int, *also: int) -> None:
        """Set the timer for the first thing that falls due."""
        self._stop_timer()
        due = [*also, self._verdict.due(self._options.delays) or second]
        if self._away_since is not None:
            due.append(self._away_since + _GRACE_SECONDS)
        if timetable.timelines[HIGH_ENOUGH].is_on(second):
            due.append(second + _REVIEW_SECONDS)
        if (coming := [at for at in due if at > second]) and not self._is_stopped:
            delay = min(coming) - dt_util.utcnow().timestamp()
            self._cancel_timer = async_call_later(self._hass, delay, self._job)

    def _stop_timer(self) -> None:
        if self._cancel_timer is not None:
            self._cancel_timer()
            self._cancel_timer = None

    def _record(self) -> Record:
        second, timetable = current_second(), self._timetable
        if timetable is not None and timetable.covers(timetable.place, second):
            self._count(timetable, second)
        heard = second if self._away_since is None else self._away_since
        return Record(
            self._date,
            self._sunshine_seconds,
            self._judged_by,
            self._verdict,
            heard,
            self._outage,
            self._standing,
        )

    @callback
    def _on_stop(self, _: Event) -> None:
        self._memory.async_save_soon()

    async def _async_stop(self) -> None:
        self._is_stopped = True
        self._stop_timer()
        await self._memory.async_save()
