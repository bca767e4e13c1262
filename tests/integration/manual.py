"""The manual's pages, and the examples in them."""

import re

from homeassistant.util.yaml import parse_yaml

from scripts.live.project import ROOT

PAGES = {
    path: path.read_text("utf-8")
    for path in (ROOT / "README.md", *sorted(ROOT.glob("docs/*.md")))
}


def examples(language):
    """Return each by its page and its number there."""
    return {
        f"{path.stem}-{index}": block
        for path, text in PAGES.items()
        for index, block in enumerate(
            re.findall(rf"```{language}\n(.*?)```", text, re.DOTALL)
        )
    }


def example_with(words):
    """Return the one YAML example that has some words."""
    (text,) = (each for each in examples("yaml").values() if words in each)
    return parse_yaml(text)
