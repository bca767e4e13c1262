"""The days that the dialogs' previews show, and how they round a time."""

from datetime import datetime

from ..solar import Event, Observer
from ..solar.events.named import SOURCES, next_instant
from ..solar.sky.place import Place

_SOLSTICES = {"june": Event.JUNE_SOLSTICE, "december": Event.DECEMBER_SOLSTICE}


def solstices_and_today(
    observer: Observer, now: int, look_back_seconds: int = 0
) -> dict[str, int]:
    """Return a second of `june`'s and `december`'s next solstice, and of `today`."""
    return {
        month: next_instant(observer, SOURCES[event], now - look_back_seconds) or now
        for month, event in _SOLSTICES.items()
    } | {"today": now}


def nearest_minute(place: Place, second: int) -> datetime:
    """Return the local time to the nearest minute, as almanacs give it."""
    return place.local(second + 30).replace(second=0)
