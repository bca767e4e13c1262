"""Correcting a site's heights from the time at which a window got or lost the Sun."""

from dataclasses import replace
from enum import StrEnum, auto
from math import log

from ..site.envelope import Envelope
from ..site.plan import Building, Feature, SitePlan, Tree
from ..site.solids import Block, Crown
from ..sky.observer import Observer
from ..sky.position import Position, position_at, upper_edge_elevation
from ..sky.scene import Scene
from ..sky.window import Window
from .meridian import day_number
from .sunlight import Sunlight

_LOWEST_M, _HIGHEST_M = 1.0, 100.0
_FINEST_M = 0.005
# People note the time of a sighting no more exactly than this.
_SAME_TIME_SECONDS = 180
# A guess is corrected before a height that someone has given.
_COST_OF_A_KNOWN_HEIGHT = 3

type _Standing = Block | Crown


class Doubt(StrEnum):
    """Why a sighting changes no height."""

    AGREES = auto()
    OUT_OF_VIEW = auto()
    NOTHING_THERE = auto()
    NO_HEIGHT_FITS = auto()


def heights_for(
    observer: Observer, window: Window, second: int, *, arrives: bool
) -> dict[Feature, Feature] | Doubt:
    """Return the features to replace so that the Sun arrives, or leaves, at a second.

    All that hides the Sun then is lowered. If nothing does, one thing is raised.
    """
    light = Sunlight(window)

    def agrees(seen_by: Observer) -> bool:
        span = second - _SAME_TIME_SECONDS, second + _SAME_TIME_SECONDS
        return any(each.on == arrives for each in light.changes(seen_by, *span))

    if agrees(observer):
        return Doubt.AGREES
    if not light.is_on(replace(observer, plan=None), second):
        return Doubt.OUT_OF_VIEW
    sight = _LineOfSight(observer, window, second)
    if observer.plan is None or not (crossed := sight.crossed()):
        return Doubt.NOTHING_THERE
    fitted = {solid.feature: sight.fitted(solid) for solid in crossed}
    if hiding := [each.feature for each in crossed if sight.is_hidden_by(each)]:
        choices = [hiding]
    else:
        by_cost = sorted(fitted, key=lambda each: _cost(each, fitted[each] or each))
        choices = [[each] for each in by_cost]
    for choice in choices:
        changes = {old: new for old in choice if (new := fitted[old])}
        plan = SitePlan(changes.get(each, each) for each in observer.plan.features)
        # The Sun may pass a side rather than the top, or go the other way there.
        if agrees(replace(observer, plan=plan)):
            return changes
    return Doubt.NO_HEIGHT_FITS


def _cost(old: Feature, new: Feature) -> float:
    weight = 1 if old.guessed else _COST_OF_A_KNOWN_HEIGHT
    return weight * abs(log(new.height / old.height))


def _with_height(feature: Feature, height_m: float) -> Feature:
    if isinstance(feature, Tree):
        return feature._replace(height=height_m, guessed=False)
    roof_m = feature.roof_height
    if height_m < feature.height:
        roof_m = min(roof_m, round(height_m / 2, 3))
    return feature._replace(height=height_m, roof_height=roof_m, guessed=False)


class _LineOfSight:
    """From a window to the Sun's upper edge at one second."""

    def __init__(self, observer: Observer, window: Window, second: int) -> None:
        scene = Scene.of(observer, window)
        azimuth, elevation = position_at(observer, second)
        self._sun = Position(azimuth, upper_edge_elevation(observer, elevation))
        self._eye, self._layout = scene.eye, scene.layout
        self._in_leaf = observer.leaves.covers(day_number(observer, second))

    def crossed(self) -> list[_Standing]:
        """Return all that stands in its direction, however low."""
        if (layout := self._layout) is None:
            return []
        solids: list[_Standing] = [
            each for each in layout.blocks if each not in self._eye.inside
        ]
        solids += [e for e in layout.crowns if self._in_leaf or not e.feature.deciduous]
        return [each for each in solids if self._top_of(each)[1] is not None]

    def is_hidden_by(self, solid: _Standing) -> bool:
        """Return whether something reaches above it."""
        return self._top_of(solid)[0] >= self._sun.elevation

    def fitted(self, solid: _Standing) -> Feature | None:
        """Return a feature with the height at which it just touches the line."""
        low_m, high_m = _LOWEST_M, _HIGHEST_M
        if self._hides_at(solid, low_m) or not self._hides_at(solid, high_m):
            return None
        while high_m - low_m > _FINEST_M:
            middle_m = (low_m + high_m) / 2
            if self._hides_at(solid, middle_m):
                high_m = middle_m
            else:
                low_m = middle_m
        return _with_height(solid.feature, round(high_m, 2))

    def _hides_at(self, solid: _Standing, height_m: float) -> bool:
        match solid, _with_height(solid.feature, height_m):
            case Block(), Building() as building:
                return self.is_hidden_by(solid.rebuilt(building))
            case _, Tree() as tree:
                return self.is_hidden_by(Crown(tree, solid.middle))
        return False

    def _top_of(self, solid: _Standing) -> tuple[float, object]:
        if isinstance(solid, Crown) and solid.holds(self._eye.position):
            return 90.0, solid
        envelope = Envelope(self._eye.position)
        envelope.add([solid])
        return envelope.top_at(self._sun.azimuth)
