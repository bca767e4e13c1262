"""When the Sun turns at an elevation without passing it."""

from collections.abc import Iterator
from dataclasses import dataclass

from ..sky.observer import Observer
from ..sky.position import position_at
from .crossings import Level
from .meridian import Transit, day_number, turning_point


@dataclass(frozen=True, slots=True)
class Touch:
    """The transits at which the Sun just misses an elevation, but rounds to it."""

    elevation: float
    transit: Transit
    decimals: tuple[int, ...]

    def instants(self, observer: Observer, start: int, end: int) -> Iterator[int]:
        """Yield the touches in (start, end]."""
        upper = self.transit.upper
        for second in self.transit.instants(observer, start, end):
            reached = position_at(observer, second).elevation
            if any(round(reached, each) == self.elevation for each in self.decimals):
                half_day = 2 * day_number(observer, second) - (not upper)
                turn = turning_point(observer, half_day)
                if Level(self.elevation).is_on(observer, turn) != upper:
                    yield second
