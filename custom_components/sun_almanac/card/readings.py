"""The card's figures, read from the same snapshot as the sensors."""

from collections.abc import Iterable
from typing import Any

from ..const import DOMAIN
from ..place.coordinator import AlmanacCoordinator
from ..place.entry_lookup import find_device, name_of
from ..place.snapshot import Snapshot
from ..solar.events.crossings import MOON_UP
from ..solar.events.lunar import moon_phase
from ..solar.events.named import RECURRENCES, SKYLINE_EVENTS, Edge, Event
from ..solar.events.phases import phase_in
from ..solar.events.steps import Stepped
from ..solar.events.sunlight import Sunlight
from ..solar.orbit.timescales import HOUR
from ..solar.sky import beam
from ..solar.sky.moon import face_at
from ..solar.sky.window import Window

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


def place_name(running: AlmanacCoordinator) -> str | None:
    """Return a place's name, unless it is the home and the only place."""
    hass = running.hass
    places = hass.config_entries.async_entries(DOMAIN, include_disabled=False)
    goes_without_saying = len(places) == 1 and running.settings.is_home
    return None if goes_without_saying else name_of(hass, running.config_entry)


def readings(running: AlmanacCoordinator, windows: Iterable[Window]) -> dict[str, Any]:
    """Return a place's figures, with those of its Moon and of some of its windows."""
    hass, entry, snapshot = running.hass, running.config_entry, running.data

    def on_device(subentry_id: str | None, figures: dict[str, Any]) -> dict[str, Any]:
        """Add the device, among whose entities the card finds what a tap opens."""
        device = find_device(hass, entry, subentry_id)
        return figures | {"device_id": device and device.id}

    moon_id = running.settings.moon_id
    return on_device(None, _sun(snapshot)) | {
        "place": place_name(running),
        "windows": {
            window.key: on_device(window.key, _window(snapshot, window))
            for window in windows
        },
        "moon": on_device(moon_id, _moon(snapshot)) if moon_id else None,
    }


def _sun(snapshot: Snapshot) -> dict[str, Any]:
    timetable, observer = snapshot.timetable, snapshot.place.observer
    awaited = _SHOWN_EVENTS + (() if observer.has_open_view else SKYLINE_EVENTS)
    return {
        "azimuth": round(snapshot.position.azimuth, 2),
        "elevation": round(snapshot.position.elevation, 2),
        "phase": phase_in(observer, snapshot.second),
        "daylight": timetable.today.status["daylight"],
        "day_length": timetable.today.day_length,
        "day_length_change": timetable.today.day_length_change,
        "direct_sun_length": timetable.today.direct_sun_length,
        "today": {
            event: timetable.day_showing(event, snapshot.second).events[event]
            for event in _SHOWN_EVENTS
        },
        "next": {event: snapshot.upcoming(RECURRENCES[event]) for event in awaited},
    }


def _window(snapshot: Snapshot, window: Window) -> dict[str, Any]:
    light, blind = Sunlight(window), Stepped(window, beam.blind_percent_open)
    return {
        "sunlit": snapshot.is_on(light),
        "sunshine": snapshot.shines_in(light),
        "blind_position": (
            snapshot.on_window(blind, beam.FULLY_OPEN)
            if window.can_have_blind
            else None
        ),
        "next_sun_start": snapshot.upcoming(Edge(light, on=True)),
    }


def _moon(snapshot: Snapshot) -> dict[str, Any]:
    # The illumination sensor is updated on the hour, and the card must agree with it.
    face = face_at(snapshot.second - snapshot.second % HOUR)
    return {
        "phase": moon_phase(snapshot.place, snapshot.second),
        "illumination": round(face.illumination_percent, 1),
        "seen_from_south": snapshot.place.observer.latitude < 0,
        "up": snapshot.is_on(MOON_UP),
        "moonrise": snapshot.upcoming(RECURRENCES[Event.MOONRISE]),
        "moonset": snapshot.upcoming(RECURRENCES[Event.MOONSET]),
    }
