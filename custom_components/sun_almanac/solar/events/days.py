"""A date's page of the almanac."""

from collections.abc import Iterator, Mapping
from datetime import date, time, timedelta
from enum import StrEnum, auto
from typing import NamedTuple

from ..orbit.timescales import DAY
from ..sky.observer import Observer
from ..sky.place import Place
from ..sky.position import position_at
from ..sky.window import Window
from .crossings import DAYLIGHT, Level
from .lunar import is_lunar
from .meridian import Transit, day_bounds, day_number, transit
from .named import (
    ASTRONOMICAL,
    CIVIL,
    DAILY_EVENTS,
    EDGES,
    LEVELS,
    NAUTICAL,
    Event,
    Recurrence,
)
from .seasons import OrbitEvent
from .sunlight import DIRECT_SUN, Sunlight
from .timeline import Signal, Span, Timeline

_CLOCK_NOON = time(12)
_STATUS_NAMES: Mapping[Signal, str] = {
    DAYLIGHT: "daylight",
    CIVIL: "civil",
    NAUTICAL: "nautical",
    ASTRONOMICAL: "astronomical",
}


class Status(StrEnum):
    """Whether the Sun crosses a level during a day."""

    NORMAL = auto()
    ALWAYS_ABOVE = auto()
    ALWAYS_BELOW = auto()


class Day(NamedTuple):
    """From solar midnight to solar midnight. Instants and lengths are seconds.

    Where a day has an event twice, `events` has the first start and the last
    end. A twilight's length is the time in its band from noon to midnight.
    """

    date: date
    start: int
    end: int
    events: Mapping[Event, int | None]
    status: Mapping[str, Status]
    day_length: int
    day_length_change: int
    night_length: int
    direct_sun_length: int
    civil_twilight_length: int
    nautical_twilight_length: int
    astronomical_twilight_length: int
    sunrise_azimuth: float | None
    sunset_azimuth: float | None
    noon_elevation: float
    midnight_elevation: float

    def status_of(self, event: Event) -> Status:
        """Return why the day lacks a sunrise, sunset, dawn or dusk, if it does."""
        if self.events[event] is not None:
            return Status.NORMAL
        name = _STATUS_NAMES[EDGES[event].signal]
        # If the Sun crosses only the other way, it is up when the event is due.
        below = self.status[name] is Status.ALWAYS_BELOW
        return Status.ALWAYS_BELOW if below else Status.ALWAYS_ABOVE


def number_of_date(place: Place, day: date) -> int:
    """Return the solar day whose noon is nearest to 12:00 on a date."""
    return day_number(place.observer, place.second_at(day, _CLOCK_NOON))


def light_on_date(
    place: Place, window: Window | None, day: date
) -> tuple[Timeline, Span]:
    """Return a date's direct sun on a window or the place, and the day's bounds."""
    observer, number = place.observer, number_of_date(place, day)
    return Sunlight(window).on_day(observer, number), day_bounds(observer, number)


def date_of_number(place: Place, number: int) -> date:
    """Return the date of a solar day."""
    return place.local(transit(place.observer, 2 * number)).date()


def date_of_event(place: Place, recurrence: Recurrence, second: int) -> date:
    """Return the date that an occurrence belongs to."""
    if isinstance(recurrence, OrbitEvent) or is_lunar(recurrence):
        return place.local(second).date()
    # A solar midnight belongs to the day that it ends.
    number = day_number(place.observer, second - isinstance(recurrence, Transit))
    return date_of_number(place, number)


def length_on_day(timeline: Timeline, start: int, end: int) -> int:
    """Return the time on within a solar day; all of it counts as exactly 24 hours."""
    seconds = timeline.seconds_on(start, end)
    return DAY if seconds == end - start else min(seconds, DAY)


def _status(timeline: Timeline) -> Status:
    if timeline.flips:
        return Status.NORMAL
    return Status.ALWAYS_ABOVE if timeline.initial else Status.ALWAYS_BELOW


def _azimuth(observer: Observer, second: int | None) -> float | None:
    return None if second is None else position_at(observer, second).azimuth


def solar_days(place: Place, first: date, count: int) -> Iterator[Day]:
    """Yield dates in a row, tracing the skyline only when each is asked for."""
    observer = place.observer
    dates = [first + timedelta(days=offset) for offset in range(count)]
    numbers = [number_of_date(place, day) for day in dates]
    start, _ = day_bounds(observer, numbers[0] - 1)
    _, end = day_bounds(observer, numbers[-1])
    levels = {
        level: Timeline.record(level, observer, start - 1, end) for level in LEVELS
    }
    for day, number in zip(dates, numbers, strict=True):
        yield _day(observer, day, number, levels)


def solar_day(place: Place, day: date) -> Day:
    """Work out one date."""
    return next(solar_days(place, day, 1))


def _day(
    observer: Observer, day: date, number: int, levels: Mapping[Level, Timeline]
) -> Day:
    start, end = day_bounds(observer, number)
    noon = transit(observer, 2 * number)
    timelines: dict[Signal, Timeline] = {
        level: timeline.part(start, end) for level, timeline in levels.items()
    }
    daylight = timelines[DAYLIGHT]
    direct_sun = timelines[DIRECT_SUN] = (
        daylight if observer.has_open_view else DIRECT_SUN.on_day(observer, number)
    )

    events: dict[Event, int | None] = dict.fromkeys(DAILY_EVENTS)
    events[Event.SOLAR_NOON], events[Event.SOLAR_MIDNIGHT] = noon, end
    for event, edge in EDGES.items():
        if seconds := timelines[edge.signal].switches(edge.on):
            events[event] = seconds[0 if edge.on else -1]

    eve = transit(observer, 2 * number - 3)
    yesterday = levels[DAYLIGHT].part(eve, start)
    day_length = length_on_day(daylight, start, end)
    above_horizon, above_civil, above_nautical, above_astronomical = [
        timelines[level].seconds_on(noon, end) for level in _STATUS_NAMES
    ]
    return Day(
        date=day,
        start=start,
        end=end,
        events=events,
        status={n: _status(timelines[level]) for level, n in _STATUS_NAMES.items()},
        day_length=day_length,
        day_length_change=day_length - length_on_day(yesterday, eve, start),
        night_length=DAY - day_length,
        direct_sun_length=length_on_day(direct_sun, start, end),
        civil_twilight_length=above_civil - above_horizon,
        nautical_twilight_length=above_nautical - above_civil,
        astronomical_twilight_length=above_astronomical - above_nautical,
        sunrise_azimuth=_azimuth(observer, events[Event.SUNRISE]),
        sunset_azimuth=_azimuth(observer, events[Event.SUNSET]),
        noon_elevation=position_at(observer, noon).elevation,
        midnight_elevation=position_at(observer, end).elevation,
    )
