"""Firings that were stored under any release's keys do not happen again."""

import pytest

from tests.integration.automation.test_triggers import SUNSET
from tests.integration.household import aimed, trigger, window
from tests.reference import stamp

STORE, HELPER = "sun_almanac.helpers", "input_datetime.wake"
AFTER, BEFORE = {"not_after": HELPER}, {"not_before": HELPER}
WINDOW = window("w", 180, tilt=60.0, view_left=40, width=1.2, height=1)
DUSK = {"not_before": "16:00", "offset": "-00:10", "random_offset": "00:05"}
# As release 1.1 stored them for these triggers.
KEYS_OF_1_1 = {
    "3110c4935fcb3ab2": trigger("sunset", **AFTER),
    "b0f270ee98feb937": trigger("dusk", **AFTER, **DUSK, fallback="21:30"),
    "cc77159be2377861": trigger("golden_hour_started", **BEFORE),
    "a7ff97f97692d534": trigger("direct_sun_ended", **AFTER),
    "2edf69cd3c4355cb": trigger("solar_noon", **AFTER, **BEFORE),
    "9c473eae7c2c627a": trigger("event", event="june_solstice", **BEFORE),
    "a6a04ffb78afb2d7": trigger("event", event="polar_night_start", **BEFORE),
    "3dedf483aeb94e24": trigger("moonrise", **BEFORE),
    "5670d41ac657627d": trigger("full_moon", **BEFORE),
    "39be83abdd478085": trigger("elevation", elevation=0, **BEFORE),
    "92eecdbdd6426b8b": aimed(
        trigger("window_left", **AFTER), entity_id="binary_sensor.w_sunlit"
    ),
}
SUNSET_KEY = f"home sunset not_after={HELPER} hold_at_limits=True"


async def start(house, hass_storage, firings, *triggers):
    data = {"moments": {}, "firings": firings}
    hass_storage[STORE] = {"version": 1, "key": STORE, "data": data}
    house.hass.states.async_set(HELPER, "17:00:00")
    await house.add_place(entry_id="home", subentries=[WINDOW])
    await house.automate(*triggers)


@pytest.mark.parametrize(
    ("key", "runs"), [("3110c4935fcb3ab2", 0), (SUNSET_KEY, 0), ("another", 1)]
)
async def test_shutters_that_closed_before_an_upgrade_do_not_close_again(
    house, clock, hass_storage, key, runs
):
    closed = [stamp("2027-03-10 11:00"), "sunset", SUNSET, "2027-03-10"]
    await start(house, hass_storage, {key: [closed]}, trigger("sunset", **AFTER))
    await clock.run_until(stamp("2027-03-10 23:00"))
    assert len(house.runs) == runs


async def test_every_kind_of_trigger_takes_over_its_firings(house, clock, hass_storage):
    firings = {
        key: [[int(clock.time()) - index, "sunset", None, "2027-03-09"]]
        for index, key in enumerate(KEYS_OF_1_1)
    }
    await start(house, hass_storage, dict(firings), *KEYS_OF_1_1.values())
    await clock.run_for(5)
    stored = hass_storage[STORE]["data"]["firings"]
    assert stored.keys().isdisjoint(KEYS_OF_1_1)
    assert sorted(stored.values()) == sorted(firings.values())


async def test_editing_a_window_does_not_repeat_its_firing(
    hass, house, clock, hass_storage
):
    await start(house, hass_storage, {}, KEYS_OF_1_1["92eecdbdd6426b8b"])
    hass.states.async_set(HELPER, "12:30:00")
    await clock.run_for(3600)
    (entry,) = hass.config_entries.async_entries("sun_almanac")
    hass.config_entries.async_update_subentry(
        entry, entry.subentries["w"], data=WINDOW["data"] | {"max_sun_depth": 0.5}
    )
    await house.reload_automations()
    hass.states.async_set(HELPER, "13:30:00")
    await clock.run_for(8 * 3600)
    assert house.run_times == [stamp("2027-03-10 12:30")]
