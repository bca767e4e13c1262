"""The clockwise order of points, also where an outline steps back."""

from itertools import accumulate, groupby, pairwise

from ..notes.conventions import Frame
from ..series import differences, has_equal_steps, is_sorted
from ..silhouette import MOST_LAYERS, Point, ScribbleError, bearing, top_of_loops

# Longer ways back belong to a list that is merely out of order.
_LONGEST_STEP_BACK_DEGREES = 30
_LONGEST_WAY_BACK_DEGREES = 90
_FEWEST_ON_A_GRID = 5


def top_of_outline(points: list[Point]) -> list[Point] | None:
    """Return the top of an outline that steps back, as under a tree's crown."""
    path = _traced_path(points)
    try:
        return None if path is None else top_of_loops([path], MOST_LAYERS)
    except ScribbleError:
        return None


def _traced_path(points: list[Point]) -> list[Point] | None:
    """Return the outline, mostly clockwise, or None if the points trace none."""
    azimuths = [azimuth for azimuth, _ in points]
    if is_sorted(azimuths) or is_shuffled_grid(azimuths):
        return None
    # Of the two ways round, the shorter is the one that was drawn.
    steps, path = min(
        ((_steps(way), way) for way in (points, points[::-1])),
        key=lambda each: (round(sum(map(abs, each[0])), 6), -sum(each[0])),
    )
    ways_back = [
        -sum(run) for back, run in groupby(steps, key=lambda step: step < 0) if back
    ]
    back = sum(ways_back)
    forward = sum(steps) + back
    # Walls and a closed loop show that the order is meant.
    is_drawn = 0 in steps or points[0] == points[-1]
    if (
        not ways_back
        or max(ways_back) > _LONGEST_WAY_BACK_DEGREES
        or forward - back > 360 + _LONGEST_STEP_BACK_DEGREES
        or not (is_drawn or back < forward / 2)
    ):
        return None
    return with_steps(path, steps)


def with_steps(path: list[Point], steps: list[float]) -> list[Point]:
    """Return the path with azimuths that add up the steps, and so may pass 360."""
    unrolled = accumulate(steps, initial=path[0][0])
    return [
        (round(azimuth, 9), height)
        for azimuth, (_, height) in zip(unrolled, path, strict=True)
    ]


def _steps(points: list[Point]) -> list[float]:
    steps = map(bearing, differences(azimuth for azimuth, _ in points))
    limit = 360 - _LONGEST_STEP_BACK_DEGREES
    return [step - 360 if step >= limit else step for step in steps]


def is_shuffled_grid(azimuths: list[float]) -> bool:
    """Tell a table in equal steps, which has each azimuth once, in any order."""
    return len(azimuths) >= _FEWEST_ON_A_GRID and has_equal_steps(sorted(azimuths))


def from_north(listed: list[Point], frame: Frame) -> list[Point]:
    """Return the points with azimuths that count clockwise from north."""
    return [
        (frame.origin + frame.sense * azimuth, height) for azimuth, height in listed
    ]


def sorted_by_bearing(listed: list[Point], frame: Frame) -> list[Point]:
    """Return the points in order from north, with bearings from 0 to 360."""
    turned = from_north(_counting_up(listed)[:: frame.sense], frame)
    # The sort is stable, so walls keep their sides.
    return sorted(((bearing(at), up) for at, up in turned), key=lambda point: point[0])


def _counting_up(points: list[Point]) -> list[Point]:
    """Reorder so that points at one bearing run in the direction of rising azimuth."""
    start = bearing(points[0][0])
    if all(bearing(azimuth) == start for azimuth, _ in points):
        # The height at 360 is the side of the wall that comes before the one at 0.
        return sorted(points, key=lambda point: -point[0])
    if _counts_down([azimuth for azimuth, _ in groupby(point[0] for point in points)]):
        points = [*reversed(points)]
    # If the list ends at its first bearing, those last points come first.
    end = len(points)
    while bearing(points[end - 1][0]) == bearing(points[0][0]):
        end -= 1
    return points[end:] + points[:end]


def _counts_down(azimuths: list[float]) -> bool:
    """Tell which way most steps go; a wrap or a step back is in the minority."""
    steps = pairwise([*azimuths, azimuths[0]])
    balance = sum((after > before) - (after < before) for before, after in steps)
    if balance:
        return balance < 0
    # With two azimuths, the list passes 0 only if that is the shorter way.
    return 0 < azimuths[0] - azimuths[1] <= 180
