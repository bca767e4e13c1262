"""Everything that happens at a place on one date, worked out in one go."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import chain

from ..events.days import Day, length_on_day, solar_days
from ..events.named import SEARCH_DAYS, SUN_RECURRENCES, Edge, Event, Recurrence
from ..events.timeline import Change, Signal, Span, Timeline
from ..orbit.timescales import DAY, HOUR
from ..sky.place import Place
from .between import Between
from .span_index import SpanIndex

# An event stays "next" for this long. Home Assistant's time trigger on a sensor
# is cancelled when the sensor changes, and would race with it otherwise.
LINGER_SECONDS = 1


type Watched = Signal | str
"""A signal, or a period by its key."""


@dataclass(frozen=True, slots=True)
class Timetable:
    """A date's precomputed events, valid from `start` to before `end`."""

    place: Place
    start: int
    end: int
    today: Day
    days: Mapping[date, Day]
    """From the day before yesterday to tomorrow."""
    periods: Mapping[str, Between]
    timelines: Mapping[Watched, Timeline]
    lengths: Mapping[Watched, int]
    instants: Mapping[Recurrence, tuple[int, ...]]
    """Each recurrence's occurrences from before `start` to the first after `end`."""
    moments: Mapping[Watched | None, tuple[int, ...]]
    """The seconds at which each signal changes and, under None, anything does.

    Each is followed by the end of its lingering, and the last is `end`.
    """
    spans: dict[Between, tuple[range, SpanIndex]]
    """The spans that have been added, each with the seconds that it is known for.

    A worker thread and the event loop both add to it, so never iterate over it.
    """

    def covers(self, place: Place, second: int) -> bool:
        """Return whether this timetable answers for a place and a second."""
        return self.start <= second < self.end and place == self.place

    def next_moment(self, second: int, signal: Watched | None = None) -> int:
        """Return the next second at which anything changes, or one signal does."""
        moments = self.moments[signal]
        return moments[bisect_right(moments, second)]

    def first_from(self, recurrence: Recurrence, second: int) -> int | None:
        """Return the first occurrence at or after a second."""
        return _first_from(self.instants[recurrence], second)

    def first_switch_from(self, period: str, on: bool, second: int) -> int | None:
        """Return a period's first start, or end, at or after a second."""
        return _first_from(self.timelines[period].switches(on), second)

    def add_spans(self, betweens: Iterable[Between]) -> None:
        """Precompute spans, with a spare hour while the next timetable is built."""
        for between in betweens:
            if between not in self.spans:
                self._add_span(between, range(self.start, self.end + HOUR))

    def in_span(self, between: Between, second: int) -> bool:
        """Return whether a span is on. It is slow unless the span has been added."""
        return self._known(between, second).containing(second) is not None

    def nearest_span(self, between: Between, second: int) -> Span | None:
        """Return the span that contains a second, else the nearest, even if empty."""
        return self._known(between, second).nearest(second)

    def _known(self, between: Between, second: int) -> SpanIndex:
        if known := self.spans.get(between):
            seconds, index = known
            if second in seconds:
                return index
        return self._add_span(between, range(second, second + HOUR))

    def _add_span(self, between: Between, seconds: range) -> SpanIndex:
        index = SpanIndex(between.spans(self.place, seconds.start, seconds.stop))
        self.spans[between] = seconds, index
        return index

    def day_showing(self, event: Event, second: int) -> Day:
        """Return today, or yesterday for as long as its event is still to come."""
        yesterday = self.days[self.today.date - timedelta(days=1)]
        instant = yesterday.events[event]
        late = instant is not None and second < instant + LINGER_SECONDS
        return yesterday if late else self.today


def _first_from(instants: tuple[int, ...], second: int) -> int | None:
    index = bisect_left(instants, second)
    return instants[index] if index < len(instants) else None


def _through(seconds: Iterable[int], end: int, beyond: int) -> Iterator[int]:
    """Yield seconds until `beyond` of them have been at or past `end`."""
    for second in seconds:
        yield second
        beyond -= second >= end
        if not beyond:
            return


def _moments(instants: Iterable[int], start: int, end: int) -> tuple[int, ...]:
    """Return a date's instants and the ends of their lingering, then its `end`."""
    moments = {at + delay for at in instants for delay in (0, LINGER_SECONDS)}
    return (*sorted(moment for moment in moments if start < moment < end), end)


def build_timetable(
    place: Place,
    second: int,
    extra: Iterable[Recurrence],
    periods: Mapping[str, Between] | None = None,
) -> Timetable:
    """Build the timetable of a second's date, for the Sun's events and `extra` ones.

    An `Edge` also adds its signal. A skyline makes this slow: keep it off event loops.
    """
    recurrences = {*SUN_RECURRENCES.values(), *extra}
    observer, today = place.observer, place.local(second).date()
    days = {day.date: day for day in solar_days(place, today - timedelta(days=2), 4)}
    # Some zones used to turn their clocks back across midnight, repeating a date.
    start, end = place.second_at(today), max(place.second_at(max(days)), second + 1)
    since = min(start, days[today].start) - DAY
    through, limit = max(end, days[today].end), end + SEARCH_DAYS * DAY

    def record(initial: bool, changes: Iterable[Change]) -> Timeline:
        flips = (change.second for change in changes)
        return Timeline(initial, tuple(_through(flips, through, beyond=2)))

    timelines: dict[Watched, Timeline] = {}
    instants: dict[Recurrence, tuple[int, ...]] = {}
    for signal in {each.signal for each in recurrences if isinstance(each, Edge)}:
        changes = signal.changes(observer, since, limit)
        timeline = timelines[signal] = record(signal.is_on(observer, since), changes)
        for on in (True, False):
            instants[Edge(signal, on)] = timeline.switches(on)
    for recurrence in recurrences - instants.keys():
        found = recurrence.instants(observer, since, limit)
        instants[recurrence] = tuple(_through(found, through, beyond=1))
    for key, between in (periods or {}).items():
        initial = between.timeline(place, since, since + 1).is_on(since)
        timelines[key] = record(initial, between.changes(place, since, limit))

    moments: dict[Watched | None, tuple[int, ...]] = {
        signal: _moments(timeline.flips, start, end)
        for signal, timeline in timelines.items()
    }
    switches = (timelines[key].flips for key in periods or ())
    moments[None] = _moments(chain(*instants.values(), *switches), start, end)
    return Timetable(
        place=place,
        start=start,
        end=end,
        today=days[today],
        days=days,
        periods=periods or {},
        timelines=timelines,
        lengths={
            signal: length_on_day(timeline, days[today].start, days[today].end)
            for signal, timeline in timelines.items()
        },
        instants=instants,
        moments=moments,
        spans={},
    )
