"""Who wins: where a blind should be in a second, and its moves from there on."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from operator import attrgetter
from typing import NamedTuple

from . import OPEN, SHUT
from .memory import Memory
from .motor import NOISE_POINTS
from .outlook import SHORTEST_SPELL_SECONDS, Outlook, WindowSun
from .terms import AT_REST, SHADING, Conditions, Goal, Reason, Rules

_NO_RAISING_BEFORE_NIGHT_SECONDS = 30 * 60
_POSITION = attrgetter("position")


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
        goal = self._winner(memory, second)
        is_move = memory.goal is not None and memory.goal.position != goal.position
        return replace(
            memory,
            goal=goal,
            resting=OPEN if goal.reason is Reason.NIGHT else memory.resting,
            moved_second=second if is_move else min(memory.moved_second, second),
        )

    def next_moment(self, memory: Memory, second: int) -> int | None:
        """Return the next second in which the goal can change, if that is known."""
        nights = self.outlook.nights
        moments = (
            *self.outlook.sun.seconds,
            *nights.timeline.flips,
            memory.pause_end(self.rules, nights) or second,
            memory.moved_second + SHORTEST_SPELL_SECONDS,
        )
        end = self.outlook.seconds.stop
        return min((at for at in moments if second < at < end), default=None)

    def moves(self, memory: Memory, second: int) -> Iterator[PlannedMove]:
        """Yield the moves that follow a second, whose goal the memory has."""
        while (moment := self.next_moment(memory, second)) is not None:
            memory, second = self.decide(memory, moment), moment
            if memory.goal is not None and memory.moved_second == moment:
                yield PlannedMove(moment, memory.goal)

    def _winner(self, memory: Memory, second: int) -> Goal:
        if not memory.is_automatic:
            standing = memory.goal.position if memory.goal else memory.resting
            return Goal(Reason.OFF, standing)
        if memory.pause is not None:
            return Goal(Reason.HAND, memory.resting)
        if self._is_night(memory, second):
            return Goal(Reason.NIGHT, SHUT)
        return self._by_day(memory, second)

    def _is_night(self, memory: Memory, second: int) -> bool:
        if self.outlook.nights.has_period:
            return self.outlook.nights.is_night(second)
        was_night = memory.goal is not None and memory.goal.reason is Reason.NIGHT
        return was_night and memory.morning_second is not None

    def _by_day(self, memory: Memory, second: int) -> Goal:
        """Move only if all of the next twenty minutes call for it."""
        suns = self.outlook.sun.during(second, second + SHORTEST_SPELL_SECONDS - 1)
        ahead, before = [self._under(sun, memory) for sun in suns], memory.goal
        lowest, highest = (pick(ahead, key=_POSITION) for pick in (min, max))
        # The goal that it can stay at, with the reason that comes first.
        lasting = next(goal for goal in ahead if goal.position == ahead[-1].position)
        if before is None or before.reason not in AT_REST | SHADING:
            return lasting
        if highest.position < before.position:
            return before if self._is_night_near(second, raises=False) else lasting
        if lowest.position > before.position:
            is_ending = lowest.reason in SHADING and lasting.reason in AT_REST
            is_recent = second - memory.moved_second < SHORTEST_SPELL_SECONDS
            is_hasty = is_ending or (is_recent and lowest.reason is Reason.GLARE)
            waits = is_hasty or self._is_night_near(second, raises=True)
            return before if waits else lowest
        return ahead[0] if ahead[0].position == before.position else before

    def _is_night_near(self, second: int, *, raises: bool) -> bool:
        nights = self.outlook.nights
        start = nights.next_switch(second, on=True) if nights.has_period else None
        near = _NO_RAISING_BEFORE_NIGHT_SECONDS if raises else SHORTEST_SPELL_SECONDS
        return start is not None and start - second < near

    def _under(self, sun: WindowSun, memory: Memory) -> Goal:
        """Return the goal for one state of the Sun: a shade, or why there is none."""
        rules, resting = self.rules, memory.resting
        # What is unknown neither starts shading nor ends it.
        reason_before = memory.goal and memory.goal.reason
        is_sunny, is_warm = self.conditions
        is_sunny = reason_before in SHADING if is_sunny is None else is_sunny
        is_warm = reason_before is Reason.HEAT if is_warm is None else is_warm

        heat = Goal(Reason.HEAT, self._reachable(rules.heat_position))
        glare = Goal(Reason.GLARE, self._reachable(self._glare_position(sun)))
        heats, dazzles = rules.heat and sun.heats, glare.position < OPEN
        shades = [glare] * (dazzles and is_sunny)
        shades += [heat] * (heats and is_sunny and is_warm)
        if lower := [each for each in shades if self._is_below(each.position, resting)]:
            return min(reversed(lower), key=lambda each: each.position)
        usual_shade = heat.position if rules.heat else SHUT
        lowest = min(usual_shade, glare.position) if dazzles else usual_shade
        if resting < OPEN and (shades or not self._is_below(lowest, resting)):
            return Goal(Reason.LEFT_CLOSED, resting)
        if not (heats or dazzles):
            return Goal(Reason.NO_SUN, resting)
        return Goal(Reason.COOL if is_sunny else Reason.CLOUDY, resting)

    def _glare_position(self, sun: WindowSun) -> int:
        rules = self.rules
        if not rules.glare or sun.glass_percent == OPEN:
            return OPEN
        share = (sun.glass_percent - sun.glass_percent % rules.step) / OPEN
        return rules.covered_at + int(share * (rules.clear_at - rules.covered_at))

    def _reachable(self, position: int) -> int:
        return position if self.rules.takes_positions or position == OPEN else SHUT

    def _is_below(self, shade: int, resting: int) -> bool:
        """Return whether a shade is worth a move, and the motor can come back."""
        can_return = self.rules.takes_positions or resting == OPEN
        return can_return and resting - shade >= NOISE_POINTS
