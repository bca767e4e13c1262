"""The dialogs for wind, doors, kinds and motors, and for their sources."""

import re

from homeassistant.util.unit_system import US_CUSTOMARY_SYSTEM
import pytest

from tests.integration.blinds.home import DOOR, MONDAY, SMOKE, WIND, WITH_WEATHER
from tests.integration.blinds.test_dialogs import FIRST, Dialog, options_form, stored
from tests.integration.flows.screens import LANGUAGES, read, submit

AWNING = FIRST | {"cover": ["cover.terrace"]}
VENETIANS = FIRST | {"cover": ["cover.study", "cover.office"]}
BREEZE = {"wind_limit": 30}


@pytest.fixture
async def dialog(home):
    """Give the open dialog of a house with every kind of cover, and some sensors."""
    await home.add_covers({"Kitchen": "shelly", "Hall": "shelly"})
    await home.add_covers({"Study": "knx", "Office": "shelly"}, slats=True)
    await home.add_covers({"Terrace": "somfy_io"}, 0, device_class="awning")
    await home.add_covers({"Drapes": "ideal"}, device_class="curtain")
    for entity_id, unit in (
        (WIND, "m/s"),
        ("sensor.total", "mm"),
        ("sensor.rate", "in/h"),
    ):
        await home.say(entity_id, 0, unit)
    for entity_id in (DOOR, SMOKE):
        await home.say(entity_id, "off")
    await home.start(f"{MONDAY} 12:00", options={})
    return await Dialog(home).open()


def details(home, name):
    plain = {
        "cover",
        "window",
        "night",
        "heat",
        "glare",
        "step",
        "covered_at",
        "clear_at",
    }
    return {k: v for k, v in stored(home, "blind")[name].items() if k not in plain}


def section(dialog, name):
    fields = dialog.result["data_schema"].schema[name].schema.schema
    return {str(key): (key.description or {}).get("suggested_value") for key in fields}


async def test_a_mixed_side_asks_once_for_each_kind_that_needs_it(home, dialog):
    covers = [f"cover.{name.lower()}" for name in home.motors]

    await dialog.send(FIRST | {"cover": covers})
    assert "For Study, Office." in await dialog.text()
    assert (dialog.suggested("kind"), "door" in dialog.fields) == ("venetian", False)
    await dialog.send({"wind": {"where": "outside", "wind_limit": 50}})
    assert section(dialog, "wind") == {"wind_limit": 28, "wind_source": "weather.home"}
    await dialog.send({"wind": BREEZE | {"wind_source": "weather.home"}})

    text = await dialog.text()
    for words in (
        "09:05 goes out against the heat",
        "09:05 goes down against the heat",
        "09:05 goes to 25% open against the heat",
        "Check Terrace: it should be in now",
        "Study, Office: drawn in from a wind of 50\N{NO-BREAK SPACE}km/h",
        "a forecast is no anemometer",
        "Keep the motor’s own wind protection on",
    ):
        assert words in text
    for language in LANGUAGES:
        assert "{" not in await dialog.text(language)
    await dialog.send()
    assert {name: details(home, name) for name in home.motors} == {
        "Kitchen": {},
        "Hall": {},
        "Study": {"kind": "venetian", "wind_limit": 50},
        "Office": {"kind": "venetian", "wind_limit": 50},
        "Terrace": {"kind": "awning", "wind_limit": 30},
        "Drapes": {"kind": "curtain"},
    }
    assert home.entry.options == WITH_WEATHER
    await home.wait(1)
    assert home.motors["Terrace"].cloth == 100


async def test_one_of_several_gets_its_door_from_the_last_screen(home, dialog):
    await dialog.send(FIRST | {"cover": ["cover.kitchen", "cover.hall"]})

    await dialog.send({"details": ["cover.hall"]})
    await dialog.send({"door": {"contact": DOOR, "position_when_open": 100}})
    assert "cannot know who is outside a shut door" in await dialog.text()
    await dialog.send()

    assert details(home, "Kitchen") == {}
    assert details(home, "Hall") == {"contact": DOOR, "position_when_open": 100}

    await dialog.open(home.entry.get_subentries_of_type("blind")[1].subentry_id)
    await dialog.send({"name": "Hall", "cover": "cover.hall", "azimuth": "s"})
    assert section(dialog, "door") == {"contact": DOOR, "position_when_open": 100}
    await dialog.send({"door": {}, "motor": {"inverted": True}})
    await dialog.send()
    assert details(home, "Hall") == {"inverted": True}


async def test_an_inside_venetian_ignores_the_wind(home, dialog):
    await dialog.send(VENETIANS)
    motor = {"tilt_at_level": 50, "tilt_at_closed": 100}

    await dialog.send({"wind": {"where": "inside", "wind_limit": 45}, "motor": motor})
    await dialog.send()

    assert details(home, "Study") == {"kind": "venetian"} | motor


async def test_a_picked_wind_source_replaces_a_damaged_one(hass, home, dialog):
    hass.config_entries.async_update_entry(home.entry, options={"wind_source": 5})
    await dialog.send(AWNING)
    await dialog.send({"wind": BREEZE | {"wind_source": WIND}})
    await dialog.send()
    assert home.entry.options["wind_source"] == WIND


async def test_the_limit_is_typed_in_the_homes_unit(hass, home, dialog):
    hass.config.units = US_CUSTOMARY_SYSTEM
    await dialog.send(AWNING)
    assert section(dialog, "wind")["wind_limit"] == 17

    await dialog.send({"wind": {"wind_limit": 20, "wind_source": WIND}})
    assert "forecast" not in await dialog.text()
    await dialog.send()
    assert details(home, "Terrace")["wind_limit"] == pytest.approx(32.19, abs=0.01)
    assert home.entry.options["wind_source"] == WIND

    await dialog.open(home.entry.get_subentries_of_type("blind")[0].subentry_id)
    await dialog.send({"name": "Terrace", "cover": "cover.terrace", "azimuth": "s"})
    assert section(dialog, "wind") == {"wind_limit": 20}
    await dialog.send({"wind": {"wind_limit": 20}, "motor": {"inverted": True}})
    assert "it should be out now" in await dialog.text()


@pytest.mark.parametrize(("inverted", "button"), [(False, "clos"), (True, "open")])
async def test_an_awning_that_is_half_out_is_checked_by_a_button(
    home, dialog, inverted, button
):
    await home.add_covers({"Patio": "shelly"}, 50, device_class="awning")
    await dialog.send(FIRST | {"cover": ["cover.patio"]})
    await dialog.send({"wind": BREEZE, "motor": {"inverted": inverted}})
    text = await dialog.text()
    assert f"Check Patio: {button}ing it in Home Assistant should draw it in" in text


async def test_the_preview_claims_no_position_for_an_unavailable_awning(hass, dialog):
    attributes = hass.states.get("cover.terrace").attributes
    hass.states.async_set("cover.terrace", "unavailable", attributes)
    await dialog.send(AWNING)
    await dialog.send({"wind": BREEZE})
    text = await dialog.text()
    assert "Check Terrace: closing it in Home Assistant should draw it in" in text
    assert "where it stands now" not in text


@pytest.mark.parametrize(
    ("position", "afternoon"),
    [(100, ["16:59 opens"]), (60, ["16:59 goes to 60% open"]), (15, [])],
)
async def test_todays_moves_start_from_where_a_new_blind_stands(
    home, dialog, position, afternoon
):
    await home.add_covers({"Den": "shelly"}, position)
    await dialog.send(FIRST | {"cover": ["cover.den"]})
    text = await dialog.text()
    assert ("Den: will go back to where it stands now" in text) == (position < 100)
    today = text.partition("midsummer")[0]
    assert re.findall(r"1\d:\d\d (?:opens|goes to \d+% open)", today) == afternoon

    await dialog.send()
    await home.until("18:00")
    assert home.motors["Den"].cloth == position


async def test_a_cover_that_says_little_can_be_an_awning_or_a_venetian(home, dialog):
    await home.add_covers({"Old": "somfy_rts", "Older": "somfy_rts"})
    covers = ["cover.old", "cover.older"]
    await dialog.send({"cover": covers, "azimuth": "s", "night": "none"})
    await dialog.send({"details": covers})

    await dialog.send({"kind": "awning", "wind": BREEZE | {"wind_source": WIND}})
    await dialog.send({"kind": "venetian"})
    assert "outside or inside" in await dialog.text()
    await dialog.send({"kind": "venetian", "wind": {"where": "inside"}})

    text = await dialog.text()
    for words in (
        "closing it in Home Assistant",
        "rain is not noticed",
        "are not turned",
    ):
        assert words in text


@pytest.mark.parametrize(
    ("first", "form", "words"),
    [
        (AWNING, {}, "needs a wind limit"),
        (AWNING, {"wind": {"wind_limit": 2}}, "from 5 to 150\N{NO-BREAK SPACE}km/h"),
        (AWNING, {"wind": {"wind_limit": -30}}, "from 5 to 150"),
        (AWNING, {"kind": "blind"}, "shows “Terrace” as an awning"),
        (AWNING | {"weather": None}, {"wind": BREEZE}, "needs a wind source"),
        (AWNING, {"wind": BREEZE | {"wind_source": "sensor.no"}}, "does not exist"),
        (AWNING, {"wind": BREEZE | {"wind_source": "sensor.rate"}}, "no unit of speed"),
        (VENETIANS, {"wind": BREEZE}, "outside or inside"),
        (VENETIANS, {"wind": {"where": "outside"}}, "needs a wind limit"),
        (
            VENETIANS,
            {"wind": {"where": "inside"}, "motor": {"tilt_at_level": 0}},
            "same tilt",
        ),
        (VENETIANS, {"motor": {"tilt_at_closed": 101}}, "from 0% to 100%"),
        (FIRST, {"door": {"position_when_open": 20}}, "needs a contact"),
        (FIRST, {"door": {"contact": WIND}}, "must be a binary sensor"),
        (
            FIRST,
            {"door": {"contact": DOOR, "position_when_open": 0}},
            "from 1% to 100%",
        ),
    ],
)
async def test_a_refusal_names_the_cause(home, dialog, first, form, words):
    await dialog.send({key: value for key, value in first.items() if value})
    if first is FIRST:
        await dialog.send({"details": first["cover"]})

    result = await dialog.send(form)

    assert result["step_id"] == "details"
    assert words in await dialog.text()
    assert home.entry.subentries == {}


async def test_an_awning_that_would_stay_in_for_the_heat_is_refused(home, dialog):
    await dialog.send(AWNING | {"against_heat": {"heat_position": 0}})

    await dialog.send({"wind": BREEZE})

    assert "for an awning from 5% to 100%" in await dialog.text()


@pytest.mark.parametrize(
    ("form", "words"),
    [
        ({}, "needs a wind source"),
        ({"weather": "weather.home"}, "reports no wind speed"),
        ({"wind_source": "binary_sensor.home_sun_up"}, "Sun Almanac’s own"),
        ({"wind_source": "sensor.total"}, "no unit of speed"),
        ({"wind_source": WIND, "rain_source": "sensor.total"}, "adds the rain up"),
        ({"wind_source": WIND, "rain_source": WIND}, "no unit of rain"),
        ({"wind_source": WIND, "rain_source": "sensor.no"}, "does not exist"),
        ({"wind_source": WIND, "alarms": [SMOKE, WIND]}, "Each alarm must be"),
    ],
)
async def test_a_source_that_cannot_serve_is_refused(hass, home, dialog, form, words):
    await dialog.send(AWNING)
    await dialog.send({"wind": BREEZE})
    await dialog.send()
    home.weather.set(wind_speed=None)
    flows, shown = await options_form(home)

    result = await submit(flows, shown, form)

    assert words in await read(hass, "options", result, "en")
    assert home.entry.options == WITH_WEATHER


async def test_sources_and_alarms_take_effect(hass, home, dialog):
    await dialog.send(AWNING)
    await dialog.send({"wind": BREEZE})
    await dialog.send()
    given = {"wind_source": WIND, "rain_source": "sensor.rate", "alarms": [SMOKE]}

    await submit(*await options_form(home), given | {"weather": "weather.home"})
    await home.wait(1)
    assert home.motors["Terrace"].cloth == 100
    await home.say("sensor.rate", 0.1, "in/h", minutes=1)

    assert home.entry.options == WITH_WEATHER | given
    assert home.motors["Terrace"].cloth == 0


async def test_an_edited_venetian_is_shown_as_it_was_saved(home, dialog):
    await dialog.send(VENETIANS)
    await dialog.send({"wind": {"where": "inside"}})
    await dialog.send()

    await dialog.open(home.entry.get_subentries_of_type("blind")[0].subentry_id)
    await dialog.send({"name": "Study", "cover": "cover.study", "azimuth": "s"})

    assert section(dialog, "wind")["where"] == "inside"


async def test_a_cover_that_has_just_become_an_awning_needs_its_limit(
    hass, home, dialog
):
    await dialog.send(FIRST)
    awning = {"device_class": "awning", "supported_features": 15}
    hass.states.async_set("cover.kitchen", "closed", awning)

    await dialog.send()

    assert "needs a wind limit" in await dialog.text()
    assert home.entry.subentries == {}
