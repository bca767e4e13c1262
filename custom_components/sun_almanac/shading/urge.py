"""Repeating a safety command until the blind is known to have obeyed."""

from dataclasses import dataclass, replace
from typing import Self

from . import OPEN
from .drive import Drive
from .terms import SAFETY, Reason

_QUICK_TRIES = 3
_QUICK_SECONDS, _SLOW_SECONDS = 60, 900
# A motor that has been sent back goes on reporting the wrong way for a moment.
_TURNING_SECONDS = 5
# A blind that seems open already waits this long, so that the others are sent first.
_YIELDING_SECONDS = 2


@dataclass(frozen=True)
class Urge:
    """A position that a blind has to reach, and how often it has been sent there."""

    reason: Reason
    position: int
    second: int
    """When the last command was sent or, before the first, when that is due."""
    commands: int = 0
    seemed_there: bool = False
    """Whether the blind seemed to be at the position already, so that others go first.

    It still gets a command, since its motor may not report a wall switch.
    """
    is_reversal: bool = False
    """Whether it began during our own descent, so that sinking need not be a hand."""
    has_obeyed: bool = False
    """Whether it has been seen to rise. If it sinks again, that is someone's doing."""

    @classmethod
    def to_open(cls, reason: Reason, drive: Drive, second: int) -> Self:
        """Begin opening a blind for wind, rain or an alarm."""
        is_there = drive.rests_at(OPEN)
        due = second + _YIELDING_SECONDS if is_there else second
        is_lowering = drive.is_lowering(second)
        return cls(reason, OPEN, due, seemed_there=is_there, is_reversal=is_lowering)

    @property
    def is_for_danger(self) -> bool:
        """Whether it is for wind, rain or an alarm, and not for a door."""
        return self.reason in SAFETY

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
        """Take a report, and return None if it ends the repeats.

        `lasts` tells whether the danger lasts. Only after it can a hand end them,
        and only if the motor has reported both its rise and that hand's move.
        """
        was, now, urge = before.position, after.position, self
        is_at_goal = after.is_at(self.position)
        if after.is_back_since(before):
            if not self.commands:
                # It began while the cover was away, as after every restart.
                urge = replace(self, seemed_there=after.rests_at(self.position))
            return urge.afresh(second) if lasts and not is_at_goal else urge
        if was is None or now is None or now == was:
            return self
        if self.commands and (now > was or before.is_at(self.position)):
            urge = replace(self, has_obeyed=True)
        if now > was or is_at_goal:
            return urge
        if lasts:
            return urge.afresh(second)
        return None if urge.has_obeyed and not self.is_reversal else urge

    def answered(self, drive: Drive) -> Self:
        """Take note that our call has returned. Only a `DoorUrge` needs to know."""
        return self

    def is_over(self, drive: Drive, second: int) -> bool:
        """Return whether no more commands are due, given that no danger lasts."""
        return self.due_second(drive, lasts=False) is None

    def with_one_more(self, second: int) -> Self:
        """Bring the next slow command forward as the last, since the danger is over."""
        if self.commands < _QUICK_TRIES:
            return self
        return replace(self, second=second - _QUICK_SECONDS, commands=_QUICK_TRIES - 1)

    def afresh(self, second: int) -> Self:
        """Begin again, since the blind has been moved against it or was away."""
        earliest = self.second + _TURNING_SECONDS * bool(self.commands)
        is_waiting = self.is_news and self.second <= second + _TURNING_SECONDS
        if is_waiting:
            return self
        # Not before the next second, so that it follows a call that is being made now.
        due = max(second + 1, earliest)
        return type(self)(self.reason, self.position, due, is_reversal=self.is_reversal)

    def due_second(self, drive: Drive, *, lasts: bool) -> int | None:
        """Return when the next command is due. Slow repeats end with the danger."""
        if not self.commands:
            return self.second
        if self._has_arrived(drive):
            return None
        if self.commands < _QUICK_TRIES:
            return self.second + _QUICK_SECONDS
        return self.second + _SLOW_SECONDS if lasts else None

    def _has_arrived(self, drive: Drive) -> bool:
        return drive.rests_at(self.position)
