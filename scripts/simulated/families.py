"""The ways in which real motors behave, and report to Home Assistant."""

from dataclasses import dataclass, replace
from typing import Literal

type Moves = Literal["all", "commanded", "none"]
type BadReport = Literal["stale", "unknown", "minus_one"]


@dataclass(frozen=True, kw_only=True)
class Family:
    """One kind of motor with its integration. The defaults are an ideal one."""

    takes_positions: bool = True
    """Without this it only opens, closes and stops, and shows no position."""
    shows_wall_switch: bool = True
    """Whether a move by hand ever changes the entity."""
    reports_end: bool = True
    """Whether the entity is told where a move has ended, however late."""

    moving_states: Moves = "all"
    """The moves that show as `opening` or `closing`."""
    stick_chance: float = 0
    """How often that state stays until the next move."""
    sticks_off_goal: bool = False
    """Whether it stays unless the reported position is exactly the goal."""
    progress_seconds: float | None = None
    """The time between positions, while a moving state shows."""
    estimate_points: int = 0
    """The most that those positions are off."""
    reports_start: bool = False
    """Whether a position comes a second into a move."""
    is_optimistic: bool = False
    """Whether a command's goal shows at once, even if the command is lost."""
    goal_lead_seconds: float | None = None
    """How long before the end of a commanded move its goal shows."""
    end_delay_seconds: tuple[float, float] = (0, 0)
    """The least and the most that the report of the end is late."""
    poll_seconds: float | None = None
    """The interval of the poll that finds a move by hand."""
    bad_reports: tuple[BadReport, ...] = ()
    """What now and then comes in place of the end, which then follows much later."""
    chatter: Literal["link", "repeat"] | None = None
    """What comes all day: link quality and battery, or the same state again."""
    shows_closed: Literal["at_zero", "at_exactly_zero", "never"] = "at_zero"
    is_assumed: bool = False
    tilt_delay_seconds: float = 0
    """How much later than the position the slats' tilt is reported."""
    repeats_old_tilt: bool = False
    """Whether the tilt from before a move shows again halfway through it."""

    miss_points: int = 0
    """The most that the motor ends off a goal between its two ends."""
    closing_gap_points: float = 0
    """How far open it stays, every other time that it closes."""
    favourite: int | None = None
    """Where a stop at rest sends it."""
    forgets_position: bool = False
    """Whether it believes itself half open after a power cut."""
    call_seconds: float = 0
    """How long a command occupies the one transmitter, and blocks its caller."""


_SOMFY_IO = Family(
    moving_states="commanded",
    stick_chance=0.2,
    progress_seconds=2,
    end_delay_seconds=(0, 2),
    poll_seconds=30,
    tilt_delay_seconds=7,
)
_SOMFY_RTS = Family(
    takes_positions=False,
    shows_wall_switch=False,
    reports_end=False,
    moving_states="none",
    favourite=30,
    call_seconds=4.8,
)
_ZWAVE = Family(moving_states="commanded", sticks_off_goal=True, miss_points=1)
_ZIGBEE = Family(
    moving_states="none",
    end_delay_seconds=(0, 3),
    bad_reports=("stale",),
    chatter="link",
    shows_closed="never",
)

FAMILIES: dict[str, Family] = {
    "ideal": Family(),
    "shelly": Family(progress_seconds=1),
    "shelly_uncalibrated": Family(takes_positions=False),
    "somfy_io": _SOMFY_IO,
    "somfy_io_wired": replace(_SOMFY_IO, shows_wall_switch=False),
    "somfy_rts": _SOMFY_RTS,
    "somfy_rts_assumed": replace(_SOMFY_RTS, is_optimistic=True, is_assumed=True),
    "knx": Family(
        moving_states="commanded",
        progress_seconds=1,
        goal_lead_seconds=7,
        repeats_old_tilt=True,
    ),
    "zwave_goal_at_once": replace(_ZWAVE, is_optimistic=True),
    "zwave_start_only": replace(_ZWAVE, reports_start=True, reports_end=False),
    "zwave_never": replace(_ZWAVE, shows_wall_switch=False, reports_end=False),
    "zha_during": Family(progress_seconds=5, end_delay_seconds=(0, 5)),
    "zha_after": Family(moving_states="commanded", end_delay_seconds=(5, 300)),
    "zigbee2mqtt": _ZIGBEE,
    "tuya": replace(_ZIGBEE, bad_reports=("stale", "minus_one")),
    "homematic_goal": Family(
        moving_states="none", is_optimistic=True, chatter="repeat"
    ),
    "homematic": Family(
        moving_states="none", end_delay_seconds=(1, 4), chatter="repeat"
    ),
    "velux": Family(progress_seconds=5, estimate_points=4, bad_reports=("unknown",)),
    "matter": Family(
        stick_chance=0.3,
        progress_seconds=3,
        shows_closed="at_exactly_zero",
        closing_gap_points=0.4,
    ),
    "esphome_timed": Family(progress_seconds=1, is_assumed=True, forgets_position=True),
    "imprecise": Family(progress_seconds=2, miss_points=7),
}
