"""Blinds among buildings and trees."""

from unittest.mock import patch

import pytest

from custom_components.sun_almanac.shading.outlook import SunCourse
from tests import streets
from tests.integration.flows.test_subentry_flows import answer
from tests.integration.household import LONDON, blind, window
from tests.streets import House, Tracer, Tree, box

pytestmark = pytest.mark.usefixtures("nothing_is_logged")

HOME = House(box(-6, -4, 6, 4), 9, 3)
LIME = Tree(0, -10, 22, 7, deciduous=True)
OPTIONS = {"site": streets.geojson(LONDON, [HOME, LIME])}


@pytest.mark.parametrize(
    ("day", "in_leaf"), [("2027-04-19", False), ("2027-04-20", True)]
)
async def test_a_blind_opens_for_a_trees_shadow_only_in_leaf(home, day, in_leaf):
    await home.add_covers({"Kitchen": "shelly"})
    parts = window("South", 180), blind("Kitchen", "South")
    await home.start(f"{day} 10:00", *parts, options=OPTIONS)

    await home.until("16:00")

    first, second = Tracer([HOME, LIME]).spells(LONDON, day, (0, -4.002, 1.5), 180, 90)
    moves = [
        (pytest.approx(first[1], abs=60), 100),
        (pytest.approx(second[0], abs=60), 25),
    ]
    assert home.motors["Kitchen"].commands[1:] == (moves if in_leaf else [])


async def test_moving_one_window_plans_only_its_blind_again(hass, home):
    await home.add_covers(dict.fromkeys(("Kitchen", "Study"), "shelly"))
    parts = [window("South", 180), blind("Kitchen", "South")]
    parts += [window("West", 270), blind("Study", "West")]
    await home.start("2027-06-21 05:00", *parts, options=OPTIONS)

    with patch.object(SunCourse, "of", wraps=SunCourse.of) as work_out:
        data = {"azimuth": 270, **streets.point(LONDON, -6, 3)}
        west = home.entry.subentries["West"]
        hass.config_entries.async_update_subentry(home.entry, west, data=data)
        await home.wait(1)

    assert [call.args[2].key for call in work_out.call_args_list] == ["West"]


async def test_the_dialog_asks_for_the_floor(hass, home):
    await home.add_covers(dict.fromkeys(("Up", "Down"), "shelly"))
    ground = window("South windows", 180.0, height_above_ground=1.5)
    await home.start("2027-06-21 05:00", ground, options=OPTIONS)

    for cover, floor in (("cover.up", 2), ("cover.down", 0)):
        form = {"cover": [cover], "azimuth": "s", "floor": floor}
        await answer(hass, home.entry, "blind", form, {})

    windows = home.entry.get_subentries_of_type("window")
    assert {each.title: each.data["height_above_ground"] for each in windows} == {
        "South windows": 1.5,
        "South windows (floor 2)": 7.5,
    }


async def test_an_upper_blind_leaves_the_window_that_it_shared(hass, home):
    await home.add_covers(dict.fromkeys(("Up", "Down"), "shelly"))
    parts = window("South", 180, width=1, height=2), blind("Up", "South")
    await home.start(
        "2027-06-21 05:00", *parts, blind("Down", "South"), options=OPTIONS
    )

    async def move(name, floor):
        parts = home.entry.subentries
        form = {"name": name, "cover": f"cover.{name.lower()}", "floor": floor}
        form["window"] = parts[name].data["window"]
        await answer(hass, home.entry, "blind", form, {}, edit=name)
        its_window = home.entry.subentries[home.entry.subentries[name].data["window"]]
        return its_window.title, its_window.data

    sized = {"azimuth": 180, "width": 1, "height": 2}
    assert await move("Down", 0) == ("South", sized)
    for floor, height in ((1, 4.5), (2, 7.5)):
        copy = f"South (floor {floor})", sized | {"height_above_ground": height}
        assert await move("Up", floor) == copy
    assert await move("Up", 0) == ("South", sized)


async def test_a_skylight_stays_on_its_roof_whatever_its_blinds_floor(hass, home):
    await home.add_covers({"Up": "shelly"})
    skylight = window("Loft", 180, tilt=37, height_above_ground=7.1)
    await home.start("2027-06-21 05:00", skylight, options=OPTIONS)
    form = {"cover": ["cover.up"], "window": "Loft", "floor": 1}
    await answer(hass, home.entry, "blind", form, {})
    assert home.entry.get_subentries_of_type("blind")[0].data["window"] == "Loft"


async def test_a_damaged_window_is_not_copied(hass, home):
    await home.add_covers({"Up": "shelly"})
    await home.start("2027-06-21 05:00", window("South", 180, width=1), options=OPTIONS)
    form = {"cover": ["cover.up"], "window": "South", "floor": 1}
    result = await answer(hass, home.entry, "blind", form)
    assert result["errors"] == {"base": "part_damaged"}


@pytest.mark.parametrize(
    ("form", "error"),
    [
        ({"azimuth": "s", "floor": -1}, "invalid_floor"),
        ({"azimuth": "n"}, "too_many_windows"),
    ],
)
async def test_a_window_that_the_dialog_cannot_make(hass, home, form, error):
    await home.add_covers({"Up": "shelly"})
    windows = (window(f"W{n}", 180) for n in range(1 if "floor" in form else 200))
    await home.start("2027-06-21 05:00", *windows, options=OPTIONS)
    result = await answer(hass, home.entry, "blind", {"cover": ["cover.up"], **form})
    assert list(result["errors"].values()) == [error]
