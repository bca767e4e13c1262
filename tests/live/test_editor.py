"""Automations built in the real editor of both releases, without any YAML."""

from datetime import UTC, datetime
import re

from playwright.sync_api import expect
import pytest

from scripts.live.project import DOMAIN
from scripts.live.waiting import wait_for
from tests.live.editor import Editor, tab, type_time

# In London the Sun set at 15:53, and rises at 08:04.
START_TIME = datetime(2026, 12, 21, 16, 30, tzinfo=UTC)


@pytest.fixture
def hass(instances, release):
    with instances.borrow(release, START_TIME) as hass:
        api = hass.api
        window = {"name": "Pantry", "azimuth": "180"}
        api.subentry_flow(api.add_home_place(), "window", window, {})
        api.command("input_datetime/create", name="Shutters closed by", has_time=True)
        wait_for(
            lambda: any(key.endswith("_sunlit") for key in api.states()), "the window"
        )
        yield hass


@pytest.fixture
def viewport():
    return {"width": 1280, "height": 1200}


@pytest.fixture
def editor(patient_page):
    return Editor(patient_page)


def ours(description):
    return re.compile(f"Sun Almanac: {description}")


def stored(hass, automation_id, part):
    return hass.api.get(f"/api/config/automation/config/{automation_id}")[part][0]


def test_shutters_at_sunset_no_later_than_a_time_on_the_dashboard(hass, editor):
    editor.new()
    editor.add("trigger", "sunset", ours("when the Sun goes down"))
    not_after = editor.field("Not after")
    tab(not_after, "Entity")
    editor.pick(not_after, "Shutters closed by")
    trigger = stored(hass, editor.save("Shutters"), "triggers")

    assert trigger["trigger"] == f"{DOMAIN}.sunset"
    assert trigger["options"]["not_after"]["entity"].endswith(".shutters_closed_by")
    editor.expect_row("trigger", "Sunset")
    for label in ("Entity", "Shutters closed by"):
        expect(editor.sidebar.get_by_text(label, exact=True).last).to_be_visible()


def test_hen_house_door_at_sunrise_but_not_before_seven(hass, editor):
    editor.new()
    editor.add("trigger", "sunrise", ours("when the Sun comes up"))
    type_time(editor.field("Not before"), 7, 0)
    trigger = stored(hass, editor.save("Hen house"), "triggers")

    assert trigger["options"]["not_before"]["time"] == "07:00:00"
    editor.expect_row("trigger", "Sunrise")
    assert hass.api.get("/api/states/automation.hen_house")["state"] == "on"


def test_porch_light_only_when_dark(hass, editor):
    editor.new()
    editor.add("trigger", "dark", ours("when it gets dark"))
    editor.add("condition", "dark", ours("at night, from dusk"))
    condition = stored(hass, editor.save("Porch"), "conditions")

    assert condition["condition"] == f"{DOMAIN}.is_dark"
    editor.expect_row("condition", "It is dark")
    editor.page.locator("ha-automation-trigger-row").click(position={"x": 60, "y": 20})
    expect(editor.sidebar.get_by_text("Nautical", exact=True)).to_be_visible()


def test_blinds_by_their_window(editor):
    editor.new()
    editor.add_by_device("trigger", "Pantry", "Sun entered window")
    editor.save("Blinds")
    editor.expect_row("trigger", "Sun entered window", "Pantry (1)")


def test_lamp_from_a_clock_time_until_after_sunrise(hass, editor):
    page = editor.page
    page.goto(f"/config/integrations/integration/{DOMAIN}")
    page.get_by_role("button", name="Add period").click()
    form = page.locator("step-flow-form")
    form.locator("ha-selector-text input").fill("Morning lamp")
    start = form.locator("ha-selector-choose").first
    tab(start, "Time")
    type_time(start, 6, 20)
    type_time(form.locator("ha-selector-duration").nth(1), 0, 10)
    page.get_by_role("button", name="Show the times").click()
    for line in ("Today: 06:20 to 08:14", "June solstice: not active"):
        expect(form.get_by_text(line)).to_be_visible()
    page.get_by_role("button", name="Submit").click()

    def next_start():
        states = {each["entity_id"]: each for each in hass.api.get("/api/states")}
        return states.get("sensor.morning_lamp_next_start", {}).get("state", "")[:16]

    wait_for(lambda: next_start() == "2026-12-22T06:20", "the period")
    editor.new()
    editor.add_by_device("trigger", "Morning lamp", "Period started")
    editor.save("Lamp")
    editor.expect_row("trigger", "Period started", "Morning lamp (1)")


def test_those_that_were_saved_with_a_target_can_still_be_edited(hass, editor):
    (home,) = (
        each for each in hass.api.entities().values() if "sun_up" in each["unique_id"]
    )
    target = {"target": {"device_id": home["device_id"]}}
    hass.api.post(
        "/api/config/automation/config/1",
        {
            "alias": "From 1.1",
            "triggers": [{"trigger": f"{DOMAIN}.sunset", **target}],
            "conditions": [{"condition": f"{DOMAIN}.is_dark", **target}],
            "actions": [],
        },
    )
    page = editor.page
    page.goto("/config/automation/edit/1")
    editor.expect_row("condition", "It is dark")
    editor.expect_row("trigger", "Sunset")
    type_time(editor.field("Not after"), 21, 0)
    expect(page.locator("ha-alert")).to_have_count(0)
    page.get_by_role("button", name="Save").click()

    wait_for(lambda: stored(hass, 1, "triggers").get("options"), "the save")
    trigger = stored(hass, 1, "triggers")
    assert trigger["options"]["not_after"]["time"] == "21:00:00"
    assert trigger["target"] == target["target"]
    assert hass.api.get("/api/states/automation.from_1_1")["state"] == "on"
