"""The map, worked as a person would. Positions are metres east and north."""

from playwright.sync_api import expect

from scripts.live.project import DOMAIN

PHONE = {"viewport": {"width": 390, "height": 844}, "has_touch": True}
# A person sees where things are. A test has to ask.
PIXEL_OF = """(page, [east, north]) => {
  const { centre, pixelsPerMetre } = page.stage.view;
  const { left, top, width, height } = page.shadowRoot.querySelector("canvas").getBoundingClientRect();
  return [
    left + width / 2 + (east - centre[0]) * pixelsPerMetre,
    top + height / 2 - (north - centre[1]) * pixelsPerMetre,
  ];
}"""
COLOUR_AT = """(canvas, [x, y]) => {
  const { left, top, width } = canvas.getBoundingClientRect();
  const ratio = canvas.width / width;
  return [...canvas.getContext("2d").getImageData((x - left) * ratio, (y - top) * ratio, 1, 1).data];
}"""
NEXT_FRAMES = "new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))"


class MapPage:
    def __init__(self, page, entry_id=None, *, by_touch=False):
        self.page, self._by_touch, self.taps = page, by_touch, 0
        self.root = page.locator("sun-almanac-map")
        self.pane = self.root.locator(".pane")
        if entry_id is not None:
            page.goto(f"/{DOMAIN}_map/{entry_id}")

    def pixel(self, position):
        return self.root.evaluate(PIXEL_OF, list(position))

    def tap(self, position):
        self.taps += 1
        (self.page.touchscreen.tap if self._by_touch else self.page.mouse.click)(
            *self.pixel(position)
        )

    def drag(self, start, end):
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
        fingers.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
        fingers.detach()

    def button(self, name):
        exact = isinstance(name, str)
        return self.root.get_by_role("button", name=name, exact=exact).last

    def press(self, *names):
        for name in names:
            self.taps += 1
            self.button(name).tap() if self._by_touch else self.button(name).click()

    def pick(self, label, option):
        self.taps += 2
        self.root.get_by_role("combobox", name=label).select_option(label=option)

    def show(self, date, clock):
        hours, minutes = map(int, clock.split(":"))
        self.root.get_by_label("Date", exact=True).fill(date)
        self.root.get_by_label("Time", exact=True).fill(str(3600 * hours + 60 * minutes))

    def colour_at(self, position):
        self.page.evaluate(NEXT_FRAMES)
        return self.root.locator("canvas").evaluate(COLOUR_AT, self.pixel(position))

    def expect(self, *texts):
        for text in texts:
            expect(self.root.get_by_text(text).first).to_be_visible()

    def save(self, *, is_reviewed=False):
        self.press(*["Save"] * (1 + is_reviewed))
        self.expect("Saved.")
