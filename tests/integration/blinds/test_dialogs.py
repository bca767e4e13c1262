"""The dialogs that add and edit blinds, and the options that they share."""

import re
import shutil

from homeassistant.helpers import area_registry as ar, entity_registry as er
from homeassistant.setup import async_setup_component
from homeassistant.util.unit_system import US_CUSTOMARY_SYSTEM
import pytest

from scripts.live.project import ROOT
from tests.integration.blinds.home import MONDAY, NIGHT, SOUTH, WITH_WEATHER
from tests.integration.blueprints.home import use
from tests.integration.flows.screens import LANGUAGES, read, submit
from tests.integration.household import BRISBANE, blind, window
from tests.integration.manual import PAGES

FLOW = "config_subentries.blind"
FIRST = {
    "cover": ["cover.kitchen"],
    "azimuth": "s",
    "night": "usual",
    "weather": "weather.home",
}


class Dialog:
    def __init__(self, home):
        self.home, self.hass = home, home.hass
        self.flows = home.hass.config_entries.subentries

    async def open(self, edited=None):
        context = (
            {"source": "reconfigure", "subentry_id": edited}
            if edited
            else {"source": "user"}
        )
        self.result = await self.flows.async_init(
            (self.home.entry.entry_id, "blind"), context=context
        )
        return self

    async def send(self, form=None):
        self.result = await submit(self.flows, self.result, form or {})
        await self.hass.async_block_till_done()
        return self.result

    async def text(self, language="en"):
        return await read(self.hass, FLOW, self.result, language)

    @property
    def fields(self):
        return {str(key): key for key in self.result["data_schema"].schema}

    def suggested(self, field):
        return (self.fields[field].description or {}).get("suggested_value")


@pytest.fixture
async def dialog(home):
    """Give the open dialog of a place that has nothing yet, at midsummer's noon."""
    await home.add_covers({"Kitchen": "shelly", "Hall": "somfy_rts"})
    await home.start(f"{MONDAY} 12:00", options={})
    return await Dialog(home).open()


def stored(home, kind):
    return {
        each.title: dict(each.data) for each in home.entry.get_subentries_of_type(kind)
    }


async def test_one_screen_makes_a_blind_with_its_window_night_and_weather(home, dialog):
    assert dialog.suggested("weather") == "weather.home"
    assert list(dialog.fields) == [
        "cover",
        "azimuth",
        "night",
        "weather",
        "against_heat",
        "against_glare",
        "travel",
    ]

    await dialog.send(FIRST)
    await home.wait(5)
    assert (home.sent(), home.entry.subentries, home.entry.options) == ([], {}, {})
    previewed = re.findall(r"- (\d\d:\d\d) (.*)", await dialog.text())

    assert (await dialog.send())["reason"] == "added"
    assert stored(home, "window") == {"South windows": {"azimuth": 180}}
    assert stored(home, "period") == {"Night": NIGHT["data"]}
    assert home.entry.options == WITH_WEATHER
    await home.until("23:00")
    assert [words for _, words in previewed[:4]] == [
        "opens for the morning",
        "goes to 25% open against the heat",
        "opens as there is no sun to keep out",
        "shuts for the night",
    ]
    manual = PAGES[ROOT / "docs" / "blinds.md"]
    assert re.findall(r"\| (\d\d:\d\d) \| (.*) \|", manual) == previewed[:4]
    assert home.motors["Kitchen"].commands[1:] == [
        (pytest.approx(home.second(clock), abs=30), position)
        for (clock, _), position in zip(previewed[2:4], (100, 0), strict=True)
    ]


async def test_twelve_covers_on_four_sides_take_nine_screens(home, dialog):
    sides = {side: [f"{side}{n}" for n in range(3)] for side in "nesw"}
    screens = 1
    for side, names in sides.items():
        await home.add_covers(dict.fromkeys(names, "ideal"))
        form = {
            field: dialog.suggested(field)
            for field in ("night", "weather")
            if field in dialog.fields
        }
        form |= {"cover": [f"cover.{name}" for name in names], "azimuth": side}
        assert ("weather" in form) == (side == "n")
        await dialog.send(form | ({"night": "usual"} if side == "n" else {}))
        await dialog.send({"another": side != "w"})
        screens += 2

    assert (screens, dialog.result["reason"]) == (9, "added")
    assert [len(stored(home, kind)) for kind in ("blind", "window", "period")] == [
        12,
        4,
        1,
    ]
    await home.until("23:00")
    assert {home.motors[name].cloth for names in sides.values() for name in names} == {
        0
    }


async def test_a_direction_finds_the_window_that_it_made_before(hass, home):
    await home.add_covers({"Kitchen": "shelly", "Hall": "shelly"})
    await home.start(f"{MONDAY} 12:00", window("South windows", 175), options={})

    for cover in ("cover.kitchen", "cover.hall"):
        dialog = await Dialog(home).open()
        await dialog.send({"cover": [cover], "azimuth": "180"})
        await dialog.send()

    assert list(stored(home, "window")) == ["South windows", "South windows 2"]
    assert home.entry.options == {}


async def test_a_light_sensor_stays_the_source(hass, home):
    await home.add_covers({"Kitchen": "shelly"})
    await home.start(f"{MONDAY} 12:00", options={"sunshine_source": "sensor.roof"})
    dialog = await Dialog(home).open()

    await dialog.send(FIRST)
    await dialog.send()

    assert home.entry.options == {
        "sunshine_source": "sensor.roof",
        "weather": "weather.home",
    }


async def test_a_group_becomes_a_blind_for_each_member(hass, home, dialog):
    both = {
        "platform": "group",
        "name": "Both",
        "entities": ["cover.kitchen", "cover.hall"],
    }
    await hass.data["cover"].async_setup_platform("group", both)
    await hass.async_block_till_done()

    await dialog.send(FIRST | {"cover": ["cover.both", "cover.hall"]})
    assert "shade fully: Hall." in await dialog.text()
    await dialog.send()

    assert [each["cover"] for each in stored(home, "blind").values()] == both[
        "entities"
    ]
    key = home.entry.get_subentries_of_type("blind")[0].subentry_id
    await dialog.open(key)
    hass.config_entries.async_remove_subentry(
        home.entry, home.entry.get_subentries_of_type("blind")[1].subentry_id
    )
    result = await dialog.send(
        {"name": "Kitchen", "cover": "cover.both", "azimuth": "s"}
    )
    assert result["errors"] == {"cover": "cover_is_group"}


@pytest.mark.parametrize(
    ("form", "words"),
    [
        ({"cover": []}, "Pick a cover"),
        ({"cover": ["cover.nowhere"]}, "“cover.nowhere” is not a cover"),
        ({"cover": ["weather.home"]}, "“Home” is not a cover"),
        ({"cover": ["cover.garage"]}, "“garage” is a door"),
        ({"cover": ["cover.slats"]}, "can neither open"),
        ({"azimuth": ""}, "Pick the direction"),
        ({"azimuth": "400"}, "from 0 to 360"),
        ({"weather": "cover.hall"}, "Pick a weather"),
        ({"against_heat": {"heat_position": 100}}, "from 0% to 95%"),
        ({"against_heat": {"room_temperature": "cover.hall"}}, "temperature sensor"),
        (
            {"against_heat": {"room_temperature": "sensor.nowhere"}},
            "temperature sensor",
        ),
        ({"against_glare": {"step": 0}}, "from 5% to 100%"),
        ({"travel": {"clear_at": 101}}, "from 0% to 100%"),
        ({"travel": {"covered_at": 60, "clear_at": 60}}, "must be less than"),
    ],
)
async def test_a_refusal_names_the_cause(hass, home, dialog, form, words):
    await home.add_covers({"garage": "ideal"}, device_class="garage")
    hass.states.async_set("cover.slats", "open", {"supported_features": 128})

    result = await dialog.send(FIRST | form)

    assert result["step_id"] == "user"
    assert words in await dialog.text()
    assert home.entry.subentries == {}


async def test_a_cover_has_one_blind_even_with_two_dialogs_open(home, dialog):
    other = await Dialog(home).open()
    for each in (dialog, other):
        await each.send(FIRST)

    await dialog.send()
    await other.send()

    assert "“Kitchen” has a blind already" in await other.text()
    assert list(stored(home, "blind")) == ["Kitchen"]
    picker = other.result["data_schema"].schema["cover"]
    assert picker.config["exclude_entities"] == ["cover.kitchen"]


async def test_going_back_keeps_the_form(dialog):
    await dialog.send(FIRST)

    await dialog.send({"change": True})

    assert {field: dialog.suggested(field) for field in FIRST} == FIRST


@pytest.mark.parametrize(
    ("form", "said", "unsaid"),
    [
        ({}, ["every day counts as warm", "clouds are not noticed"], ["warmer than"]),
        (
            {"weather": "weather.home"},
            ["days that get warmer than 75.2\N{NO-BREAK SPACE}°F"],
            ["counts as warm", "clouds"],
        ),
        (
            {"against_heat": {"room_temperature": "climate.room"}},
            ["room is warmer"],
            ["counts as warm"],
        ),
        ({"against_heat": {"heat": False}}, ["- No move"], ["counts as warm"]),
    ],
)
async def test_the_preview_says_when_it_is_warm(hass, dialog, form, said, unsaid):
    hass.config.units = US_CUSTOMARY_SYSTEM
    hass.states.async_set("climate.room", "off")

    await dialog.send({"cover": ["cover.kitchen"], "azimuth": "s"} | form)

    text = await dialog.text()
    assert [words for words in (*said, *unsaid) if words in text] == said


async def test_midsummer_is_in_december_in_the_south(home):
    await home.add_covers({"Kitchen": "shelly"})
    await home.start(f"{MONDAY} 12:00", site=BRISBANE)
    dialog = await Dialog(home).open()

    await dialog.send({"cover": ["cover.kitchen"], "azimuth": "s"})

    today, midsummer = (await dialog.text()).split("midsummer")
    assert "No move" in today
    assert "against the heat" in midsummer


async def test_the_preview_is_in_the_readers_language_and_names_stay_text(
    hass, home, dialog
):
    hass.states.async_set(
        "cover.odd", "open", {"supported_features": 3, "friendly_name": "![x](y) {a}"}
    )

    await dialog.send(FIRST | {"cover": ["cover.odd"]})

    texts = [await dialog.text(language) for language in LANGUAGES]
    assert ["against the heat" in text for text in texts] == [True, *[False] * 4]
    assert all(r"\!\[x\]\(y\) \{a\}" in text for text in texts)


async def test_the_preview_names_the_automations_that_move_the_covers(
    hass, home, dialog, tmp_path
):
    shutil.copytree(ROOT / "blueprints", tmp_path / "blueprints")
    hass.config.config_dir = str(tmp_path)
    area = ar.async_get(hass).async_create("Ground")
    registered = er.async_get(hass).async_update_entity(
        "cover.kitchen", area_id=area.id
    )
    close = {"action": "cover.close_cover", "target": {"entity_id": "cover.kitchen"}}
    moving = {
        "By entity": close,
        "By area": {
            "if": "{{ true }}",
            "then": {**close, "target": {"area_id": area.id}},
        },
        "By id": {**close, "target": {"entity_id": registered.id}},
        "By scene": {"action": "scene.turn_on", "entity_id": "scene.film"},
        "By script": {"action": "script.bedtime"},
        "For all": {"service": "cover.open_cover", "data": {"entity_id": "all"}},
    }
    others = {
        "Another cover": {**close, "target": {"entity_id": "cover.hall"}},
        "Disabled step": {**close, "enabled": False},
        "Lights": {"action": "light.turn_on", "target": {"area_id": area.id}},
        "Only asks": {
            "condition": "state",
            "entity_id": "cover.kitchen",
            "state": "open",
        },
        "Switched off": close,
    }
    automations = [
        {
            "alias": name,
            "triggers": [],
            "actions": step,
            "initial_state": name != "Switched off",
        }
        for name, step in (moving | others).items()
    ]
    for name, target in (
        ("Shading", {"area_id": area.id}),
        ("Elsewhere", {"entity_id": "cover.hall"}),
    ):
        automations.append(
            {
                "alias": name,
                **use("shade_a_window", window="binary_sensor.x", blinds=target),
            }
        )
    config = {
        "scene": {"name": "Film", "entities": {"cover.kitchen": "closed"}},
        "script": {"bedtime": {"sequence": [close]}},
        "automation": automations,
    }
    for domain in config:
        assert await async_setup_component(hass, domain, config)
    await hass.async_block_till_done()

    await dialog.send(FIRST)

    listed = (await dialog.text()).partition("These automations")[2]
    assert re.findall(r"^- (.*)", listed, re.MULTILINE) == sorted([*moving, "Shading"])


async def test_editing_shows_what_is_stored_and_saves_it_in_place(hass, home):
    hass.states.async_set("sensor.room", "20", {"unit_of_measurement": "°C"})
    motor = await home.start_one(
        "12:00", heat_position=40, room_temperature="sensor.room"
    )
    dialog = await Dialog(home).open("Kitchen")
    form = {
        field: dialog.suggested(field) for field in ("name", "cover", "window", "night")
    }
    assert form == {
        "name": "Kitchen",
        "cover": "cover.kitchen",
        "window": "South",
        "night": "Night",
    }
    sections = dialog.result["data_schema"].schema
    assert [
        sections[each].options["collapsed"] for each in ("against_heat", "travel")
    ] == [False, True]

    assert (await dialog.send(form | {"name": " "}))["errors"] == {"name": "empty_name"}
    await dialog.send(form | {"name": "Cook", "against_heat": {"heat_position": 60}})
    assert (await dialog.send())["reason"] == "reconfigure_successful"
    await home.wait(1)
    assert (motor.cloth, home.entry.subentries["Kitchen"].title) == (60, "Cook")

    await dialog.open("Kitchen")
    await dialog.send(form | {"azimuth": "n", "night": "none"})
    await dialog.send()
    await home.until("23:00")
    assert motor.cloth == 100


async def test_a_window_and_a_direction_are_one_too_many(home):
    await home.add_covers({"Kitchen": "shelly"})
    await home.start(f"{MONDAY} 12:00", SOUTH, window("Broken", "south"))
    dialog = await Dialog(home).open()

    result = await dialog.send(
        {"cover": ["cover.kitchen"], "azimuth": "e", "window": "South"}
    )
    assert result["errors"] == {"azimuth": "direction_and_window"}
    await dialog.send({"cover": ["cover.kitchen"], "window": "Broken"})
    assert "“Broken” cannot be read" in await dialog.text()


async def test_editing_mends_a_damaged_blind(home):
    await home.add_covers({"Kitchen": "shelly"})
    damaged = blind("Kitchen", [], cover=7, night={}, step="big", heat_position=50)
    await home.start(f"{MONDAY} 12:00", damaged)
    dialog = await Dialog(home).open("Kitchen")
    assert [dialog.suggested(field) for field in ("cover", "night")] == [None, "none"]

    await dialog.send({"name": "Kitchen", "cover": "cover.kitchen", "azimuth": "s"})
    await dialog.send()

    assert (home.reason(), home.house.repairs) == ("heat", [])


async def test_a_place_that_is_not_loaded_shows_no_moves(hass, home, dialog):
    await hass.config_entries.async_unload(home.entry.entry_id)

    assert (await dialog.send(FIRST))["reason"] == "not_loaded"


async def options_form(home):
    flows = home.hass.config_entries.options
    menu = await flows.async_init(home.entry.entry_id)
    return flows, await flows.async_configure(
        menu["flow_id"], {"next_step_id": "blinds"}
    )


async def test_the_options_are_offered_only_to_those_who_need_them(hass, home, dialog):
    menu = await hass.config_entries.options.async_init(home.entry.entry_id)
    assert "blinds" not in menu["menu_options"]


async def test_temperatures_are_shown_in_the_homes_unit_and_stored_in_celsius(
    hass, home
):
    await home.start_one(
        "12:00", options=WITH_WEATHER | {"hand_minutes": 30, "height": 3}
    )
    hass.config.units = US_CUSTOMARY_SYSTEM
    flows, form = await options_form(home)
    shown = {
        str(key): (key.description or {}).get("suggested_value")
        for key in form["data_schema"].schema
    }
    assert shown == {
        "weather": "weather.home",
        "hot_day_above": 75.2,
        "warm_room_above": 75.2,
        "hand_minutes": 30,
        "workday": None,
        "wind_source": None,
        "rain_source": None,
        "alarms": None,
    }

    await submit(
        flows,
        form,
        {"weather": "weather.home", "hot_day_above": 86, "warm_room_above": 75.2},
    )
    await home.wait(1)

    assert home.entry.options == WITH_WEATHER | {
        "height": 3,
        "hot_day_above": 30,
        "warm_room_above": 24,
    }
    assert home.reason() == "cool"


@pytest.mark.parametrize(
    ("given", "after"),
    [
        (
            {"weather": "weather.other"},
            {"weather": "weather.other", "sunshine_source": "weather.other"},
        ),
        ({}, {"sunshine_source": "weather.home"}),
    ],
)
async def test_the_source_follows_the_weather_that_it_was(hass, home, given, after):
    await home.start_one("12:00")
    hass.states.async_set("weather.other", "sunny")

    await submit(*await options_form(home), given)

    assert home.entry.options == after


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"hot_day_above": 75}, "from -20 to 50 °C"),
        ({"warm_room_above": 2}, "from 5 to 40 °C"),
        ({"hand_minutes": 0}, "from 1 to 1,440"),
        ({"weather": "weather.gone"}, "Pick a weather"),
        ({"workday": "cover.kitchen"}, "Pick a binary sensor"),
    ],
)
async def test_a_bad_option_is_refused(hass, home, given, words):
    await home.start_one("12:00")

    result = await submit(*await options_form(home), given)

    assert words in await read(hass, "options", result)
    assert home.entry.options == WITH_WEATHER
