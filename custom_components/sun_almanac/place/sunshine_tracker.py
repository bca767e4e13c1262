"""Whether the Sun shines at a place with a source, and for how long it has today."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import date
from math import isclose

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import EVENT_HOMEASSISTANT_STOP
from homeassistant.core import CALLBACK_TYPE, Event, HomeAssistant, callback
from homeassistant.helpers.entity_registry import EventEntityRegistryUpdatedData
from homeassistant.helpers.event import (
    async_track_entity_registry_updated_event,
    async_track_state_change_event,
)
from homeassistant.helpers.start import async_at_started
from homeassistant.util import dt as dt_util

from ..inputs.sunshine.source import Basis, Measurement, Reading, read_source
from ..inputs.sunshine.trust import Outage, Standing, async_report_source, is_believable
from ..inputs.weather.clouds import read_weather
from ..settings.readers import SunshineOptions
from ..solar import Observer
from ..solar.events.sunlight import DIRECT_SUN
from ..solar.light.clear_sky import LUX_PER_WATT, Light, clear_sky_at
from ..solar.light.delays import Delayed
from ..solar.schedule.timetable import Timetable
from ..support.clock import current_second
from ..support.repairs import digest
from ..support.timer import Timer
from .snapshot import HIGH_ENOUGH, SkyReport

_GRACE_SECONDS = 600
# A reading is judged again though unchanged, since the clear sky's light changes.
_REVIEW_SECONDS = 120
# Between the position's updates, light is shown anew only this often, and only if it
# has changed by this share.
_QUIET_SECONDS = 60
_NOTICEABLE_CHANGE = 0.1


@dataclass(frozen=True)
class Record:
    """What a tracker leaves for the next one, after a restart or with other options."""

    date: date
    sunshine_seconds: int
    judged_by: str
    """A digest of the options that the verdict was reached with."""
    verdict: Delayed
    heard_second: int
    """When the source last had a value."""
    outage: Outage | None
    standing: Standing | None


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
        options: SunshineOptions,
        altitude_m: Callable[[], float],
        on_change: CALLBACK_TYPE,
        save_soon: CALLBACK_TYPE,
    ) -> None:
        self._hass, self._entry, self.options = hass, entry, options
        self._altitude_m = altitude_m
        self._on_change, self._save_soon = on_change, save_soon
        self._timer = Timer(hass, self._review)
        self._stops: list[CALLBACK_TYPE] = []
        self._timetable: Timetable | None = None
        self._reading: Reading | None = None
        self._away_since: int | None = current_second()
        self._outage: Outage | None = None
        self._standing: Standing | None = None
        self._verdict = Delayed()
        self._is_sunny = False
        """The latest judgement, which `_verdict` follows after its delays."""
        self._date, self._sunshine_seconds = date.min, 0
        self._counted_until = current_second()
        self._told_second = 0

    @callback
    def async_start(self, kept: Record | None) -> None:
        """Go on from an earlier tracker's record, and follow the source."""
        if kept:
            self._date, self._sunshine_seconds = kept.date, kept.sunshine_seconds
            is_recent = 0 <= current_second() - kept.heard_second < _GRACE_SECONDS
            if kept.judged_by == self._judged_by:
                self._outage, self._standing = kept.outage, kept.standing
                if is_recent:
                    self._verdict, self._away_since = kept.verdict, kept.heard_second
        self._on_source()
        self._listen()

    @callback
    def async_stop(self) -> None:
        """Stop following the source."""
        self._timer.async_cancel()
        while self._stops:
            self._stops.pop()()

    @callback
    def async_renew(self, timetable: Timetable, second: int) -> SkyReport:
        """Return the sky in a second in which the Sun's position is updated."""
        self._timetable = timetable
        self.shown = self._advance(timetable, second)
        self._wake_by(timetable, second)
        return self.shown

    @property
    def _judged_by(self) -> str:
        options = self.options
        return digest(
            repr((options.source, options.threshold_percent, options.ceiling))
        )

    def _listen(self) -> None:
        hass, source = self._hass, self.options.source
        stand_ins = filter(None, [self.options.stand_in])
        self._stops = [
            async_track_state_change_event(hass, [*stand_ins], self._on_source),
            async_track_state_change_event(hass, source, self._on_source),
            async_track_entity_registry_updated_event(hass, source, self._on_registry),
            async_at_started(hass, self._on_source),
            hass.bus.async_listen(EVENT_HOMEASSISTANT_STOP, self._on_stop),
        ]

    @callback
    def _on_registry(self, event: Event[EventEntityRegistryUpdatedData]) -> None:
        # At once, since a source that is only renamed keeps its verdict.
        if "old_entity_id" in event.data:
            self.options = replace(self.options, source=event.data["entity_id"])
            self.async_stop()
            self._listen()
        self._on_source()

    @callback
    def _on_source(self, _: object = None) -> None:
        reading = read_source(self._hass, self.options)
        if isinstance(reading, Measurement):
            if self._standing is None or self._standing.level_w != reading.level_w:
                self._standing = Standing(reading.level_w, reading.since_second)
            reading = replace(reading, since_second=self._standing.since_second)
        if reading is not None:
            self._reading, self._away_since = reading, None
        elif self._away_since is None:
            self._away_since = current_second()
        self._review()

    def _review(self) -> None:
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
            latest = replace(latest, sunshine_seconds=self.shown.sunshine_seconds)
        self.shown, self._told_second = latest, second
        self._wake_by(timetable, second)
        self._on_change()

    def _advance(self, timetable: Timetable, second: int) -> SkyReport:
        """Count the sunshine up to a second, and judge the sky in it."""
        self._count(timetable, second)
        outage, report = self._outage, self._judge(timetable.place.observer, second)
        if outage != self._outage:
            self._save_soon()
        async_report_source(self._hass, self._entry, self.options.source, self._outage)
        return report

    def _judge(self, observer: Observer, second: int) -> SkyReport:
        altitude_m = self._altitude_m()
        clear = clear_sky_at(observer, second, altitude_m)
        reading, outage = self._reading, self._outage
        doubted_w = outage.doubted_w if outage else None
        if self._away_since is not None:
            self._away_since = min(self._away_since, second)
            if second >= self._away_since + _GRACE_SECONDS:
                self._reading = None
                return self._without_source(clear, observer, second, doubted_w)
        if reading is None and outage and self.options.stand_in:
            return self._without_source(clear, observer, second, doubted_w)
        # Just after a start the light is unknown. To show the clear sky's until the
        # first reading would switch lamps off.
        if reading is None:
            return SkyReport(None, None, None, self._verdict.on, self._sunshine_seconds)
        if isinstance(reading, Measurement) and (
            reading.level_w == doubted_w
            or not is_believable(reading, observer, second, altitude_m)
        ):
            return self._without_source(clear, observer, second, reading.level_w)
        self._outage = None
        return self._going_by(reading, clear, observer, second)

    def _going_by(
        self, reading: Reading, clear: Light, observer: Observer, second: int
    ) -> SkyReport:
        sky = reading.sky(clear, observer, second, self._altitude_m())
        is_measured = isinstance(reading, Measurement) and not reading.at_ceiling
        basis = Basis.MEASURED if is_measured else Basis.ESTIMATED
        self._is_sunny = sky.sunny
        self._verdict = self._verdict.told(sky.sunny, second, self.options.delays)
        return SkyReport(
            sky.light, basis, sky.clearness, self._verdict.on, self._sunshine_seconds
        )

    def _without_source(
        self, clear: Light, observer: Observer, second: int, doubted_w: float | None
    ) -> SkyReport:
        """Go by the weather or, failing that, return the clear sky with no verdict."""
        since = min(self._outage.since_second, second) if self._outage else second
        self._outage = Outage(since, doubted_w)
        weather = self._hass.states.get(self.options.stand_in or "")
        if weather is not None and (clouds := read_weather(weather)) is not None:
            return self._going_by(clouds, clear, observer, second)
        self._verdict, self._is_sunny = Delayed(), False
        return SkyReport(clear, Basis.CLEAR_SKY, None, None, self._sunshine_seconds)

    def _count(self, timetable: Timetable, second: int) -> None:
        since, self._counted_until = self._counted_until, second
        if self._date != timetable.today.date:
            self._date, self._sunshine_seconds = timetable.today.date, 0
        # After a longer gap the clock has been corrected, or it was night.
        since = max(since, timetable.start, second - 2 * _REVIEW_SECONDS)
        if self._is_sunny and since < second:
            gained = _seconds_in_reach(timetable, since, second)
            self._sunshine_seconds += gained
            if gained:
                self._save_soon()

    def _wake_by(self, timetable: Timetable, second: int, *also: int) -> None:
        """Set the timer for the first thing that falls due."""
        self._timer.async_cancel()
        due = [*also, self._verdict.due(self.options.delays) or second]
        if self._away_since is not None:
            due.append(self._away_since + _GRACE_SECONDS)
        if timetable.timelines[HIGH_ENOUGH].is_on(second):
            due.append(second + _REVIEW_SECONDS)
        if coming := [at for at in due if at > second]:
            self._timer.async_set(min(coming) - dt_util.utcnow().timestamp())

    def record(self) -> Record:
        """Return what is to be kept, with the sunshine counted up to now."""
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
        self._save_soon()
