"""The card in Chromium, inside the real frontend of the newest and oldest release."""

from contextlib import ExitStack
from datetime import UTC, datetime
from itertools import combinations
import re
from zoneinfo import ZoneInfo

from playwright.sync_api import expect
import pytest

from scripts.live import logged_in_page

START = datetime(2027, 3, 10, 14, tzinfo=UTC)
CARD = "sun-almanac-card"
VIEWS = ("day", "sky", "year")
MARKUP = "<img src=x> & <b>co"
PHONE = {"width": 320, "height": 900}
newest_only = pytest.mark.parametrize("release", ["newest"], indirect=True)


@pytest.fixture(scope="module")
def hass(instances, release):
    """London, with a skyline, a window and the Moon."""
    with instances.borrow(release, START, warnings_about="sun_almanac") as hass:
        hass.home = hass.api.add_home_place()
        hass.api.state(f"{hass.home}_next_sunset")
        skyline = {"text": "90 12\n180 20\n270 5"}
        hass.api.options_flow(hass.home, {"next_step_id": "skyline"}, skyline, {})
        window = {"name": MARKUP, "azimuth": "135", "size": {"width": 1, "height": 2}}
        hass.api.subentry_flow(hass.home, "window", window, {})
        hass.api.subentry_flow(hass.home, "moon", {})
        hass.api.state(f"{hass.home}_next_direct_sun_end")
        yield hass


@pytest.fixture
def open_page(hass, browser, tabs):
    """Open a dashboard of our cards, and fail on any error of ours in its console.

    A `view` takes the place of the cards. A `cold` page has an empty cache.
    """
    errors = []

    def on_error(error):
        errors.append(f"{error} {error.stack}")

    def on_console(line):
        if line.type in ("error", "warning"):
            errors.append(f"{line.text} {line.location}")

    def open_page(*cards, view=None, path="/sun-test", cold=False, **options):
        hass.api.save_dashboard(
            "sun-test", [{"type": f"custom:{CARD}"} | c for c in cards]
        )
        if view:
            config = {"views": [view]}
            hass.api.command("lovelace/config/save", url_path="sun-test", config=config)
        page = pages.enter_context(
            logged_in_page(browser, hass, **options)
            if cold
            else tabs.borrow(hass, **options)
        )
        for event, listener in (("pageerror", on_error), ("console", on_console)):
            page.on(event, listener)
            pages.callback(page.remove_listener, event, listener)
        page.goto(path)
        return page

    with ExitStack() as pages:
        yield open_page
    assert [
        e for e in errors if re.search("almanac|<svg>|<path>|<rect>|Resize", e)
    ] == []
    assert [record for record in hass.warnings() if "sun_almanac" in record] == []


def charts(page):
    return page.locator("sun-almanac-plot svg")


def figure(page, name):
    return page.locator(f"[data-figure={name}]")


def add_place(hass, name, latitude, longitude, time_zone):
    location = {"latitude": latitude, "longitude": longitude}
    form = {"name": name, "location": location, "time_zone": time_zone}
    return hass.api.config_flow({"next_step_id": "coordinates"}, form)["result"][
        "entry_id"
    ]


def sensor_time(hass, entry_id, key):
    return datetime.fromisoformat(hass.api.state(f"{entry_id}_{key}")["state"])


def test_loads_on_ten_cold_page_loads(open_page):
    for _ in range(10):
        page = open_page(*({"view": view} for view in VIEWS), cold=True)
        expect(charts(page)).to_have_count(3)
        expect(page.locator("hui-error-card")).to_have_count(0)
        page.close()


def test_times_equal_the_sensors_on_the_places_clock(hass, open_page):
    sydney = add_place(hass, "Sydney", -33.87, 151.21, "Australia/Sydney")
    page = open_page(
        {"config_entry_id": sydney},
        cold=True,
        locale="en-GB",
        timezone_id="America/Denver",
    )
    # It is one in the morning in Sydney, so each of today's events is the next.
    for event in ("civil_dawn", "sunrise", "solar_noon", "sunset", "civil_dusk"):
        instant = sensor_time(hass, sydney, f"next_{event}")
        shown = figure(page, event).locator("time")
        expect(shown).to_have_text(
            f"{instant.astimezone(ZoneInfo('Australia/Sydney')):%H:%M}"
        )
        assert datetime.fromisoformat(shown.get_attribute("datetime")) == instant

    expect(page.locator(f"{CARD} header")).to_have_text(
        "Sydney Time zone: Australia/Sydney"
    )

    hass.api.remove_place(sydney)
    expect(page.locator(CARD)).to_contain_text("This card’s place no longer exists")


def test_picker_previews_it_and_the_editor_configures_it(hass, open_page):
    page = open_page(path="/sun-test/0?edit=1", viewport={"width": 1280, "height": 900})
    page.get_by_role("button", name="Add card").click()
    page.get_by_role("tab", name="By card").click()
    page.locator("hui-card-picker input").first.fill("Sun Almanac")
    offer = page.locator("hui-card-picker .card", has=page.locator(CARD))
    expect(charts(offer)).to_be_visible()
    offer.click()

    editor = page.locator(f"{CARD}-editor")
    editor.get_by_text("Sky", exact=True).click()
    editor.locator("ha-selector-boolean", has_text="analemma").locator(
        "ha-switch"
    ).click()
    editor.get_by_role("button", name="Remove Azimuth").click()
    editor.locator("ha-selector-text input").fill("Garden")
    expect(page.locator(f"hui-dialog-edit-card {CARD} h2")).to_have_text("Garden")
    # Home Assistant's picker drops a choice that is made while it is still opening.
    page.evaluate(
        "addEventListener('picker-opened', () => (window.opened = true), true)"
    )
    editor.locator("ha-picker-field").first.click()
    page.wait_for_function("window.opened")
    places = page.locator("ha-picker-combo-box")
    places.get_by_text("Home", exact=True).click()
    expect(places).to_be_hidden()
    expect(editor.locator("ha-picker-field").first).to_contain_text("Home")
    page.get_by_role("button", name="Save").click()
    expect(editor).to_have_count(0)

    saved = hass.api.command("lovelace/config", url_path="sun-test")
    assert saved["views"][0]["cards"] == [
        {
            "type": f"custom:{CARD}",
            "view": "sky",
            "config_entry_id": hass.home,
            "figures": ["elevation", "direct_sun"],
            "title": "Garden",
            "show_analemma": True,
        }
    ]


@newest_only
def test_direct_sun_lasts_as_long_as_its_sensor_says(hass, open_page):
    page = open_page({}, locale="en-GB")
    sensor = hass.api.state(f"{hass.home}_direct_sun_length")
    expect(figure(page, "direct_sun")).to_be_visible()
    written = page.locator(CARD).evaluate(
        "({ hass }, state) => hass.formatEntityState(state)", sensor
    )
    shown = figure(page, "direct_sun").inner_text().partition("·")[2]
    assert re.findall(r"\d+", shown) == re.findall(r"\d+", written) != []


def test_a_tap_opens_the_entity(hass, open_page):
    page = open_page({}, {"view": "sky"}, viewport={"width": 1280, "height": 1200})
    page.evaluate(
        "addEventListener('hass-more-info', e => opened = e.detail.entityId, true)"
    )
    window = page.locator(".window")
    for tapped, entity_id in (
        (figure(page, "sunset"), "sensor.home_sunset_today"),
        # Today's is switched off.
        (figure(page, "civil_dusk"), "sensor.home_next_civil_dusk"),
        (figure(page, "elevation"), "sensor.home_sun_elevation"),
        (figure(page, "moonset").first, "sensor.home_moon_next_moonset"),
        (page.locator(".moon-row svg").first, "sensor.home_moon_phase"),
        (page.get_by_text("% lit").first, "sensor.home_moon_illumination"),
        (window.get_by_text("Blind position"), "_blind_position"),
        (window, "_sunlit"),
    ):
        # A button's area lies over what is seen, as it does for a finger.
        tapped.click(force=True)
        page.wait_for_function("id => window.opened?.endsWith(id)", arg=entity_id)
        dialog = page.locator("ha-more-info-info")
        expect(dialog).to_be_visible()
        page.keyboard.press("Escape")
        expect(dialog).to_be_hidden()


@newest_only
def test_a_tap_action_takes_the_whole_card(open_page):
    go = {"action": "navigate", "navigation_path": "/sun-test/0?went=1"}
    page = open_page({"tap_action": {"action": "none"}}, {"tap_action": go})
    expect(charts(page)).to_have_count(2)
    expect(page.locator(f"{CARD} button")).to_have_count(0)
    figure(page, "sunset").first.click()
    expect(page).not_to_have_url(re.compile("went"))

    for tap in (
        figure(page, "sunset").last.click,
        charts(page).last.click,
        lambda: page.locator(f"{CARD} ha-card").last.press("Enter"),
    ):
        tap()
        expect(page).to_have_url(re.compile("went=1"))
        page.go_back()
        expect(page).not_to_have_url(re.compile("went"))
    expect(page.locator("ha-more-info-dialog")).to_have_count(0)


def test_lengths_are_written_as_home_assistant_writes_the_sensors(open_page):
    page = open_page({}, locale="en-GB")
    expect(charts(page)).to_have_count(1)
    pairs, sundial = page.locator(CARD).evaluate(
        """({ hass, formatted: { format } }) => {
            const write = (id, state) => hass.formatEntityState(hass.states[id], state);
            const lengths = Array.from({ length: 3600 }, (_, index) => 25200 + index);
            return [
                lengths.map((seconds) => [
                    format.length(seconds),
                    write("sensor.home_day_length", (seconds / 3600).toFixed(4)),
                ]),
                ["14.2", "-14.2", "2.71", "-2.71", "0.3", "-0.3"].map((minutes) =>
                    write("sensor.home_equation_of_time", minutes)
                ),
            ];
        }"""
    )
    numbers = re.compile(r"\d+").findall
    assert [pair for pair in pairs if numbers(pair[0]) != numbers(pair[1])] == []
    assert sundial == ["14m", "-14m", "3m", "-3m", "0m", "0m"]


def test_an_entity_suggests_its_place_and_the_card_takes_a_wide_section(
    hass, open_page
):
    section = {"type": "grid", "column_span": 2, "cards": [{"type": f"custom:{CARD}"}]}
    view = {"type": "sections", "sections": [section]}
    page = open_page(view=view, viewport={"width": 1600, "height": 900})
    expect(charts(page)).to_have_count(1)

    widths = [
        page.locator(each).bounding_box()["width"]
        for each in (CARD, "hui-grid-section")
    ]
    assert widths[0] == pytest.approx(widths[1], abs=1)
    offers = page.locator(CARD).evaluate(
        """({ hass }) => customCards.find((card) => card.name === "Sun Almanac")
            .getEntitySuggestion(hass, "sensor.home_moon_phase")"""
    )
    assert [offer["config"]["config_entry_id"] for offer in offers] == [hass.home] * 3


@newest_only
def test_the_polar_night_is_dark_and_has_the_sun_and_the_date_of_its_return(
    hass, open_page
):
    pole = add_place(hass, "Pole", -90, 0, "UTC")
    north = add_place(hass, "North", 90, 0, "UTC")
    page = open_page(
        *({"view": "sky", "config_entry_id": place} for place in (pole, north)),
        locale="en-GB",
    )
    # The Sun is 4° south of the equator, and takes 0.83° to clear the horizon.
    expect(page.locator(".notice")).to_have_text(
        ["The Sun next sets on 22 March", "The Sun returns on 18 March"]
    )
    expect(page.locator("sun-almanac-plot .sun")).to_have_count(2)
    day, night = page.locator(".air").evaluate_all(
        """all => all.map((air) => {
            const canvas = document.createElement("canvas").getContext("2d");
            canvas.fillStyle = getComputedStyle(air).fill;
            canvas.fillRect(0, 0, 1, 1);
            return [...canvas.getImageData(0, 0, 1, 1).data.slice(0, 3)];
        })"""
    )
    assert max(night) < 128 < min(day)
    for place in (pole, north):
        hass.api.remove_place(place)


@newest_only
def test_mouse_and_keys_give_the_values(open_page):
    page = open_page({"view": "year"}, {"view": "day"}, locale="en-GB")
    year, day = charts(page).nth(0), charts(page).nth(1)
    values = page.locator("[role=status] .tooltip")

    expect(year).to_have_accessible_name(re.compile("daylight and twilight in 2027"))
    year.press("ArrowRight")
    expect(values).to_contain_text("10 March")
    expect(values).to_contain_text("Sunset 17:56")
    for _ in range(18):
        year.press("ArrowRight")
    expect(values).to_contain_text("Clock change +1 h")
    year.press("End")
    expect(values).to_contain_text("31 December")
    year.press("Escape")
    expect(values).to_have_count(0)

    day.hover(position={"x": 29, "y": 50})
    expect(values).to_contain_text("00:00 · Night")
    page.mouse.move(0, 0)
    expect(values).to_have_count(0)


@newest_only
def test_touch_gives_the_values_and_names_stay_text(open_page):
    page = open_page(
        {"view": "sky", "title": MARKUP}, cold=True, has_touch=True, viewport=PHONE
    )
    charts(page).tap(position={"x": 140, "y": 80})

    expect(page.locator(".tooltip")).to_contain_text(f"Sunlit {MARKUP}")
    expect(page.locator(f"{CARD} h2")).to_have_text(MARKUP)
    expect(page.locator(".rows")).to_contain_text(MARKUP)
    expect(page.locator(f"{CARD} img")).to_have_count(0)


@newest_only
@pytest.mark.parametrize(
    ("locale", "sunset"),
    [("en-US", "Sunset 5:56 PM"), ("de", "Untergang 17:56"), ("nl", "Ondergang 17:56")],
)
def test_no_labels_overlap_on_a_small_phone(open_page, locale, sunset):
    extras = {"show_analemma": True, "show_equation_of_time": True}
    page = open_page(
        *({"view": v} | extras for v in VIEWS), cold=True, viewport=PHONE, locale=locale
    )
    expect(charts(page)).to_have_count(3)
    expect(figure(page, "sunset")).to_have_text(sunset)

    boxes = (
        page.locator(CARD)
        .locator("text, dt, dd, .legend li, .name, .times, .detail > span, .lane span")
        .evaluate_all(
            "all => all.map(e => [e.textContent, e.getBoundingClientRect().toJSON()])"
        )
    )
    assert len(boxes) > 50
    assert [text for text, box in boxes if box["left"] < 0 or box["right"] > 320] == []
    assert [
        (text, other_text)
        for (text, box), (other_text, other) in combinations(boxes, 2)
        if min(box["right"], other["right"]) - max(box["x"], other["x"]) > 0.5
        and min(box["bottom"], other["bottom"]) - max(box["y"], other["y"]) > 0.5
    ] == []


@newest_only
def test_fills_its_rows_in_a_sections_dashboard(open_page):
    cards = [
        {"type": f"custom:{CARD}", "grid_options": {"rows": rows}} | options
        for rows, options in ((3, {"compact": True}), (5, {}), (8, {"view": "year"}))
    ]
    view = {"type": "sections", "sections": [{"type": "grid", "cards": cards}]}
    page = open_page(view=view)
    expect(charts(page)).to_have_count(3)

    # A row is 56 px high, with gaps of 8 px.
    assert page.locator(f"{CARD} ha-card").evaluate_all(
        "all => all.map(e => [e.offsetHeight, e.scrollHeight - e.clientHeight])"
    ) == [[184, 0], [312, 0], [504, 0]]


@newest_only
@pytest.mark.parametrize("cold", [True, False])
def test_browser_keeps_home_assistants_time_with_its_own_timers(hass, open_page, cold):
    page = open_page({}, cold=cold)
    before = hass.api.now().timestamp()
    clocks_ms = page.evaluate("[Date.now(), new Date().getTime()]")
    after = hass.api.now().timestamp()

    # The page's clock is set by one request, whose duration it loses.
    assert all(before - 5 < each / 1000 < after + 1 for each in clocks_ms)
    assert page.evaluate("new Date(0).getTime()") == 0
    assert "[native code]" in page.evaluate("String(setTimeout)")
