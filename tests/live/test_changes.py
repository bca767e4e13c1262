"""Changing a place in a real Home Assistant, and what its records show of that."""

from datetime import UTC, datetime
import time

import pytest

from scripts.live.api import ENTRIES
from scripts.live.waiting import wait_for

# The Sun stands in the south-east, and no event is near.
START_TIME = datetime(2026, 6, 21, 10, 1, tzinfo=UTC)
# Home Assistant reloads an entry this long after one of its entities is enabled.
RELOAD_DELAY_SECONDS = 30
SOURCE_STATE = "/api/states/binary_sensor.sunny"
SHED = {"name": "Shed", "azimuth": "0", "distance": 10, "width": 4, "height": 3}
LAMP = {"name": "Lamp", "start": "sunset", "end": "sunrise"}


@pytest.fixture
def api(instances, release):
    with instances.borrow(release, START_TIME, recorder=True) as hass:
        hass.api.post(SOURCE_STATE, {"state": "on"})
        yield hass.api
        hass.api.request("DELETE", SOURCE_STATE)


def shows(api, entity_id, state):
    def now():
        states = {each["entity_id"]: each["state"] for each in api.get("/api/states")}
        return states.get(entity_id)

    wait_for(lambda: now() == state, f"{entity_id} to be {state}")


def name_of(api, entity_id):
    return api.get(f"/api/states/{entity_id}")["attributes"]["friendly_name"]


def subentry_id(api, home, title):
    subentries = api.command("config_entries/subentries/list", entry_id=home)
    return next(each["subentry_id"] for each in subentries if each["title"] == title)


def edit(api, home, kind, title, form):
    start = {"handler": [home, kind], "subentry_id": subentry_id(api, home, title)}
    flow_id = api.post(f"{ENTRIES}/subentries/flow", start)["flow_id"]
    for answer in (form, {}):
        result = api.post(f"{ENTRIES}/subentries/flow/{flow_id}", answer)
    assert result["reason"] == "reconfigure_successful"


def delete(api, home, title):
    ids = {"entry_id": home, "subentry_id": subentry_id(api, home, title)}
    api.command("config_entries/subentries/delete", **ids)


def test_the_logbook_has_only_what_was_changed(api):
    home = api.add_home_place()
    api.subentry_flow(home, "window", {"name": "Pantry", "azimuth": "180"}, {})
    shows(api, "binary_sensor.pantry_sunlit", "on")
    since = api.now().isoformat()

    source = {"sunshine_source": "binary_sensor.sunny"}
    api.options_flow(home, {"next_step_id": "sunshine"}, source, {})
    assert float(api.state(f"{home}_illuminance")["state"]) > 10_000
    assert api.entities()[f"{home}_illuminance"]["config_entry_id"] == home
    reload_would_be_over = time.monotonic() + RELOAD_DELAY_SECONDS + 2

    api.subentry_flow(home, "window", {"name": "Door", "azimuth": "0"}, {})
    shows(api, "binary_sensor.door_sunlit", "off")
    edit(api, home, "window", "Door", {"name": "Porch", "azimuth": "135"})
    shows(api, "binary_sensor.door_sunlit", "on")
    wait_for(lambda: name_of(api, "binary_sensor.door_sunlit") == "Porch Sunlit", "it")
    delete(api, home, "Porch")
    shows(api, "binary_sensor.door_sunlit", None)

    api.subentry_flow(home, "obstacle", SHED, {})
    shows(api, "binary_sensor.home_direct_sun", "on")
    edit(api, home, "obstacle", "Shed", SHED | {"height": 4})
    delete(api, home, "Shed")
    shows(api, "binary_sensor.home_direct_sun", None)

    api.subentry_flow(home, "period", LAMP, {})
    shows(api, "binary_sensor.lamp_active", "off")
    edit(api, home, "period", "Lamp", LAMP | {"start": "sunrise", "end": "sunset"})
    shows(api, "binary_sensor.lamp_active", "on")
    delete(api, home, "Lamp")
    shows(api, "binary_sensor.lamp_active", None)

    time.sleep(max(reload_would_be_over - time.monotonic(), 0))
    entries = api.command("logbook/get_events", start_time=since)
    logged = {(each["entity_id"], each["state"]) for each in entries}
    assert {
        ("binary_sensor.door_sunlit", "on"),
        ("binary_sensor.lamp_active", "on"),
    } <= logged
    assert {entity_id.split(".")[1].split("_")[0] for entity_id, _ in logged} == {
        "door",
        "lamp",
    }
    history = api.command(
        "history/history_during_period",
        start_time=since,
        entity_ids=[state["entity_id"] for state in api.states().values()],
        significant_changes_only=False,
    )
    states = ((key, each["s"]) for key, row in history.items() for each in row)
    unavailable = {key for key, state in states if state == "unavailable"}
    # From 2026.12, that is the first state of any entity that is enabled.
    assert unavailable <= {"sensor.home_illuminance"}
