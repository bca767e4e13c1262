"""`translations/*.json`: the texts, laid out as Home Assistant wants them."""

from collections.abc import Iterable, Iterator
from functools import cache
from itertools import product
import json
from pathlib import Path
import re
from typing import Any

from custom_components.sun_almanac.solar import Event

from . import INTEGRATION, GeneratorError
from .selector import choices
from .tables import entities, operations
from .texts import Texts
from .worded import with_own_placeholders

type Entries = Iterator[tuple[str, str]]
"""Texts with their dotted keys in the translation file."""

_PLACE_DESCRIPTION = "fields.config_entry_id.description"


def translations(folder: Path) -> dict[str, dict[str, Any]]:
    """Return the translations of each language in a folder, or raise every mistake."""
    languages = {path.stem: Texts(path) for path in sorted(folder.glob("*.yaml"))}
    trees = {name: _nested(_entries(texts, name)) for name, texts in languages.items()}
    english = languages["en"]
    if mistakes := [m for each in languages.values() for m in each.mistakes(english)]:
        raise GeneratorError("\n".join(mistakes))
    return trees


def _entries(texts: Texts, language: str) -> Entries:
    yield "title", json.loads((INTEGRATION / "manifest.json").read_bytes())["name"]
    for flow in ("config", "options", "config_subentries"):
        for key, text in _below(flow, texts.under(flow)):
            yield key, with_own_placeholders(key, text, language)
    yield from _skyline_errors(texts)
    yield from _entities(texts)
    yield from _operations(texts)
    yield from _selectors(texts)
    refused = sorted(_in_code(r'refusal\(\s*"(\w+)"'))
    for key in (*_named_in_code(texts, "exceptions"), *refused):
        yield f"exceptions.{key}.message", texts.get(f"exceptions.{key}")
    for key in _named_in_code(texts, "issues"):
        yield from _same(texts, f"issues.{key}.title", f"issues.{key}.description")


def _skyline_errors(texts: Texts) -> Entries:
    """Yield each problem of a line twice: with the line's number, and without."""
    for key, problem in texts.under("skyline_line.problems").items():
        if "{text}" in problem:
            numbered = texts.get("skyline_line.with_number")
            unnumbered = problem[0].upper() + problem[1:]
        else:
            numbered = texts.get("skyline_line.with_number_and_text")
            unnumbered = texts.get("skyline_line.with_text")
        for name, frame in ((key, numbered), (f"{key}_unnumbered", unnumbered)):
            yield f"options.error.{name}", frame.replace("{problem}", problem)


def _entities(texts: Texts) -> Entries:
    for platform, table in entities().items():
        for name, entity in table.items():
            key = f"{platform}.{name}"
            yield f"entity.{key}.name", texts.get(f"{key}.name", key)
            for state in entity.states:
                own = f"{key}.state.{state}"
                usual = f"binary_states.{state}" if platform == "binary_sensor" else own
                yield f"entity.{own}", texts.get(own, usual)
            if entity.has_attributes:
                own = f"{key}.state_attributes"
                branch = "today_attributes" if name.endswith("_today") else own
                yield from _below(f"entity.{own}", texts.under(branch))


def _operations(texts: Texts) -> Entries:
    for category, table in operations().items():
        for name, operation in table.items():
            key = f"{category}.{name}"
            yield from _same(texts, f"{key}.name", f"{key}.description")
            for field in operation.all_validators:
                for shared in (f"fields.{field}.name", f"fields.{field}.description"):
                    text = texts.get(f"{key}.{shared}", shared)
                    if shared == _PLACE_DESCRIPTION and operation.target_kind:
                        text += f" {texts.get('fields.target.description')}"
                    yield f"{key}.{shared}", text
            for section in operation.sections:
                yield f"{key}.sections.{section}.name", texts.get(f"sections.{section}")


def _selectors(texts: Texts) -> Entries:
    """Yield the labels of the editor's choices, and then those of the dialogs."""
    # The events' labels keep the order of `Event`, whatever the editor lists first.
    options: dict[str, list[str]] = {"event": list(Event)}
    for table in operations().values():
        for operation in table.values():
            for field, validator in operation.all_validators.items():
                if choice := choices(field, validator):
                    options.setdefault(choice[0], []).extend(choice[1])
    for key in _named_in_code(texts, "selector"):
        options.setdefault(key, texts.names_in(f"selector.{key}"))
    del options["units"]
    yield from _units(texts)
    for key, names in options.items():
        branch = "choices" if key == "tabs" else "options"
        for name in names:
            yield f"selector.{key}.{branch}.{name}", texts.get(f"selector.{key}.{name}")


def _units(texts: Texts) -> Entries:
    """Yield each pair of a skyline's units, by the name that its reader gives it."""
    azimuths, heights = (
        [
            (key.removeprefix(column), text)
            for key, text in texts.under("selector.units").items()
            if key.startswith(column)
        ]
        for column in ("azimuths_", "heights_")
    )
    for pair in product(azimuths, heights):
        units, labels = zip(*pair, strict=True)
        name = "_".join(dict.fromkeys(units))
        yield f"selector.units.options.{name}", ", ".join(labels)


def _same(texts: Texts, *keys: str) -> Entries:
    return ((key, texts.get(key)) for key in keys)


def _below(branch: str, texts: dict[str, str]) -> Entries:
    return ((f"{branch}.{key}", text) for key, text in texts.items())


def _named_in_code(texts: Texts, branch: str) -> list[str]:
    """Return a branch's keys that the code has in quotes, leaving the rest unused."""
    return [key for key in texts.names_in(branch) if key in _in_code(r'"(\w+)"')]


@cache
def _in_code(pattern: str) -> set[str]:
    modules = (path.read_text("utf-8") for path in INTEGRATION.rglob("*.py"))
    return {found for code in modules for found in re.findall(pattern, code)}


def _nested(entries: Iterable[tuple[str, str]]) -> dict[str, Any]:
    tree: dict[str, Any] = {}
    for key, text in entries:
        *parents, leaf = key.split(".")
        branch = tree
        for parent in parents:
            branch = branch.setdefault(parent, {})
        branch[leaf] = text
    return tree
