"""What someone who stands beside a blind sees of it, with no look into the integration.

Positions are percent open, whichever way a motor counts: an awning that is in is open.
"""

from bisect import bisect_right
from math import inf
from typing import NamedTuple

OPEN, SHUT = 100, 0
NOISE_POINTS = 5.5
"""Allowed: no move is this small, and turning slats shifts the cloth as much."""
HOLD_SECONDS = {"wind": 900, "rain": 900, "door": 120, "alarm": 0, "unheard": 0}


class Track:
    """A value over time."""

    def __init__(self, first):
        self.times, self.values = [-inf], [first]

    @property
    def now(self):
        return self.values[-1]

    def note(self, at, value):
        if value != self.now:
            self.times.append(at)
            self.values.append(value)

    def at(self, at):
        return self.values[bisect_right(self.times, at) - 1]

    def during(self, start, end):
        first, last = (bisect_right(self.times, at) for at in (start, end))
        return self.values[first - 1 : last]

    def changes(self):
        """Return each time, with the values before and after."""
        return list(zip(self.times[1:], self.values, self.values[1:], strict=False))

    def onsets(self):
        return [at for at, before, after in self.changes() if after and not before]


class Hold(Track):
    """Whether a hazard counts, which it does for a while after it was last seen."""

    def __init__(self, seconds):
        super().__init__(False)
        self.seconds = seconds

    def sense(self, at, *, is_there, is_obeyed):
        end = inf if self.now else self.times[-1]
        if at < end < inf:
            del self.times[-1], self.values[-1]
        if is_there and is_obeyed:
            self.note(at, True)
        elif at < end:
            self.note(min(end, at + self.seconds * is_obeyed), False)


class Act(NamedTuple):
    """A command of ours, or what a person has done."""

    at: float
    by: str
    """One of "us", "call" and "wall"."""
    goal: int | str
    """A position, "stop" or "tilt"."""


class Run(NamedTuple):
    """The cloth's way from some time on."""

    at: float
    start: float
    goal: float
    seconds: float
    by: str | None
    is_lost: bool
    """Whether a timed motor has forgotten where it is."""

    @property
    def is_our_descent(self):
        return self.by == "us" and self.goal < self.start - NOISE_POINTS


class Witness:
    """Notes all that happens to one blind."""

    def __init__(self, clock, motor, *, is_flipped):
        self.clock, self.motor, self.is_flipped = clock, motor, is_flipped
        self.acts, self.resumes = [], []
        self.holds = {name: Hold(seconds) for name, seconds in HOLD_SECONDS.items()}
        self.settings = Track({})
        self.is_on, self.is_linked, self.obeys = Track(True), Track(True), Track(True)
        self.is_door_open = Track(False)
        self.shown = Track(None)
        """The position that its cover shows, if it can be taken at its word."""
        self.runs = Track(None)
        self._mover, self._under_way = "wall", []
        self._receive, motor.receive = motor.receive, self._deliver
        motor.listeners.append(self._note_run)
        self._note_run("stopped")

    def flip(self, position):
        is_number = isinstance(position, int | float)
        return OPEN - position if self.is_flipped and is_number else position

    def cloth(self, at):
        run = self.runs.at(at)
        share = min((at - run.at) / run.seconds, 1) if run.seconds else 1
        return run.start + share * (run.goal - run.start)

    def commands(self):
        return [act for act in self.acts if act.by == "us"]

    def hands(self, start=-inf, end=inf):
        return [act for act in self.acts if act.by != "us" and start < act.at <= end]

    def sinkings(self):
        """Return when its cover showed it lower than before, and clearly not open."""
        return [
            at
            for at, before, after in self.shown.changes()
            if None not in (before, after) and after < min(before, OPEN - 10)
        ]

    def last_act(self, before):
        earlier = [act for act in self.acts if act.at < before]
        return earlier[-1] if earlier else Act(-inf, "wall", OPEN)

    def note_call(self, by, target):
        self.acts.append(Act(self.clock.time(), by, self.flip(target)))
        if target != "tilt" and self.motor.is_reachable and not self.motor.is_failing:
            self._under_way.append((target, by))

    def note_state(self, state):
        position = state.attributes.get("current_position") if state else None
        if state and state.state == "closed" and position is None:
            position = SHUT
        is_sound = position is not None and position >= SHUT
        self.shown.note(self.clock.time(), self.flip(position) if is_sound else None)

    def _deliver(self, target):
        # A slow radio delivers long after the call, so the caller is looked up.
        call = next(each for each in self._under_way if each[0] == target)
        self._under_way.remove(call)
        self._mover = call[1]
        self._receive(target)
        self._mover = "wall"

    def _note_run(self, change):
        motor, now = self.motor, self.clock.time()
        self.is_linked.note(now, motor.is_reachable)
        move, start = motor.move, self.flip(motor.cloth)
        is_lost = abs(motor.belief - motor.cloth) > 1
        if move is None:
            self.runs.note(now, Run(now, start, start, 0, None, is_lost))
        elif change == "started":
            is_turn = move.is_commanded and self._mover == "wall"
            by, goal = (
                "tilt" if is_turn else self._mover,
                self.flip(motor.resting_cloth),
            )
            self.runs.note(now, Run(now, start, goal, move.seconds, by, is_lost))
