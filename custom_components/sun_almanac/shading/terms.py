"""What a decision is made from, and what it gives."""

from dataclasses import dataclass
from enum import StrEnum, auto
from typing import NamedTuple

from . import OPEN, SHUT
from .slats import TiltScale


class Reason(StrEnum):
    """Why a blind is where it is. The first that applies decides."""

    OFF = auto()
    ALARM = auto()
    WIND = auto()
    RAIN = auto()
    HAND = auto()
    DOOR = auto()
    NIGHT = auto()
    HEAT = auto()
    GLARE = auto()
    LEFT_CLOSED = auto()
    NO_SUN = auto()
    CLOUDY = auto()
    COOL = auto()


SAFETY = (Reason.ALARM, Reason.WIND, Reason.RAIN)
"""These open a blind, whatever a hand does."""
HANDS_OFF = frozenset({Reason.OFF, Reason.HAND})
SHADING = frozenset({Reason.HEAT, Reason.GLARE})
AT_REST = frozenset({Reason.LEFT_CLOSED, Reason.NO_SUN, Reason.CLOUDY, Reason.COOL})


class Kind(StrEnum):
    """What a cover moves."""

    BLIND = auto()
    CURTAIN = auto()
    VENETIAN = auto()
    AWNING = auto()


class Goal(NamedTuple):
    """Where a blind should be, and why."""

    reason: Reason
    position: int
    tilt: int | None = None
    """The cover's tilt position, or None if its slats are to be left alone."""

    def is_move_from(self, before: Goal) -> bool:
        """Return whether the motor has to run to get here from another goal."""
        return self.position != before.position or self.tilt not in (None, before.tilt)


@dataclass(frozen=True)
class Rules:
    """What the owner has asked of a blind. Positions are in the owner's count."""

    kind: Kind = Kind.BLIND
    heat: bool = True
    heat_position: int = 25
    glare: bool = False
    step: int = 25
    covered_at: int = SHUT
    clear_at: int = OPEN
    has_contact: bool = False
    position_when_open: int | None = None
    is_inverted: bool = False
    hand_seconds: int | None = None
    takes_positions: bool = True
    """False for a motor that can only open and shut."""
    tilt_scale: TiltScale | None = None
    """None unless it is a venetian whose slats can be turned."""

    @property
    def is_flipped(self) -> bool:
        """Whether its motor says 0 when it is out of the way."""
        return self.is_inverted != (self.kind is Kind.AWNING)

    @property
    def door_position(self) -> int:
        """The lowest that it may be sent to while its door is open."""
        if self.position_when_open is None or not self.takes_positions:
            return OPEN
        return self.position_when_open

    def recounted(self, position: int) -> int:
        """Turn an awning's percent out into percent open, or back."""
        return OPEN - position if self.kind is Kind.AWNING else position

    def shown(self, goal: Goal) -> Goal:
        """Return a goal with its position in the owner's count."""
        return goal._replace(position=self.recounted(goal.position))


class Conditions(NamedTuple):
    """The sky and the temperatures, which cannot be known ahead. None is unknown."""

    is_sunny: bool | None = True
    is_warm: bool | None = True
    is_frost: bool = False
