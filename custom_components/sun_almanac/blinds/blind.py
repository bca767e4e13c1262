"""One running blind: it hears its cover, asks its pilot, and sends what that says."""

import asyncio
from collections.abc import Coroutine, Mapping
from contextlib import ExitStack
from dataclasses import dataclass, replace

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import SERVICE_SET_COVER_POSITION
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
from ..shading.decision import Decider
from ..shading.memory import Memory
from ..shading.terms import Goal
from ..shading.tracker import Hand
from ..support.clock import current_second
from ..support.timer import Timer
from .commands import async_command, async_log_move, command_queue, move_in_words
from .conditions import ConditionsReader
from .covers import can_do, identities_of, report_of
from .pilot import Pilot
from .plans import Plan
from .records import Record, Records

# A hand's move that is reported every second is shown once, when it has stopped.
_STILL_SECONDS = 3


@dataclass(frozen=True)
class Shared:
    """What all blinds of a place use."""

    hass: HomeAssistant
    entry: ConfigEntry
    records: Records
    conditions: ConditionsReader
    words: Mapping[str, str]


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
        self.pilot = Pilot(record.memory, record.motor)
        self.status = self.pilot.status
        self.listeners: list[CALLBACK_TYPE] = []
        self.plan: Plan | None = None
        self._is_stopped = False
        self._takes_positions = True
        self._context: Context | None = None
        """Of our last command."""
        self._timer = Timer(self._hass, self.async_review)
        self._following = ExitStack()

    @callback
    def async_follow(self, plan: Plan) -> None:
        """Go by a plan, in place of the earlier one."""
        before, self.plan, settings = self.plan, plan, plan.settings
        if before is None or before.settings != settings:
            self._following.close()
            watched = [settings.cover, *filter(None, [settings.room_temperature])]
            self._following.callback(
                async_track_state_change_event(self._hass, watched, self._on_state)
            )
            self._take_cover(settings.cover)
            # First, since a move during an outage is judged by what holds it now.
            if decider := self._decider(second := current_second()):
                self.pilot.decide(decider, second)
            self._hear(self._hass.states.get(settings.cover))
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
    def async_hear_call(self, goal: int | None, context: Context) -> None:
        """Take note of a call that moves its cover."""
        if context != self._context:
            self.pilot.hear_call(goal, current_second())
            # Not at once: one call can name every blind.
            self._soon(self._async_review_and_write())

    @callback
    def async_review(self) -> None:
        """Bring the goal, the store, the entities and the motor up to date."""
        if self._is_stopped:
            return
        pilot, second = self.pilot, current_second()
        self._timer.async_cancel()
        if self.plan and (decider := self._decider(second)):
            pilot.review(decider, self.plan.delay_seconds, second)
            if (due := pilot.next_review(second)) is not None:
                self._timer.async_set(due - dt_util.utcnow().timestamp())
        if not self._may_send(second):
            pilot.departure = None
        motor = pilot.motor_to_store(second)
        record = Record(self._cover, pilot.memory, motor, self._is_room_warm)
        self._shared.records.async_keep(self._id, record)
        if pilot.departure is not None and pilot.departure.second <= second:
            self._soon(self._async_depart())
        if (status := pilot.status) != self.status:
            self.status = status
            for listener in tuple(self.listeners):
                listener()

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
        """Return one for the present conditions, unless the plan is out of date."""
        plan, reader, rooms = self.plan, self._shared.conditions, []
        if plan is None or second not in plan.outlook.seconds:
            return None
        if (room := plan.settings.room_temperature) is not None:
            rooms.append(reader.is_room_warm(room, was_warm=self._is_room_warm))
            self._is_room_warm = self._is_room_warm if rooms[0] is None else rooms[0]
        rules = replace(plan.rules, takes_positions=self._takes_positions)
        return Decider(rules, plan.outlook, reader.read(*rooms))

    @callback
    def _on_state(self, event: Event[EventStateChangedData]) -> None:
        if self.plan and event.data["entity_id"] == self.plan.settings.cover:
            hand = self._hear(event.data["new_state"])
            if hand is not None and not hand.is_new:
                self._timer.async_set(_STILL_SECONDS)
                return
        self.async_review()

    def _hear(self, state: State | None) -> Hand | None:
        if (report := report_of(state)) and state:
            self._takes_positions = can_do(state, SERVICE_SET_COVER_POSITION)
        return self.pilot.hear(report, current_second())

    def _may_send(self, second: int) -> bool:
        plan, entry = self.plan, self._shared.entry
        if self.pilot.departure is None or plan is None or self._hass.is_stopping:
            return False
        device = find_device(self._hass, entry, self._id)
        is_in_use = self._id in entry.subentries and not (device and device.disabled)
        return is_in_use and second in plan.outlook.seconds

    async def _async_depart(self) -> None:
        # After a power cut, a move that was not stored would be taken for a hand.
        await self._shared.records.async_write(self._id)
        command_queue(self._hass).async_add(self._send)

    def _send(self) -> bool:
        """Send the command that is due, and return whether one still was."""
        second = current_second()
        cover = self._hass.states.get(self.plan.settings.cover) if self.plan else None
        if not (
            cover and self._may_send(second) and (goal := self.pilot.depart(second))
        ):
            return False
        self._context = Context()
        # In the background: one call can take most of a minute, or never end.
        self._shared.entry.async_create_background_task(
            self._hass,
            self._async_command(cover, goal, self._context),
            f"{DOMAIN} call",
        )
        self.async_review()
        return True

    async def _async_command(self, cover: State, goal: Goal, context: Context) -> None:
        message = move_in_words(goal, self.pilot.came_from, self._shared.words)
        device = find_device(self._hass, self._shared.entry, self._id)
        async_log_move(
            self._hass, cover, device.id if device else None, message, context
        )
        is_taken = await async_command(self._hass, cover, goal.position, context)
        if not is_taken and context is self._context:
            self.pilot.hear_failure()
