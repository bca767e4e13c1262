"""A blind's recent past, for the card and for a bug report. It holds no names."""

from collections import deque
from collections.abc import Mapping
from typing import Any

from ..shading.decision import PlannedMove
from ..shading.drive import Call
from ..shading.memory import Hazards
from ..shading.motor import Report
from ..shading.terms import Conditions, Goal
from ..shading.tracker import Hand

# How many events of each sort are kept. In a single list, a motor that reports every
# second would push out the rest.
_LENGTHS = {"command": 30, "report": 60, "hand": 20, "hazards": 20, "decision": 30}
_GOALS = 120


class Trace:
    """The last events of each sort, and the last goals."""

    def __init__(self) -> None:
        self.goals: deque[PlannedMove] = deque(maxlen=_GOALS)
        """The last goals, with positions as the owner counts."""
        self._count = 0
        self._events: dict[str, deque[tuple[int, int, dict[str, Any]]]] = {
            sort: deque(maxlen=length) for sort, length in _LENGTHS.items()
        }

    def note_goal(self, second: int, goal: Goal, conditions: Conditions) -> None:
        """Note a decision, if it is new."""
        if not self.goals or self.goals[-1].goal != goal:
            while self.goals and self.goals[-1].second >= second:
                self.goals.pop()
            self.goals.append(PlannedMove(second, goal))
            self._note("decision", second, goal._asdict() | conditions._asdict())

    def note_report(
        self, second: int, report: Report | None, tilt: Report | None
    ) -> None:
        """Note what the cover says, if it is new."""
        said = report._asdict() if report else {"is_away": True}
        said |= {"tilt": tilt.position} if tilt else {}
        if not (earlier := self._events["report"]) or earlier[-1][2] != said:
            self._note("report", second, said)

    def note_command(
        self, second: int, action: str, data: Mapping[str, Any], reason: str
    ) -> None:
        """Note our own call."""
        numbers = {key: each for key, each in data.items() if isinstance(each, int)}
        self._note("command", second, {"action": action, "reason": reason} | numbers)

    def note_failure(self, second: int) -> None:
        """Note that our call has ended with an error."""
        self._note("command", second, {"has_failed": True})

    def note_call(self, second: int, call: Call) -> None:
        """Note someone else's call."""
        self._note("command", second, call._asdict() | {"is_ours": False})

    def note_hand(self, second: int, hand: Hand) -> None:
        """Note what has been taken for a hand, when it begins."""
        if hand.is_new:
            self._note(
                "hand", second, {"percent_open": hand.position, "tilt": hand.tilt}
            )

    def note_hazards(
        self, second: int, hazards: Hazards, readings: Mapping[str, str]
    ) -> None:
        """Note what its sensors say."""
        self._note(
            "hazards",
            second,
            {str(k): is_on for k, is_on in hazards.items()} | {**readings},
        )

    def events(self, second: int) -> list[dict[str, Any]]:
        """Return the events in order, with ages: times could give the place away."""
        noted = {
            number: {"seconds_ago": second - at, "event": sort} | details
            for sort, events in self._events.items()
            for number, at, details in events
        }
        return [noted[number] for number in sorted(noted)]

    def _note(self, sort: str, second: int, details: dict[str, Any]) -> None:
        self._count += 1
        self._events[sort].append((self._count, second, details))
