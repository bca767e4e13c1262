"""The three libraries behind one interface.

astral is called as Home Assistant's `sun` calls it: once for each angle, and through
`helpers.sun` for the next sunset. `ASTRAL_IN_ONE_CALL` uses its combined function
instead. PyEphem has its refraction off, and a horizon of −34′.
"""

from collections.abc import Callable, Iterator
from contextlib import suppress
from datetime import UTC, date, datetime, timedelta
from itertools import product
from math import degrees, radians
from typing import Any, NamedTuple
from zoneinfo import ZoneInfo

import astral
import astral.sun
import ephem
from homeassistant.helpers.sun import get_observer_astral_event_next

from custom_components.sun_almanac import solar

_EPHEM_SUN, _EPHEM_MOON = ephem.Sun(), ephem.Moon()
_EPHEM_HORIZON = radians(-34 / 60)


class Library(NamedTuple):
    """Positions are azimuth and unrefracted elevation, in degrees; times are UTC."""

    name: str
    observer: Callable[[float, float], Any]
    position: Callable[[Any, datetime], tuple[float, float]]
    next_sunset: Callable[[Any, datetime], datetime | None]
    next_moonrise: Callable[[Any, datetime], datetime | None] | None = None


def _astral_position(observer: Any, when: datetime) -> tuple[float, float]:
    return astral.sun.azimuth(observer, when), astral.sun.elevation(
        observer, when, False
    )


def _astral_shortcut(observer: Any, when: datetime) -> tuple[float, float]:
    zenith, azimuth = astral.sun.zenith_and_azimuth(observer, when, False)
    return azimuth, 90 - zenith


def _ephem_observer(latitude: float, longitude: float) -> Any:
    observer = ephem.Observer()
    observer.lat, observer.lon = radians(latitude), radians(longitude)
    observer.pressure, observer.horizon = 0, _EPHEM_HORIZON
    return observer


def _ephem_position(observer: Any, when: datetime) -> tuple[float, float]:
    observer.date = when
    _EPHEM_SUN.compute(observer)
    return degrees(_EPHEM_SUN.az), degrees(_EPHEM_SUN.alt)


def _ephem_next(search: Any, body: Any, after: datetime) -> datetime:
    while True:
        try:
            found: datetime = search(body, after).datetime()
        except ephem.CircumpolarError:
            after += timedelta(days=1)
        else:
            return found.replace(tzinfo=UTC)


OURS = Library(
    "Sun Almanac",
    solar.Observer,
    solar.position,
    lambda observer, after: solar.next_event(observer, "sunset", after),
    lambda observer, after: solar.next_event(observer, "moonrise", after),
)
ASTRAL = Library(
    "astral",
    astral.Observer,
    _astral_position,
    lambda observer, after: get_observer_astral_event_next(observer, "sunset", after),
)
PYEPHEM = Library(
    "PyEphem",
    _ephem_observer,
    _ephem_position,
    lambda observer, after: _ephem_next(observer.next_setting, _EPHEM_SUN, after),
    lambda observer, after: _ephem_next(observer.next_rising, _EPHEM_MOON, after),
)
LIBRARIES = (OURS, ASTRAL, PYEPHEM)
# Home Assistant's sun asks for each angle in turn, which is twice the work.
ASTRAL_IN_ONE_CALL = ASTRAL._replace(position=_astral_shortcut)


def _astral_days(
    latitude: float, longitude: float, time_zone: str, first: date
) -> Iterator[tuple[Any, date, ZoneInfo]]:
    """Write down a year's sunrises, sunsets, noons and midnights, day by day."""
    observer, zone = astral.Observer(latitude, longitude), ZoneInfo(time_zone)
    for day in (first + timedelta(days=offset) for offset in range(365)):
        for event in ("sunrise", "sunset", "noon", "midnight"):
            getattr(astral.sun, event)(observer, day, zone).isoformat()
        yield observer, day, zone


def astral_days_by_name(*site_and_first_date: Any) -> None:
    """Write down the events of `get_days`, through astral's function for each."""
    for observer, day, zone in _astral_days(*site_and_first_date):
        for event, depression in product(
            (astral.sun.dawn, astral.sun.dusk), (6, 12, 18)
        ):
            with suppress(ValueError):
                event(observer, day, depression, zone).isoformat()
        hours = astral.sun.blue_hour, astral.sun.golden_hour
        for hour, direction in product(hours, astral.SunDirection):
            for time in hour(observer, day, direction, zone):
                time.isoformat()


def astral_days_by_level(*site_and_first_date: Any) -> None:
    """Do the same, but work out the instants that several events share only once."""
    for observer, day, zone in _astral_days(*site_and_first_date):
        for level, direction in product((-18, -12, -6, -4, 6), astral.SunDirection):
            with suppress(ValueError):
                astral.sun.time_at_elevation(
                    observer, level, day, direction, zone
                ).isoformat()
