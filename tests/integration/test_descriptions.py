"""Home Assistant loads the generated files, and they agree with what really runs."""

from functools import reduce
import json
import logging
from pathlib import Path

import hass_frontend
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import condition, entity_registry as er, service, trigger
from homeassistant.helpers.icon import async_get_icons
from homeassistant.helpers.translation import async_get_translations
from homeassistant.setup import async_setup_component
from homeassistant.util.yaml import load_yaml_dict
import pytest

from custom_components.sun_almanac.actions import notes
from custom_components.sun_almanac.actions.queries import ACTIONS, Action
from custom_components.sun_almanac.condition import CONDITIONS
from custom_components.sun_almanac.const import DOMAIN
from custom_components.sun_almanac.solar.skyline_reader import SkylineProblem
from custom_components.sun_almanac.trigger import TRIGGERS
from scripts.live.project import INTEGRATION, ROOT
from tests.integration.household import (
    LONDON,
    blind,
    level,
    moon,
    period,
    skyline,
    window,
)

LANGUAGES = ("de", "es", "fr", "nl")
PLATFORMS = {
    "services": (service, ACTIONS | {"remember": Action(None, notes.VALIDATORS)}),
    "triggers": (trigger, TRIGGERS),
    "conditions": (condition, CONDITIONS),
}


def read(name):
    return json.loads((INTEGRATION / name).read_bytes())


def flat(tree, prefix=""):
    if not isinstance(tree, dict):
        return {prefix[1:]: tree}
    parts = (flat(branch, f"{prefix}.{key}") for key, branch in tree.items())
    return reduce(dict.__or__, parts, {})


ENGLISH = read("translations/en.json")


async def describe(hass, category):
    """Return each action's, trigger's or condition's fields, out of their sections."""
    assert await async_setup_component(hass, DOMAIN, {})
    await hass.async_block_till_done()
    loaded = await PLATFORMS[category][0].async_get_all_descriptions(hass)
    ours = loaded.get(DOMAIN) or {
        name.removeprefix(f"{DOMAIN}."): each
        for name, each in loaded.items()
        if name.startswith(f"{DOMAIN}.")
    }
    return {
        name: {
            field: details
            for key, part in each["fields"].items()
            for field, details in part.get("fields", {key: part}).items()
        }
        for name, each in ours.items()
    }


@pytest.mark.parametrize("category", PLATFORMS)
async def test_every_field_is_described(hass, category):
    described, code = await describe(hass, category), PLATFORMS[category][1]
    icons = (await async_get_icons(hass, category, [DOMAIN]))[DOMAIN]
    assert described.keys() == code.keys() == icons.keys() == ENGLISH[category].keys()

    for name, fields in described.items():
        assert ENGLISH[category][name].get("fields", {}).keys() == fields.keys()
        for field, validator in code[name].validators.items():
            if "default" in fields[field]:
                validator(field, fields[field]["default"])


@pytest.mark.parametrize("category", PLATFORMS)
def test_a_field_takes_every_option_and_limit_that_its_selector_offers(category):
    for row in PLATFORMS[category][1].values():
        for name, field in row.validators.items():
            if number := field.selector.get("number"):
                for limit in (number["min"], number["max"]):
                    assert field(name, limit) == limit
            elif select := field.selector.get("select"):
                for option in select["options"]:
                    value = [option] if select.get("multiple") else option
                    assert field(name, value) == value


@pytest.mark.parametrize("action", ACTIONS)
async def test_an_action_is_described_with_the_fields_that_it_takes(
    hass, house, action
):
    described = (await describe(hass, "services"))[action]
    with pytest.raises(ServiceValidationError) as refusal:
        await house.act(action, nonsense=1)
    accepted = refusal.value.translation_placeholders["choices"].split(", ")
    assert described.keys() == set(accepted)


async def test_a_new_trigger_starts_with_its_event_and_is_not_shifted(hass):
    # The editor keeps the fields' order, and switches on all that have a default.
    for name, fields in (await describe(hass, "triggers")).items():
        # This one stands beside the limits that it is about.
        fields.pop("hold_at_limits", None)
        required = [bool(details.get("required")) for details in fields.values()]
        assert required == sorted(required, reverse=True), name
        for field, details in fields.items():
            if not details.get("required"):
                assert not any(details.get("default", {}).values()), field


async def test_every_entity_has_a_name_and_an_icon(hass, house):
    sized = window("w", 180, width=1, height=1, slat_width=0.08, slat_spacing=0.07)
    entry = await house.add_place(
        subentries=[
            sized,
            level("e", 5),
            period("p", "sunset", "23:00"),
            moon(),
            blind("b", "w"),
        ],
        options=skyline(LONDON, [[0, 5]]) | {"sunshine_source": "weather.home"},
    )
    entities = er.async_entries_for_config_entry(er.async_get(hass), entry.entry_id)
    keys = {(entity.domain, entity.translation_key) for entity in entities}
    icons = (await async_get_icons(hass, "entity", [DOMAIN]))[DOMAIN]
    for table in (icons, ENGLISH["entity"]):
        assert {(domain, key) for domain in table for key in table[domain]} == keys


def test_every_icon_exists():
    icon_list = Path(hass_frontend.where(), "static", "mdi", "iconList.json")
    known = {f"mdi:{icon['name']}" for icon in json.loads(icon_list.read_bytes())}
    assert set(flat(read("icons.json")).values()) <= known


def test_every_problem_of_a_skyline_has_a_message():
    problems = set(SkylineProblem) - {SkylineProblem.AZIMUTH_ZERO_UNKNOWN}
    assert problems <= ENGLISH["options"]["error"].keys()


@pytest.mark.parametrize("language", LANGUAGES)
async def test_a_language_is_loaded(hass, language):
    english, texts = flat(ENGLISH), flat(read(f"translations/{language}.json"))
    loaded = await async_get_translations(hass, language, "entity", [DOMAIN])
    key = "entity.sensor.next_sunset.name"
    assert loaded[f"component.{DOMAIN}.{key}"] == texts[key] != english[key]


@pytest.mark.parametrize(
    ("language", "name"),
    [("de", "Südwest"), ("es", "Suroeste"), ("fr", "Sud-ouest"), ("nl", "Zuidwest")],
)
async def test_a_window_takes_its_direction_in_the_homes_language(
    hass, house, language, name
):
    hass.config.language = language
    entry, flows = await house.add_place(), hass.config_entries.subentries
    form = await flows.async_init(
        (entry.entry_id, "window"), context={"source": "user"}
    )
    for answer in ({"name": "w", "azimuth": name}, {}):
        await flows.async_configure(form["flow_id"], answer)
    await hass.async_block_till_done()
    assert [each.data["azimuth"] for each in entry.subentries.values()] == [225]


def test_all_yaml_loads_without_a_warning(caplog):
    paths = [*INTEGRATION.glob("*.yaml"), *ROOT.glob("blueprints/**/*.yaml")]
    assert all(load_yaml_dict(path) for path in paths)
    assert [r.message for r in caplog.records if r.levelno >= logging.WARNING] == []
