"""The map, worked as a person would. Positions are metres east and north."""

import re
from typing import Any

from playwright.sync_api import Locator, Page, expect

from .project import DOMAIN
from .street import Corner

type Text = str | re.Pattern[str]

PHONE: dict[str, Any] = {"viewport": {"width": 390, "height": 844}, "has_touch": True}
# A canvas has no elements to locate, so a position is worked out from the map's view.
PIXEL_OF = """(page, [east, north]) => {
  const { centre, pixelsPerMetre } = page.visit.stage.view;
  const canvas = page.shadowRoot.querySelector("canvas");
  const { left, top, width, height } = canvas.getBoundingClientRect();
  return [
    left + width / 2 + (east - centre[0]) * pixelsPerMetre,
    top + height / 2 - (north - centre[1]) * pixelsPerMetre,
  ];
}"""
COLOUR_AT = """(canvas, [x, y]) => {
  const { left, top, width } = canvas.getBoundingClientRect();
  const ratio = canvas.width / width;
  const pen = canvas.getContext("2d");
  return [...pen.getImageData((x - left) * ratio, (y - top) * ratio, 1, 1).data];
}"""
NEXT_FRAMES = (
    "new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))"
)


class MapPage:
    """The map in a browser's page. It counts the taps that a person would need.

    With an entry's id it opens that place's map. Without, the caller navigates there.
    """

    def __init__(
        self, page: Page, entry_id: str | None = None, *, by_touch: bool = False
    ) -> None:
        self.page, self._by_touch, self.taps = page, by_touch, 0
        self.root = page.locator("sun-almanac-map")
        self.pane = self.root.locator(".pane")
        if entry_id is not None:
            page.goto(f"/{DOMAIN}_map/{entry_id}")

    def pixel(self, position: Corner) -> Corner:
        """Return where on the screen a position is."""
        x, y = self.root.evaluate(PIXEL_OF, list(position))
        return x, y

    def tap(self, position: Corner) -> None:
        """Tap or click on the map."""
        self.taps += 1
        (self.page.touchscreen.tap if self._by_touch else self.page.mouse.click)(
            *self.pixel(position)
        )

    def drag(self, start: Corner, end: Corner) -> None:
        """Drag with a finger or the mouse."""
        start, end = self.pixel(start), self.pixel(end)
        if not self._by_touch:
            self.page.mouse.move(*start)
            self.page.mouse.down()
            self.page.mouse.move(*end, steps=6)
            self.page.mouse.up()
            return
        fingers = self.page.context.new_cdp_session(self.page)
        for step in range(8):
            x, y = (a + (b - a) * step / 7 for a, b in zip(start, end, strict=True))
            kind = "touchMove" if step else "touchStart"
            touch = {"type": kind, "touchPoints": [{"x": x, "y": y}]}
            fingers.send("Input.dispatchTouchEvent", touch)
        fingers.send(
            "Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []}
        )
        fingers.detach()

    def button(self, name: Text) -> Locator:
        """Return the last button with a name, which is a dialog's if one is open."""
        exact = isinstance(name, str)
        return self.root.get_by_role("button", name=name, exact=exact).last

    def press(self, *names: Text) -> None:
        """Press buttons in turn."""
        for name in names:
            self.taps += 1
            self.button(name).tap() if self._by_touch else self.button(name).click()

    def pick(self, label: str, option: str) -> None:
        """Open a drop-down list, and pick from it."""
        self.taps += 2
        self.root.get_by_role("combobox", name=label).select_option(label=option)

    def show(self, date: str, clock: str) -> None:
        """Set the sliders."""
        hours, minutes = map(int, clock.split(":"))
        self.root.get_by_label("Date", exact=True).fill(date)
        self.root.get_by_label("Time", exact=True).fill(
            str(3600 * hours + 60 * minutes)
        )

    def hours_read(self) -> float:
        """Return the hours of sun that the page gives for the tapped point."""
        text = self.pane.get_by_text(re.compile("^Here:")).inner_text()
        parts = re.findall(r"(\d+)\s(h|min)", text)
        return sum(int(count) / (1 if unit == "h" else 60) for count, unit in parts)

    def colour_at(self, position: Corner) -> list[int]:
        """Return the red, green, blue and opacity that are drawn over the tiles."""
        self.page.evaluate(NEXT_FRAMES)
        canvas = self.root.locator("canvas")
        return list(canvas.evaluate(COLOUR_AT, self.pixel(position)))

    def expect(self, *texts: Text) -> None:
        """Wait until the page shows some texts."""
        for text in texts:
            expect(self.root.get_by_text(text).first).to_be_visible()

    def save(self, *, is_reviewed: bool = False) -> None:
        """Save, and confirm if the page will ask first."""
        self.press("Save")
        if is_reviewed:
            self.expect("Before you save")
            self.press("Save")
        expect(self.root.locator("header .primary")).to_be_disabled()
        self.expect("Saved.")
