"""One running blind: it hears its cover, asks its pilot, and sends what that says."""

import asyncio
from collections.abc import Coroutine, Mapping
from contextlib import ExitStack
from dataclasses import dataclass, replace

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import (
    CALLBACK_TYPE,
    Context,
    Event,
    EventStateChangedData,
    HomeAssistant,
    State,
    callback,
)
from homeassistant.helpers.event import async_track_state_change_event
from homeassistant.util import dt as dt_util

from ..const import DOMAIN
from ..place.entry_lookup import find_device
from ..shading.decision import Decider, PlannedMove
from ..shading.drive import Call
from ..shading.memory import Memory
from ..shading.terms import Reason, Rules
from ..shading.tracker import Hand
from ..support.clock import current_second
from ..support.timer import Timer
from .commands import (
    async_command,
    async_log_move,
    call_of,
    command_queue,
    move_in_words,
)
from .conditions import ConditionsReader
from .covers import identities_of, report_of
from .departures import Departure, Rank
from .hazards import HazardsReader
from .pilot import Pilot
from .plans import Plan
from .record import Record
from .records import Records
from .status import Status, course_of
from .tilts import tilt_report_of

# A hand's move that is reported every second is shown once, when it has stopped.
_STILL_SECONDS = 3


@dataclass(frozen=True)
class Shared:
    """What all blinds of a place use."""

    hass: HomeAssistant
    entry: ConfigEntry
    records: Records
    conditions: ConditionsReader
    hazards: HazardsReader
    words: Mapping[str, str]
    on_trouble: CALLBACK_TYPE


class Blind:
    """Goes on from its record, and does nothing until it is given a plan."""

    def __init__(
        self,
        shared: Shared,
        subentry_id: str,
        record: Record,
        *,
        has_lost_memory: bool = False,
    ) -> None:
        self.has_lost_memory = has_lost_memory
        self._shared, self._hass, self._id = shared, shared.hass, subentry_id
        self._cover, self._is_room_warm = record.cover, record.is_room_warm
        self.pilot = Pilot(record.memory, record.drive)
        self.status = Status.of(self.pilot)
        self.listeners: list[CALLBACK_TYPE] = []
        self.plan: Plan | None = None
        self._is_stopped = False
        self._rules = Rules()
        """The plan's rules, completed by what the cover can do."""
        self._holds = record.memory.holds
        self.is_stranded = False
        self._context: Context | None = None
        """The context of our last command, which tells it from others' calls."""
        self._timer = Timer(self._hass, self.async_review)
        self._following = ExitStack()

    @property
    def standing(self) -> int | None:
        """Where its cover says that it is, as the owner counts, if it measures that."""
        drive = self.pilot.drive
        if not (drive and drive.motor.report and drive.motor.report.is_measured):
            return None
        return None if drive.position is None else self._rules.recounted(drive.position)

    def course(self) -> list[PlannedMove]:
        """Return each change of its reason or position, lately and ahead."""
        return course_of(self.pilot)

    @callback
    def async_follow(self, plan: Plan) -> None:
        """Go by a plan, in place of the earlier one."""
        before, self.plan, settings = self.plan, plan, plan.settings
        cover = self._hass.states.get(settings.cover)
        self._rules = plan.rules_for(cover, self._rules)
        if before is None or before.settings != settings:
            self._following.close()
            watched = [
                settings.cover,
                *filter(None, [settings.room_temperature, settings.contact]),
            ]
            self._following.callback(
                async_track_state_change_event(self._hass, watched, self._on_state)
            )
            self._take_cover(settings.cover)
            self.sense()
            # First, since a move during an outage is judged by what holds it now.
            if decider := self._decider(second := current_second()):
                self.pilot.decide(decider, second)
            self._hear(plan, cover)
        self.async_review()

    @callback
    def async_stop(self) -> None:
        """Do nothing more."""
        self.plan, self._is_stopped = None, True
        self._following.close()
        self._timer.async_cancel()

    async def async_set_automatic(self, is_automatic: bool) -> None:
        """Switch it on or off."""
        self.pilot.memory = replace(self.pilot.memory, is_automatic=is_automatic)
        await self._async_review_and_write()

    async def async_resume(self) -> None:
        """End a hand's pause, and make its resting position open."""
        self.pilot.resume(current_second())
        await self._async_review_and_write()

    @callback
    def async_hear_call(self, call: Call, context: Context) -> None:
        """Take note of a call that moves its cover."""
        if context != self._context:
            self.pilot.hear_call(call, current_second())
            # Not at once: one call can name every blind.
            self._soon(self._async_review_and_write())

    def sense(self) -> bool:
        """Take in its hazards, and return whether they call for a review."""
        if self.plan is None:
            return False
        reader, settings = self._shared.hazards, self.plan.settings
        hazards, second = reader.read(settings), current_second()
        is_news = self.pilot.sense(hazards, reader.is_door_open(settings), second)
        if is_news:
            self.pilot.trace.note_hazards(second, hazards, reader.readings)
        return is_news

    @callback
    def async_review(self) -> None:
        """Bring the goal, the store, the entities and the motor up to date."""
        if self._is_stopped:
            return
        pilot, second = self.pilot, current_second()
        self._timer.async_cancel()
        self.sense()
        if self.plan and (decider := self._decider(second)):
            pilot.review(decider, self.plan.delay_seconds, second)
            if (due := pilot.next_review(second)) is not None:
                self._timer.async_set(due - dt_util.utcnow().timestamp())
        if not self._may_send(second):
            pilot.departure = None
        drive = pilot.drive_to_store(second)
        record = Record(self._cover, pilot.memory, drive, self._is_room_warm)
        self._shared.records.async_keep(self._id, record)
        if (status := Status.of(pilot)) != self.status:
            self.status = status
            for listener in tuple(self.listeners):
                listener()
        if pilot.is_stranded != self.is_stranded:
            self.is_stranded = pilot.is_stranded
            self._shared.on_trouble()
        holds, self._holds = self._holds, pilot.memory.holds
        has_alarm_changed = (Reason.ALARM in holds) != (Reason.ALARM in self._holds)
        if has_alarm_changed or self._holds.keys() - holds.keys():
            # A hazard must outlast a power cut, even if it has moved nothing.
            self._soon(self._shared.records.async_write(self._id))
        if (departure := pilot.departure) is not None and departure.second <= second:
            self._soon(self._async_depart(departure.rank))

    async def _async_review_and_write(self) -> None:
        """Take in what a person has done, which a power cut must not undo."""
        self.async_review()
        # Lets the other blinds of the same call share the write.
        await asyncio.sleep(0)
        await self._shared.records.async_write(self._id)

    def _soon(self, work: Coroutine[None, None, None]) -> None:
        # Not at once, so that all blinds which change now share one write.
        self._shared.entry.async_create_task(
            self._hass, work, f"{DOMAIN} blind", eager_start=False
        )

    def _take_cover(self, entity_id: str) -> None:
        """Start afresh with another cover. One that is only renamed is the same."""
        cover = identities_of(self._hass, entity_id)
        if cover.isdisjoint(self._cover):
            memory = Memory(is_automatic=self.pilot.memory.is_automatic)
            self.pilot = Pilot(memory, None)
        self._cover = cover

    def _decider(self, second: int) -> Decider | None:
        """Return a decider for the present conditions, if the plan is current."""
        plan, reader, rooms = self.plan, self._shared.conditions, []
        if plan is None or second not in plan.outlook.seconds:
            return None
        if (room := plan.settings.room_temperature) is not None:
            is_warm = reader.is_room_warm(room, was_warm=self._is_room_warm)
            rooms.append(is_warm)
            if is_warm is not None:
                self._is_room_warm = is_warm
        return Decider(self._rules, plan.outlook, reader.read(*rooms))

    @callback
    def _on_state(self, event: Event[EventStateChangedData]) -> None:
        if self.plan and event.data["entity_id"] == self.plan.settings.cover:
            hand = self._hear(self.plan, event.data["new_state"])
            if hand is not None and not hand.is_new and not self.pilot.memory.safety:
                self._timer.async_set(_STILL_SECONDS)
                return
        self.async_review()

    def _hear(self, plan: Plan, state: State | None) -> Hand | None:
        self._rules = plan.rules_for(state, self._rules)
        rules, report = self._rules, report_of(state, plan.rules.kind)
        tilt = tilt_report_of(state) if state and report and rules.tilt_scale else None
        return self.pilot.hear(report, tilt, rules, current_second())

    def _may_send(self, second: int) -> bool:
        plan, entry = self.plan, self._shared.entry
        if self.pilot.departure is None or plan is None or self._hass.is_stopping:
            return False
        device = find_device(self._hass, entry, self._id)
        is_in_use = self._id in entry.subentries and not (device and device.disabled)
        return is_in_use and second in plan.outlook.seconds

    async def _async_depart(self, rank: Rank) -> None:
        # After a power cut, a move that was not stored would be taken for a hand.
        # Safety does not wait for the disk.
        if rank is Rank.COMFORT:
            await self._shared.records.async_write(self._id)
        if (departure := self.pilot.departure) is not None:
            command_queue(self._hass).async_add(self._send, departure.rank)
        if rank is Rank.SAFETY:
            await self._shared.records.async_write(self._id)

    def _send(self) -> bool:
        """Send the command that is due, and return whether one still was."""
        second = current_second()
        cover = self._hass.states.get(self.plan.settings.cover) if self.plan else None
        if not (
            cover
            and self._may_send(second)
            and (departure := self.pilot.depart(second))
        ):
            return False
        self._context = Context()
        # In the background: one call can take most of a minute, or never end.
        self._shared.entry.async_create_background_task(
            self._hass,
            self._async_command(cover, departure, self._context),
            f"{DOMAIN} call",
        )
        self.async_review()
        return True

    async def _async_command(
        self, cover: State, departure: Departure, context: Context
    ) -> None:
        pilot, rules, shared = self.pilot, self._rules, self._shared
        action, data = call_of(departure, cover, rules)
        pilot.trace.note_command(current_second(), action, data, departure.goal.reason)
        if not departure.is_repeat:
            message = move_in_words(
                departure.goal,
                pilot.came_from,
                rules,
                shared.words,
                is_turn=departure.is_turn,
            )
            device = find_device(self._hass, shared.entry, self._id)
            async_log_move(
                self._hass, cover, device.id if device else None, message, context
            )
        is_taken = await async_command(self._hass, action, data, context)
        if context is self._context:
            pilot.hear_answer(departure, current_second(), is_taken=is_taken)
            self.async_review()
