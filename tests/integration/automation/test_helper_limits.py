"""Limits that a user sets on the dashboard, or that a phone's alarm supplies."""

from homeassistant.core import Context
from homeassistant.setup import async_setup_component
import pytest
import voluptuous as vol

from custom_components.sun_almanac.const import DOMAIN
from custom_components.sun_almanac.inputs.time_entities.memory import time_memory
from tests import reference
from tests.integration.automation.test_triggers import SUNSET, near
from tests.integration.household import LONDON, trigger
from tests.reference import DAY, stamp

HOUR = 3600
HELPER, ALARM = "input_datetime.closed_by", "sensor.next_alarm"
SHUTTERS = trigger("sunset", not_after=HELPER)
WAKE = trigger("sunrise", not_after=ALARM)
STORE = f"{DOMAIN}.helpers"


def at(clock_time, day=10):
    return stamp(f"2027-03-{day} {clock_time}")


def sunrises(*days):
    return [
        reference.events("sunrise", *LONDON[:2], at("00:00", day), at("12:00", day))[0]
        for day in days
    ]


def set_alarm(hass, value):
    hass.states.async_set(ALARM, value, {"device_class": "timestamp"})


async def restart(hass, house, clock):
    """Start the automations anew, with nothing but what is on disk."""
    await clock.run_for(5)
    await house.load_automations([])
    for key in (f"{DOMAIN}_helper_memory", f"{DOMAIN}_fired"):
        hass.data.pop(key, None)
    time_memory.cache_clear()
    await house.load_automations(house.automations)


@pytest.fixture(autouse=True)
async def _place(house):
    await house.add_place()


async def test_a_real_helper_chosen_in_the_editor(hass, house, clock):
    helpers = {"closed_by": {"has_time": True, "initial": "17:00"}}
    assert await async_setup_component(
        hass, "input_datetime", {"input_datetime": helpers}
    )
    chosen = {"active_choice": "entity", "entity": HELPER, "time": "16:00:00"}
    await house.automate(trigger("sunset", not_after=chosen))
    await clock.run_until(at("12:00", 11))
    await hass.services.async_call(
        "input_datetime", "set_datetime", {"entity_id": HELPER, "time": "17:15"}
    )
    await clock.run_for(DAY)
    assert house.run_times == [at("17:00"), at("17:15", 11)]
    assert [run.trigger["limit"] for run in house.runs] == ["not_after"] * 2


@pytest.mark.parametrize(
    ("entity_id", "state"),
    [
        ("time.closed_by", "17:00:00"),
        (HELPER, "2027-03-10 17:00:00"),
        ("datetime.closed_by", "2027-03-10T17:00:00+00:00"),
        (ALARM, "2027-03-10T18:00:00+01:00"),
    ],
)
async def test_every_kind_of_helper(hass, house, clock, entity_id, state):
    hass.states.async_set(entity_id, state)
    await house.automate(trigger("sunset", not_after=entity_id))
    await clock.run_for(DAY)
    assert house.run_times == [at("17:00")]


@pytest.mark.parametrize(
    ("before", "when", "after", "expected"),
    [
        ("17:00", "16:00", "17:30", at("17:30")),
        ("17:00", "16:00", "22:00", SUNSET),
        ("22:00", "16:30", "14:00", at("16:30")),
        ("17:00", "17:10", "17:30", at("17:00")),
        ("17:00", "17:10", "22:00", at("17:00")),
        ("22:00", "19:00", "17:00", SUNSET),
        ("17:00", "17:10", "unknown", at("17:00")),
    ],
)
@pytest.mark.parametrize("restarts", [False, True])
async def test_a_change_counts_at_once_and_never_fires_twice(
    hass, house, clock, before, when, after, expected, restarts
):
    hass.states.async_set(HELPER, before)
    await house.automate(SHUTTERS)
    await clock.run_until(at(when) - 5)
    await (restart(hass, house, clock) if restarts else clock.run_for(5))
    hass.states.async_set(HELPER, after)
    await clock.run_until(at("12:00", 11))
    assert house.run_times == [expected]


@pytest.mark.parametrize(
    ("when", "typed", "expected"),
    [
        ("16:00:00", ["12:00", "12:30", "00:30"], SUNSET),
        ("16:00:00", ["12:00", "12:30", "14:30"], at("16:00:18")),
        ("16:59:55", ["17:30"], at("17:30")),
        ("16:59:55", ["18:00", "17:00"], at("17:00:09")),
    ],
)
async def test_a_half_typed_time_closes_no_shutters(
    hass, house, clock, when, typed, expected
):
    hass.states.async_set(HELPER, "17:00")
    await house.automate(SHUTTERS)
    await clock.run_until(at(when))
    for state in typed:
        hass.states.async_set(HELPER, state, context=Context(user_id="resident"))
        await clock.run_for(4)
    await clock.run_until(at("12:00", 11))
    assert house.run_times == [expected]


async def test_an_automation_saved_just_after_its_helper_was_set(hass, house, clock):
    await clock.run_until(SUNSET - 5)
    hass.states.async_set(HELPER, "22:00", context=Context(user_id="resident"))
    await house.automate(SHUTTERS)
    await clock.run_for(HOUR)
    assert house.run_times == [SUNSET + 5]


@pytest.mark.parametrize(
    ("state", "repairs"),
    [
        (None, ["helper_useless"]),
        ("unknown", []),
        ("unavailable", []),
        ("2027-03-10", ["helper_useless"]),
        ("25:61:00", []),
        ("0001-01-01 00:00:00", []),
    ],
)
async def test_a_helper_that_fails_never_silences(hass, house, clock, state, repairs):
    hass.states.async_set(HELPER, "17:00:00")
    await house.automate(SHUTTERS)
    if state is None:
        hass.states.async_remove(HELPER)
    else:
        hass.states.async_set(HELPER, state)
    await clock.run_for(DAY)
    assert (house.run_times, house.repairs) == ([SUNSET], repairs)

    hass.states.async_set(HELPER, "17:00:00")
    await clock.run_for(DAY)
    assert (house.run_times[1:], house.repairs) == ([at("17:00", 11)], [])


@pytest.mark.parametrize(
    ("away_seconds", "expected"), [(10, "20:00:00"), (HOUR, "19:00:30")]
)
async def test_a_helper_that_only_reloads_lets_nothing_through(
    hass, house, clock, away_seconds, expected
):
    hass.states.async_set(HELPER, "20:00:00")
    await house.automate(trigger("sunset", not_before=HELPER))
    await clock.run_until(at("19:00"))
    hass.states.async_set(HELPER, "unavailable")
    await clock.run_for(away_seconds)
    hass.states.async_set(HELPER, "20:00:00")
    await clock.run_until(at("12:00", 11))
    assert house.run_times == [at(expected)]


@pytest.mark.parametrize("restarts", [False, True])
@pytest.mark.parametrize("then", ["unavailable", "2027-03-11T05:39:00+00:00"])
async def test_a_phones_alarm_moves_on_as_it_rings(hass, house, clock, then, restarts):
    set_alarm(hass, "2027-03-11T05:30:00+00:00")
    await house.automate(WAKE)
    await clock.run_until(at("05:30", 11))
    set_alarm(hass, then)
    if restarts:
        await restart(hass, house, clock)
    await clock.run_until(at("12:00", 12))
    assert house.run_times == near([at("05:30", 11), *sunrises(12)])


async def test_a_phone_whose_clock_is_ahead_still_wakes(hass, house, clock):
    set_alarm(hass, "2027-03-11T05:30:00+00:00")
    await house.automate(WAKE)
    await clock.run_until(at("05:29:58", 11))
    set_alarm(hass, "2027-03-12T05:30:00+00:00")
    await clock.run_until(at("12:00", 12))
    assert house.run_times == [at("05:30", 11), at("05:30", 12)]


async def test_an_alarm_that_is_cancelled_limits_nothing(hass, house, clock):
    set_alarm(hass, "2027-03-11T05:30:00+00:00")
    await house.automate(WAKE)
    await clock.run_until(at("05:00", 11))
    set_alarm(hass, "unavailable")
    await clock.run_until(at("12:00", 11))
    assert house.run_times == near(sunrises(11))


async def test_a_thermometer_is_refused_but_a_missing_helper_is_not(hass, house):
    hass.states.async_set("sensor.porch", "7.5")
    with pytest.raises(vol.Invalid, match=r"“Not after” cannot be sensor\.porch"):
        await house.check_on_saving([trigger("sunset", not_after="sensor.porch")])
    assert await house.check_on_saving([SHUTTERS])


async def test_without_a_helper_nothing_is_stored(house, clock, hass_storage):
    await house.automate(trigger("sunset", not_after="17:00"))
    await clock.run_for(DAY)
    assert len(house.runs) == 1
    assert STORE not in hass_storage


@pytest.mark.parametrize(
    "stored",
    [
        {"version": 1, "data": {"moments": 5}},
        {"version": 1, "data": {"moments": {}, "firings": {"a": [[1, 2]]}}},
        {"version": 2, "data": {"later": "format"}},
    ],
)
async def test_an_unreadable_store_is_kept_and_stops_nothing(
    hass, house, clock, hass_storage, caplog, stored
):
    hass_storage[STORE] = dict(stored)
    hass.states.async_set(HELPER, "17:00:00")
    await house.automate(SHUTTERS)
    await clock.run_for(DAY)
    assert house.run_times == [at("17:00")]
    assert hass_storage[STORE] == stored
    assert "cannot be read" in caplog.text


async def test_the_store_goes_with_the_last_place(hass, house, clock, hass_storage):
    hass.states.async_set(HELPER, "17:00:00")
    await house.automate(SHUTTERS)
    await clock.run_for(DAY)
    assert STORE in hass_storage
    (entry,) = hass.config_entries.async_entries(DOMAIN)
    await hass.config_entries.async_remove(entry.entry_id)
    assert STORE not in hass_storage
