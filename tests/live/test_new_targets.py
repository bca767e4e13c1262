"""The blueprints with what only the newest release has: child devices and `exclude`."""

from datetime import UTC, datetime
from itertools import count
from pathlib import Path
import shutil

import pytest

from scripts.live import HomeAssistant
from scripts.live.waiting import wait_for

# The Sun is on a south window, so blinds are due to close and lights to go off.
START_TIME = datetime(2026, 12, 21, 11, tzinfo=UTC)
HERE = Path(__file__).parent
AUTOMATION_IDS = count()


@pytest.fixture(scope="module")
def hass(tmp_path_factory):
    config = tmp_path_factory.mktemp("config")
    shutil.copytree(HERE / "hub", config / "custom_components" / "hub")
    shutil.copytree(HERE.parents[1] / "blueprints", config / "blueprints")
    with HomeAssistant(config, start_time=START_TIME) as hass:
        window = {"name": "Pantry", "azimuth": "180"}
        hass.api.subentry_flow(hass.api.add_home_place(), "window", window, {})
        hass.api.post("/api/config/config_entries/flow", {"handler": "hub"})
        wait_for(lambda: state(hass, "binary_sensor.pantry_sunlit") == "on", "sun")
        yield hass
    assert [each for each in hass.warnings() if "integration hub" not in each] == []


@pytest.fixture(scope="module")
def hub(hass):
    """Give the parent device's id. Only it has an area and a label."""
    devices = hass.api.command("config/device_registry/list")
    (hub,) = (each["id"] for each in devices if each["name"] == "Hub")
    for registry in ("area", "label"):
        hass.api.command(f"config/{registry}_registry/create", name="Yard")
    hass.api.command(
        "config/device_registry/update", device_id=hub, area_id="yard", labels=["yard"]
    )
    return hub


def state(hass, entity_id):
    states = {each["entity_id"]: each["state"] for each in hass.api.get("/api/states")}
    return states.get(entity_id)


def run(hass, blueprint, **inputs):
    """Save an automation, let it put things right, and delete it."""
    key = f"test_{next(AUTOMATION_IDS)}"
    path = f"/api/config/automation/config/{key}"
    use = {"path": f"sun_almanac/{blueprint}.yaml", "input": inputs}
    hass.api.post(path, {"alias": key, "use_blueprint": use})

    def has_run():
        found = [e for e in hass.api.get("/api/states") if e["entity_id"].endswith(key)]
        attributes = found[0]["attributes"] if found else {}
        return attributes.get("last_triggered") and not attributes["current"]

    wait_for(has_run, "a run")
    hass.api.request("DELETE", path)


@pytest.mark.parametrize(
    ("target", "is_moved"),
    [
        ({"device_id": "HUB"}, [True, True]),
        ({"area_id": "yard"}, [True, True]),
        ({"label_id": "yard"}, [True, True]),
        ({"device_id": "HUB", "exclude": {"entity_id": "TWO"}}, [True, False]),
        ({"entity_id": "BOTH", "exclude": {"entity_id": "TWO"}}, [True, False]),
        ({"entity_id": "BOTH", "exclude": {"device_id": "HUB"}}, [False, False]),
    ],
)
@pytest.mark.parametrize("domain", ["cover", "light"])
def test_a_target_means_what_it_does_in_an_action(hass, hub, domain, target, is_moved):
    both = [f"{domain}.one", f"{domain}.two"]

    def filled(part):
        ids = {"HUB": hub, "TWO": both[1], "BOTH": both, "yard": "yard"}
        return {
            key: filled(value) if key == "exclude" else ids[value]
            for key, value in part.items()
        }

    undo = {"cover": "open_cover", "light": "turn_on"}[domain]
    hass.api.post(f"/api/services/{domain}/{undo}", {"entity_id": both})
    if domain == "cover":
        window = "binary_sensor.pantry_sunlit"
        run(hass, "shade_a_window", window=window, blinds=filled(target))
    else:
        run(hass, "dusk_to_dawn", lights=filled(target))
    assert [state(hass, each) in ("closed", "off") for each in both] == is_moved
