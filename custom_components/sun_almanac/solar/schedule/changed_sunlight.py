"""Telling when new settings bring a trigger direct sun, or take it away."""

from bisect import bisect_right
from dataclasses import dataclass

from ..events.named import Edge
from ..events.sunlight import Sunlight
from ..events.timeline import Timeline
from ..orbit.timescales import DAY
from .firing import SUNLIGHT_SHIFT_SECONDS, Rule
from .timetable import Timetable


@dataclass(frozen=True)
class Switch:
    """Whether a trigger's state was on before a change of settings, and is after it."""

    was_on: bool
    is_on: bool
    since_second: int
    """When the Sun came or went by the new settings: the trigger's `event_time`."""


class ToldSunlight:
    """Follows the state that a trigger's event begins, as its firings have reported it.

    That state is sun for "the Sun enters", and shade for "the Sun leaves". New settings
    can switch it without any event in the timetable.
    """

    timetable: Timetable | None = None
    _told: Timeline | None = None

    def switch(
        self, rule: Rule, timetable: Timetable, second: int, *, is_changed: bool
    ) -> Switch | None:
        """Take a new timetable, and return the switch if a change has made one."""
        before, old = self.timetable, self._told
        self.timetable = timetable
        self._told = new = _begun_by(rule, timetable)
        if not is_changed or before is None or old is None or new is None:
            return None
        at = second - rule.offset
        is_known = _knows(before, old, at) and _knows(timetable, new, at)
        if not is_known or old.is_on(at) == new.is_on(at):
            return None
        self._told = told = _without_repeat(old, new, at)
        since = max((flip for flip in told.flips if flip <= at), default=at)
        return Switch(old.is_on(at), told.is_on(at), since)


def _begun_by(rule: Rule, timetable: Timetable) -> Timeline | None:
    """Return when a rule's state is on, unless limits or a random offset move it."""
    match rule.recurrences:
        case [(_, Edge(Sunlight() as light, on))]:
            if not rule.limits and not rule.random_offset:
                initial, flips = timetable.timelines[light]
                return Timeline(initial == on, flips)
    return None


def _knows(timetable: Timetable, timeline: Timeline, at: int) -> bool:
    """Return whether a timeline reaches a second. It ends two flips after its date."""
    beyond = timeline.part(timetable.end, at + 1).flips
    return at >= timetable.start - DAY and len(beyond) < 2


def _without_repeat(old: Timeline, new: Timeline, at: int) -> Timeline:
    """Return `new`, but leave a past flip where it was if `new` only puts it off."""
    past = old.flips[: bisect_right(old.flips, at)]
    coming = new.flips[bisect_right(new.flips, at) :]
    if past and coming and coming[0] - past[-1] <= SUNLIGHT_SHIFT_SECONDS:
        return Timeline(old.initial, past + coming[1:])
    return new
