"""Blinds in a real Home Assistant, set up and read on a phone."""

from datetime import UTC, datetime
import re

from playwright.sync_api import expect

from scripts.live import HomeAssistant, logged_in_page
from scripts.live.browser import clock_script
from scripts.live.develop import YAML, furnish
from scripts.live.waiting import wait_for
from tests.live.dialogs import Dialogs
from tests.live.test_simulation import act

START = datetime(2027, 6, 21, 6, 10, tzinfo=UTC)
PHONE = {
    "viewport": {"width": 390, "height": 844},
    "has_touch": True,
    "locale": "en-GB",
}
BEDTIME = """\
automation bedtime:
  alias: Bedtime
  triggers: []
  actions: {action: cover.close_cover, target: {entity_id: cover.guest_room}}
"""


def state(hass, entity_id):
    return hass.api.get(f"/api/states/{entity_id}")["state"]


def cloths(hass):
    return {key: each["cloth"] for key, each in act(hass, "simulated.inspect").items()}


def test_a_day_of_the_development_home(tmp_path, release, browser):
    hass = HomeAssistant(
        tmp_path, release=release, start_time=START, extra_yaml=YAML + BEDTIME
    )
    with hass:
        furnish(hass.api)
        with logged_in_page(browser, hass, **PHONE) as page:
            dialogs = Dialogs(page)
            dialogs.press("Add blinds")
            dialogs.pick_entity("Guest room")
            dialogs.pick_option(1, "South windows")
            dialogs.press("Show the moves")
            dialogs.expect(
                re.compile(r"09:\d\d goes to 25% open against the heat"), "Bedtime"
            )
            dialogs.press("Save")
            expect(page.get_by_text("Each blind has a device")).to_be_visible()

            hass.fast_forward(START.replace(hour=12))
            act(hass, "simulated.press", entity_id="cover.kitchen", position=70)
            # Only the newest release can exclude.
            exclude = (
                {"exclude": {"entity_id": "cover.kitchen"}}
                if release == "newest"
                else {}
            )
            covers = ["cover.living_room", *(["cover.kitchen"] if exclude else [])]
            act(hass, "cover.open_cover", entity_id=covers, **exclude)
            hass.fast_forward(START.replace(hour=13))

            page.add_init_script(clock_script(hass))
            page.goto(
                "/logbook?entity_id=cover.guest_room&start_date=2027-06-21T00:00:00Z"
            )
            expect(
                page.get_by_text("goes to 25% open against the heat").first
            ).to_be_visible()
        assert hass.warnings() == []

    with hass:
        hass.fast_forward(START.replace(hour=15))
        reasons = [
            state(hass, f"sensor.{name}_reason")
            for name in ("kitchen", "living_room", "bedroom", "study")
        ]
        assert reasons == ["hand", "hand", "no_sun", "heat"]
        assert cloths(hass) == {
            "cover.bedroom": 100,
            "cover.kitchen": 70,
            "cover.living_room": 100,
            "cover.study": 0,
            "cover.guest_room": 25,
        }
        hass.fast_forward(START.replace(hour=22))
        assert set(cloths(hass).values()) == {0}
        act(hass, "switch.turn_off", entity_id="switch.study_automatic")
        assert hass.warnings() == []

    (store,) = tmp_path.glob(".storage/sun_almanac.*.blinds")
    store.unlink()
    with hass:
        wait_for(lambda: state(hass, "sensor.kitchen_reason") == "hand", "a pause")
        assert state(hass, "sensor.study_reason") == "off"
