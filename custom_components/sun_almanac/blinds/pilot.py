"""Joining a blind's decision and its drive: which command is due, and when."""

from dataclasses import replace

from ..shading import OPEN
from ..shading.decision import Decider, PlannedMove
from ..shading.door import DoorUrge, at_the_door, lift_for_door
from ..shading.drive import Call, Drive
from ..shading.memory import Hazards, Memory
from ..shading.motor import Report, is_there
from ..shading.terms import HANDS_OFF, SAFETY, Goal, Reason, Rules
from ..shading.tracker import Hand
from ..shading.urge import Urge
from .departures import Departure, Rank, ordinary_departure, urged_departure
from .foresight import Foresight
from .trace import Trace


class Pilot:
    """One cover's state. It is told of all that happens, and calls nothing itself."""

    def __init__(self, memory: Memory, drive: Drive | None) -> None:
        self.memory = memory
        self.drive = drive
        """None until the cover has been seen."""
        self.departure: Departure | None = None
        self.next_move: PlannedMove | None = None
        self.came_from: Goal | None = None
        """The last goal that had another position."""
        self.foresight = Foresight()
        self.trace = Trace()
        self._hazards: Hazards = {}
        self._is_door_open: bool | None = None
        self._urge: Urge | None = None
        self._away_since: int | None = None

    @property
    def silent_since(self) -> int | None:
        """Since when the cover has been away, or has not answered."""
        unanswered = self.drive.motor.unanswered_since if self.drive else None
        return min(filter(None, (unanswered, self._away_since)), default=None)

    @property
    def is_stranded(self) -> bool:
        """Whether it has to open for safety, seems not to have, and does not answer."""
        drive = self.drive
        if not (drive and self.memory.safety and self.silent_since):
            return False
        last = drive.motor.at_rest().settled
        return drive.aim != OPEN or not is_there(last, drive.motor.aim)

    def drive_to_store(self, second: int) -> Drive | None:
        """Return the drive as it will be once the waiting command has left."""
        drive, departure = self.drive, self.departure
        if drive is None or departure is None:
            return drive
        if departure.is_turn and departure.goal.tilt is not None:
            return drive.turned(departure.goal.tilt, second)
        return drive.sent(departure.goal.position, second)

    def next_review(self, second: int) -> int | None:
        """Return the next second in which something falls due."""
        due = (
            *self.foresight.due_seconds,
            *(self.drive.due_seconds if self.drive else ()),
            self._urged_second,
            self.departure.second if self.departure else None,
        )
        return min((at for at in due if at is not None and at > second), default=None)

    def sense(self, hazards: Hazards, is_door_open: bool | None, second: int) -> bool:
        """Take what threatens the blind now, and return whether that is news."""
        self._is_door_open = is_door_open
        before, self.memory = self.memory, self.memory.sensed(hazards, second)
        if hazards == self._hazards:
            return self.memory is not before
        self._hazards = hazards
        if begun := self.memory.holds.keys() - before.holds.keys():
            self.departure = None
            danger = next((each for each in SAFETY if each in begun), None)
            if self.drive is not None and danger is not None:
                self._urge = Urge.to_open(danger, self.drive, second)
        return True

    def hear(
        self, report: Report | None, tilt: Report | None, rules: Rules, second: int
    ) -> Hand | None:
        """Take reports, or None if the cover is away. Return a hand that they show."""
        self._away_since = (self._away_since or second) if report is None else None
        self.trace.note_report(second, report, tilt)
        if self.drive is None:
            if report is None:
                return None
            self.drive = Drive.first_seen(report, is_flipped=rules.is_flipped)
            self.memory = replace(
                self.memory, resting=self.drive.aim, goal=None, wish=None
            )
        before = self.drive
        hand = self._take(before.heard(report, tilt, second), second)
        if before.slats is None and self.drive.aim == self.memory.resting:
            self.memory = replace(self.memory, resting_tilt=self.drive.tilt)
        if self._urge is not None:
            is_in_danger = self.memory.safety is not None
            self._urge = self._urge.heard(
                before, self.drive, second, lasts=is_in_danger
            )
        return hand

    def hear_call(self, call: Call, second: int) -> None:
        """Take a call that is not ours."""
        self.trace.note_call(second, call)
        if self.drive and self._take(self.drive.called(call, second), second):
            self.departure = None

    def hear_answer(self, departure: Departure, second: int, *, is_taken: bool) -> None:
        """Take note that our last call has returned."""
        if not is_taken:
            self.trace.note_failure(second)
        if self.drive is not None:
            is_turn = departure.is_turn
            self.drive = self.drive.answered(second, is_turn=is_turn, is_taken=is_taken)
            self._urge = self._urge and self._urge.answered(self.drive)

    def resume(self, second: int) -> None:
        """End a hand's pause, and make the resting position open."""
        self.memory = self.memory.resumed()
        if self.drive is not None:
            self.drive = self.drive.released(second).in_doubt()

    def depart(self, second: int) -> Departure | None:
        """Return the command that is due, if one is, and count it as sent."""
        departure = self.departure
        if departure is None or departure.second > second:
            return None
        self.drive, self.departure = self.drive_to_store(second), None
        if self._urge is not None and departure.rank is not Rank.COMFORT:
            self._urge = self._urge.sent(second)
        self.next_move = None
        return departure

    def decide(self, decider: Decider, second: int) -> None:
        """Bring the goal up to date."""
        self._follow_flip(decider.rules)
        self._mind_the_door(decider.rules, second)
        before, self.memory = self.memory, decider.decide(self.memory, second)
        goal, wish = self.memory.goal, self.memory.wish
        assert goal is not None
        assert wish is not None
        self.trace.note_goal(second, decider.rules.shown(goal), decider.conditions)
        if before.goal is None or before.goal.position != goal.position:
            self.came_from = before.goal
        if self.drive is None:
            return
        was_day = before.wish is not None and before.wish.reason is not Reason.NIGHT
        is_dusk = was_day and wish.reason is Reason.NIGHT
        is_morning = before.morning_second and before.morning_second <= second
        if (is_dusk or is_morning) and wish.reason not in HANDS_OFF:
            # A remote may have moved it unseen since it was last sent there.
            self.drive = self.drive.in_doubt()
        self._follow_danger(before.goal, goal, self.drive, second)

    def review(self, decider: Decider, delay_seconds: int, second: int) -> None:
        """Judge the motor, decide, and look ahead. A foreseen command is delayed."""
        if self.drive is not None:
            self._take(self.drive.judged(second), second)
        self.decide(decider, second)
        self.foresight.update(decider, self.memory, second)
        self.departure = self._due_departure(decider, delay_seconds, second)
        self.next_move = self._next_move(delay_seconds, second)

    def _take(self, outcome: tuple[Drive, Hand | None], second: int) -> Hand | None:
        self.drive, hand = outcome
        if hand is not None:
            self.trace.note_hand(second, hand)
            # The rest of a move that a danger has overtaken is undone too.
            if hand.is_new or not (self._urge and self._urge.is_for_danger):
                has_door = Reason.DOOR in self._hazards
                self.memory = self.memory.after_hand(hand, second, has_door=has_door)
                self._urge = self._urge if self.memory.safety else None
            # Any call can have stopped its travel, also one that turns the slats.
            if hand.position != OPEN or not self.drive.is_at(OPEN):
                self._insist(second)
        return hand

    def _follow_danger(
        self, before: Goal | None, goal: Goal, drive: Drive, second: int
    ) -> None:
        """Keep an urge while a danger lasts, then until it is over or unwanted."""
        urge = self._urge
        if goal.reason in SAFETY:
            if urge is None or urge.position != OPEN:
                self._urge = Urge.to_open(goal.reason, drive, second)
        elif urge is not None:
            if before is not None and before.reason in SAFETY:
                urge = urge.with_one_more(second)
            is_wanted = goal.reason is not Reason.OFF and goal.position == urge.position
            self._urge = urge if is_wanted and not urge.is_over(drive, second) else None

    def _insist(self, second: int) -> None:
        if self._urge is not None and self.memory.safety is not None:
            self._urge = self._urge.afresh(second)

    def _follow_flip(self, rules: Rules) -> None:
        """Forget where it rests if its motor has been counted the wrong way round."""
        if self.drive is not None and self.drive.is_flipped != rules.is_flipped:
            self.drive = replace(self.drive, is_flipped=rules.is_flipped)
            pause, self._urge = self.memory.pause, None
            kept = pause if pause and pause.under is Reason.ALARM else None
            self.memory = replace(self.memory.resumed(), pause=kept)
            self.memory = self.memory.standing_at(self.drive.aim)

    def _mind_the_door(self, rules: Rules, second: int) -> None:
        """Drop a descent that has not left and, as the door opens, lift the blind."""
        memory, drive = self.memory, self.drive
        if drive is None or not memory.is_automatic:
            return
        # Only the cover's first report tells whether a stored move is over.
        is_open = None if drive.has_stored_move else self._is_door_open
        if is_open is not None and is_open != memory.was_door_open:
            self.memory = replace(memory, was_door_open=is_open)
            lift = lift_for_door(drive, rules, second) if is_open else None
            if lift is not None and memory.safety is None:
                self._urge = DoorUrge(Reason.DOOR, lift, second)
        if Reason.DOOR in memory.holds:
            lift = self._urge.position if self._urge else None
            self.memory = at_the_door(self.memory, drive, lift, second)

    @property
    def _urged_second(self) -> int | None:
        if self._urge is None or self.drive is None:
            return None
        return self._urge.due_second(self.drive, lasts=self.memory.safety is not None)

    def _due_departure(
        self, decider: Decider, delay_seconds: int, second: int
    ) -> Departure | None:
        memory, drive = self.memory, self.drive
        if not (drive and drive.motor.report and memory.is_automatic):
            return None
        due = self._urged_second
        if self._urge is not None and due is not None and due <= second:
            return urged_departure(memory, drive, self._urge, due)
        if memory.safety is not None:
            return None
        departure = ordinary_departure(decider, memory, drive, self._hazards, second)
        earlier = self.departure or self.next_move
        is_soon = earlier and earlier.second <= second + delay_seconds
        # A move to the position and tilt that were foreseen keeps its delayed second.
        if departure and earlier and is_soon and departure.goal[1:] == earlier.goal[1:]:
            return departure._replace(second=earlier.second)
        return departure

    def _next_move(self, delay_seconds: int, second: int) -> PlannedMove | None:
        goal, drive, departure = self.memory.goal, self.drive, self.departure
        if departure and self.next_move and departure.second == self.next_move.second:
            return PlannedMove(departure.second, departure.goal)
        if goal and drive and goal.reason not in (*SAFETY, *HANDS_OFF):
            waits_until = drive.motor.due_second if drive.motor.is_busy else None
            if waits_until and goal.position != drive.aim:
                return PlannedMove(waits_until, goal)
        move = self.foresight.next_move(second)
        return move and move._replace(second=move.second + delay_seconds)
