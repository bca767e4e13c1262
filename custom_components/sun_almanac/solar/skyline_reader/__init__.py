"""Read a skyline from a horizon file or from typed points.

Data flows one way: `text` decodes, `documents` or `table` finds what the file
says, and `outline` settles what that means and puts it in order clockwise from
north. Whatever could mean two things becomes a question.
"""

from typing import Unpack

from .blocks import read_tree
from .documents import read_document
from .errors import (
    AzimuthZeroUnknownError,
    SkylineError,
    SkylineProblem,
    SkylineQuestion,
    SkylineQuestionError,
)
from .model import (
    MAX_BYTES,
    MAX_POINTS,
    Answers,
    AzimuthZero,
    ParsedSkyline,
    SkylineForm,
)
from .outline import build_skyline
from .table import read_table
from .text import decode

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
    text = decode(data)
    tree = read_tree(text)
    survey = read_document(tree) if tree else None
    return build_skyline(survey or read_table(text), answers)
