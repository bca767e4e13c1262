"""What the skyline reader refuses, and how it says so."""

import json

import pytest

from custom_components.sun_almanac.solar.skyline_reader import (
    MAX_BYTES,
    MAX_POINTS,
    SkylineError,
    SkylineProblem,
    parse_skyline,
)


def refusal(data):
    with pytest.raises(SkylineError) as caught:
        parse_skyline(data)
    return caught.value.reason, caught.value.line


@pytest.mark.parametrize(
    "damaged",
    [
        "45",
        "45\t",
        "\t12",
        ";12",
        "45 twelve",
        "forty 12",
        "4S 12",
        "45 l2",
        "O5 12",
        "45 1.2.3",
        "45 1_2",
        "45 NaN",
        "nan 12",
        "nan nan",
        "-inf 12",
        "n/a\t12",
        "45 -",
        "...",
        "#DIV/0!\t12",
        "45;#N/A",
        "####;12",
        "about 45\t12",
        "the big old tree 45 12",
        "Tree: 45 12",
        "Point_2=45,12",
        "(45, 12)",
        "~45 ~12",
        "East: 12 m",
        "NX 12",
        "45 12 7",
        "45 12 m",
        "45 12 tree 50 13",
        "45° 12°30'",
        "45 - 12",
    ],
)
@pytest.mark.parametrize("position", [0, 2, 3])
def test_a_damaged_point_is_never_skipped(damaged, position):
    lines = ["0 5", "90 12", "180 25"]
    lines.insert(position, damaged)
    text = "\r\n".join(["My garden", "", *lines, "", "Drawn from a photo"])
    assert refusal(text) == (SkylineProblem.UNREADABLE_LINE, position + 3)


@pytest.mark.parametrize(
    "damaged", ["NaN", "-", "?", "#VALUE!", "1O", "about 5", "5 6"]
)
@pytest.mark.parametrize("position", [0, 2, 3])
def test_a_damaged_height_is_never_skipped(damaged, position):
    lines = ["5", "12", "25"]
    lines.insert(position, damaged)
    assert refusal("\n".join(lines)) == (SkylineProblem.UNREADABLE_LINE, position + 1)


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("0 5\nsome words\n90 12", 2),
        ("90 twelve", 1),
        ("90 12\n180", 2),
        ("1,2,,4", 1),
        ("1,2,x,4", 1),
        ("NaN,2,3,4", 1),
        (",2,3,4", 1),
        ("0;5,5\n30;6,5\n60,5", 3),
        ("0;5\n30;6\n60,5;", 3),
        ("0,5\n180\n270,8", 2),
        ("az,alt\n90,12,5", 2),
        ("id,az,alt\n1,0,5\n2,90", 3),
        ("az,alt,km\n0,5,1\n90,,2", 3),
        (",az,alt\n0,0,5\n1,,7\n2,90,8", 3),
        ("-180 1 -180 0 -180 0\n0 0 20 0 60\n180 1 180 0 180 0", 2),
        ("[1, NaN, 3]", None),
        ("[[0, 5], [90]]", None),
        ("[[0, 5], [90, true]]", None),
        ('[{"A": 0, "H_hor": 5}, {"A": 90}]', None),
    ],
)
def test_unreadable_lines(text, line):
    assert refusal(text) == (SkylineProblem.UNREADABLE_LINE, line)


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("12,5", 1),
        ("# garden\n12,5\n13,0\n11,5", 2),
        ("0,5\n45\n80,10", 1),
        ("10, 20", 1),
        ("90 12,180 25", 1),
        ("Azimut;Höhe\n12,5\n13,5", 2),
        ("5,10, 15, 20", 1),
        ("10.5;20", 1),
        ("30 10 60 20", 1),
        ("[10, 20]", None),
    ],
)
def test_ambiguous_numbers(text, line):
    assert refusal(text) == (SkylineProblem.AMBIGUOUS_NUMBERS, line)


@pytest.mark.parametrize(
    "text",
    [
        "1 0 5\n2 90 12",
        "1 2 3 4 5 6\n6 5 4 3 2 1",
        "0,5\n1,7.5\n2,9\n3,4",
        "azimuth\n0\n45",
        "azimuth,distance\n0,10",
        "azimuth,min height,max height\n0,5,7",
        "height,colour,note\n5,2,3",
        "azimuth,shade (%)\n0,10",
        '[{"x": 1, "y": 2}]',
    ],
)
def test_unclear_columns(text):
    line = None if text.startswith("[") else 1
    assert refusal(text) == (SkylineProblem.UNCLEAR_COLUMNS, line)


@pytest.mark.parametrize(
    ("text", "reason", "line"),
    [
        ("0 5\n361 5", SkylineProblem.AZIMUTH_OUT_OF_RANGE, 2),
        ("-90 5\n-400 5", SkylineProblem.AZIMUTH_OUT_OF_RANGE, 2),
        ("1e999 5", SkylineProblem.AZIMUTH_OUT_OF_RANGE, 1),
        ("5 0\n12 180", SkylineProblem.HEIGHT_OUT_OF_RANGE, 2),
        ("5\n-91\n7", SkylineProblem.HEIGHT_OUT_OF_RANGE, 2),
        ('{"outputs":\n{"horizon_profile": [', SkylineProblem.INVALID_JSON, 2),
    ],
)
def test_other_causes(text, reason, line):
    assert refusal(text) == (reason, line)


@pytest.mark.parametrize(
    "text", ["", " \n\n", "az,alt", "# 90 12", "Dear all", "[]", "{}"]
)
def test_no_points(text):
    assert refusal(text) == (SkylineProblem.NO_POINTS, None)


@pytest.mark.parametrize(
    "data",
    [b"PK\x03\x04\x14\x00", b"%PDF-1.7\n1 0 obj", b"{\\rtf1 90 12}", "90\x00 12"],
)
def test_not_text(data):
    assert refusal(data) == (SkylineProblem.NOT_TEXT, None)


@pytest.mark.parametrize(
    ("start", "unit", "count", "end", "reason"),
    [
        (b"", b" ", MAX_BYTES + 1, b"", SkylineProblem.TOO_LARGE),
        ("", "é", MAX_BYTES // 2 + 1, "", SkylineProblem.TOO_LARGE),
        ("", "az alt ", 1000, "", SkylineProblem.NO_POINTS),
        ("", " ", MAX_BYTES, "", SkylineProblem.NO_POINTS),
        ("", "90 12\n", MAX_POINTS + 1, "", SkylineProblem.TOO_MANY_POINTS),
        ("", "5\n", MAX_POINTS * 4, "", SkylineProblem.TOO_MANY_POINTS),
        ("", "5,", MAX_POINTS + 1, "", SkylineProblem.TOO_MANY_POINTS),
        ("", "90 12;", MAX_POINTS + 1, "", SkylineProblem.TOO_MANY_POINTS),
        ("", "90 12; 91 12\n", MAX_POINTS, "", SkylineProblem.TOO_MANY_POINTS),
        ("[", "5,", MAX_POINTS, "5]", SkylineProblem.TOO_MANY_POINTS),
        ("", "[", 100_000, "", SkylineProblem.INVALID_JSON),
        ("[1, 2, ", "9", 100_000, "]", SkylineProblem.HEIGHT_OUT_OF_RANGE),
    ],
)
def test_limits(start, unit, count, end, reason):
    assert refusal(start + unit * count + end) == (reason, None)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("0 5\n\n90\t95", 'line 3: the height is not between -90 and 90 ("90 95")'),
        ("1,2,x\x7f", 'line 1: a number is missing, extra or unreadable ("x?")'),
        ("", "no azimuths or heights were found"),
        ('{"message": "At sea"}', 'no azimuths or heights were found ("At sea")'),
    ],
)
def test_the_message_names_the_line_and_the_cause(text, message):
    with pytest.raises(SkylineError) as caught:
        parse_skyline(text)
    assert str(caught.value) == message


def test_long_lines_are_quoted_in_short():
    with pytest.raises(SkylineError) as caught:
        parse_skyline("0 5\n90 " + "x" * 500)
    assert caught.value.text == "90 " + "x" * 36 + "…"


@pytest.mark.parametrize("reason", SkylineProblem)
def test_every_cause_has_a_message(reason):
    assert str(SkylineError(reason, 7)).removeprefix("line 7: ")[0].islower()


PVGIS = {
    "outputs": {"horizon_profile": [{"A": at, "H_hor": 5} for at in (-180, -60, 60)]},
    "meta": {"A": "Azimuth (0 = S, 90 = W, -90 = E)"},
}
POINTS = "azimuth° height°\n0 3\n120 9\n240 30"


@pytest.mark.parametrize("indent", [None, 2])
@pytest.mark.parametrize(
    "pasted",
    [
        PVGIS,
        [[0, 5], [180, 7]],
        [1, 2, 3, 4],
        [{"az": 0, "alt": 5}, {"az": 9, "alt": 5}],
    ],
)
def test_json_that_is_pasted_beside_points_is_no_legend(pasted, indent):
    text = json.dumps(pasted, indent=indent)
    for both in (f"{POINTS}\n{text}", f"{POINTS}{text}", f"{text}\n{POINTS}"):
        assert refusal(both)[0] in SkylineProblem
    if pasted is PVGIS:
        assert refusal(f"{POINTS}\n{text}")[0] is SkylineProblem.SEVERAL_LISTS


@pytest.mark.parametrize(
    "title", ["Site: [47.1, 8.2, 450]", "Ranges: [0, 360], [0, 90]", "# [1, 2, 3, 4]"]
)
def test_brackets_in_a_title_are_no_list(title):
    points = parse_skyline(f"{title}\n{POINTS}").points
    assert list(points) == [(0, 3), (120, 9), (240, 30)]
