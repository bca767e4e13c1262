"""The tools' answers: short, on the place's clock, and with units in their keys."""

from datetime import date
from heapq import nlargest
from itertools import chain, pairwise
from typing import Any

from ..solar import Event
from ..solar.angles import compass_point
from ..solar.events.crossings import DAYLIGHT, MOON_UP
from ..solar.events.days import Status, length_on_day, number_of_date, solar_day
from ..solar.events.lunar import moon_phase
from ..solar.events.meridian import day_bounds
from ..solar.events.named import (
    MONTHLY_EVENTS,
    RECURRENCES,
    SKYLINE_EVENTS,
    YEARLY_EVENTS,
    Edge,
    latest_instant,
    next_instant,
    occurrences,
)
from ..solar.events.phases import phase_in
from ..solar.events.sunlight import DIRECT_SUN, Sunlight
from ..solar.events.timeline import Span, Timeline
from ..solar.orbit.timescales import HOUR
from ..solar.sky.body import SUN, Body
from ..solar.sky.moon import MOON, face_at
from ..solar.sky.place import Place
from ..solar.sky.position import position_at
from .when import WEEKDAYS

type Answer = dict[str, Any]

_POLAR_NAMES = {Status.ALWAYS_ABOVE: "midnight_sun", Status.ALWAYS_BELOW: "polar_night"}
# A row of trees makes hundreds, which would only fill the model's memory.
_MOST_SPELLS = 8


def _time(place: Place, second: int | None) -> str | None:
    return None if second is None else place.local(second).isoformat()


def _length(seconds: int) -> str:
    return f"{seconds // HOUR} h {seconds // 60 % 60} min {seconds % 60} s"


def _next(place: Place, event: Event, after: int) -> str | None:
    return _time(place, next_instant(place.observer, RECURRENCES[event], after))


def _on_date(place: Place, day: date, event: Event) -> list[str | None]:
    start, end = (midnight - 1 for midnight in place.clock_day(day))
    return [_time(place, at) for at in occurrences(place.observer, event, start, end)]


def heading(day: date) -> Answer:
    """Name a date with its weekday, so that a model can tell if it has miscounted."""
    return {"date": day.isoformat(), "weekday": WEEKDAYS[day.weekday()]}


def sun_on(place: Place, day: date, now: int) -> Answer:
    """Return the Sun's events of a date."""
    almanac = solar_day(place, day)
    answer: Answer = {
        str(event): _time(place, second)
        for event, second in almanac.events.items()
        if event not in SKYLINE_EVENTS
    }
    answer["day_length"] = _length(almanac.day_length)
    answer["seconds_longer_than_day_before"] = almanac.day_length_change
    if polar := _POLAR_NAMES.get(almanac.status["daylight"]):
        answer[polar] = True
    for event in YEARLY_EVENTS:
        if times := _on_date(place, day, event):
            answer[str(event)] = times[0]
    is_polar = answer.keys() & {Event.POLAR_NIGHT_START, Event.MIDNIGHT_SUN_START}
    for event in (Event.SUNRISE, Event.SUNSET):
        if is_polar or almanac.events[event] is None:
            answer[f"next_{event}"] = _next(place, event, almanac.end - 1)
    if not place.observer.has_open_view:
        answer["direct_sun_above_skyline"] = spells(place, DIRECT_SUN, day, now)
    return answer


def moon_on(place: Place, day: date) -> Answer:
    """Return the Moon's phase and events of a date, and its next phases."""
    midnight = place.second_at(day)
    answer: Answer = {"phase": moon_phase(place, midnight).value}
    for event in (Event.MOONRISE, Event.MOONSET):
        answer[str(event)] = _on_date(place, day, event)
        if not answer[event]:
            answer[f"next_{event}"] = _next(place, event, midnight)
    if not answer[Event.MOONRISE] and not answer[Event.MOONSET]:
        is_up = MOON_UP.is_on(place.observer, midnight)
        answer["up_all_day" if is_up else "down_all_day"] = True
    return answer | {
        f"next_{event}": _next(place, event, midnight - 1) for event in MONTHLY_EVENTS
    }


def _without_short_breaks(spans: list[Span]) -> list[Span]:
    breaks = [(end, start) for (_, end), (start, _) in pairwise(spans)]
    longest = nlargest(_MOST_SPELLS - 1, breaks, key=lambda each: each[1] - each[0])
    bounds = [spans[0][0], *sorted(chain(*longest)), spans[-1][1]]
    return list(zip(bounds[::2], bounds[1::2], strict=True))


def _spell(place: Place, light: Sunlight, span: Span, day: Span) -> Answer:
    """Return a spell's real ends, which under the midnight sun lie beyond the day's."""
    start: int | None = span[0]
    end: int | None = span[1]
    if start == day[0]:
        start = latest_instant(place.observer, Edge(light, on=True), day[0])
    if end == day[1]:
        end = next_instant(place.observer, Edge(light, on=False), day[1] - 1)
    return {"start": _time(place, start), "end": _time(place, end)}


def spells(place: Place, light: Sunlight, day: date, now: int) -> Answer:
    """Return when a place or a window has the Sun on a date, and else when next."""
    observer = place.observer
    start, end = bounds = day_bounds(observer, number_of_date(place, day))
    timeline = Timeline.record(light, observer, start, end)
    spans = timeline.spans(start, end)
    answer: Answer = {"total": _length(length_on_day(timeline, start, end))}
    after = None if spans else end - 1
    if day == place.local(now).date():
        answer["sunlit_now"] = light.is_on(observer, now)
        if not spans or spans[-1][1] <= now:
            after = now
    if len(spans) > _MOST_SPELLS:
        answer["short_breaks_left_out"] = len(spans) - _MOST_SPELLS
        spans = _without_short_breaks(spans)
    answer["spells"] = [_spell(place, light, span, bounds) for span in spans]
    if after is not None:
        arrival = next_instant(observer, Edge(light, on=True), after)
        answer["next_spell_starts"] = _time(place, arrival)
    return answer


def _direction(place: Place, second: int, body: Body) -> Answer:
    azimuth, elevation = position_at(place.observer, second, body.direction_at)
    return {
        "azimuth_degrees": round(azimuth, 1) % 360,
        "compass_point": compass_point(azimuth).upper(),
        "elevation_degrees": round(elevation, 1),
    }


def sun_at(place: Place, second: int) -> Answer:
    """Return where the Sun is."""
    observer = place.observer
    answer = _direction(place, second, SUN) | {
        "up": DAYLIGHT.is_on(observer, second),
        "phase_of_day": phase_in(observer, second).value,
    }
    if not observer.has_open_view:
        answer["above_skyline"] = DIRECT_SUN.is_on(observer, second)
    return answer


def moon_at(place: Place, second: int) -> Answer:
    """Return where the Moon is, and how it looks."""
    return _direction(place, second, MOON) | {
        "up": MOON_UP.is_on(place.observer, second),
        "phase": moon_phase(place, second).value,
        "percent_lit": round(face_at(second).illumination_percent),
    }
