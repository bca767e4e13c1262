"""One blind's part of the store, and how it is written and read."""

from dataclasses import dataclass
from typing import Any, Self

from ..settings.readers import is_number
from ..shading import OPEN, SHUT
from ..shading.drive import Drive
from ..shading.memory import HOLD_SECONDS, Memory
from ..shading.motor import Motor, Move
from ..shading.pause import Pause
from ..shading.terms import AT_REST, Goal, Reason
from ..shading.tracker import heard
from ..solar.orbit.timescales import LATEST
from ..support.store import Json


@dataclass(frozen=True)
class Record:
    """What a blind goes on from after a restart."""

    cover: frozenset[str]
    """The cover's ids."""
    memory: Memory
    drive: Drive | None
    """None until the cover has been seen."""
    is_room_warm: bool = False

    def to_store(self) -> Json:
        """Return it as JSON."""
        memory, drive = self.memory, self.drive
        return {
            "cover": sorted(self.cover),
            "automatic": memory.is_automatic,
            "resting": memory.resting,
            "resting_tilt": memory.resting_tilt,
            "pause": memory.pause and memory.pause._asdict(),
            "goal": _goal_to_store(memory.goal),
            "wish": _goal_to_store(memory.wish),
            "morning_second": memory.morning_second,
            # The holds' ends are left out, since each gust moves them. After a restart
            # they are counted anew.
            "holds": sorted(map(str, memory.holds)),
            "door_was_open": memory.was_door_open,
            "room_is_warm": self.is_room_warm,
            "motor": _motor_to_store(drive.motor if drive else None),
            "slats": _motor_to_store(drive.slats if drive else None),
            "flipped": bool(drive and drive.is_flipped),
        }

    @classmethod
    def read(cls, stored: Json) -> Self:
        """Return a stored record. A damaged one raises one of `UNREADABLE`."""
        if not (
            isinstance(cover := stored["cover"], list)
            and cover
            and all(isinstance(each, str) for each in cover)
        ):
            raise TypeError("not a cover's ids")
        holds = set(map(Reason, stored.get("holds", [])))
        tilt = stored.get("resting_tilt")
        memory = Memory(
            resting=_position(stored["resting"]),
            is_automatic=_flag(stored["automatic"]),
            pause=_read_pause(stored["pause"]),
            goal=_read_goal(stored["goal"]),
            wish=_read_goal(stored.get("wish", stored["goal"])),
            morning_second=_second(stored["morning_second"]),
            resting_tilt=None if tilt is None else _position(tilt),
            holds=dict.fromkeys(holds & HOLD_SECONDS.keys()),
            was_door_open=_flag(stored.get("door_was_open", False)),
        )
        motor, slats = _read_motor(stored["motor"]), _read_motor(stored.get("slats"))
        is_flipped = _flag(stored.get("flipped", False))
        drive = None if motor is None else Drive(motor, slats, is_flipped)
        return cls(frozenset(cover), memory, drive, _flag(stored["room_is_warm"]))


def _goal_to_store(goal: Goal | None) -> Json | None:
    if goal is None:
        return None
    # Why it is at rest is worked out anew, and would cost a write for each cloud.
    reason = Reason.NO_SUN if goal.reason in AT_REST else goal.reason
    return goal._asdict() | {"reason": str(reason)}


def _motor_to_store(motor: Motor | None) -> Json | None:
    if motor is None:
        return None
    # Store it as if the cover had gone away, which is what a restart amounts to.
    motor, _ = heard(motor, None, LATEST)
    move = motor.move
    return {
        "aim": motor.aim,
        "settled": motor.settled if not move or move.is_ours else motor.aim,
        "under_way_from": sorted(move.starts) if move and move.is_ours else [],
        "repeat": motor.is_repeat_due,
        "unanswered_since": motor.unanswered_since,
        "unconfirmed": motor.is_unconfirmed,
    }


def _whole(value: Any, low: int, high: int) -> int:
    if not is_number(value, low, high):
        raise ValueError("not a number in its range")
    return int(value)


def _position(value: Any) -> int:
    return _whole(value, SHUT, OPEN)


def _second(value: Any) -> int | None:
    return None if value is None else _whole(value, 0, LATEST)


def _flag(value: Any) -> bool:
    if not isinstance(value, bool):
        raise TypeError("not true or false")
    return value


def _read_pause(pause: Json | None) -> Pause | None:
    if pause is None:
        return None
    return Pause(
        _whole(pause["since_second"], 0, LATEST),
        _position(pause["from_position"]),
        Reason(pause.get("under", Reason.HAND)),
    )


def _read_goal(goal: Json | None) -> Goal | None:
    if goal is None:
        return None
    reason, position, tilt = Reason(goal["reason"]), goal["position"], goal.get("tilt")
    return Goal(reason, _position(position), None if tilt is None else _position(tilt))


def _read_motor(motor: Json | None) -> Motor | None:
    if motor is None:
        return None
    aim = _position(motor["aim"])
    starts = frozenset(map(_position, motor["under_way_from"]))
    return Motor(
        aim,
        None if motor["settled"] is None else _position(motor["settled"]),
        move=Move(aim, starts, 0) if starts else None,
        tries=1 if starts else 0,
        is_repeat_due=_flag(motor["repeat"]),
        unanswered_since=_second(motor["unanswered_since"]),
        is_unconfirmed=_flag(motor.get("unconfirmed", False)),
    )
