"""What a blind shows of itself, with positions as its owner counts."""

from dataclasses import dataclass
from typing import Self

from ..shading.decision import PlannedMove
from ..shading.motor import is_there
from ..shading.terms import Goal
from .pilot import Pilot


@dataclass(frozen=True)
class Status:
    """What a blind's entities show. The goal is unknown until it has been reviewed."""

    is_automatic: bool
    goal: Goal | None = None
    is_responding: bool = True
    next_move: PlannedMove | None = None
    has_slats: bool = False

    @classmethod
    def of(cls, pilot: Pilot) -> Self:
        """Return a pilot's status."""
        memory, move = pilot.memory, pilot.next_move
        is_responding = pilot.silent_since is None
        if (decider := pilot.foresight.decider) is None:
            return cls(memory.is_automatic, is_responding=is_responding)
        rules = decider.rules
        return cls(
            memory.is_automatic,
            memory.goal and rules.shown(memory.goal),
            is_responding,
            move and move._replace(goal=rules.shown(move.goal)),
            rules.tilt_scale is not None,
        )

    def is_turn_next(self, standing: int | None) -> bool:
        """Return whether the next move only turns the slats, given where it stands."""
        if self.goal is None or self.next_move is None:
            return False
        goal, coming = self.goal, self.next_move.goal
        if coming.tilt is None or coming.position != goal.position:
            return False
        # A command for the present goal may still be waiting, and can be either.
        return coming.tilt != goal.tilt or is_there(standing, goal.position)


def course_of(pilot: Pilot) -> list[PlannedMove]:
    """Return each change of reason or position, in the recent past and ahead."""
    if (decider := pilot.foresight.decider) is None:
        return []
    coming = (
        change._replace(goal=decider.rules.shown(change.goal))
        for change in pilot.foresight.changes()
    )
    course: list[PlannedMove] = []
    for change in (*pilot.trace.goals, *coming):
        if not course or course[-1].goal[:2] != change.goal[:2]:
            course.append(change)
    return course
