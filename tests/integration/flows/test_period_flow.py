"""Adding and editing a period, and the times that it shows first."""

from datetime import datetime
from zoneinfo import ZoneInfo

from homeassistant.helpers.translation import async_get_translations
import pytest

from custom_components.sun_almanac.const import DOMAIN
from tests import reference
from tests.integration.flows.screens import LANGUAGES, read
from tests.integration.flows.test_subentry_flows import answer, suggested
from tests.integration.household import LONDON, TROMSO, fixed, period
from tests.reference import DAY, stamp

PERIOD = "config_subentries.period"
HELPER = "input_datetime.lamp_on"
LAMP = {
    "name": "Lamp",
    "start": {"active_choice": "time", "time": "06:20:00", "event": "sunset"},
    "end": {"active_choice": "event", "event": "sunrise"},
    "end_offset": {"hours": 0, "minutes": 10, "seconds": 0},
}
STORED = {"start": "06:20:00", "end": "sunrise", "end_offset": 600}


def printed(event, day, site=LONDON, minutes=0):
    (at,) = reference.events(event, *site[:2], stamp(day), stamp(day) + DAY)
    moment = datetime.fromtimestamp(at + 60 * minutes + 30, ZoneInfo(site.time_zone))
    return f"{moment:%H:%M}"


async def test_the_times_are_shown_before_anything_is_saved(hass, house):
    entry = await house.add_place()
    result = await answer(hass, entry, "period", LAMP)
    assert (await read(hass, PERIOD, result)).splitlines()[:6] == [
        f"- Today: 06:20 to {printed('sunrise', '2027-03-10', minutes=10)}",
        "- March equinox: not active",
        "- June solstice: not active",
        f"- September equinox: 06:20 to {printed('sunrise', '2027-09-23', minutes=10)}",
        f"- December solstice: 06:20 to {printed('sunrise', '2027-12-22', minutes=10)}",
        "- Next start: 2027-03-11 06:20",
    ]
    assert not entry.subentries

    await hass.config_entries.subentries.async_configure(result["flow_id"], {})
    await hass.async_block_till_done()
    (lamp,) = entry.subentries.values()
    assert (lamp.title, lamp.data) == ("Lamp", STORED)
    assert house.second(lamp.subentry_id, "next_start") == stamp("2027-03-11 06:20")


async def test_a_polar_night_in_words(hass, house):
    entry = await house.add_place(fixed(TROMSO))
    night = {"name": "Night", "start": "sunset", "end": "sunrise"}
    times = (await answer(hass, entry, "period", night))["description_placeholders"]
    assert printed("sunset", "2027-03-10", TROMSO) in times["today"]
    assert printed("sunrise", "2027-03-11", TROMSO) in times["today"]
    assert (times["june"], times["december"]) == ("not active", "all day")


@pytest.mark.parametrize(
    ("day", "form", "event"),
    [("2027-11-28", "from {}", "sunset"), ("2027-01-15", "until {}", "sunrise")],
)
async def test_the_days_on_which_a_long_span_begins_and_ends(
    hass, house, clock, day, form, event
):
    span = stamp(day) - 5 * DAY, stamp(day) + 5 * DAY
    name = "polar_night_start" if event == "sunset" else "polar_night_end"
    (at,) = reference.events(name, *TROMSO[:2], *span)
    clock.set(at)
    entry = await house.add_place(fixed(TROMSO))
    winter = {"name": "Dark", "start": "polar_night_start", "end": "polar_night_end"}
    times = (await answer(hass, entry, "period", winter))["description_placeholders"]
    moment = datetime.fromtimestamp(at + 30, ZoneInfo(TROMSO.time_zone))
    assert times["today"].startswith(form.format(f"{moment:%H:%M}"))


@pytest.mark.parametrize(
    ("start", "expected"),
    [("march_equinox", "2027-03-20 20:2"), (HELPER, "none within a year")],
)
async def test_a_rare_period_shows_whether_it_ever_starts(hass, house, start, expected):
    entry = await house.add_place()
    form = {"name": "Rare", "start": start, "end": "22:00"}
    times = (await answer(hass, entry, "period", form))["description_placeholders"]
    assert times["today"] == "not active"
    assert times["next"].startswith(expected)


async def test_going_back_keeps_what_was_typed(hass, house):
    entry = await house.add_place()
    result = await answer(hass, entry, "period", LAMP, {"change": True})
    assert (result["step_id"], entry.subentries) == ("user", {})
    assert suggested(result["data_schema"]).items() >= (
        {**LAMP, "start": "06:20:00", "end": "sunrise"}.items()
    )


async def test_editing_shows_each_value_on_its_own_tab(hass, house):
    hass.states.async_set(HELPER, "06:00:00")
    stored = period("lamp", HELPER, "sunrise", end_offset=-5400, end_not_after="08:00")
    entry = await house.add_place(subentries=[stored])
    entity_id = house.entity_id("lamp", "active")
    schema = (await answer(hass, entry, "period", edit="lamp"))["data_schema"]
    assert suggested(schema)["end_offset"] == {
        "hours": -1,
        "minutes": -30,
        "seconds": 0,
    }
    tabs = [
        next(iter(schema.schema[key].config["choices"])) for key in ("start", "end")
    ]
    assert tabs == ["entity", "event"]
    assert not schema.schema["limits"].options["collapsed"]

    form = {**LAMP, "limits": {"end_not_before": "07:00:00"}}
    result = await answer(hass, entry, "period", form, {}, edit="lamp")
    assert result["reason"] == "reconfigure_successful"
    assert entry.subentries["lamp"].data == {**STORED, "end_not_before": "07:00:00"}
    assert house.entity_id("lamp", "active") == entity_id
    assert house.second("lamp", "next_end") == stamp("2027-03-11 07:00")


@pytest.mark.parametrize(
    ("change", "errors"),
    [
        ({"name": " "}, {"name": "empty_name"}),
        ({"start": {"active_choice": "time"}}, {"start": "invalid_start"}),
        ({"end": "light.porch"}, {"end": "invalid_end"}),
        ({"end_offset": {"days": 31}}, {"end_offset": "invalid_offset"}),
        ({"limits": {"end_not_after": "soon"}}, {"base": "invalid_limit"}),
        (
            {"limits": {"end_not_before": "09:00", "end_not_after": "07:00"}},
            {"base": "end_limits_swapped"},
        ),
        ({"end": "06:20", "end_offset": {}}, {"base": "same_clock_time"}),
        ({"start": "sensor.porch"}, {"base": "not_a_time"}),
        ({"start": "09:00"}, {"base": "never_active"}),
    ],
)
async def test_bad_input_is_named_and_the_rest_is_kept(hass, house, change, errors):
    hass.states.async_set("sensor.porch", "7.5")
    entry = await house.add_place()
    result = await answer(hass, entry, "period", LAMP | change)
    assert (result["errors"], entry.subentries) == (errors, {})
    assert {"name", "start", "end"} <= suggested(result["data_schema"]).keys()


@pytest.mark.parametrize("side", ["start", "end"])
@pytest.mark.parametrize("tab", ["event", "time", "entity"])
async def test_an_empty_field_comes_back_empty_on_its_tab(hass, entry, side, tab):
    # The dialog still sends what the other tabs held.
    left = {"event": "sunset", "time": "06:20:00", "active_choice": tab}
    left.pop(tab, None)
    schema = (await answer(hass, entry, "period", LAMP | {side: left}))["data_schema"]
    assert next(iter(schema.schema[side].config["choices"])) == tab
    assert suggested(schema)[side] == ""


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("side", ["start", "end"])
async def test_swapped_limits_are_named_by_their_labels(hass, entry, side, language):
    limits = {f"{side}_not_before": "10:00:00", f"{side}_not_after": "07:00:00"}
    result = await answer(hass, entry, "period", LAMP | {"limits": limits})
    texts = await async_get_translations(hass, language, "config_subentries", [DOMAIN])
    labels = f"component.{DOMAIN}.{PERIOD}.step.user.sections.limits.data"
    shown = await read(hass, PERIOD, result, language)
    assert [texts[f"{labels}.{field}"] in shown for field in limits] == [True, True]


async def test_an_entity_without_a_time_is_named_as_in_its_picker(hass, entry):
    hass.states.async_set("sensor.porch", "7.5", {"friendly_name": "Porch warmth"})
    result = await answer(hass, entry, "period", LAMP | {"start": "sensor.porch"})
    assert "“Porch warmth” does not hold a time" in await read(hass, PERIOD, result)


async def test_a_place_that_is_not_loaded_has_no_times_to_show(hass, house):
    result = await answer(hass, house.store_place(), "period", LAMP)
    assert result["errors"] == {"base": "not_loaded"}


async def test_a_damaged_period_is_mended_by_editing_it(hass, house):
    entry = await house.add_place(subentries=[period("lamp", "teatime", "sunrise")])
    form = await answer(hass, entry, "period", edit="lamp")
    assert suggested(form["data_schema"])["end"] == "sunrise"
    await answer(hass, entry, "period", LAMP, {}, edit="lamp")
    assert (house.state("lamp", "active"), house.repairs) == ("off", [])


async def test_a_place_that_stops_during_the_preview_loses_nothing(hass, house):
    entry = await house.add_place()
    result = await answer(hass, entry, "period", LAMP)
    await hass.config_entries.async_unload(entry.entry_id)
    await hass.config_entries.subentries.async_configure(result["flow_id"])
    assert [each.data for each in entry.subentries.values()] == [STORED]
