"""What a place has stored at one moment, and the same as the page's draft."""

from collections.abc import Mapping
from contextlib import suppress
from functools import cached_property
from hashlib import sha256
from math import hypot
from typing import Any, NamedTuple

from homeassistant.helpers.json import json_bytes

from ..card.plan import layout_at, site_in_metres, to_the_millimetre
from ..const import CONF_SITE, SUBENTRY_BLIND, SUBENTRY_WINDOW
from ..place.coordinator import AlmanacCoordinator
from ..place.entry_lookup import name_of
from ..place.surroundings import leaves_at
from ..settings.blinds import read_blind
from ..settings.place_settings import Reader
from ..settings.readers import read_window
from ..solar.ground import Coordinates, metres_east_and_north, point_east_and_north
from ..solar.site.geojson import DECIMALS
from ..solar.site.layout import Layout
from ..solar.site.plan import RANGE_M
from ..solar.site.polygons import Corner
from ..solar.sky.window import Window
from ..support.fields import refusal
from ..support.store import UNREADABLE
from .schema import SIZE_KEYS, Draft


class Part(NamedTuple):
    """A subentry that could be read."""

    name: str
    data: Mapping[str, Any]
    value: Any


class Surface(NamedTuple):
    """The roof or the ground at a point."""

    azimuth: float
    tilt: float
    height_above_ground: float

    @classmethod
    def at(cls, layout: Layout | None, spot: Corner) -> Surface:
        """Return the highest roof over a spot, or else the ground."""
        if not (blocks := layout.around(spot) if layout else ()):
            return cls(0, 0, 0)
        top = max(blocks, key=lambda block: block.roof_m(spot))
        return cls(
            *(round(each, 1) for each in (*top.slope_at(spot), top.roof_m(spot)))
        )


def revision_of(running: AlmanacCoordinator) -> str:
    """Return a digest of what a place stores and where it is, to detect changes."""
    entry = running.config_entry
    parts = [
        (key, each.title, dict(each.data)) for key, each in entry.subentries.items()
    ]
    where = running.journey.latest.observer.coordinates
    whole = where, dict(entry.data), dict(entry.options), parts
    return sha256(json_bytes(whole)).hexdigest()


def _readable(running: AlmanacCoordinator, kind: str, read: Reader) -> dict[str, Part]:
    entry, parts = running.config_entry, {}
    for each in entry.get_subentries_of_type(kind):
        name = name_of(running.hass, entry, each.subentry_id)
        with suppress(*UNREADABLE):
            parts[each.subentry_id] = Part(name, each.data, read(each.data))
    return parts


class Stored:
    """A copy that a thread can read. Damaged windows and blinds are left out of it."""

    def __init__(self, running: AlmanacCoordinator) -> None:
        entry = running.config_entry
        options, self.place = running.settings.options, running.journey.latest
        # A stored site that is damaged, or that is not the one in use, cannot be shown.
        # Saving would then overwrite it unseen.
        is_read = options.stored.get(CONF_SITE) == entry.options.get(CONF_SITE)
        if CONF_SITE in options.damaged or not is_read:
            raise refusal("map_site_damaged")
        if options.plan is not self.place.observer.plan:
            raise refusal("map_site_elsewhere")
        self.revision = revision_of(running)
        self.leaves = leaves_at(
            options, self.place.observer.coordinates, self.place.zone
        )
        self.windows = _readable(running, SUBENTRY_WINDOW, read_window)
        self.blinds = _readable(running, SUBENTRY_BLIND, read_blind)

    @cached_property
    def draft(self) -> Draft:
        """What the page starts from."""
        layout = layout_at(self.place.observer)
        return site_in_metres(layout) | {
            "windows": [
                {"id": key, "name": part.name} | self._drawn(part.value, layout)
                for key, part in self.windows.items()
            ],
            "blinds": [
                {"cover": cover, "window": window}
                for cover, window in {
                    part.value.cover: part.value.window for part in self.blinds.values()
                }.items()
            ],
        }

    def point_at(self, position: Corner) -> Coordinates:
        """Return a position's degrees. One that has not been moved keeps its own."""
        if (known := self._points.get(position)) is not None:
            return known
        latitude, longitude = point_east_and_north(
            self.place.observer.coordinates, *position
        )
        return round(latitude, DECIMALS), round(longitude, DECIMALS)

    def position_of(self, point: Coordinates) -> Corner:
        """Return a point's metres, as the page gets them."""
        origin = self.place.observer.coordinates
        east, north = to_the_millimetre(metres_east_and_north(origin, point))
        return east, north

    @cached_property
    def _points(self) -> dict[Corner, Coordinates]:
        plan = self.place.observer.plan
        points = [at for each in (plan.features if plan else ()) for at in each.corners]
        points += filter(None, (part.value.point for part in self.windows.values()))
        return {self.position_of(point): point for point in points}

    def _drawn(self, window: Window, layout: Layout | None) -> dict[str, Any]:
        """Return a window for the draft, with None for what follows roof or ground."""
        at = window.point and self.position_of(window.point)
        size = {key: getattr(window, key) for key in SIZE_KEYS}
        drawn: dict[str, Any] = {
            key: getattr(window, key) for key in Surface._fields
        } | {
            "at": at if at and hypot(*at) <= RANGE_M else None,
            "size": size if window.has_size else None,
        }
        # A flat window without a point may be a lawn, so it is not put on the roof.
        if not window.is_upright and (drawn["at"] or window.tilt):
            surface = Surface.at(layout, drawn["at"] or (0.0, 0.0))
            if surface.height_above_ground == window.height_above_ground:
                drawn["height_above_ground"] = None
                faces_alike = not surface.tilt or surface.azimuth == window.azimuth
                if surface.tilt == window.tilt and faces_alike:
                    drawn |= {"azimuth": None, "tilt": None}
        return drawn
