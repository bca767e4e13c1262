"""A home with places and automations, set up and read as a user would."""

from datetime import datetime
import time
from typing import NamedTuple
from unittest.mock import PropertyMock, patch

from homeassistant.components.automation.config import async_validate_config_item
from homeassistant.config_entries import ConfigSubentryData
from homeassistant.core import callback
from homeassistant.helpers import entity_registry as er, issue_registry as ir
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.sun_almanac.const import DOMAIN


class Site(NamedTuple):
    latitude: float
    longitude: float
    time_zone: str


LONDON = Site(51.50, -0.13, "Europe/London")
EDINBURGH = Site(55.95, -3.19, "Europe/London")
TROMSO = Site(69.65, 18.96, "Europe/Oslo")
REYKJAVIK = Site(64.15, -21.94, "Atlantic/Reykjavik")
UTRECHT = Site(52.09, 5.12, "Europe/Amsterdam")
BRISBANE = Site(-27.47, 153.03, "Australia/Brisbane")
SOUTH_POLE = Site(-90.0, 0.0, "UTC")

_TRIGGER_DATA = (
    "id",
    "event",
    "event_time",
    "fallback",
    "limit",
    "azimuth",
    "elevation",
    "config_entry_id",
    "entity_id",
)


def fixed(site):
    return {"kind": "coordinates", **site._asdict()}


def window(name, azimuth, **details):
    return _subentry("window", name, {"azimuth": azimuth, **details})


def obstacle(name, azimuth, distance, width, height, **details):
    lengths = {"distance": distance, "width": width, "height": height}
    return _subentry("obstacle", name, {"azimuth": azimuth, **lengths, **details})


def level(name, elevation):
    return _subentry("elevation", name, {"elevation": elevation})


def period(name, start, end, **details):
    return _subentry("period", name, {"start": start, "end": end, **details})


def blind(name, window, **details):
    """Return a blind of the cover that has its name."""
    data = {"cover": f"cover.{name.lower()}", "window": window, **details}
    return _subentry("blind", name, data)


def moon():
    return _subentry("moon", "Moon", {})


def _subentry(kind, name, data):
    """Return a subentry whose id is its name."""
    return ConfigSubentryData(
        subentry_id=name, subentry_type=kind, title=name, data=data, unique_id=None
    )


def skyline(site, points):
    """Return the options that hold a skyline."""
    return {"skyline": {"points": points, "latitude": site[0], "longitude": site[1]}}


def trigger(kind, **options):
    return {"trigger": f"{DOMAIN}.{kind}", "options": options}


def window_trigger(target, **options):
    return {**trigger("window", **options), "target": target}


def aimed(config, **target):
    return {**config, "target": target}


def condition(kind, **options):
    return {"condition": f"{DOMAIN}.{kind}", "options": options}


class Run(NamedTuple):
    """One run of an automation."""

    time: float
    trigger: dict
    extra: dict


class Household:
    def __init__(self, hass):
        self.hass = hass
        self.runs = []
        self.automations = []

    async def move(self, site):
        await self.hass.config.async_update(**site._asdict())
        await self.hass.async_block_till_done()

    def store_place(self, data=None, title="Home", subentries=(), **details):
        """Add an entry without loading it."""
        entry = MockConfigEntry(
            domain=DOMAIN,
            title=title,
            data=data or {"kind": "home"},
            subentries_data=subentries,
            **details,
        )
        entry.add_to_hass(self.hass)
        return entry

    async def add_place(self, *args, every_entity=False, **details):
        entry = self.store_place(*args, **details)
        if every_entity:
            with patch(
                "homeassistant.helpers.entity.Entity.entity_registry_enabled_default",
                new_callable=PropertyMock,
                return_value=True,
            ):
                await self.load(entry)
        else:
            await self.load(entry)
        return entry

    async def load(self, entry):
        assert await self.hass.config_entries.async_setup(entry.entry_id)
        await self.hass.async_block_till_done()

    def entity_id(self, owner, key):
        """Return the id of an entity of an entry, or of a subentry given by its id."""
        unique_id = f"{getattr(owner, 'entry_id', owner)}_{key}"
        registry = er.async_get(self.hass)
        for platform in ("sensor", "binary_sensor", "calendar", "switch", "button"):
            if entity_id := registry.async_get_entity_id(platform, DOMAIN, unique_id):
                return entity_id
        return None

    def device_id(self, owner, key):
        return er.async_get(self.hass).async_get(self.entity_id(owner, key)).device_id

    def state(self, owner, key):
        return self.hass.states.get(self.entity_id(owner, key)).state

    def attributes(self, owner, key):
        return self.hass.states.get(self.entity_id(owner, key)).attributes

    def second(self, owner, key):
        """Return a timestamp sensor's POSIX second, or None if it is unknown."""
        state = self.state(owner, key)
        return None if state == "unknown" else datetime.fromisoformat(state).timestamp()

    @property
    def issues(self):
        issues = ir.async_get(self.hass).issues.values()
        return [issue for issue in issues if issue.domain == DOMAIN]

    @property
    def repairs(self):
        return [issue.translation_key for issue in self.issues]

    @property
    def run_times(self):
        return [run.time for run in self.runs]

    async def automate(self, *triggers, conditions=(), **extra):
        """Start an automation for each trigger; `extra` are templates to record."""

        @callback
        def record(call):
            data = dict(call.data)
            self.runs.append(Run(time.time(), data.pop("trigger"), data))

        self.hass.services.async_register("test", "record", record)
        data = {
            "trigger": {
                key: f"{{{{ trigger.get({key!r}) }}}}" for key in _TRIGGER_DATA
            },
            **extra,
        }
        self.automations = [
            {
                "id": str(index),
                "mode": "parallel",
                "trace": {"stored_traces": 0},
                "triggers": each,
                "conditions": list(conditions),
                "actions": {"action": "test.record", "data": data},
            }
            for index, each in enumerate(triggers)
        ]
        config = {"automation": self.automations}
        assert await async_setup_component(self.hass, "automation", config)
        await self.hass.async_block_till_done()

    async def load_automations(self, automations):
        with patch(
            "homeassistant.config.load_yaml_config_file",
            return_value={"automation": automations},
        ):
            await self.hass.services.async_call("automation", "reload", blocking=True)
        await self.hass.async_block_till_done()

    async def reload_automations(self):
        """Detach every trigger, and attach it anew."""
        await self.load_automations([])
        await self.load_automations(self.automations)

    async def check_on_saving(self, triggers=(), conditions=()):
        automation = {
            "triggers": list(triggers),
            "conditions": list(conditions),
            "actions": [],
        }
        return await async_validate_config_item(self.hass, "test", automation)

    async def act(self, action, **data):
        return await self.hass.services.async_call(
            DOMAIN, action, data, blocking=True, return_response=True
        )
