"""The sun that an obstacle takes away, in words."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..solar.events.timeline import Span, Timeline
from ..solar.orbit.timescales import DAY
from ..solar.sky.obstacle import Obstacle
from ..solar.sky.place import Place
from ..solar.sky.window import Window
from ..support.text import escape_markdown
from .languages import Wording, Words
from .preview_times import (
    days_by_season,
    light_on,
    seconds_in,
    spells_in_words,
    spells_on,
)

_SEARCH_STEP_SECONDS = 14 * DAY
# The worst day gets a line if it loses this much more than the days that have one.
_NOTABLY_MORE_SECONDS = 600


@dataclass(frozen=True)
class _Loss:
    """The sun that an obstacle takes away on the date of a second."""

    second: int
    spells: list[Span]
    had_sun: bool


def _losses(
    place: Place, shaded: Place, window: Window | None, now: int
) -> dict[str, _Loss]:
    """Return the losses of today and the seasons, and of a day that is far worse."""

    def loss(second: int) -> _Loss:
        (lit_at_first, flips), _ = light_on(shaded, window, second)
        shade = Timeline(not lit_at_first, flips)
        spells = spells_on(place, window, second)
        lost = [part for spell in spells for part in shade.spans(*spell)]
        return _Loss(second, lost, bool(spells))

    def length(loss: _Loss) -> int:
        return seconds_in(loss.spells)

    seconds = days_by_season(place.observer, now)
    losses = {day: loss(second) for day, second in seconds.items()}
    # From one solstice to the next, the Sun takes each of its paths.
    start, end = sorted((seconds["midwinter"], seconds["midsummer"]))
    worst = max(map(loss, range(start, end, _SEARCH_STEP_SECONDS)), key=length)
    if length(worst) >= max(map(length, losses.values())) + _NOTABLY_MORE_SECONDS:
        losses["worst_day"] = worst
    return losses


def obstacle_preview(
    place: Place,
    obstacle: Obstacle,
    viewers: Sequence[tuple[str, Window | None]],
    now: int,
) -> Wording:
    """Work out the sun that each viewer loses, today and through the year."""
    observer = place.observer
    shaded = place._replace(
        observer=replace(observer, obstacles=(*observer.obstacles, obstacle))
    )
    by_viewer = [
        (escape_markdown(name), _losses(place, shaded, window, now))
        for name, window in viewers
    ]

    def item(day: str, loss: _Loss, words: Words) -> str:
        if_none = "no_loss" if loss.had_sun else "no_sun_anyway"
        return words["item"].format(
            label=words[day].format(date=place.local(loss.second).date()),
            value=spells_in_words(place, loss.spells, words, if_none),
        )

    def wording(words: Words) -> dict[str, str]:
        lists = (
            "\n".join([f"**{name}**", *(item(*each, words) for each in losses.items())])
            for name, losses in by_viewer
        )
        return {"losses": "\n\n".join(lists)}

    return wording
