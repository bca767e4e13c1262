"""One place's snapshot, and the one timer that renews it."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers.update_coordinator import DataUpdateCoordinator, UpdateFailed
from homeassistant.util import dt as dt_util

from ..const import DOMAIN, LOGGER
from ..inputs.location.journey import Journey
from ..inputs.location.locator import locator_for
from ..settings.place_settings import Settings
from ..solar.events.named import CIVIL, Recurrence
from ..solar.orbit.timescales import HOUR
from ..solar.schedule.between import Between
from ..solar.schedule.timetable import Timetable, build_timetable
from ..solar.sky.place import Place
from ..solar.sky.viewpoint import View
from ..support.clock import current_second
from ..support.timer import Timer
from .audience import Audience
from .periods import Periods
from .snapshot import Snapshot
from .sunshine import Sunshine
from .surroundings import async_report_left_behind, observer_at
from .view_cache import VIEWS_IN_USE, async_tidy, async_work_out_and_tidy
from .wanted_spans import async_add_wanted_spans

type RecurrencesOf = Callable[[Settings], Iterator[Recurrence]]
"""Yields what a timetable needs for some settings. It is run in a thread."""

# Timers do not notice when the clock is corrected, so none may run for long.
_LONGEST_SLEEP_SECONDS = 15 * 60
_RETRY_SECONDS = 60


class AlmanacCoordinator(DataUpdateCoordinator[Snapshot]):
    """Works out a timetable once a day, off the event loop, and reads it in between."""

    config_entry: ConfigEntry
    journey: Journey

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        settings: Settings,
        recurrences_of: RecurrencesOf,
    ) -> None:
        super().__init__(hass, LOGGER, config_entry=entry, name=entry.title)
        self.settings = settings
        self.audience = Audience(hass)
        self._recurrences_of = recurrences_of
        self._coming_settings: Settings | None = None
        self._locator = locator_for(hass, entry, self._on_locator_change)
        self._periods = Periods(
            hass,
            entry,
            lambda: dt_util.now(self._locator.zone).date(),
            self._refresh_soon,
        )
        self._sunshine = Sunshine(
            hass,
            entry,
            lambda: self.settings.altitude_m(hass),
            lambda: self.async_publish_at(current_second()),
        )
        self._snapshot: Snapshot | None = None
        self._timer = Timer(hass, self._wake)
        self._wake_second = 0
        """The second that the timer is set for."""
        self._position_due_second = 0
        """A wake before this second does not recompute the Sun's position."""

    @property
    def is_up_to_date(self) -> bool:
        """Whether its timetable is for the present date, position and periods."""
        place, spans = self.journey.place, self._periods.spans
        return _fits(self.data.timetable, place, spans, current_second())

    @callback
    def async_add_listener(
        self, update_callback: CALLBACK_TYPE, context: str | None = None
    ) -> CALLBACK_TYPE:
        """Add a listener; an entity of a subentry gives that one's id as context."""
        if context is None:
            return super().async_add_listener(update_callback)
        return self.audience.async_add_entity(update_callback, context)

    @callback
    def async_renew_at(self, second: int) -> None:
        """Take a new snapshot at `second`, unless one is due before then."""
        self._position_due_second = min(self._position_due_second, second)
        self.async_publish_at(second)

    @callback
    def async_publish_at(self, second: int) -> None:
        """Publish at `second` without recomputing the Sun's position."""
        if self._timer.is_set and second < self._wake_second:
            self._set_timer(second)
            if second <= current_second():
                self._wake()

    async def async_apply(self, settings: Settings) -> None:
        """Work out a timetable for new settings, and then switch to both at once.

        Until then the old ones go on running, and they stay if this raises.
        """
        self._coming_settings = settings
        try:
            await self._async_load_stores(settings)
            timetable = None
            # The place, a time entity or the clock can change meanwhile.
            while True:
                second, place = current_second(), self._locate(settings)
                spans = self._periods.read(settings)
                if timetable and _fits(timetable, place, spans, second):
                    break
                timetable = await self._async_build(settings, place, spans, second)
            snapshot = Snapshot.take(timetable, second, None)
            self.settings, self.name = settings, settings.title
            self.journey.async_jump_to(place)
            self._follow_inputs()
            self.async_set_updated_data(self._keep(snapshot))
        finally:
            self._coming_settings = None
        await async_tidy(self.hass)

    async def async_shutdown(self) -> None:
        """Stop the timer."""
        await super().async_shutdown()
        self._timer.async_cancel()

    @callback
    def async_update_listeners(self) -> None:
        """Update the place's entities, then its subentries', and the followers last."""
        if self._shutdown_requested:
            return
        if self.last_update_success:
            self._position_due_second = self._next_change(self.data)
            self._set_timer(self._position_due_second)
        super().async_update_listeners()
        self.audience.async_tell_all()

    async def _async_setup(self) -> None:
        entry, views = self.config_entry, self.hass.data.setdefault(VIEWS_IN_USE, {})
        await self._locator.async_load()
        await self._async_load_stores(self.settings)
        self.journey = Journey(
            self.hass, self._locate(self.settings), self._refresh_soon
        )
        self._follow_inputs()
        views[entry.entry_id] = self._views
        entry.async_on_unload(lambda: views.__delitem__(entry.entry_id))
        for part in (self._locator, self.journey, self._periods, self._sunshine):
            entry.async_on_unload(part.async_stop)

    async def _async_load_stores(self, settings: Settings) -> None:
        await self._periods.async_load(settings)
        if settings.options.sunshine is not None:
            await self._sunshine.async_load()

    def _follow_inputs(self) -> None:
        """Follow the entities that the settings name, in place of the earlier ones."""
        self._periods.async_follow(self.settings)
        self._sunshine.async_follow(self.settings.options.sunshine)
        self._locator.async_follow()
        self._on_locator_change()

    async def _async_update_data(self) -> Snapshot:
        timetable = self._snapshot.timetable if self._snapshot else None
        try:
            # The place, a time entity, the clock or the settings can change meanwhile.
            while True:
                self._periods.async_renew()
                second, settings = current_second(), self.settings
                place, spans = self.journey.place, self._periods.spans
                if timetable and _fits(timetable, place, spans, second):
                    return self._keep(Snapshot.take(timetable, second, self._snapshot))
                timetable = await self._async_build(settings, place, spans, second)
                if settings is not self.settings:
                    timetable = self.data.timetable
        except Exception as error:
            self._set_timer(current_second() + _RETRY_SECONDS)
            raise UpdateFailed(
                translation_domain=DOMAIN,
                translation_key="calculation_failed",
                translation_placeholders={"error": repr(error)},
            ) from error

    async def _async_build(
        self, settings: Settings, place: Place, spans: dict[str, Between], second: int
    ) -> Timetable:
        recurrences = self._recurrences_of(settings)
        timetable = await async_work_out_and_tidy(
            self.hass, build_timetable, place, second, recurrences, spans
        )
        await async_add_wanted_spans(self.hass, self.config_entry.entry_id, timetable)
        return timetable

    def _keep(self, snapshot: Snapshot) -> Snapshot:
        """Add the light to a snapshot, and keep it as the latest."""
        self._snapshot = replace(
            snapshot,
            altitude_m=self.settings.altitude_m(self.hass),
            sky_report=self._sunshine.async_renew(snapshot.timetable, snapshot.second),
        )
        return self._snapshot

    def _locate(self, settings: Settings) -> Place:
        zone = self._locator.zone
        return Place(observer_at(settings, self._locator.coordinates, zone), zone)

    def _views(self) -> list[View]:
        """Return the place and its windows, as they are and as they are about to be."""
        if self.config_entry.disabled_by:
            return []
        places = {self.settings: self.journey.place}
        if coming := self._coming_settings:
            places[coming] = self._locate(coming)
        return [
            (place.observer, window)
            for settings, place in places.items()
            for window in (None, *settings.windows.values())
        ]

    @callback
    def _on_locator_change(self) -> None:
        settings, coordinates = self.settings, self._locator.coordinates
        async_report_left_behind(self.hass, self.config_entry, settings, coordinates)
        self.journey.async_move_to(self._locate(settings))

    def _next_change(self, snapshot: Snapshot) -> int:
        """Return the next event, position update or hour, whichever comes first."""
        interval_seconds = self.settings.options.update_interval_seconds
        return min(
            snapshot.timetable.next_moment(snapshot.second),
            snapshot.next_position_update(interval_seconds, CIVIL),
            snapshot.next_tick(HOUR),
        )

    def _set_timer(self, second: int) -> None:
        self._wake_second = second
        if not self._shutdown_requested:
            # A timer for a point in time would wait out a clock that was set back.
            delay = second - dt_util.utcnow().timestamp()
            self._timer.async_set(min(delay, _LONGEST_SLEEP_SECONDS))

    def _wake(self) -> None:
        self._timer.async_cancel()
        second = current_second()
        if not self.last_update_success:
            self._refresh_soon()
        elif self.data.second <= second < self._wake_second:
            # Too early, as after the longest sleep.
            self._set_timer(self._wake_second)
        elif second == self._wake_second and _fits(
            self.data.timetable, self.journey.place, self._periods.spans, second
        ):
            self._publish(second)
        else:
            self._refresh_soon()

    def _publish(self, second: int) -> None:
        if second < self._position_due_second:
            report = self._sunshine.shown
            self.async_set_updated_data(
                replace(self.data, second=second, sky_report=report)
            )
            return
        try:
            snapshot = self._keep(Snapshot.take(self.data.timetable, second, self.data))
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


def _fits(
    timetable: Timetable, place: Place, spans: Mapping[str, Between], second: int
) -> bool:
    return timetable.covers(place, second) and timetable.periods == spans
