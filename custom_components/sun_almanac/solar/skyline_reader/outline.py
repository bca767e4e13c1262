"""Check a file's points, and put them in order clockwise from north."""

from itertools import groupby, pairwise

from .errors import AzimuthZeroUnknownError, SkylineError, SkylineProblem
from .model import (
    MAX_POINTS,
    AzimuthZero,
    Line,
    ParsedSkyline,
    Reading,
    SkylineForm,
    Survey,
)

type _Point = tuple[float, float]

# The true bearing of azimuth 0, and which way the azimuths count.
_FRAMES: dict[AzimuthZero, tuple[int, int]] = {
    "north": (0, 1),
    "south": (180, 1),
    "north_anticlockwise": (0, -1),
}


def spread_evenly(heights: list[tuple[float, Line]]) -> list[Reading]:
    """Give heights azimuths in equal steps from 0."""
    return [
        Reading(360 * index / len(heights), height, line)
        for index, (height, line) in enumerate(heights)
    ]


def build_skyline(survey: Survey, answer: AzimuthZero | None) -> ParsedSkyline:
    """Make the skyline. `answer` says where 0 is if the file does not."""
    _check(survey.readings)
    origin, sense = _FRAMES[_azimuth_zero(survey, answer)]
    points = _counting_up([(azimuth, height) for azimuth, height, _ in survey.readings])
    turned = [
        (_bearing(origin + sense * azimuth), height)
        for azimuth, height in points[::sense]
    ]
    # The sort is stable, so walls keep their sides.
    turned.sort(key=lambda point: point[0])
    distinct = [point for point, _ in groupby(turned)]
    return ParsedSkyline(distinct, survey.form, survey.location)


def _check(readings: list[Reading]) -> None:
    if len(readings) > MAX_POINTS:
        raise SkylineError(SkylineProblem.TOO_MANY_POINTS)
    for azimuth, height, line in readings:
        if abs(azimuth) > 360:
            raise SkylineError(SkylineProblem.AZIMUTH_OUT_OF_RANGE, *line)
        if abs(height) > 90:
            raise SkylineError(SkylineProblem.HEIGHT_OUT_OF_RANGE, *line)


def _azimuth_zero(survey: Survey, answer: AzimuthZero | None) -> AzimuthZero:
    if survey.form is SkylineForm.PVGIS:
        # Beyond 180, someone has converted the azimuths and kept the names.
        doubts = [line for azimuth, _, line in survey.readings if azimuth > 180]
        if not doubts and survey.doubt is None:
            return survey.azimuth_zero or "south"
    elif survey.azimuth_zero:
        return survey.azimuth_zero
    else:
        doubts = [line for azimuth, _, line in survey.readings if azimuth < 0]
    if answer is None and (survey.doubt or doubts):
        line = survey.doubt or doubts[0]
        raise AzimuthZeroUnknownError(SkylineProblem.AZIMUTH_ZERO_UNKNOWN, *line)
    return answer or "north"


def _bearing(azimuth: float) -> float:
    """Reduce to below 360, without the noise that turning adds to a decimal."""
    return round(azimuth % 360, 9) % 360


def _counting_up(points: list[_Point]) -> list[_Point]:
    """Reorder so that points at one bearing run in the direction of rising azimuth."""
    start = _bearing(points[0][0])
    if all(_bearing(azimuth) == start for azimuth, _ in points):
        # The height at 360 is the side of the wall that comes before the one at 0.
        return sorted(points, key=lambda point: -point[0])
    if _counts_down([azimuth for azimuth, _ in groupby(point[0] for point in points)]):
        points = [*reversed(points)]
    # Likewise, a list that ends where it began arrives before it leaves.
    end = len(points)
    while _bearing(points[end - 1][0]) == _bearing(points[0][0]):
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
