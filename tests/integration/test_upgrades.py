"""What a release stored, and what was written against it, keeps working.

The files under `releases/` are as that release left them, and never change.
"""

import csv
import json
from pathlib import Path

from homeassistant.config_entries import ConfigEntryState
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
from homeassistant.util.yaml import parse_yaml
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.sun_almanac import solar
from tests import reference
from tests.integration.household import TROMSO, UTRECHT
from tests.reference import DAY, stamp

RELEASE = Path(__file__).parent / "releases" / "1.0"
ENTRIES = json.loads((RELEASE / "entries.json").read_bytes())
STORAGE = (RELEASE / "storage.json").read_bytes()
ENTITIES = list(
    csv.DictReader((RELEASE / "entities.csv").read_text("utf-8").splitlines())
)
AUTOMATIONS = (RELEASE / "automations.yaml").read_text("utf-8")
RESPONSE_KEYS = {
    "sunset": "azimuth elevation apparent_elevation right_ascension declination"
    " ecliptic_longitude hour_angle distance_au distance_km angular_diameter light_time"
    " equation_of_time solar_time sidereal_time julian_day phase time",
    "rising": "time azimuth elevation",
    "azimuth": "date events status day_length day_length_change night_length"
    " direct_sun_length civil_twilight_length nautical_twilight_length"
    " astronomical_twilight_length sunrise_azimuth sunset_azimuth noon_elevation"
    " midnight_elevation",
    "enters": "event time azimuth elevation elongation side",
}


@pytest.fixture
async def places(house, hass_storage):
    hass_storage.update(json.loads(STORAGE))
    return [await house.add_place(**entry, every_entity=True) for entry in ENTRIES]


async def test_places_open_whole(house, clock, places):
    home, cabin, van = places
    for entry, stored in zip(places, ENTRIES, strict=True):
        loaded = entry.as_dict()
        assert {key: loaded[key] for key in stored} == stored

    now = int(clock.time())
    # The home is 100 m up, and the van is where it last was, not where it was added.
    assert house.second(home, "next_sunset") == stamp("2027-03-10 17:57:59")
    for entry, site in ((cabin, TROMSO), (van, UTRECHT)):
        (sunset,) = reference.events("sunset", *site[:2], now, now + DAY)
        assert house.second(entry, "next_sunset") == round(sunset)
    # The skyline has a wall due south.
    (noon,) = reference.events("solar_noon", 51.5, -0.13, now, now + DAY // 2)
    assert house.second(home, "next_direct_sun_end") == round(noon)
    assert house.attributes(home, "events")["description"] == "civil_dusk"
    states = [
        house.state(subentry_id, key)
        for subentry_id, key in zip(
            home.subentries, ("sunlit", "sunlit", "above"), strict=True
        )
    ]
    assert states == ["on", "on", "on"]


async def test_entities_keep_their_ids_and_units(hass, places):
    registry = er.async_get(hass)
    for each in ENTITIES:
        entity_id = registry.async_get_entity_id(
            each["platform"], "sun_almanac", each["unique_id"]
        )
        attributes = hass.states.get(entity_id).attributes
        assert attributes.get("unit_of_measurement", "") == each["unit"]
        assert attributes.get("device_class", "") == each["device_class"]


async def test_automations_run(hass, clock, places):
    answers = async_capture_events(hass, "answered")
    config = {"automation": parse_yaml(AUTOMATIONS)}
    assert await async_setup_component(hass, "automation", config)
    await clock.run_for(DAY)

    keys = {event.data["name"]: set(event.data["keys"]) for event in answers}
    assert keys.keys() == RESPONSE_KEYS.keys()
    for name, released in RESPONSE_KEYS.items():
        assert keys[name] >= set(released.split())


def test_solar_keeps_its_exports():
    released = (
        "AzimuthZeroUnknownError Event Observer Position Skyline SkylineError"
        " next_event parse_skyline position"
    )
    assert set(solar.__all__) >= set(released.split())


@pytest.mark.parametrize("newer", [{"version": 2}, {"minor_version": 2}])
async def test_a_newer_entry_is_refused_unchanged(hass, house, caplog, newer):
    entry = house.store_place(**ENTRIES[0] | newer | {"data": {"kind": "comet"}})
    before = entry.as_dict()

    assert not await hass.config_entries.async_setup(entry.entry_id)

    assert entry.state is ConfigEntryState.MIGRATION_ERROR
    assert entry.as_dict() == before
    assert hass.states.async_all() == []
    assert "newer Sun Almanac" in caplog.text or "higher than" in caplog.text
