"""A motor and its cloth: what really happens, whatever Home Assistant is told."""

from collections.abc import Callable
from dataclasses import dataclass
from random import Random
from typing import Literal

from homeassistant.core import HomeAssistant

from .const import CLOSED, OPEN
from .families import Family
from .timers import Timers

type Target = int | Literal["stop"]
type Change = Literal["started", "stopped", "link"]

HALF_OPEN = 50
SLAT_POINTS = (1, 5)
SLAT_SECONDS = 1


@dataclass(frozen=True)
class Move:
    """One run of a motor. It starts at a time of the event loop's clock."""

    goal: float
    is_commanded: bool
    start: float
    seconds: float
    points: float
    """How far it runs: positive to open."""


class Motor:
    """A motor, in percent open. It lives on when its entity is removed."""

    def __init__(
        self,
        hass: HomeAssistant,
        name: str,
        family: Family,
        position: float = OPEN,
        *,
        travel_seconds: float = 20,
        seed: int = 0,
        slats: tuple[int, int] | None = None,
    ) -> None:
        self.name = name
        self.family = family
        self.travel_seconds = travel_seconds
        self.random = Random(f"{name} {seed}")
        self.commands: list[tuple[float, Target]] = []
        """What Home Assistant asked for and at which POSIX time, lost or not."""
        self.slats = slats
        """Its slats' angles at tilt 0 and 100. Outer edge down is −90."""
        self.tilt = OPEN if position else CLOSED
        """Where the slats really are."""
        self.tilt_commands: list[tuple[float, int]] = []
        self.is_deaf = False
        """Whether commands are silently lost."""
        self.is_failing = False
        """Whether calls raise an error."""
        self.move: Move | None = None
        self.last_report = float(position)
        """The position that the integration last heard of, kept over a reload."""
        self.listeners: list[Callable[[Change], None]] = []
        self._loop = hass.loop
        self._arrival = Timers(hass)
        self._cloth = self._belief = float(position)
        self._has_radio = self._has_power = True

    @property
    def cloth(self) -> float:
        """Where the cloth really is now."""
        return _within_ends(self._cloth + self._travelled())

    @property
    def resting_cloth(self) -> float:
        """Where the cloth will be when the present move is over."""
        return _within_ends(self._cloth + (self.move.points if self.move else 0))

    @property
    def belief(self) -> float:
        """Where the motor takes the cloth to be. Only a power cut makes it wrong."""
        return _within_ends(self._belief + self._travelled())

    @property
    def is_reachable(self) -> bool:
        """Whether it has both power and radio."""
        return self._has_power and self._has_radio

    def receive(self, target: Target) -> None:
        """Carry out a command from Home Assistant, if it arrives."""
        if self.is_deaf or not self.is_reachable:
            return
        if target != "stop":
            self._run(target, self._end_for(target), is_commanded=True)
        elif self.move:
            self.halt()
        elif (favourite := self.family.favourite) is not None:
            self._run(favourite, favourite, is_commanded=True)

    def press(self, target: float) -> None:
        """Move by a wall switch or a remote control."""
        # A person goes by the cloth, and not by what the motor believes.
        is_end = target in {CLOSED, OPEN}
        if is_end and self.belief != self.cloth:
            self.halt()
            self._belief = self._cloth
        end = target + self.belief - self.cloth
        self._run(end, end, is_commanded=False)

    def turn_slats(self) -> None:
        """Turn the slats, which lifts the cloth a little."""
        end = _within_ends(self.belief + self.random.randint(*SLAT_POINTS))
        self._run(end, end, is_commanded=False, seconds=SLAT_SECONDS)

    def tilt_to(self, tilt: int, *, is_commanded: bool = False) -> None:
        """Turn the slats, which stops any travel. Opening them lifts the cloth."""
        if not self._has_power or (
            is_commanded and (self.is_deaf or not self._has_radio)
        ):
            return
        self.halt()
        lift = SLAT_POINTS[1] * (tilt - self.tilt) / OPEN
        end, self.tilt = _within_ends(self.belief + lift), tilt
        self._run(end, end, is_commanded=is_commanded, seconds=SLAT_SECONDS)

    @property
    def slat_degrees(self) -> float:
        """How far the slats really are from level, with the outer edge down."""
        start, end = self.slats or (0, 0)
        return -(start + (end - start) * self.tilt / OPEN)

    def halt(self) -> None:
        """Stop where it is."""
        if self.move:
            self._rest(self._travelled())
            self._tell("stopped")

    def drop_out(self) -> None:
        """Lose the radio link. The wall switch still works."""
        self._has_radio = False
        self._tell("link")

    def come_back(self) -> None:
        """Regain the radio link."""
        self._has_radio = True
        self._tell("link")

    def cut_power(self) -> None:
        """Stop where it is, without a last report."""
        self._has_power = False
        self._tell("link")
        self.halt()
        if self.family.forgets_position:
            self._belief = HALF_OPEN

    def restore_power(self) -> None:
        """Start up again."""
        self._has_power = True
        self._tell("link")

    def _end_for(self, goal: int) -> float:
        if goal == CLOSED:
            gap = self.random.choice((0, self.family.closing_gap_points))
            return min(gap, self.belief)
        if goal == OPEN:
            return OPEN
        miss = self.family.miss_points
        return _within_ends(goal + self.random.randint(-miss, miss))

    def _run(
        self, goal: float, end: float, *, is_commanded: bool, seconds: float = 0
    ) -> None:
        if not self._has_power:
            return
        if not (points := end - self.belief) and not seconds:
            self.halt()
            return
        if self.slats and not seconds:
            # The slats turn all the way before the cloth follows.
            self.tilt = OPEN if points > 0 else CLOSED
        self._rest(self._travelled())
        seconds = seconds or abs(points) / OPEN * self.travel_seconds
        self.move = Move(goal, is_commanded, self._loop.time(), seconds, points)

        def arrive() -> None:
            self._rest(points)
            self._tell("stopped")

        self._arrival.after(seconds, arrive)
        self._tell("started")

    def _travelled(self) -> float:
        if not (move := self.move):
            return 0
        share = min((self._loop.time() - move.start) / move.seconds, 1)
        return share * move.points

    def _rest(self, travelled: float) -> None:
        self._arrival.cancel()
        self._cloth = _within_ends(self._cloth + travelled)
        self._belief = _within_ends(self._belief + travelled)
        self.move = None

    def _tell(self, change: Change) -> None:
        for listener in tuple(self.listeners):
            listener(change)


def _within_ends(position: float) -> float:
    # Rounded, so that a sum of moves ends exactly on its goal.
    return float(min(max(round(position, 6), CLOSED), OPEN))
