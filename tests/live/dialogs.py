"""The integration's dialogs, worked as a person would."""

from math import cos, radians
import re

from playwright.sync_api import expect

from scripts.live import LONDON
from scripts.live.project import DOMAIN

EAST_M = 111_549 * cos(radians(LONDON.latitude))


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

    def pick_entity(self, name):
        picker = self.form.locator("ha-entities-picker ha-entity-picker").last
        picker.click(position={"x": 40, "y": 16})
        choices = self.page.locator("ha-picker-combo-box")
        choices.get_by_text(name, exact=True).click()
        try:
            expect(choices).to_have_count(0, timeout=10_000)
        except AssertionError:
            # On a busy machine, Home Assistant's list now and then misses a tap.
            choices.get_by_text(name, exact=True).click()
            expect(choices).to_have_count(0)

    def pick_option(self, index, label):
        """Pick from one of the form's drop-down lists, counted from its top."""
        self.form.locator("ha-select").nth(index).click()
        self.page.get_by_role("menuitem", name=label, exact=True).click()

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

    def expect_in_view(self, text):
        """Without scrolling, unlike `expect`, which also finds what is off screen."""
        expect(self.form.get_by_text(text).first).to_be_in_viewport(ratio=1)

    def expect_picture(self):
        expect(self.form.locator("img")).to_have_js_property("naturalWidth", 480)

    def save(self):
        self.press("Submit")
        self.press(re.compile("Finish|Skip"))
        expect(self.form).to_have_count(0)
