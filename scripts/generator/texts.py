"""One language's file in `texts/`, and what is wrong with it."""

from collections.abc import Iterator
from pathlib import Path
import re
from typing import Any

import yaml

from . import GeneratorError
from .repeats import REPEATS

_PLACEHOLDER = re.compile(r"\{\w+\}")
# The frontend reads an apostrophe before a brace as an escape, and `<a` as a tag.
_MARKUP = re.compile(r"'\{|<\w")


class Texts:
    """Gives out texts by their dotted keys, and notes which were asked for."""

    def __init__(self, path: Path) -> None:
        self._file = f"texts/{path.name}"
        self._mistakes: dict[str, str] = {}
        self._used: set[str] = set()
        try:
            # Nodes keep duplicate keys, and leave `on`, `off` and `No` as words.
            root = yaml.compose(path.read_text("utf-8"), yaml.BaseLoader)
        except yaml.YAMLError as error:
            raise GeneratorError(f"{self._file} is not valid YAML: {error}") from error
        if not isinstance(root, yaml.MappingNode):
            raise GeneratorError(f"{self._file} has no texts")
        self._written = dict(self._read(root))
        self._texts = dict(self._written)
        for copy, original in REPEATS.items():
            self._repeat(copy, original)

    def get(self, *keys: str) -> str:
        """Return the text of the first key that has one. The last is the usual one."""
        for key in keys:
            if key in self._texts:
                self._used.add(key)
                return self._texts[key]
        self._mistakes.setdefault(keys[-1], "is missing")
        return ""

    def under(self, branch: str) -> dict[str, str]:
        """Return all texts of a branch, by the rest of their keys."""
        return {rest: self.get(f"{branch}.{rest}") for rest in self._keys_in(branch)}

    def names_in(self, branch: str) -> list[str]:
        """Return the keys that are right under a branch."""
        return list(dict.fromkeys(key.split(".")[0] for key in self._keys_in(branch)))

    def mistakes(self, english: Texts) -> list[str]:
        """Return what is wrong, once every text that is needed has been asked for."""
        found = dict(self._mistakes)
        for key in self._written.keys() - self._used:
            found.setdefault(key, "is unused")
        for key in english._written.keys() & english._used - self._written.keys():
            found.setdefault(key, "is missing")
        for key, text in self._written.items():
            if key not in english._written:
                found.setdefault(key, "is not in the English")
            elif _placeholders(text) != (
                wanted := _placeholders(english._written[key])
            ):
                found.setdefault(key, f"must have the English placeholders: {wanted}")
        return [f"{self._file}: {key} {found[key]}" for key in sorted(found)]

    def _keys_in(self, branch: str) -> list[str]:
        start = f"{branch}."
        return [key.removeprefix(start) for key in self._texts if key.startswith(start)]

    def _repeat(self, copy: str, original: str) -> None:
        ends = [f".{rest}" for rest in self._keys_in(original)]
        for end in [""] if original in self._texts else ends:
            self._texts.setdefault(copy + end, self._texts[original + end])
        if not ends and original not in self._texts:
            self._mistakes.setdefault(original, "is missing")

    def _read(self, mapping: Any, start: str = "") -> Iterator[tuple[str, str]]:
        seen = set()
        for name, node in mapping.value:
            if (key := f"{start}{name.value}") in seen:
                line = name.start_mark.line + 1
                self._mistakes[key] = f"is there a second time, on line {line}"
            seen.add(key)
            if isinstance(node, yaml.MappingNode):
                yield from self._read(node, f"{key}.")
            elif isinstance(node, yaml.SequenceNode):
                self._mistakes[key] = "is a list; put the text in quotes"
            else:
                if flaw := _flaw(node.value):
                    self._mistakes[key] = flaw
                elif _is_cut_short(node):
                    self._mistakes[key] = "is cut short by #; put the text in quotes"
                yield key, node.value


def _is_cut_short(node: Any) -> bool:
    """Return whether YAML takes the rest of an unquoted text's line for a comment."""
    rest = node.end_mark.buffer[node.end_mark.pointer :].partition("\n")[0]
    return node.style is None and rest.lstrip().startswith("#")


def _placeholders(text: str) -> str:
    return ", ".join(sorted(set(_PLACEHOLDER.findall(text)))) or "none"


def _flaw(text: str) -> str | None:
    if not text:
        return "is empty"
    if text != text.strip():
        return "begins or ends with a space or a line break"
    if re.search("[{}]", _PLACEHOLDER.sub("", text)):
        return "has a brace that is no part of a placeholder"
    if markup := _MARKUP.search(text):
        return f"has {markup[0]}, which the frontend would take for markup"
    return None
