"""Where a window is, when it has the Sun, and what its blind will do, in words."""

from collections.abc import Iterator, Sequence

from ..solar.events.steps import Stepped
from ..solar.events.timeline import Span
from ..solar.sky.beam import FULLY_OPEN, blind_percent_open
from ..solar.sky.place import Place
from ..solar.sky.scene import Scene
from ..solar.sky.window import Window
from .languages import Wording, Words
from .preview_times import (
    NEGLIGIBLE_SECONDS,
    RECENT_SECONDS,
    seasons_and_today,
    spells_in_words,
    spells_on,
)
from .site_picture import draw_site
from .site_preview import whereabouts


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
    place: Place, window: Window, max_sun_depth: str, now: int
) -> Wording:
    """Work out a window's sun today and in each season, and what its blind will do."""
    seconds = seasons_and_today(place.observer, now, RECENT_SECONDS)
    spells = {day: spells_on(place, window, second) for day, second in seconds.items()}
    steps = [
        (percent, (start, end))
        for percent, (start, end) in _blind_steps(
            place, window, spells["today"] if window.can_have_blind else ()
        )
        if end - start >= NEGLIGIBLE_SECONDS
    ]
    lowest = min((percent for percent, _ in steps), default=FULLY_OPEN)
    shut = [span for percent, span in steps if percent == 0]
    form = {0: "blind_shut", FULLY_OPEN: "blind_open"}.get(lowest, "blind_lowered")
    scene = Scene.of(place.observer, window)
    where = whereabouts(scene, window)
    picture = scene.layout and f"![]({draw_site(scene.layout, [scene.eye])})"

    def wording(words: Words) -> dict[str, str]:
        times = spells_in_words(place, shut, words, "no_sun")
        blind = words[form].format(percent=lowest, depth=max_sun_depth, times=times)
        return {
            day: spells_in_words(place, each, words, "no_sun")
            for day, each in spells.items()
        } | {
            "blind": blind if window.can_have_blind else "",
            "site": f"{picture}\n\n{where(words)}" if picture else "",
        }

    return wording
