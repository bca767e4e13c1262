"""Files that could mean two things: units, conventions and partial lists."""

import json
from math import radians, tan
import random

import pytest

from custom_components.sun_almanac.solar import (
    AzimuthZeroUnknownError,
    SkylineError,
    SkylineQuestionError,
    parse_skyline,
)

VALLEY = {0: 9, 90: 18, 180: 27, 270: 4.5}
AS_DEGREES = "0,9\n90,18\n180,27\n270,4.5"
AS_RADIANS = "0,0.15708\n1.570796,0.314159\n3.141593,0.471239\n4.712389,0.07854"
AS_GON = "0,10\n100,20\n200,30\n300,5"
AS_PERCENT = "0,15.838\n90,32.492\n180,50.953\n270,7.870"
AS_ZENITH = "0,81\n90,72\n180,63\n270,85.5"
RADIAN_HEIGHTS = "0,0.15708\n90,0.314159\n180,0.471239\n270,0.07854"
FROM_EAST = "0,18\n90,9\n180,4.5\n270,27"
GRASS = "azimuth,horizon_height\n" + "".join(
    f"{azimuth:f},{0.053101 if azimuth == 260 else 0.01:f}\n"
    for azimuth in range(0, 360, 20)
)


def heights(skyline, azimuths):
    return {azimuth: skyline.elevation_at(azimuth) for azimuth in azimuths}


def is_valley(skyline):
    return heights(skyline, VALLEY) == pytest.approx(VALLEY, abs=0.001)


def question(text, **answers):
    with pytest.raises(SkylineQuestionError) as caught:
        parse_skyline(text, **answers)
    return caught.value.keyword, caught.value.choices


def test_grass_is_asked_about_and_then_read():
    assert question(GRASS) == ("units", ("degrees_radians", "degrees"))
    with pytest.raises(AzimuthZeroUnknownError) as caught:
        parse_skyline(GRASS, units="degrees_radians")
    assert caught.value.choices[:2] == ("east_anticlockwise", "north")
    skyline = parse_skyline(
        GRASS, units="degrees_radians", azimuth_zero="east_anticlockwise"
    )
    assert skyline.highest == pytest.approx((190, 3.04), abs=0.005)


def grass_file(form, in_degrees, compass):
    """Write the valley as r.horizon does, turning anticlockwise from east."""
    rows = [
        (
            true if compass else turn,
            VALLEY[true] if in_degrees else radians(VALLEY[true]),
        )
        for turn, true in ((0, 90), (90, 0), (180, 270), (270, 180))
    ]
    if form == "json":
        horizons = [{"azimuth": az, "angle": up, "distance": 900} for az, up in rows]
        return json.dumps([{"x": 634720, "y": 216180, "horizons": horizons}], indent=4)
    name, distance = (",horizon_distance", ",900.000000") if form == "far" else ("", "")
    lines = [f"{azimuth:f},{height:f}{distance}" for azimuth, height in rows]
    return "\n".join([f"azimuth,horizon_height{name}", *lines])


@pytest.mark.parametrize("form", ["csv", "far", "json"])
@pytest.mark.parametrize("in_degrees", [False, True])
@pytest.mark.parametrize("compass", [False, True])
def test_grass_asks_only_what_its_numbers_leave_open(form, in_degrees, compass):
    text, answers = grass_file(form, in_degrees, compass), {}
    if not in_degrees:
        assert question(text)[0] == "units"
        answers["units"] = "degrees_radians"
    if not compass:
        assert question(text, **answers)[0] == "azimuth_zero"
        answers["azimuth_zero"] = "east_anticlockwise"
    assert is_valley(parse_skyline(text, **answers))


def test_grass_is_suspected_without_its_header():
    text = GRASS.partition("\n")[2]
    assert question(text, units="degrees_radians")[0] == "azimuth_zero"
    assert question(f"# from r.horizon -d\n{FROM_EAST}")[0] == "azimuth_zero"


def test_stellariums_radians():
    text = "0 0.17\n1.571 0.35\n3.142 0.52\n4.712 0.09"
    keyword, choices = question(text)
    assert (keyword, choices[0]) == ("units", "radians")
    south = parse_skyline(text, units="radians").elevation_at(180)
    assert south == pytest.approx(29.8, abs=0.05)


@pytest.mark.parametrize(
    ("text", "units"),
    [
        (AS_RADIANS, "radians"),
        (RADIAN_HEIGHTS, "degrees_radians"),
        (f"azimuth,height\ndeg,rad\n{RADIAN_HEIGHTS}", "degrees_radians"),
        (f"# converted from degrees to radians\n{RADIAN_HEIGHTS}", "degrees_radians"),
        ("0.15708,0.314159,0.471239,0.07854", "degrees_radians"),
        ("0,9\n1.570796,18\n3.141593,27\n4.712389,4.5", "radians_degrees"),
        (f"azimuth (grad),height (grad)\n{AS_GON}", "gon"),
        (f"azimuth,height (gon)\n{AS_GON}", "gon"),
        (f"azimuth,slope\n{AS_PERCENT}", "degrees_percent"),
        (f"azimuth,height\n°,%\n{AS_PERCENT}", "degrees_percent"),
    ],
)
def test_open_units_are_asked_about(text, units):
    keyword, choices = question(text)
    assert (keyword, choices[0]) == ("units", units)
    assert is_valley(parse_skyline(text, units=units, azimuth_zero="north"))


@pytest.mark.parametrize(
    "text",
    [
        f"# in radians\n{AS_RADIANS}",
        f"# in radians\n{RADIAN_HEIGHTS}",
        f"# polygonal_horizon_list_mode = azRad_altRad\n{AS_RADIANS}",
        f"az_rad,alt_rad\n{AS_RADIANS}",
        f"azimuth,height [rad]\n{AS_RADIANS}",
        f"azimuth (deg),height (rad)\n{RADIAN_HEIGHTS}",
        f"Azimut in Grad, Höhe in Bogenmaß\n{RADIAN_HEIGHTS}",
        f"# azGrad_altGrad\n{AS_GON}",
        f"Azimut [gon],Höhe [gon]\n{AS_GON}",
        f"Azimut (Grad),Höhe (Grad)\n{AS_DEGREES}",
        f"azimuth,slope (%)\n{AS_PERCENT}",
        f"# heights in percent\n{AS_PERCENT}",
        f"azimuth,zenith\n{AS_ZENITH}",
        f"azimuth zenith distance\n{AS_ZENITH}",
        f"Azimut,Distance zénithale\n{AS_ZENITH}",
        f"# azDeg_zdDeg\n{AS_ZENITH}",
        f"# measured from the zenith\n{AS_ZENITH}",
        "# azGrad_zdGrad\n0 90\n100 80\n200 70\n300 95",
        "az,zd,alt\n0,81,9\n90,72,18\n180,63,27\n270,85.5,4.5",
        f"azimuth,horizon_height\n{AS_DEGREES}",
        f"# anticlockwise from east\n{FROM_EAST}",
        f"# East=0, North=90\n{FROM_EAST}",
        f"# Azimut gegen den Uhrzeigersinn ab Osten\n{FROM_EAST}",
        f"azimuth (CCW from east),height\n{FROM_EAST}",
        "# counterclockwise from east\n18\n9\n4.5\n27",
        "# 0 = S, 90 = E\n0 27\n90 18\n180 9\n270 4.5",
        "unit: gon\npoints: [[0, 10], [100, 20], [200, 30], [300, 5]]",
        '{"zero": "south", "heights": [27, 4.5, 9, 18]}',
    ],
)
def test_what_a_file_says_is_not_asked(text):
    assert is_valley(parse_skyline(text, thorough=True))


NORTH = "Compass Heading (0-360; North=0; East=90)"
SOUTH = "Southerly Oriented Azimuth (-180 to +180; south=0; East=-90)"


@pytest.mark.parametrize(
    ("header", "row"),
    [
        (f'"{NORTH}","{SOUTH}","Elevation (0-90)"', "{0},{1},{2}"),
        (f"{SOUTH},{NORTH},Elevation", "{1},{0},{2}"),
        (f"{SOUTH},Elevation", "{1},{2}"),
        (f"Azimuth,{SOUTH},Elevation", "{0},{1},{2}"),
        ("Azimuth (South=0),Azimuth (North=0; East=90),Elevation", "{1},{0},{2}"),
        ('"North=0; East=90","South=0; East=-90",Elevation', "{0},{1},{2}"),
        ("Heading (0-360; North=0; East=90,Elevation (0-90)", "{0},{2}"),
        (
            (
                f"{NORTH},{SOUTH},Average Elevation (0-90) Session,"
                "Maximum Elevation (0-90) Session,Elevation Sky01,Elevation Sky02"
            ),
            "{0},{1},3,{2},{2},1",
        ),
    ],
)
def test_each_column_keeps_its_own_convention(header, row):
    rows = [row.format(az, az - 180, height) for az, height in VALLEY.items()]
    text = "\n".join(["Session Obstruction Elevations", "begin data", header, *rows])
    assert is_valley(parse_skyline(text))
    if not header.startswith("Azimuth,"):
        assert is_valley(parse_skyline(text, azimuth_zero="south"))


@pytest.mark.parametrize(
    "text",
    [
        "0 0\n90 0\n180 0\n270 0",
        "0 0.4\n90 1.1\n180 0.8\n270 0",
        "0 0.25\n90 0.5\n180 0.75\n270 0",
        "0 0.17°\n90 0.35°\n180 0.52°\n270 0.09°",
        "az,alt (deg)\n0,0.17\n90,0.35\n180,0.52\n270,0.09",
        "0 0.123\n90 1.734\n180 0.52\n270 0.09",
    ],
)
def test_a_flat_horizon_is_not_asked_about(text):
    written = float(text.split("\n")[-3].replace(",", " ").split()[1].rstrip("°"))
    assert parse_skyline(text, thorough=True).elevation_at(90) == written


def test_zenith_distances():
    assert parse_skyline(AS_ZENITH).may_count_from_zenith
    assert not parse_skyline(AS_DEGREES).may_count_from_zenith
    assert is_valley(parse_skyline(AS_ZENITH, heights_from="zenith"))
    text = f"# converted from zenith distances\n{AS_DEGREES}"
    assert question(text) == ("heights_from", ("horizon", "zenith"))
    assert is_valley(parse_skyline(text, heights_from="horizon"))
    # 1.6 radians is 91.67°, which only a zenith distance can be.
    skyline = parse_skyline("0 1.6\n2.1 1.4\n4.2 1.5", units="radians")
    assert skyline.elevation_at(0) == pytest.approx(-1.67, abs=0.005)


def test_a_rounded_full_turn_is_not_out_of_range():
    skyline = parse_skyline("# radians\n0 0.1\n3.14 1.571\n6.29 0.1")
    assert skyline.highest[1] == 90


@pytest.mark.parametrize("seed", range(3))
def test_no_unit_passes_for_degrees(seed):
    rng = random.Random(seed)
    spell = {
        "degrees": float,
        "radians": radians,
        "gon": lambda angle: angle / 0.9,
        "percent": lambda angle: 100 * tan(radians(angle)),
    }
    for _ in range(60):
        truth = {az: rng.uniform(2, 44) for az in range(0, 360, rng.choice([10, 45]))}
        named = rng.random() < 0.5
        units = list(spell)[: 4 if named else 2]
        across, up = rng.choice(units[:3]), rng.choice(units)
        lines = [f"{spell[across](az):.7f} {spell[up](truth[az]):.7f}" for az in truth]
        text = "\n".join([f"az ({across}) alt ({up})"] * named + lines)
        answers = {"azimuth_zero": "north"}
        if not named and "radians" in (across, up):
            answers["units"] = "_".join(dict.fromkeys((across, up)))
            assert answers["units"] in question(text)[1], text
        skyline = parse_skyline(text, **answers)
        assert heights(skyline, truth) == pytest.approx(truth, abs=0.001), text


@pytest.mark.parametrize(
    ("text", "opened"),
    [
        ("200 25\n240 25", {220: 25, 199: 0, 241: 0, 20: 0}),
        ("240 25\n200 25", {220: 25, 20: 0}),
        ("SW 25\nW 25", {250: 25, 180: 0}),
        ("200 0\n200 25\n240 25", {220: 25, 241: 0}),
        ("120 20\n240 20", {180: 20, 0: 0}),
        ("350 20\n10 20", {0: 20, 11: 0, 349: 0}),
        ("0 20\n10 20\n350 20\n360 20", {0: 20, 180: 0}),
        ("0 20\n40 20", {20: 20, 359: 0}),
        ("100 20\n130 20\n200 25\n240 25", {115: 20, 165: 0, 220: 25, 0: 0}),
        ("60 20\n120 20\n240 25\n300 25", {90: 20, 180: 0, 270: 25, 0: 0}),
        ("80 9\n90 14\n100 9\n250 9\n260 14\n270 9", {90: 14, 180: 0, 260: 14, 0: 0}),
        ("90 5\n135 10\n180 20\n225 10\n270 5", {180: 20, 260: 55 / 9, 0: 0}),
        ("0 20\n45 10\n90 8\n270 8\n315 10", {0: 20, 180: 0}),
    ],
)
def test_a_part_of_the_circle_asks_whether_the_rest_is_open(text, opened):
    keyword, choices = question(text)
    assert (keyword, choices[0], choices[-1]) == ("rest", "open", "joined")
    assert heights(parse_skyline(text, rest="open"), opened) == pytest.approx(opened)
    assert parse_skyline(text, rest="joined").gaps == ()


def test_the_gap_between_two_houses_can_stay_closed():
    skyline = parse_skyline("100 20\n130 20\n200 30\n240 30", rest="open_widest")
    assert heights(skyline, [165, 0]) == {165: 25, 0: 0}
    assert skyline.gaps == ((240, 100),)


@pytest.mark.parametrize(
    ("text", "opened"),
    [("SW 25", {205: 25, 245: 25, 200: 0, 250: 0}), ("200 4\n240 4", {220: 4, 0: 0})],
)
def test_only_the_thorough_are_asked_about_lone_and_low_points(text, opened):
    assert parse_skyline(text).elevation_at(0) == max(opened.values())
    assert question(text, thorough=True)[0] == "rest"
    assert heights(parse_skyline(text, rest="open"), opened) == opened


@pytest.mark.parametrize(
    "text",
    [
        "N 10\nE 10\nS 20\nW 20",
        "90 20\n270 20",
        "90 12\n180 10\n270 5",
        "40 30\n260 10\n290 20",
        "200 0\n200 30\n240 30\n240 0",
        "190 0\n220 30\n250 0",
        "0 8\n360 8",
        "0 8\n20 9\n40 8\n180 30\n360 8",
        "25",
    ],
)
def test_lists_that_go_all_round_or_end_at_the_horizon_are_not_asked_about(text):
    skyline = parse_skyline(text, thorough=True)
    assert skyline == parse_skyline(text, rest="joined")
    assert skyline == parse_skyline(text, rest="open")


def test_an_open_sector_hides_nothing_outside_itself():
    rng = random.Random(4)
    for _ in range(200):
        start, step = rng.randrange(360), rng.choice([5, 10, 20])
        width = step * rng.randint(1, 200 // step)
        sector = {
            (start + turn) % 360: rng.randint(6, 40)
            for turn in range(0, width + 1, step)
        }
        rows = [f"{azimuth} {height}" for azimuth, height in sector.items()]
        text = "\n".join(["az alt", *rows[:: rng.choice([1, -1])]])
        assert question(text)[0] == "rest", text
        skyline = parse_skyline(text, rest="open")
        assert skyline.elevation_at(start + rng.uniform(width + 0.1, 359.9)) == 0, text
        assert set(sector.items()) <= set(skyline.points), text


def test_a_question_is_an_error_that_says_how_to_answer():
    with pytest.raises(SkylineError, match="circle; set rest to open or joined"):
        parse_skyline("200 25\n240 25")
    with pytest.raises(TypeError, match="'unit'"):
        parse_skyline(AS_DEGREES, unit="radians")
