"""The content of each generated file."""

import json
from pathlib import Path
from typing import Any

import yaml

from .descriptions import describe
from .icons import icons
from .tables import operations
from .translations import translations

_HEADER = """\
# Made by scripts/generate from the code's tables and scripts/generator/editor.py.
# Do not edit.
"""


def render(texts_folder: Path) -> dict[str, str]:
    """Return every file's content, by its path in the integration."""
    files = {"icons.json": _json(icons())}
    for category, table in operations().items():
        described = {name: describe(each) for name, each in table.items()}
        files[f"{category}.yaml"] = _yaml(described)
    for language, tree in translations(texts_folder).items():
        files[f"translations/{language}.json"] = _json(tree)
    return files


def stale(files: dict[str, str], folder: Path) -> dict[str, str]:
    """Return the files that a folder lacks, or has with another content."""
    return {
        name: content
        for name, content in files.items()
        if not (folder / name).exists() or (folder / name).read_text("utf-8") != content
    }


def _json(tree: dict[str, Any]) -> str:
    return json.dumps(tree, ensure_ascii=False, indent=2) + "\n"


def _yaml(tree: dict[str, Any]) -> str:
    body: str = yaml.safe_dump(_shared(tree, {}), allow_unicode=True, sort_keys=False)
    return _HEADER + body


def _shared(tree: Any, seen: dict[str, Any]) -> Any:
    """Make equal branches one object, which YAML then spells out only once."""
    if isinstance(tree, dict):
        tree = {key: _shared(branch, seen) for key, branch in tree.items()}
    return seen.setdefault(repr(tree), tree)
