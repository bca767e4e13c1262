"""Which obstacle the card names, against JPL DE421 and the ray tracer."""

import numpy as np
import pytest

from custom_components.sun_almanac.card.sampling import path
from custom_components.sun_almanac.card.shade import seconds_behind
from custom_components.sun_almanac.solar import Observer, Skyline
from custom_components.sun_almanac.solar.sky.obstacle import Obstacle
from custom_components.sun_almanac.solar.sky.window import Window
from tests import rays, reference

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
