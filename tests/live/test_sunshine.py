"""A template lux sensor, picked in the real dialog, drives sunshine and a blind."""

from datetime import UTC, datetime
import re

from playwright.sync_api import expect
import pytest

from scripts.live import LONDON
from scripts.live.api import ENTRIES
from scripts.live.project import DOMAIN
from scripts.live.waiting import wait_for
from tests import reference_light
from tests.live.dialogs import Dialogs

START_TIME = datetime(2027, 6, 21, 12, tzinfo=UTC)
SET_BLIND = {
    "action": "input_number.set_value",
    "data": {"entity_id": "input_number.blind", "value": "{{ position }}"},
}
TEMPLATES = {
    "sensor": {
        "name": "Roof light",
        "device_class": "illuminance",
        "unit_of_measurement": "lx",
        "state": "{{ states('input_number.lux') }}",
    },
    "cover": {
        "name": "Kitchen blind",
        "state": "{{ 'open' if states('input_number.blind') | int else 'closed' }}",
        "position": "{{ states('input_number.blind') | int }}",
        "set_cover_position": [SET_BLIND],
    },
}


@pytest.fixture
def hass(instances, release):
    with instances.borrow(release, START_TIME) as hass:
        api = hass.api
        api.command("input_number/create", name="Lux", min=0, max=2e5, initial=1e5)
        api.command("input_number/create", name="Blind", min=0, max=100, initial=100)
        for kind, form in TEMPLATES.items():
            flow = api.post(f"{ENTRIES}/flow", {"handler": "template"})
            for answer in ({"next_step_id": kind}, form):
                api.post(f"{ENTRIES}/flow/{flow['flow_id']}", answer)
        home = api.add_home_place()
        api.state(f"{home}_next_sunset")
        api.subentry_flow(home, "window", {"name": "Kitchen", "azimuth": "s"}, {})
        yield hass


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
    dialogs.form.locator("ha-entity-picker ha-picker-field").click()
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
