"""What a motor's reports mean: our own move, a hand, or a command that was lost.

Only positions tell. `opening`, `closing` and the other attributes are too often
missing, late or stuck.
"""

from dataclasses import replace
from typing import NamedTuple

from . import OPEN, SHUT
from .motor import MIDWAY, NOISE_POINTS, Motor, Move, Report, is_there

_MOST_TRIES = 3
_STARTING_SECONDS = 3


class Hand(NamedTuple):
    """Someone else has moved the blind."""

    position: int
    is_new: bool
    """False while the same move goes on."""
    is_call: bool = False
    """Whether it is a call for that position, where the blind may be already."""
    tilt: int | None = None
    """Where it has left the slats, if that is known."""


type Outcome = tuple[Motor, Hand | None]


def sent(motor: Motor, goal: int, second: int) -> Motor:
    """Take note of our command."""
    tries = motor.tries + 1 if goal == motor.aim else 1
    starts, last = motor.starts, motor.move
    if goal == motor.aim and last and last.may_run_at(second):
        # What the last command was to stop may be running still.
        starts |= last.starts
    move = Move(goal, starts, second, sent_second=second)
    return replace(_told(motor, goal), move=move, tries=tries, is_repeat_due=False)


def answered(motor: Motor, second: int, is_taken: bool) -> Motor:
    """Take note that our call has returned. A busy radio may have sent it only now."""
    if motor.move is None or not motor.move.is_ours:
        return motor
    move = replace(
        motor.move, has_failed=not is_taken, sent_second=second, arrived_second=None
    )
    # A lone report during the call can be its echo, however late it came.
    is_unconfirmed = motor.is_unconfirmed or not is_taken or move.reports == 1
    return replace(motor, move=move, is_unconfirmed=is_unconfirmed)


def in_doubt(motor: Motor) -> Motor:
    """Have its aim sent again, unless it is known to be there or on its way."""
    is_measured = motor.report is not None and motor.report.is_measured
    if is_measured and (motor.move or is_there(motor.position, motor.aim)):
        return motor
    return replace(motor, is_repeat_due=True, tries=0)


def released(motor: Motor, second: int) -> Motor:
    """Stop waiting for a hand's move to end. Its remaining reports are no new hand."""
    if not motor.is_busy:
        return motor
    move = Move(motor.aim, frozenset((SHUT, OPEN)), second, sent_second=second)
    return replace(motor, move=move)


def called(motor: Motor, goal: int | None, second: int) -> Outcome:
    """Count someone else's call as a hand, before any report. A stop has no goal."""
    if (report := motor.report) is None:
        return motor, None
    if goal is None and (position := _stops_at(motor, report)) is not None:
        return _by_hand(motor, position, None, second)
    goal = MIDWAY if goal is None else goal
    return _by_hand(motor, goal, goal, second)


def heard(motor: Motor, report: Report | None, second: int) -> Outcome:
    """Take a report, or None when the cover goes away."""
    if report is None:
        move = motor.move
        is_over = (
            move
            and move.is_ours
            and is_there(motor.position, move.goal)
            and not (motor.is_unconfirmed or move.may_run_at(second))
        )
        return replace(motor.at_rest() if is_over else motor, report=None), None
    has_said_shut = motor.has_said_shut or SHUT in (motor.position, report.position)
    after = replace(motor, report=report, has_said_shut=has_said_shut)
    if motor.report is None:
        return _on_return(after, report, second)
    if report.position is None or report.position == motor.position:
        return after, None
    return _on_position(after, report.position, motor.position, second)


def judged(motor: Motor, second: int) -> Outcome:
    """Judge a move whose time is up."""
    move, due, position = motor.move, motor.due_second, motor.position
    if move is None or due is None or move.second <= second < due:
        return motor, None
    if second < move.second:
        # The clock has been set back.
        return replace(motor, move=replace(move, second=second, sent_second=0)), None
    rested = motor.at_rest()
    if motor.is_astray and position is not None:
        return replace(rested, aim=position), Hand(position, is_new=move.is_ours)
    if not move.is_ours or move.reports or is_there(position, move.goal):
        return rested, None
    is_mute = position is None or (motor.report and motor.report.is_coarse)
    if is_mute and not move.has_failed:
        return replace(rested, unanswered_since=None), None
    # The command has moved nothing.
    if motor.unanswered_since is None and motor.tries < _MOST_TRIES:
        return replace(rested, is_repeat_due=True), None
    return replace(rested, unanswered_since=motor.unanswered_since or second), None


def _told(motor: Motor, goal: int) -> Motor:
    """Return it with a new aim, whose arrival it has yet to report."""
    is_unconfirmed = motor.is_unconfirmed or not is_there(motor.position, goal)
    return replace(motor, aim=goal, is_unconfirmed=is_unconfirmed)


def _stops_at(motor: Motor, report: Report) -> int | None:
    """Return where a stop leaves a motor, if that can be known."""
    if report.position is None or not report.is_coarse:
        return report.position
    # Its "open" can be halfway, so only one that is not moving has a known place.
    is_still = motor.move is None or motor.move.starts == {motor.aim}
    return motor.aim if is_still and not report.is_assumed else None


def _on_position(
    motor: Motor, position: int, before: int | None, second: int
) -> Outcome:
    """Take a reported position. `before` is the last one, or None after an outage."""
    move = motor.move
    is_first = bool(
        move and not move.reports and second - move.second <= _STARTING_SECONDS
    )
    if position != motor.settled:
        motor = replace(motor, unanswered_since=None)
    is_news = before is not None or position != motor.settled
    if is_news and not is_first and is_there(position, motor.aim):
        motor = replace(motor, is_unconfirmed=False)
    if move is None:
        return _from_rest(motor, position, second)
    goal = move.goal
    had_arrived = move.is_ours and move.reports and is_there(before, goal)
    if goal is None or (had_arrived and not move.passes(position)):
        return _by_hand(motor, position, None, second)
    if is_first and not is_there(position, goal):
        # This is where it really began: some motors report nothing else.
        move = replace(move, starts=move.starts | {position})
    has_left = _has_left(motor, move, position, before)
    is_closer = before is None or abs(position - goal) < abs(before - goal)
    goes_on = not move.is_ours or (is_closer and not is_there(position, goal))
    is_vague = motor.report is not None and motor.report.is_vague
    is_late = second - move.sent_second > _STARTING_SECONDS
    has_arrived = is_there(position, goal) and is_late and not is_vague
    move = replace(
        move,
        arrived_second=second if has_arrived else None,
        reports=move.reports + 1,
        has_moved=move.has_moved or has_left,
        second=second if has_left and goes_on else move.second,
    )
    return replace(motor, move=move), None


def _has_left(motor: Motor, move: Move, position: int, before: int | None) -> bool:
    """Return whether a report shows that a move has really got under way."""
    if is_there(position, move.goal):
        return True
    if motor.report is not None and motor.report.is_coarse:
        # It has run and is not shut, which means nothing if it never says so.
        return before is None and motor.has_said_shut
    return all(abs(position - start) > NOISE_POINTS for start in move.starts)


def _from_rest(motor: Motor, position: int, second: int) -> Outcome:
    """Take a position that is reported while no move is under way."""
    settled, aim = motor.settled, motor.aim
    is_closer = settled is None or abs(position - aim) < abs(settled - aim)
    if is_closer and is_there(position, aim):
        # The end of the last move, reported late.
        return replace(motor, settled=position, is_repeat_due=False), None
    if settled is not None and abs(position - settled) <= NOISE_POINTS:
        return motor, None
    return _by_hand(motor, position, None, second)


def _on_return(motor: Motor, report: Report, second: int) -> Outcome:
    """Take the first report after the cover was away."""
    move, position, is_owed = motor.move, report.position, motor.tries <= _MOST_TRIES
    if move is not None and move.is_ours:
        # A motor runs on through a short outage, and can be only passing its goal.
        if is_there(position, move.goal):
            motor = motor if second < move.over_second else motor.at_rest()
            return replace(motor, is_repeat_due=False), None
        if position is None or report.is_guess or move.passes(position):
            # The outage may have cut our move short.
            sent_second = second if move.is_undated else move.sent_second
            rest = Move(move.goal, move.starts, second, sent_second=sent_second)
            going = rest if move.may_run_at(second) else None
            return replace(motor.at_rest(), move=going, is_repeat_due=is_owed), None
    if position is None:
        return motor, None
    if report.is_measured and is_there(position, motor.aim):
        # It is at its aim, which `in_doubt` could not see while the cover was away.
        motor = replace(motor, is_repeat_due=False)
    if report.is_guess and position != motor.settled:
        # Running to an end is how a timed motor finds itself again.
        is_homing = (
            report.is_assumed and position == MIDWAY and motor.aim in (SHUT, OPEN)
        )
        is_due = motor.is_repeat_due or is_homing
        return replace(motor.at_rest(), is_repeat_due=is_due), None
    motor, hand = _on_position(motor, position, None, second)
    if motor.unanswered_since and is_owed and not is_there(position, motor.aim):
        motor = replace(motor, is_repeat_due=True)
    return motor, hand


def _by_hand(motor: Motor, position: int, goal: int | None, second: int) -> Outcome:
    is_new = motor.move is None or motor.move.is_ours
    move = Move(goal, motor.starts, second, is_ours=False)
    motor = replace(_told(motor, position), move=move, tries=0, is_repeat_due=False)
    return motor, Hand(position, is_new, is_call=goal is not None)
