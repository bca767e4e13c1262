"""Between them, the releases' folders hold all that a user can store or write.

If one of these fails, put what is new into a folder for the coming release. The folders
of past releases never change.
"""

import ast
from itertools import chain
from pathlib import Path
import re

from homeassistant.setup import async_setup_component

from custom_components import sun_almanac
from custom_components.sun_almanac.actions import notes
from custom_components.sun_almanac.actions.queries import ACTIONS
from custom_components.sun_almanac.condition import CONDITIONS
from custom_components.sun_almanac.const import DOMAIN, PlaceKind
from custom_components.sun_almanac.flows.blind_form import SECTIONS
from custom_components.sun_almanac.settings.blinds import DETAIL_KEYS
from custom_components.sun_almanac.settings.options import PlaceOptions
from custom_components.sun_almanac.settings.timing import PERIOD_FIELDS
from custom_components.sun_almanac.shading.terms import Kind
from custom_components.sun_almanac.solar.sky.obstacle import Obstacle
from custom_components.sun_almanac.solar.sky.window import Window
from custom_components.sun_almanac.subentry_kinds import SUBENTRY_KINDS
from custom_components.sun_almanac.support.store import AlmanacStore
from custom_components.sun_almanac.trigger import TRIGGERS
from tests.integration.upgrades.release import RELEASES

ENTRIES = [entry for release in RELEASES for entry in release.entries]


def pairs(fields_by_name):
    """Return each name, alone and with each of its fields."""
    return {
        f"{name} {field}".strip()
        for name, fields in fields_by_name
        for field in ("", *fields)
    }


def steps(node, kind):
    """Yield the name and the fields of each of our steps of a kind."""
    if isinstance(node, dict):
        domain, _, name = str(node.get(kind)).partition(".")
        if domain == DOMAIN:
            yield name, node.get("data" if kind == "action" else "options", {})
        node = list(node.values())
    if isinstance(node, list):
        for each in node:
            yield from steps(each, kind)


def unused(kind, table):
    used = pairs(steps([release.automations for release in RELEASES], kind))
    return pairs(table.items()) - used


def test_every_trigger_is_used_with_every_field():
    table = {name: each.validators for name, each in TRIGGERS.items()}
    assert unused("trigger", table) == set()


def test_every_condition_is_used_with_every_field():
    table = {name: each.validators for name, each in CONDITIONS.items()}
    assert unused("condition", table) == set()


async def test_every_action_is_used_with_every_field(hass):
    assert await async_setup_component(hass, DOMAIN, {})
    table = {name: each.validators for name, each in ACTIONS.items()}
    table["remember"] = notes.VALIDATORS

    assert table.keys() == hass.services.async_services_for_domain(DOMAIN).keys()
    assert unused("action", table) == set()


def test_every_kind_of_place_is_stored():
    assert {entry["data"]["kind"] for entry in ENTRIES} == set(PlaceKind)


def test_every_kind_of_blind_is_stored():
    blinds = [
        each["data"]
        for entry in ENTRIES
        for each in entry["subentries"]
        if each["subentry_type"] == "blind"
    ]
    assert {each.get("kind", Kind.BLIND) for each in blinds} == set(Kind)


def test_every_subentry_is_stored_with_every_field():
    fields = {
        "window": set(Window._fields) - {"key"},
        "obstacle": Obstacle._fields,
        "period": PERIOD_FIELDS,
        "blind": ("cover", "window", "night", *chain(*SECTIONS.values()), *DETAIL_KEYS),
    }
    stored = pairs(
        (each["subentry_type"], each["data"])
        for entry in ENTRIES
        for each in entry["subentries"]
    )

    assert (
        pairs((kind, fields.get(kind, ())) for kind in SUBENTRY_KINDS) - stored == set()
    )


def test_every_option_is_stored():
    asked = set()

    class Options(dict):
        """Notes what is looked up, since no one table has all options."""

        def __contains__(self, key):
            asked.add(key)
            return False

        def get(self, key, default=None):
            asked.add(key)
            return default

    PlaceOptions.of(Options())

    assert asked == {key for entry in ENTRIES for key in entry["options"]}


def store_keys():
    """Yield the key of each store that the code makes, with `*` for a variable part."""
    for path in Path(sun_almanac.__file__).parent.rglob("*.py"):
        code = path.read_text("utf-8")
        assert "helpers.storage" not in code or path.name == "store.py"
        for node in ast.walk(ast.parse(code)):
            if isinstance(node, ast.Call) and ast.unparse(node.func) == "AlmanacStore":
                name = ast.unparse(node.args[1]).removeprefix("f").strip("'")
                yield f"{DOMAIN}." + re.sub(r"{?entry\.entry_id}?", "*", name)


async def test_a_store_outlasts_a_power_cut(hass):
    # Only with this does Home Assistant sync a store to the disk.
    assert AlmanacStore(hass, "any")._atomic_writes


def test_every_store_is_stored():
    entry_id = "|".join(entry["entry_id"] for entry in ENTRIES)
    stored = {
        re.sub(entry_id, "*", key)
        for release in RELEASES
        for key in release.json("storage.json")
    }

    assert set(store_keys()) == stored
