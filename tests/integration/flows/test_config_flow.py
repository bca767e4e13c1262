"""Adding and reconfiguring places."""

from homeassistant.config_entries import ConfigEntryState
import pytest

from custom_components.sun_almanac.const import DOMAIN
from tests.integration.flows.screens import submit
from tests.integration.household import TROMSO, fixed
from tests.reference import stamp

CABIN = {
    "name": " Cabin ",
    "location": {"latitude": 69.65, "longitude": 18.96},
    "time_zone": "Europe/Oslo",
}
BOAT = {"entity_id": "device_tracker.boat"}


async def answer(hass, kind, *forms, entry=None):
    """Pick a kind of place, for a new one or an entry, and fill in the forms."""
    flows = hass.config_entries.flow
    if entry is None:
        result = await flows.async_init(DOMAIN, context={"source": "user"})
    else:
        result = await entry.start_reconfigure_flow(hass)
    assert result["menu_options"] == ["home", "coordinates", "tracker"]
    for form in ({"next_step_id": kind}, *forms):
        result = await submit(flows, result, form)
    await hass.async_block_till_done()
    return result


@pytest.fixture(autouse=True)
def boat(hass, house):
    hass.states.async_set(BOAT["entity_id"], "not_home", CABIN["location"])


async def test_home_is_one_click_and_only_once(hass, house):
    entry = (await answer(hass, "home"))["result"]
    assert entry.title == hass.config.location_name
    assert house.second(entry, "next_sunset") == stamp("2027-03-10 17:56:02")
    assert (await answer(hass, "home"))["reason"] == "already_configured"


async def test_coordinates(hass, house, clock):
    clock.set(stamp("2026-11-27"))
    entry = (await answer(hass, "coordinates", CABIN))["result"]
    assert (entry.title, entry.data) == ("Cabin", fixed(TROMSO))
    assert house.second(entry, "next_sunrise") == stamp("2026-11-27 11:20:28+01:00")
    assert (await answer(hass, "coordinates", CABIN))["reason"] == "already_configured"
    roof = await answer(hass, "coordinates", {**CABIN, "name": "Roof"})
    assert roof["type"] == "create_entry"


@pytest.mark.parametrize(
    ("change", "errors"),
    [
        ({"name": " "}, {"name": "empty_name"}),
        (
            {"location": {"latitude": 91, "longitude": 0}},
            {"location": "invalid_latitude"},
        ),
        (
            {"location": {"latitude": 0, "longitude": "nan"}},
            {"location": "invalid_longitude"},
        ),
        ({"time_zone": "Oslo"}, {"time_zone": "invalid_time_zone"}),
    ],
)
async def test_bad_coordinates_can_be_corrected(hass, change, errors):
    result = await answer(hass, "coordinates", CABIN | change)
    assert result["errors"] == errors
    result = await hass.config_entries.flow.async_configure(result["flow_id"], CABIN)
    assert result["type"] == "create_entry"


async def test_tracker(hass):
    result = await answer(hass, "tracker", {"entity_id": "person.nobody"})
    assert result["errors"] == {"entity_id": "no_position"}
    result = await hass.config_entries.flow.async_configure(result["flow_id"], BOAT)
    assert result["title"] == "boat"
    assert result["data"] == {"kind": "tracker", **BOAT, **CABIN["location"]}
    assert (await answer(hass, "tracker", BOAT))["reason"] == "already_configured"


async def test_a_place_can_change_its_kind_and_keeps_the_rest(hass, house):
    entry = await house.add_place(options={"height": 100})
    entity_id = house.entity_id(entry, "next_sunset")
    london = house.second(entry, "next_sunset")
    for kind, forms, moved in (
        ("home", [], False),
        ("coordinates", [CABIN], True),
        ("coordinates", [CABIN], True),
        ("tracker", [BOAT], True),
        ("tracker", [BOAT], True),
        ("home", [], False),
    ):
        result = await answer(hass, kind, *forms, entry=entry)
        assert result["reason"] == "reconfigure_successful"
        assert (entry.data["kind"], entry.options) == (kind, {"height": 100})
        assert house.entity_id(entry, "next_sunset") == entity_id
        assert (house.second(entry, "next_sunset") != london) == moved


async def test_there_cannot_be_two_homes(hass, house):
    await house.add_place()
    cabin = await house.add_place(fixed(TROMSO), "Cabin")
    assert (await answer(hass, "home", entry=cabin))["reason"] == "already_configured"


async def test_reconfiguring_mends_a_place_that_failed_to_load(hass, house):
    entry = house.store_place(fixed(TROMSO._replace(time_zone="Europe/Gone")))
    await hass.config_entries.async_setup(entry.entry_id)
    assert entry.state is ConfigEntryState.SETUP_ERROR
    assert "Europe/Gone" in entry.reason
    await answer(hass, "coordinates", CABIN, entry=entry)
    assert entry.state is ConfigEntryState.LOADED


def on_the_map(latitude, longitude, time_zone):
    location = {"latitude": latitude, "longitude": longitude}
    return {"name": "There", "location": location, "time_zone": time_zone}


AUCKLAND = on_the_map(-36.85, 174.76, "Europe/London")


@pytest.mark.parametrize(
    ("form", "asks"),
    [
        (AUCKLAND, True),
        (on_the_map(40.71, -74.01, "Europe/London"), True),
        (on_the_map(37.98, 23.73, "Europe/London"), True),
        (on_the_map(35.68, 139.69, "America/New_York"), True),
        (on_the_map(54.60, -7.30, "Europe/London"), False),
        (on_the_map(39.47, 75.99, "Asia/Shanghai"), False),
        (on_the_map(42.24, -8.72, "Europe/Madrid"), False),
        (on_the_map(1.87, -157.43, "Pacific/Kiritimati"), False),
        (on_the_map(64.50, -165.41, "America/Nome"), False),
        (on_the_map(-90, 0, "Pacific/Auckland"), False),
    ],
)
async def test_a_time_zone_far_from_the_sun_is_questioned(hass, form, asks):
    result = await answer(hass, "coordinates", form)
    assert (result.get("step_id") == "time_zone") == asks


async def test_the_question_shows_noon_and_takes_another_zone(hass):
    result = await answer(hass, "coordinates", AUCKLAND, {"time_zone": "Europe/Paris"})
    # 174.76° east is 11 h 39 min ahead of Greenwich, and the Sun is 10 minutes slow.
    assert result["description_placeholders"]["noon"] == "01:31"
    result = await hass.config_entries.flow.async_configure(
        result["flow_id"], {"time_zone": "Pacific/Auckland"}
    )
    assert result["data"]["time_zone"] == "Pacific/Auckland"


async def test_a_time_zone_that_is_meant_is_questioned_once(hass, house):
    entry = await house.add_place(fixed(TROMSO))
    await answer(hass, "coordinates", AUCKLAND, {}, entry=entry)
    assert entry.data["time_zone"] == "Europe/London"
    result = await answer(hass, "coordinates", AUCKLAND, entry=entry)
    assert result["reason"] == "reconfigure_successful"


async def test_a_person_in_a_zone_can_be_followed(hass):
    hass.states.async_set("zone.cabin", "1", CABIN["location"])
    hass.states.async_set("person.kim", "cabin", {"in_zones": ["zone.cabin"]})
    result = await answer(hass, "tracker", {"entity_id": "person.kim"})
    assert result["data"].items() >= CABIN["location"].items()
