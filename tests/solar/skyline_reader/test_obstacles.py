"""Obstacles that are listed one after another give their upper outline."""

from itertools import permutations
import random

import pytest

from custom_components.sun_almanac.solar import (
    Skyline,
    SkylineQuestionError,
    parse_skyline,
)


def box(first, second, height, ground=0):
    return f"{first} {ground}\n{first} {height}\n{second} {height}\n{second} {ground}"


def heights(text, azimuths, **answers):
    skyline = parse_skyline(text, thorough=True, **answers)
    return {azimuth: skyline.elevation_at(azimuth) for azimuth in azimuths}


HOUSE = box(200, 240, 30)
HILLS = "0 4\n90 8\n180 12\n270 6"


@pytest.mark.parametrize(
    ("parts", "expected"),
    [
        ([HOUSE, box(180, 220, 15)], {170: 0, 190: 15, 210: 30, 230: 30, 250: 0}),
        ([box(180, 260, 30), box(200, 215, 45)], {0: 0, 190: 30, 210: 45, 250: 30}),
        ([box(180, 260, 30), box(215, 200, 45)], {0: 0, 190: 30, 210: 45, 250: 30}),
        ([box(90, 270, 10), HOUSE], {0: 0, 100: 10, 199: 10, 220: 30, 260: 10}),
        ([box(340, 20, 20), box(10, 40, 9), HOUSE], {0: 20, 30: 9, 90: 0, 220: 30}),
        ([box(0, 360, 5), HOUSE], {0: 5, 199: 5, 220: 30, 359: 5}),
        (["20 0\n20 9\n0 9\n340 9\n340 0", HOUSE], {0: 9, 90: 0, 220: 30}),
        ([box(200, 240, 30, 2), box(180, 220, 15, 2)], {0: 2, 190: 15, 230: 30}),
        ([box("SW", "W", 30), box("S", "WSW", 15)], {0: 0, 200: 15, 240: 30}),
        (["200 0\n220 30\n240 0", "210 0\n230 30\n250 0"], {220: 30, 225: 22.5}),
        ([HILLS, HOUSE], {45: 6, 195: 11, 220: 30, 255: 7, 315: 5}),
        ([HILLS, box(200, 240, 30, 5)], {45: 6, 195: 11, 220: 30, 255: 7}),
        ([HILLS, "190 0\n220 30\n250 0"], {45: 6, 195: 11, 220: 30, 255: 7}),
        ([f"{HILLS}\n360 4", box(350, 10, 20), HOUSE], {0: 20, 45: 6, 315: 5}),
        (["0 -2\n120 -2\n250 -2", HOUSE], {0: -2, 199: -2, 220: 30}),
        (["0 6\n90 0\n135 0\n180 12\n270 0", HOUSE], {100: 0, 195: 10, 315: 3}),
        (["0 0\n45 9\n90 0\n135 0\n180 12\n270 6", HOUSE], {45: 9, 220: 30, 315: 3}),
    ],
)
def test_the_top_counts_in_any_order(parts, expected):
    for order in permutations(parts):
        assert heights("\n".join(order), expected) == pytest.approx(expected), order


def test_hidden_corners_leave_no_points():
    skyline = parse_skyline(f"{HOUSE}\n{box(180, 220, 15)}")
    corners = (180, 0), (180, 15), (200, 15), (200, 30), (240, 30), (240, 0)
    assert skyline.points == corners


@pytest.mark.parametrize(
    ("corners", "north", "east_or_west"), [((20, 340), 0, 9), ((270, 90), 9, 0)]
)
def test_an_obstacle_that_could_go_either_way_is_asked_about(
    corners, north, east_or_west
):
    text = f"{HOUSE}\n{box(*corners, 9)}"
    with pytest.raises(SkylineQuestionError) as caught:
        parse_skyline(text)
    assert caught.value.keyword == "way_round"
    assert heights(text, [0, 120], way_round="clockwise") == {
        0: north,
        120: east_or_west,
    }
    assert heights(text, [0, 120], way_round="anticlockwise") == {
        0: east_or_west,
        120: north,
    }


def test_hills_that_cover_a_part_still_ask_about_the_rest():
    text = f"150 9\n200 9\n260 9\n{HOUSE}"
    with pytest.raises(SkylineQuestionError) as caught:
        parse_skyline(text)
    assert caught.value.keyword == "rest"
    assert heights(text, [0, 170, 220], rest="open") == {0: 0, 170: 9, 220: 30}


def test_a_shuffled_table_with_zeros_is_only_sorted():
    rng = random.Random(3)
    for _ in range(200):
        points = [(az, rng.choice([0, 0, 7, 12, 20])) for az in range(0, 360, 30)]
        rows = [f"{az} {height}" for az, height in rng.sample(points, len(points))]
        assert parse_skyline("\n".join(rows), rest="joined") == Skyline(points), rows


@pytest.mark.parametrize("seed", range(4))
def test_random_boxes_give_the_plain_maximum(seed):
    rng = random.Random(seed)
    for _ in range(100):
        boxes = [
            (rng.randrange(0, 360, 5), rng.randrange(5, 95, 5), rng.randint(2, 60))
            for _ in range(rng.randint(2, 7))
        ]
        parts = []
        for start, width, height in boxes:
            way = rng.choice([1, -1]) if start + width < 360 else 1
            parts.append(box(*(start, (start + width) % 360)[::way], height))
        hills = [(az, rng.randint(2, 20)) for az in range(0, 360, 45)]
        hills = rng.choice([[], [*hills, (360, hills[0][1])]])
        parts += ["\n".join(f"{az} {height}" for az, height in hills)]
        rng.shuffle(parts)
        behind = Skyline(hills or [(0, 0)])
        expected = {
            az: max(
                [behind.elevation_at(az)]
                + [up for start, width, up in boxes if (az - start) % 360 < width]
            )
            for az in range(2, 360, 5)
        }
        text = "\n".join(parts)
        assert heights(text, expected) == pytest.approx(expected, abs=1e-5), text
