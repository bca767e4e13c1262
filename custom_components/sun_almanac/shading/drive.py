"""A cover's two motions, travel and tilt, each followed by the tracker."""

from dataclasses import dataclass, replace
from typing import NamedTuple, Self

from . import OPEN, SHUT, tracker
from .motor import MIDWAY, NOISE_POINTS, Motor, Report, is_there
from .tracker import Hand


class Call(NamedTuple):
    """What someone else has asked of a cover, as its motor counts."""

    goal: int | None
    """None for a stop."""
    is_turn: bool = False


@dataclass(frozen=True)
class Drive:
    """A cover's motor and its slats.

    `motor` counts positions as the cover reports them. The methods take and give
    percent open, except in a `Call` or a `Report`.
    """

    motor: Motor
    slats: Motor | None = None
    """None unless it is a venetian whose slats can be turned."""
    is_flipped: bool = False

    @classmethod
    def first_seen(cls, report: Report, *, is_flipped: bool) -> Self:
        """Return a new cover's drive, at rest. It is open if it reports no position."""
        at_rest = SHUT if is_flipped else OPEN
        aim = at_rest if report.position is None else report.position
        return cls(Motor(aim, report.position, report), None, is_flipped)

    def flip(self, position: int) -> int:
        """Turn the motor's position into percent open, or back."""
        return OPEN - position if self.is_flipped else position

    @property
    def aim(self) -> int:
        """Where it was last sent, by us or by a hand."""
        return self.flip(self.motor.aim)

    @property
    def position(self) -> int | None:
        """What it reports now."""
        return None if self.motor.position is None else self.flip(self.motor.position)

    @property
    def tilt(self) -> int | None:
        """Where its slats were last turned to, unless a move has disturbed them."""
        slats = self.slats
        if slats is None or (slats.is_repeat_due and not slats.tries):
            return None
        return slats.aim

    @property
    def due_seconds(self) -> tuple[int | None, ...]:
        """When a move is to be judged, or will be over."""
        move, slats = self.motor.move, self.slats
        if slats is None:
            return (self.motor.due_second,)
        return (
            self.motor.due_second,
            slats.due_second,
            move.over_second if move else None,
        )

    def is_at(self, position: int) -> bool:
        """Return whether it says for certain that it is at a position."""
        report, now = self.motor.report, self.position
        if report is None or now is None or report.is_assumed or report.is_vague:
            return False
        return abs(now - position) <= NOISE_POINTS

    def rests_at(self, position: int) -> bool:
        """Return whether it was last sent to a position, and is known to be there.

        A motor can never confirm that if it reports nothing, shows each goal at once,
        estimates by time, or calls all that is not shut open. Nor has one whose last
        move ended without a report, or whose last call failed.
        """
        is_confirmed = self.aim == position and not self.motor.is_unconfirmed
        return is_confirmed and self.is_at(position)

    @property
    def has_stored_move(self) -> bool:
        """Whether it was moving before a restart, and has not reported since."""
        move = self.motor.move
        return self.motor.report is None and move is not None and move.is_undated

    def is_back_since(self, before: Self) -> bool:
        """Return whether its cover was away, and is no longer."""
        return before.motor.report is None and self.motor.report is not None

    def stuck_at(self, second: int) -> int | None:
        """Return the reported position, if a move is over and has missed its aim."""
        move, report = self.motor.move, self.motor.report
        has_time = move is not None and (not move.is_ours or second < move.over_second)
        if has_time or report is None or not report.is_measured or self.has_reached_aim:
            return None
        return self.position

    def is_lowering(self, second: int) -> bool:
        """Return whether a descent of ours may still be under way."""
        move = self.motor.move
        # Any move that ends below open counts, even one that seemed to start lower: a
        # wall switch may have raised the blind unseen.
        return move is not None and move.may_run_at(second) and self.aim < OPEN

    def can_turn(self, second: int) -> bool:
        """Return whether the travel is over. An earlier turn would stop the travel."""
        motor, move = self.motor, self.motor.move
        if move is None or motor.report is None:
            return motor.report is not None
        is_in_doubt = motor.report.is_measured and not self.has_reached_aim
        return not (motor.is_busy or is_in_doubt) and second >= move.over_second

    @property
    def has_reached_aim(self) -> bool:
        """Whether it reports being where it was sent."""
        return is_there(self.motor.position, self.motor.aim)

    def sent(self, position: int, second: int) -> Self:
        """Take note of our command to travel, which disturbs the slats."""
        motor = tracker.sent(self.motor, self.flip(position), second)
        return replace(self, motor=motor, slats=self.slats and _disturbed(self.slats))

    def turned(self, tilt: int, second: int) -> Self:
        """Take note of our command to turn the slats."""
        motor = self.motor
        if motor.move is None or self.has_reached_aim:
            # Each turn can lift it a little, and those lifts must not add up to a hand.
            motor = motor.at_rest()
        slats = self.slats and tracker.sent(self.slats, tilt, second)
        return replace(self, motor=motor, slats=slats)

    def answered(self, second: int, *, is_turn: bool, is_taken: bool) -> Self:
        """Take note that our last call has returned."""
        if not is_turn:
            return replace(self, motor=tracker.answered(self.motor, second, is_taken))
        slats = self.slats and tracker.answered(self.slats, second, is_taken)
        return replace(self, slats=slats)

    def in_doubt(self) -> Self:
        """Have the position and the tilt sent again, unless reports confirm them."""
        slats = self.slats and tracker.in_doubt(self.slats)
        return replace(self, motor=tracker.in_doubt(self.motor), slats=slats)

    def released(self, second: int) -> Self:
        """Stop waiting for a hand's move to end, so that we can send commands."""
        slats = self.slats and tracker.released(self.slats, second)
        return replace(self, motor=tracker.released(self.motor, second), slats=slats)

    def called(self, call: Call, second: int) -> tuple[Self, Hand | None]:
        """Take a call that is not ours."""
        if not call.is_turn:
            motor, hand = tracker.called(self.motor, call.goal, second)
            return self._outcome(motor, hand, self.slats, None)
        if self.slats is None:
            return self, None
        slats, turn = tracker.called(self.slats, call.goal, second)
        return self._outcome(self.motor, None, slats, turn)

    def judged(self, second: int) -> tuple[Self, Hand | None]:
        """Judge the moves whose time is up."""
        motor, hand = tracker.judged(self.motor, second)
        slats, turn = tracker.judged(self.slats, second) if self.slats else (None, None)
        return self._outcome(motor, hand, slats, turn)

    def heard(
        self, report: Report | None, tilt: Report | None, second: int
    ) -> tuple[Self, Hand | None]:
        """Take the reports of travel and tilt. Both are None while it is away."""
        before, slats, turn = self.motor, self.slats, None
        if report and report.is_coarse and slats and slats.move and slats.move.is_ours:
            # Turning has lifted it, and all that it can say of that is "open".
            before = replace(before, report=report, settled=report.position)
        motor, hand = tracker.heard(before, report, second)
        if tilt is None:
            is_away = report is None
            slats = tracker.heard(slats, None, second)[0] if slats and is_away else None
        elif slats is None:
            slats = _left_at(Motor(MIDWAY, None, tilt))
        elif motor.move and not motor.move.is_ours:
            # Where the slats end up is part of that hand's move.
            if tilt != slats.report:
                slats = _left_at(replace(slats, report=tilt))
                turn = Hand(slats.aim, is_new=False)
        elif self.tilt is None or is_there(self.aim, OPEN):
            slats = replace(slats, report=tilt).at_rest()
        else:
            slats, turn = tracker.heard(slats, tilt, second)
        return self._outcome(motor, hand, slats, turn)

    def _outcome(
        self, motor: Motor, hand: Hand | None, slats: Motor | None, turn: Hand | None
    ) -> tuple[Self, Hand | None]:
        """Return the drive with these motors, and one hand for both of them."""
        if hand is None and turn is None:
            is_same = motor is self.motor and slats is self.slats
            return self if is_same else replace(self, motor=motor, slats=slats), None
        if hand is not None and slats is not None:
            slats = _left_at(slats)
        drive = replace(self, motor=motor, slats=slats)
        is_new = any(each and each.is_new for each in (hand, turn))
        position = drive.aim if hand is None else self.flip(hand.position)
        return drive, Hand(position, is_new, bool(hand and hand.is_call), drive.tilt)


def _disturbed(slats: Motor) -> Motor:
    """Return slats whose tilt is unknown, and so has to be sent again."""
    return replace(slats.at_rest(), is_repeat_due=True, tries=0)


def _left_at(slats: Motor) -> Motor:
    """Return slats whose aim is the tilt that they report, or else disturbed ones."""
    if slats.position is None:
        return _disturbed(slats)
    return replace(slats.at_rest(), aim=slats.position, is_repeat_due=False, tries=0)
