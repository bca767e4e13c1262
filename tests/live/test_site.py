"""A street, imported on a phone into a real Home Assistant, against traced rays."""

from datetime import UTC, datetime
import json
from pathlib import Path
import re

from playwright.sync_api import expect
import pytest

from scripts.live import LONDON, HomeAssistant, logged_in_page
from tests import streets
from tests.live.dialogs import Dialogs
from tests.live.test_blinds import PHONE, cloths, state
from tests.streets import House, Tracer, Tree, box

DAY = "2027-04-25"
START = datetime(2027, 4, 25, 6, tzinfo=UTC)
PLACE = LONDON.latitude, LONDON.longitude
STREET = [
    House(box(-6, -4, 6, 4), 9, 3, name="Home"),
    House(box(7, -17, 16, -6), 15, 4, 0, name="Next door"),
    Tree(-13, -12, 14, 7, deciduous=True, name="Lime"),
]
EYES = {"Kitchen": (4, -4.002, 1.5), "Study": (-4, -4.002, 1.5)}
YAML = "simulated:\n  covers:\n    Kitchen: {family: shelly}\n"


def second_of(hass, entity_id):
    return datetime.fromisoformat(state(hass, entity_id)).timestamp()


def test_a_blind_waits_for_the_neighbours_shadow(tmp_path, release, browser):
    (file := tmp_path / "street.geojson").write_text(
        json.dumps(streets.geojson(PLACE, STREET))
    )
    hass = HomeAssistant(
        tmp_path / "config", release=release, start_time=START, extra_yaml=YAML
    )
    with hass, logged_in_page(browser, hass, **PHONE) as page:
        home = hass.api.add_home_place()
        hass.api.state(f"{home}_next_sunset")
        dialogs = Dialogs(page)
        dialogs.press("Configure")
        page.get_by_text("Import or export buildings").click()
        dialogs.form.locator("input[type=file]").set_input_files(file)
        dialogs.expect("street.geojson")
        dialogs.press("Next")
        dialogs.expect("Buildings: 2", "Trees: 1", "Midwinter")
        expect(dialogs.form.locator("img")).to_have_js_property("naturalWidth", 400)
        dialogs.press("Save")
        dialogs.press("Finish")

        dialogs.press("Configure")
        page.get_by_text("Import or export buildings").click()
        page.get_by_text("Export them").click()
        with page.expect_download() as download:
            dialogs.form.get_by_role("link", name=re.compile("site.geojson")).click()
        exported = json.loads(Path(download.value.path()).read_text())
        names = [each["properties"]["name"] for each in exported["features"]]
        assert names == [each.name for each in STREET]

        arrivals, tracer = {}, Tracer(STREET)
        for name, eye in EYES.items():
            position = {"location": streets.point(PLACE, *eye[:2])}
            form = {"name": name, "azimuth": "s", "floor": 0, "position": position}
            hass.api.subentry_flow(home, "window", form, {})
            key = hass.api.subentries(home, "window")[-1]
            hass.api.state(f"{key}_next_sun_start")
            spells = tracer.spells(PLACE, DAY, eye, azimuth=180, tilt=90)
            ours = hass.api.call_action(
                "find_events", window=f"binary_sensor.{name.lower()}_sunlit"
            )["events"]
            seconds = [datetime.fromisoformat(at["time"]).timestamp() for at in ours]
            traced = [second for spell in spells for second in spell]
            assert seconds == pytest.approx(traced, abs=60)
            arrivals[name] = next(at for at, end in spells if end - at > 7200)
        assert arrivals["Kitchen"] - arrivals["Study"] > 3600

        kitchen = hass.api.subentries(home, "window")[0]
        form = {"cover": ["cover.kitchen"], "window": kitchen}
        hass.api.subentry_flow(home, "blind", form, {})
        hass.api.state(f"{hass.api.subentries(home, 'blind')[0]}_reason")
        hass.fast_forward(datetime.fromtimestamp(arrivals["Kitchen"] - 120, UTC))
        assert state(hass, "binary_sensor.study_sunlit") == "on"
        assert state(hass, "sensor.kitchen_reason") == "no_sun"
        assert cloths(hass) == {"cover.kitchen": 100}
        next_move = second_of(hass, "sensor.kitchen_next_move")
        assert next_move == pytest.approx(arrivals["Kitchen"], abs=60)
        hass.fast_forward(datetime.fromtimestamp(arrivals["Kitchen"] + 180, UTC))
        assert cloths(hass) == {"cover.kitchen": 25}
        assert hass.warnings() == []
