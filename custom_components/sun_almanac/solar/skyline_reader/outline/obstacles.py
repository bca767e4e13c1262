"""The split of a list into separate obstacles.

Each runs from the ground up and down again. They can come in any order, also after a
list of hills that runs from 0 to 360.
"""

from dataclasses import dataclass
from itertools import accumulate, pairwise

from ..errors import SkylineQuestion, SkylineQuestionError
from ..series import differences, is_sorted
from ..silhouette import Point, bearing
from .ordering import is_shuffled_grid, with_steps

# A wider step back could also be a step forwards, round the other side.
_WIDEST_SURE_WAY_BACK_DEGREES = 90


@dataclass(frozen=True, slots=True)
class Scene:
    """Separate obstacles, and the other points as their `backdrop`."""

    obstacles: list[list[Point]]
    backdrop: list[Point]
    is_on_open_ground: bool
    """Whether the backdrop is only the ground that the obstacles stand on."""


def find_obstacles(
    points: list[Point], way_round: int | None, *, needs_walls: bool
) -> Scene | None:
    """Return the obstacles, or None for one outline. `way_round` is 1 or -1."""
    azimuths = [azimuth for azimuth, _ in points]
    # From 340 to 20 is rather across north than a list that counts down.
    if is_sorted(azimuths) and all(step > -270 for step in differences(azimuths)):
        return None
    feet = _feet(points)
    cuts = _cuts(points, feet)
    pieces = [range(*ends) for ends in pairwise([0, *cuts, len(points)])]
    standing = [each for each in pieces if not feet.issuperset(each)]
    closed = [each for each in standing if {each[0], each[-1]} <= feet]
    hills = [each for each in standing if not {each[0], each[-1]} <= feet]
    if hills:
        closed = _apart_from_hills(points, feet, closed, hills)
    taken = {index for piece in closed for index in piece}
    backdrop = [point for index, point in enumerate(points) if index not in taken]
    obstacles = [points[piece.start : piece.stop] for piece in closed]
    has_walls = any(a[0] == b[0] for each in obstacles for a, b in pairwise(each))
    if (
        not cuts
        or not obstacles
        or ((backdrop or not has_walls) and _is_one_lap(points))
        or not (has_walls or (not needs_walls and _are_peaks(obstacles, backdrop)))
    ):
        return None
    if not hills:
        backdrop = sorted(backdrop or (points[index] for index in feet))
    return Scene(
        [_unrolled(each, way_round) for each in obstacles], backdrop, not hills
    )


def _feet(points: list[Point]) -> set[int]:
    """Return the indexes of the points that are on the ground."""
    bottoms = {
        at if before[1] < after[1] else at + 1
        for at, (before, after) in enumerate(pairwise(points))
        if before[0] == after[0] and before[1] != after[1]
    }
    # A building at either end of the list shows that the ground is above 0.
    levels = {
        points[index][1]
        for end, other in ((0, 3), (len(points) - 1, len(points) - 4))
        if {end, other} <= bottoms
        for index in (end, other)
    }
    return {
        index
        for index, (_, height) in enumerate(points)
        if height <= 0 or (index in bottoms and height in levels)
    }


def _cuts(points: list[Point], feet: set[int]) -> list[int]:
    """Return the indexes at which another obstacle, or the hills, begin."""
    cuts = [0]
    for at in range(1, len(points)):
        around = points[at - 1 : at + 2]
        if _starts_piece(points, feet, at):
            cuts.append(at)
        elif (
            feet & {at - 1, at, at + 1} == {at}
            and [azimuth for azimuth, _ in around] == [points[at][0]] * 3
        ):
            # A foot between two walls belongs to the side that is a building.
            start = cuts[-1]
            closes = start in feet and points[start][0] == points[start + 1][0]
            is_shared = (
                closes and at + 3 in feet and points[at + 2][0] == points[at + 3][0]
            )
            cuts += [] if is_shared else [at + closes]
    return cuts[1:]


def _starts_piece(points: list[Point], feet: set[int], at: int) -> bool:
    """Tell whether an obstacle or the hills begin at this point."""
    before, here = points[at - 1][0], points[at][0]
    if at in feet and at - 1 in feet:
        return True
    # A wall at the foot, or a jump back, parts an obstacle from the hills.
    if at in feet and at + 1 < len(points) and at + 1 not in feet:
        after = points[at + 1][0]
        return before != here == after or before > here < after
    if at - 1 in feet and at > 1 and at - 2 not in feet:
        earlier = points[at - 2][0]
        return earlier == before != here or earlier < before > here
    return False


def _apart_from_hills(
    points: list[Point], feet: set[int], closed: list[range], hills: list[range]
) -> list[range]:
    """Return the closed pieces that do not continue the hills' lap."""
    first, last = hills[0][0], hills[-1][-1]
    if feet.isdisjoint(index for piece in hills for index in piece):
        return closed
    travel = min(_travels(points), key=lambda each: each[last] - each[first])
    apart = []
    for piece in sorted(closed, key=lambda each: abs(each[0] - hills[0][0])):
        start, end = min(first, piece[0]), max(last, piece[-1])
        if round(travel[end] - travel[start], 6) <= 360:
            first, last = start, end
        else:
            apart.append(piece)
    return apart


def _travels(points: list[Point]) -> list[list[float]]:
    """Return the angle turned up to each point, for both ways round."""
    steps = differences(azimuth for azimuth, _ in points)
    return [
        list(accumulate((bearing(way * step) for step in steps), initial=0.0))
        for way in (1, -1)
    ]


def _is_one_lap(points: list[Point]) -> bool:
    return any(round(travel[-1], 6) <= 360 for travel in _travels(points))


def _are_peaks(obstacles: list[list[Point]], backdrop: list[Point]) -> bool:
    """Tell obstacles without walls from shuffled points of which some are at 0."""
    every = [azimuth for each in (*obstacles, backdrop) for azimuth, _ in each]
    if backdrop and (
        len(backdrop) < 3 or is_shuffled_grid(every) or not _is_one_lap(backdrop)
    ):
        return False
    return all(
        min(travel[-1] for travel in _travels(each)) <= 180
        or is_sorted([azimuth for azimuth, _ in each])
        for each in obstacles
    )


def _unrolled(obstacle: list[Point], way_round: int | None) -> list[Point]:
    azimuths = [azimuth for azimuth, _ in obstacle]
    steps = differences(azimuths)
    if sum(map(bool, steps)) == 1:
        steps = [step and _width(step, way_round) for step in steps]
    elif not is_sorted(azimuths):
        steps = [180 - bearing(180 - step) for step in steps]
    return with_steps(obstacle, steps)


def _width(step: float, way_round: int | None) -> float:
    """Return the signed width of an obstacle with only two corners."""
    forwards = bearing(step) or 360
    if forwards < 180 or step == 180 or forwards == 360:
        return forwards
    if -_WIDEST_SURE_WAY_BACK_DEGREES <= step < 0:
        return step
    if way_round is None:
        raise SkylineQuestionError(
            SkylineQuestion.WAY_ROUND, choices=("clockwise", "anticlockwise")
        )
    return forwards if way_round > 0 else forwards - 360
