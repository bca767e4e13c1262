"""The questions and warnings between giving a skyline and saving it."""

import json
import re

import pytest

from custom_components.sun_almanac.solar.compass import azimuth_of_name
from custom_components.sun_almanac.solar.skyline_reader.notes.conventions import FRAMES
from scripts.live.project import INTEGRATION
from tests.integration.flows.screens import LANGUAGES
from tests.integration.flows.test_options_flow import answer
from tests.integration.household import BRISBANE, LONDON, TROMSO, Site, fixed

SINGAPORE = Site(1.35, 103.82, "Asia/Singapore")
GRASS = "azimuth,horizon_height\n" + "".join(
    f"{azimuth:f},{0.053101 if azimuth == 260 else 0.01:f}\n"
    for azimuth in range(0, 360, 20)
)
ZENITH = "0 80\n90 70\n180 60\n270 85"


def labels(result):
    """Return each answer's label, with what the list below it says that it gives."""
    selector, *_ = result["data_schema"].schema.values()
    names = texts("en")["selector"][selector.config["translation_key"]]["options"]
    hints = texts("en")["options"]["step"][result["step_id"]]["data_description"]
    shown = "".join(hints.values()).partition("<!--")[0]
    shown = shown.format_map(result["description_placeholders"]).replace("**", "")
    gives = dict(re.findall(r"(?m)^- (.*)( — .*)$", shown))
    return {
        option: names[option] + gives.get(names[option], "")
        for option in selector.config["options"]
    }


def texts(language):
    return json.loads((INTEGRATION / "translations" / f"{language}.json").read_bytes())


async def give(hass, entry, text, *forms):
    return await answer(hass, entry, "skyline", {"text": text}, *forms)


async def test_grass_asks_twice_and_shows_what_each_answer_gives(hass, entry):
    result = await give(hass, entry, GRASS)
    assert result["step_id"] == "skyline_units"
    assert labels(result) == {
        "degrees_radians": "Directions in degrees, heights in radians"
        " — highest point 3° (South)",
        "degrees": "Directions in degrees, heights in degrees"
        " — highest point 0.05° (South)",
    }
    units = {"units": "degrees_radians"}
    result = await give(hass, entry, GRASS, units)
    assert labels(result)["north"].endswith("3° (West)")
    await give(hass, entry, GRASS, units, {"azimuth_zero": "east_anticlockwise"}, {})
    top = max(entry.options["skyline"]["points"], key=lambda point: point[1])
    assert top == pytest.approx([190, 3.04], abs=0.005)


async def test_an_answer_that_would_be_refused_promises_nothing(hass, entry):
    text = "azimuth,slope\n0,120\n120,10\n240,10"
    assert labels(await give(hass, entry, text))["degrees"].endswith("in degrees")
    result = await give(hass, entry, text, {"units": "degrees"})
    assert result["errors"] == {"base": "height_out_of_range"}


@pytest.mark.parametrize(
    ("rest", "points"),
    [
        ("open", [[200, 0], [200, 25], [240, 25], [240, 0]]),
        ("joined", [[200, 25], [240, 25]]),
    ],
)
async def test_one_house(hass, entry, rest, points):
    result = await give(hass, entry, "200 25\n240 25")
    assert (result["step_id"], entry.options) == ("skyline_rest", {})
    assert "240° → 200°" in labels(result)["open"]
    await give(hass, entry, "200 25\n240 25", {"rest": rest}, {})
    assert entry.options["skyline"]["points"] == points


async def test_an_obstacle_that_could_go_either_way(hass, entry):
    text = "200 0\n200 30\n240 30\n240 0\n20 0\n20 9\n340 9\n340 0"
    result = await give(hass, entry, text)
    assert result["step_id"] == "skyline_way_round"
    assert labels(result)["clockwise"].startswith("Clockwise — highest point 30°")
    await give(hass, entry, text, {"way_round": "anticlockwise"}, {})
    assert entry.options["skyline"]["points"][:2] == [[20, 9], [20, 0]]


async def test_only_the_first_of_many_gaps_are_listed(hass, entry):
    text = "\n".join(f"{az} 20\n{az + 10} 20" for az in range(0, 360, 60))
    label = labels(await give(hass, entry, text))["open"]
    assert "10° → 60°; 70° → 120°; 130° → 180°; 190° → 240°; …" in label


@pytest.mark.parametrize("site", [LONDON, TROMSO, BRISBANE, SINGAPORE])
async def test_zenith_distances_are_warned_about_and_offered(hass, house, site):
    entry = await house.add_place(fixed(site))
    result = await give(hass, entry, ZENITH)
    assert result["step_id"] == "skyline_little_sun"
    assert "30° (South)" in labels(result)["zenith"]
    await give(hass, entry, ZENITH, {"heights_from": "zenith"}, {})
    assert entry.options["skyline"]["points"] == [
        [0, 10],
        [90, 20],
        [180, 30],
        [270, 5],
    ]


async def test_a_warning_can_be_overruled(hass, entry):
    await give(hass, entry, ZENITH, {"heights_from": "horizon"}, {})
    assert entry.options["skyline"]["points"][0] == [0, 80]


async def test_a_wall_that_hides_every_sun_is_warned_about(hass, house):
    # At Tromsø the Sun never climbs above 90 − 69.65 + 23.44 = 43.8°.
    entry = await house.add_place(fixed(TROMSO))
    result = await give(hass, entry, "44")
    assert result["step_id"] == "skyline_little_sun"
    assert "heights_from" not in result["data_schema"].schema
    assert result["description_placeholders"]["direct_hours"] == "0"
    assert (await give(hass, entry, "44", {}))["step_id"] == "skyline_confirm"


@pytest.mark.parametrize(("site", "height"), [(LONDON, 40), (TROMSO, 30), (TROMSO, 0)])
async def test_deep_valleys_and_polar_nights_are_no_reason_to_warn(
    hass, house, freezer, site, height
):
    freezer.move_to("2027-12-21 12:00")
    entry = await house.add_place(fixed(site))
    assert (await give(hass, entry, str(height)))["step_id"] == "skyline_confirm"


async def test_another_site_is_accepted_only_once(hass, entry):
    text = f"Latitude: 52.5\nLongitude: 0\n{ZENITH}"
    result = await give(hass, entry, text, {}, {"heights_from": "zenith"})
    assert result["step_id"] == "skyline_confirm"


async def test_a_doubtful_note_on_the_zenith(hass, entry):
    text = "# converted from zenith distances\n0 5\n120 9\n240 7"
    result = await give(hass, entry, text)
    assert result["step_id"] == "skyline_zenith"
    assert "highest point 85°" in labels(result)["zenith"]
    result = await give(hass, entry, text, {"heights_from": "horizon"})
    assert result["description_placeholders"]["height"] == "9"


@pytest.mark.parametrize(
    ("language", "forms", "azimuth"),
    [("de", [], "90"), ("fr", [], "270"), ("en", [{"letter_o": "west"}], "270")],
)
async def test_the_letter_o(hass, entry, language, forms, azimuth):
    hass.config.language = language
    result = await give(hass, entry, "N 1\nO 9\nS 1", *forms)
    assert result["description_placeholders"]["azimuth"] == azimuth


async def test_the_answers_about_the_letter_o_say_what_they_give(hass, entry):
    answers = labels(await give(hass, entry, "N 1\nO 9\nS 1"))
    assert answers["east"].endswith("9° (East)")
    assert answers["west"].endswith("9° (West)")


@pytest.mark.parametrize(
    ("text", "error", "line"),
    [
        ('[\n[0, 5],\n[90, 6],\n[180, "x"]\n]', "unreadable_line", "4"),
        ('[[0, 5], [180, "x"]]', "unreadable_line_unnumbered", ""),
        ("[1, 2", "invalid_json_unnumbered", ""),
        ('[{"x": 1, "y": 2}]', "unclear_columns_unnumbered", ""),
        ("[10, 20]", "ambiguous_numbers_unnumbered", ""),
        ("[[400, 5]]", "azimuth_out_of_range_unnumbered", ""),
        ("[[40, 95]]", "height_out_of_range_unnumbered", ""),
        ("azimuth,height (m)\n0,10", "heights_not_angles", "1"),
        ('{"heights_m": [1, 2, 3]}', "heights_not_angles_unnumbered", ""),
        ('{"S-W": 30, "N": 0}', "not_one_direction_unnumbered", ""),
        ("51.5, -0.13\n0 5\n120 9\n240 7", "maybe_coordinates", "1"),
        ('{"step": 200, "heights": [1, 2, 3]}', "steps_do_not_fit_unnumbered", ""),
    ],
)
async def test_a_line_number_is_right_or_absent(hass, entry, text, error, line):
    result = await give(hass, entry, text)
    assert result["errors"] == {"base": error}
    assert result["description_placeholders"]["line"] == line
    assert ("{line}" in texts("en")["options"]["error"][error]) == bool(line)


def test_every_convention_has_a_label():
    assert texts("en")["selector"]["azimuth_zero"]["options"].keys() == FRAMES.keys()


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_compass_name_that_we_show_is_read(language):
    names = texts(language)["selector"]["compass_point"]["options"].values()
    assert list(map(azimuth_of_name, names)) == [22.5 * step for step in range(16)]
