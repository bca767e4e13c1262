"""Finding the whole second at which something changes. No astronomy here."""

from collections.abc import Callable, Iterator

FINEST_STEP_SECONDS = 10

type Probe = Callable[[int], tuple[bool, float]]
"""Gives the state in a second, and for how many seconds it surely stays so."""
type Locate = Callable[[int, int, bool], int]
"""Gives the second, between the last two that were probed, that brings a state."""


def first_change(state_in: Callable[[int], object], before: int, after: int) -> int:
    """Return the second in (before, after] that brings the state found at `after`."""
    final = state_in(after)
    while after - before > 1:
        middle = (before + after) // 2
        if state_in(middle) == final:
            after = middle
        else:
            before = middle
    return after


def next_change(
    value_in: Callable[[int], object], start: int, end: int, step_seconds: int
) -> int | None:
    """Return the first second in (start, end] whose value is not that of `start`.

    It looks once in each step, so a change that is undone within a step can be missed.
    """
    value = value_in(start)

    def differs(second: int) -> bool:
        return value_in(second) != value

    while start < end:
        ahead = min(start + step_seconds, end)
        if differs(ahead):
            return first_change(differs, start, ahead)
        start = ahead
    return None


def trace(
    probe: Probe, start: int, end: int, locate: Locate | None = None
) -> Iterator[int]:
    """Yield the seconds in (start, end] at which a state changes.

    Every step is as long as the probe vouches for, so only a spell shorter than
    `FINEST_STEP_SECONDS` can be missed. `locate` is a quicker way to bisect.
    """
    state, steady_seconds = probe(start)
    while start < end:
        # Not `min` and `max`, whose calls would show in a year behind a wood.
        if steady_seconds > FINEST_STEP_SECONDS:
            ahead = int(start + steady_seconds)
        else:
            ahead = start + FINEST_STEP_SECONDS
        if ahead > end:
            ahead = end
        state_ahead, steady_seconds = probe(ahead)
        if state_ahead != state and locate:
            yield locate(start, ahead, state_ahead)
        elif state_ahead != state:
            yield first_change(lambda second: probe(second)[0], start, ahead)
        start, state = ahead, state_ahead
