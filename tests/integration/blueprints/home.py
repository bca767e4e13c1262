"""A household that runs the blueprints, with lights and blinds that keep a state."""

from pathlib import Path
import shutil
import time

from homeassistant.const import EVENT_HOMEASSISTANT_STARTED
from homeassistant.core import CoreState, callback
from homeassistant.helpers.target import (
    TargetSelection,
    async_extract_referenced_entity_ids,
)
from homeassistant.setup import async_setup_component

from custom_components.sun_almanac.const import DOMAIN

BLUEPRINTS = Path(__file__).parents[3] / "blueprints"
OPEN_CLOSE_AND_POSITION = 7


def use(blueprint, **inputs):
    return {"use_blueprint": {"path": f"{DOMAIN}/{blueprint}.yaml", "input": inputs}}


class BlueprintHome:
    def __init__(self, house, clock, config_dir):
        self.hass, self.house, self.clock = house.hass, house, clock
        self.calls = []
        """Each as the service, the entity and the time."""
        self.attributes = {}
        """What some covers have besides their position, by entity id."""
        shutil.copytree(BLUEPRINTS, config_dir / "blueprints")
        self.hass.config.config_dir = str(config_dir)

    async def start(self, *automations):
        hass = self.hass
        hass.set_state(CoreState.not_running)
        self.house.automations = [
            {"id": f"blueprint {index}", "trace": {"stored_traces": 0}, **each}
            for index, each in enumerate(automations)
        ]
        config = {"automation": self.house.automations}
        assert await async_setup_component(hass, "automation", config)
        for domain, services in (
            ("homeassistant", ("turn_on", "turn_off")),
            ("light", ("turn_on", "turn_off")),
            ("switch", ("turn_on", "turn_off")),
            ("cover", ("open_cover", "close_cover", "set_cover_position")),
        ):
            for service in services:
                hass.services.async_register(domain, service, self._obey)
        await hass.async_start()
        await hass.async_block_till_done()
        assert {each.state for each in hass.states.async_all("automation")} == {"on"}

    async def restart(self, down_seconds=30, meanwhile=lambda: None):
        """Stop everything, forget what is not stored, and start again."""
        hass = self.hass
        (entry,) = hass.config_entries.async_entries(DOMAIN)
        await self.house.load_automations([])
        await hass.config_entries.async_unload(entry.entry_id)
        for key in ("notes", "fired"):
            hass.data.pop(f"{DOMAIN}_{key}", None)
        await self.clock.run_for(down_seconds)
        meanwhile()
        for state in hass.states.async_all(("light", "cover")):
            hass.states.async_remove(state.entity_id)
            hass.states.async_set(state.entity_id, state.state, state.attributes)
        await self.house.load(entry)
        await self.house.load_automations(self.house.automations)
        hass.bus.async_fire(EVENT_HOMEASSISTANT_STARTED)
        await hass.async_block_till_done()

    def switch(self, entity_id, on):
        self.hass.states.async_set(entity_id, "on" if on else "off")

    def is_on(self, entity_id):
        return self.hass.states.is_state(entity_id, "on")

    def move(self, entity_id, position):
        self.hass.states.async_set(
            entity_id,
            "open" if position else "closed",
            {
                "current_position": position,
                "supported_features": OPEN_CLOSE_AND_POSITION,
                **self.attributes.get(entity_id, {}),
            },
        )

    def position(self, entity_id):
        return self.hass.states.get(entity_id).attributes["current_position"]

    @callback
    def _obey(self, call):
        found = async_extract_referenced_entity_ids(
            self.hass, TargetSelection(call.data)
        )
        for entity_id in sorted(found.referenced | found.indirectly_referenced):
            if call.domain not in ("homeassistant", entity_id.partition(".")[0]):
                continue
            if self.hass.states.is_state(entity_id, "unavailable"):
                continue
            self.calls.append((call.service, entity_id, time.time()))
            if call.domain != "cover":
                self.switch(entity_id, call.service == "turn_on")
            else:
                all_the_way = 100 if call.service == "open_cover" else 0
                self.move(entity_id, int(call.data.get("position", all_the_way)))
