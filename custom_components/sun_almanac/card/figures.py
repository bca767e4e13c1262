"""The card's figures, read from the same snapshot as the sensors."""

from typing import Any

from ..runtime.snapshot import Snapshot
from ..solar.events.named import SOURCES, Event
from ..solar.events.phases import phase_in

_SHOWN_EVENTS = (
    Event.ASTRONOMICAL_DAWN,
    Event.NAUTICAL_DAWN,
    Event.CIVIL_DAWN,
    Event.SUNRISE,
    Event.SOLAR_NOON,
    Event.SUNSET,
    Event.CIVIL_DUSK,
    Event.NAUTICAL_DUSK,
    Event.ASTRONOMICAL_DUSK,
)
_SKYLINE_EVENTS = (Event.DIRECT_SUN_START, Event.DIRECT_SUN_END)


def figures(snapshot: Snapshot, now_seconds: float) -> dict[str, Any]:
    """Return the figures, and the time by which the card sets its clock."""
    timetable, observer = snapshot.timetable, snapshot.place.observer
    awaited = _SHOWN_EVENTS + (() if observer.has_open_view else _SKYLINE_EVENTS)
    return {
        "time": now_seconds,
        "azimuth": round(snapshot.position.azimuth, 2),
        "elevation": round(snapshot.position.elevation, 2),
        "phase": phase_in(observer, snapshot.second),
        "daylight": timetable.today.status["daylight"],
        "day_length": timetable.today.day_length,
        "day_length_change": timetable.today.day_length_change,
        "today": {
            event: timetable.day_showing(event, snapshot.second).events[event]
            for event in _SHOWN_EVENTS
        },
        "next": {event: snapshot.upcoming(SOURCES[event]) for event in awaited},
    }
