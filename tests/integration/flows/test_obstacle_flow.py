"""Adding and editing an obstacle."""

from base64 import b64decode
import re
from xml.etree import ElementTree as ET

from homeassistant.util.unit_system import US_CUSTOMARY_SYSTEM
import pytest

from tests import reference
from tests.integration.entities.test_obstacles import AT_HOME, TOWER, shade_of
from tests.integration.flows.screens import read, submit
from tests.integration.flows.test_subentry_flows import answer, suggested
from tests.integration.flows.test_window_flow import clock_time, point, stored
from tests.integration.household import (
    BRISBANE,
    LONDON,
    SOUTH_POLE,
    TROMSO,
    fixed,
    obstacle,
    skyline,
    window,
)
from tests.reference import stamp

OBSTACLE = "config_subentries.obstacle"
HOUSE = {"name": "House", "height": 7, "width": 10}
SHAPE = {"height": 7, "width": 10, **AT_HOME}


def table(result):
    """Return what the place and each window lose, by the day's label."""
    lists = result["description_placeholders"]["losses"].split("\n\n")
    return {
        name.strip("*"): dict(item[2:].split(": ") for item in items)
        for name, *items in map(str.splitlines, lists)
    }


def picture(result):
    address = result["description_placeholders"]["picture"]
    return ET.fromstring(b64decode(address.partition("base64,")[2]))


@pytest.mark.parametrize(
    ("form", "azimuth", "distance"),
    [
        ({"location": point(-6, -8)}, 216.9, 10),
        ({"location": point(-6, -8), "distance": 9}, 216.9, 9),
        ({"location": point(0, 0), "azimuth": "SW", "distance": 9}, 225, 9),
    ],
)
async def test_no_angle_is_needed(hass, house, entry, form, azimuth, distance):
    await answer(hass, entry, "obstacle", HOUSE | form, {})
    assert stored(entry) == SHAPE | {"azimuth": azimuth, "distance": distance}
    assert house.entity_id(entry, "direct_sun")


@pytest.mark.parametrize(
    ("form", "errors"),
    [
        ({}, {"azimuth": "no_direction", "distance": "no_distance"}),
        ({"location": point(0, -9), "azimuth": 400}, {"azimuth": "invalid_direction"}),
        ({"azimuth": "S", "distance": 0}, {"distance": "invalid_distance"}),
        ({"location": point(0, -20_000)}, {"distance": "invalid_distance"}),
        ({"location": point(0, -9), "height": -7}, {"height": "invalid_height"}),
        ({"location": point(0, -9), "width": 0}, {"width": "invalid_width"}),
        ({"location": point(0, -9), "name": " "}, {"name": "empty_name"}),
    ],
)
async def test_a_bad_one_is_refused_and_the_form_keeps_it(hass, entry, form, errors):
    result = await answer(hass, entry, "obstacle", HOUSE | form)
    assert (result["errors"], dict(entry.subentries)) == (errors, {})
    assert suggested(result["data_schema"]).items() >= (HOUSE | form).items()


async def test_feet(hass, entry):
    hass.config.units = US_CUSTOMARY_SYSTEM
    form = {"name": "Oak", "height": 50, "width": 25, "location": point(0, -30.5)}
    result = await answer(hass, entry, "obstacle", form)
    assert result["description_placeholders"]["distance"] == "100.07 ft"
    await answer(hass, entry, "obstacle", form, {})
    metres = {"height": 15.24, "width": 7.62, "distance": 30.5}
    assert stored(entry) == {"azimuth": 180, **metres, **AT_HOME}


@pytest.mark.parametrize(
    ("site", "azimuth", "noons"),
    [
        (LONDON, 200, ("2027-03-10 12:00", "2027-12-22 12:00", "2027-06-21 12:00")),
        (BRISBANE, 340, ("2027-03-10 02:00", "2027-06-22 02:00", "2027-12-22 02:00")),
    ],
)
async def test_what_it_takes_today_and_at_the_solstices(
    hass, house, site, azimuth, noons
):
    entry = await house.add_place(
        fixed(site), "A | [b]", [window("Behind", (azimuth + 180) % 360)]
    )
    tower = TOWER | {"azimuth": azimuth, "height": 400}
    rows = table(await answer(hass, entry, "obstacle", {"name": "Tower", **tower}))
    assert list(rows) == [r"A \| \[b\]", "Behind"]
    for day, noon in zip(("Today", "Midwinter", "Midsummer"), noons, strict=True):
        cell = rows[r"A \| \[b\]"][day]
        start, end = shade_of(tower, site=site, noon=stamp(noon))
        assert cell.startswith(f"{clock_time(start, site)} to {clock_time(end, site)}")
    assert set(rows["Behind"].values()) <= {"nothing", "no sun anyway"}
    assert len(entry.subentries) == 1


@pytest.mark.parametrize(
    ("site", "azimuth", "morning"),
    [(LONDON, 112.5, "2027-03-20 09:00"), (BRISBANE, 67.5, "2027-09-22 23:00")],
)
async def test_a_tree_in_the_east_is_shown_at_an_equinox_too(
    hass, house, clock, site, azimuth, morning
):
    clock.set(stamp("2026-12-25 12:00"))
    entry = await house.add_place(fixed(site))
    tree = {"azimuth": azimuth, "distance": 15, "width": 8, "height": 25}
    days = table(await answer(hass, entry, "obstacle", {"name": "Tree", **tree}))
    start, end = shade_of(tree, site=site, noon=stamp(morning))
    assert days["Home"]["Spring equinox"].startswith(
        f"{clock_time(start, site)} to {clock_time(end, site)} ("
    )


async def test_a_tree_that_spares_the_usual_days_is_shown_on_its_worst_day(hass, entry):
    tree = {"azimuth": 80, "distance": 30, "width": 8, "height": 9}
    days = table(await answer(hass, entry, "obstacle", {"name": "Tree", **tree}))
    *usual, (label, worst) = days["Home"].items()
    assert {lost for _, lost in usual} == {"nothing"}
    morning = stamp(f"{label.removeprefix('Most, around ')} 07:00")
    start, end = shade_of(tree, noon=morning)
    (sunrise,) = reference.events("sunrise", *LONDON[:2], morning - 6 * 3600, morning)
    start = max(start, sunrise)
    assert worst.startswith(f"{clock_time(start)} to {clock_time(end)} (")


async def test_one_whose_windows_are_deleted_says_so(hass, house):
    tower = obstacle("Tower", **TOWER, windows=["a"])
    entry = await house.add_place(
        subentries=[window("a", 180), window("b", 180), tower]
    )
    assert not (await answer(hass, entry, "obstacle", edit="Tower"))["errors"]
    hass.config_entries.async_remove_subentry(entry, "a")
    await hass.async_block_till_done()

    for picked, warns in (([], True), (["b"], False)):
        result = await answer(hass, entry, "obstacle", edit="Tower")
        assert "have been deleted" in await read(hass, OBSTACLE, result)
        form = {"name": "Tower", **TOWER, "windows": picked}
        result = await submit(hass.config_entries.subentries, result, form)
        assert ("and all windows" in await read(hass, OBSTACLE, result)) == warns
    assert entry.subentries["Tower"].data["windows"] == ["a"]


async def test_only_its_own_shade_is_counted_and_only_for_its_windows(hass, house):
    subentries = [window("a", 180), window("b", 180), obstacle("Tower", **TOWER)]
    entry = await house.add_place(subentries=subentries)
    form = {"name": "Tower", **TOWER, "windows": ["b"]}
    twin = table(await answer(hass, entry, "obstacle", form | {"name": "Twin"}))
    assert (list(twin), set(twin["b"].values())) == (["b"], {"nothing"})
    itself = table(await answer(hass, entry, "obstacle", form, edit="Tower"))
    assert itself["b"]["Today"].startswith(clock_time(shade_of(TOWER)[0]))


async def test_editing_opens_with_its_marker_and_changes_only_what_is_changed(
    hass, house
):
    data = SHAPE | {"azimuth": 216.87, "distance": 10.04}
    subentries = [window("w", 180), obstacle("House", **data, windows=["w", "deleted"])]
    entry = await house.add_place(subentries=subentries)
    form = suggested(
        (await answer(hass, entry, "obstacle", edit="House"))["data_schema"]
    )
    assert form["location"] == pytest.approx(point(-6.024, -8.032), abs=1e-7)
    for change, changed in (
        ({}, {}),
        ({"distance": 12}, {"distance": 12}),
        ({"azimuth": "North"}, {"azimuth": 0}),
        ({"location": point(20, 0)}, {"azimuth": 90, "distance": 20}),
    ):
        await answer(hass, entry, "obstacle", form | change, {}, edit="House")
        subentry = entry.subentries["House"]
        assert subentry.data == data | changed | {"windows": ["w"]}
        hass.config_entries.async_update_subentry(entry, subentry, data=data)
        await hass.async_block_till_done()


async def test_one_that_was_left_behind_is_not_moved_unannounced(hass, house):
    entry = await house.add_place(
        fixed(TROMSO), subentries=[obstacle("Tower", **TOWER, **AT_HOME)]
    )
    form = {"name": "Tower", **TOWER}
    result = await answer(hass, entry, "obstacle", form, edit="Tower")
    assert "Saving moves it here" in result["description_placeholders"]["note"]
    await answer(hass, entry, "obstacle", form, {}, edit="Tower")
    assert house.repairs == []


async def test_it_needs_a_place_that_is_running(hass, house):
    entry = await house.add_place(subentries=[obstacle("Tower", **TOWER)])
    await hass.config_entries.async_unload(entry.entry_id)
    form = {"name": "Tower", **TOWER}
    result = await answer(hass, entry, "obstacle", form, edit="Tower")
    assert result["errors"] == {"base": "not_loaded"}


async def test_a_place_that_stops_during_the_preview_loses_nothing(hass, entry):
    result = await answer(hass, entry, "obstacle", {"name": "Tower", **TOWER})
    await hass.config_entries.async_unload(entry.entry_id)
    await hass.config_entries.subentries.async_configure(result["flow_id"])
    assert stored(entry) == TOWER | AT_HOME


@pytest.mark.parametrize(
    ("site", "letters"), [(LONDON, "NESWN"), (BRISBANE, "SWNES"), (SOUTH_POLE, "SWNES")]
)
async def test_the_picture_puts_it_under_its_compass_point(hass, house, site, letters):
    trees = [[index / 20, 3 + index % 2] for index in range(7200)]
    entry = await house.add_place(fixed(site), options=skyline(site, trees))
    form = {"name": "Mast", "azimuth": "West", "distance": 20, "width": 1, "height": 20}
    result = await answer(hass, entry, "obstacle", form)
    drawing = picture(result)
    labels = [each for each in drawing if (each.text or "").endswith(("th", "st"))]
    assert "".join(label.text[0] for label in labels) == letters

    green = next(each for each in drawing if each.get("fill") == "#2f7d4f")
    corners = re.findall(r"(-?[\d.]+) (-?[\d.]+)", green.get("d"))
    _, x = min((float(y), float(x)) for x, y in corners if 0 <= float(x) <= 480)
    assert x == pytest.approx(float(labels[letters.index("W")].get("x")), abs=5)
    assert len(result["description_placeholders"]["picture"]) < 100_000
