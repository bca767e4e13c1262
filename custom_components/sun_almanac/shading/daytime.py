"""A blind's goal by day: shade against heat or glare, or why there is none."""

from dataclasses import dataclass
from operator import attrgetter

from . import OPEN, SHUT
from .memory import Memory
from .motor import NOISE_POINTS, is_there
from .outlook import SHORTEST_SPELL_SECONDS, Outlook, WindowSun
from .terms import AT_REST, SHADING, Conditions, Goal, Kind, Reason, Rules

_NO_RAISING_BEFORE_NIGHT_SECONDS = 30 * 60
_POSITION = attrgetter("position")


@dataclass(frozen=True)
class Daytime:
    """Decides for a blind that is automatic, not paused, and outside its night."""

    rules: Rules
    outlook: Outlook
    conditions: Conditions

    def goal(self, memory: Memory, second: int) -> Goal:
        """Return the goal in a second."""
        suns = self.outlook.sun.during(second, second + SHORTEST_SPELL_SECONDS - 1)
        goal = self._travel(suns, memory, second)
        if goal.reason not in SHADING:
            return self.at_rest(goal.reason, memory)._replace(position=goal.position)
        return goal._replace(tilt=self._shading_tilt(suns, memory, second))

    def at_rest(self, reason: Reason, memory: Memory) -> Goal:
        """Return the resting position, with its slats unless they are drawn up."""
        has_slats = self.rules.tilt_scale and not is_there(memory.resting, OPEN)
        return Goal(reason, memory.resting, memory.resting_tilt if has_slats else None)

    def _travel(self, suns: tuple[WindowSun, ...], memory: Memory, second: int) -> Goal:
        """Return the position. It changes only if all the next twenty minutes agree."""
        ahead, before = [self._under(sun, memory) for sun in suns], memory.wish
        lowest, highest = (pick(ahead, key=_POSITION) for pick in (min, max))
        # The position that those minutes end with, and the earliest reason for it.
        lasting = next(goal for goal in ahead if goal.position == ahead[-1].position)
        if before is None or before.reason not in AT_REST | SHADING:
            return lasting
        if highest.position < before.position:
            return before if self._is_night_near(second, raises=False) else lasting
        if lowest.position > before.position:
            is_ending = lowest.reason in SHADING and lasting.reason in AT_REST
            is_recent = second - memory.moved_second < SHORTEST_SPELL_SECONDS
            is_hasty = is_ending or (is_recent and lowest.reason is Reason.GLARE)
            waits = is_hasty or self._is_night_near(second, raises=True)
            return before if waits else lowest
        return ahead[0] if ahead[0].position == before.position else before

    def _shading_tilt(
        self, suns: tuple[WindowSun, ...], memory: Memory, second: int
    ) -> int | None:
        """Return a tilt that stops the beam. A new one does so for twenty minutes."""
        if (scale := self.rules.tilt_scale) is None:
            return None
        tilts = [scale.tilt_for(sun.slat_degrees) for sun in suns]
        if is_there(memory.resting, SHUT) and memory.resting_tilt is not None:
            # Shading never opens slats further than a hand has left them.
            tilts.append(memory.resting_tilt)
        lasting, before = max(tilts, key=scale.degrees_at), memory.wish
        if before is None or before.tilt is None or before.reason not in SHADING:
            return lasting
        degrees = scale.degrees_at(before.tilt)
        if degrees < scale.degrees_at(tilts[0]):
            return lasting
        is_recent = second - memory.moved_second < SHORTEST_SPELL_SECONDS
        waits = is_recent or self._is_night_near(second, raises=True)
        return before.tilt if waits or degrees < scale.degrees_at(lasting) else lasting

    def _is_night_near(self, second: int, *, raises: bool) -> bool:
        """Return whether a night is about to make a move pointless."""
        nights = self.outlook.nights
        if not nights.has_period or (raises and self.rules.kind is Kind.AWNING):
            return False
        start = nights.next_switch(second, on=True)
        near = _NO_RAISING_BEFORE_NIGHT_SECONDS if raises else SHORTEST_SPELL_SECONDS
        return start is not None and start - second < near

    def _under(self, sun: WindowSun, memory: Memory) -> Goal:
        """Return the goal for one state of the Sun: a shade, or why there is none."""
        rules, resting = self.rules, memory.resting
        # What is unknown neither starts shading nor ends it.
        reason_before = memory.wish and memory.wish.reason
        is_sunny, is_warm, is_frost = self.conditions
        is_sunny = reason_before in SHADING if is_sunny is None else is_sunny
        is_warm = reason_before is Reason.HEAT if is_warm is None else is_warm

        heat_position = rules.recounted(rules.heat_position)
        heat = Goal(Reason.HEAT, self._reachable(heat_position, resting))
        glare = Goal(Reason.GLARE, self._reachable(self._glare_position(sun), resting))
        heats, dazzles = rules.heat and sun.heats, glare.position < OPEN
        shades = []
        if is_sunny and not (is_frost and rules.kind is Kind.AWNING):
            if heats and is_warm:
                shades.append(heat)
            if dazzles:
                shades.append(glare)
        if lower := [each for each in shades if self._shades(each.position, memory)]:
            return min(lower, key=_POSITION)
        usual_shade = heat.position if rules.heat else SHUT
        lowest = min(usual_shade, glare.position) if dazzles else usual_shade
        if resting < OPEN and (shades or not self._shades(lowest, memory)):
            return Goal(Reason.LEFT_CLOSED, resting)
        if not (heats or dazzles):
            return Goal(Reason.NO_SUN, resting)
        return Goal(Reason.COOL if is_sunny else Reason.CLOUDY, resting)

    def _glare_position(self, sun: WindowSun) -> int:
        rules = self.rules
        if not rules.glare or sun.glass_percent == OPEN:
            return OPEN
        if rules.kind is not Kind.BLIND:
            # Only cloth that comes down the glass can follow the Sun's height.
            return SHUT
        share = (sun.glass_percent - sun.glass_percent % rules.step) / OPEN
        return rules.covered_at + int(share * (rules.clear_at - rules.covered_at))

    def _reachable(self, position: int, resting: int) -> int:
        """Return a position to shade at. Venetians and simple motors go right down."""
        if position == OPEN:
            return OPEN
        if self.rules.kind is Kind.VENETIAN:
            return resting if is_there(resting, SHUT) else SHUT
        return position if self.rules.takes_positions else SHUT

    def _shades(self, position: int, memory: Memory) -> bool:
        """Return whether a position adds shade, and the motor can come back from it."""
        resting, tilt = memory.resting, memory.resting_tilt
        scale = self.rules.tilt_scale
        if scale is not None and is_there(resting, SHUT):
            return tilt is not None and not scale.is_closed(tilt)
        can_return = self.rules.takes_positions or resting == OPEN
        return can_return and resting - position >= NOISE_POINTS
