"""What an integration makes of a motor's moves, by the rules of its family."""

from collections.abc import Callable

from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from .const import CLOSED, OPEN
from .motor import Change, Motor, Move, Target
from .timers import Timers

BAD_REPORT_CHANCE = 0.2
CORRECTION_SECONDS = (60, 900)
CHATTER_SECONDS = (1200, 3600)
LINK_QUALITIES = (40, 160)
BATTERY_LEVELS = (78, 82)


class Reporter:
    """What is known of a motor. It calls `publish` with each report."""

    def __init__(
        self, hass: HomeAssistant, motor: Motor, publish: Callable[[], None]
    ) -> None:
        self._motor = motor
        self._family = motor.family
        self._random = motor.random
        self._publish = publish
        self._reports = Timers(hass)
        self._chatter = Timers(hass)
        self._move: Move | None = None
        self.position: float | None = None
        self.tilt: int | None = None
        self.direction = 0.0
        """Positive while `opening` shows, and negative for `closing`."""
        self.attributes: dict[str, int] = {}

    def start(self) -> None:
        """Follow the motor from now on."""
        self._motor.listeners.append(self._follow)
        self._connect()
        if self._family.chatter:
            self._plan_chatter()

    def stop(self) -> None:
        """Follow it no longer."""
        self._motor.listeners.remove(self._follow)
        self._reports.cancel()
        self._chatter.cancel()

    def note_command(self, target: Target) -> None:
        """Show the goal of a command that has been sent, if the family does."""
        is_followed = self._follow in self._motor.listeners
        if self._family.is_optimistic and is_followed and target != "stop":
            self._report(target)

    def _connect(self) -> None:
        family, motor = self._family, self._motor
        self.direction = 0
        self._move = motor.move
        if family.reports_end and family.shows_wall_switch:
            motor.last_report = motor.belief
        is_known = family.takes_positions or family.reports_end or family.is_optimistic
        self.position = motor.last_report if is_known else None
        self.tilt = motor.tilt if family.reports_end else None

    def _follow(self, change: Change) -> None:
        motor = self._motor
        if change == "link":
            self._reports.cancel()
            if motor.is_reachable:
                self._connect()
            self._publish()
            return
        move = self._move = motor.move or self._move
        if not move or not motor.is_reachable:
            return
        if move.is_commanded or self._family.shows_wall_switch:
            self._reports.cancel()
            if change == "started":
                self._begin(move)
            else:
                self._reports.after(self._end_delay(move), lambda: self._end(move))
        elif self.direction:
            # A hand that is not seen has cut a commanded move short.
            self._reports.cancel()
            self.direction = 0
            self._publish()

    def _begin(self, move: Move) -> None:
        family = self._family
        shown = {"all": True, "commanded": move.is_commanded, "none": False}
        self.direction = move.points if shown[family.moving_states] else 0
        if family.reports_start:
            self._reports.after(1, lambda: self._report(self._motor.belief))
        if self.direction and family.progress_seconds:
            self._plan_progress(family.progress_seconds)
        if family.repeats_old_tilt and self._motor.slats:
            old, self.tilt = self.tilt, self._motor.tilt
            self._reports.after(move.seconds / 2, lambda: self._report_tilt(old))
        if family.goal_lead_seconds and move.is_commanded:
            lead = max(move.seconds - family.goal_lead_seconds, 0.1)
            self._reports.after(lead, lambda: self._end_early(move))
        self._publish()

    def _plan_progress(self, seconds: float) -> None:
        def report() -> None:
            self._plan_progress(seconds)
            error = self._family.estimate_points
            estimate = self._motor.belief + self._random.randint(-error, error)
            self._report(min(max(estimate, CLOSED), OPEN))

        self._reports.after(seconds, report)

    def _end_early(self, move: Move) -> None:
        """Show the goal as reached, and then once more where the cloth is."""
        self._reports.cancel()
        self.direction = 0
        self._report(move.goal)
        self._reports.after(2, lambda: self._report(self._motor.belief))

    def _end_delay(self, move: Move) -> float:
        if (poll := self._family.poll_seconds) and not move.is_commanded:
            return -dt_util.utcnow().timestamp() % poll
        return self._random.uniform(*self._family.end_delay_seconds)

    def _end(self, move: Move) -> None:
        family = self._family
        if family.bad_reports and self._random.random() < BAD_REPORT_CHANCE:
            bad = {"stale": self.position, "unknown": None, "minus_one": -1}
            self.position = bad[self._random.choice(family.bad_reports)]
            self._reports.after(
                self._random.uniform(*CORRECTION_SECONDS),
                lambda: self._report(self._motor.belief),
            )
        elif family.reports_end:
            self.position = self._motor.last_report = self._motor.belief
        is_stuck = self._random.random() < family.stick_chance or (
            family.sticks_off_goal and self.position != move.goal
        )
        if not is_stuck:
            self.direction = 0
        if self._motor.slats and family.reports_end:
            if delay := family.tilt_delay_seconds:
                self._reports.after(delay, lambda: self._report_tilt(self._motor.tilt))
            else:
                self.tilt = self._motor.tilt
        self._publish()

    def _report_tilt(self, tilt: int | None) -> None:
        self.tilt = tilt
        self._publish()

    def _report(self, position: float) -> None:
        self.position = self._motor.last_report = position
        self._publish()

    def _plan_chatter(self) -> None:
        if self._family.chatter == "link":
            self.attributes = {
                "linkquality": self._random.randint(*LINK_QUALITIES),
                "battery": self._random.randint(*BATTERY_LEVELS),
            }

        def chatter() -> None:
            self._plan_chatter()
            if self._motor.is_reachable:
                self._publish()

        self._chatter.after(self._random.uniform(*CHATTER_SECONDS), chatter)
