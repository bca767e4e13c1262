"""When the Sun passes an azimuth."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import cos, radians, sin

from ..roots import trace
from ..sky.observer import Observer
from ..sky.position import FASTEST_RADIANS_PER_SECOND, direction_at, position_at
from .crossings import DAYLIGHT
from .timeline import HALF_SECOND


@dataclass(frozen=True, slots=True)
class Bearing:
    """The Sun's passage of an azimuth. In the tropics a day can have two, or none."""

    azimuth: float
    only_while_up: bool = False

    def instants(self, observer: Observer, start: int, end: int) -> Iterator[int]:
        """Yield the passages in (start, end]."""
        sine, cosine = sin(radians(self.azimuth)), cos(radians(self.azimuth))

        def side_of_plane(second: int) -> tuple[bool, float]:
            east, north, _, _ = direction_at(observer, second + HALF_SECOND)
            clockwise = east * cosine - north * sine
            return clockwise > 0, abs(clockwise) / FASTEST_RADIANS_PER_SECOND

        for second in trace(side_of_plane, start, end):
            east, north, _, _ = direction_at(observer, second)
            # The vertical plane also contains the opposite azimuth.
            if east * sine + north * cosine > 0 and (
                not self.only_while_up or DAYLIGHT.is_on(observer, second)
            ):
                yield second


def in_sector(observer: Observer, second: int, first: float, last: float) -> bool:
    """Return whether the Sun is between two azimuths, going clockwise, in a second."""
    azimuth = position_at(observer, second + HALF_SECOND).azimuth
    width = 360 if last - first == 360 else (last - first) % 360
    return (azimuth - first) % 360 < width
