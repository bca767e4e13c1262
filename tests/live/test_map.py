"""The map in a real browser, from a newcomer's first tap to the card's plan."""

from datetime import UTC, datetime, timedelta
import json
from math import dist
import re

from playwright.sync_api import expect
import pytest

from scripts.live import LONDON, HomeAssistant, logged_in_page
from scripts.live.map_page import PHONE, MapPage
from scripts.live.newcomer import COVERS_YAML, describe_the_house
from scripts.live.street import BUILDINGS, TURN_DEGREES, turned
from scripts.live.tiles import TileServer, Town
from scripts.live.waiting import wait_for
from tests import streets
from tests.live.dialogs import Dialogs
from tests.live.test_blinds import cloths, state
from tests.streets import House, Tracer, Tree, box

DAY, START = "2027-04-25", datetime(2027, 4, 25, 5, tzinfo=UTC)
PLACE = LONDON.latitude, LONDON.longitude
STREET = [
    House(box(-6, -4, 6, 4), 9, 3, name="Home"),
    House(box(11, -17, 20, 6), 9, name="Next door"),
    House([(-14, -14), (-9, -14), (-9, -9), (-4, -9), (-4, -7), (-14, -7)], 7, 4, 30),
    Tree(3, -13, 8, 5, deciduous=True),
]
MARKUP = "<img src=x> & <b>co"
SUN = [255, 180, 0, 255]


def position_of(hass, entry_id):
    return hass.api.get(f"/api/sun_almanac/site/{entry_id}")["features"]


def windows_of(hass, entry_id):
    opened = hass.api.command("sun_almanac/map/open", config_entry_id=entry_id)
    return {each["name"]: each for each in opened["draft"]["windows"]}


def test_a_newcomer_describes_a_house_on_a_phone(tmp_path, release, browser):
    with (
        TileServer(Town(*PLACE)) as tiles,
        HomeAssistant(
            tmp_path,
            release=release,
            start_time=START,
            extra_yaml=COVERS_YAML,
            tiles_url=tiles.url,
        ) as hass,
        logged_in_page(browser, hass, locale="en-GB", **PHONE) as page,
    ):
        page.goto("/config/integrations/dashboard")
        page.get_by_role("button", name="Add integration").tap()
        page.locator("dialog-add-integration input").first.fill("Sun Almanac")
        page.locator("ha-integration-list-item", has_text="Sun Almanac").tap()
        page.get_by_text("My home").tap()
        link = page.get_by_role("link", name="tap your house on the map")
        expect(link).to_be_in_viewport()
        (home,) = (each["entry_id"] for each in hass.api.places())
        assert tiles.requests == []
        link.tap()
        the_map = MapPage(page, by_touch=True)
        describe_the_house(the_map)
        the_map.expect("© OpenStreetMap contributors")

        windows = windows_of(hass, home)
        assert len(windows) == len(hass.api.subentries(home, "blind")) == 12
        assert len(position_of(hass, home)) == len(BUILDINGS) + 1
        kitchen, above = windows["Room 1 window"], windows["Room 2 window"]
        assert kitchen["azimuth"] == pytest.approx(180 + TURN_DEGREES, abs=1.5)
        assert kitchen["at"] == above["at"] == pytest.approx(turned(3.5, -4.5), abs=0.4)
        assert [each["height_above_ground"] for each in (kitchen, above)] == [1.5, 4.5]

        Dialogs(page).press("Map your house")
        page.get_by_role("link", name="Open the map").tap()
        the_map.expect("Room 1 window")
        the_map.drag(turned(3.5, -4.5), turned(6.2, -3))
        the_map.save()
        moved = windows_of(hass, home)["Room 1 window"]
        assert moved["azimuth"] == pytest.approx(90 + TURN_DEGREES, abs=1.5)

        hass.api.save_dashboard("sun-plan", [{"type": "custom:sun-almanac-card"}])
        loaded, asked = [], len(tiles.requests)
        page.on("request", lambda request: loaded.append(request.url))
        page.goto("/sun-plan")
        expect(page.locator("sun-almanac-plot svg")).to_be_visible()
        assert not re.search(r"almanac-(plan|map)\.js", str(loaded))
        hass.fast_forward(datetime(2027, 4, 25, 11, tzinfo=UTC))
        assert (cloths(hass)["cover.room_2"], cloths(hass)["cover.room_12"]) == (
            25,
            100,
        )
        assert state(hass, "binary_sensor.room_2_window_sunlit") == "on"

        card = {"type": "custom:sun-almanac-card", "view": "plan"}
        hass.api.save_dashboard("sun-plan", [card])
        page.goto("/sun-plan")
        plan = page.locator("sun-almanac-plan")
        row = plan.get_by_role("button", name="Room 2 window")
        expect(row).to_contain_text("25%, against the heat")
        expect(row.get_by_role("img", name="Sunlit")).to_be_visible()
        plan.get_by_label("Time", exact=True).fill(str(22 * 3600))
        expect(row.get_by_role("img", name="In shade")).to_be_visible()
        expect(row).to_contain_text("Open, no sun to keep out")
        today = row.locator("small").first.inner_text()
        plan.get_by_label("Date", exact=True).fill("2028-12-21")
        expect(row.locator("small").first).to_have_text(re.compile(r"–15:\d\d$"))
        plan.get_by_role("button", name="Now", exact=True).tap()
        expect(row.locator("small").first).to_have_text(today)
        row.tap()
        expect(page.locator("ha-more-info-dialog")).to_contain_text("Room 2 window")
        assert len(tiles.requests) == asked
        assert hass.warnings() == []


def test_an_awning_that_is_moved_meanwhile_still_goes_in_for_a_storm(tmp_path, browser):
    yaml = "simulated:\n  weather: true\n  covers:\n"
    yaml += "    Terrace: {family: shelly, device_class: awning}\n"
    hass = HomeAssistant(tmp_path, start_time=START, extra_yaml=yaml)
    with hass, logged_in_page(browser, hass, locale="en-GB", **PHONE) as page:
        the_map = MapPage(page, hass.api.add_home_place(), by_touch=True)
        the_map.expect("could not be loaded")
        the_map.press("Close", "Spot", "Put one at the cross")
        the_map.pick("Pick its cover", "Terrace")
        hass.api.post("/api/services/cover/open_cover", {"entity_id": "cover.terrace"})
        hass.fast_forward(START + timedelta(minutes=3))
        the_map.press("Save")
        the_map.expect(
            "is retracted, does Home Assistant show it as closed", "shows 100%"
        )
        the_map.press("Save")
        the_map.expect("Answer the question about “Terrace”")
        the_map.press("Yes", "Save")
        the_map.expect("Saved.")
        hass.api.post("/api/services/simulated/set_weather", {"wind_speed": 70})
        hass.fast_forward(START + timedelta(minutes=8))
        assert state(hass, "sensor.terrace_reason") == "wind"
        assert cloths(hass) == {"cover.terrace": 0}
        assert hass.warnings() == []


@pytest.fixture
def hass(instances, release):
    with instances.borrow(release, START) as hass:
        yield hass


@pytest.fixture
def home(hass):
    """Give the id of a place with a site, and a window from its dialog."""
    home = hass.api.add_home_place()
    hass.api.state(f"{home}_next_sunset")
    text = {"text": json.dumps(streets.geojson(PLACE, STREET))}
    hass.api.options_flow(home, {"next_step_id": "site"}, text, {})
    hass.api.subentry_flow(home, "window", {"name": MARKUP, "azimuth": "e"}, {})
    return home


@pytest.fixture
def viewport():
    return {"width": 1280, "height": 800}


@pytest.fixture
def the_map(patient_page, home):
    the_map = MapPage(patient_page, home)
    the_map.expect("Not placed yet", "Tap a wall")
    return the_map


def test_shadows_and_hours_are_those_of_traced_rays(hass, the_map):
    points = [(x, y) for x in (-16, -7.5, 0, 8) for y in (-11, -5.5, 6, 10)]
    tracer = Tracer(STREET)
    the_map.press("Zoom out")
    for clock, hour in (("08:30", 7.5), ("13:00", 12), ("17:45", 16.75)):
        the_map.show(DAY, clock)
        second = START.timestamp() + 3600 * (hour - 5)
        for point in points:
            spells = tracer.spells(PLACE, DAY, (*point, 0))
            # An edge is blurred over a pixel or two.
            if all(abs(at - second) > 300 for spell in spells for at in spell):
                is_lit = any(start < second < end for start, end in spells)
                # The grid's lines are fainter than a shadow, and grey.
                red, _, blue, _ = the_map.colour_at((point[0] + 0.06, point[1] + 0.06))
                assert (blue - red < 20) == is_lit, (clock, point)

    the_map.press("Hours of sun")
    for date in (DAY, "2027-02-01"):
        the_map.show(date, "12:00")
        the_map.expect(f"on {datetime.fromisoformat(date):%-d %B}")
        for point in points[1::3]:
            spot = {"height_above_ground": 0, **streets.point(PLACE, *point)}
            hours = hass.api.call_action("get_sun_spells", date=date, **spot)["hours"]
            the_map.tap(point)
            wait_for(
                lambda hours=hours: abs(the_map.hours_read() - hours) <= 0.25,
                f"{hours} hours at {point} on {date}",
                10,
            )


def test_the_grounds_colours_are_those_of_the_legend_for_its_hours(hass, the_map):
    the_map.show(DAY, "12:00")
    the_map.press("Zoom out", "Hours of sun")
    legend = the_map.pane.locator(".legend li").evaluate_all(
        r"(all) => all.map((each) => each.style.color.match(/\d+/g).map(Number))"
    )
    # Between the grid's lines.
    points = [(x + 0.5, y + 0.5) for x in (-9, -2, 8) for y in (-6, 4, 7, 14)]
    wait_for(lambda: the_map.colour_at(points[0])[3] > 200, "the colours")
    bands = set()
    for point in points:
        spot = {"height_above_ground": 0, **streets.point(PLACE, *point)}
        hours = hass.api.call_action("get_sun_spells", date=DAY, **spot)["hours"]
        colour = the_map.colour_at(point)[:3]
        band = min(range(len(legend)), key=lambda each: dist(legend[each], colour))
        bands.add(band)
        assert band in {min(max(hours + off, 0) // 2, 5) for off in (-0.25, 0.25)}, (
            point
        )
    assert len(bands) >= 3


def test_placing_a_window_and_correcting_a_neighbour_by_looking(hass, home, the_map):
    the_map.press(re.compile("^" + re.escape(MARKUP)), "Place it on the map")
    the_map.tap((6.2, -2))
    real = [STREET[0], House(STREET[1].corners, 6)]
    (came, _), *_ = Tracer(real).spells(PLACE, DAY, (6.002, -2, 1.5), 90, 90)
    clock = f"{datetime.fromtimestamp(came + 3600 + 30, UTC):%H:%M}"
    the_map.show(DAY, "11:00")
    assert the_map.colour_at((6, -1.7)) != SUN

    the_map.press("Correct it by looking")
    the_map.root.get_by_label("At this time").fill(clock)
    the_map.press("Show the change")
    the_map.expect(re.compile(r"9\sm → 6\sm"))
    the_map.press("Cancel", "Show the change", "Keep it")
    the_map.show(DAY, "11:00")
    wait_for(lambda: the_map.colour_at((6, -1.7)) == SUN, "the window to light up")
    assert position_of(hass, home)[1]["properties"]["height"] == 9
    the_map.save()
    assert position_of(hass, home)[1]["properties"]["height"] == pytest.approx(
        6, abs=0.05
    )
    assert windows_of(hass, home)[MARKUP]["at"] == pytest.approx([6, -2], abs=0.05)


def test_by_keyboard_alone(hass, home, the_map):
    keyboard = the_map.page.keyboard

    def tab_to(role, name):
        target = the_map.root.get_by_role(role, name=re.compile(f"^{name}")).first
        expect(target).to_be_visible()
        for _ in range(70):
            if target.evaluate("each => each.getRootNode().activeElement === each"):
                return
            keyboard.press("Tab")
        pytest.fail(f"Tab does not reach {name}")

    for name in ("Window", "Facing south", "1 up", "Tree", "Put one at the cross"):
        tab_to("button", name)
        keyboard.press("Enter")
    keyboard.press("Control+z")
    keyboard.press("Escape")
    the_map.button("Save").press("Enter")
    the_map.expect("Saved.")
    added = windows_of(hass, home)["South window"]
    assert (added["at"], added["height_above_ground"]) == ([0, -4], 4.5)
    assert len(position_of(hass, home)) == len(STREET)


def test_unsaved_work_and_changes_elsewhere(hass, home, the_map):
    page = the_map.page
    the_map.tap((0, -4))
    the_map.press("Back", "Keep editing")
    page.get_by_role("link", name="Settings").or_(
        page.locator("#sidebar-config")
    ).first.click()
    expect(page.get_by_text("The map has not been saved").first).to_be_visible()
    page.go_back()
    the_map.expect("Your unsaved changes are back", "South window")
    questions = []
    page.once("dialog", lambda dialog: (questions.append(dialog.type), dialog.accept()))
    page.reload()
    the_map.expect(
        "Your unsaved changes are back", re.compile(r"south, ground floor · \d")
    )
    assert questions == ["beforeunload"]
    expect(the_map.button("Undo")).to_be_disabled()

    hass.api.subentry_flow(home, "window", {"name": "Other", "azimuth": "w"}, {})
    the_map.press("Save")
    the_map.expect(re.compile("Nothing was saved.*save again"))
    assert len(windows_of(hass, home)) == 2
    the_map.save()

    the_map.press(re.compile("^South window"), "Delete")
    the_map.tap((0, 4))
    the_map.press("Save")
    the_map.expect("will be deleted, with their entities: South window")
    hass.api.command(
        "config_entries/subentries/update",
        entry_id=home,
        subentry_id=windows_of(hass, home)["South window"]["id"],
        title="Renamed",
    )
    the_map.press("Save")
    the_map.expect("Your changes to some windows were dropped", "North window")
    the_map.press("Undo")
    expect(the_map.root.get_by_text("North window")).to_have_count(0)
    the_map.expect("Other", "Renamed")
    assert len(windows_of(hass, home)) == 3


def test_the_device_leads_there(hass, home, patient_page):
    device_id = hass.api.entities()[f"{home}_next_sunset"]["device_id"]
    patient_page.goto(f"/config/devices/device/{device_id}")
    patient_page.get_by_text("Visit", exact=True).click()
    MapPage(patient_page).expect("Tap a wall")
