"""The forms that the skyline reader understands. All samples are made up."""

import json

import pytest

from custom_components.sun_almanac.solar.sky.skyline import Skyline
from custom_components.sun_almanac.solar.skyline_reader import (
    MAX_POINTS,
    AzimuthZeroUnknownError,
    SkylineForm,
    SkylineProblem,
    parse_skyline,
)

VALLEY = ((0, 4.5), (90, 12), (180, 25.5), (270, 8))
VALLEY_FROM_SOUTH = [(-180, 4.5), (-90, 12), (0, 25.5), (90, 8), (180, 4.5)]
VALLEY_ROWS = "0 4.5\n90 12\n180 25.5\n270 8\n"

PVGIS_BASIC = "".join(
    f"{azimuth:.1f}\t\t{height:.1f}\t\t-75.5\t\t3.0\t\t{azimuth:.1f}\t\t0.0\r\n"
    for azimuth, height in VALLEY_FROM_SOUTH
)
PVGIS_CSV = (
    "Latitude (deg.): -41.250\r\nLongitude (deg.): 172.500\r\n\r\n"
    "A\t\tH_hor\t\tA_sun(w)\t\tH_sun(w)\t\tA_sun(s)\t\tH_sun(s)\r\n"
    f"{PVGIS_BASIC}\r\n"
    "A: Azimuth (0 = S, 90 = W, -90 = E) (degree)\r\n"
    "H_hor: Horizon height (degree)\r\n"
    "H_sun(w): Sun height (Dec 21) (degree)\r\n\r\n"
    "PVGIS (c) European Union, 2001-2026"
)
PVGIS_PROFILE = [
    {"A": azimuth, "H_hor": height} for azimuth, height in VALLEY_FROM_SOUTH
]
PVGIS_JSON = json.dumps(
    {
        "inputs": {"location": {"latitude": -41.25, "longitude": 172.5}},
        "outputs": {
            "winter_solstice": [{"A_sun(w)": 0, "H_sun(w)": 70}],
            "horizon_profile": PVGIS_PROFILE,
        },
    }
)


@pytest.mark.parametrize(
    ("text", "location"),
    [
        (PVGIS_CSV, (-41.25, 172.5)),
        (PVGIS_CSV.replace("\t", ";").replace(".", ","), (-41.25, 172.5)),
        (PVGIS_CSV.replace("\t\t", " "), (-41.25, 172.5)),
        (PVGIS_CSV.replace("\t", ","), (-41.25, 172.5)),
        (PVGIS_CSV.replace("-", "−"), (-41.25, 172.5)),
        (PVGIS_BASIC, None),
        (PVGIS_JSON, (-41.25, 172.5)),
        (f"```json\n// saved today\n{PVGIS_JSON}\n```", (-41.25, 172.5)),
        (PVGIS_JSON.replace("-41.25", "null"), None),
        (json.dumps(PVGIS_PROFILE), None),
        ("H_hor,A\n12,-90\n25.5,0\n8,90\n4.5,180", None),
    ],
)
def test_pvgis_counts_from_the_south(text, location):
    skyline = parse_skyline(text)
    assert skyline == Skyline(VALLEY)
    assert (skyline.form, skyline.location) == (SkylineForm.PVGIS, location)


@pytest.mark.parametrize(
    "text",
    [
        "4.5\n12\n25.5\n8\n",
        "4.5,12,25.5,8",
        "4.5, 12, 25.5, 8,",
        "4,5;12;25,5;8",
        "4,5\n12\n25,5\n8",
        "Höhe\n4,5\n12,0\n25,5\n8,0",
        '"4,5"\n"12,0"\n"25,5"\n"8,0"',
        "Horizon height (deg)\n4.5° # north\n\n12°\n25.5°\n8°",
        "heights\n4.5, 12, 25.5,\n8",
        "heights\n4.5 12 25.5 8",
        "horizon=4.5,12,25.5,8",
        "[4.5, 12, 25.5, 8]",
    ],
)
def test_heights_go_clockwise_from_north_in_equal_steps(text):
    skyline = parse_skyline(text)
    assert (skyline.form, skyline.points) == (SkylineForm.HEIGHTS, VALLEY)


@pytest.mark.parametrize(
    "text",
    [
        VALLEY_ROWS,
        "0 4.5, 90 12, 180 25.5, 270 8",
        "0 4,5; 90 12\n180 25,5; 270 8",
        "0,4.5\n90,12\n180,25.5\n270,8",
        "0;4,5\n90;12\n180;25,5\n270;8\n;\n;",
        "0 4,5\n90 12\n180 25,5\n270 8",
        "0, 4,5\n90, 12\n180, 25,5\n270, 8",
        '"0","4,5"\n"90","12"\n"180","25,5"\n"270","8"',
        "'0' '4.5'\n“90” “12”\n180: 25.5\n２７０\xa0８",
        "0°,4.5°\n90 °,12 deg\n180º 25.5˚\n270 Grad 8 degrés",
        "0e0 +4.50\n090 12.\n1.8E+2 25.5\n270 8",
        "#\t\tAz\t\tAlt\n0\t\t4.5\n90,12\n180\t,\t25.5  \n270\t\t; 8\n360\t\t\t\t4.5",
        "; a comment\n0 4.5\n#45 80\n;50 80\n90 12 // barn\n% 3\n180 25.5 # 2 3\n270 8",
        "0,4.5 at north\n90,12 house 2\n180,25.5\n270,8",
        "0 4.5 church\n90 12 house 2\n180 25.5\n270 8 big tree",
        ";0;4.5\n;90;12\n;180;25.5\n;270;8",
        "| Azimuth | Height |\n|---|---|\n|0|4.5|\n|90|12|\n|180|25.5|\n|270|8|",
        "sep=;\nazimuth;height\n-;-\n0;4.5;\n90;12;\n180;25.5;\n270;8;",
        ",azimuth,height\n0,0,4.5\n1,90,12\n2,180,25.5\n3,270,8",
        "Name,Az,Alt\nold church,0,4.5\n,90,12\nTree #2,180,25.5\nhill,270,8",
        'az,alt,note\n0,4.5\n90,12,"barn, 2 floors"\n180,25.5,\n270,8,tree',
        "id az alt km\n1 0 4.5 3\n2 90 12 1\n3 180 25.5 9\n4 270 8 2",
        "az;elevation (m);elevation\n0;900;4,5\n90;40;12\n180;80;25,5\n270;7;8",
        "az,sun height,height\n0,1,4.5\n90,2,12\n180,3,25.5\n270,4,8",
        "[[0, 4.5], [90, 12], [180, 25.5], [270, 8]]",
        json.dumps([{"alt": str(height), "az": azimuth} for azimuth, height in VALLEY]),
    ],
)
def test_points(text):
    skyline = parse_skyline(text)
    assert (skyline.form, skyline.points) == (SkylineForm.POINTS, VALLEY)


@pytest.mark.parametrize(
    "header",
    [
        "height;azimuth",
        "horizon_elevation,horizon_azimuth",
        "altitudeDeg\tazimuthDeg",
        "# Alt Az",
        "Horizon height (deg) Compass bearing in degrees",
        "Horizon Azimuth",
        '"Elevation (0-90)","Heading (0-360; North=0; East=90)"',
        "Höhe [°];Azimut [°]",
        "Ho\u0308he;Peilung",
        "Hauteur de l’horizon;Azimut",
        "Elevación;Acimut",
        "Hoogte;Richting",
        "Wysokość;Azimut",
        "Site 3\nElevation profile\nALT;AZ\ndeg;deg",
    ],
)
def test_a_header_may_put_the_height_first(header):
    assert parse_skyline(f"{header}\n4.5;0\n12;90\n25.5;180\n8;270").points == VALLEY


@pytest.mark.parametrize(
    "note",
    [
        "Horizon Innsbruck",
        "Elevation profile",
        "Height",
        "Horizon height by azimuth",
        "[Horizon]",
        "Horizon 2024",
        "2024-05-03 12:00",
        "Measured on 3 May 2024",
        "Elevation: 45 m",
        "Höhe: 45,5",
        "Location: 47.1, 8.3",
        "View from the south terrace",
        "# My garden, azimuth in degrees, altitude in degrees",
        "Richtung;Wysokość",
        "0 = N, 90 = E",
        "n = 4",
        "E45",
        "- measured in May",
        "Location: [47.1, 8.3]",
        "# 80% cloud, a point every 90 degrees",
        "# 0 = horizon, 90 = zenith",
        "```",
    ],
)
def test_titles_and_legends_change_nothing(note):
    assert parse_skyline(f"{note}\n{VALLEY_ROWS}\n{note}").points == VALLEY


@pytest.mark.parametrize(
    "encoding",
    ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"],
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(encoding, line_end):
    lines = ["Höhe;Richtung", "4,5°;0°", "12°;90°", "25,5°;180°", "8°;270°"]
    assert parse_skyline(line_end.join(lines).encode(encoding)).points == VALLEY


@pytest.mark.parametrize(
    "data",
    [
        f"Горизонт\n{VALLEY_ROWS}".encode("cp1251"),
        f"\ufeff{VALLEY_ROWS}".encode("utf-16-be"),
        f"\ufeff{VALLEY_ROWS}".replace("\n", "°\n").encode().decode("cp1252"),
        VALLEY_ROWS.encode() + b"\x1a\x00\x00",
    ],
)
def test_traces_of_other_editors(data):
    assert parse_skyline(data).points == VALLEY


@pytest.mark.parametrize(
    ("text", "points"),
    [
        ("90 12", [(90, 12)]),
        ("30 12", [(30, 12)]),
        ("90,12", [(90, 12)]),
        ("180; 25", [(180, 25)]),
        ("az,alt\n30,12", [(30, 12)]),
        ("30,12\n180,25", [(30, 12), (180, 25)]),
        ("30,12\n60,2.5", [(30, 12), (60, 2.5)]),
        ("30,12\n60,-2", [(30, 12), (60, -2)]),
        ("90 12\n350 0 at north", [(90, 12), (350, 0)]),
        ("12", [(0, 12)]),
        ("height\n10, 20", [(0, 10), (180, 20)]),
        ("height\n12,5", [(0, 12.5)]),
        ("9 8 7 6", [(0, 9), (90, 8), (180, 7), (270, 6)]),
        ("az alt\n1 5\n2 5\n3 6\n4 6", [(1, 5), (2, 5), (3, 6), (4, 6)]),
        ("90 1\n180 2\n130 3\n270 4", [(90, 1), (130, 3), (180, 2), (270, 4)]),
    ],
)
def test_short_lists(text, points):
    assert parse_skyline(text, rest="joined") == Skyline(points)


HOUSE = ((10, 2), (100, 3), (100, 30), (140, 31), (140, 4), (300, 5))


@pytest.mark.parametrize("start", range(len(HOUSE)))
@pytest.mark.parametrize("step", [1, -1])
@pytest.mark.parametrize("closed", [False, True])
def test_walls_keep_their_sides_wherever_a_list_starts(start, step, closed):
    points = (HOUSE[start:] + HOUSE[:start])[::step]
    points += points[:1] if closed else ()
    text = "\n".join(f"{azimuth} {height}" for azimuth, height in points)
    assert parse_skyline(text).points == HOUSE


@pytest.mark.parametrize(
    ("text", "heights"),
    [
        ("0 5, 180 5, 270 20, 360 20", {1: 5, 359: 20}),
        ("360 20, 270 20, 180 5, 0 5", {1: 5, 359: 20}),
        ("270 20, 360 20, 0 5, 180 5", {1: 5, 359: 20}),
        ("0 0, 360 36", {90: 9, 270: 27}),
        ("360 36, 0 0", {90: 9, 270: 27}),
        ("90 0, 90 30, 120 30, 120 0", {100: 30, 200: 0}),
        ("120 0, 120 30, 90 30, 90 0", {100: 30, 200: 0}),
        ("350 0, 350 30, 10 30, 10 0", {0: 30, 180: 0}),
        ("10 0, 10 30, 350 30, 350 0", {0: 0, 180: 30}),
    ],
)
def test_walls_at_north_and_lone_buildings(text, heights):
    skyline = parse_skyline(text)
    assert {azimuth: skyline.elevation_at(azimuth) for azimuth in heights} == heights


SIGNED = "-90 10\n-90 20\n0 30\n90 40\n"
SIGNED_FROM = {
    "north": ((0, 30), (90, 40), (270, 10), (270, 20)),
    "south": ((90, 10), (90, 20), (180, 30), (270, 40)),
    "north_anticlockwise": ((0, 30), (90, 20), (90, 10), (270, 40)),
}


@pytest.mark.parametrize(
    ("text", "line"),
    [
        (SIGNED, 1),
        (f"Azimuth;Height\n{SIGNED}", 2),
        (f"# 0 = north\n{SIGNED}", 2),
        (f"# 0 = east\n{VALLEY_ROWS}", 1),
        (f"# 0 = N\n# 0 = S\n{VALLEY_ROWS}", 2),
        (f"# listed anticlockwise\n{VALLEY_ROWS}", 1),
        ("# counterclockwise\n1\n2\n3", 1),
        ("A,H_hor\n0,5\n270,8", 3),
        ("[[-90, 10], [90, 5]]", None),
    ],
)
def test_asks_where_zero_is(text, line):
    with pytest.raises(AzimuthZeroUnknownError) as caught:
        parse_skyline(text)
    assert caught.value.reason is SkylineProblem.AZIMUTH_ZERO_UNKNOWN
    assert caught.value.line == line


@pytest.mark.parametrize("zero", SIGNED_FROM)
def test_the_answer_settles_where_zero_is(zero):
    assert parse_skyline(SIGNED, azimuth_zero=zero).points == SIGNED_FROM[zero]


@pytest.mark.parametrize(
    ("note", "zero"),
    [
        ("Azimuth (0 = S, 90 = W);Height", "south"),
        ("Azimut (0° = Süd);Höhe", "south"),
        ("# azimuth from south", "south"),
        ("South=0", "south"),
        ("# North = 0, East = 90", "north"),
        ("# clockwise from true north", "north"),
        ("# 0 = N, -90 = E", "north_anticlockwise"),
    ],
)
def test_a_note_settles_where_zero_is(note, zero):
    assert parse_skyline(f"{note}\n{SIGNED}").points == SIGNED_FROM[zero]


@pytest.mark.parametrize("text", [PVGIS_CSV, PVGIS_JSON, "4.5,12,25.5,8"])
def test_an_answer_does_not_override_the_form(text):
    assert parse_skyline(text, azimuth_zero="north_anticlockwise").points == VALLEY


def test_turning_to_north_keeps_decimals_clean():
    assert parse_skyline("-172.3 5", azimuth_zero="south").points == ((7.7, 5),)


@pytest.mark.parametrize(
    ("note", "location"),
    [
        ("Latitude 25.3°, Longitude 44.1°", (25.3, 44.1)),
        ("# lat=33.9 S lon=70.6 W", (-33.9, -70.6)),
        ("Breite;46,5\nLänge;8,25", (46.5, 8.25)),
        ("Latitude: 46.5", None),
        ("Latitude: 146.5\nLongitude: 8", None),
        ("# Latitude: 46°30' Longitude: 8°15'", None),
        ("# Latitud 40.4 N, longitud 3.7 O", None),
    ],
)
def test_location(note, location):
    skyline = parse_skyline(f"{note}\n{VALLEY_ROWS}")
    assert (skyline.points, skyline.location) == (VALLEY, location)


def test_the_most_points_are_accepted():
    text = "\n".join(f"{index * 0.03:.2f} 5" for index in range(MAX_POINTS))
    assert len(parse_skyline(text).points) == MAX_POINTS
