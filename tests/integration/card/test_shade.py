"""What the card draws and names, against JPL DE421 and traced rays."""

import numpy as np
import pytest

from custom_components.sun_almanac.card.sampling import path
from custom_components.sun_almanac.card.shade import seconds_behind, site_outlines
from custom_components.sun_almanac.solar import Observer, Skyline
from custom_components.sun_almanac.solar.site.geojson import read_stored
from custom_components.sun_almanac.solar.site.leaves import LeafSeason
from custom_components.sun_almanac.solar.sky.obstacle import Obstacle
from custom_components.sun_almanac.solar.sky.window import Window
from tests import rays, reference, streets
from tests.streets import House, Tracer, Tree, box

LONDON, SYDNEY = (51.5, -0.13), (-33.87, 151.21)
SEMIDIAMETER_DEGREES = 0.267
OBSTACLES = {
    "Oak": Obstacle(150, 10, 8, 15, frozenset({"bath", "east"})),
    "Barn": Obstacle(170, 6, 9, 7.5),
    "Tower": Obstacle(5, 10, 8, 30),
}


def named(site, window, skyline=None):
    observer = Observer(*site, skyline=skyline, obstacles=tuple(OBSTACLES.values()))
    start = int(reference.stamp("2027-03-20"))
    samples = path(observer, start, start + 86_400)
    found = seconds_behind(observer, window, list(OBSTACLES.items()), samples)
    return np.array([second for second, *_ in samples]), dict(found)


@pytest.mark.parametrize(
    ("site", "window", "names"),
    [
        (LONDON, None, ["Barn"]),
        (LONDON, Window(180, key="bath"), ["Oak", "Barn"]),
        (LONDON, Window(180, key="hall"), ["Barn"]),
        (LONDON, Window(180, key="bath", height_above_ground=5), ["Oak"]),
        (LONDON, Window(60, key="east"), ["Oak", "Barn"]),
        (LONDON, Window(0, key="bath"), []),
        (SYDNEY, Window(0, key="hall"), ["Tower"]),
    ],
)
def test_an_obstacle_is_named_while_it_hides_the_sun_from_a_window(site, window, names):
    seconds, found = named(site, window)
    azimuth, elevation = reference.sun(*site, seconds)[:2]
    in_view = elevation > 0
    if window:
        in_view &= np.cos(np.radians(azimuth - window.azimuth)) > 0
    eye_m = window.height_above_ground if window else 1.5

    assert list(found) == names
    for name in names:
        limb = elevation + SEMIDIAMETER_DEGREES
        hidden = rays.hidden(OBSTACLES[name], eye_m, azimuth, limb)
        assert found[name] == list(seconds[hidden & in_view])


def test_no_obstacle_is_blamed_for_the_shade_of_a_mountain():
    assert named(LONDON, Window(180, key="bath"), Skyline([(0, 60)]))[1] == {}


STREET = [
    House(box(-6, -4, 6, 4), 9, name="Home"),
    House(box(5, -22, 15, -14), 16, 4, name="Opposite"),
    House(box(-30, -12, -20, -4), 18),
    House(box(-4, 12, 4, 20), 9, name="Behind"),
    Tree(-4, -14, 16, 5, deciduous=True, name="Lime"),
]
IN_A_STREET = Observer(
    *LONDON,
    plan=read_stored(streets.geojson(LONDON, STREET)),
    leaves=LeafSeason((4, 1), (10, 31)),
)


@pytest.mark.parametrize(("day", "count"), [("2027-03-20", 2), ("2027-09-20", 3)])
def test_a_building_or_a_tree_in_leaf_is_named(day, count):
    seconds = streets.sun_path(LONDON, day)[0]
    samples = path(IN_A_STREET, int(seconds[0]), int(seconds[-1]))
    found = dict(seconds_behind(IN_A_STREET, Window(180), [], samples))

    assert len(found) == count
    for name, times in found.items():
        thing = next(each for each in STREET if each.name == name)
        view = LONDON, day, (0, -4.002, 1.5), 180, 90
        hidden = Tracer(STREET[3:4]).day(*view)[1] & ~Tracer([thing]).day(*view)[1]
        assert times == [at for at, *_ in samples if hidden[abs(seconds - at).argmin()]]


def test_the_sky_has_the_street_without_the_home_and_bare_trees():
    tops = {
        each["name"]: each["top"]
        for each in site_outlines(IN_A_STREET, int(reference.stamp("2027-03-20")))
    }
    assert tops.keys() == {"Opposite", "", "Behind"}
    azimuths, heights = np.transpose(tops["Behind"])
    corner = np.degrees(np.arctan(4 / 12))
    assert azimuths[[0, -1]] == pytest.approx([360 - corner, 360 + corner], abs=0.01)
    assert heights.max() == pytest.approx(np.degrees(np.arctan(7.5 / 12)), abs=0.1)
