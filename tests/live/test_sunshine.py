"""A template lux sensor, picked in the real dialog, drives sunshine and a blind."""

from datetime import UTC, datetime
import re
import shutil

from playwright.sync_api import expect
import pytest

from scripts.live import LONDON
from scripts.live.project import DOMAIN, ROOT
from scripts.live.waiting import wait_for
from tests import reference_light
from tests.live.dialogs import Dialogs

START_TIME = datetime(2027, 6, 21, 12, tzinfo=UTC)
YAML = """
input_number:
  lux: {min: 0, max: 200000, initial: 100000}
  blind: {min: 0, max: 100, initial: 100}
template:
  - sensor:
      - name: Roof light
        device_class: illuminance
        unit_of_measurement: lx
        state: "{{ states('input_number.lux') }}"
  - cover:
      - name: Kitchen blind
        position: "{{ states('input_number.blind') | int }}"
        set_cover_position:
          - action: input_number.set_value
            data: {entity_id: input_number.blind, value: "{{ position }}"}
"""


@pytest.fixture(scope="module", params=["newest", "oldest"])
def hass(request, start_home_assistant):
    hass = start_home_assistant(
        release=request.param, start_time=START_TIME, extra_yaml=YAML
    )
    shutil.copytree(
        ROOT / "blueprints", hass.config_dir / "blueprints", dirs_exist_ok=True
    )
    hass.home = hass.api.add_home_place()
    hass.api.state(f"{hass.home}_next_sunset")
    hass.api.subentry_flow(hass.home, "window", {"name": "Kitchen", "azimuth": "s"}, {})
    yield hass
    hass.stop()
    assert hass.warnings() == []


@pytest.fixture
def viewport():
    return {"width": 1100, "height": 1200}


def test_a_lux_sensor_moves_a_blind(hass, patient_page):
    def until(**wanted):
        def shown():
            states = {
                each["entity_id"]: each["state"] for each in hass.api.get("/api/states")
            }
            ids = {
                "place": "binary_sensor.home_sunshine",
                "window": "binary_sensor.kitchen_sunshine",
                "blind": "cover.kitchen_blind",
            }
            return all(states.get(ids[key]) == state for key, state in wanted.items())

        wait_for(shown, str(wanted), 20)

    def set_lux(value):
        data = {"entity_id": "input_number.lux", "value": value}
        hass.api.post("/api/services/input_number/set_value", data)

    dialogs = Dialogs(patient_page)
    dialogs.press("Configure")
    patient_page.get_by_text("Sunshine source", exact=True).click()
    dialogs.form.locator("ha-entity-picker").click()
    patient_page.get_by_text("Roof light").click()
    # Until the list has closed, it keeps the keyboard.
    expect(dialogs.form.locator("ha-picker-combo-box")).to_have_count(0)
    dialogs.fill(Sunshine_starts_after=1, Sunshine_ends_after=2)
    dialogs.press("Show the verdict")
    dialogs.expect("The Sun shines.", re.compile(r"reads: 100\s000 lx"))
    shown = re.search(
        r"give: ([\d\s]+) lx", dialogs.form.locator("li").nth(1).inner_text()
    )
    clear_lux = reference_light.lux(
        (LONDON.latitude, LONDON.longitude), START_TIME.timestamp()
    )
    assert int(re.sub(r"\D", "", shown[1])) == pytest.approx(clear_lux, rel=0.01)
    dialogs.save()
    until(place="on", window="on", blind="open")

    inputs = {
        "window": "binary_sensor.kitchen_sunlit",
        "sunshine": "binary_sensor.kitchen_sunshine",
        "blinds": {"entity_id": "cover.kitchen_blind"},
    }
    blueprint = {"path": f"{DOMAIN}/shade_a_window.yaml", "input": inputs}
    hass.api.post("/api/config/automation/config/shade", {"use_blueprint": blueprint})
    until(blind="closed")
    # As bright as a clear morning in spring, but not for a noon in June.
    set_lux(40_000)
    until(place="off", window="off", blind="open")
    set_lux(54_612.5)
    until(place="on", window="on", blind="closed")
