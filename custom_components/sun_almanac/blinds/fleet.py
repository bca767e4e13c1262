"""All blinds of a place: starting them, and keeping their plans current."""

import asyncio
from contextlib import ExitStack
from functools import partial

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import Context, CoreState, HomeAssistant, callback
from homeassistant.helpers.event import async_track_entity_registry_updated_event
from homeassistant.helpers.start import async_at_started

from ..const import DOMAIN, LOGGER
from ..inputs.time_entities.states import typing_ends_at
from ..place.coordinator import AlmanacCoordinator
from ..place.entry_lookup import find_device
from ..place.periods import time_entities_of
from ..settings.place_settings import Settings
from ..shading import OPEN
from ..shading.drive import Call
from ..shading.memory import Memory
from ..shading.pause import Pause
from ..solar.schedule.timetable import Timetable
from ..support.clock import current_second
from ..support.pacing import Backlog, async_in_turns, async_work_out
from ..support.text import async_labels
from ..support.timer import Timer
from .blind import Blind, Shared
from .calls import async_follow_calls
from .commands import MOVE_WORDS
from .conditions import ConditionsReader
from .covers import identities_of
from .hazards import HazardsReader
from .plans import plans_of
from .record import Record
from .records import Records
from .troubles import async_report_troubles

# A cover that is only renamed is missing for a moment.
_SETTLING_SECONDS = 2
_REVIEW_SECONDS = 600


class Fleet:
    """A place's blinds by subentry id. Without any, it reads and follows nothing."""

    def __init__(
        self, hass: HomeAssistant, entry: ConfigEntry, coordinator: AlmanacCoordinator
    ) -> None:
        self._hass, self._entry, self._coordinator = hass, entry, coordinator
        self.blinds: dict[str, Blind] = {}
        self._records = Records(hass, entry)
        self._conditions = ConditionsReader(
            hass, coordinator, self._records, self._review_all
        )
        self.hazards = HazardsReader(hass, self._on_hazard)
        self._backlog = Backlog(hass)
        self._checking = Timer(hass, self._report_troubles)
        self._following = ExitStack()
        self._planning = asyncio.Lock()
        self._settings: Settings | None = None
        """The settings that the blinds were made for. None once stopped."""
        self._planned_for: Timetable | None = None
        self._lost: list[bool] = []
        """Whether each gauge was lost, as last seen."""
        self._seen: tuple[bool | None, int] | None = None
        """Whether it was sunny, and which review interval it was, as last seen."""

    async def async_update(self) -> None:
        """Have a blind for each in the place's settings, and for no other."""
        settings = self._coordinator.settings
        if not (settings.blinds or self.blinds):
            return
        await self._records.async_load()
        words = await async_labels(self._hass, MOVE_WORDS)
        shared = Shared(
            self._hass,
            self._entry,
            self._records,
            self._conditions,
            self.hazards,
            words,
            self._check_soon,
        )
        async with self._planning:
            for key in self.blinds.keys() - settings.blinds.keys():
                self.blinds.pop(key).async_stop()
            self._records.async_keep_only(self._entry.subentries)
            for key, blind in settings.blinds.items():
                if key not in self.blinds:
                    self.blinds[key] = self._new_blind(shared, key, blind.cover)
            self._settings, self._planned_for = settings, None
            self.hazards.async_follow(settings)
        await self._async_plan()
        self._follow(settings)

    async def async_stop(self) -> None:
        """Stop all blinds, and write what is still to be written."""
        self._settings = None
        self._following.close()
        self._checking.async_cancel()
        async with self._planning:
            self._conditions.async_stop()
            self.hazards.async_follow(None)
            for blind in self.blinds.values():
                blind.async_stop()
        await self._records.async_write()

    def _new_blind(self, shared: Shared, key: str, cover: str) -> Blind:
        if (record := self._records.get(key)) is not None:
            return Blind(shared, key, record)
        # One that has run before has lost its memory, and a person may have placed it.
        is_lost = find_device(self._hass, self._entry, key) is not None
        if is_lost:
            LOGGER.warning(
                "The memory of %s is lost: it counts as moved by hand. Press Resume",
                cover,
            )
        memory = Memory(pause=Pause(current_second(), OPEN) if is_lost else None)
        record = Record(identities_of(self._hass, cover), memory, None)
        return Blind(shared, key, record, has_lost_memory=is_lost)

    def _follow(self, settings: Settings) -> None:
        hass, options = self._hass, settings.options.blinds
        self._following.close()
        if not self.blinds:
            self._report_troubles()
            return
        named = {options.weather, options.workday, *options.alarms}
        for blind in settings.blinds.values():
            named |= {blind.cover, blind.room_temperature, blind.contact}
        for stop in (
            self._coordinator.audience.async_add_follower(self._on_snapshot),
            async_follow_calls(hass, self._on_call),
            async_track_entity_registry_updated_event(
                hass, [*filter(None, named)], self._check_soon
            ),
            async_at_started(hass, self._on_snapshot),
        ):
            self._following.callback(stop)

    @callback
    def _on_snapshot(self, _: object = None) -> None:
        if self._coordinator.data.timetable is not self._planned_for:
            self._entry.async_create_task(
                self._hass, self._async_plan(), f"{DOMAIN} plan"
            )
        # Review when the sunshine changes, and also now and then, since timers do not
        # notice a corrected clock.
        report, second = self._coordinator.data.sky_report, current_second()
        seen = report is None or report.sunny, second // _REVIEW_SECONDS
        if seen != self._seen:
            self._seen = seen
            self._review_all()

    @callback
    def _review_all(self) -> None:
        self._backlog.async_add(each.async_review for each in self.blinds.values())
        self._check_soon()

    @callback
    def _on_hazard(self) -> None:
        # All sense it at once, or a gust could be over before the last has looked.
        concerned = [each for each in self.blinds.values() if each.sense()]
        self._backlog.async_add((each.async_review for each in concerned), at_once=True)
        lost = [each.is_lost for each in self.hazards.gauges.values()]
        if lost != self._lost:
            self._lost = lost
            self._check_soon()

    @callback
    def _on_call(self, cover: str, call: Call, context: Context) -> None:
        for blind in self.blinds.values():
            if blind.plan is not None and blind.plan.settings.cover == cover:
                blind.async_hear_call(call, context)

    async def _async_plan(self) -> None:
        """Give each blind its plan, once all that the plan depends on is there."""
        hass, coordinator = self._hass, self._coordinator
        async with self._planning:
            settings, timetable = coordinator.settings, coordinator.data.timetable
            is_ready = hass.state is CoreState.running and coordinator.is_up_to_date
            if (
                not is_ready
                or settings is not self._settings
                or timetable is self._planned_for
            ):
                return
            # Wait while someone edits a time: half of it could begin or end a night.
            helpers = time_entities_of(settings.periods)
            if done := typing_ends_at(hass, helpers, current_second()):
                coordinator.async_renew_at(done)
                return
            weather = settings.options.blinds.weather if self.blinds else None
            await self._conditions.async_follow(weather)
            earlier = [blind.plan for blind in self.blinds.values() if blind.plan]
            plans = await async_work_out(
                hass, plans_of, settings, timetable, settings.altitude_m(hass), earlier
            )
            self._planned_for = timetable
            await async_in_turns(
                partial(self.blinds[key].async_follow, plan)
                for key, plan in plans.items()
            )
        self._check_soon()

    @callback
    def _check_soon(self, _: object = None) -> None:
        if self._settings is not None and not self._checking.is_set:
            self._checking.async_set(_SETTLING_SECONDS)

    def _report_troubles(self) -> None:
        # Only once started: a repair withdrawn meanwhile forgets that it is ignored.
        if self._settings is not None and self._hass.state is CoreState.running:
            async_report_troubles(
                self._hass,
                self._entry,
                self._settings,
                self.blinds,
                self.hazards.gauges,
            )
