"""What an open door does with a blind, given what its motor is doing."""

from dataclasses import dataclass, replace
from typing import Self, override

from .drive import Drive
from .memory import Memory
from .motor import NOISE_POINTS, is_there
from .terms import Goal, Reason, Rules
from .urge import Urge

# A descent that was not stopped passes the door's position too, but does not stay.
_STAYING_SECONDS = 10


@dataclass(frozen=True)
class DoorUrge(Urge):
    """Raises a blind for a door, or turns it back, until it stays high enough."""

    clear_second: int | None = None
    """When the last report came, if that showed the blind high enough."""

    @override
    def heard(
        self, before: Drive, after: Drive, second: int, *, lasts: bool
    ) -> Self | None:
        was, now, is_clear = before.position, after.position, after.is_at(self.position)
        if self._has_stayed_clear(second):
            return None
        if after.is_back_since(before):
            return self.afresh(second)
        if now is None or now == was or not self.commands:
            return self
        is_clear |= was is not None and now > max(was, self.position - NOISE_POINTS)
        is_echo = is_there(now, self.position) and after.motor.is_unconfirmed
        return replace(self, clear_second=second if is_clear and not is_echo else None)

    @override
    def answered(self, drive: Drive) -> Self:
        return replace(self, clear_second=None) if drive.motor.is_unconfirmed else self

    @override
    def is_over(self, drive: Drive, second: int) -> bool:
        if self.clear_second is None:
            return super().is_over(drive, second)
        return self._has_stayed_clear(second)

    @override
    def _has_arrived(self, drive: Drive) -> bool:
        return self.clear_second is not None

    def _has_stayed_clear(self, second: int) -> bool:
        since = self.clear_second
        return since is not None and second >= since + _STAYING_SECONDS


def lift_for_door(drive: Drive, rules: Rules, second: int) -> int | None:
    """Return where a blind has to go as its door opens, if anywhere."""
    lowest, stuck_at = rules.door_position, drive.stuck_at(second)
    if rules.position_when_open is None:
        return lowest if drive.is_lowering(second) else None
    is_low = min(drive.aim, lowest if stuck_at is None else stuck_at) < lowest
    return max(lowest, drive.aim) if is_low else None


def at_the_door(memory: Memory, drive: Drive, lift: int | None, second: int) -> Memory:
    """Return the memory with its goal at the position that the door keeps it at.

    That is `lift`, if there is one. Otherwise it is where the blind was last sent,
    since a command that has not left yet is dropped. If our descent was lost, it is
    the higher position at which the blind is stuck.
    """
    stuck_at = drive.stuck_at(second) if drive.motor.tries else None
    position = max(drive.aim, stuck_at or 0) if lift is None else lift
    goal = memory.goal or Goal(Reason.DOOR, position)
    return replace(memory, goal=goal._replace(position=position))
