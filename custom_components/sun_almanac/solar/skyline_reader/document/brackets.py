"""A document's nodes, and the parser for values in brackets.

Unlike `json`, it keeps line numbers, comments and repeated keys, and takes
bare words and Python's tuples.
"""

from contextlib import suppress
from dataclasses import dataclass, field
import json
import re

from ..errors import SkylineError, SkylineProblem
from ..records import Line

MAX_DEPTH = 20
_LONGEST_QUOTE = 200

QUOTED = r""""(?:[^"\\]|\\.)*+"|'(?:[^']|'')*+'"""
_STRING = re.compile(QUOTED, re.DOTALL)
_SPACE_OR_COMMENT = re.compile(r"\s++|(?:#|//)[^\n]*+|/\*.*?(?:\*/|\Z)", re.DOTALL)
_SCALAR = re.compile(
    rf"""{QUOTED}|(?![("'])(?:[^\n\[\]{{}}(),:#/]|/(?![/*])|\([^()\n]*+\))++""",
    re.DOTALL,
)
_CLOSERS = {"[": "]", "{": "}", "(": ")"}


@dataclass(slots=True)
class Node:
    """A scalar's `text`, a list's `items`, or a mapping's `keys` and `items`."""

    line: int | None
    text: str | None = None
    items: list[Node] = field(default_factory=list)
    keys: list[str] = field(default_factory=list)
    is_quoted: bool = False
    is_bracketed: bool = False

    @property
    def entries(self) -> list[tuple[str, Node]]:
        """A mapping's keys with their values; nothing for other nodes."""
        return list(zip(self.keys, self.items, strict=False))

    @property
    def quote(self) -> Line:
        """The node as an error shows it."""
        return Line(self.line, str(self))

    def __str__(self) -> str:
        """Write the start of the node on one line."""
        if self.text is not None:
            return self.text
        if self.keys:
            entries = self.entries[:_LONGEST_QUOTE]
            return "{" + ", ".join(f"{key}: {item}" for key, item in entries) + "}"
        return "[" + ", ".join(map(str, self.items[:_LONGEST_QUOTE])) + "]"


def scalar(line: int | None, text: str) -> Node:
    """Return the node of a word or of a quoted string."""
    text = text.strip()
    if not _STRING.fullmatch(text):
        return Node(line, text)
    inner = text[1:-1]
    if "\\" in inner:
        with suppress(ValueError):
            inner = json.loads(text, strict=False)
    return Node(line, inner, is_quoted=True)


class Scanner:
    """A position in a text, with its line and the comments passed on the way."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.position = 0
        self.comments: list[Line] = []
        self._lines_passed = 0
        self._is_one_line = "\n" not in text.strip()

    @property
    def line(self) -> int | None:
        """The line's number, which is of no help if there is only one."""
        return None if self._is_one_line else self._lines_passed + 1

    def take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        """Move past the pattern if it comes next."""
        if match := pattern.match(self.text, self.position):
            self._lines_passed += match[0].count("\n")
            self.position = match.end()
        return match

    def error(self) -> SkylineError:
        """Return a syntax error at this position."""
        end = min(self.position, len(self.text.rstrip()))
        line = self.line and self.text.count("\n", 0, end) + 1
        context = self.text[max(0, end - 20) : end + 20]
        return SkylineError(SkylineProblem.INVALID_JSON, line, context)

    def read_bracketed(self, depth: int = 0) -> Node:
        """Read the value that comes next."""
        opener = self._peek()
        line = self.line
        if opener not in _CLOSERS:
            if match := self.take(_SCALAR):
                return scalar(line, match[0])
            raise self.error()
        if depth >= MAX_DEPTH:
            raise SkylineError(SkylineProblem.INVALID_JSON, line)
        self.position += 1
        node = Node(line, is_bracketed=True)
        while not self._take_sign(_CLOSERS[opener]):
            self._read_entry(node, opener == "{", depth + 1)
            if not self._take_sign(",") and self._peek() != _CLOSERS[opener]:
                raise self.error()
        return node

    def _read_entry(self, parent: Node, needs_key: bool, depth: int) -> None:
        first = self.read_bracketed(depth)
        if first.text is not None and self._take_sign(":"):
            value = self.read_bracketed(depth)
            if needs_key:
                parent.keys.append(first.text)
            else:
                value = Node(first.line, items=[value], keys=[first.text])
            parent.items.append(value)
        elif needs_key:
            raise self.error()
        else:
            parent.items.append(first)

    def _peek(self) -> str:
        while match := self.take(_SPACE_OR_COMMENT):
            if not match[0].isspace():
                self.comments.append(Line(self.line, match[0]))
        return self.text[self.position : self.position + 1]

    def _take_sign(self, sign: str) -> bool:
        found = self._peek() == sign
        self.position += found
        return found
