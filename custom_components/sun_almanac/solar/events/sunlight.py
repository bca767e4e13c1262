"""Direct sun: daylight, less what the surroundings hide and a window cannot see."""

from collections.abc import Iterator
from dataclasses import dataclass

from ..roots import Locate, Probe, trace
from ..sky.observer import Observer
from ..sky.observer_cache import ObserverCache
from ..sky.position import FASTEST_RADIANS_PER_SECOND, direction_at
from ..sky.skyline import Skyline
from ..sky.viewpoint import viewpoint
from ..sky.window import Window
from .crossings import DAYLIGHT
from .dark_days import dark_days
from .meridian import day_bounds, day_number
from .skyline_tracer import SkylineTracer
from .timeline import HALF_SECOND, Change, Timeline

# A day behind a fence has thousands of flips, and an ordinary one has two, so the
# cache of days is bounded by flips. It takes about 8 MB when full: 8,000 ordinary days.
_MOST_FLIPS = 200_000
# What a day itself takes in the cache, counted in flips.
_FLIPS_PER_DAY_KEPT = 23


@dataclass(frozen=True, slots=True)
class Sunlight:
    """Is on while direct sun reaches the observer or, if one is given, a window."""

    window: Window | None = None

    def is_on(self, observer: Observer, second: int) -> bool:
        """Return whether there is direct sun in a second."""
        return self.on_day(observer, day_number(observer, second)).is_on(second)

    def changes(
        self, observer: Observer, start: int, end: int, only: bool | None = None
    ) -> Iterator[Change]:
        """Yield its changes in (start, end], or `only` those to one state."""
        observer = viewpoint(observer, self.window)
        number, last = day_number(observer, start), day_number(observer, end)
        # Proving a day dark only pays in a longer search, and not after a sunny day.
        may_be_dark = last - number > 2
        while number <= last:
            if may_be_dark and (days := dark_days(observer, self.window, number)):
                number += days
                continue
            on, flips = _light_on_day(observer, self.window, number)
            may_be_dark, number = not (on or flips), number + 1
            for second in flips:
                on = not on
                if start < second <= end and only in (None, on):
                    yield Change(second, on)

    def on_day(self, observer: Observer, number: int) -> Timeline:
        """Return the direct sun of a solar day."""
        return _light_on_day(viewpoint(observer, self.window), self.window, number)


DIRECT_SUN = Sunlight()


def _trace_day(observer: Observer, window: Window | None, number: int) -> Timeline:
    start, end = day_bounds(observer, number)
    if window is not None:
        light = _light_on_day(observer, None, number)
        return _narrow(light, _window_probe(observer, window), start, end)
    if (outline := observer.outline_on(number)) is not None:
        # The skyline can be long, so it is traced once for all windows.
        light = _light_on_day(observer.with_skyline_alone, None, number)
        light = _behind(outline, light, observer, number)
        if outline is observer.outline_on(number - 1):
            return light
        # Under the midnight sun, the leaves themselves can switch the light.
        was_on = _light_on_day(observer, None, number - 1).is_on(start - 1)
        switch = (start,) if was_on != light.is_on(start) else ()
        return Timeline(was_on, switch + light.part(start + 1, end).flips)
    # From the second before, so that a change at midnight itself is this day's.
    daylight = Timeline.record(DAYLIGHT, observer, start - 1, end - 1)
    if observer.skyline is None:
        return daylight
    return _behind(observer.skyline, daylight, observer, number)


def _behind(
    skyline: Skyline, light: Timeline, observer: Observer, number: int
) -> Timeline:
    """Return the part of a day's light in which the Sun clears a skyline."""
    tracer = SkylineTracer(observer, skyline)
    return _narrow(light, tracer.probe, *day_bounds(observer, number), tracer.locate)


_light_on_day: ObserverCache[Window | None, int, Timeline] = ObserverCache(
    _trace_day, _MOST_FLIPS, lambda day: _FLIPS_PER_DAY_KEPT + len(day.flips)
)


def _window_probe(observer: Observer, window: Window) -> Probe:
    margin_of = window.margin()

    def probe(second: int) -> tuple[bool, float]:
        east, north, up, _ = direction_at(observer, second + HALF_SECOND)
        margin = margin_of(east, north, up)
        return margin > 0, abs(margin) / FASTEST_RADIANS_PER_SECOND

    return probe


def _narrow(
    light: Timeline,
    probe: Probe,
    start: int,
    end: int,
    locate: Locate | None = None,
) -> Timeline:
    """Return the part of a day's light in which the probe's state is on too."""
    flips: list[int] = []
    for first, after_last in light.spans(start - 1, end):
        if probe(first)[0]:
            flips.append(first)
        flips += trace(probe, first, after_last - 1, locate)
        if len(flips) % 2:
            flips.append(after_last)
    initial = start - 1 in flips
    return Timeline(initial, tuple(second for second in flips if start <= second < end))
