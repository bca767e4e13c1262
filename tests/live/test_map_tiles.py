"""The map's buildings, through the proxy from tile servers good and bad."""

from datetime import UTC, datetime
from math import atan, degrees, pi, sinh
import re

import pytest
from shapely import Polygon

from scripts.live.map_page import MapPage
from scripts.live.street import BUILDINGS, turned
from scripts.live.tiles import Town
from tests import streets

START = datetime(2027, 4, 25, 10, tzinfo=UTC)
# The proxy keeps what it has got, so each case has a column of tiles to itself.
COLUMNS = {
    "features": 8500,
    "multipolygon": 8520,
    "failing": 8540,
    "hanging": 8560,
    "rubbish": 8580,
    "empty": 8600,
}
LATITUDE = degrees(atan(sinh(pi * (1 - 5600 / 2**13))))


@pytest.fixture
def hass(instances, release):
    with instances.borrow(release, START) as hass:
        yield hass


@pytest.fixture
def viewport():
    return {"width": 1280, "height": 800}


@pytest.fixture
def open_town(hass, tiles, patient_page):
    """Give a function that opens the map of a home on which four tiles meet."""

    def open_town(case):
        place = LATITUDE, COLUMNS[case] / 2**14 * 360 - 180
        town = Town(*place, buildings=[]) if case == "empty" else Town(*place, case)
        tiles.towns = [town]
        hass.api.command("config/core/update", latitude=place[0], longitude=place[1])
        home = hass.api.add_home_place()
        hass.api.state(f"{home}_next_sunset")
        return MapPage(patient_page, home), town, home

    yield open_town
    tiles.towns = []


def outlines(hass, home, town):
    """Return the stored buildings, in metres as ERFA counts them."""
    place = town.latitude, town.longitude
    longitude, latitude = streets.degrees_of(place, 1, 1)
    found = []
    for feature in hass.api.get(f"/api/sun_almanac/site/{home}")["features"]:
        walls, *yards = (
            [
                (
                    (x - place[1]) / (longitude - place[1]),
                    (y - place[0]) / (latitude - place[0]),
                )
                for x, y in ring
            ]
            for ring in feature["geometry"]["coordinates"]
        )
        found.append((Polygon(walls, yards), feature["properties"]))
    return found


@pytest.mark.parametrize("layout", ["features", "multipolygon"])
def test_a_street_that_tile_edges_cut_comes_whole(hass, open_town, layout):
    the_map, town, home = open_town(layout)
    the_map.expect("Which house is yours? Tap it.")
    the_map.tap(turned(20, -4))
    the_map.save()

    found = outlines(hass, home, town)
    assert len(found) == len(BUILDINGS)
    for number, (walls, *yards) in enumerate(BUILDINGS):
        real = Polygon(walls, yards)
        ours, properties = min(found, key=lambda each: each[0].hausdorff_distance(real))
        assert ours.hausdorff_distance(real) < 0.5
        assert len(ours.exterior.coords) == len(real.exterior.coords)
        assert properties["guessed"]
        assert properties.get("home", False) == (number == 4)
        assert properties["height"] == (3 if real.area < 30 else 9)


@pytest.mark.parametrize("case", ["failing", "hanging", "rubbish", "empty"])
def test_without_buildings_a_house_is_drawn_on_the_grid(hass, open_town, case):
    the_map, town, home = open_town(case)
    the_map.expect(
        "has no buildings here" if case == "empty" else "could not be loaded"
    )
    the_map.expect("Tap each corner of your house", re.compile(r"^\d+ m$"))
    for corner in [(-6, -4), (-6.2, 4.1), (6.1, 3.9), (5.9, -4.2), (-6, -4)]:
        the_map.tap(corner)
    the_map.press("3 storeys, Flat", "Outline")
    the_map.drag((0, 0), (2, 0))
    the_map.press("Done")
    the_map.tap((2, -4))
    the_map.expect(re.compile(r"\d\d:\d\d–\d\d:\d\d"))
    the_map.save()

    ((ours, properties),) = outlines(hass, home, town)
    assert ours.hausdorff_distance(Polygon(streets.box(-4, -4, 8, 4))) < 0.3
    assert ours.area == pytest.approx(ours.minimum_rotated_rectangle.area, rel=0.001)
    assert (properties["height"], properties["home"]) == (9, True)
    assert len(hass.api.subentries(home, "window")) == 1

    if case == "failing":
        town.manner = "features"
        the_map.press("Add the map’s buildings around here")
        # The map's house and its garage would overlap the drawn one.
        the_map.expect(f"Other buildings ({len(BUILDINGS) - 2})")
        the_map.save()
