"""The site and the windows that a draft asks for, checked. Run this in a thread."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from math import hypot
from typing import Any

from homeassistant.const import CONF_LATITUDE, CONF_LONGITUDE

from ..card.plan import layout_at
from ..const import CONF_AZIMUTH, CONF_HEIGHT_ABOVE_GROUND
from ..flows.floors import height_of_roof
from ..flows.forms import without
from ..flows.window import problem_with_size
from ..settings.readers import MOST_WINDOWS, SIZE_RANGES, SLAT_RANGES, read_window
from ..solar.site.geojson import MAX_CORNERS, MAX_FEATURES, as_geojson, read_stored
from ..solar.site.plan import REACH_M, Building, Feature, SitePlan, Tree
from ..solar.site.polygons import Corner
from ..solar.sky.window import Window
from ..support.fields import refusal, shorten
from .schema import SIZE_KEYS, Draft, read_draft
from .stored import Part, Stored, Surface

# A new window stores only the values that differ from this one. The azimuth is
# impossible, so that it is always stored.
_BLANK_WINDOW = Window(azimuth=-1)


def _corners_of(plan: SitePlan | None) -> int:
    return sum(len(each.corners) for each in plan.buildings) if plan else 0


class Edited:
    """A place as it would be. What the page has left alone stays as it is stored."""

    def __init__(self, stored: Stored, sent: object) -> None:
        self._stored = stored
        self.draft: Draft = read_draft(sent)
        observer = stored.place.observer
        was = read_draft(stored.draft)
        self._known = {at for outline in self._outlines(was) for at in outline}
        self._known.update(each["at"] for each in was["windows"])
        self.has_new_site = any(self.draft[k] != was[k] for k in ("buildings", "trees"))
        self.plan = self._read_plan() if self.has_new_site else observer.plan
        observer = replace(observer, plan=self.plan, leaves=stored.leaves)
        self.place = stored.place._replace(observer=observer)
        if len(self.draft["windows"]) > max(MOST_WINDOWS, len(stored.windows)):
            raise refusal("map_too_many_windows", max=MOST_WINDOWS)
        self.windows = {
            each["id"]: self._window(each) for each in self.draft["windows"]
        }
        """By the page's id, which for a stored window is its own."""

    @staticmethod
    def _outlines(draft: Draft) -> Iterator[list[Corner]]:
        yield from (each["rings"][0] for each in draft["buildings"])
        yield from ([each["trunk"]] for each in draft["trees"])

    def _check_reach(self, outline: list[Corner]) -> None:
        if not any(at in self._known or hypot(*at) <= REACH_M for at in outline):
            raise refusal("map_too_far", max=REACH_M)

    def _read_plan(self) -> SitePlan | None:
        point_at, before = self._stored.point_at, self._stored.place.observer.plan
        outlines = list(self._outlines(self.draft))
        if len(outlines) > max(MAX_FEATURES, len(before.features) if before else 0):
            raise refusal("map_too_many_features", max=MAX_FEATURES)
        for outline in outlines:
            self._check_reach(outline)
        features: list[Feature] = [
            Building(**each)._replace(
                rings=tuple(tuple(map(point_at, ring)) for ring in each["rings"])
            )
            for each in self.draft["buildings"]
        ]
        features += [
            Tree(**each)._replace(trunk=point_at(each["trunk"]))
            for each in self.draft["trees"]
        ]
        drawn = SitePlan(features)
        if _corners_of(drawn) > max(MAX_CORNERS, _corners_of(before)):
            raise refusal("map_too_many_corners", max=MAX_CORNERS)
        try:
            # Written and read back, so that it is what a restart will read.
            return read_stored(as_geojson(drawn))
        except ValueError:
            raise refusal("map_impossible_building") from None

    def _window(self, drawn: Mapping[str, Any]) -> Part:
        windows, name = self._stored.windows, drawn["name"]
        model = windows.get(drawn["id"]) or windows.get(drawn.get("like", ""))
        if not (model and name == model.name) and not (name := " ".join(name.split())):
            raise refusal("map_empty_name")
        data = dict(model.data) if model else {}
        was: Window = model.value if model else _BLANK_WINDOW
        values = self._placing(drawn, was)
        data |= {key: each for key, each in values.items() if each != getattr(was, key)}
        size = {key: getattr(was, key) for key in SIZE_KEYS} if was.has_size else None
        if drawn["size"] is None and size is not None:
            data = without(data, SIZE_RANGES | SLAT_RANGES)
        elif drawn["size"] != size:
            data = without(data, SIZE_KEYS)
            data |= {key: metres for key, metres in drawn["size"].items() if metres}
        if model is None or data != model.data:
            if (problem := problem_with_size(data)) == "overhang_too_low":
                raise refusal("map_overhang_too_low", name=shorten(name))
            if problem is not None:
                raise refusal("map_size_needs_wall", name=shorten(name))
        if model is None:
            # Without a stored height, importing a site would ask for its floor.
            data.setdefault(CONF_HEIGHT_ABOVE_GROUND, was.height_above_ground)
        elif CONF_HEIGHT_ABOVE_GROUND not in data and (
            self.has_new_site or data != model.data
        ):
            # At the usual 1.5 m a skylight would lose most of its sun.
            data |= height_of_roof(self.place.observer, read_window(data))
        return Part(name, data, read_window(data)._replace(key=drawn["id"]))

    def _placing(self, drawn: Mapping[str, Any], was: Window) -> dict[str, float]:
        """Return a window's point, direction and height, if need be from its roof."""
        at, values = drawn["at"], {}
        if at is not None:
            self._check_reach([at])
            point = self._stored.point_at(at)
            values = dict(zip((CONF_LATITUDE, CONF_LONGITUDE), point, strict=True))
            # Exactly where it will be read back, or it could seem to be off its roof.
            at = self._stored.position_of(point)
        surface = Surface.at(layout_at(self.place.observer), at or (0.0, 0.0))
        for key, its_own in surface._asdict().items():
            values[key] = its_own if drawn[key] is None else drawn[key]
        if drawn[CONF_AZIMUTH] is None and not surface.tilt:
            values[CONF_AZIMUTH] = max(was.azimuth, 0)
        return values
