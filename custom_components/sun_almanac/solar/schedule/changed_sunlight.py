"""The firing that is due when new settings bring direct sun, or take it away."""

from math import inf

from ..events.named import Edge
from ..events.sunlight import Sunlight
from ..events.timeline import Timeline
from .firing import SUNLIGHT_SHIFT_SECONDS, Firing, Rule
from .timetable import Timetable

type Timed = tuple[Rule, Timetable]
"""A rule, and the timetable that was made from the same settings."""


def firing_for_change(before: Timed, after: Timed, second: int) -> Firing | None:
    """Return a firing for now, if a change has skipped a rule's start or end of sun.

    A rule with limits or a random offset keeps to its own times.
    """
    rule, timetable = after
    name, at = rule.recurrences[0][0], second - rule.offset
    old, new = _since_event(*before, at), _since_event(*after, at)
    if old is None or new is None or rule.limits or rule.random_offset:
        return None
    has_switched = new.is_on(at) and not old.is_on(at)
    if not has_switched or _is_shifted(old, new, at) or _is_shifted(new, old, at):
        return None
    return Firing(second, name, at, timetable.today.date)


def _since_event(rule: Rule, timetable: Timetable, at: int) -> Timeline | None:
    """Return the sun that a rule's event begins, or the shade, if `at` is known."""
    match rule.recurrences:
        case [(_, Edge(Sunlight() as light, on))] if (
            timetable.start <= at < timetable.end
        ):
            initial, flips = timetable.timelines[light]
            return Timeline(initial == on, flips)
    return None


def _is_shifted(earlier: Timeline, later: Timeline, at: int) -> bool:
    """Return whether one event has only moved across `at`. That one fires just once."""
    last = max((flip for flip in earlier.flips if flip <= at), default=-inf)
    return any(at < flip <= last + SUNLIGHT_SHIFT_SECONDS for flip in later.flips)
