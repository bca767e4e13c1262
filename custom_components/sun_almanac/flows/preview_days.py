"""The days that the dialogs' previews show, and how they round a time."""

from datetime import datetime

from ..solar import Event, Observer
from ..solar.events.named import RECURRENCES, next_instant
from ..solar.sky.place import Place

_SEASONS = {
    "march": Event.MARCH_EQUINOX,
    "june": Event.JUNE_SOLSTICE,
    "september": Event.SEPTEMBER_EQUINOX,
    "december": Event.DECEMBER_SOLSTICE,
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


def nearest_minute(place: Place, second: int) -> datetime:
    """Return the local time to the nearest minute, as almanacs give it."""
    return place.local(second + 30).replace(second=0)
