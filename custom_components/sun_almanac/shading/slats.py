"""A venetian's slats: the angle that stops the beam, and a cover's tilt for it."""

from math import ceil, floor
from typing import NamedTuple

from ..solar.sky.beam import slat_degrees
from ..solar.sky.position import Position
from ..solar.sky.window import Window

CLOSED_DEGREES = 90
# The slats of the commonest outdoor venetian. Indoor slats overlap a little more.
_USUAL_WIDTH_M, _USUAL_SPACING_M = 0.08, 0.072
_NEARLY_CLOSED_DEGREES = 10


def cut_off_degrees(window: Window, sun: Position) -> int:
    """Return the angle from level that stops the beam: closed, on a sloped window."""
    if not window.is_upright:
        return CLOSED_DEGREES
    if not window.slat_width:
        window = window._replace(
            slat_width=_USUAL_WIDTH_M, slat_spacing=_USUAL_SPACING_M
        )
    return slat_degrees(window, sun)


class TiltScale(NamedTuple):
    """A cover's tilt positions for level slats, and for closed, outer edge down."""

    level: float = 100
    closed: int = 0
    closed_degrees: int = CLOSED_DEGREES

    def tilt_for(self, degrees: float) -> int:
        """Return the first tilt position that is closed at least this far."""
        share = min(degrees / self.closed_degrees, 1)
        exact = round(self.level + share * (self.closed - self.level), 6)
        tilt = floor(exact) if self.closed < self.level else ceil(exact)
        return min(max(tilt, 0), 100)

    def degrees_at(self, tilt: int) -> float:
        """Return the angle at a tilt position. Inner edge down is negative."""
        return self.closed_degrees * (tilt - self.level) / (self.closed - self.level)

    def is_closed(self, tilt: int) -> bool:
        """Return whether the slats are closed, either way."""
        nearly = self.closed_degrees - _NEARLY_CLOSED_DEGREES
        return abs(self.degrees_at(tilt)) >= nearly
