"""The Moon, added in the real dialog, shows its values and fires a trigger."""

from datetime import UTC, datetime
import re

from playwright.sync_api import expect
import pytest

from scripts.live import LONDON
from scripts.live.project import DOMAIN
from scripts.live.waiting import wait_for
from tests import reference_moon
from tests.live.dialogs import Dialogs
from tests.live.editor import Editor
from tests.reference import DAY, stamp

SITE, NOON = (LONDON.latitude, LONDON.longitude), stamp("2026-12-24 12:00")
(MOONRISE,) = reference_moon.events("moonrise", *SITE, NOON, NOON + DAY)


@pytest.fixture
def hass(instances, release):
    with instances.borrow(release, datetime.fromtimestamp(MOONRISE - 900, UTC)) as hass:
        hass.api.add_home_place()
        yield hass


@pytest.fixture
def viewport():
    return {"width": 1280, "height": 1200}


def test_tonights_moon(hass, patient_page):
    def state(entity_id):
        return hass.api.get(f"/api/states/{entity_id}")

    dialogs = Dialogs(patient_page)
    dialogs.press("Add Moon")
    dialogs.expect("Adds a device")
    patient_page.get_by_role("button", name="Add", exact=True).click()
    dialogs.press(re.compile("Finish|Skip"))
    expect(dialogs.form).to_have_count(0)

    editor = Editor(patient_page)
    editor.new()
    editor.add("trigger", "moonrise", "Sun Almanac: when the Moon comes up")
    automation_id = editor.save("Moon lamp")
    editor.expect_row("trigger", "Moonrise")
    stored = hass.api.get(f"/api/config/automation/config/{automation_id}")
    assert stored["triggers"][0]["trigger"] == f"{DOMAIN}.moonrise"

    assert state("sensor.home_moon_phase")["state"] == "full_moon"
    assert float(state("sensor.home_moon_illumination")["state"]) == pytest.approx(
        reference_moon.illumination_percent(MOONRISE), abs=0.1
    )
    assert state("binary_sensor.home_moon_up")["state"] == "off"
    rises = stamp(state("sensor.home_moon_next_moonrise")["state"])
    assert rises == pytest.approx(MOONRISE, abs=1)

    # An offset brings it forward to a few seconds from now.
    due = int(hass.api.now().timestamp()) + 5
    stored["triggers"][0]["options"]["offset"] = {"seconds": due - rises}
    hass.api.post(f"/api/config/automation/config/{automation_id}", stored)
    fired = wait_for(
        lambda: hass.api.command(
            "trace/list", domain="automation", item_id=automation_id
        ),
        "the moonrise",
    )
    assert [stamp(run["timestamp"]["start"]) for run in fired] == [
        pytest.approx(due, abs=2)
    ]
