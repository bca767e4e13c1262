"""What a decision is made from, and what it gives."""

from dataclasses import dataclass
from enum import StrEnum, auto
from typing import NamedTuple

from . import OPEN, SHUT


class Reason(StrEnum):
    """Why a blind is where it is. The first that applies decides."""

    OFF = auto()
    HAND = auto()
    NIGHT = auto()
    HEAT = auto()
    GLARE = auto()
    LEFT_CLOSED = auto()
    NO_SUN = auto()
    CLOUDY = auto()
    COOL = auto()


HANDS_OFF = frozenset({Reason.OFF, Reason.HAND})
"""Under these the motor gets no command."""
SHADING = frozenset({Reason.HEAT, Reason.GLARE})
AT_REST = frozenset({Reason.LEFT_CLOSED, Reason.NO_SUN, Reason.CLOUDY, Reason.COOL})


class Goal(NamedTuple):
    """Where a blind should be, and why."""

    reason: Reason
    position: int


@dataclass(frozen=True)
class Rules:
    """What the owner has asked of a blind."""

    heat: bool = True
    heat_position: int = 25
    glare: bool = False
    step: int = 25
    covered_at: int = SHUT
    clear_at: int = OPEN
    hand_seconds: int | None = None
    takes_positions: bool = True
    """False for a motor that can only open and shut."""


class Conditions(NamedTuple):
    """What cannot be known ahead. None means that it is unknown now."""

    is_sunny: bool | None = True
    is_warm: bool | None = True
