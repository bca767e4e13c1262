"""The parts of the circle that the points do not cover."""

from dataclasses import dataclass
from itertools import pairwise

from ..contract import Answers
from ..errors import SkylineQuestion, SkylineQuestionError
from ..silhouette import Point, bearing

# Below these heights, at a gap or anywhere, it matters little whether the rest is open.
_LEVEL_DEGREES = 0.5
_LOW_DEGREES = 5
_NARROWEST_LONE_GAP_DEGREES = 90
_NARROWEST_GAP_DEGREES = 45
# A lone point stands for its eighth of the compass.
_LONE_POINT_REACH_DEGREES = 22.5


@dataclass(frozen=True, slots=True, order=True)
class _Step:
    """The line from one azimuth to the next, clockwise."""

    width: float
    left: Point
    right: Point

    @property
    def is_level(self) -> bool:
        return self.left[1] == self.right[1]

    @property
    def height(self) -> float:
        return max(self.left[1], self.right[1])


def open_gaps(
    points: list[Point], ends: tuple[Point, Point], answers: Answers
) -> tuple[list[Point], list[tuple[float, float]]]:
    """Return the points and the stretches left open, or ask about the rest.

    `points` run clockwise from north; `ends` are the first and last in the file.
    """
    answer, thorough = answers.get("rest"), answers.get("thorough", False)
    if answer == "joined" or max(height for _, height in ends) <= 0:
        return points, []
    if len(points) == 1 and ends[0] == ends[1] and (thorough or answer):
        azimuth, height = points[0]
        left, right = (
            (bearing(azimuth + side * _LONE_POINT_REACH_DEGREES), height)
            for side in (-1, 1)
        )
        points, ends = sorted([left, right]), (left, right)
    gaps = [gap for gap in _gaps(points, ends) if gap.height > 0]
    if answer is None:
        is_low = max(height for _, height in points) <= _LOW_DEGREES
        if any(gap.height > _LEVEL_DEGREES for gap in gaps) and (
            thorough or not is_low
        ):
            some = ("open_widest",) if len(gaps) > 1 else ()
            raise SkylineQuestionError(
                SkylineQuestion.REST, choices=("open", *some, "joined")
            )
        return points, []
    gaps = sorted(gaps, reverse=True)[: 1 if answer == "open_widest" else None]
    return _opened(points, gaps), sorted((gap.left[0], gap.right[0]) for gap in gaps)


def _gaps(points: list[Point], ends: tuple[Point, Point]) -> list[_Step]:
    """Return the steps that are unusually wide for this list."""
    steps = [
        _Step(bearing(right[0] - left[0]), left, right)
        for left, right in pairwise([*points, points[0]])
        if left[0] != right[0]
    ]
    if len(steps) < 2:
        return []
    widest = max(steps)
    after = steps.index(widest) + 1
    steps = steps[after:] + steps[:after]
    gaps = _between_pairs(steps) or _between_clusters(steps)
    end_bearings = {bearing(azimuth) for azimuth, _ in ends}
    ratio = widest.width / max(step.width for step in steps[:-1])
    if len(end_bearings) == 1:
        # A list that comes back to its start claims to go all the way round.
        is_partial = ratio >= 3 and widest.width > 180
    else:
        # A long step inside a list is likelier to be meant than one beyond it.
        is_beyond = end_bearings == {widest.left[0], widest.right[0]}
        least_ratio = 3 if is_beyond or widest.width >= 180 else 6
        is_partial = (
            (ratio >= least_ratio and widest.width >= _NARROWEST_LONE_GAP_DEGREES)
            or (is_beyond and widest.width > 180)
            or _are_far_apart(steps, gaps)
        )
    return (gaps or [widest]) if is_partial else []


def _are_far_apart(steps: list[_Step], gaps: list[_Step]) -> bool:
    """Tell several houses from a sparse list that happens to be uneven."""
    are_flat = all(step.is_level for step in set(steps).difference(gaps))
    return len(gaps) > 1 and sum(gap.width for gap in gaps) > (180 if are_flat else 270)


def _between_pairs(steps: list[_Step]) -> list[_Step]:
    """Return every second step, if the points are the two corners of each house."""
    if len(steps) % 2:
        return []
    roofs, gaps = steps[::2], steps[1::2]
    are_houses = all(
        gap.width >= 1.5 * max(before.width, after.width)
        or (before.is_level and after.is_level and not gap.is_level)
        for gap, (before, after) in zip(gaps, pairwise(roofs), strict=False)
    )
    # Two corners close together are a step in one roof.
    return [gap for gap in gaps if gap.width > 5] if are_houses else []


def _between_clusters(steps: list[_Step]) -> list[_Step]:
    """Return the steps that are far wider than all others, if none of them meet."""
    widths = sorted(step.width for step in steps)
    for narrow, wide in pairwise(widths):
        if wide >= max(2 * narrow, _NARROWEST_GAP_DEGREES) and all(
            min(before.width, after.width) < wide
            for before, after in pairwise([*steps, steps[0]])
        ):
            return [step for step in steps if step.width >= wide]
    return []


def _opened(points: list[Point], gaps: list[_Step]) -> list[Point]:
    """Drop straight to the horizon at both sides of each gap."""
    sides = {(gap.left, gap.right) for gap in gaps}
    opened = []
    for index, point in enumerate(points):
        ground = [(point[0], 0.0)] if point[1] > 0 else []
        before, after = points[index - 1], points[(index + 1) % len(points)]
        opened += ground if (before, point) in sides else []
        opened.append(point)
        opened += ground if (point, after) in sides else []
    return opened
