"""Home Assistant's automation editor and dialogs, worked with mouse and keyboard."""

import re

from playwright.sync_api import expect

from scripts.live.waiting import wait_for


def type_time(field, hours, minutes):
    """Fill a time or a duration. The browser's locale has a 24-hour clock."""
    for name, value in (("hours", hours), ("minutes", minutes)):
        box = field.locator(f'input[name="{name}"]')
        box.fill(str(value))
        box.press("Tab")


def tab(field, name):
    field.get_by_text(name, exact=True).first.click()


class Editor:
    def __init__(self, page):
        self.page = page
        self.sidebar = page.locator("ha-automation-sidebar")
        self.dialog = page.locator("add-automation-element-dialog")

    def new(self):
        self.page.goto("/config/automation/edit/new")
        try:
            expect(self.page.locator("ha-automation-trigger").first).to_be_attached()
        except AssertionError:
            # Right after a dialog has closed, the editor now and then does not load.
            self.page.goto("/config/automation/edit/new")

    def _open_dialog(self, kind):
        self.page.locator(f"ha-automation-{kind} .buttons ha-button").first.click()

    def add(self, kind, words, text):
        """Search for words, and take the result that has a text."""
        self._open_dialog(kind)
        self.dialog.locator("input").first.fill(words)
        self.dialog.get_by_text(text).first.click()

    def add_by_device(self, kind, device, name):
        """Pick a device that is in no area under "By target"."""
        self._open_dialog(kind)
        tree = self.dialog.locator("ha-automation-add-from-target")
        tree.get_by_text("Devices", exact=True).last.click()
        leaf = tree.get_by_text(device, exact=True).last

        def select():
            leaf.click()
            return leaf.evaluate("label => label.closest('wa-tree-item').selected")

        # While the group unfolds, a click can miss the device.
        wait_for(select, f"{device} to be selected")
        items = self.dialog.locator("ha-automation-add-items ha-list-item-button")
        items.filter(has_text=re.compile(rf"^\s*{name}\b")).first.click()

    def field(self, name):
        """Switch an optional field on, and return it."""
        row = self.sidebar.locator("ha-settings-row").filter(
            has=self.page.get_by_text(name, exact=True)
        )
        row.locator("ha-checkbox").click()
        return row

    def pick(self, field, name):
        field.locator("ha-picker-field").click()
        self.page.locator("ha-picker-combo-box input").fill(name)
        self.page.locator("ha-picker-combo-box").get_by_text(name).first.click()

    def save(self, name):
        """Save, load the page afresh, and return the automation's id."""
        self.page.get_by_role("button", name="Save").click()
        dialog = self.page.locator("ha-dialog-automation-save")
        dialog.locator("input").first.fill(name)
        dialog.get_by_role("button", name="Save").click()
        self.page.wait_for_url(re.compile(r"/edit/\d+$"))
        self.page.reload()
        return self.page.url.rpartition("/")[2]

    def expect_row(self, kind, *texts):
        """Check what the first row reads, and open it."""
        row = self.page.locator(f"ha-automation-{kind}-row").first
        for text in texts:
            expect(row.get_by_text(text).first).to_be_visible()
        expect(row.get_by_text("No target set")).to_have_count(0)
        row.click(position={"x": 60, "y": 20})
