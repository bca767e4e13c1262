"""The offsets, limits and spans that triggers, conditions and periods share."""

from collections.abc import Callable, Mapping
from datetime import date, time, timedelta
from typing import Any

from homeassistant.const import CONF_OFFSET

from ..solar import Event
from ..solar.events.named import RECURRENCES, Recurrence
from ..solar.schedule.between import Between, as_event
from ..solar.schedule.clock_times import ClockTime, EntityTime
from ..solar.schedule.days_off import DaysOff
from ..solar.schedule.firing import MAX_OFFSET_DAYS
from ..solar.schedule.limits import NOT_AFTER, NOT_BEFORE, Limits
from ..support import fields
from ..support.fields import Fields, is_time_entity, refusal

type Options = Mapping[str, Any]
type TimeReader = Callable[[str], EntityTime]

_MAX_OFFSET = timedelta(days=MAX_OFFSET_DAYS)
offset = fields.duration(-_MAX_OFFSET, _MAX_OFFSET, "invalid_offset")
random_offset = fields.duration(timedelta(0), _MAX_OFFSET, "invalid_random_offset")
limit = fields.tabbed_time("invalid_limit", with_events=False)
span_end = fields.tabbed_time("invalid_span_end", with_events=True)

SIDES = ("start", "end")
SPAN_FIELDS: Fields = {
    name: field
    for side in SIDES
    for name, field in (
        (side, span_end),
        (f"{side}_{CONF_OFFSET}", offset),
        (f"{side}_{NOT_BEFORE}", limit),
        (f"{side}_{NOT_AFTER}", limit),
    )
}
DAYS_OFF = "end_not_before_days_off"
PERIOD_FIELDS: Fields = SPAN_FIELDS | {DAYS_OFF: limit}


def seconds_of(options: Options, field: str) -> int:
    """Return an optional duration in whole seconds."""
    duration: timedelta = options.get(field, timedelta(0))
    return round(duration.total_seconds())


def time_entities_in(options: Options) -> dict[str, str]:
    """Return the ids of the time entities among the options, by field."""
    return {field: value for field, value in options.items() if is_time_entity(value)}


def _no_value(_: str) -> EntityTime:
    return EntityTime()


def limits_of(
    options: Options, prefix: str = "", read: TimeReader = _no_value
) -> Limits:
    """Return the limits in the options `<prefix>not_before` and `<prefix>not_after`."""
    given = (options.get(prefix + name) for name in (NOT_BEFORE, NOT_AFTER))
    return Limits(*(read(each) if isinstance(each, str) else each for each in given))


def check_limits(
    options: Options, recurrence: Recurrence, offset_seconds: int, prefix: str = ""
) -> None:
    """Refuse fixed clock-time limits that leave no time between them."""
    limits = limits_of(options, prefix)
    if limits.are_swapped(recurrence, offset_seconds):
        raise refusal(
            "limits_swapped",
            first=prefix + NOT_BEFORE,
            first_time=limits.not_before,
            last=prefix + NOT_AFTER,
            last_time=limits.not_after,
        )


def _end_of(value: time | str, read: TimeReader) -> Recurrence | ClockTime:
    if isinstance(value, time):
        return value
    return read(value) if is_time_entity(value) else RECURRENCES[Event(value)]


def between_of(
    options: Options,
    read: TimeReader = _no_value,
    exceptions: frozenset[date] = frozenset(),
) -> Between:
    """Return the span that validated options describe.

    `exceptions` are the weekdays that are off, and the weekend days that are not.
    """
    days_off = None
    if (later := options.get(DAYS_OFF)) is not None:
        days_off = DaysOff(read(later) if isinstance(later, str) else later, exceptions)
    return Between(
        _end_of(options["start"], read),
        _end_of(options["end"], read),
        seconds_of(options, "start_offset"),
        seconds_of(options, "end_offset"),
        limits_of(options, "start_", read),
        limits_of(options, "end_", read),
        days_off,
    )


def check_span(options: Options) -> None:
    """Refuse limits that leave no time, and a span from a clock time to itself."""
    for side in SIDES:
        end = _end_of(options[side], _no_value)
        if not isinstance(end, EntityTime):
            recurrence, shift = as_event(end) if isinstance(end, time) else (end, 0)
            shift += seconds_of(options, f"{side}_{CONF_OFFSET}")
            check_limits(options, recurrence, shift, f"{side}_")
    between = between_of(options)
    if isinstance(between.start, time) and between == Between(
        between.start, between.start
    ):
        raise refusal("same_clock_time", first="start", last="end", value=between.start)
