"""What only a browser shows of the dialogs: on a phone, in a German home."""

from dataclasses import replace
from datetime import UTC, datetime
import re

from playwright.sync_api import expect
import pytest

from scripts.live import LONDON, HomeAssistant, logged_in_page
from tests.live.dialogs import Dialogs

START_TIME = datetime(2026, 12, 25, 12, tzinfo=UTC)


@pytest.fixture(scope="module")
def hass(release, tmp_path_factory):
    """Not a shared one: Home Assistant warns if its language changes while it runs."""
    with HomeAssistant(
        tmp_path_factory.mktemp("config"),
        release=release,
        home=replace(LONDON, language="de"),
        start_time=START_TIME,
    ) as hass:
        hass.api.state(f"{hass.api.add_home_place()}_next_sunset")
        yield hass
    assert hass.warnings() == []


@pytest.fixture
def viewport():
    return {"width": 390, "height": 700}


def test_refusals_are_in_view_and_all_is_english(patient_page):
    dialogs = Dialogs(patient_page)
    form, direction = dialogs.form, dialogs.form.locator("ha-selector-choose")

    dialogs.press("Add window")
    dialogs.fill(Name="Pantry --> hall")
    dialogs.press("Degrees")
    direction.locator("input").fill("172.5")
    form.get_by_text("Upper floor").click()
    dialogs.fill(Overhang_depth=1)
    form.get_by_text("Above this the Sun does not count").scroll_into_view_if_needed()
    expect(dialogs.box("Name")).not_to_be_in_viewport()
    dialogs.press("Show its sun")
    dialogs.expect_in_view("An overhang needs both its depth and its height.")
    dialogs.press("Back to the form")
    expect(direction.locator("input")).to_have_value("172.5")
    dialogs.fill(Overhang_height=2)
    dialogs.press("Show its sun")
    dialogs.expect("Overhang depth: 1 m", "Today: 08:05 to ")
    dialogs.save()

    dialogs.press("Add obstacle")
    expect(dialogs.box("Height")).to_have_value("")
    dialogs.fill(Name="Tree", Height=12, Width=8)
    dialogs.press("Show its shade")
    dialogs.expect_in_view("Pick a direction, or move the marker on the map.")
    dialogs.press("Back to the form")
    direction.locator("ha-select").click()
    patient_page.get_by_text("East-southeast").click()
    dialogs.fill(Distance=15)
    dialogs.press("Show its shade")
    dialogs.expect_picture()
    dialogs.expect("12 m high and 8 m wide", "Pantry --> hall", "Spring equinox: 06:")
    # The other languages' words are in the same text, and must stay hidden.
    expect(form).not_to_contain_text(" bis ")
    dialogs.save()

    dialogs.press("Add period")
    dialogs.fill(Name="Lamp")
    start = form.locator("ha-selector-choose").first
    start.get_by_role("button", name="Time").click()
    # The second time, the field is sent as it came back, untouched.
    for _ in range(2):
        dialogs.press("Show the times")
        dialogs.expect_in_view("For “From”, pick")
        dialogs.press("Back to the form")
        expect(start.locator("ha-selector-time input").first).to_have_value("")


def test_another_language_has_its_own_words(browser, hass, viewport):
    with logged_in_page(browser, hass, locale="fr-FR", viewport=viewport) as page:
        dialogs = Dialogs(page)
        dialogs.press("Ajouter une période")
        dialogs.fill(Nom="Nuit")
        dialogs.press("Voir les heures")
        dialogs.expect(re.compile(r"Solstice de juin\s: de \S+ à \S+ le lendemain"))
        expect(dialogs.form).not_to_contain_text(re.compile(" (to|bis) "))
