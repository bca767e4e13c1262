"""A terraced house, described in the real dialogs of both releases without an angle."""

from datetime import UTC, datetime
from math import cos, radians
import re

from playwright.sync_api import expect
import pytest

from scripts.live import LONDON
from scripts.live.project import DOMAIN

START_TIME = datetime(2027, 3, 10, 9, tzinfo=UTC)
NORTH_M = 111_258
EAST_M = 111_549 * cos(radians(LONDON.latitude))


@pytest.fixture(scope="module", params=["newest", "oldest"])
def hass(request, start_home_assistant):
    hass = start_home_assistant(release=request.param, start_time=START_TIME)
    hass.home = hass.api.add_home_place()
    hass.api.state(f"{hass.home}_next_sunset")
    yield hass
    hass.stop()
    assert hass.warnings() == []


class Dialogs:
    def __init__(self, page):
        self.page, self.form = page, page.locator("step-flow-form")
        page.goto(f"/config/integrations/integration/{DOMAIN}")

    def press(self, name):
        self.page.get_by_role("button", name=name).click()

    def fill(self, **values):
        for label, value in values.items():
            self.box(label.replace("_", " ")).fill(str(value))

    def box(self, label):
        return self.form.locator("ha-input", has_text=label).locator("input").first

    def drag_marker(self, east_m, north_m):
        """Zoom in, drag once to learn the map's scale, and then to the point."""
        marker = self.form.locator("[class*=marker-draggable]")
        marker.scroll_into_view_if_needed()
        for _ in range(3):
            self.form.get_by_role("button", name="Zoom in").click()
            self.page.wait_for_timeout(600)

        def drag(right, down):
            before, box = self.box("Longitude").input_value(), marker.bounding_box()
            x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
            self.page.mouse.move(x, y)
            self.page.mouse.down()
            self.page.mouse.move(x + right, y + down, steps=5)
            self.page.mouse.up()
            expect(self.box("Longitude")).not_to_have_value(before)
            return (float(self.box("Longitude").input_value()) - float(before)) * EAST_M

        pixels_per_metre = 100 / drag(100, 0)
        drag(east_m * pixels_per_metre - 100, -north_m * pixels_per_metre)

    def expect(self, *texts):
        for text in texts:
            expect(self.form.get_by_text(text).first).to_be_visible()

    def expect_picture(self):
        expect(self.form.locator("img")).to_have_js_property("naturalWidth", 480)

    def save(self):
        self.press("Submit")
        self.press(re.compile("Finish|Skip"))
        expect(self.form).to_have_count(0)


@pytest.fixture
def viewport():
    return {"width": 1100, "height": 1400}


@pytest.fixture
def dialogs(patient_page):
    return Dialogs(patient_page)


def test_a_window_with_a_neighbour_and_a_tree(hass, dialogs):
    dialogs.press("Add window")
    dialogs.fill(Name="Garden door")
    dialogs.form.get_by_text("Find the direction on the map").click()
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
    expect(dialogs.form.get_by_role("link")).to_have_attribute(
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
