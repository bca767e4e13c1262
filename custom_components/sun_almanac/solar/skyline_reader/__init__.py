"""Read a skyline from a horizon file or from typed points.

Data flows one way: `text` decodes, `json_forms` or `table` finds what the file
says, and `outline` checks that and puts it in order clockwise from north.
"""

from .errors import AzimuthZeroUnknownError, SkylineError, SkylineProblem
from .json_forms import json_document, read_json
from .model import MAX_BYTES, MAX_POINTS, AzimuthZero, ParsedSkyline, SkylineForm
from .outline import build_skyline
from .table import read_table
from .text import decode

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
    """Return the skyline in `data`, or raise SkylineError.

    `azimuth_zero` answers an AzimuthZeroUnknownError. A file that says where 0
    is keeps its own convention.
    """
    text = decode(data)
    document = json_document(text)
    survey = read_table(text) if document is None else read_json(document)
    return build_skyline(survey, azimuth_zero)
