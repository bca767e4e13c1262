"""When a window has the Sun, and what an obstacle takes away, in words."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from ..solar.events.days import number_of_date
from ..solar.events.meridian import day_bounds
from ..solar.events.steps import Stepped
from ..solar.events.sunlight import Sunlight
from ..solar.events.timeline import Span, Timeline
from ..solar.orbit.timescales import DAY
from ..solar.sky.beam import FULLY_OPEN, blind_percent_open
from ..solar.sky.obstacle import Obstacle
from ..solar.sky.place import Place
from ..solar.sky.window import Window
from ..text import escape_markdown
from .preview_days import nearest_minute, solstices_and_today

type Words = Mapping[str, str]

_MOST_SPELLS_NAMED = 3
# What would be shown as 0 minutes.
_NEGLIGIBLE_SECONDS = 30
# A solstice that has only just been is still this midwinter or midsummer.
_RECENT_SECONDS = 30 * DAY


def _light(place: Place, window: Window | None, second: int) -> tuple[Timeline, Span]:
    """Return the direct sun on the date of a second, and that solar day's bounds."""
    number = number_of_date(place, place.local(second).date())
    return (
        Sunlight(window).on_day(place.observer, number),
        day_bounds(place.observer, number),
    )


def _spells(place: Place, window: Window | None, second: int) -> list[Span]:
    light, bounds = _light(place, window, second)
    return light.spans(*bounds)


def _in_words(place: Place, spells: Sequence[Span], words: Words, if_none: str) -> str:
    spells = [spell for spell in spells if spell[1] - spell[0] >= _NEGLIGIBLE_SECONDS]
    if not spells:
        return words[if_none]
    hours, minutes = divmod(round(sum(end - start for start, end in spells) / 60), 60)
    if hours == 24:
        return words["all_day"]
    if len(spells) > 1 and spells[-1][1] - spells[0][0] > DAY - 60:
        # The midnight sun runs on where the solar day is cut.
        spells = [*spells[1:-1], (spells[-1][0], spells[0][1])]
    form = "spell"
    if len(spells) > _MOST_SPELLS_NAMED:
        form, spells = "with_breaks", [(spells[0][0], spells[-1][1])]
    clocks = (
        [f"{nearest_minute(place, at):%H:%M}" for at in spell] for spell in spells
    )
    times = ", ".join(words[form].format(start=start, end=end) for start, end in clocks)
    return f"{times} ({f'{hours} h ' if hours else ''}{minutes} min)"


def _blind_steps(
    place: Place, window: Window, spells: Sequence[Span]
) -> Iterator[tuple[int, Span]]:
    """Yield each position that the blind takes, and from when to when."""
    blind = Stepped(window, blind_percent_open)
    for start, end in spells:
        second = start
        while second < end:
            after = blind.next_step(place.observer, second, end)
            yield blind.value_in(place.observer, second), (second, after)
            second = after


def window_preview(
    place: Place, window: Window, now: int, words: Words, max_sun_depth: str
) -> dict[str, str]:
    """Return a window's sun today and at the solstices, and what its blind will do."""
    seconds = solstices_and_today(place.observer, now, _RECENT_SECONDS)
    spells = {day: _spells(place, window, second) for day, second in seconds.items()}
    blind = ""
    if window.can_have_blind:
        steps = [
            (percent, (start, end))
            for percent, (start, end) in _blind_steps(place, window, spells["today"])
            if end - start >= _NEGLIGIBLE_SECONDS
        ]
        lowest = min((percent for percent, _ in steps), default=FULLY_OPEN)
        shut = [span for percent, span in steps if percent == 0]
        times = _in_words(place, shut, words, "no_sun")
        form = {0: "blind_shut", FULLY_OPEN: "blind_open"}.get(lowest, "blind_lowered")
        blind = words[form].format(percent=lowest, depth=max_sun_depth, times=times)
    return {
        day: _in_words(place, each, words, "no_sun") for day, each in spells.items()
    } | {"blind": blind}


def obstacle_preview(
    place: Place,
    obstacle: Obstacle,
    viewers: Sequence[tuple[str, Window | None]],
    now: int,
    words: Words,
) -> dict[str, str]:
    """Return a row for each viewer: the sun lost today and at each solstice."""
    observer = place.observer
    shaded = place._replace(
        observer=replace(observer, obstacles=(*observer.obstacles, obstacle))
    )
    winter_first = ("december", "june")[:: 1 if observer.latitude >= 0 else -1]
    by_day = solstices_and_today(observer, now, _RECENT_SECONDS)
    seconds = [by_day[day] for day in ("today", *winter_first)]

    def loss(window: Window | None, second: int) -> str:
        (lit_at_first, flips), _ = _light(shaded, window, second)
        shade = Timeline(not lit_at_first, flips)
        spells = _spells(place, window, second)
        lost = [part for spell in spells for part in shade.spans(*spell)]
        return _in_words(place, lost, words, "no_loss" if spells else "no_sun_anyway")

    rows = (
        " | ".join([escape_markdown(name), *(loss(window, at) for at in seconds)])
        for name, window in viewers
    )
    return {"rows": "\n".join(f"| {row} |" for row in rows)}
