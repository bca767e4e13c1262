"""The named events, and searching for the next or the previous of any."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from enum import StrEnum, auto
from math import floor
from operator import itemgetter
from typing import NamedTuple, Protocol

from ..orbit.timescales import DAY, to_seconds
from ..sky.observer import Observer
from ..sky.window import Window
from .crossings import DAYLIGHT, Level
from .lunar import MoonEdge, Quarter
from .meridian import Transit
from .seasons import OrbitEvent
from .sunlight import DIRECT_SUN, Sunlight
from .timeline import Signal

SEARCH_DAYS = 370
# Not even the highest, haziest horizon has a midnight sun much nearer the equator.
_POLAR_CIRCLE_WITH_MARGIN = 65.5

ASTRONOMICAL = Level(-18.0)
NAUTICAL = Level(-12.0)
CIVIL = Level(-6.0)
BLUE_TO_GOLDEN = Level(-4.0)
GOLDEN_TO_DAY = Level(6.0)
LEVELS = (ASTRONOMICAL, NAUTICAL, CIVIL, BLUE_TO_GOLDEN, DAYLIGHT, GOLDEN_TO_DAY)


class Event(StrEnum):
    """Every named event: the Sun's daily ones in order, its yearly, and the Moon's."""

    ASTRONOMICAL_DAWN = auto()
    NAUTICAL_DAWN = auto()
    CIVIL_DAWN = auto()
    MORNING_BLUE_HOUR_START = auto()
    MORNING_BLUE_HOUR_END = auto()
    MORNING_GOLDEN_HOUR_START = auto()
    SUNRISE = auto()
    MORNING_GOLDEN_HOUR_END = auto()
    DIRECT_SUN_START = auto()
    SOLAR_NOON = auto()
    DIRECT_SUN_END = auto()
    EVENING_GOLDEN_HOUR_START = auto()
    SUNSET = auto()
    EVENING_GOLDEN_HOUR_END = auto()
    EVENING_BLUE_HOUR_START = auto()
    EVENING_BLUE_HOUR_END = auto()
    CIVIL_DUSK = auto()
    NAUTICAL_DUSK = auto()
    ASTRONOMICAL_DUSK = auto()
    SOLAR_MIDNIGHT = auto()
    MARCH_EQUINOX = auto()
    JUNE_SOLSTICE = auto()
    SEPTEMBER_EQUINOX = auto()
    DECEMBER_SOLSTICE = auto()
    PERIHELION = auto()
    APHELION = auto()
    MIDNIGHT_SUN_START = auto()
    MIDNIGHT_SUN_END = auto()
    POLAR_NIGHT_START = auto()
    POLAR_NIGHT_END = auto()
    MOONRISE = auto()
    MOONSET = auto()
    NEW_MOON = auto()
    FIRST_QUARTER = auto()
    FULL_MOON = auto()
    LAST_QUARTER = auto()


class Recurrence(Protocol):
    """Something that happens again and again.

    Recurrences are dictionary keys, so each kind is a frozen dataclass, which equals
    no other kind. Only `Edge` and its `Level` are tuples, as they are hashed most.
    """

    def instants(self, observer: Observer, start: int, end: int, /) -> Iterator[int]:
        """Yield the seconds in (start, end] at which it happens, in order."""


class Edge(NamedTuple):
    """A signal's turning on, or off."""

    signal: Signal
    on: bool

    def instants(self, observer: Observer, start: int, end: int) -> Iterator[int]:
        """Yield the seconds in (start, end] at which it happens."""
        for change in self.signal.changes(observer, start, end, self.on):
            yield change.second


@dataclass(frozen=True, slots=True)
class PolarEdge:
    """A sunrise (`on`) or sunset that begins or ends a spell of over 24 hours."""

    on: bool
    begins: bool

    def instants(self, observer: Observer, start: int, end: int) -> Iterator[int]:
        """Yield the seconds in (start, end] at which it happens."""
        if abs(observer.latitude) < _POLAR_CIRCLE_WITH_MARGIN + observer.horizon:
            return
        for second, _ in DAYLIGHT.changes(observer, start, end, self.on):
            quiet_after = second if self.begins else second - DAY - 1
            if not any(DAYLIGHT.changes(observer, quiet_after, quiet_after + DAY)):
                yield second


EDGES: Mapping[Event, Edge] = {
    Event.ASTRONOMICAL_DAWN: Edge(ASTRONOMICAL, on=True),
    Event.NAUTICAL_DAWN: Edge(NAUTICAL, on=True),
    Event.CIVIL_DAWN: Edge(CIVIL, on=True),
    Event.MORNING_BLUE_HOUR_START: Edge(CIVIL, on=True),
    Event.MORNING_BLUE_HOUR_END: Edge(BLUE_TO_GOLDEN, on=True),
    Event.MORNING_GOLDEN_HOUR_START: Edge(BLUE_TO_GOLDEN, on=True),
    Event.SUNRISE: Edge(DAYLIGHT, on=True),
    Event.MORNING_GOLDEN_HOUR_END: Edge(GOLDEN_TO_DAY, on=True),
    Event.DIRECT_SUN_START: Edge(DIRECT_SUN, on=True),
    Event.DIRECT_SUN_END: Edge(DIRECT_SUN, on=False),
    Event.EVENING_GOLDEN_HOUR_START: Edge(GOLDEN_TO_DAY, on=False),
    Event.SUNSET: Edge(DAYLIGHT, on=False),
    Event.EVENING_GOLDEN_HOUR_END: Edge(BLUE_TO_GOLDEN, on=False),
    Event.EVENING_BLUE_HOUR_START: Edge(BLUE_TO_GOLDEN, on=False),
    Event.EVENING_BLUE_HOUR_END: Edge(CIVIL, on=False),
    Event.CIVIL_DUSK: Edge(CIVIL, on=False),
    Event.NAUTICAL_DUSK: Edge(NAUTICAL, on=False),
    Event.ASTRONOMICAL_DUSK: Edge(ASTRONOMICAL, on=False),
}
_YEARLY_RECURRENCES: Mapping[Event, Recurrence] = {
    Event.MARCH_EQUINOX: OrbitEvent(usual_day_of_year=80, longitude=0),
    Event.JUNE_SOLSTICE: OrbitEvent(usual_day_of_year=173, longitude=90),
    Event.SEPTEMBER_EQUINOX: OrbitEvent(usual_day_of_year=266, longitude=180),
    Event.DECEMBER_SOLSTICE: OrbitEvent(usual_day_of_year=356, longitude=270),
    Event.PERIHELION: OrbitEvent(usual_day_of_year=3),
    Event.APHELION: OrbitEvent(usual_day_of_year=186),
    Event.MIDNIGHT_SUN_START: PolarEdge(on=True, begins=True),
    Event.MIDNIGHT_SUN_END: PolarEdge(on=False, begins=False),
    Event.POLAR_NIGHT_START: PolarEdge(on=False, begins=True),
    Event.POLAR_NIGHT_END: PolarEdge(on=True, begins=False),
}
SUN_RECURRENCES: Mapping[Event, Recurrence] = {
    **EDGES,
    Event.SOLAR_NOON: Transit(upper=True),
    Event.SOLAR_MIDNIGHT: Transit(upper=False),
    **_YEARLY_RECURRENCES,
}
_MONTHLY_RECURRENCES: Mapping[Event, Recurrence] = {
    Event.NEW_MOON: Quarter(0),
    Event.FIRST_QUARTER: Quarter(1),
    Event.FULL_MOON: Quarter(2),
    Event.LAST_QUARTER: Quarter(3),
}
MOON_RECURRENCES: Mapping[Event, Recurrence] = {
    Event.MOONRISE: MoonEdge(on=True),
    Event.MOONSET: MoonEdge(on=False),
    **_MONTHLY_RECURRENCES,
}
RECURRENCES: Mapping[Event, Recurrence] = {**SUN_RECURRENCES, **MOON_RECURRENCES}
SKYLINE_EVENTS = (Event.DIRECT_SUN_START, Event.DIRECT_SUN_END)
YEARLY_EVENTS = tuple(_YEARLY_RECURRENCES)
MONTHLY_EVENTS = tuple(_MONTHLY_RECURRENCES)
DAILY_EVENTS = tuple(
    event for event in Event if event in SUN_RECURRENCES and event not in YEARLY_EVENTS
)
"""The events of a solar day."""


def crossings_of(elevation: float) -> dict[str, Edge]:
    """Return the two ways through an elevation, by the names that users see."""
    level = Level(elevation)
    return {"rising": Edge(level, on=True), "setting": Edge(level, on=False)}


def changes_of(window: Window) -> dict[str, Edge]:
    """Return the Sun's coming to a window and its going, by the names users see."""
    light = Sunlight(window)
    return {"enters": Edge(light, on=True), "leaves": Edge(light, on=False)}


def occurrences(
    observer: Observer, event: Event, start: int, end: int
) -> Iterator[int]:
    """Yield the seconds in (start, end] at which an event happens."""
    return RECURRENCES[event].instants(observer, start, end)


def occurrences_in_parts[Name](
    observer: Observer,
    recurrences: Sequence[tuple[Name, Recurrence]],
    start: int,
    end: int,
) -> Iterator[list[tuple[int, Name]]]:
    """Yield all of (start, end] in order, in parts that are each quick to find."""
    part_seconds = DAY * (SEARCH_DAYS if observer.has_open_view else 7)
    for after in range(start, end, part_seconds):
        until = min(after + part_seconds, end)
        found = [
            (second, name)
            for name, recurrence in recurrences
            for second in recurrence.instants(observer, after, until)
        ]
        yield sorted(found, key=itemgetter(0))


def happens(
    observer: Observer, recurrence: Recurrence, bounds: tuple[int, int]
) -> bool:
    """Return whether there is an occurrence from a first second to a last."""
    return (
        next(recurrence.instants(observer, bounds[0] - 1, bounds[1]), None) is not None
    )


def next_instant(observer: Observer, recurrence: Recurrence, after: int) -> int | None:
    """Return the first occurrence after a second, if it comes within 370 days."""
    return next(recurrence.instants(observer, after, after + SEARCH_DAYS * DAY), None)


def latest_instant(
    observer: Observer, recurrence: Recurrence, until: int
) -> int | None:
    """Return the last occurrence up to a second, if it came within 370 days."""
    end = until
    for days in (1, 4, 16, 48, 96, 192, SEARCH_DAYS):
        start = until - days * DAY
        if found := list(recurrence.instants(observer, start, end)):
            return found[-1]
        end = start
    return None


def next_event(
    observer: Observer, event: Event | str, after: datetime
) -> datetime | None:
    """Return an event's first time after an aware datetime, in UTC, to the second.

    Returns None if it does not come within 370 days.
    """
    second = next_instant(observer, RECURRENCES[Event(event)], floor(to_seconds(after)))
    return None if second is None else datetime.fromtimestamp(second, UTC)
