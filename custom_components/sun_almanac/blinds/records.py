"""What a place's blinds keep over a restart."""

import asyncio
from collections.abc import Collection
from dataclasses import dataclass
from datetime import date
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback

from ..inputs.weather.forecast import Reached
from ..settings.readers import is_number
from ..shading import OPEN, SHUT
from ..shading.memory import Memory, Pause
from ..shading.motor import Motor, Move
from ..shading.terms import AT_REST, Goal, Reason
from ..shading.tracker import heard
from ..solar.orbit.timescales import LATEST
from ..support.store import UNREADABLE, AlmanacStore, Json

# Long enough for the blinds of a house to finish one move.
_SAVE_DELAY_SECONDS = 90


def blinds_store(hass: HomeAssistant, entry: ConfigEntry) -> AlmanacStore:
    """Return the store of a place's blinds."""
    return AlmanacStore(hass, f"{entry.entry_id}.blinds", replaces_damaged=True)


@dataclass(frozen=True)
class Record:
    """One blind's part of the store."""

    cover: frozenset[str]
    """The cover's ids."""
    memory: Memory
    motor: Motor | None
    """None until the cover has been seen."""
    is_room_warm: bool = False


def _to_store(record: Record) -> Json:
    memory, goal = record.memory, record.memory.goal
    # Why it is at rest is worked out anew, and would cost a write for each cloud.
    reason = goal and (Reason.NO_SUN if goal.reason in AT_REST else goal.reason)
    stored: Json = {
        "cover": sorted(record.cover),
        "automatic": memory.is_automatic,
        "resting": memory.resting,
        "pause": memory.pause and memory.pause._asdict(),
        "goal": goal and {"reason": str(reason), "position": goal.position},
        "morning_second": memory.morning_second,
        "room_is_warm": record.is_room_warm,
        "motor": None,
    }
    if record.motor is not None:
        # A restart is one more time that the cover goes away.
        motor, _ = heard(record.motor, None, 0)
        move = motor.move
        stored["motor"] = {
            "aim": motor.aim,
            "settled": motor.settled if not move or move.is_ours else motor.aim,
            "under_way_from": sorted(move.starts) if move and move.is_ours else [],
            "repeat": motor.is_repeat_due,
            "unanswered_since": motor.unanswered_since,
        }
    return stored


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


def _read_motor(motor: Json) -> Motor:
    aim, starts = (
        _position(motor["aim"]),
        frozenset(map(_position, motor["under_way_from"])),
    )
    return Motor(
        aim,
        None if motor["settled"] is None else _position(motor["settled"]),
        move=Move(aim, starts, 0) if starts else None,
        is_repeat_due=_flag(motor["repeat"]),
        unanswered_since=_second(motor["unanswered_since"]),
    )


def _read_record(stored: Json) -> Record:
    pause, goal, motor = stored["pause"], stored["goal"], stored["motor"]
    if not (
        isinstance(cover := stored["cover"], list)
        and cover
        and all(isinstance(each, str) for each in cover)
    ):
        raise TypeError("not a cover's ids")
    memory = Memory(
        _position(stored["resting"]),
        _flag(stored["automatic"]),
        None
        if pause is None
        else Pause(
            _whole(pause["since_second"], 0, LATEST), _position(pause["from_position"])
        ),
        None
        if goal is None
        else Goal(Reason(goal["reason"]), _position(goal["position"])),
        morning_second=_second(stored["morning_second"]),
    )
    return Record(
        frozenset(cover),
        memory,
        None if motor is None else _read_motor(motor),
        _flag(stored["room_is_warm"]),
    )


class Records:
    """The store, which is written only when something in it has changed."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        self._store = blinds_store(hass, entry)
        self._saving = asyncio.Lock()
        self._blinds: Json = {}
        self._written: Json = {}
        self.reached: Reached | None = None
        """The temperature that has made a date a hot day."""

    async def async_load(self) -> None:
        """Read the store, unless that has been done."""
        await self._store.async_read_once(self._read)

    def get(self, subentry_id: str) -> Record | None:
        """Return a blind's record, if it has one that can be read."""
        if subentry_id not in self._blinds:
            return None
        try:
            return _read_record(self._blinds[subentry_id])
        except UNREADABLE:
            return None

    @callback
    def async_keep(self, subentry_id: str, record: Record) -> None:
        """Have a blind's record written soon, if it is new."""
        if (stored := _to_store(record)) != self._blinds.get(subentry_id):
            self._blinds[subentry_id] = stored
            self._save_soon()

    @callback
    def async_keep_reached(self, reached: Reached) -> None:
        """Have a hot day's temperature written soon, if it is new."""
        if reached != self.reached:
            self.reached = reached
            self._save_soon()

    @callback
    def async_keep_only(self, subentry_ids: Collection[str]) -> None:
        """Forget the blinds that have been deleted."""
        for deleted in self._blinds.keys() - subentry_ids:
            del self._blinds[deleted]
            self._save_soon()

    async def async_write(self, subentry_id: str | None = None) -> None:
        """Return once a blind's record is on the disk or, without an id, all."""
        async with self._saving:
            key = subentry_id or ""
            is_behind = self._blinds.get(key) != self._written.get(key)
            if is_behind or (subentry_id is None and self._store.is_save_due):
                self._store.is_save_due = False
                await self._store.async_save(self._content())

    def _save_soon(self) -> None:
        self._store.async_save_within(self._content, _SAVE_DELAY_SECONDS)

    def _content(self) -> Json:
        self._written, reached = dict(self._blinds), self.reached
        hot_day = reached and {"date": str(reached.day), "celsius": reached.celsius}
        return {"blinds": self._written, "hot_day": hot_day}

    def _read(self, stored: Json) -> None:
        self._blinds, self._written = {**stored["blinds"]}, {**stored["blinds"]}
        if hot_day := stored["hot_day"]:
            day, celsius = (
                date.fromisoformat(hot_day["date"]),
                float(hot_day["celsius"]),
            )
            self.reached = Reached(day, celsius)
