"""A day's spells of direct sun, and how a preview words them."""

from collections.abc import Sequence

from ..solar.events.days import number_of_date
from ..solar.events.meridian import day_bounds
from ..solar.events.sunlight import Sunlight
from ..solar.events.timeline import Span, Timeline
from ..solar.orbit.timescales import DAY
from ..solar.sky.place import Place
from ..solar.sky.window import Window
from .languages import Words
from .preview_days import nearest_minute

_MOST_SPELLS_NAMED = 3
# What would be shown as 0 minutes.
NEGLIGIBLE_SECONDS = 30
# A solstice that has only just been is still this midwinter or midsummer.
RECENT_SECONDS = 30 * DAY


def light_on(place: Place, window: Window | None, second: int) -> tuple[Timeline, Span]:
    """Return the direct sun on the date of a second, and that solar day's bounds."""
    number = number_of_date(place, place.local(second).date())
    return (
        Sunlight(window).on_day(place.observer, number),
        day_bounds(place.observer, number),
    )


def spells_on(place: Place, window: Window | None, second: int) -> list[Span]:
    """Return the spells of direct sun on the date of a second."""
    light, bounds = light_on(place, window, second)
    return light.spans(*bounds)


def seconds_in(spells: Sequence[Span]) -> int:
    """Return the length of some spells together."""
    return sum(end - start for start, end in spells)


def spells_in_words(
    place: Place, spells: Sequence[Span], words: Words, if_none: str
) -> str:
    """Return the spells' times and length, or the words with the key `if_none`."""
    spells = [spell for spell in spells if spell[1] - spell[0] >= NEGLIGIBLE_SECONDS]
    if not spells:
        return words[if_none]
    hours, minutes = divmod(round(seconds_in(spells) / 60), 60)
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
