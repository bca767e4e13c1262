"""Check a file's points, and put them in order clockwise from north."""

from itertools import groupby, pairwise

from ..sky.silhouette import Point, ScribbleError, bearing, top_of_obstacles
from .compass_rows import true_bearings
from .contract import MAX_POINTS, Answers, ParsedSkyline, SkylineForm
from .conventions import FRAMES, Frame, settle_frame
from .coverage import settle_rest
from .envelope import top_of_outline
from .errors import SkylineError, SkylineProblem
from .model import Reading, Survey
from .obstacles import find_obstacles
from .units import to_degrees

_WAYS: dict[str | None, int] = {"clockwise": 1, "anticlockwise": -1}


def build_skyline(survey: Survey, answers: Answers) -> ParsedSkyline:
    """Make the skyline, with `answers` for what the file leaves open."""
    if len(survey.readings) > MAX_POINTS:
        raise SkylineError(SkylineProblem.TOO_MANY_POINTS)
    survey, may_count_from_zenith = to_degrees(survey, answers)
    _check(survey.readings)
    by_name = true_bearings(survey, answers)
    frame = (
        FRAMES["north"]
        if all(each.compass_name for each in survey.readings)
        else settle_frame(survey, answers.get("azimuth_zero"))
    )
    origin, sense = frame
    listed = [
        (sense * (by_name[name] - origin) % 360 if name else azimuth, height)
        for azimuth, height, _, name in survey.readings
    ]
    is_unordered = bool(by_name) or survey.is_keyed
    way_round = _WAYS.get(answers.get("way_round"))
    scene = find_obstacles(
        listed, way_round and way_round * sense, needs_walls=is_unordered
    )
    listed = scene.backdrop if scene else listed
    turned = _turned(listed, frame)
    top = None if is_unordered else top_of_outline(turned)
    points = [point for point, _ in groupby(top or _in_order(listed, frame))]
    gaps: list[tuple[float, float]] = []
    if survey.form is not SkylineForm.HEIGHTS and not (
        scene and scene.is_on_open_ground
    ):
        points, gaps = settle_rest(points, (turned[0], turned[-1]), answers)
    if scene:
        obstacles = [_turned(obstacle, frame) for obstacle in scene.obstacles]
        try:
            points = top_of_obstacles(obstacles, points)
        except ScribbleError:
            raise SkylineError(SkylineProblem.TOO_MANY_POINTS) from None
    return ParsedSkyline(
        points,
        survey.form,
        survey.location,
        gaps=gaps,
        may_count_from_zenith=may_count_from_zenith,
    )


def _check(readings: list[Reading]) -> None:
    for azimuth, height, line, _ in readings:
        if abs(azimuth) > 360:
            raise SkylineError(SkylineProblem.AZIMUTH_OUT_OF_RANGE, *line)
        if abs(height) > 90:
            raise SkylineError(SkylineProblem.HEIGHT_OUT_OF_RANGE, *line)


def _turned(listed: list[Point], frame: Frame) -> list[Point]:
    return [
        (frame.origin + frame.sense * azimuth, height) for azimuth, height in listed
    ]


def _in_order(listed: list[Point], frame: Frame) -> list[Point]:
    turned = [
        (bearing(frame.origin + frame.sense * azimuth), height)
        for azimuth, height in _counting_up(listed)[:: frame.sense]
    ]
    # The sort is stable, so walls keep their sides.
    return sorted(turned, key=lambda point: point[0])


def _counting_up(points: list[Point]) -> list[Point]:
    """Reorder so that points at one bearing run in the direction of rising azimuth."""
    start = bearing(points[0][0])
    if all(bearing(azimuth) == start for azimuth, _ in points):
        # The height at 360 is the side of the wall that comes before the one at 0.
        return sorted(points, key=lambda point: -point[0])
    if _counts_down([azimuth for azimuth, _ in groupby(point[0] for point in points)]):
        points = [*reversed(points)]
    # Likewise, a list that ends where it began arrives before it leaves.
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
