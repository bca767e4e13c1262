"""What is known of a motor: its last report, and the move that it is making."""

from dataclasses import dataclass, replace
from typing import NamedTuple, Self

from . import OPEN, SHUT

NOISE_POINTS = 5
"""A position that changes by no more than this has not moved."""
MIDWAY = 50

# A position this near to a goal has reached it.
_THERE_POINTS = 10
# Some motors report only every five minutes.
_MOVE_SECONDS = 5 * 60 + 10
_HAND_SECONDS = 60
# What a tall blind takes from end to end.
_TRAVEL_SECONDS = 90
# Some motors report their goal seven seconds early, and their tilt as much late.
_SETTLING_SECONDS = 10


def is_there(position: int | None, goal: int | None) -> bool:
    """Return whether a position is known, and counts as having reached a goal."""
    if position is None or goal is None:
        return False
    return abs(position - goal) <= _THERE_POINTS


class Report(NamedTuple):
    """What a cover that is available says."""

    position: int | None
    is_coarse: bool = False
    """Whether it knows only open and shut."""
    is_assumed: bool = False

    @property
    def is_measured(self) -> bool:
        """Whether it would show every move."""
        return self.position is not None and not (self.is_coarse or self.is_assumed)

    @property
    def is_vague(self) -> bool:
        """Whether it is a coarse motor's "open", which can be anywhere but shut."""
        return self.is_coarse and self.position == OPEN

    @property
    def is_guess(self) -> bool:
        """Whether it may be the default of a motor that has forgotten its position."""
        return self.position == MIDWAY or (
            self.position == OPEN and not self.is_measured
        )


@dataclass(frozen=True)
class Move:
    """A move that has not been judged yet."""

    goal: int | None
    """None for a wall switch, whose goal shows only when the motor stops."""
    starts: frozenset[int]
    """Where it can have begun: reports may lag behind the cloth."""
    second: int
    """When it started, or last made progress."""
    is_ours: bool = True
    reports: int = 0
    has_moved: bool = False
    has_failed: bool = False
    sent_second: int = 0
    arrived_second: int | None = None
    """When it reported its goal, unless that came too soon to be true."""

    @property
    def over_second(self) -> int:
        """From when the cloth can be taken to stand still."""
        if self.arrived_second is not None:
            return self.arrived_second + _SETTLING_SECONDS
        return max(self.sent_second + _TRAVEL_SECONDS, self.second + _SETTLING_SECONDS)

    @property
    def is_undated(self) -> bool:
        """Whether it is not known when it was sent, as for one that was stored."""
        return not self.sent_second

    def may_run_at(self, second: int) -> bool:
        """Return whether it is ours, and can still be under way."""
        return self.is_ours and (self.is_undated or second < self.over_second)

    def passes(self, position: int) -> bool:
        """Return whether a position lies between its start and its goal."""
        ends = self.starts if self.goal is None else self.starts | {self.goal}
        return min(ends) - _THERE_POINTS <= position <= max(ends) + _THERE_POINTS


@dataclass(frozen=True)
class Motor:
    """One motor's state. The functions of `tracker` turn it into the next."""

    aim: int
    """Where it was last sent, by us or by a hand."""
    settled: int | None
    """What it reported when it last came to rest."""
    report: Report | None = None
    """None while the cover is away."""
    move: Move | None = None
    tries: int = 0
    """How often we have sent it to its aim."""
    is_repeat_due: bool = False
    unanswered_since: int | None = None
    """Since when it counts as not responding, because commands move nothing."""
    has_said_shut: bool = False
    is_unconfirmed: bool = False
    """Whether its report may be stale, or the echo of a command that was lost."""

    @property
    def position(self) -> int | None:
        """What it reports now."""
        return None if self.report is None else self.report.position

    @property
    def is_astray(self) -> bool:
        """Whether it has been seen to move, and is not at its move's goal."""
        move, report = self.move, self.report
        if not (move and report) or move.goal is None or report.position is None:
            return False
        is_vague = report.is_vague and move.goal != SHUT
        return move.has_moved and not (is_vague or is_there(report.position, move.goal))

    @property
    def is_busy(self) -> bool:
        """Whether a hand is at work, or may have stopped our move."""
        return self.move is not None and (not self.move.is_ours or self.is_astray)

    @property
    def starts(self) -> frozenset[int]:
        """Where a move that begins now can begin."""
        move, last = self.move, self.at_rest().settled
        starts = frozenset((self.aim, self.aim if last is None else last))
        if move is None or is_there(self.position, move.goal):
            return starts
        return starts | move.starts

    @property
    def due_second(self) -> int | None:
        """When its move is to be judged."""
        if (move := self.move) is None or (move.is_ours and self.report is None):
            return None
        is_brief = not (move.is_ours or self.is_astray)
        return move.second + (_HAND_SECONDS if is_brief else _MOVE_SECONDS)

    def wants(self, goal: int) -> bool:
        """Return whether a goal is to be sent now."""
        is_free = self.report is not None and not self.is_busy
        return is_free and (goal != self.aim or self.is_repeat_due)

    def at_rest(self) -> Self:
        """Return it with its move over."""
        settled = self.settled if self.position is None else self.position
        return replace(self, move=None, settled=settled)
