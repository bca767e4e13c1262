"""A terraced house, described in the real dialogs of both releases without an angle."""

from datetime import UTC, datetime
import re

from playwright.sync_api import expect
import pytest

from tests.live.dialogs import Dialogs

START_TIME = datetime(2027, 3, 10, 9, tzinfo=UTC)


@pytest.fixture
def hass(instances, release):
    with instances.borrow(release, START_TIME) as hass:
        hass.home = hass.api.add_home_place()
        hass.api.state(f"{hass.home}_next_sunset")
        yield hass


@pytest.fixture
def viewport():
    return {"width": 1100, "height": 1400}


@pytest.fixture
def dialogs(patient_page):
    return Dialogs(patient_page)


def test_a_window_with_a_neighbour_and_a_tree(hass, dialogs):
    dialogs.press("Add window")
    dialogs.fill(Name="Garden door")
    dialogs.form.get_by_text("Find the direction with a marker").click()
    dialogs.drag_marker(-5, -19)
    dialogs.form.get_by_text("Size, for the blind").click()
    dialogs.fill(Width_of_the_glass=1.6, Height_of_the_glass=2.1)
    dialogs.press("Show its sun")
    dialogs.expect(re.compile(r"Faces: South-southwest \(19\d°\)"), "Today: 07:")
    dialogs.save()

    for name, height_m, width_m, point, direction in (
        ("House opposite", 7, 30, (0, -12), "South ("),
        ("Oak", 14, 8, (-11, -11), "Southwest ("),
    ):
        dialogs.press("Add obstacle")
        dialogs.fill(Name=name, Height=height_m, Width=width_m)
        dialogs.drag_marker(*point)
        dialogs.press("Show its shade")
        dialogs.expect_picture()
        dialogs.expect(direction, "Midwinter", "Garden door")
        dialogs.save()

    hass.api.state(f"{hass.home}_direct_sun")
    states = {key.split("_", 1)[1]: each for key, each in hass.api.states().items()}
    # By JPL the Sun is at the oak's edge, 210.6°, at 13:55. A pixel is worth minutes.
    shade = datetime.fromisoformat(states["next_sun_end"]["state"])
    assert abs(shade - START_TIME.replace(hour=13, minute=55)).total_seconds() < 600
    assert 0 < int(states["blind_position"]["state"]) < 100


def test_a_skyline_is_shown_corrected_and_opened_again(dialogs):
    def open_it():
        dialogs.page.get_by_role("button", name="Configure").click()
        dialogs.page.get_by_text("Set the skyline").click()
        return dialogs.form.locator("textarea")

    open_it().fill("0 2\n90 12\n180 50\n270 5")
    expect(dialogs.form.get_by_role("link", name="PVGIS")).to_have_attribute(
        "href", re.compile(r"lat=51\.5074\d*&lon=-0\.1278")
    )
    dialogs.press("Next")
    dialogs.expect_picture()
    dialogs.form.locator("ha-switch").click()
    dialogs.press("Submit")
    box = dialogs.form.locator("textarea")
    box.fill(box.input_value().replace("50", "5"))
    dialogs.press("Next")
    dialogs.expect("Highest point: 12°")
    dialogs.save()
    expect(open_it()).to_have_value(re.compile(r"90 12\n180 5\n"))
