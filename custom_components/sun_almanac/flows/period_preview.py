"""A period's times on a few dates, and its next start, in words."""

from datetime import date, timedelta
from typing import NamedTuple

from ..solar.events.lunar import is_lunar
from ..solar.events.named import SEARCH_DAYS
from ..solar.orbit.timescales import DAY
from ..solar.schedule.between import Between
from ..solar.sky.place import Place
from .languages import Wording, Words
from .preview_times import nearest_minute, seasons_and_today


class _Times(NamedTuple):
    """A span's clock times, and the key of the words that go round them."""

    form: str
    start: str
    end: str


def _times_on(place: Place, between: Between, day: date) -> list[_Times]:
    """Return the spans that begin on a date, or else the one that reaches into it."""
    start, end, limit = (place.second_at(day + timedelta(days=n)) for n in range(3))
    spans = between.timeline(place, start - 1, limit).spans(start - 1, limit)
    today = [span for span in spans if span[0] < end and span[1] > start]
    parts = []
    for opens, closes in [span for span in today if span[0] >= start] or today:
        if opens < start:
            form = "until" if closes < end else "all_day"
        elif closes <= end:
            form = "same_day"
        else:
            form = "overnight" if closes < limit else "from"
        clocks = nearest_minute(place, opens), nearest_minute(place, closes)
        parts.append(_Times(form, *clocks))
    return parts


def _in_words(spans: list[_Times], words: Words) -> str:
    parts = (words[form].format(start=start, end=end) for form, start, end in spans)
    return ", ".join(parts) or words["empty"]


def _next_start(place: Place, between: Between, now: int) -> str | None:
    for change in between.changes(place, now, now + SEARCH_DAYS * DAY):
        if change.on:
            return nearest_minute(place, change.second, "%Y-%m-%d %H:%M")
    return None


def follows_moon(between: Between) -> bool:
    """Return whether a span changes with the month, more than with the seasons."""
    return is_lunar(between.start) or is_lunar(between.end)


def preview(place: Place, between: Between, now: int) -> Wording:
    """Work out the times of today and of the next seasons or weeks, and its start."""
    if follows_moon(between):
        dates = {
            name: place.local(now).date() + timedelta(weeks=weeks)
            for weeks, name in enumerate(("today", "week_1", "week_2", "week_3"))
        }
    else:
        dates = {
            name: place.local(second).date()
            for name, second in seasons_and_today(place.observer, now).items()
        }
    times = {name: _times_on(place, between, day) for name, day in dates.items()}
    next_start = _next_start(place, between, now)
    return lambda words: {
        **{name: _in_words(spans, words) for name, spans in times.items()},
        "next": next_start or words["never"],
    }
