"""For how long a blind stays where a hand, or an alarm, has left it."""

from typing import NamedTuple

from ..solar.orbit.timescales import DAY, HOUR
from .motor import NOISE_POINTS
from .outlook import Nights
from .terms import AT_REST, Kind, Reason, Rules

_NEAR_AN_EDGE_SECONDS = 3 * HOUR


class Pause(NamedTuple):
    """When a blind was moved, from where, and what its reason was until then.

    A call to one end counts as coming from the other, even if it was there already.
    """

    since_second: int
    from_position: int
    under: Reason = Reason.HAND

    def end(self, position: int, rules: Rules, nights: Nights) -> int:
        """Return its end, for a blind that was left at a position."""
        since, is_awning = self.since_second, rules.kind is Kind.AWNING
        edges = [*nights.timeline.flips] if nights.has_period else []
        if is_awning or not nights.has_period:
            edges += nights.midnights
        edges = sorted(at for at in edges if at > since)
        later = since + _NEAR_AN_EDGE_SECONDS
        has_edge_soon = any(at <= later for at in edges)
        is_near = has_edge_soon and nights.has_period and not is_awning
        rise = position - self.from_position
        if self.under is Reason.ALARM and rise >= -NOISE_POINTS:
            # People may still be on their way out, or back in.
            is_over = has_edge_soon and not nights.is_night(later)
            edges = [later] if is_over else [at for at in edges if at > later]
        elif nights.is_night(since):
            # Whoever closes a blind this late is going to bed.
            edges = edges[1:] if is_near and rise < -NOISE_POINTS else edges
        elif is_near and rules.has_contact and rise > NOISE_POINTS:
            # The party may be outside.
            edges = edges[1:]
        elif self.under in AT_REST:
            return since
        elif rules.hand_seconds:
            edges.append(since + rules.hand_seconds)
        return min([*edges, since + DAY])
