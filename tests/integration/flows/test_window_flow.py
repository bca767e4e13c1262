"""A window's map, lengths and preview."""

from datetime import datetime
from zoneinfo import ZoneInfo

from homeassistant.util.unit_system import US_CUSTOMARY_SYSTEM
import numpy as np
import pytest

from tests import reference
from tests.integration.flows.screens import read
from tests.integration.flows.test_subentry_flows import answer, suggested
from tests.integration.household import LONDON, TROMSO, fixed, obstacle, window
from tests.reference import DAY, stamp

KITCHEN = {"name": "Kitchen", "azimuth": "South"}
GLASS = {"width": 1.2, "height": 1.4}
# A degree at London, by the WGS 84 tables.
NORTH_M, EAST_M = 111_258, 69_441


def point(east_m, north_m):
    return {
        "latitude": LONDON.latitude + north_m / NORTH_M,
        "longitude": LONDON.longitude + east_m / EAST_M,
    }


def on_map(east_m, north_m):
    return {"map": {"location": point(east_m, north_m)}}


def clock_time(second, site=LONDON):
    return f"{datetime.fromtimestamp(second + 30, ZoneInfo(site.time_zone)):%H:%M}"


def stored(entry):
    (subentry,) = entry.subentries.values()
    return dict(subentry.data)


async def test_the_first_screen_is_a_name_and_a_direction(hass, entry):
    fields = (await answer(hass, entry, "window"))["data_schema"].schema
    shown = [
        key
        for key, each in fields.items()
        if not getattr(each, "options", {}).get("collapsed")
    ]
    assert shown == ["name", "azimuth"]
    assert suggested(fields["map"].schema) == {"location": point(0, 0)}


@pytest.mark.parametrize(
    ("form", "azimuth"),
    [
        (on_map(-30, -40), 216.9),
        (on_map(0, 15), 0),
        (on_map(-30, -40) | {"azimuth": "South"}, 216.9),
        (on_map(0, 0) | {"azimuth": "South"}, 180),
        ({"map": {"location": {"latitude": 95, "longitude": 0}}, "azimuth": "W"}, 270),
    ],
)
async def test_the_map_gives_the_direction(hass, entry, form, azimuth):
    await answer(hass, entry, "window", {"name": "Kitchen"} | form, {})
    assert stored(entry) == {"azimuth": azimuth}


async def test_a_map_that_contradicts_the_compass_is_questioned_once(hass, entry):
    form = KITCHEN | on_map(0, 30)
    result = await answer(hass, entry, "window", form)
    assert result["errors"] == {"azimuth": "map_disagrees"}
    await answer(hass, entry, "window", form, form, {})
    assert stored(entry) == {"azimuth": 180}


async def test_the_map_turns_a_stored_window(hass, house):
    entry = await house.add_place(subentries=[window("w", 180)])
    await answer(hass, entry, "window", KITCHEN | on_map(20, 0), {}, edit="w")
    assert stored(entry) == {"azimuth": 90}


async def test_its_sun_is_told_before_it_is_saved(hass, entry):
    result = await answer(hass, entry, "window", KITCHEN | {"azimuth": "East"})
    shown = result["description_placeholders"]
    seasons = {"march": "03-20", "june": "06-21", "september": "09-23"}
    for name, day in (seasons | {"december": "12-22", "today": "03-10"}).items():
        day_span = stamp(f"2027-{day}"), stamp(f"2027-{day}") + DAY
        (rise,), (noon,) = (
            reference.events(event, *LONDON[:2], *day_span)
            for event in ("sunrise", "solar_noon")
        )
        assert shown[name].startswith(f"{clock_time(rise)} to {clock_time(noon)} (")
    assert (shown["direction"], shown["blind"]) == ("East (90°)", "")
    assert not entry.subentries


async def test_the_preview_repeats_every_number(hass, entry):
    # The width was meant as 1,2.
    form = {"size": {"width": 12, "height": 1.45}, "details": {"view_left": 45}}
    result = await answer(hass, entry, "window", KITCHEN | form)
    assert (await read(hass, "config_subentries.window", result)).splitlines()[:4] == [
        "- Faces: South (180°)",
        "- Width of the glass: 12 m",
        "- Height of the glass: 1.45 m",
        "- View to the left: 45°",
    ]


async def test_the_preview_in_polar_day_and_night(hass, house):
    entry = await house.add_place(fixed(TROMSO))
    result = await answer(hass, entry, "window", KITCHEN | {"details": {"tilt": 0}})
    shown = result["description_placeholders"]
    assert (shown["june"], shown["december"]) == ("all day", "no sun")


async def test_a_spell_under_the_midnight_sun_is_told_whole(hass, house):
    entry = await house.add_place(fixed(TROMSO))
    result = await answer(hass, entry, "window", KITCHEN | {"azimuth": "North"})
    seconds = stamp("2027-06-21") + np.arange(0, DAY, 2)
    azimuths = reference.sun(*TROMSO[:2], seconds)[0]
    leaves, enters = (
        clock_time(seconds[np.argmin(abs(azimuths - side))], TROMSO)
        for side in (90, 270)
    )
    assert result["description_placeholders"]["june"].startswith(
        f"{enters} to {leaves} ("
    )


async def test_the_preview_counts_obstacles_and_sums_up_many_spells(hass, house):
    poles = [obstacle(str(at), at, 10, 1, 30, windows=["w"]) for at in (150, 180, 210)]
    entry = await house.add_place(subentries=[window("w", 180), *poles])
    for edit, has_breaks in (("w", True), (None, False)):
        result = await answer(hass, entry, "window", KITCHEN, edit=edit)
        today = result["description_placeholders"]["today"]
        assert ("with breaks" in today) == has_breaks


@pytest.mark.parametrize(
    ("size", "words"),
    [
        # By JPL the Sun is within 20° of south from 11:03:40 to 13:17:58.
        ({"sill_height": 0.9}, "fully closed today: 11:04 to 13:18 (2 h 14 min)."),
        ({"max_sun_depth": 9}, "No blind is needed"),
        # The Sun stands 34.4° high at noon, and 1 m · tan 34.4° is 48.9% of 1.4 m.
        ({"max_sun_depth": 1}, "down to 45% open"),
    ],
)
async def test_the_preview_says_what_the_blind_will_do(hass, entry, size, words):
    assert reference.sun(*LONDON[:2], stamp("2027-03-10 12:11"))[1] == pytest.approx(
        34.4, abs=0.05
    )
    narrow = {"details": {"view_left": 20, "view_right": 20}, "size": GLASS | size}
    result = await answer(hass, entry, "window", KITCHEN | narrow)
    assert words in result["description_placeholders"]["blind"]


async def test_going_back_keeps_everything(hass, entry):
    form = {"name": "Kitchen", "size": GLASS} | on_map(-30, -40)
    result = await answer(hass, entry, "window", form, {"change": True})
    fields = result["data_schema"]
    assert suggested(fields) == {"name": "Kitchen", "azimuth": 216.9}
    assert suggested(fields.schema["size"].schema) == GLASS
    assert not entry.subentries


@pytest.mark.parametrize(
    ("change", "error"),
    [
        ({"size": {"width": 120, "height": 1.4}}, "invalid_width"),
        ({"size": {"width": 1, "height": 0}}, "invalid_height"),
        ({"size": GLASS | {"sill_height": -0.1}}, "invalid_sill_height"),
        ({"size": GLASS | {"reveal_depth": 15}}, "invalid_reveal_depth"),
        ({"size": GLASS | {"max_sun_depth": np.inf}}, "invalid_max_sun_depth"),
        ({"size": {"width": 1}}, "incomplete_size"),
        ({"size": {"sill_height": 1}}, "incomplete_size"),
        ({"slats": {"slat_width": 0.08}}, "incomplete_slats"),
        ({"slats": {"slat_width": 80, "slat_spacing": 72}}, "invalid_slat_width"),
        ({"slats": {"slat_width": 0.07, "slat_spacing": 0.08}}, "slats_do_not_close"),
        ({"details": {"height_above_ground": -1}}, "invalid_height_above_ground"),
        ({"details": {"overhang_depth": 1, "overhang_height": 1}}, "overhang_too_low"),
        (
            {"details": {"tilt": 45, "overhang_depth": 1, "overhang_height": 2}},
            "tilted_overhang",
        ),
        ({"details": {"tilt": 45}, "size": GLASS | {"sill_height": 1}}, "tilted_blind"),
    ],
)
async def test_an_impossible_size_is_refused_and_the_form_keeps_it(
    hass, entry, change, error
):
    form = KITCHEN | {"size": GLASS} | change
    result = await answer(hass, entry, "window", form)
    assert (result["errors"], dict(entry.subentries)) == ({"base": error}, {})
    for name in change:
        section = result["data_schema"].schema[name]
        assert suggested(section.schema) == form[name]
        assert not section.options["collapsed"]


async def test_feet_and_inches_are_stored_as_metres(hass, entry):
    hass.config.units = US_CUSTOMARY_SYSTEM
    form = KITCHEN | {"size": {"width": 4, "height": 5, "reveal_depth": 6}}
    result = await answer(hass, entry, "window", form, {"change": True})
    boxes = result["data_schema"].schema["size"].schema.schema
    units = [boxes[field].config["unit_of_measurement"] for field in form["size"]]
    assert units == ["ft", "ft", "in"]
    await answer(hass, entry, "window", form, {})
    metres = {"width": 1.2192, "height": 1.524, "reveal_depth": 0.1524}
    assert stored(entry) == {"azimuth": 180, **metres}

    result = await answer(hass, entry, "window", KITCHEN | {"size": {"width": 500}})
    assert result["description_placeholders"] == {
        "min": "0.17",
        "max": "164 ft",
        "map": f"/sun_almanac_map/{entry.entry_id}",
    }


async def test_a_released_window_keeps_its_metres_in_a_home_with_feet(hass, house):
    hass.config.units = US_CUSTOMARY_SYSTEM
    porch = {"overhang_depth": 1.0, "overhang_height": 2.2}
    entry = await house.add_place(subentries=[window("w", 180, **porch)])
    fields = (await answer(hass, entry, "window", edit="w"))["data_schema"].schema
    feet = suggested(fields["details"].schema)
    assert feet == {"overhang_depth": 3.28, "overhang_height": 7.22}
    await answer(hass, entry, "window", KITCHEN | {"details": feet}, {}, edit="w")
    assert stored(entry) == {"azimuth": 180, **porch}


async def test_a_place_that_is_not_running_still_takes_a_window(hass, entry):
    await hass.config_entries.async_unload(entry.entry_id)
    assert "map" not in (await answer(hass, entry, "window"))["data_schema"].schema
    await answer(hass, entry, "window", KITCHEN)
    assert stored(entry) == {"azimuth": 180}


async def test_a_preview_that_is_fetched_again_saves_nothing(hass, entry):
    result = await answer(hass, entry, "window", KITCHEN, None)
    assert (result["step_id"], dict(entry.subentries)) == ("preview", {})
