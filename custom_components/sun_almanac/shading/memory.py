"""What a blind remembers: its resting position, a hand's pause, and its hazards."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Self

from ..solar.orbit.timescales import DAY
from . import OPEN, SHUT
from .outlook import Nights
from .pause import Pause
from .terms import SAFETY, Goal, Kind, Reason, Rules
from .tracker import Hand

HOLD_SECONDS = {Reason.ALARM: 0, Reason.WIND: 900, Reason.RAIN: 900, Reason.DOOR: 120}
"""For how long each hazard still counts once it is over."""

type Hazards = Mapping[Reason, bool | None]
"""Whether each of a blind's hazards is there now, or None if that is not known yet."""


@dataclass(frozen=True)
class Memory:
    """All of the past that a decision needs."""

    resting: int = OPEN
    """Shading never goes higher than this, and goes back to it."""
    is_automatic: bool = True
    pause: Pause | None = None
    goal: Goal | None = None
    """The last decision."""
    wish: Goal | None = None
    """What the last decision would have been without the hazards."""
    moved_second: int = 0
    """When the wish last asked for a move."""
    morning_second: int | None = None
    """When `resting` next becomes open. It is stored, so that no outage skips it."""
    resting_tilt: int | None = None
    holds: Mapping[Reason, int | None] = field(default_factory=dict)
    """The hazards that count, each with its end, or None while it lasts."""
    was_door_open: bool = False

    @property
    def safety(self) -> Reason | None:
        """What keeps it open against any hand, if something does."""
        if not (self.holds and self.is_automatic):
            return None
        return next((each for each in SAFETY if each in self.holds), None)

    @property
    def standing(self) -> int:
        """Where the last decision put it or, before the first, its resting position."""
        return self.goal.position if self.goal else self.resting

    def sensed(self, hazards: Hazards, second: int) -> Self:
        """Begin a hold for each hazard that is there, and count the others down."""
        holds: dict[Reason, int | None] = {}
        for reason, is_there in hazards.items():
            if is_there:
                holds[reason] = None
            elif reason in self.holds:
                end = self.holds[reason]
                # Never later than from now, in case the clock has been set back.
                latest = second + HOLD_SECONDS[reason]
                holds[reason] = end if is_there is None else min(end or latest, latest)
        return self if holds == self.holds else replace(self, holds=holds)

    def standing_at(self, position: int) -> Self:
        """Return it with the goal's position replaced."""
        return replace(self, goal=self.goal and self.goal._replace(position=position))

    def after_hand(self, hand: Hand, second: int, *, has_door: bool = False) -> Self:
        """Rest where a hand has left the blind, and pause. In danger, ignore hands."""
        pause, goal = self.pause, self.goal
        if self.safety is not None:
            # The exception is Open at a door: whoever presses it may be going out.
            if not (has_door and hand.is_call and hand.position == OPEN):
                return self
            goal, hand = self.wish, hand._replace(is_new=True)
        if goal is not None and hand.is_new and goal.reason is not Reason.OFF:
            is_to_an_end = hand.is_call and hand.position in (SHUT, OPEN)
            start = OPEN - hand.position if is_to_an_end else goal.position
            was_alarm = pause is not None and pause.under is Reason.ALARM
            pause = Pause(second, start, Reason.ALARM if was_alarm else goal.reason)
        return replace(
            self.standing_at(hand.position),
            resting=hand.position,
            resting_tilt=hand.tilt,
            pause=pause,
            wish=self.wish and Goal(self.wish.reason, hand.position, hand.tilt),
        )

    def resumed(self) -> Self:
        """End a pause, and rest open."""
        return replace(self, resting=OPEN, pause=None, wish=None)

    def pause_end(self, rules: Rules, nights: Nights) -> int | None:
        """Return when the pause ends, if there is one."""
        return self.pause and self.pause.end(self.resting, rules, nights)

    def at(self, rules: Rules, nights: Nights, second: int) -> Self:
        """End a pause and the holds whose time is up, and rest open after a night."""
        pause, morning = self.pause, self.morning_second
        is_morning = morning is not None and morning <= second
        if pause and pause.since_second > second + DAY:
            # It was timed by a wrong clock.
            pause = pause._replace(since_second=second)
        elif pause and second >= pause.end(self.resting, rules, nights):
            is_morning |= nights.is_night(pause.since_second)
            pause = None
        memory = replace(
            self,
            resting=OPEN if is_morning and pause is None else self.resting,
            pause=pause,
            morning_second=self._next_morning(rules, nights, second, is_morning),
        )
        return memory.with_holds_at(rules, second) if self.holds else memory

    def _next_morning(
        self, rules: Rules, nights: Nights, second: int, is_morning: bool
    ) -> int | None:
        if rules.kind is Kind.AWNING:
            return next((at for at in nights.midnights if at > second), None)
        if nights.has_period:
            has_morning = self.is_automatic
        else:
            # A blind that has lost its period in the dark still gets that night's end.
            is_awaited = self.morning_second is not None and not is_morning
            has_morning = is_awaited and nights.timeline.is_on(second)
        return nights.next_switch(second, on=False) if has_morning else None

    def with_holds_at(self, rules: Rules, second: int) -> Self:
        """End the holds whose time is up. An alarm leaves a pause behind."""
        holds = {k: end for k, end in self.holds.items() if end is None or second < end}
        pause, resting = self.pause, self.resting
        if Reason.ALARM in self.holds and Reason.ALARM not in holds:
            pause = Pause(second, SHUT, Reason.ALARM)
            resting = OPEN if self.is_automatic or not self.goal else self.goal.position
        can_return = rules.takes_positions or resting == SHUT
        if self.safety is not None and (rules.kind is Kind.AWNING or not can_return):
            resting = OPEN
        return replace(self, holds=holds, pause=pause, resting=resting)
