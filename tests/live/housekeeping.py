"""Empty a shared Home Assistant for the next test, or fill it for its shutdown."""

from scripts.live.api import ENTRIES
from scripts.live.project import DOMAIN
from scripts.live.waiting import wait_for

HELPERS = {"input_boolean", "input_datetime", "input_number"}
SETTINGS = ("latitude", "longitude", "time_zone", "location_name")
AUTOMATIONS = "/api/config/automation/config"


def inventory(api):
    """Return what a test could leave behind for the next to stumble over."""
    config = api.get("/api/config")
    issues = api.command("repairs/list_issues")["issues"]
    return {
        "settings": {key: config[key] for key in SETTINGS},
        "language": config["language"],
        "entries": {each["entry_id"] for each in api.get(f"{ENTRIES}/entry")},
        "entities": {each["entity_id"] for each in api.get("/api/states")},
        "repairs": {each["issue_id"] for each in issues if each["domain"] == DOMAIN},
        "dashboards": set(api.dashboards()),
        **{
            kind: api.command(f"config/{kind}_registry/list")
            for kind in ("area", "label")
        },
    }


def empty(api, as_new):
    """Go back to an inventory, and fail over anything else that was left behind."""
    found = inventory(api)
    for state in api.get("/api/states"):
        if state["entity_id"].startswith("automation."):
            api.request("DELETE", f"{AUTOMATIONS}/{state['attributes']['id']}")
    for entry_id in found["entries"] - as_new["entries"]:
        api.request("DELETE", f"{ENTRIES}/entry/{entry_id}")
    for kind in {each.partition(".")[0] for each in found["entities"]} & HELPERS:
        for helper in api.command(f"{kind}/list"):
            api.command(f"{kind}/delete", **{f"{kind}_id": helper["id"]})
    _reset_frontend(api, as_new["dashboards"])
    if found["settings"] != as_new["settings"]:
        api.command("config/core/update", **as_new["settings"])

    try:
        wait_for(lambda: inventory(api) == as_new, "an empty Home Assistant", 20)
    except TimeoutError:
        assert inventory(api) == as_new


def _reset_frontend(api, kept_dashboards):
    for dashboard in api.command("lovelace/dashboards/list"):
        if dashboard["url_path"] not in kept_dashboards:
            api.command("lovelace/dashboards/delete", dashboard_id=dashboard["id"])
    for key, value in api.command("frontend/get_user_data")["value"].items():
        if value is not None:
            api.command("frontend/set_user_data", key=key, value=None)


def empty_recorder(api):
    """Delete the history, the logbook and the statistics, and wait until it is done."""
    api.post("/api/services/recorder/purge", {"keep_days": 0})
    ids = [each["statistic_id"] for each in api.command("recorder/list_statistic_ids")]
    # This answers once the recorder's queue has come to it. A purge that found
    # statistics queues a second round, which must not meet the next test's rows.
    for _ in range(2):
        api.command("recorder/clear_statistics", statistic_ids=ids)


def fill(api):
    """Add a place with one of everything, and an automation that waits for it."""
    home = api.add_home_place()
    api.state(f"{home}_next_sunset")
    api.post("/api/states/binary_sensor.sunny", {"state": "on"})
    for step, form in (
        ("skyline", {"text": "90 12\n180 20\n270 5"}),
        ("sunshine", {"sunshine_source": "binary_sensor.sunny"}),
    ):
        api.options_flow(home, {"next_step_id": step}, form, {})
    size = {"width": 1, "height": 2}
    tree = {"height": 15, "width": 8, "azimuth": "150", "distance": 10}
    for kind, *answers in (
        ("window", {"name": "Pantry", "azimuth": "180", "size": size}, {}),
        ("obstacle", {"name": "Oak"} | tree, {}),
        ("period", {"name": "Night", "start": "sunset", "end": "sunrise"}, {}),
        ("moon", {}),
    ):
        assert api.subentry_flow(home, kind, *answers)["type"] == "create_entry"
    automation = {
        "alias": "Waiting",
        "triggers": [{"trigger": f"{DOMAIN}.{e}"} for e in ("sunset", "moonrise")],
        "conditions": [{"condition": f"{DOMAIN}.is_dark"}],
        "actions": [],
    }
    api.post(f"{AUTOMATIONS}/waiting", automation)

    def is_running():
        states = {each["entity_id"]: each["state"] for each in api.get("/api/states")}
        awaited = ("automation.waiting", "sensor.home_moon_phase")
        return all(states.get(each, "unavailable") != "unavailable" for each in awaited)

    wait_for(is_running, "the full house")
