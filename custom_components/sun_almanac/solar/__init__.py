"""The Sun's position and events, from 1900 to 2100, with the standard library alone.

The names exported here are stable; the modules behind them are not. Inside the
package, times are POSIX seconds and published instants are whole ones.
"""

from .events.named import Event, next_event
from .sky.observer import Observer
from .sky.position import Position, position
from .sky.skyline import Skyline
from .skyline_reader import (
    AzimuthZeroUnknownError,
    SkylineError,
    SkylineQuestionError,
    parse_skyline,
)

__all__ = [
    "AzimuthZeroUnknownError",
    "Event",
    "Observer",
    "Position",
    "Skyline",
    "SkylineError",
    "SkylineQuestionError",
    "next_event",
    "parse_skyline",
    "position",
]
