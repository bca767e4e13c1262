"""What the card shows of one blind. `card/src/messages.ts` describes the result."""

from typing import Any

from ..blinds.blind import Blind
from ..shading.decision import PlannedMove
from ..shading.terms import Reason
from ..solar.events.timeline import Span

# Goals that last less are left out of the plan. A move by hand records such goals, at
# positions that the blind only passed.
_BRIEF_SECONDS = 60


def blind_row(blind: Blind, day: Span) -> dict[str, Any]:
    """Return a blind's present, its next move and its plan for a day."""
    status = blind.status
    goal, move = status.goal, status.next_move
    return {
        "is_automatic": status.is_automatic,
        "is_responding": status.is_responding,
        "standing": blind.standing,
        "goal": goal and {"reason": goal.reason, "position": goal.position},
        "next_move": move
        and {
            "time": move.second,
            "position": move.goal.position,
            "is_turn": status.is_turn_next(blind.standing),
        },
        "plan": _plan(blind.course(), day),
    }


def _plan(course: list[PlannedMove], day: Span) -> list[tuple[int, Reason, int]]:
    """Return the goals of a day, from the one that is in force as it begins."""
    start, end = day
    plan: list[tuple[int, Reason, int]] = []
    ends = [move.second for move in course[1:]] + [end + _BRIEF_SECONDS]
    for (second, goal), until in zip(course, ends, strict=False):
        is_today = second < end and until > start
        step = max(second, start), goal.reason, goal.position
        is_new = not plan or plan[-1][1:] != step[1:]
        if is_today and is_new and until - second >= _BRIEF_SECONDS:
            plan.append(step)
    return plan
