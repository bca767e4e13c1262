"""The Sun on a blind's window, and its nights, worked out ahead of time."""

from bisect import bisect_right
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple, Self

from ..solar.events.named import RECURRENCES, Event
from ..solar.events.sunlight import Sunlight
from ..solar.events.timeline import HALF_SECOND, Span, Timeline
from ..solar.light.clear_sky import clear_sky_at
from ..solar.light.surfaces import beam_on_plane
from ..solar.orbit.timescales import DAY
from ..solar.roots import next_change
from ..solar.schedule.between import Between
from ..solar.sky.beam import blind_percent_open
from ..solar.sky.observer import Observer
from ..solar.sky.place import Place
from ..solar.sky.position import position_at
from ..solar.sky.window import Window
from . import OPEN, SHUT
from .slats import cut_off_degrees

SHORTEST_SPELL_SECONDS = 20 * 60
"""A blind makes no move for a shorter spell of sun, or for a shorter gap."""

_HEATING_BEAM_W = 100
_LOOK_SECONDS = 120
_DARK = Between(RECURRENCES[Event.SUNSET], RECURRENCES[Event.SUNRISE])


class WindowSun(NamedTuple):
    """What a clear sky's Sun does at a window."""

    heats: bool = False
    glass_percent: int = OPEN
    """How much of the glass can stay uncovered without glare."""
    slat_degrees: int = 0


@dataclass(frozen=True)
class SunCourse:
    """The Sun at a window over some days. By default the window gets no sun."""

    seconds: tuple[int, ...] = ()
    suns: tuple[WindowSun, ...] = (WindowSun(),)
    """The Sun before the first of the `seconds`, and then from each of them on."""

    @classmethod
    def of(
        cls,
        observer: Observer,
        altitude_m: float,
        window: Window,
        span: Span,
        *,
        has_slats: bool,
    ) -> Self:
        """Work out a window's Sun over a span. This is too slow for the event loop."""

        def heats(second: int) -> bool:
            light = clear_sky_at(observer, second + HALF_SECOND, altitude_m)
            return beam_on_plane(light, window) > _HEATING_BEAM_W

        def glass_and_slats(second: int) -> tuple[int, int]:
            if not (window.can_have_blind or has_slats):
                return SHUT, 0
            sun = position_at(observer, second + HALF_SECOND)
            return (
                blind_percent_open(window, sun) if window.can_have_blind else SHUT,
                cut_off_degrees(window, sun) if has_slats else 0,
            )

        lit = Timeline.record(Sunlight(window), observer, *span).spans(*span)
        hot = [part for each in lit for part, is_hot in _parts(heats, each) if is_hot]
        heat = Timeline(False, tuple(at for spell in _spells(hot) for at in spell))
        glare: dict[int, tuple[int, int]] = {}
        for spell in _spells(lit):
            glare |= {part[0]: each for part, each in _parts(glass_and_slats, spell)}
            glare[spell[1]] = OPEN, 0
        seconds, suns = sorted({*heat.flips, *glare}), [WindowSun()]
        for second in seconds:
            suns.append(WindowSun(heat.is_on(second), *glare.get(second, suns[-1][1:])))
        return cls(tuple(seconds), tuple(suns))

    def during(self, first: int, last: int) -> tuple[WindowSun, ...]:
        """Return the Sun in one second, and all that it becomes up to another."""
        seconds = self.seconds
        return self.suns[bisect_right(seconds, first) : bisect_right(seconds, last) + 1]


def _parts[T](value_in: Callable[[int], T], span: Span) -> Iterator[tuple[Span, T]]:
    """Cut a span wherever a value changes."""
    start, end = span
    while (change := next_change(value_in, start, end - 1, _LOOK_SECONDS)) is not None:
        yield (start, change), value_in(start)
        start = change
    yield (start, end), value_in(start)


def _spells(spans: list[Span]) -> list[Span]:
    """Join spans across short gaps, and keep the spells that have enough sun."""
    groups: list[list[Span]] = []
    for span in spans:
        if not groups or span[0] - groups[-1][-1][1] >= SHORTEST_SPELL_SECONDS:
            groups.append([])
        groups[-1].append(span)
    return [
        (group[0][0], group[-1][1])
        for group in groups
        if sum(end - start for start, end in group) >= SHORTEST_SPELL_SECONDS
    ]


@dataclass(frozen=True)
class Nights:
    """A blind's nights over some days."""

    timeline: Timeline
    """On during the blind's night period or, without one, from sunset to sunrise."""
    has_period: bool
    midnights: tuple[int, ...]
    """The solar midnights."""

    @classmethod
    def of(cls, place: Place, period: Between | None, span: Span) -> Self:
        """Work out the nights from a day before a span on: a pause can be that old."""
        start, end = span[0] - DAY, span[1]
        timeline = (period or _DARK).timeline(place, start, end)
        midnight = RECURRENCES[Event.SOLAR_MIDNIGHT]
        midnights = midnight.instants(place.observer, start, end)
        return cls(timeline, period is not None, tuple(midnights))

    def is_night(self, second: int) -> bool:
        """Return whether its period is on."""
        return self.has_period and self.timeline.is_on(second)

    def next_switch(self, second: int, *, on: bool) -> int | None:
        """Return when a night next begins, or ends."""
        return next((at for at in self.timeline.switches(on) if at > second), None)


@dataclass(frozen=True, eq=False)
class Outlook:
    """All that is known ahead for one blind, and the seconds that it is known for."""

    sun: SunCourse
    nights: Nights
    seconds: range
