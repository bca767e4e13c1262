"""Night, the three twilights and day."""

from enum import StrEnum, auto

from ..sky.observer import Observer
from .crossings import DAYLIGHT
from .named import ASTRONOMICAL, CIVIL, NAUTICAL


class Phase(StrEnum):
    """How light it is, from darkest to brightest."""

    NIGHT = auto()
    ASTRONOMICAL_TWILIGHT = auto()
    NAUTICAL_TWILIGHT = auto()
    CIVIL_TWILIGHT = auto()
    DAY = auto()


FLOORS = {
    Phase.ASTRONOMICAL_TWILIGHT: ASTRONOMICAL,
    Phase.NAUTICAL_TWILIGHT: NAUTICAL,
    Phase.CIVIL_TWILIGHT: CIVIL,
    Phase.DAY: DAYLIGHT,
}
"""The level at which each phase begins, from the lowest up."""


def phase_in(observer: Observer, second: int) -> Phase:
    """Return the phase in a second."""
    for phase, floor in reversed(FLOORS.items()):
        if floor.is_on(observer, second):
            return phase
    return Phase.NIGHT
