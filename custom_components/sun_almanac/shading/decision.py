"""Who wins: where a blind should be in a second, and its moves from there on."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from . import OPEN, SHUT
from .memory import Memory
from .motor import NOISE_POINTS
from .outlook import SHORTEST_SPELL_SECONDS, Outlook, WindowSun
from .terms import AT_REST, SHADING, Conditions, Goal, Reason, Rules

_NO_RAISING_BEFORE_NIGHT_SECONDS = 30 * 60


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
        resting = OPEN if goal.reason is Reason.NIGHT else memory.resting
        return replace(memory, goal=goal, resting=resting)

    def moments(self, memory: Memory, second: int) -> list[int]:
        """Return the later seconds in which the goal can change, in order."""
        sun, nights = self.outlook.sun, self.outlook.nights
        pause_end = memory.pause_end(self.rules, nights) or second
        moments = {*sun.seconds, *nights.timeline.flips, pause_end}
        return sorted(at for at in moments if second < at < self.outlook.seconds.stop)

    def moves(self, memory: Memory, second: int) -> Iterator[PlannedMove]:
        """Yield the moves that follow a second, whose goal the memory has."""
        for moment in self.moments(memory, second):
            before, memory = memory.goal, self.decide(memory, moment)
            if before and memory.goal and memory.goal.position != before.position:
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
        """Move only as far as all of the next twenty minutes call for."""
        suns = self.outlook.sun.during(second, second + SHORTEST_SPELL_SECONDS - 1)
        ahead = [self._under(sun, memory) for sun in suns]
        positions, before = [goal.position for goal in ahead], memory.goal
        if before is None or before.reason not in AT_REST | SHADING:
            # Coming from the night or a pause, it goes straight to where it can stay.
            return ahead[positions.index(positions[-1])]
        position = min(max(before.position, min(positions)), max(positions))
        is_ending = positions[0] != memory.resting == positions[-1]
        if is_ending or self._is_night_near(second, raises=position > before.position):
            position = before.position
        return (
            ahead[0] if position == positions[0] else _first_at(position, ahead, before)
        )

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


def _first_at(position: int, ahead: list[Goal], before: Goal) -> Goal:
    """Return the goal of a blind that is not where this very second would put it."""
    if position == before.position:
        return before
    return next(goal for goal in ahead if goal.position == position)
