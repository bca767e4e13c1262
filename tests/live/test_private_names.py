"""Each private name of Home Assistant's that we use still works, in both releases."""

from datetime import UTC, datetime

import pytest

from scripts.live import ApiError
from scripts.live.api import ENTRIES
from scripts.live.waiting import wait_for

START_TIME = datetime(2026, 6, 21, 10, 1, tzinfo=UTC)
CABIN = {"name": "Cabin", "location": {"latitude": 52.0, "longitude": -1.0}}


@pytest.fixture
def api(instances, release):
    with instances.borrow(release, START_TIME, recorder=True) as hass:
        yield hass.api


def test_a_place_is_added_once_and_reconfigured(api):
    home = api.add_home_place()
    sunset = api.state(f"{home}_next_sunset")["state"]
    assert api.config_flow({"next_step_id": "home"})["reason"] == "already_configured"

    flow = api.post(f"{ENTRIES}/flow", {"handler": "sun_almanac", "entry_id": home})
    for answer in ({"next_step_id": "coordinates"}, CABIN):
        api.post(f"{ENTRIES}/flow/{flow['flow_id']}", answer)
    wait_for(
        lambda: api.state(f"{home}_next_sunset")["state"] > sunset, "a later sunset"
    )
    again = api.config_flow({"next_step_id": "coordinates"}, CABIN)
    assert again["reason"] == "already_configured"


def test_a_condition_follows_its_target_until_it_is_deleted(api):
    def repairs():
        issues = api.command("repairs/list_issues")["issues"]
        return [each for each in issues if each["domain"] == "sun_almanac"]

    home, path = api.add_home_place(), "/api/config/automation/config/shade"
    target = {"entity_id": "binary_sensor.pantry_sunlit"}
    automation = {
        "alias": "Shade",
        "triggers": [{"trigger": "event", "event_type": "bell"}],
        "conditions": [{"condition": "sun_almanac.is_sunlit", "target": target}],
        "actions": [],
    }
    api.post(path, automation)
    wait_for(repairs, "a repair for the missing window")
    api.subentry_flow(home, "window", {"name": "Pantry", "azimuth": "180"}, {})
    wait_for(lambda: not repairs(), "the window to be found")
    api.post("/api/events/bell", {})
    wait_for(
        lambda: api.get("/api/states/automation.shade")["attributes"]["last_triggered"],
        "the condition to pass",
    )
    api.remove_place(home)
    wait_for(repairs, "a repair for the deleted window")
    api.request("DELETE", path)
    wait_for(lambda: not repairs(), "the repair to go with its automation")


def test_a_refusal_is_in_the_language_of_the_users_profile(api):
    api.add_home_place()
    api.command("frontend/set_user_data", key="language", value={"language": "de"})
    limits = {"not_before": "20:00", "not_after": "19:00"}
    trigger = {"trigger": "sun_almanac.sunset", "options": limits}
    with pytest.raises(ApiError, match="Nicht vor"):
        api.post(
            "/api/config/automation/config/x", {"triggers": [trigger], "actions": []}
        )


def test_tomorrows_time_is_not_recorded(api):
    state = api.state(f"{api.add_home_place()}_sunset_today")
    assert "tomorrow" in state["attributes"]
    history = wait_for(
        lambda: api.command(
            "history/history_during_period",
            start_time=START_TIME.isoformat(),
            entity_ids=[state["entity_id"]],
        ),
        "the recorder",
    )
    recorded = history[state["entity_id"]][0]["a"]
    assert ("status" in recorded, "tomorrow" in recorded) == (True, False)


def test_the_card_is_a_dashboard_resource(api):
    api.add_home_place()
    (resource,) = api.command("lovelace/resources")
    assert resource["url"].startswith("/local/sun_almanac/")
