"""One place's snapshot, and the one timer that renews it."""

from collections.abc import Iterable
from datetime import datetime

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CALLBACK_TYPE, HassJob, HomeAssistant, callback
from homeassistant.helpers.event import async_call_later
from homeassistant.helpers.update_coordinator import DataUpdateCoordinator, UpdateFailed
from homeassistant.util import dt as dt_util

from ..const import DOMAIN, LOGGER
from ..inputs.location.journey import Journey
from ..inputs.location.locator import locator_for
from ..settings.place_settings import Settings
from ..solar.events.crossings import MOON_UP
from ..solar.events.named import CIVIL, MOON_RECURRENCES, RECURRENCES, Edge, Recurrence
from ..solar.orbit.timescales import HOUR
from ..solar.schedule.timetable import Timetable, build_timetable
from ..solar.sky.place import Place
from ..support.clock import current_second
from .audience import Audience
from .periods import Periods
from .snapshot import HIGH_ENOUGH, Snapshot
from .sunshine import SunshineTracker
from .surroundings import async_observer_at
from .views import async_work_out_and_tidy
from .wanted_spans import async_add_wanted_spans

type AlmanacConfigEntry = ConfigEntry[AlmanacCoordinator]

# Timers do not notice when the clock is corrected, so none may run for long.
_LONGEST_SLEEP_SECONDS = 15 * 60
_RETRY_SECONDS = 60


class AlmanacCoordinator(DataUpdateCoordinator[Snapshot]):
    """Works out a timetable once a day, off the event loop, and reads it in between."""

    config_entry: AlmanacConfigEntry
    journey: Journey

    def __init__(
        self,
        hass: HomeAssistant,
        entry: AlmanacConfigEntry,
        settings: Settings,
        entity_recurrences: Iterable[Recurrence],
    ) -> None:
        super().__init__(hass, LOGGER, config_entry=entry, name=entry.title)
        self.settings = settings
        self.audience = Audience(hass)
        self._recurrences = (
            *entity_recurrences,
            *(Edge(signal, on=True) for signal in settings.signals.values()),
            *(RECURRENCES[event] for event in settings.calendar_events),
        )
        if settings.moon_ids:
            self._recurrences += (Edge(MOON_UP, on=True), *MOON_RECURRENCES.values())
        self._sunshine: SunshineTracker | None = None
        if settings.sunshine is not None:
            self._recurrences += (Edge(HIGH_ENOUGH, on=True),)
            self._sunshine = SunshineTracker(
                hass,
                entry,
                settings,
                settings.sunshine,
                lambda: self.async_step_at(current_second()),
            )
        self._locator = locator_for(hass, entry, self._on_locator_change)
        self._periods = Periods(hass, entry, settings.periods, self._refresh_soon)
        self._snapshot: Snapshot | None = None
        self._wake_job = HassJob(self._wake, f"{DOMAIN} wake", cancel_on_shutdown=True)
        self._wake_second = 0
        self._position_due_second = 0
        self._cancel_timer: CALLBACK_TYPE | None = None

    @callback
    def async_add_listener(
        self, update_callback: CALLBACK_TYPE, context: str | None = None
    ) -> CALLBACK_TYPE:
        """Add a listener; an entity of a subentry gives that one's id as context."""
        if context is None:
            return super().async_add_listener(update_callback)
        return self.audience.async_add_entity(update_callback, context)

    @callback
    def async_wake_by(self, second: int) -> None:
        """Publish a snapshot at a second, unless one is due before it anyway."""
        self._position_due_second = min(self._position_due_second, second)
        self.async_step_at(second)

    @callback
    def async_step_at(self, second: int) -> None:
        """Do the same, but keep the position, whose sensors would write each time."""
        if self._cancel_timer is not None and second < self._wake_second:
            self._set_timer(second)
            if second <= current_second():
                self._wake()

    async def async_shutdown(self) -> None:
        """Stop the timer."""
        await super().async_shutdown()
        self._stop_timer()

    @callback
    def async_update_listeners(self) -> None:
        """Update the place's entities, then its subentries', and the triggers last."""
        if self._shutdown_requested:
            return
        if self.last_update_success:
            self._position_due_second = self._next_change(self.data)
            self._set_timer(self._position_due_second)
        super().async_update_listeners()
        self.audience.async_tell_all()

    async def _async_setup(self) -> None:
        await self._locator.async_start()
        self.journey = Journey(self.hass, self._locate(), self._refresh_soon)
        self.config_entry.async_on_unload(self.journey.async_stop)
        await self._periods.async_start()
        if self._sunshine is not None:
            await self._sunshine.async_start()

    async def _async_update_data(self) -> Snapshot:
        timetable = self._snapshot.timetable if self._snapshot else None
        try:
            # The place, a helper or the clock can change while a timetable is made.
            while True:
                second = current_second()
                if timetable and self._is_current(timetable, second):
                    return self._take_snapshot(timetable, second)
                timetable = await async_work_out_and_tidy(
                    self.hass,
                    build_timetable,
                    self.journey.place,
                    second,
                    self._recurrences,
                    self._periods.spans,
                )
                await async_add_wanted_spans(
                    self.hass, self.config_entry.entry_id, timetable
                )
        except Exception as error:
            self._set_timer(current_second() + _RETRY_SECONDS)
            raise UpdateFailed(
                translation_domain=DOMAIN,
                translation_key="calculation_failed",
                translation_placeholders={"error": repr(error)},
            ) from error

    def _is_current(self, timetable: Timetable, second: int) -> bool:
        covers = timetable.covers(self.journey.place, second)
        return covers and timetable.periods == self._periods.spans

    def _take_snapshot(self, timetable: Timetable, second: int) -> Snapshot:
        sunshine = self._sunshine
        self._snapshot = Snapshot.take(timetable, second, self._snapshot)._replace(
            altitude_m=self.settings.altitude_m(self.hass),
            sky_report=sunshine.async_renew(timetable, second) if sunshine else None,
        )
        return self._snapshot

    def _locate(self) -> Place:
        """Return the place as it is now, without what it has left behind."""
        observer = async_observer_at(
            self.hass, self.config_entry, self.settings, self._locator.site
        )
        return Place(observer, self._locator.zone)

    @callback
    def _on_locator_change(self) -> None:
        self.journey.async_move_to(self._locate())

    def _next_change(self, snapshot: Snapshot) -> int:
        """Return the next event, position update or hour, whichever comes first."""
        return min(
            snapshot.timetable.next_moment(snapshot.second),
            snapshot.next_position_update(self.settings.update_interval_seconds, CIVIL),
            snapshot.next_tick(HOUR),
        )

    def _set_timer(self, second: int) -> None:
        self._stop_timer()
        self._wake_second = second
        if not self._shutdown_requested:
            # A timer for a point in time would wait out a clock that was set back.
            delay = min(second - dt_util.utcnow().timestamp(), _LONGEST_SLEEP_SECONDS)
            self._cancel_timer = async_call_later(self.hass, delay, self._wake_job)

    def _stop_timer(self) -> None:
        if self._cancel_timer is not None:
            self._cancel_timer()
            self._cancel_timer = None

    @callback
    def _wake(self, _: datetime | None = None) -> None:
        self._stop_timer()
        second = current_second()
        if not self.last_update_success:
            self._refresh_soon()
        elif self.data.second <= second < self._wake_second:
            self._set_timer(self._wake_second)
        elif second == self._wake_second and self._is_current(
            self.data.timetable, second
        ):
            self._publish(second)
        else:
            self._refresh_soon()

    def _publish(self, second: int) -> None:
        if second < self._position_due_second:
            sky_report = self._sunshine.shown if self._sunshine else None
            self.async_set_updated_data(
                self.data._replace(second=second, sky_report=sky_report)
            )
            return
        try:
            snapshot = self._take_snapshot(self.data.timetable, second)
        except Exception:  # noqa: BLE001
            # A refresh reports the failure, and sets the timer that tries again.
            self._refresh_soon()
        else:
            self.async_set_updated_data(snapshot)

    def _refresh_soon(self) -> None:
        # Not at once: after a stall, time triggers on our sensors are due as well,
        # and would be cancelled if the sensors moved on first.
        self.config_entry.async_create_task(
            self.hass, self.async_refresh(), f"{DOMAIN} refresh", eager_start=False
        )
