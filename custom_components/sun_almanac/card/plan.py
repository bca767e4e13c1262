"""A site from above, for the card and the map: see `card/src/plan/messages.ts`.

Positions are metres east and north of the place's point.
"""

from collections.abc import Iterable
from dataclasses import replace
from datetime import date
from math import asin, degrees
from typing import Any

from ..solar.events.days import number_of_date
from ..solar.events.meridian import day_bounds, transit
from ..solar.events.sunlight import Sunlight
from ..solar.orbit.ephemeris import sun_at
from ..solar.site.layout import Layout, layout_of
from ..solar.site.leaves import LeafSeason
from ..solar.sky.observer import Observer
from ..solar.sky.place import Place
from ..solar.sky.position import upper_edge_elevation
from ..solar.sky.scene import Scene
from ..solar.sky.window import Window
from ..support.pacing import Steps
from .clock import utc_offsets
from .sampling import spans

_GROUND = Window(azimuth=0, tilt=0, height_above_ground=0)
# The elevations at which the browser is told the refraction. They are closest near the
# horizon, where the air bends the light most.
_LIFTED_ELEVATIONS = (-90, -1, -0.5, 0, 0.5, 1, 1.5, 2, 3, 4, 6, 9, 15, 30, 90)


def to_the_millimetre(position: Iterable[float]) -> tuple[float, ...]:
    """Return a position as it is sent."""
    return tuple(round(metres, 3) for metres in position)


def layout_at(observer: Observer) -> Layout | None:
    """Return an observer's site in metres, if it has one."""
    return layout_of(observer.plan, observer.coordinates) if observer.plan else None


def site_in_metres(layout: Layout | None) -> dict[str, list[dict[str, Any]]]:
    """Return the buildings and the trees."""
    if layout is None:
        return {"buildings": [], "trees": []}
    buildings = [
        block.feature._asdict()
        | {
            "rings": [list(map(to_the_millimetre, ring)) for ring in block.rings],
            "home": block in layout.homes,
        }
        for block in layout.blocks
    ]
    trees = [
        crown.feature._asdict() | {"trunk": to_the_millimetre(crown.middle)}
        for crown in layout.crowns
    ]
    return {"buildings": buildings, "trees": trees}


def roofs(layout: Layout | None) -> list[dict[str, Any]]:
    """Return each building's top, which is what casts its shadow."""
    return [
        {
            "edges": [to_the_millimetre((*a, *b)) for a, b in block.edges],
            "ridges": [to_the_millimetre((*a, *b)) for a, b in block.ridges],
            "ridge_azimuth": round(block.ridge_azimuth, 1),
        }
        for block in (layout.blocks if layout else ())
    ]


def window_mark(scene: Scene, window: Window) -> dict[str, Any]:
    """Return where the calculation has put a window."""
    return {
        "at": to_the_millimetre(scene.eye.position[:2]),
        "azimuth": window.azimuth,
        "tilt": window.tilt,
        "height_above_ground": window.height_above_ground,
        "width": window.width,
    }


def sun_on_date(
    place: Place, windows: Iterable[Window], day: date
) -> Steps[dict[str, Any]]:
    """Work out when each window has sun, and when the ground would without the site."""
    observer = place.observer
    solar_day = day_bounds(observer, number_of_date(place, day))
    first, *_, last = sorted((*solar_day, *place.clock_day(day)))
    sunlit = {}
    for window in windows:
        sunlit[window.key] = spans(Sunlight(window), observer, first, last)
        yield
    bare = replace(observer, plan=None)
    return {
        "date": day.isoformat(),
        "solar_day": solar_day,
        "open_ground": spans(Sunlight(_GROUND), bare, first, last),
        "sunlit": sunlit,
    }


def sun_in_year(place: Place, leaves: LeafSeason, year: int) -> dict[str, Any]:
    """Return what lets a browser place the Sun as fast as a slider moves."""
    observer = place.observer
    first, last = (
        number_of_date(place, date(year, *day)) for day in ((1, 1), (12, 31))
    )
    days = []
    for number in range(first, last + 1):
        start, end = (
            degrees(asin(sun_at(second)[1])) for second in day_bounds(observer, number)
        )
        declination = round((start + end) / 2, 3), round(end - start, 3)
        days.append(
            (transit(observer, 2 * number), *declination, leaves.covers(number))
        )
    return {
        "year": year,
        "latitude": observer.latitude,
        "utc_offsets": utc_offsets(place, year),
        "days": days,
        "upper_edge": [
            (each, round(upper_edge_elevation(observer, each), 3))
            for each in _LIFTED_ELEVATIONS
        ],
    }
