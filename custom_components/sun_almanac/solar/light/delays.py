"""A yes or no that changes only once the opposite has lasted for a while."""

from dataclasses import dataclass
from typing import NamedTuple


@dataclass(frozen=True, slots=True)
class Delays:
    """How long a yes, and a no, must last before it counts."""

    on_seconds: int
    off_seconds: int


class Delayed(NamedTuple):
    """The answer so far, if any, and since when it has been contradicted."""

    on: bool | None = None
    contradicted_since: int | None = None

    def due(self, delays: Delays) -> int | None:
        """Return when it will change, unless it is confirmed before."""
        if self.contradicted_since is None:
            return None
        wait = delays.off_seconds if self.on else delays.on_seconds
        return self.contradicted_since + wait

    def told(self, on: bool, second: int, delays: Delays) -> Delayed:
        """Return the state after a reading. The first reading counts at once."""
        if self.on in (None, on):
            return Delayed(on)
        since = self.contradicted_since
        # The clock may have been set back.
        waiting = Delayed(self.on, second if since is None else min(since, second))
        return Delayed(on) if second >= (waiting.due(delays) or second) else waiting
