"""The command that a goal calls for, if it calls for one."""

from enum import IntEnum, auto
from typing import NamedTuple

from ..shading import OPEN
from ..shading.decision import Decider
from ..shading.drive import Drive
from ..shading.memory import Hazards, Memory
from ..shading.motor import Motor
from ..shading.terms import Goal, Reason, Rules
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
    is_repeat: bool = False
    """Whether the blind was last sent there too, so that the logbook is spared it."""


def urged_departure(memory: Memory, drive: Drive, urge: Urge, second: int) -> Departure:
    """Return a safety command, with the reason for it even if a hand has the blind."""
    goal = Goal(memory.safety or urge.reason, urge.position)
    rank = Rank.SAFETY if urge.is_news else Rank.REASSURANCE
    is_repeat = not urge.is_news or drive.aim == urge.position
    return Departure(second, goal, rank, is_repeat=is_repeat)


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

    if wants(motor, drive.flip(goal.position)) and not _is_held_back(
        goal, memory, drive, decider.rules, hazards
    ):
        return Departure(second, goal)
    if slats is None or goal.tilt is None or goal.position != drive.aim:
        return None
    is_due = drive.can_turn(second) and wants(slats, goal.tilt)
    return Departure(second, goal, is_turn=True) if is_due else None


def _is_held_back(
    goal: Goal, memory: Memory, drive: Drive, rules: Rules, hazards: Hazards
) -> bool:
    is_only_in_doubt = goal.position == drive.aim and not drive.motor.tries
    if Reason.DOOR in memory.holds:
        is_wished = memory.wish is not None and memory.wish.position == goal.position
        # To send it where it only seems to be would undo a move that we have not seen.
        is_kept = not is_wished and (is_only_in_doubt or drive.is_at(goal.position))
        if is_kept or goal.position < rules.door_position:
            return True
    if goal.position < OPEN and None in hazards.values():
        return True
    # Under a hand, only a command of our own is repeated.
    return goal.reason is Reason.HAND and is_only_in_doubt
