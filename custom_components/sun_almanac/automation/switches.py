"""Which changes of a period or of sunshine are news, if the clock is corrected."""

from collections.abc import Iterable

from ..runtime.snapshot import Snapshot
from ..solar.schedule.firing import LATEST_DELAY_SECONDS, Firing
from ..solar.schedule.timetable import Watched
from .fired import Fired


class Switches:
    """Follows a state, and tells when a trigger on one of its two changes is due."""

    def __init__(self, change: str, fired: Fired) -> None:
        self._change, self._fired = change, fired
        self.was_on: bool | None = None
        self._seen_second = 0

    def is_due(
        self, snapshot: Snapshot, is_on: bool | None, watched: Iterable[Watched]
    ) -> bool:
        """Take the state in a snapshot, if known, and the timelines that it follows."""
        seen, now = self._seen_second, snapshot.second
        before, self._seen_second = self.was_on, now
        if is_on is None:
            return False
        self.was_on = is_on
        if before in (None, is_on) or is_on != (self._change == "starts"):
            return False
        # A clock that is set back only undoes a switch: nothing has happened.
        if now < seen:
            return False
        flips = [
            second
            for each in watched
            for second in snapshot.timetable.timelines[each]
            .part(seen + 1, now + 1)
            .switches(is_on)
        ]
        # Without a flip, an edit, a helper or the sky has switched it meanwhile.
        if now - max(flips, default=seen) > LATEST_DELAY_SECONDS:
            return False
        if flips:
            at = max(flips)
            firing = Firing(at, self._change, at, snapshot.place.local(at).date())
            if firing in self._fired.firings:
                return False
            self._fired.async_add(firing)
        return True
