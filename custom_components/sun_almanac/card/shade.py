"""What stands in the card's sky, and what keeps the Sun from a place or a window."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import Any

from ..solar.events.meridian import day_number
from ..solar.events.sunlight import Sunlight
from ..solar.site.envelope import Envelope
from ..solar.site.layout import Eye
from ..solar.site.solids import Block, Crown, Solid
from ..solar.sky.observer import Observer
from ..solar.sky.obstacle import EYE_HEIGHT_M, Obstacle
from ..solar.sky.scene import Scene
from ..solar.sky.window import Window
from .sampling import Sample

_DRAWN_TOLERANCE_DEGREES = 0.1


def _name_of(solid: Solid) -> str:
    return solid.feature.name if isinstance(solid, Block | Crown) else ""


def _outlines(envelope: Envelope) -> list[tuple[Solid, list[tuple[float, float]]]]:
    """Return each solid's top, clockwise. One that spans north runs on past 360."""
    tops = list(envelope.tops(_DRAWN_TOLERANCE_DEGREES))
    if len(tops) > 1 and tops[0][0] is tops[-1][0]:
        tops[-1][1].extend((az + 360, height) for az, height in tops.pop(0)[1])
    return [
        (solid, [(round(az, 2), round(height, 2)) for az, height in top])
        for solid, top in tops
        if solid is not None
    ]


def site_outlines(observer: Observer, second: int) -> Iterator[dict[str, Any]]:
    """Yield the buildings and trees that the place's own point has in sight."""
    if observer.plan is None:
        return
    in_leaf = observer.leaves.covers(day_number(observer, second))
    scene = Scene.of(observer, None)._replace(obstacles=())
    named = set()
    # The widest first, so that they get what room there is for names.
    for solid, top in sorted(
        _outlines(scene.envelope(in_leaf=in_leaf)),
        key=lambda each: each[1][0][0] - each[1][-1][0],
    ):
        name = "" if solid in named else _name_of(solid)
        named.add(solid)
        yield {"name": name, "for_some_windows": False, "top": top}


def obstacle_outlines(
    obstacles: Iterable[tuple[str, Obstacle]], windows: Sequence[Window]
) -> Iterator[dict[str, Any]]:
    """Yield the obstacles from far to near, each seen from the lowest eye it shades."""
    for name, obstacle in sorted(obstacles, key=lambda each: -each[1].distance):
        eyes_m = [w.height_above_ground for w in windows if w.key in obstacle.windows]
        if eyes_m or not obstacle.windows:
            eye = Eye((0.0, 0.0, min(eyes_m, default=EYE_HEIGHT_M)))
            for _, top in _outlines(Scene(eye, (obstacle,)).envelope(in_leaf=False)):
                yield {"name": name, "for_some_windows": bool(eyes_m), "top": top}


def seconds_behind(
    observer: Observer,
    window: Window | None,
    obstacles: Sequence[tuple[str, Obstacle]],
    samples: Iterable[Sample],
) -> list[tuple[str, list[int]]]:
    """Return names, each with the sampled seconds when that thing hides the Sun.

    A second counts only if there would be direct sun with the skyline alone. Of a
    site, only the highest thing is named, and one that has no name has an empty one.
    """
    if (scene := Scene.of(observer, window)).is_empty:
        return []
    light, cleared = Sunlight(window), observer.with_skyline_alone
    faces = [
        (name, scene.with_only(obstacle).envelope(in_leaf=False))
        for name, obstacle in obstacles
        if obstacle in scene.obstacles
    ]
    site = cache(scene._replace(obstacles=()).envelope)
    seconds: defaultdict[str, list[int]] = defaultdict(list, {n: [] for n, _ in faces})
    for second, azimuth, elevation in samples:
        if light.is_on(observer, second) or not light.is_on(cleared, second):
            continue
        in_leaf = observer.leaves.covers(day_number(observer, second))
        tops = [
            (name or _name_of(solid), height)
            for name, envelope in (*faces, ("", site(in_leaf=in_leaf)))
            for height, solid in [envelope.top_at(azimuth)]
            if solid is not None
        ]
        # The shade is certain, so the highest counts even if rounding says otherwise.
        least = min(elevation, max((height for _, height in tops), default=0))
        for name in {name for name, height in tops if height >= least}:
            seconds[name].append(second)
    return [(name, at) for name, at in seconds.items() if at]
