"""Where a blind should be in a given second, and the moves that follow it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from . import OPEN, SHUT
from .daytime import Daytime
from .memory import Memory
from .outlook import SHORTEST_SPELL_SECONDS, Outlook
from .terms import Conditions, Goal, Kind, Reason, Rules


class PlannedMove(NamedTuple):
    """A goal that a blind will leave for, and when."""

    second: int
    goal: Goal


@dataclass(frozen=True)
class Decider:
    """Decides for one blind, while the sky and the temperatures stay as they are."""

    rules: Rules
    outlook: Outlook
    conditions: Conditions

    def decide(self, memory: Memory, second: int) -> Memory:
        """Return the memory as it is in a second, with that second's goal."""
        memory = memory.at(self.rules, self.outlook.nights, second)
        wish = self._wish(memory, second)
        is_move = memory.wish is not None and wish.is_move_from(memory.wish)
        return replace(
            memory,
            wish=wish,
            goal=self._guarded(wish, memory),
            resting=OPEN if wish.reason is Reason.NIGHT else memory.resting,
            moved_second=second if is_move else min(memory.moved_second, second),
        )

    def next_moment(self, memory: Memory, second: int) -> int | None:
        """Return the next second in which the goal can change, if that is known."""
        nights = self.outlook.nights
        moments = (
            *self.outlook.sun.seconds,
            *nights.timeline.flips,
            *filter(None, memory.holds.values()),
            memory.pause_end(self.rules, nights) or second,
            memory.morning_second or second,
            memory.moved_second + SHORTEST_SPELL_SECONDS,
        )
        end = self.outlook.seconds.stop
        return min((at for at in moments if second < at < end), default=None)

    def changes(self, memory: Memory, second: int) -> Iterator[PlannedMove]:
        """Yield each new goal after a second. `memory` is that second's decision."""
        while (moment := self.next_moment(memory, second)) is not None:
            before, memory, second = memory.goal, self.decide(memory, moment), moment
            if memory.goal is not None and memory.goal != before:
                yield PlannedMove(moment, memory.goal)

    def moves(self, memory: Memory, second: int) -> Iterator[PlannedMove]:
        """Yield those of the changes for which the motor runs."""
        before = memory.goal
        for change in self.changes(memory, second):
            if before is not None and change.goal.is_move_from(before):
                yield change
            before = change.goal

    def _guarded(self, wish: Goal, memory: Memory) -> Goal:
        """Return what the hazards leave of a wish."""
        if memory.safety is not None:
            return Goal(memory.safety, OPEN)
        if Reason.DOOR not in memory.holds or wish.reason is Reason.OFF:
            return wish
        reason = Reason.HAND if wish.reason is Reason.HAND else Reason.DOOR
        lowest, standing = self.rules.door_position, memory.standing
        # Send it to no position below the door's, even one that seems to be upwards:
        # a wall switch may have raised it unseen.
        position = wish.position if wish.position >= lowest else min(standing, lowest)
        return Goal(reason, position, wish.tilt if position == wish.position else None)

    def _wish(self, memory: Memory, second: int) -> Goal:
        """Return the goal that it would have without any hazard."""
        rules, day = self.rules, Daytime(self.rules, self.outlook, self.conditions)
        if not memory.is_automatic:
            return Goal(Reason.OFF, memory.standing)
        if memory.pause is not None:
            return day.at_rest(Reason.HAND, memory)
        if not self._is_night(memory, second):
            return day.goal(memory, second)
        if rules.kind is Kind.AWNING:
            return Goal(Reason.NIGHT, OPEN)
        return Goal(Reason.NIGHT, SHUT, rules.tilt_scale and rules.tilt_scale.closed)

    def _is_night(self, memory: Memory, second: int) -> bool:
        if self.outlook.nights.has_period:
            return self.outlook.nights.is_night(second)
        # A blind that has lost its period in the dark finishes that night.
        was_night = memory.wish is not None and memory.wish.reason is Reason.NIGHT
        return (
            was_night
            and memory.morning_second is not None
            and self.outlook.nights.timeline.is_on(second)
        )
