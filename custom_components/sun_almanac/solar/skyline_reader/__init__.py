"""Read a skyline from a horizon file or from typed points.

Data flows one way: `text` decodes, `documents` or `table` finds what the file
says, and `outline` settles what that means and puts it in order clockwise from
north. Whatever could mean two things becomes a question.
"""

from typing import Unpack

from .contract import (
    MAX_BYTES,
    MAX_POINTS,
    Answers,
    AzimuthZero,
    ParsedSkyline,
    SkylineForm,
)
from .errors import (
    AzimuthZeroUnknownError,
    SkylineError,
    SkylineProblem,
    SkylineQuestion,
    SkylineQuestionError,
)

__all__ = [
    "MAX_BYTES",
    "MAX_POINTS",
    "Answers",
    "AzimuthZero",
    "AzimuthZeroUnknownError",
    "ParsedSkyline",
    "SkylineError",
    "SkylineForm",
    "SkylineProblem",
    "SkylineQuestion",
    "SkylineQuestionError",
    "parse_skyline",
]


def parse_skyline(data: bytes | str, **answers: Unpack[Answers]) -> ParsedSkyline:
    """Return the skyline in `data`, or raise SkylineError.

    To answer a SkylineQuestionError, call again with its `keyword` set to one of
    its `choices`. What a file says about itself wins over an answer.
    """
    if unknown := answers.keys() - Answers.__optional_keys__:
        raise TypeError(f"parse_skyline() takes no argument {unknown.pop()!r}")
    # Here, since few homes ever read a file, and the stages are slow to import.
    from .blocks import read_tree  # noqa: PLC0415
    from .documents import read_document  # noqa: PLC0415
    from .outline import build_skyline  # noqa: PLC0415
    from .table import read_table  # noqa: PLC0415
    from .text import decode  # noqa: PLC0415

    text = decode(data)
    tree = read_tree(text)
    survey = read_document(tree) if tree else None
    return build_skyline(survey or read_table(text), answers)
