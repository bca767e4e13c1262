"""A place's Sun at one second, as every entity reads it."""

from dataclasses import dataclass
from typing import Self

from ..inputs.sunshine.source import Basis
from ..solar import Event, Position
from ..solar.events.crossings import Level
from ..solar.events.named import RECURRENCES, Recurrence
from ..solar.events.steps import Stepped
from ..solar.events.sunlight import Sunlight
from ..solar.events.timeline import Signal
from ..solar.light.clear_sky import Light, clear_sky
from ..solar.light.clouds import LOWEST_SUNSHINE_ELEVATION
from ..solar.orbit.timescales import HOUR
from ..solar.schedule.timetable import LINGER_SECONDS, Timetable, Watched
from ..solar.sky.celestial import Celestial, celestial_at
from ..solar.sky.place import Place
from ..solar.sky.position import position_at

HIGH_ENOUGH = Level(LOWEST_SUNSHINE_ELEVATION)
_NIGHT_SLOWDOWN = 5


@dataclass(frozen=True, slots=True)
class SkyReport:
    """The light and sunshine that a place's source reports. None means unknown."""

    light: Light | None
    basis: Basis | None
    clearness: float | None
    sunny: bool | None
    """The verdict after its delays, even if the Sun is too low for sunshine."""
    sunshine_seconds: int


@dataclass(frozen=True, slots=True)
class Snapshot:
    """The timetable, the second that it is read at, and what changes all the time."""

    timetable: Timetable
    second: int
    position: Position
    """As of the last update; a window's step in between does not renew it."""
    celestial: Celestial
    """The slow quantities, renewed once an hour."""
    altitude_m: float = 0.0
    sky_report: SkyReport | None = None
    """Only for a place with a source."""

    @classmethod
    def take(cls, timetable: Timetable, second: int, previous: Self | None) -> Self:
        """Read a timetable at a second."""
        place = timetable.place
        return cls(
            timetable,
            second,
            position_at(place.observer, second),
            previous.celestial
            if previous is not None
            and previous.place == place
            and previous.second // HOUR == second // HOUR
            else celestial_at(place, second),
        )

    @property
    def place(self) -> Place:
        """Where, and by which clock."""
        return self.timetable.place

    @property
    def clear_sky(self) -> Light:
        """The light if there were no clouds."""
        return clear_sky(self.position, self.celestial.distance_au, self.altitude_m)

    @property
    def light(self) -> Light | None:
        """The light as far as it is known."""
        return self.clear_sky if self.sky_report is None else self.sky_report.light

    @property
    def sunny(self) -> bool | None:
        """Whether the Sun shines wherever nothing stands in its way, if known."""
        if self.sky_report is None:
            return None
        return self.is_on(HIGH_ENOUGH) and self.sky_report.sunny

    def shines_in(self, sunlight: Sunlight) -> bool | None:
        """Return whether the place or a window has real sunshine, if known."""
        return self.is_on(sunlight) and self.sunny

    def on_window(self, stepped: Stepped, in_shade: int) -> int:
        """Return a number that follows the Sun while a window is sunlit."""
        if not self.is_on(Sunlight(stepped.window)):
            return in_shade
        return stepped.value_in(self.place.observer, self.second)

    def is_on(self, signal: Watched) -> bool:
        """Return whether a signal or a period is on."""
        return self.timetable.timelines[signal].is_on(self.second)

    def next_tick(self, interval_seconds: int) -> int:
        """Return the next second that is a multiple of an interval."""
        return self.second - self.second % interval_seconds + interval_seconds

    def next_position_update(self, interval_seconds: int, while_on: Signal) -> int:
        """Return when a position is next due: less often while a signal is off."""
        slowdown = 1 if self.is_on(while_on) else _NIGHT_SLOWDOWN
        return self.next_tick(interval_seconds * slowdown)

    def upcoming(self, recurrence: Recurrence) -> int | None:
        """Return the next occurrence, or the one that is in this very second."""
        return self.timetable.first_from(recurrence, self.second + 1 - LINGER_SECONDS)

    def upcoming_switch(self, period: str, on: bool) -> int | None:
        """Return a period's next start or end, or the one in this very second."""
        since = self.second + 1 - LINGER_SECONDS
        return self.timetable.first_switch_from(period, on, since)

    def is_between(self, start: Event, end: Event) -> bool:
        """Return whether, of two events that alternate, `end` comes next."""
        starts, ends = (
            self.timetable.first_from(RECURRENCES[event], self.second + 1)
            for event in (start, end)
        )
        return ends is not None and (starts is None or ends < starts)
