"""Finding the whole second at which something changes. No astronomy here."""

from collections.abc import Callable, Iterator

FINEST_STEP_SECONDS = 10

type Probe = Callable[[int], tuple[bool, float]]
"""Gives the state in a second, and for how many seconds it surely stays so."""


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


def trace(probe: Probe, start: int, end: int) -> Iterator[int]:
    """Yield the seconds in (start, end] at which a state changes.

    Every step is as long as the probe vouches for, so only a spell shorter than
    `FINEST_STEP_SECONDS` can be missed.
    """
    state, steady_seconds = probe(start)
    while start < end:
        ahead = int(min(start + max(steady_seconds, FINEST_STEP_SECONDS), end))
        state_ahead, steady_seconds = probe(ahead)
        if state_ahead != state:
            yield first_change(lambda second: probe(second)[0], start, ahead)
        start, state = ahead, state_ahead
