"""What a blind remembers: its resting position, and a hand's pause."""

from dataclasses import dataclass, replace
from typing import NamedTuple, Self

from ..solar.orbit.timescales import DAY, HOUR
from . import OPEN
from .motor import NOISE_POINTS
from .outlook import Nights
from .terms import AT_REST, Goal, Reason, Rules
from .tracker import Hand

_SLEEP_ON_SECONDS = 3 * HOUR


class Pause(NamedTuple):
    """When a hand moved a blind that was being held, and from where.

    A call to shut it counts as coming from open, even if it was shut.
    """

    since_second: int
    from_position: int


@dataclass(frozen=True)
class Memory:
    """All of the past that a decision needs."""

    resting: int = OPEN
    """Shading never goes higher than this, and goes back to it."""
    is_automatic: bool = True
    pause: Pause | None = None
    goal: Goal | None = None
    """The last decision."""
    moved_second: int = 0
    """When the goal last got another position."""
    morning_second: int | None = None
    """The next end of a night, so that one which passes during an outage counts."""

    def after_hand(self, hand: Hand, second: int) -> Self:
        """Rest where a hand has left the blind, and pause if it was being held."""
        pause, goal = self.pause, self.goal
        if goal is not None:
            if hand.is_new and goal.reason not in (*AT_REST, Reason.OFF):
                pause = Pause(second, OPEN if hand.says_shut else goal.position)
            goal = goal._replace(position=hand.position)
        return replace(self, resting=hand.position, pause=pause, goal=goal)

    def resumed(self) -> Self:
        """End a pause, and rest open."""
        return replace(self, resting=OPEN, pause=None, goal=None)

    def pause_end(self, rules: Rules, nights: Nights) -> int | None:
        """Return when the pause ends, if there is one."""
        if self.pause is None:
            return None
        since = self.pause.since_second
        edges = [at for at in nights.edges if at > since]
        if not nights.is_night(since):
            edges += [since + rules.hand_seconds] if rules.hand_seconds else []
        elif (
            edges[0] - since <= _SLEEP_ON_SECONDS
            and self.resting < self.pause.from_position - NOISE_POINTS
        ):
            # Whoever closes a blind this late is going to bed.
            del edges[0]
        return min([*edges, since + DAY])

    def at(self, rules: Rules, nights: Nights, second: int) -> Self:
        """End a pause whose time is up, and rest open after a night."""
        pause, morning = self.pause, self.morning_second
        is_morning = morning is not None and morning <= second
        if pause and pause.since_second > second + DAY:
            # It was timed by a wrong clock.
            pause = pause._replace(since_second=second)
        elif pause and second >= (self.pause_end(rules, nights) or second):
            is_morning |= nights.is_night(pause.since_second)
            pause = None
        # A blind that has lost its period in the dark still gets that night's end.
        has_morning = nights.has_period or (
            morning is not None and not is_morning and nights.timeline.is_on(second)
        )
        return replace(
            self,
            resting=OPEN if is_morning and pause is None else self.resting,
            pause=pause,
            morning_second=nights.next_switch(second, on=False)
            if has_morning and (self.is_automatic or not nights.has_period)
            else None,
        )
