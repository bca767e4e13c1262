"""Lists as people keep them: YAML, JSON, compass points, wrapped lines and outlines."""

from itertools import pairwise
import json
import random
import textwrap

import pytest
import yaml

from custom_components.sun_almanac.solar import SkylineError, parse_skyline

VALLEY = ((0, 4.5), (90, -2), (180, 25), (270, 8))
ROSE = {
    "en": "N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW",
    "de": "N NNO NO ONO O OSO SO SSO S SSW SW WSW W WNW NW NNW",
    "nl": "N NNO NO ONO O OZO ZO ZZO Z ZZW ZW WZW W WNW NW NNW",
    "fr": "N NNE NE ENE E ESE SE SSE S SSO SO OSO O ONO NO NNO",
}


def refusal(text, **answers):
    with pytest.raises(SkylineError) as caught:
        parse_skyline(text, **answers)
    return caught.value.reason, caught.value.line


@pytest.mark.parametrize(
    ("text", "points"),
    [
        ('{"0": 5, "90": 3}', ((0, 5), (90, 3))),
        ("- [0, 25]", ((0, 25),)),
        ("- 25", ((0, 25),)),
        ("- 25\n- -2", ((0, 25), (180, -2))),
        ("- {azimuth: 0, elevation: 25}", ((0, 25),)),
        ("SW 25", ((225, 25),)),
        ('{"9": 0, "9": 30, "50": 30, "50": 0}', ((9, 0), (9, 30), (50, 30), (50, 0))),
    ],
)
def test_short_lists(text, points):
    assert parse_skyline(text).points == points


@pytest.mark.parametrize(
    "text",
    [
        "---\n# mine\nsky: &h # new\n  - 4.5 # barn\n\n  - -2\n  - 25°\n  - '8'\n...",
        "My garden\n- 4,5\n- -2\n- 25\n- 8\nDrawn from a photo",
        "- 0 4.5\n- 90 -2\n- S 25\n- 270 8",
        "- N: 4.5\n- E: -2\n- S: 25\n- W: 8",
        "note: |\n  by:\n  - 3 trees\nrgb: [255, 0, 0]\nskyline: [4.5, -2, 25, 8,]",
        "sensor:\n  - azimuth: 180\n    tilt: 30\n    horizon: [4.5, -2,\n      25, 8]",
        "horizon:\n  0: 4.5\n  90: -2\n  180: 25 barn\n  270: 8\ntilt: 30",
        "horizon:\n  N: {height: 4.5}\n  E: -2\n  S: 25\n  W: 8",
        (
            "a: {az: 0, alt: 4.5}\nb: {az: 90, alt: -2}\nc: {az: S, alt: 25}\n"
            "d: {az: 270, alt: 8}"
        ),
        'horizon: "4.5,-2,25,8"',
        '{"horizon": "4.5, -2, 25, 8"}',
        "horizon = [4.5, -2, 25, 8]",
        "((0, 4.5), (90, -2), (180, 25), (270, 8))",
        "[0, 4.5]\n[90, -2]\n[180, 25]\n[270, 8]",
        "[0: 4.5, 90: -2, /* barn */ 180: 25, 270: 8]",
        '[["alt", "az"], [4.5, 0], [-2, 90], [25, 180], [8, 270]]',
        '{"name": "x", "S\\u00fcd": 25, "Nord": 4.5, "Ost": -2, "West": 8}',
        (
            '{"az": {"0": 0, "1": 90, "2": 180, "3": 270},'
            ' "alt": {"0": 4.5, "1": -2, "2": 25, "3": 8}}'
        ),
        "N 4.5\nE -2\nS 25\nW 8",
        "n=4,5\no=-2\ns=25\nw=8",
        "N,4.5\nE,-2\nS,25\nO,8",
        "N 4.5, E -2, S 25, W 8",
        "Garden\nnorth: 4.5°\neast: -2° sea\nsouth: 25°\nwest: 8°\nElevation: 45",
        "N 4.5\n90 -2\n180 25\nW 8",
        "Hoogte;Richting\n4,5;noord\n-2;oost\n25;zuid\n8;west",
        "name,direction,height\ntree,norte,4.5\nsea,este,-2\nbarn,sur,25\nhill,oeste,8",
        "Direction,Azimuth,Height\nN,0,4.5\nE,90,-2\nS,180,25\nW,270,8",
        "E,S,W,N\n-2,25,8,4.5",
    ],
)
def test_forms(text):
    assert parse_skyline(text, thorough=True).points == VALLEY


def test_a_document_may_say_where_it_is_for():
    text = "meta: {lat: degrees}\nlat: 47.1\nlongitude: -8\nhorizon:\n- 1\n- 2\n- 3"
    assert parse_skyline(text).location == (47.1, -8)


@pytest.mark.parametrize("seed", range(3))
def test_whatever_a_library_writes_reads_back(seed):
    rng = random.Random(seed)
    for _ in range(60):
        count = rng.choice([4, 8, 16])
        heights = [rng.randrange(-30, 400) / 10 for _ in range(count - 1)] + [9]
        points = [(360 * index / count, up) for index, up in enumerate(heights)]
        names = rng.choice(list(ROSE.values())).split()[:: 16 // count]
        data = rng.choice(
            [
                heights,
                [list(point) for point in points],
                [{"elevation": up, "azimuth": az} for az, up in points],
                dict(points),
                dict(zip(names, heights, strict=True)),
                {"azimuth": [az for az, _ in points], "height": heights},
            ]
        )
        for key in rng.sample(["horizon", "garden", "options"], rng.randrange(3)):
            data = {"name": "It's: mine, #1", key: data}
        text = rng.choice(
            [
                json.dumps(data, indent=rng.choice([None, 2])),
                yaml.safe_dump(
                    data, default_flow_style=rng.choice([False, None, True])
                ),
            ]
        )
        assert list(parse_skyline(text, thorough=True).points) == points, text


@pytest.mark.parametrize(
    ("text", "answers", "azimuth"),
    [
        ("N 1\nSO 9\nW 1", {"language": "fr"}, 135),
        ("N 1\nSO 9\nE 1", {"language": "de"}, 225),
        ("N 1\nNO 9\nZ 1", {}, 45),
        ("Richtung,Höhe\nN,1\nO,9\nS,1", {}, 90),
        ("Direction,Hauteur\nN,1\nO,9\nS,1", {}, 270),
        ("N 1\nO 9\nS 1", {"language": "de-CH"}, 90),
        ("N 1\nO 9\nS 1", {"language": "es"}, 270),
        ("N 1\nO 9\nS 1", {"letter_o": "west", "language": "nl"}, 270),
    ],
)
def test_the_letter_o(text, answers, azimuth):
    assert parse_skyline(text, rest="joined", **answers).highest == (azimuth, 9)


@pytest.mark.parametrize(
    ("text", "language"), [("N 1\nO 9\nS 1", "en"), ("E 1\nSO 9\nW 1", "de")]
)
def test_the_letter_o_is_asked_about(text, language):
    assert refusal(text, language=language) == ("letter_o", 2)


@pytest.mark.parametrize(
    ("text", "reason", "line"),
    [
        ('[\n[0, 5],\n[90, 6],\n[180, "x"]\n]', "unreadable_line", 4),
        ('{\n"0": 5,\n"90": 6,\n"180": 95\n}', "height_out_of_range", 4),
        ("// mine\n\n[1,\n NaN, 3]", "unreadable_line", 4),
        ('{"0": 5, "90": 95}', "height_out_of_range", None),
        ("[1, 2,, 3]", "invalid_json", None),
        ("horizon: [1, 2,\n  3, 4,\n  5, 6\n", "invalid_json", 3),
        ("- 5\n- tree\n- 7", "unreadable_line", 2),
        ("- 5\n- 6\n- 7\n- tree", "unreadable_line", 4),
        ("- 5\n-\n- 7\n- 8", "unreadable_line", 2),
        ("- 5\n-6\n- 7", "invalid_json", 2),
        ("- [0, 5]\n- [90]\n- [180, 7]", "unreadable_line", 2),
        ("- az: 0\n  alt: 5\n- az: 90\n- az: 180\n  alt: 7", "unreadable_line", 3),
        ("- az: 0\n  alt: 5\n  az: 90\n  alt: 7", "unclear_columns", 1),
        ("- N: 5\n- 6\n- S: 7", "unreadable_line", 2),
        ("sky:\n  0: 5\n  9O: 6\n  180: 7", "unreadable_line", 3),
        ("azimuth: [0, 90, 180]\nheight: [1, 2]", "unreadable_line", 2),
        ("home: [1, 2, 3]\ncabin: [4, 5, 6]", "several_lists", 2),
        ('{"0": 5, "1": 6, "2": 7, "3": 8}', "unclear_columns", None),
        ("Nort: 5\nE: 6\nS: 7", "unreadable_line", 1),
        ("N 5\nE - 6\nS 7", "unreadable_line", 2),
        ("height,direction\nNaN,N\n5,E\n6,S", "unreadable_line", 2),
        ("N-5\nE-6\nS-7", "unreadable_line", 1),
        ("N,E,S,W\n1,2,3", "unreadable_line", 1),
        ("1,2,3,4\n5,x,7,8\n3,2,1,0", "unreadable_line", 2),
        ("0,90,180,270\n5,12,25,8", "unclear_columns", 1),
        ("0 5 30 8\n60 12 90 4", "unclear_columns", 1),
        ("0 5 40\n45 6 80\n90 7 20", "unclear_columns", 1),
        ("\n".join(f"7 {az} 5 3" for az in range(-90, 91, 30)), "unclear_columns", 1),
    ],
)
def test_damage_is_refused_with_its_line(text, reason, line):
    assert refusal(text) == (reason, line)


@pytest.mark.parametrize(
    "damaged", ["NE", "NE,", "NE: n/a", "NE NaN", "NE about 5", "north east;#DIV/0!"]
)
@pytest.mark.parametrize("position", [0, 2, 3])
def test_a_compass_point_without_a_height_is_never_skipped(damaged, position):
    lines = ["N 5", "S 12", "W 25"]
    lines.insert(position, damaged)
    text = "\n".join(["North terrace", *lines, "Drawn from a photo"])
    assert refusal(text) == ("unreadable_line", position + 2)


@pytest.mark.parametrize(
    "text",
    [
        "5,8,12\n15,20,25\n18,12,9\n6,4,3",
        "5,8,12,\n15,20,25,\n28,12,9,\n36,4,3",
        "1,2,3\n4,5,6\n7,8,9\n10,11,12",
    ],
)
def test_heights_wrapped_over_four_lines(text):
    skyline = parse_skyline(text)
    heights = map(int, text.replace(",", " ").split())
    assert skyline.points == tuple(zip(range(0, 360, 30), heights, strict=True))


@pytest.mark.parametrize("separator", [", ", "; ", " ", " | "])
def test_wrapping_changes_no_height(separator):
    rng = random.Random(separator)
    for _ in range(40):
        heights = [rng.randrange(400) / 10 for _ in range(rng.choice([48, 72, 360]))]
        line = separator.join(map(str, heights))
        if separator != ", " and rng.random() < 0.5:
            line = line.replace(".", ",")
        text = textwrap.fill(line, rng.randrange(70, 100))
        assert [up for _, up in parse_skyline(text).points] == heights, text


@pytest.mark.parametrize(
    ("text", "heights"),
    [
        ("211 1.5\n220 1.5\n218 1", {218: 1.5, 219.5: 1.5}),
        ("218 1\n220 1.5\n211 1.5", {218: 1.5, 219.5: 1.5}),
        ("90 1\n180 2\n170 3\n270 4", {135: 1.5, 175: 3.05, 220: 3.5}),
        (
            "100 0\n100 10\n90 15\n90 25\n120 25\n120 15\n110 10\n110 0",
            {89: 0, 91: 25, 105: 25, 119: 25, 121: 0},
        ),
        ("300 2\n355 5\n5 9\n358 12\n20 12\n100 2\n200 2", {359: 12, 4: 12, 60: 7}),
        # These are merely out of order.
        ("0 1\n60 2\n120 3\n240 4\n300 5\n90 0", {90: 0, 105: 1.5}),
        ("0 0\n10 2\n30 9\n20 3\n40 5\n50 0", {20: 3, 25: 6}),
    ],
)
def test_an_outline_that_doubles_back_gives_its_top(text, heights):
    skyline = parse_skyline(text)
    assert {az: skyline.elevation_at(az) for az in heights} == pytest.approx(heights)


def test_no_edge_of_an_outline_stands_above_the_skyline():
    rng = random.Random(7)
    for _ in range(60):
        start = rng.uniform(0, 360)
        path = [(start + turn, rng.uniform(2, 40)) for turn in range(0, 360, 12)]
        for index in rng.sample(range(2, 29), 3):
            path[index] = (path[index][0] - rng.uniform(13, 28), path[index][1])
        rows = [f"{azimuth % 360} {height}" for azimuth, height in path]
        skyline = parse_skyline("\n".join(rows[:: rng.choice([1, -1])]), rest="joined")
        for _ in range(40):
            at = start + rng.uniform(0, 340)
            top = max(
                low + (high - low) * (at - left) / (right - left)
                for (left, low), (right, high) in pairwise(path)
                if min(left, right) <= at <= max(left, right)
            )
            if at < start + 330:
                assert skyline.elevation_at(at) == pytest.approx(top, abs=1e-4), rows
