"""Dates and times as a model writes them, read on a place's clock."""

from calendar import Day
from contextlib import suppress
from datetime import date, timedelta
import re

from homeassistant.exceptions import ServiceValidationError

from ..solar.sky.place import Place
from ..support import fields
from ..support.fields import refusal, shorten

WEEKDAYS = tuple(day.name.lower() for day in Day)
_DAYS_FROM_TODAY = {"yesterday": -1, "today": 0, "tomorrow": 1}
_DAY_AND_CLOCK = r"(?:(\S+?)[ T])?(\d{1,2}:\d\d\S*)"


def read_date(text: str | None, place: Place, now: int) -> date:
    """Return a date, which may be given by name since small models miscount days."""
    today, word = place.local(now).date(), (text or "today").lower()
    if word in _DAYS_FROM_TODAY:
        return today + timedelta(_DAYS_FROM_TODAY[word])
    if word in WEEKDAYS:
        return today + timedelta((WEEKDAYS.index(word) - today.weekday()) % 7)
    try:
        return fields.calendar_date("date", text)
    except ServiceValidationError:
        raise refusal("invalid_tool_date", value=shorten(text)) from None


def read_time(text: str | None, place: Place, now: int) -> int:
    """Return the second of a clock time, on the date in front of it or else today."""
    if text is None or text.lower() == "now":
        return now
    if match := re.fullmatch(_DAY_AND_CLOCK, text):
        with suppress(ServiceValidationError):
            moment = f"{read_date(match[1], place, now)} {match[2]}"
            return int(place.seconds_of(fields.date_and_time("time", moment)))
    raise refusal("invalid_tool_time", value=shorten(text))
