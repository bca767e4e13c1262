"""The manual's examples work, and its links and tables are whole."""

import re

from homeassistant.components.automation.config import async_validate_config_item
from homeassistant.util.yaml import parse_yaml
import pytest

from custom_components.sun_almanac.condition import CONDITIONS
from custom_components.sun_almanac.const import DOMAIN
from custom_components.sun_almanac.entities import (
    binary_sensor_table,
    light_table,
    moon_table,
    sensor_table,
)
from custom_components.sun_almanac.entities.size_table import SIZE_KEYS
from custom_components.sun_almanac.solar import Event
from custom_components.sun_almanac.trigger import TRIGGERS
from scripts.live.project import ROOT
from tests.integration.household import moon, period, window

PAGES = {
    path: path.read_text("utf-8")
    for path in (ROOT / "README.md", *sorted(ROOT.glob("docs/*.md")))
}
CARD_SOURCE = (ROOT / "card" / "src" / "config.ts").read_text("utf-8")


def examples(language):
    return [
        pytest.param(block, id=f"{path.stem}-{index}")
        for path, text in PAGES.items()
        for index, block in enumerate(
            re.findall(rf"```{language}\n(.*?)```", text, re.DOTALL)
        )
    ]


def our_calls(steps):
    return [step for step in steps if step.get("action", "").startswith(DOMAIN)]


@pytest.mark.parametrize("text", examples("yaml"))
async def test_yaml_example(hass, house, text):
    """An example is a card, a whole automation or a call of an action."""
    lamp = period("Morning lamp", "06:20:00", "sunrise", end_offset=600)
    await house.add_place(subentries=[window("Kitchen", 135), lamp, moon()])
    example = parse_yaml(text)

    if "type" in example:
        assert example.pop("type") == "custom:sun-almanac-card"
        words = [*example, example.get("view", "day"), *example.get("figures", ())]
        assert set(words) <= {*re.findall(r"\w+", CARD_SOURCE), *Event}
        return
    if "triggers" in example:
        assert await async_validate_config_item(hass, "example", example)
    for call in our_calls(example.get("actions", [example])):
        assert await house.act(call["action"].split(".")[1], **call.get("data", {}))
    assert "triggers" in example or our_calls([example])
    for entity_id in re.findall(
        r"(?:sensor|calendar)\.(?:home|kitchen|morning)_\w+", text
    ):
        assert any(each.endswith(entity_id) for each in hass.states.async_entity_ids())


@pytest.mark.parametrize("text", examples("python"))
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


def test_every_entity_and_event_is_in_the_manual():
    tables = (
        module_table
        for module in (binary_sensor_table, sensor_table)
        for module_table in (module.PLACE_SENSORS, module.SKYLINE_SENSORS)
    )
    light = (
        *light_table.place_light_sensors(has_source=True),
        *light_table.SOURCE_SENSORS,
    )
    names = {
        *Event,
        *SIZE_KEYS,
        *(
            row.key
            for rows in (*tables, light, moon_table.SENSORS, moon_table.BINARY_SENSORS)
            for row in rows
        ),
    }
    assert names <= set(re.findall(r"`(\w+)`", "".join(PAGES.values())))


def test_every_trigger_and_condition_is_in_the_manual():
    manual = PAGES[ROOT / "docs" / "automations.md"]
    assert {*TRIGGERS, *CONDITIONS} <= set(re.findall(r"`(\w+)`", manual))
