"""What lies ahead for a blind, worked out again only when something has changed."""

from ..shading.decision import Decider, PlannedMove
from ..shading.memory import Memory
from ..shading.terms import SAFETY

# In a gusty wind each lull would write a next move, and each gust withdraw it.
_LAST_SECONDS_OF_A_LULL = 600


class Foresight:
    """The next moment, the next move and the coming goals of one blind."""

    def __init__(self) -> None:
        self.decider: Decider | None = None
        """The latest decider, or None until the blind has been reviewed."""
        self._memory = Memory()
        self._second = 0
        self._next_moment: int | None = None
        self._next_move: PlannedMove | None = None
        self._changes: list[PlannedMove] | None = None
        self._is_gusty = False

    def update(self, decider: Decider, memory: Memory, second: int) -> None:
        """Look ahead from a second. The memory must hold that second's goal."""
        has_passed = self._next_moment is not None and self._next_moment <= second
        if has_passed or (decider, memory) != (self.decider, self._memory):
            self._is_gusty = memory.safety is not None and (
                self._is_gusty
                or any(
                    self._memory.holds.get(each) and memory.holds.get(each, 0) is None
                    for each in SAFETY
                )
            )
            self.decider, self._memory, self._second = decider, memory, second
            self._next_moment = decider.next_moment(memory, second)
            self._next_move = next(decider.moves(memory, second), None)
            self._changes = None

    @property
    def due_seconds(self) -> tuple[int | None, int | None]:
        """When the goal, and when the next move, can change."""
        return self._next_moment, self._sure_from

    def next_move(self, second: int) -> PlannedMove | None:
        """Return the next move, unless that hangs on a lull which is still young."""
        return None if second < (self._sure_from or second) else self._next_move

    def changes(self) -> list[PlannedMove]:
        """Return each new goal up to the end of tomorrow."""
        if self._changes is None and self.decider is not None:
            self._changes = list(self.decider.changes(self._memory, self._second))
        return self._changes or []

    @property
    def _sure_from(self) -> int | None:
        ends = (self._memory.holds.get(each) for each in SAFETY)
        end = max(filter(None, ends), default=None) if self._is_gusty else None
        return end and end - _LAST_SECONDS_OF_A_LULL
