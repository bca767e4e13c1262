"""The days that the previews show, and how they word times and spells of sun."""

from collections.abc import Sequence

from ..solar import Event, Observer
from ..solar.events.days import light_on_date
from ..solar.events.named import RECURRENCES, next_instant
from ..solar.events.timeline import Span, Timeline
from ..solar.orbit.timescales import DAY
from ..solar.sky.place import Place
from ..solar.sky.window import Window
from .languages import Words

_MOST_SPELLS_NAMED = 3
# What would be shown as 0 minutes.
NEGLIGIBLE_SECONDS = 30
# A solstice that has only just been is still this midwinter or midsummer.
RECENT_SECONDS = 30 * DAY
_SEASONS = {
    "march": Event.MARCH_EQUINOX,
    "june": Event.JUNE_SOLSTICE,
    "september": Event.SEPTEMBER_EQUINOX,
    "december": Event.DECEMBER_SOLSTICE,
}
_NORTHERN_DAYS = {
    "today": "today",
    "midwinter": "december",
    "spring": "march",
    "midsummer": "june",
}
_SOUTHERN_DAYS = _NORTHERN_DAYS | {
    "midwinter": "june",
    "spring": "september",
    "midsummer": "december",
}


def seasons_and_today(
    observer: Observer, now: int, look_back_seconds: int = 0
) -> dict[str, int]:
    """Return a second of `today`, and the next equinoxes and solstices by month."""
    return {
        month: next_instant(observer, RECURRENCES[event], now - look_back_seconds)
        or now
        for month, event in _SEASONS.items()
    } | {"today": now}


def days_by_season(observer: Observer, now: int) -> dict[str, int]:
    """Return a second of `today`, and of `midwinter`, `spring` and `midsummer` here."""
    seconds = seasons_and_today(observer, now, RECENT_SECONDS)
    days = _NORTHERN_DAYS if observer.latitude >= 0 else _SOUTHERN_DAYS
    return {day: seconds[key] for day, key in days.items()}


def nearest_minute(place: Place, second: int, form: str = "%H:%M") -> str:
    """Write the local time to the nearest minute, as almanacs give it."""
    return place.local(second + 30).strftime(form)


def light_on(place: Place, window: Window | None, second: int) -> tuple[Timeline, Span]:
    """Return the direct sun on the date of a second, and that solar day's bounds."""
    return light_on_date(place, window, place.local(second).date())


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
    clocks = ([nearest_minute(place, at) for at in spell] for spell in spells)
    times = ", ".join(words[form].format(start=start, end=end) for start, end in clocks)
    return f"{times} ({f'{hours} h ' if hours else ''}{minutes} min)"
