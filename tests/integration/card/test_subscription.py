"""The card's subscription."""

import asyncio
from datetime import datetime
import threading
from unittest.mock import patch

from homeassistant.config_entries import ConfigEntryDisabler, ConfigSubentry
from homeassistant.helpers import device_registry as dr, entity_registry as er
from homeassistant.setup import async_setup_component
import pytest
from pytest_homeassistant_custom_component.common import (
    MockConfigEntry,
    async_fire_time_changed,
)

from custom_components.sun_almanac.card.charts import build_chart
from custom_components.sun_almanac.support import pacing
from tests.integration.household import Household, moon, obstacle, window
from tests.reference import stamp

pytestmark = [
    pytest.mark.usefixtures("enable_custom_integrations"),
    pytest.mark.freeze_time("2027-03-10 10:00:00Z"),
]

DOMAIN = "sun_almanac"
BUILD_CHART = "custom_components.sun_almanac.card.shared_charts.build_chart"
LONDON = {"latitude": 51.5, "longitude": -0.13, "time_zone": "Europe/London"}
REYKJAVIK = {"latitude": 64.15, "longitude": -21.94, "time_zone": "Atlantic/Reykjavik"}


async def add_place(hass, data=LONDON, kind="coordinates", **fields):
    entry = MockConfigEntry(domain=DOMAIN, data={"kind": kind, **data}, **fields)
    entry.add_to_hass(hass)
    assert await hass.config_entries.async_setup(entry.entry_id)
    await hass.async_block_till_done()
    return entry


def sensor(hass, entry, key):
    registry, unique_id = er.async_get(hass), f"{entry.entry_id}_{key}"
    return hass.states.get(registry.async_get_entity_id("sensor", DOMAIN, unique_id))


def instant(hass, entry, key):
    return datetime.fromisoformat(sensor(hass, entry, key).state).timestamp()


class Card:
    """The card's end of the websocket."""

    def __init__(self, client):
        self.client = client

    async def command(self, **fields):
        await self.client.send_json_auto_id(fields)
        return await self.client.receive_json()

    async def message(self, having=None):
        """Return the next message, or the next that has a key."""
        while True:
            message = (await self.client.receive_json())["event"]
            if having is None or having in message:
                return message

    async def settled_problem(self):
        while (problem := (await self.message("problem"))["problem"]) == "loading":
            pass
        return problem


@pytest.fixture
def subscribe(hass, hass_ws_client, hass_read_only_access_token):
    """Subscribe as a user who is no administrator."""

    async def subscribe(view="day", **fields):
        card = Card(await hass_ws_client(hass, hass_read_only_access_token))
        card.result = await card.command(
            type=f"{DOMAIN}/card/subscribe", view=view, **fields
        )
        return card

    return subscribe


@pytest.fixture(autouse=True)
def patient_websocket():
    """Keep the server's heartbeat from timing out when the clock leaps."""
    with patch("aiohttp.web.WebSocketResponse._reset_heartbeat"):
        yield


async def move_clock(hass, freezer, when):
    freezer.move_to(when)
    async_fire_time_changed(hass)
    await hass.async_block_till_done()


async def test_obstacles_are_drawn_by_name_and_the_nearest_in_front(hass, subscribe):
    parts = [
        window("Attic", 180, height_above_ground=6),
        obstacle("Tower", 210, 9, 4, 10.5),
        obstacle("Mast", 0, 20, 1, 26, windows=["Attic"]),
        obstacle("For a deleted window", 90, 5, 5, 5, windows=["Gone"]),
        obstacle("Left behind", 90, 5, 5, 5, latitude=40, longitude=0),
    ]
    await add_place(hass, subentries_data=parts)
    chart = (await (await subscribe("sky")).message())["chart"]

    assert chart["has_skyline"]
    assert chart["skyline"] == []
    assert [
        (each["name"], each["for_some_windows"], max(top for _, top in each["top"]))
        for each in chart["obstacles"]
    ] == [
        ("Mast", True, pytest.approx(45, abs=0.01)),
        ("Tower", False, pytest.approx(45, abs=0.01)),
    ]
    # Half of 4 m at 9 m is 12.53°.
    (left, _), *_, (right, _) = chart["obstacles"][1]["top"]
    assert (left, right) == pytest.approx((197.47, 222.53), abs=0.01)


async def test_a_renamed_device_is_shown_by_its_new_name_at_once(hass, subscribe):
    await add_place(hass, REYKJAVIK)
    entry = await add_place(hass, subentries_data=[window("Study", 0, tilt=0)])
    card, house = (
        await subscribe("sky", config_entry_id=entry.entry_id),
        Household(hass),
    )
    await card.message()

    rename = dr.async_get(hass).async_update_device
    rename(house.device_id(entry, "sun_up"), name_by_user="Chalet")
    assert (await card.message())["readings"]["place"] == "Chalet"
    rename(house.device_id("Study", "sunlit"), name_by_user="Office")
    (shown,) = (await card.message())["chart"]["windows"]
    # A flat one faces no way.
    assert (shown["name"], shown["azimuth"]) == ("Office", None)


async def test_the_home_is_named_only_while_there_are_several(hass, subscribe):
    entry = await add_place(hass, {}, kind="home", title="London")
    card = await subscribe(config_entry_id=entry.entry_id)
    assert (await card.message())["readings"]["place"] is None

    other = await add_place(hass, REYKJAVIK)
    assert (await card.message())["readings"]["place"] == "London"
    await hass.config_entries.async_set_disabled_by(
        other.entry_id, ConfigEntryDisabler.USER
    )
    while (await card.message())["readings"]["place"] is not None:
        pass


async def test_the_place_that_is_left_after_the_home_is_named(hass, subscribe):
    home = await add_place(hass, {}, kind="home")
    await add_place(hass, REYKJAVIK, title="Cabin")
    card = await subscribe()
    await card.message()

    await hass.config_entries.async_remove(home.entry_id)
    message = await card.message("chart")
    assert message["chart"]["time_zone"] == "Atlantic/Reykjavik"
    assert message["readings"]["place"] == "Cabin"
    assert (await (await subscribe()).message())["readings"]["place"] == "Cabin"


@pytest.mark.parametrize(("source", "sunshine"), [("on", True), ("off", False)])
async def test_a_windows_figures_equal_its_sensors(hass, subscribe, source, sunshine):
    hass.states.async_set("binary_sensor.sunny", source)
    size = {"width": 1, "height": 2, "max_sun_depth": 2}
    await add_place(
        hass,
        subentries_data=[window("South", 180, **size), window("West", 270)],
        options={"sunshine_source": "binary_sensor.sunny"},
    )
    windows = (await (await subscribe("sky")).message())["readings"]["windows"]
    house = Household(hass)

    assert 0 < int(house.state("South", "blind_position")) < 100
    assert windows == {
        name: {
            "device_id": house.device_id(name, "sunlit"),
            "sunlit": sunlit,
            "sunshine": sunlit and sunshine,
            "blind_position": blind,
            "next_sun_start": house.second(name, "next_sun_start"),
        }
        for name, sunlit, blind in (
            ("South", True, int(house.state("South", "blind_position"))),
            ("West", False, None),
        )
    }


@pytest.mark.parametrize("latitude", [51.5, -33.87])
async def test_the_moon_comes_with_its_device_and_equals_its_sensors(
    hass, subscribe, latitude
):
    entry = await add_place(hass, LONDON | {"latitude": latitude})
    card = await subscribe()
    message = await card.message()
    assert (message["chart"]["moon"], message["readings"]["moon"]) == (None, None)

    # As on a slow machine, each step of registering takes a turn of the loop.
    with patch.object(pacing, "_TURN_SECONDS", -1):
        hass.config_entries.async_add_subentry(entry, ConfigSubentry(**moon()))
        message, house = await card.message("chart"), Household(hass)
    assert message["chart"]["moon"]["up"]
    assert message["readings"]["moon"] == {
        "device_id": house.device_id("Moon", "phase"),
        "phase": house.state("Moon", "phase"),
        "illumination": float(house.state("Moon", "illumination")),
        "seen_from_south": latitude < 0,
        "up": house.state("Moon", "up") == "on",
        "moonrise": house.second("Moon", "next_moonrise"),
        "moonset": house.second("Moon", "next_moonset"),
    }


@pytest.mark.parametrize("view", ["day", "sky", "year"])
async def test_figures_equal_the_sensors(hass, subscribe, view):
    entry = await add_place(hass)
    message = await (await subscribe(view)).message()
    chart, readings = message["chart"], message["readings"]

    assert (chart["view"], chart["date"]) == (view, "2027-03-10")
    assert readings["time"] == stamp("2027-03-10T10:00")
    assert readings["today"]["sunset"] == pytest.approx(
        stamp("2027-03-10T17:56:02"), abs=1
    )
    for event in ("sunrise", "sunset"):
        assert readings["today"][event] == instant(hass, entry, f"{event}_today")
    assert len(readings["next"]) == 9
    for event, second in readings["next"].items():
        assert second == instant(hass, entry, f"next_{event}")
    for key in ("azimuth", "elevation", "day_length_change", "phase"):
        assert str(readings[key]) == sensor(hass, entry, key).state
    hours = float(sensor(hass, entry, "day_length").state)
    assert readings["day_length"] == round(hours * 3600)


async def test_chart_is_sent_once_a_day(hass, freezer, subscribe):
    await add_place(hass)
    card = await subscribe()
    await card.message()

    await move_clock(hass, freezer, "2027-03-10 18:00:00Z")
    evening = await card.message()
    assert "chart" not in evening
    assert evening["readings"]["phase"] == "civil_twilight"

    for day in ("2027-03-11", "2027-03-12", "2028-01-01"):
        await move_clock(hass, freezer, f"{day} 00:00:00Z")
        assert (await card.message())["chart"]["date"] == day


async def test_sunset_after_midnight_stays_as_long_as_the_sensors(
    hass, freezer, subscribe
):
    entry = await add_place(hass, REYKJAVIK)
    card = await subscribe()
    await card.message()

    await move_clock(hass, freezer, "2027-06-22 00:01:00Z")
    sunset = (await card.message())["readings"]["today"]["sunset"]
    assert sunset == instant(hass, entry, "sunset_today")
    assert sunset == pytest.approx(stamp("2027-06-22T00:03:53"), abs=1)


async def test_edits_reach_an_open_card(hass, subscribe):
    entry = await add_place(hass)
    card = await subscribe("sky")
    assert (await card.message())["chart"]["windows"] == []

    window = ConfigSubentry(
        data={"azimuth": 90}, subentry_type="window", title="<b>Hall", unique_id=None
    )
    hass.config_entries.async_add_subentry(entry, window)
    assert (await card.message("chart"))["chart"]["windows"][0]["name"] == "<b>Hall"
    await hass.async_block_till_done()

    hass.config_entries.async_remove_subentry(entry, window.subentry_id)
    assert (await card.message("chart"))["chart"]["windows"] == []
    await hass.async_block_till_done()

    skyline = {"points": [[0, 10]], "latitude": 51.5, "longitude": -0.13}
    hass.config_entries.async_update_entry(entry, options={"skyline": skyline})
    while not (message := await card.message("chart"))["chart"]["has_skyline"]:
        pass
    end = message["readings"]["next"]["direct_sun_end"]
    assert end == instant(hass, entry, "next_direct_sun_end")
    assert end == message["chart"]["direct_sun"][0][1]


async def test_card_follows_a_place_that_moves(hass, subscribe):
    await hass.config.async_update(**LONDON)
    await add_place(hass, {}, kind="home")
    card = await subscribe("sky")
    assert (await card.message())["chart"]["centre_azimuth"] == 180

    await hass.config.async_update(latitude=-33.87, time_zone="Africa/Johannesburg")
    chart = (await card.message("chart"))["chart"]
    assert chart["centre_azimuth"] == 0
    assert [offset for _, offset in chart["utc_offsets"]] == [7200]


async def test_default_place_comes_and_goes(hass, subscribe):
    assert await async_setup_component(hass, DOMAIN, {})
    card = await subscribe()
    assert await card.message() == {"problem": "no_place"}

    await add_place(hass)
    assert (await card.message("chart"))["readings"]["phase"] == "day"
    second = await add_place(hass, REYKJAVIK)
    assert await card.settled_problem() == "place_needed"
    await hass.config_entries.async_remove(second.entry_id)
    assert (await card.message("chart"))["readings"]["phase"] == "day"


async def test_named_place_is_unloaded_disabled_and_removed(hass, subscribe):
    await add_place(hass)
    entry_id = (await add_place(hass, REYKJAVIK)).entry_id
    card = await subscribe(config_entry_id=entry_id)
    assert len((await card.message())["chart"]["utc_offsets"]) == 1

    await hass.config_entries.async_unload(entry_id)
    assert await card.message() == {"problem": "loading"}
    await hass.config_entries.async_setup(entry_id)
    await card.message("chart")
    await hass.config_entries.async_set_disabled_by(entry_id, ConfigEntryDisabler.USER)
    assert await card.settled_problem() == "unavailable"
    await hass.config_entries.async_remove(entry_id)
    while (problem := await card.settled_problem()) == "unavailable":
        pass
    assert problem == "place_missing"


async def test_card_recovers_with_its_place(hass, subscribe):
    entry = await add_place(hass)
    card = await subscribe()
    await card.message()

    entry.runtime_data.coordinator.async_set_update_error(ValueError("broken"))
    assert await card.message() == {"problem": "unavailable"}
    await entry.runtime_data.coordinator.async_refresh()
    assert (await card.message())["chart"]["date"] == "2027-03-10"


async def test_failed_chart_is_logged_and_tried_again(hass, freezer, subscribe, caplog):
    await add_place(hass, title="Cabin")
    with patch(BUILD_CHART, side_effect=[ValueError("broken")]):
        card = await subscribe()
        assert await card.message() == {"problem": "unavailable"}
    assert "Could not work out the card for Cabin" in caplog.text

    await move_clock(hass, freezer, "2027-03-10 10:03:20Z")
    assert (await card.message())["chart"]["view"] == "day"


async def test_year_is_worked_out_off_the_event_loop(hass, subscribe):
    await add_place(hass)
    threads = []

    def spy(subject):
        threads.append(threading.get_ident())
        return build_chart(subject)

    with patch(BUILD_CHART, new=spy):
        message = await (await subscribe("year")).message()
    assert len(message["chart"]["days"]) == 365
    assert len(threads) == 1
    assert threads != [hass.loop_thread_id]


async def test_ten_cards_share_one_chart_even_if_the_first_is_closed(hass, subscribe):
    await add_place(hass)
    go_on = threading.Event()

    subjects = []

    def slowly(subject):
        subjects.append(subject)
        go_on.wait(10)
        return build_chart(subject)

    with patch(BUILD_CHART, new=slowly):
        first, *others = [await subscribe("year") for _ in range(9)]
        await first.command(type="unsubscribe_events", subscription=first.result["id"])
        go_on.set()
        charts = [(await card.message())["chart"] for card in others]
        charts.append((await (await subscribe("year")).message())["chart"])
    assert [len(chart["days"]) for chart in charts] == [365] * 9
    assert len(subjects) == 1


async def test_work_on_a_chart_ends_when_its_last_card_is_closed(hass, subscribe):
    await add_place(hass)
    begun = asyncio.Event()

    def endless(_):
        hass.loop.call_soon_threadsafe(begun.set)
        while True:
            yield

    with (
        patch(BUILD_CHART, new=endless),
        patch.object(pacing, "_THREAD_TURN_SECONDS", 0),
    ):
        card = await subscribe("year")
        await begun.wait()
        await card.command(type="unsubscribe_events", subscription=card.result["id"])
        await hass.async_block_till_done(wait_background_tasks=True)
    assert len((await (await subscribe("year")).message())["chart"]["days"]) == 365


async def test_unsubscribing_leaves_nothing_behind(hass, subscribe):
    coordinator = (await add_place(hass)).runtime_data.coordinator
    listeners = len(coordinator.audience._followers)
    card = await subscribe()
    await card.message()
    assert len(coordinator.audience._followers) == listeners + 1

    result = await card.command(
        type="unsubscribe_events", subscription=card.result["id"]
    )
    assert result["success"]
    assert len(coordinator.audience._followers) == listeners
    assert f"{DOMAIN} card" not in [task.get_name() for task in asyncio.all_tasks()]


async def test_unknown_view_is_refused(hass, subscribe):
    await add_place(hass)
    assert (await subscribe("month")).result["error"]["code"] == "invalid_format"
