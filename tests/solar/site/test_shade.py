"""The sun among buildings and trees, against rays that trimesh traces."""

from dataclasses import replace
from random import Random

import numpy as np
import pytest

from custom_components.sun_almanac.solar import Observer, Skyline
from custom_components.sun_almanac.solar.events.sunlight import Sunlight
from custom_components.sun_almanac.solar.events.timeline import Timeline
from custom_components.sun_almanac.solar.site.geojson import read_stored
from custom_components.sun_almanac.solar.sky.obstacle import Obstacle
from custom_components.sun_almanac.solar.sky.viewpoint import viewpoint
from custom_components.sun_almanac.solar.sky.window import Window
from tests import streets
from tests.streets import House, Tracer, Tree, box, turned

BERLIN = 52.477, 13.436
PLACES = {
    "Berlin in winter": (BERLIN, "2027-01-20"),
    "Berlin in summer": (BERLIN, "2027-06-10"),
    "Sydney": ((-33.87, 151.21), "2027-05-01"),
    "on the date line": ((-16.8, 179.99995), "2027-09-20"),
    "overhead": ((10.0, -70.0), "2027-04-16"),
    "midnight sun": ((78.2, 15.6), "2027-06-21"),
    "by the pole": ((-89.999, 20.0), "2027-12-10"),
}
OUT = 0.002
HOME = House(box(-5, -4, 5, 4), 9, 3)
ELL = House([(-6, -9), (-1, -9), (-1, -3), (8, -3), (8, 4), (-6, 4)], 8.5, 3)
ROW = [House(box(x - 3, -5, x + 3, 5), 10, 4, says_ridge=False) for x in (0, -6, 6)]
# Each has the home first, and then eyes with a surface's azimuth and tilt.
SCENES = {
    "an L": (
        [ELL],
        [
            ((3, -3 - OUT, 1.5), 180, 90),
            ((-1 + OUT, -6, 4.5), 90, 90),
            ((4, -8, 0), 0, 0),
        ],
    ),
    "a courtyard": (
        [House(box(-15, -22, 15, 5), 16, 4, holes=[box(-9, -17, 9, -3)])],
        [
            ((2, -3 - OUT, 10.5), 180, 90),
            ((-2, -17 + OUT, 10.5), 0, 90),
            ((9 - OUT, -8, 7.5), 270, 90),
            ((0, -10, 5), 0, 0),
        ],
    ),
    "a terrace": (
        [
            *ROW,
            *(
                replace(each, corners=[(x, y - 19) for x, y in each.corners])
                for each in ROW
            ),
        ],
        [
            ((2, -5 - OUT, 1.5), 180, 90),
            ((-1, 5 + OUT, 4.5), 0, 90),
            ((0, -3, 7.7), 180, 39),
        ],
    ),
    "gables": (
        [
            HOME,
            House(box(-7, -20, 3, -10), 11, 5, 0),
            House(box(11, -2, 19, 12), 9, 4, 17),
        ],
        [
            ((3, -4 - OUT, 1.5), 180, 90),
            ((5 + OUT, 0, 7), 90, 90),
            ((-2, 4 + OUT, 1), 0, 90),
        ],
    ),
    "trees": (
        [
            HOME,
            Tree(3, -12, 14, 8),
            Tree(-9, 9, 9, 6),
            Tree(40, 5, 20, 10),
            Tree(-9, -3, 3, 5),
        ],
        [
            ((1, -4 - OUT, 1.5), 180, 90),
            ((-5 - OUT, 1, 4.5), 270, 90),
            ((8, 8, 0.3), 0, 0),
            ((4, -10, 13.6), 0, 0),
        ],
    ),
}


def observer_of(place, things, **more):
    return Observer(*place, plan=read_stored(streets.geojson(place, things)), **more)


def window_at(place, eye, azimuth, tilt=90):
    point = streets.point(place, *eye[:2])
    return Window(azimuth, tilt, height_above_ground=eye[2], **point)


def check(observer, window, traced):
    """Compare a day with the rays', and return how many changes it has."""
    seconds, lit, grazes = traced
    light = Timeline.record(
        Sunlight(window), observer, int(seconds[0]), int(seconds[-1])
    )
    ours = np.array([light.is_on(second) for second in seconds.tolist()])
    gaps = streets.gaps_to_changes(ours, seconds, lit, grazes)
    assert max(gaps, default=0) <= 60
    assert (ours != lit)[~grazes].sum() <= len(light.flips)
    return len(gaps) // 2


def turn(thing, degrees):
    if isinstance(thing, Tree):
        ((east, north),) = turned([(thing.east, thing.north)], degrees)
        return replace(thing, east=east, north=north)
    corners, *holes = (turned(ring, degrees) for ring in (thing.corners, *thing.holes))
    return replace(thing, corners=corners, holes=holes, ridge=thing.ridge + degrees)


@pytest.mark.parametrize("scene", SCENES)
def test_every_change_is_that_of_the_rays(scene):
    changes = 0
    for name, (place, day) in PLACES.items():
        random = Random(scene + name)
        degrees = round(random.uniform(-40, 40)) + (180 if place[0] < 0 else 0)
        things = [turn(each, degrees) for each in SCENES[scene][0]]
        observer, tracer = observer_of(place, things), Tracer(things)
        for (east, north, up), azimuth, tilt in SCENES[scene][1]:
            eye, facing = (*turned([(east, north)], degrees)[0], up), azimuth + degrees
            # A tap on a map is not exactly on the wall.
            ((x, y),) = turned([(0, random.uniform(-0.9, 0.9) * (tilt == 90))], facing)
            window = window_at(place, (eye[0] + x, eye[1] + y, up), facing % 360, tilt)
            changes += check(
                observer, window, tracer.day(place, day, eye, facing, tilt)
            )
    assert changes > 25


@pytest.mark.parametrize("name", PLACES)
def test_a_random_town(name):
    place, day = PLACES[name]
    things = streets.town(40, seed=name, trees=6)
    observer, tracer = observer_of(place, things), Tracer(things)
    changes = check(observer, None, Tracer(things[1:]).day(place, day, (0, 0, 1.5)))
    for eye, azimuth in streets.windows_of_the_home(8):
        traced = tracer.day(place, day, eye, azimuth, 90)
        changes += check(observer, window_at(place, eye, azimuth), traced)
    assert changes > 6


NEIGHBOURS = [House(box(-9, -22, 1, -14), 12), House(box(16, -6, 24, 2), 14)]
GARAGE = House(box(-1.4, -9, 1.4, -4), 2.8)
FLATS = House(box(-15, -12, 15, 5), 9, holes=[box(-9, -9, 9, -3)])
SPLIT = replace(HOME, corners=[(-5, -4), (-3, -4), (4, -4.01), *HOME.corners[1:]])


@pytest.mark.parametrize(
    ("home", "window", "eye"),
    [
        ([HOME], Window(180), (0, -4 - OUT, 1.5)),
        ([HOME], Window(202.5, height_above_ground=4.5), (0, -4 - OUT, 4.5)),
        ([HOME], Window(90), (5 + OUT, 0, 1.5)),
        ([SPLIT], Window(180), (0, -4.0043 - OUT, 1.5)),
        ([ELL], Window(180), (3.5, -3 - OUT, 1.5)),
        ([HOME, GARAGE], Window(180), (-2, -4 - OUT, 1.5)),
        ([HOME, GARAGE], Window(180, height_above_ground=4.5), (0, -4 - OUT, 4.5)),
        ([FLATS], Window(180, height_above_ground=7.5), (0, -3 - OUT, 7.5)),
        ([House(box(-5, -4, 75, 6), 18)], Window(180), (0, -4 - OUT, 1.5)),
        (
            [House(box(-2, -4, 2, 4), 30), House(box(-20, -6, 8, 6), 2)],
            Window(180, height_above_ground=3),
            (0, -4 - OUT, 3),
        ),
        ([House(box(-5, -4, 75, 6), 18), GARAGE], Window(180), (-2, -4 - OUT, 1.5)),
        ([HOME, House(box(-5, -6, 3.6, -4), 3)], Window(180), (4.25, -4 - OUT, 1.5)),
        (
            [House(box(-5, -4, 75, 6), 18), House(box(-5, -6, 27.1, -4), 3)],
            Window(180),
            (27.75, -4 - OUT, 1.5),
        ),
        ([], Window(180), (0, 0, 1.5)),
    ],
)
def test_a_window_without_a_point_is_in_the_wall_that_it_faces(home, window, eye):
    things = home + NEIGHBOURS
    traced = Tracer(things).day(BERLIN, "2027-03-01", eye, window.azimuth, 90)
    assert check(observer_of(BERLIN, things), window, traced) >= 2


@pytest.mark.parametrize(
    ("window", "eye"),
    [
        (None, (0, 0, 1.5)),
        (Window(180, tilt=35, height_above_ground=4), (0, 0, 4)),
        (window_at(BERLIN, (2, -3.5, 5), 180, tilt=40), (2, -3.5, 5)),
        (window_at(BERLIN, (2, -2.8, 1.5), 180), (2, -2.8, 1.5)),
    ],
)
def test_a_point_inside_an_outline_ignores_that_building(window, eye):
    surface = (window.azimuth, window.tilt) if window else ()
    traced = Tracer(NEIGHBOURS).day(BERLIN, "2027-03-01", eye, *surface)
    assert check(observer_of(BERLIN, [HOME, *NEIGHBOURS]), window, traced) >= 2


def test_a_window_by_a_corner_is_in_the_wall_that_it_faces():
    things = [HOME, *NEIGHBOURS]
    traced = Tracer(things).day(BERLIN, "2027-03-01", (4.8, -4 - OUT, 1.5), 180, 90)
    window = window_at(BERLIN, (4.8, -3.3, 1.5), 180)
    assert check(observer_of(BERLIN, things), window, traced) >= 2


DEEP = House(box(-3, -22, 3, -10), 10, 4, 0, says_ridge=False)


@pytest.mark.parametrize(
    ("beside", "ridge"),
    [
        (None, 0),
        (House(box(3, -22, 9, -10), 9), 90),
        (House(box(3.3, -20, 9, -9), 9), 90),
        (House(box(3, -19, 6, -12), 2.8), 0),
        (House(box(4.5, -22, 9, -10), 9), 0),
    ],
    ids=["alone", "attached", "rounded apart", "a garage", "a path between"],
)
def test_a_ridge_runs_along_the_row_or_else_the_longest_side(beside, ridge):
    things = [replace(DEEP, ridge=ridge), *filter(None, [beside])]
    traced = Tracer(things).day(BERLIN, "2027-03-01", (0, 0, 1.5))
    assert check(observer_of(BERLIN, things), None, traced) >= 4


@pytest.mark.parametrize("height", [0, 5, 9.5])
def test_there_is_no_sun_under_a_tree_or_in_it(height):
    observer = observer_of(BERLIN, [Tree(1, 1, 10, 8)])
    light = Sunlight(Window(0, tilt=0, height_above_ground=height))
    assert not light.on_day(observer, 20_990).flips
    assert not light.on_day(observer, 20_990).initial


def test_a_site_adds_to_the_skyline_and_the_obstacles():
    parts = {
        "plan": observer_of(BERLIN, NEIGHBOURS).plan,
        "skyline": Skyline([(0, 2), (250, 25), (300, 2)]),
        "obstacles": (Obstacle(150, 10, 2, 20),),
    }
    window = window_at(BERLIN, (2, 1, 1), 0, tilt=0)
    seconds = streets.sun_path(BERLIN, "2027-03-01")[0].tolist()

    def lit(**given):
        observer = Observer(*BERLIN, **given)
        light = Timeline.record(Sunlight(window), observer, seconds[0], seconds[-1])
        return np.array([light.is_on(second) for second in seconds])

    alone = [lit(**{key: part}) for key, part in parts.items()]
    assert (lit(**parts) == np.all(alone, axis=0)).all()
    assert all(lit(**parts).sum() < each.sum() for each in alone)


def test_what_is_hidden_or_off_the_path_adds_nothing_to_an_outline():
    wall = House(box(-30, -12, 30, -10), 20)
    idle = [Tree(0, 30, 15, 8), House(box(-5, -40, 5, -30), 12, 4), Tree(4, -25, 9, 5)]
    with_all, alone = (observer_of(BERLIN, each) for each in ([wall, *idle], [wall]))
    assert viewpoint(with_all).outline == viewpoint(alone).outline


@pytest.mark.parametrize("seed", range(6))
def test_no_sun_slips_between_houses_that_touch_or_overlap(seed):
    random, (place, day) = Random(seed), list(PLACES.values())[seed]
    things = []
    for _ in range(25):
        x, y = (4 * random.choice([-6, -5, -4, -3, 1, 2, 3, 4]) for _ in "xy")
        corners = box(x, y, x + random.choice([4, 8]), y + random.choice([4, 8]))
        shape = random.choice([6, 9, 12]), random.choice([0, 3]), random.choice([0, 90])
        things += [House(corners, *shape)] * random.choice([1, 1, 2])
    observer, tracer = observer_of(place, things), Tracer(things)
    # In line with many walls, and level with eaves and ridges.
    eyes = (0, 0, 0), (0, 8, 3), (12, 0, 6), (0, -16, 9)
    days = (
        (window_at(place, e, 0, 0), tracer.day(place, day, e, tilt=0)) for e in eyes
    )
    assert sum(check(observer, *each) for each in days) > 6
