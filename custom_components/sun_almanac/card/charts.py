"""What each view of the card draws. `card/src/messages.ts` describes the result."""

from collections.abc import Callable
from datetime import date, time
from typing import Any, NamedTuple

from ..solar.events.crossings import MOON_UP
from ..solar.events.days import Day, solar_day
from ..solar.events.meridian import day_bounds, day_number
from ..solar.events.named import Event, occurrences
from ..solar.events.phases import FLOORS
from ..solar.events.sunlight import DIRECT_SUN, Sunlight
from ..solar.events.timeline import Span
from ..solar.orbit.timescales import DAY
from ..solar.sky.moon import MOON
from ..solar.sky.obstacle import Obstacle
from ..solar.sky.place import Place
from ..solar.sky.scene import Scene
from ..solar.sky.window import Window
from ..support.pacing import Steps, in_one_step
from .clock import utc_offsets
from .plan import (
    layout_at,
    roofs,
    site_in_metres,
    sun_in_year,
    sun_on_date,
    window_mark,
)
from .sampling import STEP_SECONDS, Direction, direction, path, spans
from .shade import obstacle_outlines, seconds_behind, site_outlines
from .year import year_days

_ANALEMMA_CLOCK = time(12)


class Subject(NamedTuple):
    """All that a chart depends on: an equal subject has the same chart."""

    view: str
    place: Place
    today: date
    windows: tuple[tuple[str, Window], ...] = ()
    obstacles: tuple[tuple[str, Obstacle], ...] = ()
    has_moon: bool = False


def build_chart(subject: Subject) -> Steps[dict[str, Any]]:
    """Work out a chart. It takes too long for the event loop."""
    place, today = subject.place, subject.today
    almanac = solar_day(place, today)
    return {
        "view": subject.view,
        "date": today.isoformat(),
        "solar_day": (almanac.start, almanac.end),
        "time_zone": str(place.zone),
        "utc_offsets": utc_offsets(place, today.year),
        "has_skyline": not place.observer.has_open_view,
        "direct_sun": spans(DIRECT_SUN, place.observer, *_both_days(place, almanac)),
        **(yield from VIEWS[subject.view](subject, almanac)),
    }


def _both_days(place: Place, almanac: Day) -> Span:
    """Cover the solar day, for its events, and the clock's day, for the present."""
    start, end = place.clock_day(almanac.date)
    return min(start, almanac.start), max(end, almanac.end)


@in_one_step
def _day(subject: Subject, almanac: Day) -> dict[str, Any]:
    start, end = subject.place.clock_day(subject.today)
    # A sunset after midnight belongs to this day, so the chart runs on to show it.
    if (almanac.events[Event.SUNSET] or start) >= end:
        end = almanac.end
    if (almanac.events[Event.SUNRISE] or end) < start:
        start = almanac.start
    return _paths(subject, start, end) | {"moon": _moon(subject, start, end)}


def _paths(subject: Subject, start: int, end: int) -> dict[str, Any]:
    observer = subject.place.observer
    return {
        "path": path(observer, start, end),
        "bands": {
            phase: spans(level, observer, start, end) for phase, level in FLOORS.items()
        },
    }


def _moon(subject: Subject, start: int, end: int) -> dict[str, Any] | None:
    if not subject.has_moon:
        return None
    observer = subject.place.observer
    return {
        "path": path(observer, start, end, MOON),
        "up": spans(MOON_UP, observer, start, end),
    }


def _sky(subject: Subject, almanac: Day) -> Steps[dict[str, Any]]:
    place, observer = subject.place, subject.place.observer
    noon = (almanac.start + almanac.end) // 2
    noon_azimuth, _ = direction(observer, noon)
    start, end = _both_days(place, almanac)
    clock_noon = place.second_at(subject.today, _ANALEMMA_CLOCK)
    paths = _paths(subject, start, end)
    stops = [sample for sample in paths["path"] if sample[0] % STEP_SECONDS == 0]
    windows = []
    for name, window in subject.windows:
        windows.append(
            {
                "id": window.key,
                "name": name,
                "azimuth": window.azimuth if window.tilt else None,
                "sunlit": spans(Sunlight(window), observer, start, end),
                "behind": seconds_behind(observer, window, subject.obstacles, stops),
            }
        )
        yield
    return {
        "centre_azimuth": 180 if 90 < noon_azimuth < 270 else 0,
        **paths,
        # The Moon's present or next way across the sky reaches into other dates.
        "moon": _moon(subject, start - DAY, end + DAY),
        "june_solstice": _solstice_path(subject, Event.JUNE_SOLSTICE),
        "december_solstice": _solstice_path(subject, Event.DECEMBER_SOLSTICE),
        "analemma": [
            direction(observer, clock_noon + days * DAY) for days in range(-183, 184)
        ],
        "skyline": observer.skyline.points if observer.skyline else (),
        "obstacles": [
            *site_outlines(observer, noon),
            *obstacle_outlines(subject.obstacles, [w for _, w in subject.windows]),
        ],
        "behind": seconds_behind(observer, None, subject.obstacles, stops),
        "windows": windows,
    }


def _solstice_path(subject: Subject, solstice: Event) -> list[Direction]:
    observer = subject.place.observer
    new_year = subject.place.second_at(date(subject.today.year, 1, 1))
    second = next(occurrences(observer, solstice, new_year, new_year + 365 * DAY))
    samples = path(observer, *day_bounds(observer, day_number(observer, second)))
    return [(azimuth, elevation) for _, azimuth, elevation in samples]


def _year(subject: Subject, _: Day) -> Steps[dict[str, Any]]:
    return {"days": (yield from year_days(subject.place, subject.today.year))}


def _plan(subject: Subject, _: Day) -> Steps[dict[str, Any]]:
    place, observer = subject.place, subject.place.observer
    layout, windows = layout_at(observer), [window for _, window in subject.windows]
    return site_in_metres(layout) | {
        "roofs": roofs(layout),
        "windows": [
            {"id": window.key, "name": name}
            | window_mark(Scene.of(observer, window), window)
            for name, window in subject.windows
        ],
        "day": (yield from sun_on_date(place, windows, subject.today)),
        "year": sun_in_year(place, observer.leaves, subject.today.year),
    }


VIEWS: dict[str, Callable[[Subject, Day], Steps[dict[str, Any]]]] = {
    "day": _day,
    "sky": _sky,
    "year": _year,
    "plan": _plan,
}
