"""What an open door does with a blind, given what its motor is doing."""

from dataclasses import replace

from .drive import Drive
from .memory import Memory
from .terms import Goal, Reason, Rules


def lift_for_door(drive: Drive, rules: Rules, second: int) -> int | None:
    """Return where a blind has to go as its door opens, if anywhere."""
    lowest, stuck_at = rules.door_position, drive.stuck_at(second)
    if rules.position_when_open is None:
        return lowest if drive.is_lowering(second) else None
    is_low = min(drive.aim, lowest if stuck_at is None else stuck_at) < lowest
    return max(lowest, drive.aim) if is_low else None


def at_the_door(memory: Memory, drive: Drive, lift: int | None, second: int) -> Memory:
    """Return the memory with the goal from which the door lets it go no lower.

    That is where it has been sent, since a command that has not left is dropped, or
    higher if our descent was lost.
    """
    stuck_at = drive.stuck_at(second) if drive.motor.tries else None
    position = max(drive.aim, stuck_at or 0) if lift is None else lift
    goal = memory.goal or Goal(Reason.DOOR, position)
    return replace(memory, goal=goal._replace(position=position))
