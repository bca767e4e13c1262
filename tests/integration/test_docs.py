"""The manual's examples work, and its links and tables are whole."""

import json
import re

from homeassistant.util.yaml import parse_yaml
import pytest

from custom_components.sun_almanac.condition import CONDITIONS
from custom_components.sun_almanac.const import DOMAIN, MOON_PREFIX
from custom_components.sun_almanac.solar import Event
from custom_components.sun_almanac.trigger import TRIGGERS
from scripts.generator.tables import entities
from scripts.live.project import ROOT
from tests.integration.manual import PAGES, examples

CARD_SOURCE = (ROOT / "card" / "src" / "config.ts").read_text("utf-8")


def each_example(language):
    blocks = examples(language)
    return pytest.mark.parametrize("text", blocks.values(), ids=blocks)


@each_example("yaml")
async def test_yaml_example(house, text):
    """An example is a card or a call of an action, unless another test runs it."""
    example = parse_yaml(text)
    if "type" in example:
        assert example.pop("type") == "custom:sun-almanac-card"
        words = [*example, example.get("view", "day"), *example.get("figures", ())]
        assert set(words) <= {*re.findall(r"\w+", CARD_SOURCE), *Event}
    elif "action" in example:
        (site,) = examples("json").values()
        await house.add_place(options={"site": json.loads(site)})
        name = example["action"].removeprefix(f"{DOMAIN}.")
        assert await house.act(name, **example.get("data", {}))
    else:
        assert example.keys() & {"triggers", "logbook"}


@each_example("python")
def test_python_example_prints_its_comments(text, capsys):
    exec(text, {})
    assert capsys.readouterr().out.splitlines() == re.findall(r"  # (.*)", text)


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.stem)
def test_links_lead_somewhere(path):
    for target, anchor in re.findall(r"\]\((?!https:)([^)#]*)#?([^)]*)\)", PAGES[path]):
        page = (path.parent / target).resolve() if target else path
        assert page.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", PAGES[page].lower(), re.MULTILINE)
            assert anchor in [
                re.sub(r"[^\w -]", "", h).replace(" ", "-") for h in headings
            ]


def test_the_pictures_are_those_that_the_manual_shows():
    shown = set(re.findall(r"images/([\w-]+\.png)", "".join(PAGES.values())))
    assert shown == {path.name for path in ROOT.glob("docs/images/*")}


def test_every_page_can_be_reached_from_the_readme():
    linked = set(re.findall(r"\(docs/([\w-]+\.md)", PAGES[ROOT / "README.md"]))
    assert linked == {path.name for path in ROOT.glob("docs/*.md")}


def test_every_entity_and_event_is_in_the_manual():
    names = {
        *Event,
        *(
            key.removeprefix(MOON_PREFIX)
            for table in entities().values()
            for key in table
        ),
    }
    assert names <= set(re.findall(r"`(\w+)`", "".join(PAGES.values())))


def test_every_trigger_and_condition_is_in_the_manual():
    manual = PAGES[ROOT / "docs" / "automations.md"]
    assert {*TRIGGERS, *CONDITIONS} <= set(re.findall(r"`(\w+)`", manual))
