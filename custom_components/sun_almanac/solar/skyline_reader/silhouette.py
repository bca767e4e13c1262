"""The top of lines that overlap: a tree's crown, or one house behind another."""

from bisect import bisect_left
from collections.abc import Iterable
from itertools import batched, groupby, pairwise

MOST_LAYERS = 20

type Point = tuple[float, float]
"""An azimuth and a height."""
type _Edge = tuple[Point, Point]


class ScribbleError(ValueError):
    """The lines go to and fro too often to be an outline."""


def bearing(azimuth: float) -> float:
    """Reduce to below 360, without the noise that turning adds to a decimal."""
    return round(azimuth % 360, 9) % 360


def top_of_obstacles(
    obstacles: list[list[Point]], backdrop: list[Point]
) -> list[Point]:
    """Return the top clockwise from north of obstacles in front of a skyline."""
    loops = []
    for path in obstacles:
        # Beside itself an obstacle hides nothing, not even a horizon below 0.
        loop = [(path[0][0], -90.0), *path, (path[-1][0], -90.0)]
        loops.append(loop if path[0][0] <= path[-1][0] else loop[::-1])
    # Two at a time, so that many obstacles do not take quadratic time.
    while len(loops) > 1:
        loops = [_merged(pair) for pair in batched(loops, 2, strict=False)]
    # The backdrop can be long, so it is gone through only once.
    return _merged([backdrop, *loops]) if loops else backdrop


def _merged(loops: Iterable[list[Point]]) -> list[Point]:
    return _corners(top_of_loops(loops, 2 * MOST_LAYERS))


def _corners(top: list[Point]) -> list[Point]:
    """Leave out repeats, and what hidden corners have left on level stretches."""
    points = [point for point, _ in groupby(top)]
    return [
        point
        for at, point in enumerate(points)
        if not points[at - 1][1] == point[1] == points[(at + 1) % len(points)][1]
    ] or points[:1]


def top_of_loops(paths: Iterable[list[Point]], most_layers: int) -> list[Point]:
    """Close each path clockwise and take the top, unless it is a scribble."""
    loops = [[*path, (path[0][0] + 360, path[0][1])] for path in paths]
    corners = sorted({bearing(azimuth) for loop in loops for azimuth, _ in loop})
    laps = [round(corner + lap, 9) for lap in (0, 360, 720) for corner in corners]
    spans = []
    for left, right in (sorted(edge) for loop in loops for edge in pairwise(loop)):
        start = bearing(left[0])
        end = round(start + right[0] - left[0], 9)
        covered = range(bisect_left(laps, start - 1e-7), bisect_left(laps, end - 1e-7))
        spans.append((covered, ((start, left[1]), (end, right[1]))))
    if sum(len(covered) for covered, _ in spans) > most_layers * len(corners):
        raise ScribbleError
    # The pieces of all edges between each corner and the next.
    layers: list[list[_Edge]] = [[] for _ in corners]
    for covered, edge in spans:
        for index in covered:
            own = index % len(corners)
            heights = (_height(edge, laps[at]) for at in (index, index + 1))
            left, right = zip(laps[own : own + 2], heights, strict=True)
            layers[own].append((left, right))
    top = [point for pieces in layers for point in _top(pieces)]
    # What lies past north comes first, and arrives there before the list leaves.
    top.sort(key=lambda point: point[0] < 360)
    return [(bearing(azimuth), round(height, 6)) for azimuth, height in top]


def _height(edge: _Edge, azimuth: float) -> float:
    (start, first), (end, last) = edge
    return first + (last - first) * (azimuth - start) / (end - start)


def _top(pieces: list[_Edge]) -> list[Point]:
    """Follow the highest of some lines between the same two azimuths."""
    highest = max(pieces, key=lambda piece: (piece[0][1], piece[1][1]))
    (start, _), (end, _) = highest
    top = [highest[0]]
    while rivals := [piece for piece in pieces if piece[1][1] > highest[1][1] + 1e-9]:
        shares = [_overtakes_at(piece, highest) for piece in rivals]
        share, highest = min(zip(shares, rivals, strict=True))
        azimuth = max(start + share * (end - start), top[-1][0])
        top.append((round(azimuth, 9), _height(highest, azimuth)))
    return [*top, highest[1]]


def _overtakes_at(rival: _Edge, leader: _Edge) -> float:
    """Return the share of the way at which a line that ends higher passes another."""
    behind, ahead = max(leader[0][1] - rival[0][1], 0), rival[1][1] - leader[1][1]
    return behind / (behind + ahead)
