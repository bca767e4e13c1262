"""What any release stored, and what was written against it, keeps working."""

from homeassistant.config_entries import ConfigEntryState
from homeassistant.helpers import entity_registry as er
import pytest

from custom_components.sun_almanac import solar
from custom_components.sun_almanac.config_flow import AlmanacConfigFlow
from tests.integration.upgrades.release import RELEASES

EXPORTS = {
    "1.0": "AzimuthZeroUnknownError Event Observer Position Skyline SkylineError"
    " next_event parse_skyline position",
    "1.1": "SkylineQuestionError",
    "1.2": "",
}


@pytest.fixture(params=RELEASES, ids=lambda release: release.version)
def release(request):
    return request.param


@pytest.mark.usefixtures("nothing_is_logged")
async def test_places_open_whole(house, hass_storage, release):
    places = await release.start(house, hass_storage)

    for stored in release.entries:
        entry = places[stored["title"]]
        loaded = entry.as_dict()
        assert entry.state is ConfigEntryState.LOADED
        assert {key: loaded[key] for key in stored} == stored
        assert all(map(entry.runtime_data.coordinator.settings.has, entry.subentries))
    assert house.repairs == []


@pytest.mark.usefixtures("nothing_is_logged")
async def test_entities_keep_their_ids_and_units(hass, house, hass_storage, release):
    await release.start(house, hass_storage, every_entity=True)

    registry = er.async_get(hass)
    for each in release.entities:
        entity_id = registry.async_get_entity_id(
            each["platform"], "sun_almanac", each["unique_id"]
        )
        assert entity_id, each
        state = hass.states.get(entity_id)
        assert state.state != "unavailable", each
        assert state.attributes.get("unit_of_measurement", "") == each["unit"], each
        assert state.attributes.get("device_class", "") == each["device_class"], each


@pytest.mark.usefixtures("nothing_is_logged")
async def test_automations_run(house, clock, hass_storage, release):
    await release.start(house, hass_storage)

    answers = await release.run_a_day(house, clock)

    released = release.json("answers.json")
    assert answers.keys() == released.keys()
    for name, keys in released.items():
        for answer in answers[name]:
            assert set(answer["keys"]) >= set(keys.split()), name


def test_solar_keeps_its_exports(release):
    assert set(solar.__all__) >= set(EXPORTS[release.version].split())


def test_an_observer_keeps_the_name_that_1_1_gave_its_coordinates():
    assert solar.Observer(51.5, -0.13).site == (51.5, -0.13)


@pytest.mark.parametrize(
    ("newer", "message"),
    [
        # Home Assistant refuses this one itself.
        ({"version": AlmanacConfigFlow.VERSION + 1}, "higher than the current version"),
        ({"minor_version": AlmanacConfigFlow.MINOR_VERSION + 1}, "newer Sun Almanac"),
    ],
)
async def test_a_newer_entry_is_refused_unchanged(hass, house, caplog, newer, message):
    stored = RELEASES[-1].entries[0]
    entry = house.store_place(**stored | newer | {"data": {"kind": "comet"}})
    before = entry.as_dict()

    assert not await hass.config_entries.async_setup(entry.entry_id)

    assert entry.state is ConfigEntryState.MIGRATION_ERROR
    assert entry.as_dict() == before
    assert hass.states.async_all() == []
    assert message in caplog.text
