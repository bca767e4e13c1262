"""The reader's stages, run in order."""

from .contract import Answers, ParsedSkyline
from .decoding import decode
from .document import read_document
from .outline import build_skyline
from .table import read_table


def read_skyline(data: bytes | str, answers: Answers) -> ParsedSkyline:
    """Read the data as JSON or YAML if it is such, and else as a table."""
    text = decode(data)
    return build_skyline(read_document(text) or read_table(text), answers)
