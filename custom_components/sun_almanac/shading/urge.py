"""Repeating a safety command until the blind is known to have obeyed."""

from dataclasses import dataclass, replace
from typing import Self

from . import OPEN
from .drive import Drive
from .terms import SAFETY, Goal, Reason

_QUICK_TRIES = 3
_QUICK_SECONDS, _SLOW_SECONDS = 60, 900
# A motor that has been sent back goes on reporting the wrong way for a moment.
_TURNING_SECONDS = 5
# Lets those that are still out go first.
_YIELDING_SECONDS = 2


@dataclass(frozen=True)
class Urge:
    """A position that a blind has to reach, and how often it has been sent there."""

    goal: Goal
    second: int
    """Of the last command or, before the first, when that is due."""
    commands: int = 0
    seemed_there: bool = False
    """Then it gets one command, since a report can miss a wall switch."""

    @classmethod
    def to_open(cls, reason: Reason, drive: Drive, second: int) -> Self:
        """Begin one for a danger."""
        is_there = drive.rests_at(OPEN)
        return cls(
            Goal(reason, OPEN), second + _YIELDING_SECONDS * is_there, 0, is_there
        )

    @property
    def position(self) -> int:
        """Where the blind has to go."""
        return self.goal.position

    @property
    def is_for_danger(self) -> bool:
        """Whether it is for wind, rain or an alarm, and not for a door."""
        return self.goal.reason in SAFETY

    @property
    def is_news(self) -> bool:
        """Whether its next command is the first for a blind that has to move."""
        return not (self.commands or self.seemed_there)

    def sent(self, second: int) -> Self:
        """Take note of a command."""
        return replace(self, second=second, commands=self.commands + 1)

    def heard(
        self, before: Drive, after: Drive, second: int, *, lasts: bool
    ) -> Self | None:
        """Take a report. Outside a danger, one that shows a wall switch ends it."""
        was, now, urge = before.position, after.position, self
        is_there = after.is_at(self.position)
        if before.motor.report is None and after.motor.report is not None:
            if not self.commands:
                # It began while the cover was away, as after every restart.
                urge = replace(self, seemed_there=after.rests_at(self.position))
            is_owed = lasts or not self.is_for_danger
            return urge.afresh(second) if is_owed and not is_there else urge
        if was is None or now is None or is_there:
            return self
        if lasts:
            return self.afresh(second) if now < was else self
        # At a door, a sinking can be our own descent, whose reversal was lost.
        has_left = before.is_at(self.position) and (self.is_for_danger or now > was)
        return None if has_left and self.commands else self

    def with_one_more(self, second: int) -> Self:
        """Bring the next slow command forward as the last, since the danger is over."""
        if self.commands < _QUICK_TRIES:
            return self
        return replace(self, second=second - _QUICK_SECONDS, commands=_QUICK_TRIES - 1)

    def afresh(self, second: int) -> Self:
        """Begin again, since the blind has been moved against it or was away."""
        earliest = self.second + _TURNING_SECONDS * bool(self.commands)
        # In the next second, so that it follows a call that is only now being made.
        is_waiting = self.is_news and self.second <= second + _TURNING_SECONDS
        if is_waiting:
            return self
        return replace(
            self, second=max(second + 1, earliest), commands=0, seemed_there=False
        )

    def due_second(self, drive: Drive, *, lasts: bool) -> int | None:
        """Return when the next command is due. Slow ones go only while danger lasts."""
        if not self.commands:
            return self.second
        if drive.rests_at(self.position):
            return None
        if self.commands < _QUICK_TRIES:
            return self.second + _QUICK_SECONDS
        return self.second + _SLOW_SECONDS if lasts else None
