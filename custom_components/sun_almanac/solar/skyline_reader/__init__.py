"""The skyline reader, for horizon files and typed points.

`pipeline` runs its stages:

1. `decoding` makes plain text.
2. `document/` finds the points in JSON or YAML, or else `table/` finds them.
3. `outline/` has `conversion/` turn them into degrees and true bearings, and then joins
   them.

`notes/` reads titles, comments and column names for those stages. Whatever could mean
two things becomes a question or a refusal.

The stages are large and few homes read a file, so unlike the rest of `solar` they load
on first use. `document/` has its own YAML parser, because PyYAML drops the comments
that give a unit, and refuses titles, tab indents and other forms that people paste.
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
    from .pipeline import read_skyline  # noqa: PLC0415

    return read_skyline(data, answers)
