"""The stage that joins the points into one outline, clockwise from north."""

from itertools import groupby

from ..contract import Answers, ParsedSkyline, SkylineForm
from ..conversion.bearings import choose_frame, true_bearings
from ..conversion.units import to_degrees
from ..errors import SkylineError, SkylineProblem, limit_points
from ..notes.conventions import FRAMES
from ..records import Reading, Survey
from ..silhouette import ScribbleError, top_of_obstacles
from .gaps import open_gaps
from .obstacles import find_obstacles
from .ordering import from_north, sorted_by_bearing, top_of_outline

_WAYS: dict[str | None, int] = {"clockwise": 1, "anticlockwise": -1}


def build_skyline(survey: Survey, answers: Answers) -> ParsedSkyline:
    """Make the skyline, with `answers` for what the file leaves open."""
    limit_points(len(survey.readings))
    survey, may_count_from_zenith = to_degrees(survey, answers)
    _check(survey.readings)
    bearings = true_bearings(survey, answers)
    frame = (
        FRAMES["north"]
        if all(each.compass_name for each in survey.readings)
        else choose_frame(survey, answers.get("azimuth_zero"))
    )
    named = {
        name: frame.sense * (at - frame.origin) % 360 for name, at in bearings.items()
    }
    listed = [
        (named.get(each.compass_name, each.azimuth), each.height)
        for each in survey.readings
    ]
    is_unordered = bool(bearings) or survey.is_keyed
    way_round = _WAYS.get(answers.get("way_round"))
    scene = find_obstacles(
        listed, way_round and way_round * frame.sense, needs_walls=is_unordered
    )
    listed = scene.backdrop if scene else listed
    turned = from_north(listed, frame)
    top = None if is_unordered else top_of_outline(turned)
    points = [point for point, _ in groupby(top or sorted_by_bearing(listed, frame))]
    gaps: list[tuple[float, float]] = []
    if survey.form is not SkylineForm.HEIGHTS and not (
        scene and scene.is_on_open_ground
    ):
        points, gaps = open_gaps(points, (turned[0], turned[-1]), answers)
    if scene:
        obstacles = [from_north(obstacle, frame) for obstacle in scene.obstacles]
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
    for each in readings:
        if abs(each.azimuth) > 360:
            raise each.line.refusal(SkylineProblem.AZIMUTH_OUT_OF_RANGE)
        if abs(each.height) > 90:
            raise each.line.refusal(SkylineProblem.HEIGHT_OUT_OF_RANGE)
