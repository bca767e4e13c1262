"""Editing a blind, and renaming or deleting what it uses."""

import json

from homeassistant.const import EVENT_LOGBOOK_ENTRY, EVENT_STATE_CHANGED
from homeassistant.helpers import entity_registry as er
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.sun_almanac.diagnostics import async_get_config_entry_diagnostics
from tests import reference
from tests.integration.blinds.home import MONDAY, SOUTH, WITH_WEATHER
from tests.integration.household import LONDON, blind
from tests.integration.runtime.test_changes import add, edit
from tests.reference import DAY

KITCHEN = {"cover": "cover.kitchen", "window": "South", "night": "Night"}


@pytest.mark.usefixtures("nothing_is_logged")
async def test_an_edit_takes_effect_and_keeps_the_resting_position(hass, home):
    motor = await home.start_one("12:00", position=80)
    await home.wait(1)

    edit(hass, home.entry, "Kitchen", **KITCHEN, heat_position=50)
    await home.wait(1)
    assert motor.cloth == 50

    edit(hass, home.entry, "South", azimuth=0)
    await home.wait(1)
    assert (home.reason(), motor.cloth) == ("no_sun", 80)


@pytest.mark.usefixtures("nothing_is_logged")
async def test_adding_and_deleting_one_disturbs_no_other(hass, home):
    await home.start_one("12:00")
    await home.add_covers({"Hall": "shelly"})
    await home.wait(10)
    changes = async_capture_events(hass, EVENT_STATE_CHANGED)

    add(hass, home.entry, blind("Hall", "South"))
    await home.wait(10)
    assert (home.reason("Hall"), home.sent("Hall")) == ("heat", [25])
    hass.config_entries.async_remove_subentry(home.entry, "Hall")
    await home.wait(10)

    assert not [each for each in changes if "kitchen" in each.data["entity_id"]]
    await home.until("19:00")
    assert (home.sent("Hall"), list(home.stored["data"]["blinds"])) == (
        [25],
        ["Kitchen"],
    )


async def test_another_cover_starts_from_where_it_stands(hass, home):
    await home.start_one("12:00")
    await home.add_covers({"Hall": "shelly"}, 10)
    await home.wait(10)

    edit(hass, home.entry, "Kitchen", **KITCHEN | {"cover": "cover.hall"})
    await home.until("19:00")

    assert (home.shown(), home.sent(), home.sent("Hall")) == (
        ("left_closed", 10),
        [25],
        [],
    )


@pytest.mark.usefixtures("nothing_is_logged")
async def test_a_renamed_cover_is_followed(hass, home):
    motor = await home.start_one("12:00")
    await home.wait(10)
    raised = async_capture_events(hass, "repairs_issue_registry_updated")

    er.async_get(hass).async_update_entity("cover.kitchen", new_entity_id="cover.cook")
    await home.wait(10)

    assert home.entry.subentries["Kitchen"].data["cover"] == "cover.cook"
    assert (home.reason(), home.is_responding(), raised) == ("heat", True, [])
    await home.until("19:00")
    assert motor.cloth == 100


async def test_a_deleted_cover_raises_a_repair_until_it_has_another(hass, home):
    await home.start_one("08:00")

    er.async_get(hass).async_remove("cover.kitchen")
    await home.wait(1)
    assert (home.house.repairs, home.is_responding()) == (
        ["blind_cover_missing"],
        False,
    )
    assert home.house.issues[0].translation_placeholders["part"] == "Kitchen"

    await home.add_covers({"Hall": "shelly"})
    edit(hass, home.entry, "Kitchen", **KITCHEN | {"cover": "cover.hall"})
    await home.wait(1)
    assert home.house.repairs == []


async def test_deleting_the_last_blind_withdraws_its_repair(hass, home):
    await home.start_one("08:00", room_temperature="sensor.gone")
    await home.wait(1)
    assert home.house.repairs == ["blind_room_missing"]

    hass.config_entries.async_remove_subentry(home.entry, "Kitchen")
    await home.wait(1)

    assert home.house.repairs == []


async def test_a_cover_that_becomes_a_door_is_not_moved(hass, home):
    await home.start_one("08:00")

    er.async_get(hass).async_update_entity("cover.kitchen", device_class="garage")
    await home.until("23:00")

    assert (home.sent(), home.house.repairs) == ([], ["blind_cover_missing"])


async def test_without_its_window_it_keeps_its_night(hass, home):
    await home.start_one("12:00")
    await home.wait(10)

    hass.config_entries.async_remove_subentry(home.entry, "South")
    await home.until("2027-06-22 13:00")

    assert (home.sent(), home.house.repairs) == (
        [25, 100, 0, 100],
        ["blind_window_missing"],
    )


@pytest.mark.parametrize("closed_by_hand", [False, True])
async def test_without_its_period_it_opens_at_the_next_sunrise(
    hass, home, closed_by_hand
):
    motor = await home.start_one("22:30", heat=False)
    await home.wait(10)
    if closed_by_hand:
        await home.move_to(0)
    now = home.clock.time()
    (sunrise,) = reference.events("sunrise", *LONDON[:2], now, now + DAY)

    hass.config_entries.async_remove_subentry(home.entry, "Night")
    await home.wait(10)
    await home.restart()
    await home.until("2027-06-23 12:00")

    assert motor.commands[1 + closed_by_hand :] == [
        (pytest.approx(sunrise, abs=1), 100)
    ]
    assert home.house.repairs == ["blind_night_missing"]


async def test_a_deleted_weather_raises_a_repair(hass, home):
    await home.start_one("08:00", options={"weather": "weather.gone"})

    await home.until("13:00")

    assert (home.sent(), home.house.repairs) == ([], ["blinds_input_missing"])


@pytest.mark.parametrize(
    "damage",
    [
        {"cover": "light.kitchen"},
        {"window": 3},
        {"night": []},
        {"room_temperature": "light.room"},
        {"heat": "yes"},
        {"heat_position": 120},
        {"covered_at": 60, "clear_at": 40},
    ],
)
async def test_a_damaged_blind_is_left_out(home, damage):
    await home.add_covers({"Kitchen": "shelly"})
    kitchen = blind("Kitchen", "South")
    kitchen["data"] |= damage

    await home.start(f"{MONDAY} 12:00", SOUTH, kitchen)
    await home.wait(10)

    assert (home.sent(), home.house.repairs) == ([], ["damaged_subentry"])


async def test_a_damaged_option_has_its_default(home):
    await home.start_one("12:00", options=WITH_WEATHER | {"hot_day_above": "warm"})

    assert (home.reason(), home.house.repairs) == ("heat", ["damaged_options"])


async def test_the_covers_logbook_gives_each_move_with_its_reason(hass, home):
    rows = async_capture_events(hass, EVENT_LOGBOOK_ENTRY)

    await home.start_one("05:00")
    await home.until("19:00")

    assert {row.data["entity_id"] for row in rows} == {"cover.kitchen"}
    assert [row.data["message"] for row in rows] == [
        "shuts for the night",
        "opens for the morning",
        "goes to 25% open against the heat",
        "opens as there is no sun to keep out",
    ]


async def test_diagnostics_name_no_entity(hass, home):
    options = WITH_WEATHER | {"workday": "binary_sensor.secret", "hand_minutes": 90}
    await home.start_one("12:00", options=options, room_temperature="sensor.secret")

    diagnostics = await async_get_config_entry_diagnostics(hass, home.entry)

    assert diagnostics["options"]["hand_minutes"] == 90
    assert not any(
        word in json.dumps(diagnostics) for word in ("secret", "kitchen", ".home")
    )
