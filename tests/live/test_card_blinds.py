"""The card's `blinds` view on a phone, through a hot day, a storm and a night."""

from datetime import UTC, datetime, timedelta
import re
from unittest.mock import patch

from playwright.sync_api import expect

from scripts.live import HomeAssistant, logged_in_page, login
from scripts.live.browser import stored_tokens
from scripts.live.waiting import wait_for
from tests.live.test_blinds import PHONE, state
from tests.live.test_simulation import act

START = datetime(2027, 6, 21, 5, tzinfo=UTC)
CARD = {"type": "custom:sun-almanac-card", "view": "blinds"}
MARKUP = "<img src=x> & <b>co"
SIDES = {
    "e": ["Bedroom", "Bathroom", "Nursery"],
    "s": ["Kitchen", "Living room left", "Living room right", "Dining room"],
    "w": ["Guest room", "Hall", "Attic"],
}
YAML = """\
simulated:
  weather: true
  covers:
    Terrace: {family: somfy_io, device_class: awning}
    Study: {family: knx, slats: true, device_class: blind}
""" + "".join(f"    {name}: shelly\n" for names in SIDES.values() for name in names)


def add_twelve_blinds(api, entry_id):
    form = {"night": "usual", "weather": "weather.home"}
    for side, names in SIDES.items():
        covers = [f"cover.{name.lower().replace(' ', '_')}" for name in names]
        api.subentry_flow(
            entry_id, "blind", form | {"azimuth": side, "cover": covers}, {}
        )
        form = {"night": api.subentries(entry_id, "period")[0]}
    for name, kind, wind in (
        ("terrace", "awning", {"wind_limit": 28}),
        ("study", "venetian", {"wind_limit": 45, "where": "outside"}),
    ):
        first = form | {"azimuth": "s", "cover": [f"cover.{name}"]}
        api.subentry_flow(entry_id, "blind", first, {"kind": kind, "wind": wind}, {})
    wait_for(lambda: sum("_resume" in key for key in api.states()) == 12, "the blinds")


def row(page, name):
    return page.locator("sun-almanac-blinds .row", has_text=name)


def says(page, name, words):
    expect(row(page, name).locator(".words")).to_have_text(
        re.compile(words.replace(" ", r"\s+"))
    )


def fits_the_screen(page):
    rows = page.locator("sun-almanac-blinds .row")
    expect(rows).to_have_count(12)
    assert min(each.bounding_box()["height"] for each in rows.all()) >= 48
    card = page.locator("sun-almanac-card").bounding_box()
    return card["y"] + card["height"] <= PHONE["viewport"]["height"]


def use_the_controls(hass, page):
    act(hass, "simulated.press", entity_id="cover.kitchen", position=70)
    hass.fast_forward(START.replace(hour=11, minute=10))
    says(page, "Kitchen", r"70%, moved by hand\. Shuts at 22:\d\d\.")
    row(page, "Kitchen").tap()
    expect(page.locator("[aria-current=time]")).to_contain_text("moved by hand")
    page.get_by_role("button", name="Resume").tap()
    says(page, "Kitchen", r"→ 25%, against the heat\.")

    row(page, "Hall").press("Enter")
    page.keyboard.press("Tab")
    page.keyboard.press("Space")
    expect(page.get_by_role("switch", name="Automatic")).not_to_be_checked()
    assert state(hass, "switch.hall_automatic") == "off"
    row(page, "Hall").tap()


def log_in_as_a_reader(hass, page):
    guest = {"username": "guest", "password": login.PASSWORD}
    user = hass.api.command(
        "config/auth/create", name="Guest", group_ids=["system-read-only"]
    )["user"]
    hass.api.command(
        "config/auth_provider/homeassistant/create", user_id=user["id"], **guest
    )
    with patch.dict(login.CREDENTIALS, guest):
        tokens = stored_tokens(hass).replace(hass.api.token, login.log_in(hass.url))
    page.add_init_script(f"localStorage.hassTokens = JSON.stringify({tokens})")


def test_twelve_blinds_tell_their_day(tmp_path, release, browser):
    hass = HomeAssistant(tmp_path, release=release, start_time=START, extra_yaml=YAML)
    with hass, logged_in_page(browser, hass, **PHONE) as page:
        entry_id = hass.api.add_home_place()
        hass.api.save_dashboard("sun-test", [CARD | {"title": "Blinds"}])
        page.goto("/sun-test")
        expect(page.get_by_text("This place has no blinds yet")).to_be_visible()

        add_twelve_blinds(hass.api, entry_id)
        act(hass, "simulated.fault", entity_id="cover.dining_room", fault="is_deaf")
        hass.fast_forward(START.replace(hour=11))
        says(page, "Kitchen", r"25%, against the heat\. Opens at 16:\d\d\.")
        says(page, "Terrace", r"Extended, against the heat\. Goes in at 16:\d\d\.")
        says(page, "Dining room", r"Motor not responding\.")
        use_the_controls(hass, page)

        act(hass, "simulated.set_weather", wind_speed=70)
        hass.fast_forward(START.replace(hour=12))
        says(page, "Terrace", r"Retracted, because of wind\. $")
        says(page, "Study", r"Open, because of wind\. $")

        hass.fast_forward(START + timedelta(hours=17))
        says(page, "Kitchen", r"Shut, for the night\. Opens tomorrow at 07:00\.")
        assert fits_the_screen(page)

        entities = hass.api.entities().values()
        attic = next(e for e in entities if e["entity_id"] == "sensor.attic_reason")
        hass.api.command(
            "config/device_registry/update",
            device_id=attic["device_id"],
            name_by_user=MARKUP,
        )
        expect(row(page, MARKUP)).to_be_visible()

        # Not by `?edit=1`, which a page ignores if it does not know its user yet.
        page.locator("hui-root .action-items").get_by_role("button").last.click()
        page.get_by_role("menuitem", name="Edit dashboard").click()
        page.get_by_role("button", name="Edit", exact=True).click()
        editor = page.locator("sun-almanac-card-editor")
        expect(editor).to_contain_text("Blinds")
        expect(editor.locator("ha-selector")).to_have_count(3)
        assert hass.warnings() == []

        for language in ("de-DE", "fr-FR"):
            with logged_in_page(browser, hass, **PHONE | {"locale": language}) as other:
                other.goto("/sun-test")
                assert fits_the_screen(other)

        log_in_as_a_reader(hass, page)
        page.goto("/sun-test")
        row(page, "Kitchen").tap()
        page.get_by_role("switch").tap()
        expect(page.get_by_role("alert")).to_contain_text("That did not work.")
        expect(page.get_by_role("switch")).to_be_checked()
