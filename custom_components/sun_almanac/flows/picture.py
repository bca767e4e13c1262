"""A picture of the skyline and the Sun's paths, for a dialog.

Dialogs strip nearly all of an inline drawing, so it goes as an image in a data address.
"""

from base64 import b64encode
from bisect import bisect
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from itertools import groupby
from operator import itemgetter

from ..solar import Observer, Skyline
from ..solar.events.meridian import day_bounds, day_number
from ..solar.sky.obstacle import Obstacle
from ..solar.sky.position import position_at
from ..solar.sky.scene import Scene
from ..solar.sky.window import Window
from .languages import Wording, Words
from .preview_times import seasons_and_today

_WIDTH, _TOP, _HORIZON, _HEIGHT = 480, 34, 200, 224
_PATH_STEP_SECONDS = 240
_DRAWN_TOLERANCE_DEGREES = 0.05
# September's path is that of March.
_PATH_COLOURS = {
    "june": "#c2410c",
    "march": "#7e22ce",
    "december": "#1d4ed8",
    "today": "#ca8a04",
}
_SKY, _INK, _GRID, _GROUND = "#e8f3fd", "#1e293b", "#c3d5e8", "#d5dde8"
_SKYLINE, _OBSTACLES, _NEW_OBSTACLE = "#64748b", "#94a3b8", "#2f7d4f"

type Point = tuple[float, float]
"""An azimuth and a height, or a pixel."""


class _Frame:
    """The picture's scale, from angles to pixels, with the noon Sun in the middle."""

    def __init__(self, observer: Observer, highest: float) -> None:
        self.left_azimuth = 0 if observer.latitude >= 0 else 180
        self.highest = max(highest, 15.0)

    def x(self, azimuth: float) -> float:
        return round((azimuth - self.left_azimuth) / 360 * _WIDTH, 1)

    def y(self, height: float) -> float:
        return round(_HORIZON - height / self.highest * (_HORIZON - _TOP), 1)

    def laps(self, points: Sequence[Point]) -> Iterator[list[Point]]:
        """Yield points in pixels, a turn apart: what leaves one side comes in again."""
        for lap in (-360, 0, 360, 720):
            yield [
                (self.x(azimuth + lap), self.y(height)) for azimuth, height in points
            ]


def as_data_address(width: int, height: int, parts: Iterable[str]) -> str:
    """Return the address of a picture that is made of some SVG elements."""
    drawing = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}"'
        f' viewBox="0 0 {width} {height}" font-family="sans-serif" font-size="14">'
        f"{''.join(parts)}</svg>"
    )
    return f"data:image/svg+xml;base64,{b64encode(drawing.encode()).decode()}"


def _line(pixels: Iterable[Point]) -> str:
    return "M" + " ".join(f"{x:g} {y:g}" for x, y in pixels)


def _text(x: float, y: float, words: str, anchor: str, colour: str = _INK) -> str:
    place = f'x="{x:g}" y="{y:g}" text-anchor="{anchor}"'
    return f'<text {place} fill="{colour}">{escape(words)}</text>'


def _sun_path(observer: Observer, second: int) -> list[Point]:
    """Return a day's path, with azimuths that run on past north."""
    start, end = day_bounds(observer, day_number(observer, second))
    path: list[Point] = []
    for at in range(start, end + _PATH_STEP_SECONDS, _PATH_STEP_SECONDS):
        azimuth, elevation = position_at(observer, at)
        turns = round((path[-1][0] - azimuth) / 360) if path else 0
        path.append((azimuth + 360 * turns, elevation))
    return path


def _top_of(scene: Scene) -> Skyline | None:
    if scene.is_empty:
        return None
    # The wall that a window is in would fill half the picture, up to the zenith.
    envelope = scene.envelope(in_leaf=True)
    return Skyline(
        (azimuth, height if height < 90 else 0)
        for azimuth, height in envelope.points(_DRAWN_TOLERANCE_DEGREES)
    )


def _silhouette(frame: _Frame, skyline: Skyline, colour: str) -> str:
    # Of a dense skyline, each half degree keeps its ends and its top.
    points: list[Point] = []
    for _, group in groupby(skyline.points, key=lambda point: int(2 * point[0])):
        near = list(group)
        top = max(near, key=lambda point: point[1])
        points += near if len(near) <= 3 else (near[0], top, near[-1])
    ridge = [pixel for lap in frame.laps(points) for pixel in lap]
    # One point beyond each side of the picture is enough.
    first, last = (bisect(ridge, x, key=itemgetter(0)) for x in (-1, _WIDTH))
    ridge = ridge[max(first - 1, 0) : last + 1]
    outline = f"{_line(ridge)}V{_HEIGHT}H{ridge[0][0]:g}Z"
    return f'<path d="{outline}" fill="{colour}" opacity=".8"/>'


def _labels(frame: _Frame, words: Words) -> Iterator[str]:
    """Yield the compass points below the picture, and the paths' key above it."""
    for quarter, anchor in enumerate(("start", "middle", "middle", "middle", "end")):
        point = words["nesw"[(quarter + frame.left_azimuth // 90) % 4]]
        yield _text(4 + quarter * (_WIDTH - 8) / 4, _HEIGHT - 7, point, anchor)
    for index, (name, colour) in enumerate(_PATH_COLOURS.items()):
        key = f"{'╌╌' if name == 'today' else '━━'} {words[name]}"
        yield _text((index + 0.5) * _WIDTH / 4, 17, key, "middle", colour)


def draw_view(
    observer: Observer, obstacle: Obstacle | None, window: Window | None, now: int
) -> Wording:
    """Draw the view from a place or a window, with a new obstacle.

    Its words are those of the selectors `compass_point` and `sun_paths`.
    """
    seconds = seasons_and_today(observer, now)
    paths = {name: _sun_path(observer, seconds[name]) for name in _PATH_COLOURS}
    scene = Scene.of(observer, window)
    outlines = {
        _OBSTACLES: _top_of(scene),
        _SKYLINE: observer.skyline,
        _NEW_OBSTACLE: obstacle and _top_of(scene.with_only(obstacle)),
    }
    heights = [height for path in paths.values() for _, height in path]
    heights += [each.highest[1] for each in outlines.values() if each]
    frame = _Frame(observer, max(heights))

    parts = [f'<rect width="{_WIDTH}" height="{_HEIGHT}" fill="{_SKY}"/>']
    levels = range(15, int(frame.highest) + 1, 15)
    grid = [f"M0 {frame.y(level):g}H{_WIDTH}" for level in levels]
    grid += [f"M{_WIDTH * quarter // 4} {_TOP - 8}V{_HORIZON}" for quarter in (1, 2, 3)]
    parts.append(f'<path d="{"".join(grid)}" stroke="{_GRID}"/>')
    for name, path in paths.items():
        dashes = ' stroke-dasharray="5 5"' if name == "today" else ""
        laps = (lap for lap in frame.laps(path) if any(0 < x < _WIDTH for x, _ in lap))
        parts.append(
            f'<path d="{"".join(map(_line, laps))}" fill="none"'
            f' stroke="{_PATH_COLOURS[name]}" stroke-width="2.5"{dashes}/>'
        )
    parts += (
        _silhouette(frame, each, colour) for colour, each in outlines.items() if each
    )
    parts.append(f'<path d="M0 {_HORIZON}H{_WIDTH}V{_HEIGHT}H0Z" fill="{_GROUND}"/>')
    parts += (_text(4, frame.y(level) - 3, f"{level}°", "start") for level in levels)

    def wording(words: Words) -> dict[str, str]:
        labelled = (*parts, *_labels(frame, words))
        return {"picture": as_data_address(_WIDTH, _HEIGHT, labelled)}

    return wording
