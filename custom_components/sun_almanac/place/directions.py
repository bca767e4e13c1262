"""The direction of the Sun or the Moon, as actions, triggers and traces give it."""

from typing import Any

from ..solar.events.named import MOON_RECURRENCES
from ..solar.sky.body import SUN, Body
from ..solar.sky.moon import MOON
from ..solar.sky.place import Place
from ..solar.sky.position import position_at

ANGLE_DECIMALS = 6


def rounded_angle(degrees: float | None) -> float | None:
    """Return an angle with the decimals that an answer has."""
    return None if degrees is None else round(degrees, ANGLE_DECIMALS)


def body_of(event: str) -> Body:
    """Return the Moon for one of its events, and the Sun for any other."""
    return MOON if event in MOON_RECURRENCES else SUN


def direction(place: Place, seconds: float, body: Body = SUN) -> dict[str, Any]:
    """Return a body's azimuth and elevation."""
    azimuth, elevation = position_at(place.observer, seconds, body.direction_at)
    return {"azimuth": rounded_angle(azimuth), "elevation": rounded_angle(elevation)}
