"""What Home Assistant's own screens show of the integration, on a phone."""

from datetime import UTC, datetime
import re

from playwright.sync_api import expect
import pytest

from scripts.live.waiting import wait_for

# In London the Sun is up from 08:04 to 15:53.
START_TIME = datetime(2026, 12, 21, 11, tzinfo=UTC)
TIMELINE, GRAPH = "state-history-chart-timeline", "statistics-chart"
LINE = "state-history-chart-line"


@pytest.fixture
def hass(instances, release):
    with instances.borrow(release, START_TIME, recorder=True) as hass:
        window = {"name": "Pantry", "azimuth": "180"}
        hass.api.subentry_flow(hass.api.add_home_place(), "window", window, {})
        wait_for(lambda: state(hass, "binary_sensor.pantry_sunlit") == "on", "sun")
        yield hass


@pytest.fixture
def viewport():
    return {"width": 390, "height": 844}


def state(hass, entity_id):
    states = {each["entity_id"]: each["state"] for each in hass.api.get("/api/states")}
    return states.get(entity_id)


def device_of(hass, entity_id):
    entity = hass.api.command("config/entity_registry/get", entity_id=entity_id)
    return entity["device_id"]


def test_each_kind_of_entity_from_its_devices_page(hass, patient_page):
    page = patient_page
    page.goto(f"/config/devices/device/{device_of(hass, 'sensor.home_next_sunrise')}")
    dialog = page.locator("ha-more-info-dialog")
    for name, value, chart in (
        ("Next sunrise", "22 December 2026 at 08:04", TIMELINE),
        ("Phase of the day", "Day", TIMELINE),
        ("Sun up", "Up", TIMELINE),
        ("Sun elevation", re.compile(r"14\.\d+ ?°"), GRAPH),
        ("Day length", "7h 49m", GRAPH),
        ("Sun events", "Off", None),
    ):
        page.locator("ha-device-entities-card").get_by_text(name, exact=True).click()
        # Text that stands directly in a shadow root is found only through its host.
        expect(dialog.locator("ha-more-info-info", has_text=value)).to_be_visible()
        if chart:
            expect(dialog.locator(chart)).to_be_visible()
        if chart != GRAPH:
            expect(dialog.locator(f"{GRAPH}, {LINE}")).to_have_count(0)
        page.keyboard.press("Escape")
        expect(dialog).not_to_contain_text(value)


def test_the_history_of_every_time_is_a_timeline(hass, patient_page):
    times = [
        each["entity_id"]
        for each in hass.api.states().values()
        if each["attributes"].get("device_class") == "timestamp"
    ]
    assert len(times) > 3
    patient_page.goto(f"/history?entity_id={','.join(times)}")
    expect(patient_page.locator(f"{TIMELINE} canvas").first).to_be_visible()
    expect(patient_page.locator(LINE)).to_have_count(0)


def test_a_renamed_sensor_goes_on(hass):
    before = state(hass, "sensor.home_next_sunset")
    hass.api.command(
        "config/entity_registry/update",
        entity_id="sensor.home_next_sunset",
        new_entity_id="sensor.dusk",
    )
    wait_for(lambda: state(hass, "sensor.dusk") == before, "the new id")
    assert state(hass, "sensor.home_next_sunset") is None


def test_a_deleted_window_has_one_repair_with_its_name(hass, patient_page):
    sunlit = hass.api.command(
        "config/entity_registry/get", entity_id="binary_sensor.pantry_sunlit"
    )
    for name, target in (
        ("window_entered", {"device_id": sunlit["device_id"]}),
        ("window_left", {"entity_id": sunlit["entity_id"]}),
    ):
        trigger = {"trigger": f"sun_almanac.{name}", "target": target}
        automation = {"alias": name, "triggers": [trigger], "actions": []}
        hass.api.post(f"/api/config/automation/config/{name}", automation)
        wait_for(lambda name=name: state(hass, f"automation.{name}") == "on", name)
    hass.api.command(
        "config_entries/subentries/delete",
        entry_id=sunlit["config_entry_id"],
        subentry_id=sunlit["config_subentry_id"],
    )
    page = patient_page
    page.goto("/config/repairs")
    repair = page.get_by_text("An automation's window is missing")
    expect(repair).to_have_count(1)
    page.locator("ha-list-item-button").filter(has=repair).click()
    expect(page.get_by_text("finds no working window at Pantry,")).to_be_visible()
    for name in ("window_entered", "window_left"):
        expect(page.get_by_role("link", name=name)).to_be_visible()
