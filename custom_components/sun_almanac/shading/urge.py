"""Repeating a safety command until the blind is known to have obeyed."""

from dataclasses import dataclass, replace
from typing import Self

from .drive import Drive

_QUICK_TRIES = 3
_QUICK_SECONDS, _SLOW_SECONDS = 60, 900
# A motor that has been sent back goes on reporting the wrong way for a moment.
_TURNING_SECONDS = 5
# Lets those that are still out go first.
_YIELDING_SECONDS = 2


@dataclass(frozen=True)
class Urge:
    """A position that a blind has to reach, and how often it has been sent there."""

    position: int
    second: int
    """Of the last command or, before the first, when that is due."""
    commands: int = 0
    seemed_there: bool = False
    """Then it gets one command, since a report can miss a wall switch."""
    has_arrived: bool = False
    """Whether it has once reported an arrival that could be believed."""

    @classmethod
    def of(cls, position: int, drive: Drive, second: int) -> Self:
        """Begin one."""
        is_there = drive.rests_at(position)
        return cls(position, second + _YIELDING_SECONDS * is_there, 0, is_there)

    @property
    def is_news(self) -> bool:
        """Whether its next command is the first for a blind that has to move."""
        return not (self.commands or self.seemed_there)

    def sent(self, second: int) -> Self:
        """Take note of a command."""
        return replace(self, second=second, commands=self.commands + 1)

    def heard(self, before: Drive, after: Drive) -> Self:
        """Take note of an arrival. Some motors echo any goal, even a lost one."""
        move, is_new = after.motor.move, not before.is_at(self.position)
        if before.motor.report is None and not self.commands:
            # It began while the cover was away, as after every restart.
            return replace(self, seemed_there=after.rests_at(self.position))
        is_timely = move is not None and move.arrived_second is not None
        is_no_echo = is_new and (move is None or self.commands > 1)
        if self.commands and after.is_at(self.position) and (is_timely or is_no_echo):
            return replace(self, has_arrived=True)
        return self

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
        if drive.is_at(self.position) and (self.has_arrived or self.seemed_there):
            return None
        if self.commands < _QUICK_TRIES:
            return self.second + _QUICK_SECONDS
        return self.second + _SLOW_SECONDS if lasts else None
