"""What stands beside the numbers: notes, settings, an index and coordinates."""

import pytest

from custom_components.sun_almanac.solar import SkylineError, parse_skyline

PAIRS = "0 15\n90 6\n180 5\n270 12"
HEIGHTS = "15\n6\n5\n12"
FROM_NORTH = ((0, 15), (90, 6), (180, 5), (270, 12))
FROM_SOUTH = ((0, 5), (90, 12), (180, 15), (270, 6))


def refusal(text):
    with pytest.raises(SkylineError) as caught:
        parse_skyline(text)
    return caught.value


@pytest.mark.parametrize("rows", [PAIRS, HEIGHTS])
@pytest.mark.parametrize(
    "note",
    [
        "azimuth relative to south",
        "Azimut bezogen auf Süd",
        "azimut par rapport au sud",
        "azimut respecto al sur",
        "azimut t.o.v. zuid",
    ],
)
def test_azimuths_relative_to_south_are_read(note, rows):
    assert parse_skyline(f"# {note}\n{rows}").points == FROM_SOUTH


@pytest.mark.parametrize("rows", [PAIRS, HEIGHTS])
@pytest.mark.parametrize(
    "note",
    [
        "from south",
        "starting at south",
        "first value is S",
        "beginnend im Süden",
        "à partir du sud",
        "empezando por el sur",
        "vanaf het zuiden",
        "south-based azimuth",
        "relative to south",
        "azimuth relative to the south wall",
    ],
)
def test_a_hint_at_south_is_asked_about(note, rows):
    text = f"# {note}\n{rows}"
    question = refusal(text)
    assert (question.keyword, question.choices[0]) == ("azimuth_zero", "south")
    assert parse_skyline(text, azimuth_zero="south").points == FROM_SOUTH
    assert parse_skyline(text, azimuth_zero="north").points == FROM_NORTH


@pytest.mark.parametrize("rows", [PAIRS, HEIGHTS])
@pytest.mark.parametrize(
    "note",
    [
        "# view to the south",
        "# view from the south",
        "South Street",
        "# taken from South Street",
        "# azimut mesuré sur place",
        "# starting at north, then east",
        "# azimuth relative to north",
    ],
)
def test_a_title_turns_nothing(note, rows):
    assert parse_skyline(f"{note}\n{rows}").points == FROM_NORTH


@pytest.mark.parametrize(
    "text",
    [
        '{"start":180,"step":90,"heights":[15,6,5,12]}',
        '{"startAzimuth": 180, "heights": [15, 6, 5, 12]}',
        "start: S\nheights: [15, 6, 5, 12]",
        "azimuth_start: 180\nazimuth_step: -90\nheights: [15, 12, 5, 6]",
        f"# start: 180, step: 90\n{HEIGHTS}",
        f"# starting at 180°\n{HEIGHTS}",
    ],
)
def test_heights_start_where_the_file_says(text):
    assert parse_skyline(text, thorough=True).points == FROM_SOUTH


@pytest.mark.parametrize("setting", ["step: 30", "end: 270", "step: 30\nstop: 300"])
def test_heights_may_cover_a_part_of_the_circle(setting):
    text = f"start: 90\n{setting}\nheights: [15,6,5,12,3,4,5]"
    assert refusal(text).keyword == "rest"
    points = tuple(zip(range(90, 271, 30), [15, 6, 5, 12, 3, 4, 5], strict=True))
    assert parse_skyline(text, rest="open").points == ((90, 0), *points, (270, 0))


@pytest.mark.parametrize(
    "text",
    [
        "start: 0\nstep: 90\nheights: [15, 6, 5, 12]",
        "resolution: 30\nscan_interval: 60\nstart: 08:00\nheights: [15, 6, 5, 12]",
        ",height\n0,15\n1,6\n2,5\n3,12",
        '"","height"\n"0",15.0\n"1",6.0\n"2",5.0\n"3",12.0',
        "\theight\n0\t15\n1\t6\n2\t5\n3\t12",
        ";Höhe\n0;15,0\n1;6,0\n2;5,0\n3;12,0",
        ",height\n0,15\n90,6\n180,5\n270,12",
        f"# values from 0 to 90\n{HEIGHTS}",
        f"# 51.5, -0.13\n{PAIRS}",
        "north 15\neast 6\nsouth 5\nwest 12",
        "N 15 E 6 S 5 W 12",
    ],
)
def test_what_is_beside_the_heights_stays_out_of_them(text):
    assert parse_skyline(text, thorough=True).points == FROM_NORTH


def test_a_nameless_first_column_is_not_the_whole_part_of_a_height():
    skyline = parse_skyline(",height\n0,5\n45,12\n80,3", rest="joined")
    assert skyline.points == ((0, 5), (45, 12), (80, 3))


@pytest.mark.parametrize(
    ("name", "azimuth"),
    [("sud-ouest", 225), ("south-west", 225), ("south-south-west", 202.5)],
)
def test_hyphenated_words_are_one_point(name, azimuth):
    assert parse_skyline(f"{name} 30\nN 0\nE 0").highest == (azimuth, 30)


def test_a_header_says_that_the_first_line_is_a_point():
    assert (51.5, -0.13) in parse_skyline(f"azimuth height\n51.5 -0.13\n{PAIRS}").points


@pytest.mark.parametrize(
    ("text", "reason", "line"),
    [
        ("start: 0\nstep: 180\nheights: [1, 2, 3, 4]", "steps_do_not_fit", 2),
        ("start: 90\nstep: 10\nend: 270\nheights: [1, 2, 3]", "steps_do_not_fit", 2),
        ("start: 90\nfirst: 80\nheights: [1, 2, 3]", "steps_do_not_fit", 2),
        ("S-W 30\nN 0\nE 0", "not_one_direction", 1),
        ("N 0\nE 0\nS–SW 30", "not_one_direction", 3),
        ("N 0\nsouth - west 30\nE 0", "not_one_direction", 2),
        ('{"N": 0, "S/W": 30, "E": 0}', "not_one_direction", None),
        ("height,direction\n0,N\n30,S-W", "not_one_direction", 3),
        ("S20W 15\nS45E 12", "not_one_direction", 1),
        ("N 0\nS 20° W, 15", "not_one_direction", 2),
        ("height\n0,5\n1,12\n2,15\n3,4", "unclear_columns", 2),
        ("height,\n5,0\n12,1\n15,2", "unclear_columns", 1),
        (",height\n,5\n1,12\n2,15", "unreadable_line", 2),
        (",height\n0,5\n1,\n2,15\n3,4", "unreadable_line", 3),
        (f"51.5, -0.13\n{PAIRS}", "maybe_coordinates", 1),
        (f"47.1 8.3\n{PAIRS}", "maybe_coordinates", 1),
        (f"-33.9, 151.2\n{PAIRS}", "maybe_coordinates", 1),
        (f"{PAIRS}\n51.5, -0.13", "maybe_coordinates", 5),
        ("azimuth,height (m)\n0,10", "heights_not_angles", 1),
        ("azimuth,height (ft),distance (ft)\n0,10,40", "heights_not_angles", 1),
        ("Height (m)\n10\n20", "heights_not_angles", 1),
        ("# heights in metres\n0 10\n180 20", "heights_not_angles", 1),
        ("# roofs\nheights_m: [1, 2, 3]", "heights_not_angles", 2),
    ],
)
def test_a_refusal_names_the_cause_and_the_line(text, reason, line):
    error = refusal(text)
    assert (error.reason, error.line) == (reason, line)
