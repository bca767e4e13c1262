"""A release's folder, and a home that starts from what it holds.

The files under `releases/` are as that release left them, and never change. Each is of
a home in London that was shut down just before noon on 10 March 2027.

entries.json      The places
storage.json      The stores
states.json       Other integrations' entities, which the places read
entities.csv      The home's entities
automations.yaml  What was new in that release. Each reports by the event `answered`.
answers.json      The names that report within a day, and the keys that they are given
"""

import csv
import json
from pathlib import Path
import time
from typing import NamedTuple

from homeassistant.core import callback
from homeassistant.setup import async_setup_component
from homeassistant.util.yaml import parse_yaml
from pytest_homeassistant_custom_component.common import async_mock_service

from tests.reference import DAY

FOLDERS = Path(__file__).parents[1] / "releases"
_COVER_ACTIONS = (
    "open_cover",
    "close_cover",
    "set_cover_position",
    "set_cover_tilt_position",
)
# The folder of 1.0 is older than these two files.
_FILES_OF_1_0 = {
    "states.json": {},
    "answers.json": {
        "sunset": "azimuth elevation apparent_elevation right_ascension declination"
        " ecliptic_longitude hour_angle distance_au distance_km angular_diameter"
        " light_time equation_of_time solar_time sidereal_time julian_day phase time",
        "rising": "time azimuth elevation",
        "azimuth": "date events status day_length day_length_change night_length"
        " direct_sun_length civil_twilight_length nautical_twilight_length"
        " astronomical_twilight_length sunrise_azimuth sunset_azimuth noon_elevation"
        " midnight_elevation",
        "enters": "event time azimuth elevation elongation side",
    },
}


class Release(NamedTuple):
    version: str

    def text(self, name):
        return (FOLDERS / self.version / name).read_text("utf-8")

    def json(self, name):
        if self.version == "1.0" and name in _FILES_OF_1_0:
            return _FILES_OF_1_0[name]
        return json.loads(self.text(name))

    @property
    def entries(self):
        return self.json("entries.json")

    @property
    def entities(self):
        return list(csv.DictReader(self.text("entities.csv").splitlines()))

    @property
    def automations(self):
        return parse_yaml(self.text("automations.yaml"))

    async def start(self, house, hass_storage, *, every_entity=False):
        """Load the places, and return their entries by name."""
        hass_storage.update(self.json("storage.json"))
        for action in _COVER_ACTIONS:
            async_mock_service(house.hass, "cover", action)
        for entity_id, each in self.json("states.json").items():
            house.hass.states.async_set(entity_id, each["state"], each["attributes"])
        return {
            entry["title"]: await house.add_place(**entry, every_entity=every_entity)
            for entry in self.entries
        }

    async def run_a_day(self, house, clock):
        """Run the automations, and return their reports with the `time` of each."""
        hass, answers = house.hass, {}

        @callback
        def note(event):
            report = {**event.data, "time": time.time()}
            answers.setdefault(report["name"], []).append(report)

        hass.bus.async_listen("answered", note)
        config = {"automation": self.automations}
        assert await async_setup_component(hass, "automation", config)
        await clock.run_for(DAY)
        states = [each.state for each in hass.states.async_all("automation")]
        assert states == ["on"] * len(config["automation"])
        assert house.repairs == []
        # A time trigger's timer would outlast the test.
        await house.load_automations([])
        return answers


RELEASES = [Release(each.name) for each in sorted(FOLDERS.iterdir()) if each.is_dir()]
