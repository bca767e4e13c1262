"""The command that a goal calls for, if it calls for one."""

from enum import IntEnum, auto
from typing import NamedTuple

from ..shading.decision import Decider
from ..shading.drive import Drive
from ..shading.memory import Hazards, Memory
from ..shading.motor import Motor
from ..shading.terms import Goal, Reason
from ..shading.urge import Urge


class Rank(IntEnum):
    """The order in which waiting commands leave."""

    SAFETY = auto()
    REASSURANCE = auto()
    """A safety command that is repeated, or whose blind seems to be there."""
    COMFORT = auto()


class Departure(NamedTuple):
    """A command that is waiting for its second, or for its turn."""

    second: int
    goal: Goal
    rank: Rank = Rank.COMFORT
    is_turn: bool = False
    """Whether it is for the goal's tilt, and not for its position."""


def urged_departure(memory: Memory, urge: Urge, second: int) -> Departure:
    """Return a safety command, with the reason for it even if a hand has the blind."""
    was_alarm = memory.pause is not None and memory.pause.under is Reason.ALARM
    reason = memory.safety or (Reason.ALARM if was_alarm else Reason.DOOR)
    rank = Rank.SAFETY if urge.is_news else Rank.REASSURANCE
    return Departure(second, Goal(reason, urge.position), rank)


def ordinary_departure(
    decider: Decider, memory: Memory, drive: Drive, hazards: Hazards, second: int
) -> Departure | None:
    """Return the command to travel or, once that is over, to turn the slats."""
    goal, motor, slats = memory.goal, drive.motor, drive.slats
    assert goal is not None

    def wants(each: Motor, aim: int) -> bool:
        # A blind that has not moved in a frost may be frozen fast.
        is_forced = decider.conditions.is_frost and aim == each.aim and each.tries
        return each.wants(aim) and not is_forced

    if wants(motor, drive.flip(goal.position)):
        is_held_back = (
            (
                Reason.DOOR in memory.holds
                and goal.position < decider.rules.door_position
            )
            or (None in hazards.values() and goal.position < drive.aim)
            # Only our own command is repeated under a hand.
            or (
                goal.reason is Reason.HAND
                and goal.position == drive.aim
                and not motor.tries
            )
        )
        if not is_held_back:
            return Departure(second, goal)
    if slats is None or goal.tilt is None or goal.position != drive.aim:
        return None
    is_due = drive.can_turn(second) and wants(slats, goal.tilt)
    return Departure(second, goal, is_turn=True) if is_due else None
