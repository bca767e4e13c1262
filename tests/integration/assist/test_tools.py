"""The tools for language models, called through Home Assistant's API."""

from datetime import UTC, datetime
import json

from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.core import Context
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
    llm,
)
from homeassistant.setup import async_setup_component
import probatio
import pytest

from custom_components.sun_almanac.llm import async_get_tools
from tests import reference, reference_moon, streets
from tests.integration.household import (
    BRISBANE,
    LONDON,
    TROMSO,
    fixed,
    moon,
    obstacle,
    skyline,
    window,
)
from tests.reference import stamp
from tests.streets import House, Tracer, box

pytestmark = pytest.mark.usefixtures("nothing_is_logged")

CONTEXT = llm.LLMContext("test", Context(), "en", "conversation", None)
DAY = 86400


class Assist:
    def __init__(self, house):
        self.house, self.hass = house, house.hass

    def expose(self, owner, key, exposed=True, assistant="conversation"):
        entity_id = self.house.entity_id(owner, key)
        async_expose_entity(self.hass, assistant, entity_id, exposed)

    async def add_place(self, *args, **details):
        entry = await self.house.add_place(*args, **details)
        self.expose(entry, "next_sunset")
        return entry

    async def api(self):
        return await llm.async_get_api(self.hass, llm.LLM_API_ASSIST, CONTEXT)

    async def tools(self):
        """Return all that a model is told of our tools, by their short names."""
        api = await self.api()
        return {
            tool.name.removeprefix("sun_almanac__"): json.dumps(
                [tool.description, probatio.to_openapi(tool.parameters)],
                ensure_ascii=False,
            )
            for tool in api.tools
            if tool.integration == "sun_almanac"
        }

    async def ask_all(self, tool, api=None, **arguments):
        call = llm.ToolInput(f"sun_almanac__{tool}", arguments)
        result = await (api or await self.api()).async_call_tool(call)
        (answers,) = json.loads(json.dumps(result.data)).values()
        return answers

    async def ask(self, tool, **arguments):
        (answer,) = await self.ask_all(tool, **arguments)
        return answer


@pytest.fixture
async def assist(hass, house):
    """Give Assist in London, at noon on Wednesday, 10 March 2027."""
    assert await async_setup_component(hass, "homeassistant", {})
    assert await async_setup_component(hass, "llm", {})
    return Assist(house)


def second(text):
    return datetime.fromisoformat(text).timestamp()


def first(event, site, since, days=1, source=reference):
    start = stamp(since, site.time_zone)
    found = source.events(event, *site[:2], start, start + days * DAY)
    return pytest.approx(found[0], abs=3)


@pytest.mark.parametrize(
    ("asked", "day", "weekday"),
    [
        ("Friday", "2027-03-12", "friday"),
        ("wednesday", "2027-03-10", "wednesday"),
        ("tuesday", "2027-03-16", "tuesday"),
        ("tomorrow", "2027-03-11", "thursday"),
        ("yesterday", "2027-03-09", "tuesday"),
        ("2027-07-04", "2027-07-04", "sunday"),
        (None, "2027-03-10", "wednesday"),
    ],
)
async def test_when_is_sunset(assist, asked, day, weekday):
    await assist.add_place()
    answer = await assist.ask("get_events", date=asked)

    assert (answer["place"], answer["date"], answer["weekday"]) == (
        "Home",
        day,
        weekday,
    )
    for event in ("civil_dawn", "sunrise", "solar_noon", "sunset"):
        assert second(answer["sun"][event]) == first(event, LONDON, f"{day} 00:00")


async def test_another_place_has_its_own_clock_and_its_own_today(assist, clock):
    await assist.add_place()
    await assist.add_place(fixed(BRISBANE), "Gran’s")
    await clock.run_until(stamp("2027-03-10 15:00"))

    assert (await assist.ask("get_events"))["place"] == "Home"
    answer = await assist.ask("get_events", place=" gran’s")
    assert answer["sun"]["sunset"].startswith("2027-03-11T18:")
    assert second(answer["sun"]["sunset"]) == first("sunset", BRISBANE, "2027-03-11")


async def test_without_a_home_every_place_answers(assist):
    await assist.add_place(fixed(BRISBANE), "South")
    await assist.add_place(fixed(TROMSO), "North")
    answers = await assist.ask_all("get_position")
    assert [(each["place"], each["sun"]["up"]) for each in answers] == [
        ("South", False),
        ("North", True),
    ]


@pytest.mark.parametrize(
    ("day", "name", "event", "length"),
    [
        ("2027-12-21", "polar_night", "sunrise", "0 h 0 min 0 s"),
        ("2027-06-10", "midnight_sun", "sunset", "24 h 0 min 0 s"),
    ],
)
async def test_a_polar_day_says_when_it_ends(assist, day, name, event, length):
    await assist.add_place(fixed(TROMSO))
    sun = (await assist.ask("get_events", date=day))["sun"]
    assert (sun[name], sun[event], sun["day_length"]) == (True, None, length)
    assert second(sun[f"next_{event}"]) == first(event, TROMSO, day, days=60)


async def test_a_solstice_is_told_on_its_date_alone(assist):
    await assist.add_place()
    sun = (await assist.ask("get_events", date="2027-06-21"))["sun"]
    assert second(sun["june_solstice"]) == first("june_solstice", LONDON, "2027-06-21")
    assert "june_solstice" not in (await assist.ask("get_events"))["sun"]


@pytest.mark.parametrize(
    ("asked", "moment", "point", "clear"),
    [
        (None, "2027-03-10 12:00", "S", True),
        ("Now", "2027-03-10 12:00", "S", True),
        ("9:00", "2027-03-10 09:00", "SE", True),
        ("Tomorrow 15:00", "2027-03-11 15:00", "SW", True),
        ("2027-06-21 07:00", "2027-06-21 06:00", "ENE", False),
        ("2027-06-21T17:00:00Z", "2027-06-21 17:00", "W", True),
    ],
)
async def test_where_is_the_sun(assist, asked, moment, point, clear):
    await assist.add_place(subentries=[obstacle("Barn", 75, 10, 20, 20)])
    azimuth, elevation, _ = reference.sun(*LONDON[:2], stamp(moment))
    assert (await assist.ask("get_position", time=asked))["sun"] == {
        "azimuth_degrees": pytest.approx(azimuth, abs=0.051),
        "compass_point": point,
        "elevation_degrees": pytest.approx(elevation, abs=0.051),
        "up": True,
        "phase_of_day": "day",
        "above_skyline": clear,
    }


async def test_when_does_the_sun_reach_the_kitchen(hass, house, assist):
    await house.add_place(subentries=[window("Sink", 270), window("Study", 90)])
    kitchen = ar.async_get(hass).async_create("Kitchen", aliases={"Galley"})
    dr.async_get(hass).async_update_device(
        house.device_id("Sink", "sunlit"), area_id=kitchen.id, name_by_user="West side"
    )
    er.async_get(hass).async_update_entity(
        house.entity_id("Sink", "sunlit"), aliases=[er.COMPUTED_NAME, "Big one"]
    )
    assist.expose("Sink", "sunlit")
    assist.expose("Study", "sun_length")

    assert "Kitchen" in (await assist.tools())["get_window_sun"]
    for name in ("the kitchen", "Galley", "Sink", "west side", "big one"):
        answer = await assist.ask("get_window_sun", window=name)
        assert (answer["window"], answer["sunlit_now"]) == ("West side", False)
        # A wall that faces west has the Sun from noon until it sets.
        (spell,) = answer["spells"]
        assert second(spell["start"]) == first("solar_noon", LONDON, "2027-03-10")
        assert second(spell["end"]) == first("sunset", LONDON, "2027-03-10")
    assert len(await assist.ask_all("get_window_sun")) == 2


async def test_a_window_that_has_had_its_sun_says_when_it_is_back(house, assist, clock):
    await house.add_place(subentries=[window("East", 90), window("North", 0)])
    assist.expose("East", "sunlit")
    assist.expose("North", "sunlit")
    assert "next_spell_starts" not in await assist.ask("get_window_sun", window="East")

    await clock.run_until(stamp("2027-03-10 13:00"))
    east, north = await assist.ask_all("get_window_sun")
    assert second(east["next_spell_starts"]) == first("sunrise", LONDON, "2027-03-11")
    # The Sun rises north of east from a few days before the equinox.
    assert north["spells"] == []
    assert "2027-03-17" < north["next_spell_starts"] < "2027-03-21"


async def test_midnight_is_no_end_of_a_spell_under_the_midnight_sun(house, assist):
    await house.add_place(fixed(TROMSO), "Hut", [window("North", 0)])
    await house.add_place(subentries=[window("Other", 0) | {"title": "North"}])
    assist.expose("North", "sunlit")
    assist.expose("Other", "sunlit")
    hut, home = await assist.ask_all(
        "get_window_sun", window="north", date="2027-06-21"
    )

    assert (hut["place"], home["place"]) == ("Hut", "Home")
    morning, evening = hut["spells"]
    # It has the Sun from when that is due west until it is due east.
    times = (morning["start"], morning["end"], evening["start"], evening["end"])
    assert [each[:10] for each in times] == [
        f"2027-06-{day}" for day in (20, 21, 21, 22)
    ]
    azimuths = [reference.sun(*TROMSO[:2], second(each))[0] for each in times]
    assert azimuths == pytest.approx([270, 90, 270, 90], abs=0.01)


async def test_the_direct_sun_is_that_of_the_site(assist):
    barn = House(box(-3, -16, 5, -10), 14, 4)
    await assist.add_place(options={"site": streets.geojson(LONDON, [barn])})
    direct = (await assist.ask("get_events"))["sun"]["direct_sun_above_skyline"]

    morning, afternoon = Tracer([barn]).spells(LONDON, "2027-03-10", (0, 0, 1.5))
    shade = direct["spells"][0]["end"], direct["spells"][1]["start"]
    assert list(map(second, shade)) == pytest.approx([morning[1], afternoon[0]], abs=60)


async def test_a_row_of_trees_gives_a_short_answer_that_keeps_the_house(assist):
    comb = [[azimuth, 60 * (azimuth // 2 % 2)] for azimuth in range(0, 360, 2)]
    house = obstacle("House", 180, 10, 10, 30)
    await assist.add_place(options=skyline(LONDON, comb), subentries=[house])
    direct = (await assist.ask("get_events"))["sun"]["direct_sun_above_skyline"]

    assert len(direct["spells"]) == 8
    assert direct["short_breaks_left_out"] > 10
    assert not any(
        each["start"] < "2027-03-10T13:00" and each["end"] > "2027-03-10T11:00"
        for each in direct["spells"]
    )


async def test_the_last_day_before_the_polar_night_says_when_that_ends(assist):
    await assist.add_place(fixed(TROMSO))
    since = stamp("2027-11-01")
    (last,) = reference.events(
        "polar_night_start", *TROMSO[:2], since, since + 60 * DAY
    )
    day = datetime.fromtimestamp(last, UTC).date().isoformat()
    sun = (await assist.ask("get_events", date=day))["sun"]
    assert second(sun["next_sunrise"]) == first("sunrise", TROMSO, "2027-12-10", 60)


@pytest.mark.parametrize("day", ["2027-11-27", "2027-12-13"])
async def test_a_polar_moon_is_up_or_down_all_day(house, assist, day):
    await house.add_place(fixed(TROMSO), subentries=[moon()])
    assist.expose("Moon", "up")
    is_up = reference_moon.clearance(*TROMSO[:2], stamp(f"{day} 12:00")) > 0
    answer = (await assist.ask("get_events", date=day))["moon"]
    assert answer["up_all_day" if is_up else "down_all_day"] is True


async def test_the_moon_is_told_of_if_it_is_exposed(house, assist):
    entry = await assist.add_place(subentries=[moon()])
    assert "moon" not in await assist.ask("get_events")
    assert "Moon" not in str(await assist.tools())

    assist.expose("Moon", "phase")
    assist.expose(entry, "next_sunset", exposed=False)
    events, position = await assist.ask("get_events"), await assist.ask("get_position")
    told = (await assist.tools())["get_events"]
    assert ("moonrise" in told, "sunrise" in told) == (True, False)
    assert "Not exposed" in events["sun"]
    assert "Not exposed" in position["sun"]

    def expected(event, since="2027-03-10", days=1):
        return first(event, LONDON, since, days, reference_moon)

    assert [second(each) for each in events["moon"]["moonrise"]] == [
        expected("moonrise")
    ]
    assert second(events["moon"]["next_full_moon"]) == expected("full_moon", days=30)
    _, elevation, _ = reference_moon.moon(*LONDON[:2], stamp("2027-03-10 12:00"))
    assert position["moon"]["elevation_degrees"] == pytest.approx(elevation, abs=0.051)
    assert position["moon"]["phase"] == "waxing_crescent"

    # The Moon rises just before this date and just after it.
    without = (await assist.ask("get_events", date="2027-03-26"))["moon"]
    assert without["moonrise"] == []
    assert second(without["next_moonrise"]) == expected("moonrise", "2027-03-26", 2)


async def test_nothing_is_offered_or_named_unless_it_is_exposed(house, assist):
    home = await house.add_place(subentries=[window("Hall", 90), window("Secret", 90)])
    hideout = await house.add_place(fixed(TROMSO), "Hideout")
    assist.expose(hideout, "next_sunset", assistant="cloud.alexa")
    assist.expose(hideout, "next_equinox")  # It is disabled.
    assert await assist.tools() == {}
    assert "sun_almanac" not in (await assist.api()).api_prompt

    assist.expose("Hall", "sunlit")
    assert list(await assist.tools()) == ["get_window_sun"]
    assert "place" not in await assist.ask("get_window_sun")
    assist.expose(home, "sun_up")
    tools = await assist.tools()
    assert list(tools) == ["get_events", "get_position", "get_window_sun"]
    assert "Secret" not in str(tools)
    assert "Hideout" not in str(tools)
    with pytest.raises(ServiceValidationError, match=r"“Secret”. It accepts: Hall$"):
        await assist.ask("get_window_sun", window="Secret")
    with pytest.raises(ServiceValidationError, match=r"“Hideout”. It accepts: Home$"):
        await assist.ask("get_events", place="Hideout")
    assert async_get_tools(house.hass, CONTEXT, "another_api") is None


async def test_what_is_withdrawn_during_a_conversation_is_not_told(assist):
    entry = await assist.add_place()
    api = await assist.api()
    assist.expose(entry, "next_sunset", exposed=False)
    with pytest.raises(ServiceValidationError, match="exposed to Assist"):
        await assist.ask_all("get_events", api)


@pytest.mark.parametrize(
    ("tool", "arguments", "message"),
    [
        (
            "get_events",
            {"date": "Freitag"},
            "2027-06-21, or today.* friday, not “Freitag”",
        ),
        ("get_events", {"date": "2027-02-30"}, "date must be"),
        ("get_events", {"date": "2101-01-01"}, "from 1900 to 2100"),
        ("get_events", {"date": ["today"]}, "date must be"),
        ("get_events", {"latitude": 3}, "latitude.*place, date"),
        ("get_position", {"time": "teatime"}, "time must be .* 2027-06-21 15:00"),
        ("get_position", {"time": "2027-06-21"}, "time must be"),
        ("get_position", {"time": "someday 25:00"}, "time must be"),
        ("get_window_sun", {"window": 7}, "window cannot be “7”. It accepts: Hall; "),
        ("get_window_sun", {"window": "Damaged"}, "window Damaged cannot be read"),
    ],
)
async def test_a_bad_argument_gets_a_clear_error(
    hass, assist, caplog, tool, arguments, message
):
    entry = await assist.add_place(subentries=[window("Hall", 9), window("Damaged", 9)])
    assist.expose("Hall", "sunlit")
    assist.expose("Damaged", "sunlit")
    hass.config_entries.async_update_subentry(
        entry, entry.subentries["Damaged"], data={}
    )
    await hass.config_entries.async_reload(entry.entry_id)
    caplog.clear()

    with pytest.raises(ServiceValidationError, match=message):
        await assist.ask(tool, **arguments)


async def test_a_place_that_is_not_loaded_says_so(hass, assist):
    entry = await assist.add_place()
    await hass.config_entries.async_unload(entry.entry_id)
    with pytest.raises(ServiceValidationError, match="Home is not loaded"):
        await assist.ask("get_events")


async def test_what_is_broken_does_not_silence_the_rest(hass, house, assist):
    await house.add_place(subentries=[window("Hall", 90)])
    hut = await house.add_place(fixed(TROMSO), "Hut", [window("Porch", 90)])
    dr.async_get(hass).async_update_device(
        house.device_id(hut, "sun_up"), name_by_user="Cabin"
    )
    assist.expose("Hall", "sunlit")
    assist.expose("Porch", "sunlit")
    await hass.config_entries.async_unload(hut.entry_id)

    hall, porch = await assist.ask_all("get_window_sun", date=" 2027-06-21 ")
    assert len(hall["spells"]) == 1
    assert porch == {
        "place": "Cabin",
        "window": "Porch",
        "error": "The place Hut is not loaded",
    }
