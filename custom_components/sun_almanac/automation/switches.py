"""Which changes of a period or of sunshine fire, even if the clock is corrected."""

from collections.abc import Iterable

from ..place.snapshot import Snapshot
from ..solar.schedule.firing import LATEST_DELAY_SECONDS, Firing
from ..solar.schedule.timetable import Watched
from .fired import Fired


class Switches:
    """Follows a state, and tells when a trigger on one of its two changes is due."""

    def __init__(self, change: str, fired: Fired) -> None:
        self._change, self._fired = change, fired
        self.was_on: bool | None = None
        self._seen_second = 0
        self._set_back_from: int | None = None
        """What the clock said before it was set back, if that made the change."""

    def due_since(
        self, snapshot: Snapshot, is_on: bool | None, watched: Iterable[Watched]
    ) -> int | None:
        """Return the second of a change that is to fire now, if there is one.

        It takes the state in a snapshot, if known, and the timelines that it follows.
        """
        seen, now = self._seen_second, snapshot.second
        before, self._seen_second = self.was_on, now
        if is_on is None:
            return None
        self.was_on = is_on
        if is_on != (self._change == "starts"):
            self._set_back_from = None
            return None
        # A clock that is set back only undoes a switch. The change is real only if it
        # still stands once the clock has caught up.
        if self._set_back_from is not None and now >= self._set_back_from:
            at, self._set_back_from = self._set_back_from, None
            return at if now - at <= LATEST_DELAY_SECONDS else None
        if before in (None, is_on):
            return None
        if now < seen:
            self._set_back_from = seen
            return None
        flips = [
            second
            for each in watched
            for second in snapshot.timetable.timelines[each]
            .part(seen + 1, now + 1)
            .switches(is_on)
        ]
        # Without a flip, an edit, a time entity or the sky has switched it meanwhile.
        if now - max(flips, default=seen) > LATEST_DELAY_SECONDS:
            return None
        if not flips:
            return now
        at = max(flips)
        firing = Firing(at, self._change, at, snapshot.place.local(at).date())
        if firing in self._fired.firings:
            return None
        self._fired.async_add(firing)
        return at
