"""Shutters, two venetians, an awning and a terrace door: heat, a storm and a night."""

from datetime import UTC, datetime

from playwright.sync_api import expect

from scripts.live import HomeAssistant, logged_in_page
from tests.live.dialogs import Dialogs
from tests.live.test_blinds import PHONE
from tests.live.test_card_blinds import CARD, says
from tests.live.test_simulation import act

START = datetime(2027, 6, 21, 6, 10, tzinfo=UTC)
DOOR = "binary_sensor.garden"
YAML = """\
history:
logbook:
simulated:
  weather: true
  covers:
    Kitchen: shelly
    Terrace door: somfy_io
    Study: {family: knx, slats: true}
    Office: {family: shelly, slats: [-90, 90]}
    Awning: {family: somfy_io, device_class: awning}
"""


def set_door(hass, state):
    door = {"state": state, "attributes": {"friendly_name": "Garden"}}
    hass.api.post(f"/api/states/{DOOR}", door)


def until(hass, hour, minute=0):
    """Run to a time of London's summer clock, and return the motors."""
    hass.fast_forward(START.replace(hour=hour - 1, minute=minute))
    motors = act(hass, "simulated.inspect")
    return {key.removeprefix("cover."): each for key, each in motors.items()}


def cloths(motors):
    # Turning the slats lifts a venetian by up to 5.
    return [each["cloth"] if each["cloth"] > 5 else 0 for each in motors.values()]


def set_up_on_the_phone(page):
    dialogs = Dialogs(page)
    dialogs.press("Add blinds")
    for name in ("Kitchen", "Terrace door", "Study", "Office", "Awning"):
        dialogs.pick_entity(name)
    dialogs.pick_option(0, "West")
    page.get_by_text("Shut from dusk").click()
    dialogs.press("Show the moves")
    dialogs.expect("a forecast is no anemometer")
    page.get_by_text("Outside: open").click()
    dialogs.press("Submit")
    dialogs.expect("For Awning")
    dialogs.press("Submit")
    dialogs.expect_in_view("Check Awning: it should be in now")
    dialogs.form.get_by_text("Terrace door", exact=True).click()
    dialogs.press("Save")
    dialogs.expect("cannot know who is outside")
    dialogs.form.locator("ha-entity-picker:visible", has_text="Contact").click()
    page.locator("ha-picker-combo-box").get_by_text("Garden", exact=True).click()
    dialogs.press("Submit")
    dialogs.expect("Terrace door: kept clear")
    dialogs.press("Save")
    expect(page.get_by_text("Each blind has a device")).to_be_visible()


def live_through_the_day(hass, page):
    says(page, "Awning", r"Retracted, no sun to keep out\. .* at 13:2\d\.")
    motors = until(hass, 15)
    assert cloths(motors) == [25, 25, 0, 0, 100]
    assert motors["study"]["slat_degrees"] == motors["office"]["slat_degrees"] == 0
    says(page, "Awning", r"Extended, against the heat\. Goes in at 21:0\d\.")
    says(page, "Office", r"Down, against the heat\. Slats turn at 1\d:\d\d\.")

    storm = {"condition": "pouring", "wind_gust_speed": 70}
    act(hass, "simulated.set_weather", **storm)
    assert cloths(until(hass, 15, 1)) == [25, 25, 100, 100, 0]
    act(hass, "simulated.press", entity_id="cover.awning", position=100)
    assert cloths(until(hass, 15, 30)) == [100, 100, 100, 100, 0]
    says(page, "Awning", r"Retracted, because of wind\.")
    says(page, "Kitchen", r"Open, no sunshine")

    act(hass, "simulated.set_weather", condition="sunny", wind_gust_speed=15)
    set_door(hass, "on")
    until(hass, 15, 35)
    says(page, "Study", r"Open, because of wind\. Goes down at 15:45\.")

    motors = until(hass, 20)
    assert cloths(motors) == [25, 100, 0, 0, 100]
    for name in ("study", "office"):
        assert 45 < motors[name]["slat_degrees"] < 65
    says(page, "Terrace door", r"Open, .*door")

    assert cloths(until(hass, 22, 30)) == [0, 100, 0, 0, 0]
    set_door(hass, "off")
    says(page, "Terrace door", r"Shuts at 22:32\.")
    motors = until(hass, 23)
    assert cloths(motors) == [0] * 5
    assert motors["study"]["slat_degrees"] == motors["office"]["slat_degrees"] == 90
    says(page, "Terrace door", r"Shut, for the night\. Opens tomorrow at 07:00\.")


def test_the_card_tells_the_story(tmp_path, release, browser):
    hass = HomeAssistant(tmp_path, release=release, start_time=START, extra_yaml=YAML)
    with hass, logged_in_page(browser, hass, **PHONE) as page:
        hass.api.add_home_place()
        hass.api.save_dashboard("sun-test", [CARD])
        set_door(hass, "off")
        set_up_on_the_phone(page)
        # In another tab: aiohttp logs an error if a page leaves in mid-message.
        dashboard = page.context.new_page()
        dashboard.goto("/sun-test")

        live_through_the_day(hass, dashboard)

        assert hass.warnings() == []
