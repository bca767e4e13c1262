"""Direct sun: daylight, less what the skyline hides and a window cannot see."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from math import asin, cos, degrees, radians

from ..orbit.ephemeris import sun_at
from ..orbit.timescales import DAY, HOUR
from ..roots import FINEST_STEP_SECONDS, Probe, trace
from ..sky.observer import Observer
from ..sky.position import (
    FASTEST_RADIANS_PER_SECOND,
    SEMIDIAMETER_AT_1_AU,
    apparent_elevation,
    direction_at,
    position_at,
)
from ..sky.skyline import Skyline
from ..sky.window import Window
from .crossings import DAYLIGHT
from .meridian import day_bounds, day_number
from .timeline import HALF_SECOND, Change, Timeline

# How fast the declination can lift the Sun, even at a pole.
_DRIFT_DEGREES_PER_SECOND = 0.41 / DAY
_LONGEST_STEP_SECONDS = 2 * HOUR


@dataclass(frozen=True, slots=True)
class Sunlight:
    """Is on while direct sun reaches the observer or, if one is given, a window."""

    window: Window | None = None

    def holds(self, observer: Observer, second: int) -> bool:
        """Return whether there is direct sun in a second."""
        return self.on_day(observer, day_number(observer, second)).holds(second)

    def changes(
        self, observer: Observer, start: int, end: int, only: bool | None = None
    ) -> Iterator[Change]:
        """Yield its changes in (start, end], or `only` those to one state."""
        for number in range(day_number(observer, start), day_number(observer, end) + 1):
            on, flips = self.on_day(observer, number)
            for second in flips:
                on = not on
                if start < second <= end and only in (None, on):
                    yield Change(second, on)

    def on_day(self, observer: Observer, number: int) -> Timeline:
        """Return the direct sun of a solar day."""
        if self.window is None:
            return _over_skyline(observer, number)
        return _on_window(observer, self.window, number)


DIRECT_SUN = Sunlight()


@lru_cache(maxsize=4096)
def _over_skyline(observer: Observer, number: int) -> Timeline:
    start, end = day_bounds(observer, number)
    # From the second before, so that a change at midnight itself is this day's.
    daylight = Timeline.record(DAYLIGHT, observer, start - 1, end - 1)
    if observer.skyline is None:
        return daylight
    return _narrow(daylight, _skyline_probe(observer, observer.skyline), start, end)


@lru_cache(maxsize=4096)
def _on_window(observer: Observer, window: Window, number: int) -> Timeline:
    margin_of = window.margin()

    def probe(second: int) -> tuple[bool, float]:
        east, north, up, _ = direction_at(observer, second + HALF_SECOND)
        margin = margin_of(east, north, up)
        return margin > 0, abs(margin) / FASTEST_RADIANS_PER_SECOND

    start, end = day_bounds(observer, number)
    return _narrow(_over_skyline(observer, number), probe, start, end)


def _narrow(light: Timeline, probe: Probe, start: int, end: int) -> Timeline:
    """Return the part of a day's light in which the probe's state is on too."""
    flips: list[int] = []
    for first, after_last in light.spans(start - 1, end):
        if probe(first)[0]:
            flips.append(first)
        flips += trace(probe, first, after_last - 1)
        if len(flips) % 2:
            flips.append(after_last)
    initial = start - 1 in flips
    return Timeline(initial, tuple(second for second in flips if start <= second < end))


def _skyline_probe(observer: Observer, skyline: Skyline) -> Probe:
    """Return a probe for whether the refracted upper limb clears the skyline."""
    climb_degrees_per_second = (
        degrees(FASTEST_RADIANS_PER_SECOND) * observer.cos_latitude
        + _DRIFT_DEGREES_PER_SECOND
    )

    def probe(second: int) -> tuple[bool, float]:
        seconds = second + HALF_SECOND
        azimuth, elevation = position_at(observer, seconds)
        semidiameter = SEMIDIAMETER_AT_1_AU / sun_at(seconds)[2]
        limb = apparent_elevation(observer, elevation + semidiameter)
        gap = limb - skyline.elevation_at(azimuth)
        # A step is safe if the Sun cannot climb or sink to any point of the
        # skyline that it might pass meanwhile.
        step = min(abs(gap) / climb_degrees_per_second / 2, _LONGEST_STEP_SECONDS)
        while step > FINEST_STEP_SECONDS:
            sine = step * FASTEST_RADIANS_PER_SECOND / cos(radians(elevation))
            reach = degrees(asin(sine)) if sine < 1 else 180.0
            lowest, highest = skyline.extremes(azimuth, reach)
            clearance = limb - highest if gap > 0 else lowest - limb
            if (safe := clearance / climb_degrees_per_second) > step / 4:
                return gap > 0, min(safe, step)
            step /= 4
        return gap > 0, 0.0

    return probe
