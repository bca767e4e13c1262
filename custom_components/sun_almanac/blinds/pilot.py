"""Joining a blind's decision and its tracker: which command is due, and when."""

from dataclasses import dataclass, replace

from ..shading import OPEN, tracker
from ..shading.decision import Decider, PlannedMove
from ..shading.memory import Memory
from ..shading.motor import Motor, Report
from ..shading.terms import HANDS_OFF, Goal, Reason
from ..shading.tracker import Hand, Outcome


@dataclass(frozen=True)
class Status:
    """What a blind's entities show."""

    is_automatic: bool
    goal: Goal | None = None
    is_responding: bool = True
    next_move: PlannedMove | None = None


class Pilot:
    """One cover's state. It is told of all that happens, and calls nothing itself."""

    def __init__(self, memory: Memory, motor: Motor | None) -> None:
        self.memory = memory
        self.motor = motor
        """None until the cover has been seen."""
        self.departure: PlannedMove | None = None
        """The command that is waiting for its second, or for its turn."""
        self.came_from: Goal | None = None
        """The last goal that had another position."""
        self._away_since: int | None = None
        self._foreseen_from: tuple[Decider, Memory] | None = None
        self._next_moment: int | None = None
        self._foreseen: PlannedMove | None = None
        self._announced: PlannedMove | None = None

    @property
    def silent_since(self) -> int | None:
        """Since when the cover has been away, or has not answered."""
        unanswered = self.motor.unanswered_since if self.motor else None
        return min(filter(None, (unanswered, self._away_since)), default=None)

    @property
    def status(self) -> Status:
        """What there is to show. The goal is unknown until it has been reviewed."""
        goal = self.memory.goal if self._foreseen_from else None
        is_responding = self.silent_since is None
        return Status(self.memory.is_automatic, goal, is_responding, self._announced)

    def motor_to_store(self, second: int) -> Motor | None:
        """Return the motor as it will be once the waiting command has left."""
        if self.motor is None or self.departure is None:
            return self.motor
        return tracker.sent(self.motor, self.departure.goal.position, second)

    def next_review(self, second: int) -> int | None:
        """Return the next second in which something falls due."""
        due = (
            self._next_moment,
            self.motor.due_second if self.motor else None,
            self.departure.second if self.departure else None,
        )
        return min((at for at in due if at is not None and at > second), default=None)

    def hear(self, report: Report | None, second: int) -> Hand | None:
        """Take a report, or None if the cover is away. Return a hand that it shows."""
        self._away_since = (self._away_since or second) if report is None else None
        if self.motor is not None:
            return self._take(tracker.heard(self.motor, report, second), second)
        if report is not None:
            resting = OPEN if report.position is None else report.position
            self.motor = Motor(resting, report.position, report)
            self.memory = replace(self.memory, resting=resting, goal=None)
        return None

    def hear_call(self, goal: int | None, second: int) -> None:
        """Take a call that is not ours."""
        if self.motor is not None:
            self._take(tracker.called(self.motor, goal, second), second)
            self.departure = None

    def hear_failure(self) -> None:
        """Take note that our last command ended with an error."""
        if self.motor is not None:
            self.motor = tracker.failed(self.motor)

    def resume(self, second: int) -> None:
        """End a hand's pause, and make the resting position open."""
        self.memory = self.memory.resumed()
        if self.motor is not None:
            self.motor = tracker.in_doubt(tracker.released(self.motor, second))

    def depart(self, second: int) -> Goal | None:
        """Return the command that is due, if one is, and count it as sent."""
        departure = self.departure
        if departure is None or departure.second > second:
            return None
        self.motor, self.departure = self.motor_to_store(second), None
        self._announced = None
        return departure.goal

    def decide(self, decider: Decider, second: int) -> None:
        """Bring the goal up to date."""
        before, self.memory = self.memory, decider.decide(self.memory, second)
        old, new = before.goal, self.memory.goal
        assert new is not None
        if old is None or old.position != new.position:
            self.came_from = old
        is_dusk = old and old.reason is not Reason.NIGHT and new.reason is Reason.NIGHT
        is_morning = before.morning_second and before.morning_second <= second
        if self.motor and (is_dusk or is_morning) and new.reason not in HANDS_OFF:
            # A remote may have moved it unseen since it was last sent there.
            self.motor = tracker.in_doubt(self.motor)

    def review(self, decider: Decider, delay_seconds: int, second: int) -> None:
        """Judge the motor, decide, and look ahead. A foreseen command is delayed."""
        if self.motor is not None:
            self._take(tracker.judged(self.motor, second), second)
        self.decide(decider, second)
        has_passed = self._next_moment is not None and self._next_moment <= second
        if has_passed or (decider, self.memory) != self._foreseen_from:
            self._foreseen_from = decider, self.memory
            self._next_moment = decider.next_moment(self.memory, second)
            self._foreseen = next(decider.moves(self.memory, second), None)
        self.departure = self._due_departure(delay_seconds, second)
        self._announced = self._next_move(delay_seconds)

    def _take(self, outcome: Outcome, second: int) -> Hand | None:
        self.motor, hand = outcome
        if hand is not None:
            self.memory = self.memory.after_hand(hand, second)
        return hand

    @property
    def _goal_to_send(self) -> Goal | None:
        goal = self.memory.goal
        return None if goal is None or goal.reason in HANDS_OFF else goal

    def _due_departure(self, delay_seconds: int, second: int) -> PlannedMove | None:
        goal, earlier = self._goal_to_send, self.departure or self._announced
        if not (goal and self.motor and self.motor.wants(goal.position)):
            return None
        is_soon = earlier and earlier.second <= second + delay_seconds
        if earlier and is_soon and earlier.goal.position == goal.position:
            return PlannedMove(earlier.second, goal)
        return PlannedMove(second, goal)

    def _next_move(self, delay_seconds: int) -> PlannedMove | None:
        goal, motor, departure = self._goal_to_send, self.motor, self.departure
        if departure and self._announced and departure.second == self._announced.second:
            return departure
        waits_until = motor.due_second if motor and motor.is_busy else None
        if goal and motor and waits_until and goal.position != motor.aim:
            return PlannedMove(waits_until, goal)
        move = self._foreseen
        return move and move._replace(second=move.second + delay_seconds)
