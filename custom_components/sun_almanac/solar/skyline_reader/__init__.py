"""Read a skyline from a horizon file or from typed points."""

from .errors import AzimuthZeroUnknownError, SkylineError, SkylineProblem
from .model import MAX_BYTES, MAX_POINTS, AzimuthZero, ParsedSkyline, SkylineForm

__all__ = [
    "MAX_BYTES",
    "MAX_POINTS",
    "AzimuthZero",
    "AzimuthZeroUnknownError",
    "ParsedSkyline",
    "SkylineError",
    "SkylineForm",
    "SkylineProblem",
    "parse_skyline",
]


def parse_skyline(
    data: bytes | str, *, azimuth_zero: AzimuthZero | None = None
) -> ParsedSkyline:
    """Read lines of azimuth and height, or raise SkylineError."""
    text = data if isinstance(data, str) else data.decode(errors="replace")
    points = []
    for number, line in enumerate(text.splitlines(), 1):
        if not line.strip() or line.startswith("#"):
            continue
        try:
            azimuth, height = map(float, line.split())
        except ValueError:
            raise SkylineError(SkylineProblem.UNREADABLE_LINE, number, line) from None
        if not abs(azimuth) <= 360:
            raise SkylineError(SkylineProblem.AZIMUTH_OUT_OF_RANGE, number, line)
        if not abs(height) <= 90:
            raise SkylineError(SkylineProblem.HEIGHT_OUT_OF_RANGE, number, line)
        if azimuth < 0 and azimuth_zero is None:
            raise AzimuthZeroUnknownError(
                SkylineProblem.AZIMUTH_ZERO_UNKNOWN, number, line
            )
        if azimuth_zero == "south":
            azimuth += 180
        elif azimuth_zero == "north_anticlockwise":
            azimuth = -azimuth
        points.append((azimuth % 360, height))
    if not points:
        raise SkylineError(SkylineProblem.NO_POINTS)
    return ParsedSkyline(sorted(points, key=lambda point: point[0]), SkylineForm.POINTS)
