"""The parser for YAML's dashes and indented keys.

PyYAML drops comments, which may name a unit, and refuses titles and tab indents.
"""

from collections import deque
from dataclasses import dataclass
import re
from typing import Literal

from ..cells import starts_like_number, strip_marks
from ..contract import MAX_POINTS
from ..errors import SkylineProblem, limit_points
from ..records import Line
from ..table.compass_rows import starts_with_compass
from ..table.layout import looks_like_data
from .brackets import MAX_DEPTH, QUOTED, Node, Scanner, scalar

# Leaves room for several keys on every point, and bounds the work on other files.
_MOST_TOKENS = 15 * MAX_POINTS

# "[Horizon]" is a title.
_OPENING = (
    r"""\{\s*+(?:\}|\Z|#|//|/\*|[^:\n]{1,200}+:)"""
    r"""|\[\s*+(?:[-+.\d"'{(\[\]#/]|\w{1,40}+ ?[,:])|\(\s*+(?:\(|[-\d.]++,)"""
)
_SIGN_OF_STRUCTURE = re.compile(
    rf"^[ \t]*+(?:- ++\S|'[A-Z]++':|{_OPENING}|[^\n:=]{{1,200}}+[:=][ \t]*+[\[{{(])"
    r"|:[ \t]*+(?:#[^\n]*+)?\n(?:[ \t]*+(?:#[^\n]*+)?\n)*+[ \t]++(?:-|[^\n:]{1,200}+:)",
    re.MULTILINE,
)
_STARTS_BRACKETS = re.compile(_OPENING)
_BRACKETS_AS_VALUE = re.compile(rf"\[|{_OPENING}")
_INDENT = re.compile(r"[ \t]*+")
# Fences, the marks around a YAML document, and rules.
_DECORATION = re.compile(r"(?:```|%YAML)[^\n]*+|(?:[-.=*_] ?){3,}+(?=\s*?(?:\n|\Z|#))")
_DASH = re.compile(r"-(?:[ \t]++|(?=\n|\Z))")
_KEY = re.compile(
    rf"""({QUOTED}|(?![\[{{("'#]|//)[^\n:=#]{{1,200}}+)[ \t]*+"""
    r"(?::(?=[\s\[{]|\Z)|=(?=[ \t]*+[\[{(]))[ \t]*+"
)
_ANCHOR_OR_TAG = re.compile(r"(?:[&!]\S++[ \t]*+)*+")
_PLAIN = re.compile(rf"(?:{QUOTED})(?=[ \t]*+(?:#|\n|\Z))|(?!//)[^\n#]++")
_AFTER_BRACKETS = re.compile(r"[ \t]*+[,;]?[ \t]*+")
_LINE_END = re.compile(r"[ \t]*+((?:#|//)[^\n]*+)?(?:\n|\Z)")
_TEXT_BLOCK = re.compile(r"[|>][-+]?")

type _Kind = Literal["dash", "key", "value"]


@dataclass(frozen=True, slots=True)
class Tree:
    """A parsed document. Unless `bracketed`, it may still be a table."""

    root: Node
    notes: list[Line]
    bracketed: bool


@dataclass(frozen=True, slots=True)
class _Token:
    kind: _Kind
    column: int
    node: Node
    starts_line: bool

    @property
    def is_bare_line(self) -> bool:
        """Whether it is a whole line of plain text."""
        return self.starts_line and self.kind == "value" and not self.node.is_bracketed


def read_tree(text: str) -> Tree | None:
    """Return the text's tree, or None if it is a table."""
    if not _SIGN_OF_STRUCTURE.search(text):
        return None
    scanner = Scanner(text)
    tokens: deque[_Token] = deque()
    while scanner.position < len(text):
        tokens += _read_line(scanner)
        limit_points(len(tokens), _MOST_TOKENS)
    rows = sum(
        starts_like_number(cell := token.node.text or "") or starts_with_compass(cell)
        for token in tokens
        if token.starts_line
    )
    items = sum(token.kind == "dash" or token.node.is_bracketed for token in tokens)
    notes = scanner.comments + _take_titles(tokens)
    if not tokens:
        return None
    if all(token.node.is_bracketed for token in tokens):
        # Several values, as in JSON Lines, are a list.
        nodes = [token.node for token in tokens]
        root = nodes[0] if len(nodes) == 1 else Node(nodes[0].line, items=nodes)
        return Tree(root, notes, bracketed=True)
    root = _read_block(tokens, 0)
    if not tokens:
        return Tree(root, notes, bracketed=False)
    if rows >= items:
        return None
    raise tokens[0].node.quote.refusal(SkylineProblem.INVALID_JSON)


def _read_line(scanner: Scanner) -> list[_Token]:
    """Read a line, and as many more as its brackets take."""
    start = scanner.position
    tokens: list[_Token] = []
    kind: _Kind
    scanner.take(_INDENT)
    scanner.take(_DECORATION)
    while (end := scanner.take(_LINE_END)) is None:
        line, column, is_first = scanner.line, scanner.position - start, not tokens
        last = tokens[-1].kind if tokens else "dash"
        if last == "dash" and scanner.take(_DASH):
            kind, node = "dash", Node(line, "-")
        elif last == "dash" and (key := scanner.take(_KEY)):
            kind, node = "key", scalar(line, key[1])
        else:
            kind, node = "value", _read_value(scanner, is_first)
        tokens.append(_Token(kind, column, node, is_first))
        if not is_first or kind != "value":
            scanner.take(_ANCHOR_OR_TAG)
    if end[1]:
        number = scanner.line and scanner.line - end[0].count("\n")
        scanner.comments.append(Line(number, end[1]))
    return tokens


def _read_value(scanner: Scanner, starts_line: bool) -> Node:
    opening = _STARTS_BRACKETS if starts_line else _BRACKETS_AS_VALUE
    if opening.match(scanner.text, scanner.position):
        node = scanner.read_bracketed()
        scanner.take(_AFTER_BRACKETS)
        return node
    line = scanner.line
    if plain := scanner.take(_PLAIN):
        return scalar(line, plain[0])
    raise scanner.error()


def _take_titles(tokens: deque[_Token]) -> list[Line]:
    """Remove and return the lines of prose above and below the document."""
    titles = []
    for _ in ("top", "bottom"):
        while (
            tokens
            and tokens[0].is_bare_line
            and not looks_like_data(strip_marks(str(tokens[0].node)))
        ):
            titles.append(tokens.popleft().node.quote)
        tokens.reverse()
    return titles


def _read_block(tokens: deque[_Token], depth: int) -> Node:
    """Take one value, list or mapping from the front of the tokens."""
    first = tokens[0]
    if first.kind == "value" or depth > MAX_DEPTH:
        tokens.popleft()
        return first.node
    block = Node(first.node.line)
    while tokens and (tokens[0].kind, tokens[0].column) == (first.kind, first.column):
        head = tokens.popleft()
        if head.kind == "key":
            block.keys.append(str(head.node))
        # A list may stand at the same depth as its key.
        hangs = head.kind == "key" and bool(tokens) and tokens[0].kind == "dash"
        if tokens and tokens[0].column + hangs > head.column:
            block.items.append(_read_block(tokens, depth + 1))
        else:
            block.items.append(Node(head.node.line, ""))
        if _TEXT_BLOCK.fullmatch(block.items[-1].text or ""):
            while tokens and tokens[0].column > head.column:
                tokens.popleft()
    return block
