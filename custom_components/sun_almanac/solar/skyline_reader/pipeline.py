"""The reader's stages, run in order."""

from .contract import Answers, ParsedSkyline
from .decoding import decode
from .document.blocks import read_tree
from .document.search import read_document
from .outline.build import build_skyline
from .table.rows import read_table


def read_skyline(data: bytes | str, answers: Answers) -> ParsedSkyline:
    """Read the data as JSON or YAML if it is such, and else as a table."""
    text = decode(data)
    tree = read_tree(text)
    survey = read_document(tree) if tree else None
    return build_skyline(survey or read_table(text), answers)
